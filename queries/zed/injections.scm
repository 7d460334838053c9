; Generated from queries/source/injections.scm.in by scripts/generate-queries.js.

; A regular expression: the string after an operator that takes one, alone or first in a list.
(_
  left: (_)
  operator: [
    "-match" "-imatch" "-cmatch" "-notmatch" "-inotmatch" "-cnotmatch" "-replace" "-ireplace" "-creplace" "-split"
    "-isplit" "-csplit"
  ]
  right: [
    (_ (string_content) @injection.content)
    (array_literal . (_ (string_content) @injection.content))
  ]
  (#set! injection.language "regex"))

; C#: a string of several lines that is given to Add-Type.
((command
  name: (command_name) @_name
  argument: [
    (_ (string_content) @injection.content)
    (_ name: (command_parameter) value: (_ (string_content) @injection.content))
  ]) @_command
  (#match? @_name "^[aA][dD][dD]-[tT][yY][pP][eE]$")
  (#not-match? @_command "-[lL][aA][nN][gG][uU][aA][gG][eE][: ]+['\"]?([vV][iI][sS][uU][aA][lL][bB][aA][sS][iI][cC]|[jJ][sS][cC][rR][iI][pP][tT])")
  (#set! injection.language "csharp"))

; C#: the same, by way of a variable that the statement before sets.
((_
  .
  left: (variable) @_source
  operator: [
    "=" "+=" "-=" "*=" "/=" "%=" "??="
  ]
  right: (_ (string_content) @injection.content))
  .
  [
    (_ name: (command_name) @_name argument: (variable) @_argument) @_command
    (assignment right: (_ name: (command_name) @_name argument: (variable) @_argument) @_command)
    (pipeline . (_ name: (command_name) @_name argument: (variable) @_argument) @_command)
  ]
  (#eq? @_source @_argument)
  (#match? @_name "^[aA][dD][dD]-[tT][yY][pP][eE]$")
  (#not-match? @_command "-[lL][aA][nN][gG][uU][aA][gG][eE][: ]+['\"]?([vV][iI][sS][uU][aA][lL][bB][aA][sS][iI][cC]|[jJ][sS][cC][rR][iI][pP][tT])")
  (#set! injection.language "csharp"))

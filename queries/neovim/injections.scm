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
  (#set! injection.language "regex") (#set! language "regex"))

; C#: a string of several lines that is given to Add-Type.
((command
  name: (command_name) @_name
  argument: [
    (_ (string_content) @injection.content)
    (_ name: (command_parameter) value: (_ (string_content) @injection.content))
  ]) @_command
  (#vim-match? @_name "\\c^add-type$")
  (#not-vim-match? @_command "\\c-language[: ]+['\"]?(visualbasic|jscript)")
  (#set! injection.language "c_sharp") (#set! language "c_sharp"))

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
  (#vim-match? @_name "\\c^add-type$")
  (#not-vim-match? @_command "\\c-language[: ]+['\"]?(visualbasic|jscript)")
  (#set! injection.language "c_sharp") (#set! language "c_sharp"))

((comment) @injection.content
  (#set! injection.language "comment") (#set! language "comment"))

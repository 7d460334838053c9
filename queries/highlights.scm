; The innermost capture wins, and among equals the last pattern.

(comment) @comment
(comment (help_keyword) @keyword)
(requires_directive) @keyword

[(verbatim_string) (expandable_string) (verbatim_here_string) (expandable_here_string)] @string
[(bareword) (verbatim_argument)] @string.special
(escape_sequence) @string.escape
(number) @number

[(variable) (splat)] @variable
((variable) @variable.builtin (#match? @variable.builtin "^[$]([_$?^]|[tT][hH][iI][sS]|[pP][sS][iI][tT][eE][mM]|[aA][rR][gG][sS]|[iI][nN][pP][uU][tT])$"))
((variable) @boolean (#match? @boolean "^[$]([tT][rR][uU][eE]|[fF][aA][lL][sS][eE])$"))
((variable) @constant.builtin (#match? @constant.builtin "^[$][nN][uU][lL][lL]$"))
(parameter name: (variable) @variable.parameter)
(command_parameter) @variable.parameter

[(command_name) (function_name)] @function
(member_name) @variable.member
(hash_entry key: (member_name) @property)
(method_call member: (member_name) @function.method)
(method_definition name: (member_name) @function.method)

(type_name) @type
(attribute name: (type_name) @attribute)
(label) @label

[
  "if" "else" "elseif" "foreach" "in" "function" "param" "return" "throw" "try" "catch" "finally" "switch"
  "default" "for" "while" "do" "until" "break" "continue" "exit" "trap" "data" "filter" "begin" "process"
  "end" "clean" "dynamicparam" "class" "enum" "hidden" "static" "base" "using" "namespace" "module" "assembly"
  "type" "command" "configuration" "workflow" "node"
] @keyword

[
  "-and" "-or" "-xor" "-band" "-bor" "-bxor" "-f" "-match" "-imatch" "-cmatch" "-notmatch" "-inotmatch"
  "-cnotmatch" "-replace" "-ireplace" "-creplace" "-split" "-isplit" "-csplit" "-eq" "-ieq" "-ceq" "-ne"
  "-ine" "-cne" "-gt" "-igt" "-cgt" "-ge" "-ige" "-cge" "-lt" "-ilt" "-clt" "-le" "-ile" "-cle" "-like"
  "-ilike" "-clike" "-notlike" "-inotlike" "-cnotlike" "-contains" "-icontains" "-ccontains" "-notcontains"
  "-inotcontains" "-cnotcontains" "-in" "-iin" "-cin" "-notin" "-inotin" "-cnotin" "-is" "-isnot" "-as"
  "-join" "-shl" "-shr" "-not" "-bnot" "=" "+=" "-=" "*=" "/=" "%=" "??=" "+" "-" "*" "/" "%" "++" "--"
  "!" ".." "?" "??" "&&" "||" "|" "&" ">" ">>" ">&1" "<" "--%"
] @operator

["(" ")" "[" "]" "{" "}" "@(" "@{" "?["] @punctuation.bracket
["," ";" ":" "." "::" "?."] @punctuation.delimiter
["$(" "-{" (line_continuation) (continuation_mark)] @punctuation.special
(subexpression ")" @punctuation.special)

; Generated from queries/source/highlights.scm.in by scripts/generate-queries.js.

; The innermost capture wins, and among equals the last pattern.

; Comments

(comment) @comment

; By its text: Tree-sitter takes `(comment (help_keyword))` to be certain, and would capture every comment before it looked.
((comment) @comment.doc
  (#match? @comment.doc "(^[<]#|^#+|[\r\n])[ \t]*[.](([sS][yY][nN][oO][pP][sS][iI][sS]|[dD][eE][sS][cC][rR][iI][pP][tT][iI][oO][nN]|[eE][xX][aA][mM][pP][lL][eE]|[iI][nN][pP][uU][tT][sS]|[oO][uU][tT][pP][uU][tT][sS]|[nN][oO][tT][eE][sS]|[lL][iI][nN][kK]|[cC][oO][mM][pP][oO][nN][eE][nN][tT]|[rR][oO][lL][eE]|[fF][uU][nN][cC][tT][iI][oO][nN][aA][lL][iI][tT][yY])[ \t]*([\r\n]|#[>]$|$)|([pP][aA][rR][aA][mM][eE][tT][eE][rR]|[fF][oO][rR][wW][aA][rR][dD][hH][eE][lL][pP][tT][aA][rR][gG][eE][tT][nN][aA][mM][eE]|[fF][oO][rR][wW][aA][rR][dD][hH][eE][lL][pP][cC][aA][tT][eE][gG][oO][rR][yY]|[rR][eE][mM][oO][tT][eE][hH][eE][lL][pP][rR][uU][nN][sS][pP][aA][cC][eE]|[eE][xX][tT][eE][rR][nN][aA][lL][hH][eE][lL][pP])[ \t]+[^ \t\r\n#])"))

(help_keyword) @keyword
"help_line" @comment.doc
(requires_directive) @preproc

; Literals

[(verbatim_string) (expandable_string) (verbatim_here_string) (expandable_here_string)] @string
[(bareword) (verbatim_argument)] @string.special
(number) @number

; Variables and parameters

[(variable) (splat)] @variable

([(variable) (splat)] @variable.special
  (#match? @variable.special "^[$@][{]?([gG][lL][oO][bB][aA][lL]:|[sS][cC][rR][iI][pP][tT]:)?([$?^_]|[aA][rR][gG][sS]|[cC][oO][nN][sS][oO][lL][eE][fF][iI][lL][eE][nN][aA][mM][eE]|[eE][nN][aA][bB][lL][eE][dD][eE][xX][pP][eE][rR][iI][mM][eE][nN][tT][aA][lL][fF][eE][aA][tT][uU][rR][eE][sS]|[eE][rR][rR][oO][rR]|[eE][vV][eE][nN][tT]|[eE][vV][eE][nN][tT][aA][rR][gG][sS]|[eE][vV][eE][nN][tT][sS][uU][bB][sS][cC][rR][iI][bB][eE][rR]|[eE][xX][eE][cC][uU][tT][iI][oO][nN][cC][oO][nN][tT][eE][xX][tT]|[fF][oO][rR][eE][aA][cC][hH]|[hH][oO][mM][eE]|[hH][oO][sS][tT]|[iI][nN][pP][uU][tT]|[iI][sS][cC][oO][rR][eE][cC][lL][rR]|[iI][sS][lL][iI][nN][uU][xX]|[iI][sS][mM][aA][cC][oO][sS]|[iI][sS][wW][iI][nN][dD][oO][wW][sS]|[lL][aA][sS][tT][eE][xX][iI][tT][cC][oO][dD][eE]|[mM][aA][tT][cC][hH][eE][sS]|[mM][yY][iI][nN][vV][oO][cC][aA][tT][iI][oO][nN]|[nN][eE][sS][tT][eE][dD][pP][rR][oO][mM][pP][tT][lL][eE][vV][eE][lL]|[pP][iI][dD]|[pP][rR][oO][fF][iI][lL][eE]|[pP][sS][bB][oO][uU][nN][dD][pP][aA][rR][aA][mM][eE][tT][eE][rR][sS]|[pP][sS][cC][mM][dD][lL][eE][tT]|[pP][sS][cC][oO][mM][mM][aA][nN][dD][pP][aA][tT][hH]|[pP][sS][cC][uU][lL][tT][uU][rR][eE]|[pP][sS][dD][eE][bB][uU][gG][cC][oO][nN][tT][eE][xX][tT]|[pP][sS][eE][dD][iI][tT][iI][oO][nN]|[pP][sS][hH][oO][mM][eE]|[pP][sS][iI][tT][eE][mM]|[pP][sS][sS][cC][rR][iI][pP][tT][rR][oO][oO][tT]|[pP][sS][sS][eE][nN][dD][eE][rR][iI][nN][fF][oO]|[pP][sS][uU][iI][cC][uU][lL][tT][uU][rR][eE]|[pP][sS][vV][eE][rR][sS][iI][oO][nN][tT][aA][bB][lL][eE]|[pP][wW][dD]|[sS][eE][nN][dD][eE][rR]|[sS][hH][eE][lL][lL][iI][dD]|[sS][tT][aA][cC][kK][tT][rR][aA][cC][eE]|[sS][wW][iI][tT][cC][hH]|[tT][hH][iI][sS])[}]?$"))

((variable) @boolean
  (#match? @boolean "^[$][{]?([tT][rR][uU][eE]|[fF][aA][lL][sS][eE])[}]?$"))

((variable) @constant.builtin
  (#match? @constant.builtin "^[$][{]?[nN][uU][lL][lL][}]?$"))

(command_parameter) @variable.parameter
(parameter name: (variable) @variable.parameter)

; Commands and members

(function_name) @function
(command_name) @function

(member_name) @property
(property_definition name: (variable) @property)
(hash_entry key: (member_name) @property.key)
(enum_member name: (member_name) @variant)
(named_argument name: (member_name) @variable.parameter)
(method_definition name: (member_name) @function.method)
(method_call member: (member_name) @function.method)

; Types

(type_name) @type

((type_name) @type.builtin
  (#match? @type.builtin "^([aA][rR][rR][aA][yY]|[bB][iI][gG][iI][nN][tT]|[bB][oO][oO][lL]|[bB][yY][tT][eE]|[cC][hH][aA][rR]|[dD][aA][tT][eE][tT][iI][mM][eE]|[dD][eE][cC][iI][mM][aA][lL]|[dD][oO][uU][bB][lL][eE]|[fF][lL][oO][aA][tT]|[hH][aA][sS][hH][tT][aA][bB][lL][eE]|[iI][nN][tT]|[iI][nN][tT]16|[iI][nN][tT]32|[iI][nN][tT]64|[lL][oO][nN][gG]|[oO][bB][jJ][eE][cC][tT]|[oO][rR][dD][eE][rR][eE][dD]|[pP][sS][cC][uU][sS][tT][oO][mM][oO][bB][jJ][eE][cC][tT]|[pP][sS][oO][bB][jJ][eE][cC][tT]|[rR][eE][fF]|[rR][eE][gG][eE][xX]|[sS][bB][yY][tT][eE]|[sS][cC][rR][iI][pP][tT][bB][lL][oO][cC][kK]|[sS][hH][oO][rR][tT]|[sS][iI][nN][gG][lL][eE]|[sS][tT][rR][iI][nN][gG]|[sS][wW][iI][tT][cC][hH]|[tT][yY][pP][eE]|[uU][iI][nN][tT]|[uU][iI][nN][tT]16|[uU][iI][nN][tT]32|[uU][iI][nN][tT]64|[uU][lL][oO][nN][gG]|[uU][sS][hH][oO][rR][tT]|[vV][oO][iI][dD]|[xX][mM][lL])$"))

(attribute name: (type_name) @attribute)
(assembly_name) @type.namespace
(using_statement name: (bareword) @type.namespace)

; Labels

(label) @label
(break_statement label: (bareword) @label)
(continue_statement label: (bareword) @label)

; Keywords

["if" "elseif" "else" "switch" "default"] @keyword
["for" "foreach" "in" "while" "do" "until" "break" "continue"] @keyword
["try" "catch" "finally" "throw" "trap"] @keyword
["return" "exit"] @keyword
["function" "filter" "workflow" "configuration"] @keyword
["class" "enum"] @keyword
["hidden" "static"] @keyword
["using" "namespace" "module" "assembly" "type" "command"] @keyword
["param" "dynamicparam" "begin" "process" "end" "clean" "data" "base" "node"] @keyword

; Operators and punctuation

[
  "-and" "-or" "-xor" "-band" "-bor" "-bxor" "-f" "-match" "-imatch" "-cmatch" "-notmatch" "-inotmatch" "-cnotmatch"
  "-replace" "-ireplace" "-creplace" "-split" "-isplit" "-csplit" "-eq" "-ieq" "-ceq" "-ne" "-ine" "-cne" "-gt" "-igt"
  "-cgt" "-ge" "-ige" "-cge" "-lt" "-ilt" "-clt" "-le" "-ile" "-cle" "-like" "-ilike" "-clike" "-notlike" "-inotlike"
  "-cnotlike" "-contains" "-icontains" "-ccontains" "-notcontains" "-inotcontains" "-cnotcontains" "-in" "-iin" "-cin"
  "-notin" "-inotin" "-cnotin" "-is" "-isnot" "-as" "-join" "-shl" "-shr" "-not" "-bnot" "=" "+=" "-=" "*=" "/=" "%="
  "??="
  "+" "-" "*" "/" "%" "++" "--" "!" ".." "?" "??" "&&" "||" "|" "&" ">" ">>" ">&1" "<" "--%"
] @operator

["(" ")" "[" "]" "{" "}" "@(" "@{" "?["] @punctuation.bracket
["," ";" ":" "." "::" "?."] @punctuation.delimiter
["$(" "-{" (line_continuation) (continuation_mark)] @punctuation.special

(ternary_expression ":" @operator)
(command operator: "." @operator)

; With the opening token named first, these compile many times faster than with the closing one alone.
(subexpression ["$(" ")"] @punctuation.special)
(argument_enclosure ["-{" "}"] @punctuation.special)

; Last, since an escape can be all of a command's name or of a word.
(escape_sequence) @string.escape

; Generated from queries/source/highlights.scm.in by scripts/generate-queries.js.

; The innermost capture wins, and among equals the last pattern.

; Comments

(comment) @comment

; By its text: Tree-sitter takes `(comment (help_keyword))` to be certain, and would capture every comment before it looked.
((comment) @comment.block.documentation
  (#match? @comment.block.documentation "(?i)(^[<]#|^#+|[\r\n])[ \t]*[.]((synopsis|description|example|inputs|outputs|notes|link|component|role|functionality)[ \t]*([\r\n]|#[>]$|$)|(parameter|forwardhelptargetname|forwardhelpcategory|remotehelprunspace|externalhelp)[ \t]+[^ \t\r\n#])"))

(help_keyword) @keyword
"help_line" @comment.block.documentation
(requires_directive) @keyword.directive

; Literals

[(verbatim_string) (expandable_string) (verbatim_here_string) (expandable_here_string)] @string
[(bareword) (verbatim_argument)] @string.special
(number) @constant.numeric

; Variables and parameters

[(variable) (splat)] @variable

([(variable) (splat)] @variable.builtin
  (#match? @variable.builtin "(?i)^[$@][{]?(global:|script:)?([$?^_]|args|ConsoleFileName|EnabledExperimentalFeatures|Error|Event|EventArgs|EventSubscriber|ExecutionContext|foreach|HOME|Host|input|IsCoreCLR|IsLinux|IsMacOS|IsWindows|LASTEXITCODE|Matches|MyInvocation|NestedPromptLevel|PID|PROFILE|PSBoundParameters|PSCmdlet|PSCommandPath|PSCulture|PSDebugContext|PSEdition|PSHOME|PSItem|PSScriptRoot|PSSenderInfo|PSUICulture|PSVersionTable|PWD|Sender|ShellId|StackTrace|switch|this)[}]?$"))

((variable) @constant.builtin.boolean
  (#match? @constant.builtin.boolean "(?i)^[$][{]?(true|false)[}]?$"))

((variable) @constant.builtin
  (#match? @constant.builtin "(?i)^[$][{]?null[}]?$"))

(command_parameter) @variable.parameter
(parameter name: (variable) @variable.parameter)

; Commands and members

(function_name) @function
(command_name) @function

(member_name) @variable.other.member
(property_definition name: (variable) @variable.other.member)
(hash_entry key: (member_name) @variable.other.member.key)
(enum_member name: (member_name) @type.enum.variant)
(named_argument name: (member_name) @variable.parameter)
(method_definition name: (member_name) @function.method)
(method_call member: (member_name) @function.method)

; Types

(type_name) @type

((type_name) @type.builtin
  (#match? @type.builtin "(?i)^(array|bigint|bool|byte|char|datetime|decimal|double|float|hashtable|int|int16|int32|int64|long|object|ordered|pscustomobject|psobject|ref|regex|sbyte|scriptblock|short|single|string|switch|type|uint|uint16|uint32|uint64|ulong|ushort|void|xml)$"))

(attribute name: (type_name) @attribute)
(assembly_name) @namespace
(using_statement name: (bareword) @namespace)

; Labels

(label) @label
(break_statement label: (bareword) @label)
(continue_statement label: (bareword) @label)

; Keywords

["if" "elseif" "else" "switch" "default"] @keyword.control.conditional
["for" "foreach" "in" "while" "do" "until" "break" "continue"] @keyword.control.repeat
["try" "catch" "finally" "throw" "trap"] @keyword.control.exception
["return" "exit"] @keyword.control.return
["function" "filter" "workflow" "configuration"] @keyword.function
["class" "enum"] @keyword.storage.type
["hidden" "static"] @keyword.storage.modifier
["using" "namespace" "module" "assembly" "type" "command"] @keyword.control.import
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
(escape_sequence) @constant.character.escape

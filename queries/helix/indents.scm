; Generated from queries/source/indents.scm.in by scripts/generate-queries.js.

[
  (script_block) (block) (switch_body) (class_body) (enum_body) (dsc_settings) (hashtable) (argument_enclosure)
  (array_expression) (subexpression) (parenthesized_expression) (parameter_list) (argument_list)
] @indent

; Not the parentheses of `if` and the loops, which have no node to indent.
"}" @outdent
(_ . ["$(" "@("] ")" @outdent)
(parenthesized_expression ")" @outdent)
(parameter_list ")" @outdent)
(argument_list ")" @outdent)

; Only where a line is wrapped: in `} | ForEach-Object {` the braces indent enough.
([(pipeline) (pipeline_chain)] @indent
  (#match? @indent "^[^\n]*([|`]|[&][&])[ \t]*\r?\n|([|]|[&][&])[ \t]*\r?\n[^\n]*$|\n[ \t]*[|]"))

((command) @indent
  (#match? @indent "^[^\n]*[`@,][ \t]*\r?\n|[`]\r?\n[^\n]*$"))

; A value that starts on the line after its `=`, or is yet to be typed.
([(assignment) (hash_entry)] @indent
  (#match? @indent "^[^\n]*[=][ \t]*([`]|#[^\n]*)?(\r?\n|$)"))

; A value that is wrapped at an operator, and not at a bracket.
([
  (assignment right: [
    (binary_expression) (ternary_expression) (array_literal) (member_expression) (method_call)
  ])
  (hash_entry value: [
    (binary_expression) (ternary_expression) (array_literal) (member_expression) (method_call)
  ])
  (return_statement [
    (binary_expression) (ternary_expression) (array_literal) (member_expression) (method_call)
  ])
  (throw_statement [
    (binary_expression) (ternary_expression) (array_literal) (member_expression) (method_call)
  ])
] @indent
  (#not-match? @indent "^[^\n]*[({][ \t]*\r?\n"))

; The same as a statement.
([
  (program [(binary_expression) (ternary_expression)] @indent)
  (_ . "{" [(binary_expression) (ternary_expression)] @indent)
]
  (#not-match? @indent "^[^\n]*[({][ \t]*\r?\n"))

; A condition that starts beside its parenthesis, and is wrapped.
(([(if_statement condition: (_) @indent)
   (elseif_clause condition: (_) @indent)
   (while_statement condition: (_) @indent)]) @_statement
  (#match? @_statement "^[^(]*[(][ \t]*[^ \t\r\n]"))

; While typing: a line that ends inside its statement.
((ERROR) @indent @extend
  (#match? @indent "^([|,=+*/%]|[&][&]|[|][|]|[-+*/%][=]|-[A-Za-z]*)$"))
([(assignment right: (_) @_missing) (binary_expression right: (_) @_missing)] @indent @extend
  (#eq? @_missing ""))

; While typing: in `()` Helix finds the missing expression, and not the `)` that it is about to move down.
((parenthesized_expression (_) @outdent) @_empty
  (#eq? @_empty "()"))

; The blanks in these are their text.
[
  (comment)
  (verbatim_string) (expandable_string) (verbatim_here_string) (expandable_here_string)
] @opaque

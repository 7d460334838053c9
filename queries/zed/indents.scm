; Generated from queries/source/indents.scm.in by scripts/generate-queries.js.

(_ ["(" "$(" "@("] @start ")" @end) @indent
(_ . ["{" "@{" "-{"] "}" @end) @indent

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

; Generated from queries/source/indents.scm.in by scripts/generate-queries.js.

[
  (script_block) (block) (switch_body) (class_body) (enum_body) (dsc_settings) (hashtable) (argument_enclosure)
  (array_expression) (subexpression) (parenthesized_expression) (parameter_list) (argument_list)
] @indent.begin

; Not the parentheses of `if` and the loops, which have no node to indent.
"}" @indent.branch @indent.end
(_ . ["$(" "@("] ")" @indent.branch @indent.end)
(parenthesized_expression ")" @indent.branch @indent.end)
(parameter_list ")" @indent.branch @indent.end)
(argument_list ")" @indent.branch @indent.end)

; Only where a line is wrapped: in `} | ForEach-Object {` the braces indent enough.
([(pipeline) (pipeline_chain)] @indent.begin
  (#match? @indent.begin "^[^\n]*([|`]|[&][&])[ \t]*\r?\n|([|]|[&][&])[ \t]*\r?\n[^\n]*$|\n[ \t]*[|]"))

((command) @indent.begin
  (#match? @indent.begin "^[^\n]*[`@,][ \t]*\r?\n|[`]\r?\n[^\n]*$"))

; A value that starts on the line after its `=`, or is yet to be typed.
([(assignment) (hash_entry)] @indent.begin
  (#match? @indent.begin "^[^\n]*[=][ \t]*([`]|#[^\n]*)?(\r?\n|$)"))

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
] @indent.begin
  (#not-match? @indent.begin "^[^\n]*[({][ \t]*\r?\n"))

; The same as a statement.
([
  (program [(binary_expression) (ternary_expression)] @indent.begin)
  (_ . "{" [(binary_expression) (ternary_expression)] @indent.begin)
]
  (#not-match? @indent.begin "^[^\n]*[({][ \t]*\r?\n"))

; A condition that starts on a line of its own.
([
  (if_statement condition: (_) @indent.begin)
  (elseif_clause condition: (_) @indent.begin)
  (while_statement condition: (_) @indent.begin)
  (do_statement condition: (_) @indent.begin)
]
  (#set! indent.immediate 1)
  (#set! indent.start_at_same_line 1))

; While typing: a bracket that is not yet closed, or a line that ends inside its statement.
(ERROR ["{" "@{" "-{" "(" "@(" "$("] @indent.begin) @indent.begin
((ERROR) @indent.begin
  (#match? @indent.begin "([|,=]|[&][&])$"))
((statement) . (line_continuation) @indent.begin)

; The blanks in these are their text.
[
  (comment)
  (verbatim_string) (expandable_string) (verbatim_here_string) (expandable_here_string)
] @indent.auto

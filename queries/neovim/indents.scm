; Generated from queries/source/indents.scm.in by scripts/generate-queries.js.

[
  (script_block) (block) (switch_body) (class_body) (enum_body) (dsc_settings) (hashtable) (argument_enclosure)
  (array_expression) (subexpression) (parenthesized_expression) (parameter_list) (argument_list)
] @indent.begin

; Not the parentheses of `if` and the loops, which have no node to indent.
"}" @indent.branch @indent.end
(_ ["$(" "@("] ")" @indent.branch @indent.end)
(parenthesized_expression ")" @indent.branch @indent.end)
(parameter_list ")" @indent.branch @indent.end)
(argument_list ")" @indent.branch @indent.end)

; Only where a line is wrapped: in `} | ForEach-Object {` the braces indent enough.
([(pipeline) (pipeline_chain)] @indent.begin
  (#match? @indent.begin "([|`]|[&][&])[ \t]*\r?\n|\n[ \t]*[|]"))

((command) @indent.begin
  (#match? @indent.begin "[`@]\r?\n"))

; A condition that starts on a line of its own.
([
  (if_statement condition: (_) @indent.begin)
  (elseif_clause condition: (_) @indent.begin)
  (while_statement condition: (_) @indent.begin)
  (do_statement condition: (_) @indent.begin)
]
  (#set! indent.immediate 1)
  (#set! indent.start_at_same_line 1))

; The blanks in these are their text.
[(comment) (verbatim_string) (expandable_string) (verbatim_here_string) (expandable_here_string)] @indent.auto

; Generated from queries/source/indents.scm.in by scripts/generate-queries.js.

[
  (script_block) (block) (switch_body) (class_body) (enum_body) (dsc_settings) (hashtable) (argument_enclosure)
  (array_expression) (subexpression) (parenthesized_expression) (parameter_list) (argument_list)
] @indent

; Not the parentheses of `if` and the loops, which have no node to indent.
"}" @outdent
(_ ["$(" "@("] ")" @outdent)
(parenthesized_expression ")" @outdent)
(parameter_list ")" @outdent)
(argument_list ")" @outdent)

; Only where a line is wrapped: in `} | ForEach-Object {` the braces indent enough.
([(pipeline) (pipeline_chain)] @indent
  (#match? @indent "([|`]|[&][&])[ \t]*\r?\n|\n[ \t]*[|]"))

((command) @indent
  (#match? @indent "[`@]\r?\n"))

; A condition that starts on a line of its own.
([
  (if_statement condition: (_) @indent)
  (elseif_clause condition: (_) @indent)
  (while_statement condition: (_) @indent)
  (do_statement condition: (_) @indent)
]
  (#set! "scope" "all"))

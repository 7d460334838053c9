(_ ["(" "$(" "@("] @start ")" @end) @indent
(_ ["{" "@{" "-{"] "}" @end) @indent

; Only where a line is wrapped: in `} | ForEach-Object {` the braces indent enough.
([(pipeline) (pipeline_chain)] @indent
  (#match? @indent "([|`]|&&)[ \t]*\r?\n|\n[ \t]*[|]"))

((command) @indent
  (#match? @indent "[`@]\r?\n"))

; Generated from queries/source/locals.scm.in by scripts/generate-queries.js.

; The block of an `if` or a loop is no scope in PowerShell.
[(program) (function_definition) (method_definition) (script_block)] @local.scope

; A method does not see the variables around its class.
((class_body) @local.scope
  (#set! local.scope-inherits "false"))

(parameter name: (variable) @local.definition.variable.parameter)

(variable) @local.reference

; Generated from queries/source/locals.scm.in by scripts/generate-queries.js.

; The block of an `if` or a loop is no scope in PowerShell.
[(program) (function_definition) (method_definition) (script_block)] @local.scope

; A method does not see the variables around its class.
((class_body) @local.scope
  (#set! local.scope-inherits "false"))

(parameter name: (variable) @local.definition.parameter)

(assignment left: (variable) @local.definition.var operator: "=")
(assignment left: (cast_expression value: (variable) @local.definition.var) operator: "=")
(assignment left: (array_literal (variable) @local.definition.var) operator: "=")
(foreach_statement variable: (variable) @local.definition.var)

((function_definition name: (function_name) @local.definition.function)
  (#set! definition.function.scope "parent"))
(class_definition name: (type_name) @local.definition.type)
(enum_definition name: (type_name) @local.definition.enum)
[(command_name) (type_name)] @local.reference

(variable) @local.reference

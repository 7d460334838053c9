; Generated from queries/source/textobjects.scm.in by scripts/generate-queries.js.

[(function_definition) (method_definition) (configuration_definition)] @function.around
[(class_definition) (enum_definition)] @class.around

(function_definition body: (script_block) @function.inside)
(method_definition body: (script_block) @function.inside)
(configuration_definition body: (script_block) @function.inside)
[(class_body) (enum_body)] @class.inside

(comment) @comment.inside
(comment)+ @comment.around

(parameter_list (parameter) @parameter.inside @parameter.around . ","? @parameter.around)
(argument_list (_) @parameter.inside @parameter.around . ","? @parameter.around)
(command argument: (_) @parameter.inside @parameter.around)

(hash_entry value: (_) @entry.inside) @entry.around
(array_literal (_) @entry.around)
(enum_member) @entry.around

; Pester's tests.
((command name: (command_name) @_name argument: (script_block) @test.inside) @test.around
  (#match? @_name "(?i)^(describe|context|it)$"))

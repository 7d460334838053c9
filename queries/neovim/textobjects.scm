; Generated from queries/source/textobjects.scm.in by scripts/generate-queries.js.

[(function_definition) (method_definition) (configuration_definition)] @function.outer
[(class_definition) (enum_definition)] @class.outer

; With a body's type in place of the wildcard, each of these takes Neovim seconds to compile.
(function_definition body: (_ "{" _+ @function.inner "}"))
(method_definition body: (_ "{" _+ @function.inner "}"))
(configuration_definition body: (_ "{" _+ @function.inner "}"))
(class_body "{" _+ @class.inner "}")
(enum_body "{" _+ @class.inner "}")

(comment) @comment.inner
(comment)+ @comment.outer

(parameter_list (parameter) @parameter.inner @parameter.outer . ","? @parameter.outer)
(argument_list (_) @parameter.inner @parameter.outer . ","? @parameter.outer)
(command argument: (_) @parameter.inner @parameter.outer)

[(if_statement) (switch_statement)] @conditional.outer
[(for_statement) (foreach_statement) (while_statement) (do_statement)] @loop.outer
[(block) (script_block)] @block.outer
[(command) (method_call)] @call.outer
(attribute) @attribute.outer
(return_statement) @return.outer
(return_statement (_) @return.inner)
(assignment left: (_) @assignment.lhs right: (_) @assignment.rhs @assignment.inner) @assignment.outer
(hash_entry key: (_) @assignment.lhs value: (_) @assignment.rhs @assignment.inner) @assignment.outer
(number) @number.inner

(if_statement body: (_ "{" _+ @conditional.inner "}"))
(elseif_clause body: (_ "{" _+ @conditional.inner "}"))
(else_clause body: (_ "{" _+ @conditional.inner "}"))
(switch_clause body: (_ "{" _+ @conditional.inner "}"))
(for_statement body: (_ "{" _+ @loop.inner "}"))
(foreach_statement body: (_ "{" _+ @loop.inner "}"))
(while_statement body: (_ "{" _+ @loop.inner "}"))
(do_statement body: (_ "{" _+ @loop.inner "}"))

; Generated from queries/source/textobjects.scm.in by scripts/generate-queries.js.

[(function_definition) (method_definition) (configuration_definition)] @function.around
[(class_definition) (enum_definition)] @class.around

; With a body's type in place of the wildcard, each of these takes Neovim seconds to compile.
(function_definition body: (_ "{" _+ @function.inside "}"))
(method_definition body: (_ "{" _+ @function.inside "}"))
(configuration_definition body: (_ "{" _+ @function.inside "}"))
(class_body "{" _+ @class.inside "}")
(enum_body "{" _+ @class.inside "}")

(comment) @comment.inside
(comment)+ @comment.around

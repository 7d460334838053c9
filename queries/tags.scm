; Generated from queries/source/tags.scm.in by scripts/generate-queries.js.

; Help stands before a function, or first or last in its body. It is all one pattern, since two would tag the function twice.
(
  ((comment (help_keyword)) @doc . (comment)* @doc)?
  .
  (function_definition
    name: (function_name) @name
    body: (_
      "{"
      .
      ((comment (help_keyword)) @doc . (comment)* @doc)?
      ["}" (((comment (help_keyword)) @doc . (comment)* @doc) . "}")])) @definition.function
)

(configuration_definition name: (bareword) @name) @definition.function

((comment (help_keyword))? @doc . (class_definition name: (type_name) @name) @definition.class)
((comment (help_keyword))? @doc . (enum_definition name: (type_name) @name) @definition.enum)
((comment (help_keyword))? @doc . (method_definition name: (member_name) @name) @definition.method)
((comment (help_keyword))? @doc . (property_definition name: (variable) @name) @definition.field)

(enum_member name: (member_name) @name) @definition.enum_variant

(command name: (command_name) @name) @reference.call
(method_call member: (member_name) @name) @reference.call

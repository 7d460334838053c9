; Generated from queries/source/tags.scm.in by scripts/generate-queries.js.

; Help stands before a function, or first or last in its body. It is all one pattern, since two would tag the function twice.
(
  ((_ . (help_keyword)) @doc . (comment)* @doc)?
  .
  (function_definition
    name: (function_name) @name
    body: (_
      "{"
      .
      ((_ . (help_keyword)) @doc . (comment)* @doc)?
      ["}" (((_ . (help_keyword)) @doc . (comment)* @doc) . "}")])) @definition.function
)

(configuration_definition name: (bareword) @name) @definition.function

((_ . (help_keyword))? @doc
  .
  [
    (class_definition name: (type_name) @name) @definition.class
    (enum_definition name: (type_name) @name) @definition.enum
    (method_definition name: (member_name) @name) @definition.method
    (property_definition name: (variable) @name) @definition.field
  ])

(enum_member name: (member_name) @name) @definition.enum_variant

(command name: (command_name) @name) @reference.call
(method_call member: (member_name) @name) @reference.call

; Generated from queries/source/tags.scm.in by scripts/generate-queries.js.

(function_definition name: (function_name) @name) @definition.function

(configuration_definition name: (bareword) @name) @definition.function

(class_definition name: (type_name) @name) @definition.class
(enum_definition name: (type_name) @name) @definition.type
(method_definition name: (member_name) @name) @definition.function

(enum_member name: (member_name) @name) @definition.constant

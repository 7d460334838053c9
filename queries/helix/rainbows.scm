; Generated from queries/source/rainbows.scm.in by scripts/generate-queries.js.

[
  (script_block) (block) (switch_body) (class_body) (enum_body) (dsc_settings) (hashtable) (argument_enclosure)
  (array_expression) (subexpression) (parenthesized_expression) (parameter_list) (argument_list)
  (index_expression) (type_literal) (generic_type) (attribute)
] @rainbow.scope

["(" ")" "[" "]" "{" "}" "$(" "@(" "@{" "?[" "-{"] @rainbow.bracket

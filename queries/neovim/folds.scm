; Generated from queries/source/folds.scm.in by scripts/generate-queries.js.

[
  (script_block) (block) (switch_body) (class_body) (enum_body) (dsc_settings) (hashtable) (argument_enclosure)
  (array_expression) (subexpression) (parenthesized_expression) (parameter_list) (argument_list)
  (verbatim_here_string) (expandable_here_string)
] @fold

(comment)+ @fold

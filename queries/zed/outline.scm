(function_definition ["function" "filter" "workflow"] @context name: (function_name) @name) @item
(configuration_definition "configuration" @context name: (_) @name) @item
(dsc_node "node" @context name: (_) @name) @item
(dsc_resource type: (type_name) @context name: (_) @name) @item

(class_definition "class" @context name: (type_name) @name) @item
(property_definition name: (variable) @name) @item
(method_definition name: (member_name) @name parameters: (parameter_list "(" @context ")" @context)) @item

(enum_definition "enum" @context name: (type_name) @name) @item
(enum_member name: (member_name) @name) @item

; Pester's tests.
((command name: (command_name) @context . argument: [(verbatim_string) (expandable_string) (bareword)] @name) @item
  (#match? @context "^([dD]escribe|[cC]ontext|[iI]t)$"))

(comment (help_keyword)) @annotation

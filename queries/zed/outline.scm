; Generated from queries/source/outline.scm.in by scripts/generate-queries.js.

(function_definition ["function" "filter" "workflow"] @context name: (function_name) @name) @item
(configuration_definition "configuration" @context name: (_) @name) @item
(dsc_node "node" @context name: (_) @name) @item
(dsc_resource type: (type_name) @context name: (_) @name) @item

(class_definition "class" @context name: (type_name) @name) @item
(property_definition name: (variable) @name) @item
(method_definition name: (member_name) @name parameters: (parameter_list "(" @context ")" @context)) @item

(enum_definition "enum" @context name: (type_name) @name) @item
(enum_member name: (member_name) @name) @item

; Pester's tests. The name is the first argument, if that is a value,
((_ . name: (command_name) @context . argument: (_) @name) @item
  (#match? @context "^([dD][eE][sS][cC][rR][iI][bB][eE]|[cC][oO][nN][tT][eE][xX][tT]|[iI][tT])$")
  (#match? @item "[ \t\n:][{]")
  (#not-match? @name "^[-{@]"))

; or the value after -Name or a switch,
((_ . name: (command_name) @context (command_parameter) @_option . argument: (_) @name) @item
  (#match? @context "^([dD][eE][sS][cC][rR][iI][bB][eE]|[cC][oO][nN][tT][eE][xX][tT]|[iI][tT])$")
  (#match? @item "[ \t\n:][{]")
  (#match? @_option "^-([nN]|[nN][aA]|[nN][aA][mM]|[nN][aA][mM][eE]|[sS][kK][iI][pP]|[pP][eE][nN][dD][iI][nN][gG]|[fF][oO][cC][uU][sS])$")
  (#not-match? @name "^[-{@]"))

; or that of -Name:,
((_ . name: (command_name) @context (bound_parameter name: (_) @_option value: (_) @name)) @item
  (#match? @context "^([dD][eE][sS][cC][rR][iI][bB][eE]|[cC][oO][nN][tT][eE][xX][tT]|[iI][tT])$")
  (#match? @item "[ \t\n:][{]")
  (#match? @_option "^-([nN]|[nN][aA]|[nN][aA][mM]|[nN][aA][mM][eE]):$"))

; or the value after another option and its own value.
((_
  .
  name: (command_name) @context
  [(bound_parameter name: (_) @_option) ((command_parameter) @_option . (_) @_value)]
  .
  argument: (_) @name) @item
  (#match? @context "^([dD][eE][sS][cC][rR][iI][bB][eE]|[cC][oO][nN][tT][eE][xX][tT]|[iI][tT])$")
  (#match? @item "[ \t\n:][{]")
  (#not-match? @_option "^-(([nN]|[nN][aA]|[nN][aA][mM]|[nN][aA][mM][eE]):?|[sS][kK][iI][pP]|[pP][eE][nN][dD][iI][nN][gG]|[fF][oO][cC][uU][sS])$")
  (#not-match? @_value "^-")
  (#not-match? @name "^[-{@]"))

((_ . name: (command_name) @name argument: (script_block)) @item
  (#match? @name "^(([bB][eE][fF][oO][rR][eE]|[aA][fF][tT][eE][rR])([aA][lL][lL]|[eE][aA][cC][hH])|[bB][eE][fF][oO][rR][eE][dD][iI][sS][cC][oO][vV][eE][rR][yY])$"))

(comment (help_keyword)) @annotation

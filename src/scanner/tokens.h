// The scanner's tokens, in the order of grammar/externals.js.
#ifndef POSH_TOKENS_H_
#define POSH_TOKENS_H_

typedef enum {
  COMMENT,
  REQUIRES_DIRECTIVE,
  LINE_CONTINUATION,
  GAP, // Whitespace that needs a token because the state changes with it.

  // The pieces of a comment that holds help.
  BLOCK_HELP_HEAD,
  BLOCK_HELP_TEXT,
  BLOCK_HELP_TAIL,
  LINE_HELP_HEAD,
  LINE_HELP_TAIL,
  HELP_LINE, // A whole `#` line with no keyword, right under a line of help.
  HELP_KEYWORD,

  NEWLINE,        // Ends a statement. Empty, and placed at the start of the next token.
  DEFINITION_END, // The same after a function. It also ends a group: see grammar/lists.js.
  // Text, perhaps none, that could not be read. It is in no rule, so it is valid only while the
  // parser recovers.
  SKIPPED,

  VARIABLE,
  SPLAT,
  NUMBER,
  MEMBER_NAME,
  TYPE_NAME,
  ASSEMBLY_NAME,
  FUNCTION_NAME,
  LABEL,

  // A word or a string with only text inside is one token. Any other is a head, parts and a tail.
  BAREWORD,
  COMMAND_NAME,
  INVOKED_NAME, // After `&` or `.`.
  WORD_HEAD,
  WORD_VARIABLE, // A variable as the head of a word.
  NAME_HEAD,
  WORD_TAIL,
  NAME_TAIL,

  VERBATIM_STRING,
  VERBATIM_HEAD,
  VERBATIM_TAIL,
  VERBATIM_QUOTE, // A head after which text is STRING_CONTENT.
  EXPANDABLE_STRING,
  EXPANDABLE_HEAD,
  EXPANDABLE_TAIL,
  EXPANDABLE_QUOTE,
  EMPTY_VERBATIM_HERE_STRING,
  VERBATIM_HERE_HEAD,
  VERBATIM_HERE_TAIL,
  EMPTY_EXPANDABLE_HERE_STRING,
  EXPANDABLE_HERE_HEAD,
  EXPANDABLE_HERE_TAIL,
  TEXT,
  STRING_CONTENT,
  ESCAPE_SEQUENCE,
  INTERPOLATION_OPEN,
  INTERPOLATION_END, // Empty, after the `)`.

  COMMAND_PARAMETER,
  COLON_PARAMETER,
  END_OF_PARAMETERS,
  STOP_PARSING,
  VERBATIM_ARGUMENT,
  FILE_FLAG,
  THROTTLE_FLAG,
  SUPPORTED_COMMAND_FLAG,
  CONTINUATION_MARK,
  ENCLOSURE_OPEN,

  DOT,
  STATIC_ACCESS,
  CONDITIONAL_ACCESS,
  INDEX_OPEN,
  CONDITIONAL_INDEX_OPEN,
  CALL_OPEN,
  CALL_BLOCK, // Empty, before the brace of `.Where{ }`.
  TYPE_ARGUMENTS_OPEN,
  PREFIXED_MEMBER_START, // Empty, before the member of `$a.[string]$b`.
  MEMBER_END,            // Empty, after the member of `$a.$b`.
  NO_VALUE,              // Empty, after the `=` of `class A { $p = }`.

  // Each of these also starts a longer token. Left to the generated lexer, that would keep parse
  // states from merging.
  PLUS,
  MINUS,
  STAR,
  SLASH,
  PERCENT,
  QUESTION,
  COALESCE,

  PREFIX_COMMA,
  SEPARATOR_COMMA, // Between arguments or parameters, where a comma makes no array.
  DOT_SOURCE,

  BLOCK_COMMAND_NAME,
  INLINE_SCRIPT_NAME,
  DSC_NODE,
  DSC_RESOURCE_TYPE,
  DSC_NAMELESS_TYPE,
  // Empty, after the body of a configuration or a workflow, or of a function or a resource in one.
  DIALECT_END,

  IF_KEYWORD,
  ELSE_KEYWORD,
  ELSEIF_KEYWORD,
  FOREACH_KEYWORD,
  IN_KEYWORD,
  FUNCTION_KEYWORD,
  PARAM_KEYWORD,
  RETURN_KEYWORD,
  THROW_KEYWORD,
  TRY_KEYWORD,
  CATCH_KEYWORD,
  FINALLY_KEYWORD,
  SWITCH_KEYWORD,
  DEFAULT_KEYWORD,
  FOR_KEYWORD,
  WHILE_KEYWORD,
  DO_KEYWORD,
  UNTIL_KEYWORD,
  BREAK_KEYWORD,
  CONTINUE_KEYWORD,
  EXIT_KEYWORD,
  TRAP_KEYWORD,
  DATA_KEYWORD,
  FILTER_KEYWORD,
  BEGIN_KEYWORD,
  PROCESS_KEYWORD,
  END_KEYWORD,
  CLEAN_KEYWORD,
  DYNAMICPARAM_KEYWORD,
  CLASS_KEYWORD,
  ENUM_KEYWORD,
  HIDDEN_KEYWORD,
  STATIC_KEYWORD,
  BASE_KEYWORD,
  USING_KEYWORD,
  NAMESPACE_KEYWORD,
  MODULE_KEYWORD,
  ASSEMBLY_KEYWORD,
  TYPE_KEYWORD,
  COMMAND_KEYWORD,
  CONFIGURATION_KEYWORD,
  WORKFLOW_KEYWORD,

  // These come last because Tree-sitter tries tokens in order when it looks for a missing one.

  // After an error, each takes the parser back to the nearest list where it is valid. All are in
  // statement lists.
  RESYNC,
  RESYNC_AT_ENTRY,
  RESYNC_AT_PARAMETER,
  RESYNC_AT_MEMBER, // The exception: only in the body of a class.

  ERROR_SEPARATOR, // An empty entry of a list, after an error.

  // Flags. They are never emitted; being valid is their whole message.
  MAY_END,           // The statement may end here with no separator.
  SAME_LINE,         // A newline here is an error.
  WRAPPED,           // Only a blank line ends this command.
  REGEX_FOLLOWS,     // A string here is a regular expression.
  COMMAND_MODE,      // A variable here must be a whole word, as among arguments.
  TYPE_ARGUMENT_DUE, // A bracket may stand here as well as a type's name.
  BLOCK_NAME_DUE,    // Among named blocks that stand in braces.
  CLOSER_DUE,        // A line has ended inside brackets, so only the closing one can follow.
  NEVER,             // Has no message either: see `program` in grammar/script.js.
} Token;

#endif

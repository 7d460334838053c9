// The work whose instructions bench/instructions.js has Callgrind count: that inside `counted`.
//
//     count parse FILE    parses each text of the file
//     count type FILE     types a letter at each of the given offsets of its first text
//
// The file holds texts in UTF-16LE, each after four bytes with its size.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tree_sitter/api.h"

// The peers name their language differently.
const TSLanguage *LANGUAGE(void);

typedef struct {
  uint16_t *units;
  uint32_t size; // In bytes.
} Text;

static bool read_text(FILE *file, Text *text, unsigned spare_units) {
  if (fread(&text->size, sizeof text->size, 1, file) != 1) return false;
  text->units = calloc(text->size / 2 + spare_units + 1, 2);
  return fread(text->units, 1, text->size, file) == text->size;
}

__attribute__((noinline)) TSTree *counted(TSParser *parser, Text text, TSTree *old,
                                          const TSInputEdit *edit) {
  if (old) ts_tree_edit(old, edit);
  return ts_parser_parse_string_encoding(parser, old, (const char *)text.units, text.size,
                                         TSInputEncodingUTF16LE);
}

static TSTree *parse_uncounted(TSParser *parser, Text text) {
  return ts_parser_parse_string_encoding(parser, NULL, (const char *)text.units, text.size,
                                         TSInputEncodingUTF16LE);
}

static TSInputEdit insert_letter(Text *text, uint32_t offset) {
  TSPoint point = {0, 0};
  for (uint32_t i = 0; i < offset; i++) {
    point = text->units[i] == '\n' ? (TSPoint){point.row + 1, 0}
                                   : (TSPoint){point.row, point.column + 2};
  }
  memmove(text->units + offset + 1, text->units + offset, text->size - 2 * offset);
  text->units[offset] = 'x';
  text->size += 2;
  TSPoint after = {point.row, point.column + 2};
  return (TSInputEdit){2 * offset, 2 * offset, 2 * offset + 2, point, point, after};
}

int main(int count, char **arguments) {
  FILE *file = count >= 3 ? fopen(arguments[2], "rb") : NULL;
  TSParser *parser = ts_parser_new();
  if (!file || !ts_parser_set_language(parser, LANGUAGE())) return 2;

  Text text;
  if (strcmp(arguments[1], "parse") == 0) {
    for (; read_text(file, &text, 0); free(text.units)) {
      ts_tree_delete(counted(parser, text, NULL, NULL));
    }
    return 0;
  }

  if (!read_text(file, &text, (unsigned)count)) return 2;
  TSTree *tree = parse_uncounted(parser, text);
  for (int i = 3; i < count; i++) {
    TSInputEdit edit = insert_letter(&text, (uint32_t)atol(arguments[i]));
    TSTree *old = tree;
    tree = counted(parser, text, old, &edit);
    ts_tree_delete(old);
  }
  return 0;
}

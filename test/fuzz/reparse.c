// A libFuzzer target: parses a text, edits it, parses again, undoes the edit and parses once more.
// An input is a `Plan` and then the text in UTF-8, valid or not. scripts/fuzz.js builds and runs
// this.

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tree_sitter/api.h"

const TSLanguage *tree_sitter_powershell(void);

// The edit replaces one range of the text with a copy of another. Its size is also in
// scripts/fuzz.js.
typedef struct {
  uint8_t is_utf16, start[2], removed, source[2], inserted;
} Plan;

typedef struct {
  uint8_t *bytes;
  uint32_t size;  // In bytes, as are all offsets.
  uint32_t width; // Of a code unit: 1 for UTF-8, 2 for UTF-16LE.
} Text;

typedef struct {
  uint32_t start, end;
} Range;

// The runtime's UTF-16 decoder reads one unit past a lead surrogate that ends the text, so texts
// have that to spare.
static Text new_text(uint32_t size, uint32_t width) {
  return (Text){calloc(size + 2, 1), size, width};
}

static uint32_t unit_at(Text text, uint32_t offset) {
  return text.width == 1 ? text.bytes[offset]
                         : text.bytes[offset] | (uint32_t)text.bytes[offset + 1] << 8;
}

static void append_utf16(Text *text, uint32_t unit) {
  text->bytes[text->size++] = unit & 0xff;
  text->bytes[text->size++] = (unit >> 8) & 0xff;
}

// Lenient on purpose: bad UTF-8 gives lone surrogates and other odd units.
static Text to_utf16(const uint8_t *bytes, uint32_t size) {
  Text text = new_text(2 * size, 2);
  text.size = 0;
  for (uint32_t i = 0; i < size;) {
    uint32_t c = bytes[i++], due = c >= 0xf0 ? 3 : c >= 0xe0 ? 2 : c >= 0xc0 ? 1 : 0;
    if (due) c &= 0x3fu >> due;
    for (; due && i < size && (bytes[i] & 0xc0) == 0x80; due--) c = c << 6 | (bytes[i++] & 0x3f);
    if (c > 0xffff) append_utf16(&text, 0xd800 | ((c - 0x10000) >> 10 & 0x3ff));
    append_utf16(&text, c > 0xffff ? 0xdc00 | (c & 0x3ff) : c);
  }
  return text;
}

static Text to_utf8(const uint8_t *bytes, uint32_t size) {
  Text text = new_text(size, 1);
  memcpy(text.bytes, bytes, size);
  return text;
}

static bool is_inside_character(Text text, uint32_t offset) {
  return text.width == 1 ? (unit_at(text, offset) & 0xc0) == 0x80
                         : (unit_at(text, offset) & 0xfc00) == 0xdc00;
}

// Editors change whole characters.
static uint32_t character_boundary(Text text, uint32_t units) {
  uint32_t offset = units * text.width;
  while (offset < text.size && is_inside_character(text, offset)) offset += text.width;
  return offset < text.size ? offset : text.size;
}

static Range choose_range(Text text, const uint8_t position[2], uint8_t length) {
  uint32_t start = (position[0] | (uint32_t)position[1] << 8) % (text.size / text.width + 1);
  return (Range){character_boundary(text, start), character_boundary(text, start + length)};
}

static Text replace(Text text, Range removed, Range source) {
  uint32_t inserted = source.end - source.start, rest = text.size - removed.end;
  Text result = new_text(removed.start + inserted + rest, text.width);
  memcpy(result.bytes, text.bytes, removed.start);
  memcpy(result.bytes + removed.start, text.bytes + source.start, inserted);
  memcpy(result.bytes + removed.start + inserted, text.bytes + removed.end, rest);
  return result;
}

static TSPoint point_at(Text text, uint32_t offset) {
  TSPoint point = {0, 0};
  for (uint32_t i = 0; i < offset; i += text.width) {
    point = unit_at(text, i) == '\n' ? (TSPoint){point.row + 1, 0}
                                     : (TSPoint){point.row, point.column + text.width};
  }
  return point;
}

// As a JSON string, in which a byte of UTF-8 stands for itself.
static void print_text(const char *label, Text text) {
  fprintf(stderr, "%s (UTF-%u): \"", label, 8 * text.width);
  for (uint32_t i = 0; i < text.size; i += text.width) {
    uint32_t unit = unit_at(text, i);
    if (unit == '\n') fputs("\\n", stderr);
    else if (unit == '"' || unit == '\\') fprintf(stderr, "\\%c", (int)unit);
    else fprintf(stderr, unit >= ' ' && unit < 127 ? "%c" : "\\u%04x", unit);
  }
  fputs("\"\n", stderr);
}

static void print_tree(const char *label, const TSTree *tree) {
  char *expression = ts_node_string(ts_tree_root_node(tree));
  fprintf(stderr, "%s: %s\n", label, expression);
  free(expression);
}

static void fail(const char *fault, Text text, const TSTree *tree) {
  print_text("text", text);
  print_tree("tree", tree);
  fprintf(stderr, "FAULT: %s\n", fault);
  abort();
}

// Goes to the next node in document order. False after the last.
static bool step(TSTreeCursor *cursor) {
  if (ts_tree_cursor_goto_first_child(cursor)) return true;
  while (!ts_tree_cursor_goto_next_sibling(cursor)) {
    if (!ts_tree_cursor_goto_parent(cursor)) return false;
  }
  return true;
}

static bool has_word_character(Text text, uint32_t start, uint32_t end) {
  for (uint32_t i = start; i < end; i += text.width) {
    if (unit_at(text, i) < 128 && isalnum((int)unit_at(text, i))) return true;
  }
  return false;
}

// Hidden tokens have no nodes, so between statements this can only ask that no word is lost.
static bool statements_cover(TSNode root, Text text) {
  uint32_t covered = 0;
  for (uint32_t i = 0; i < ts_node_child_count(root); i++) {
    TSNode child = ts_node_child(root, i);
    if (has_word_character(text, covered, ts_node_start_byte(child))) return false;
    covered = ts_node_end_byte(child);
  }
  return !has_word_character(text, covered, text.size);
}

static bool nodes_are_in_order(TSNode root, Text text) {
  TSTreeCursor cursor = ts_tree_cursor_new(root);
  bool is_in_order = true;
  for (uint32_t start = 0; is_in_order && step(&cursor);) {
    TSNode node = ts_tree_cursor_current_node(&cursor);
    is_in_order = ts_node_start_byte(node) >= start && ts_node_end_byte(node) <= text.size;
    start = ts_node_start_byte(node);
  }
  ts_tree_cursor_delete(&cursor);
  return is_in_order;
}

static bool covers(TSNode root, Text text) {
  return ts_node_end_byte(root) == text.size &&
         !has_word_character(text, 0, ts_node_start_byte(root)) && nodes_are_in_order(root, text) &&
         (ts_node_has_error(root) || statements_cover(root, text));
}

static bool are_at_equal_nodes(const TSTreeCursor *left, const TSTreeCursor *right) {
  TSNode a = ts_tree_cursor_current_node(left), b = ts_tree_cursor_current_node(right);
  return ts_node_symbol(a) == ts_node_symbol(b) && ts_node_has_error(a) == ts_node_has_error(b) &&
         ts_node_start_byte(a) == ts_node_start_byte(b) &&
         ts_node_end_byte(a) == ts_node_end_byte(b) &&
         ts_node_child_count(a) == ts_node_child_count(b) &&
         ts_tree_cursor_current_field_id(left) == ts_tree_cursor_current_field_id(right);
}

static bool are_equal(const TSTree *a, const TSTree *b) {
  TSTreeCursor left = ts_tree_cursor_new(ts_tree_root_node(a)),
               right = ts_tree_cursor_new(ts_tree_root_node(b));
  bool is_equal;
  do is_equal = are_at_equal_nodes(&left, &right);
  while (is_equal && step(&left) && step(&right));
  ts_tree_cursor_delete(&left);
  ts_tree_cursor_delete(&right);
  return is_equal;
}

static TSTree *parse(TSParser *parser, const TSTree *old, Text text) {
  TSInputEncoding encoding = text.width == 1 ? TSInputEncodingUTF8 : TSInputEncodingUTF16LE;
  TSTree *tree =
      ts_parser_parse_string_encoding(parser, old, (const char *)text.bytes, text.size, encoding);
  if (!covers(ts_tree_root_node(tree), text)) fail("the tree does not cover the text", text, tree);
  return tree;
}

// `removed` is the part of `before` that `after` replaces, and `fresh` is the tree due for `after`.
static TSTree *reparse(TSParser *parser, const TSTree *old, Text before, Range removed, Text after,
                       const TSTree *fresh) {
  uint32_t new_end = after.size - (before.size - removed.end);
  TSInputEdit edit = {
      removed.start,
      removed.end,
      new_end,
      point_at(before, removed.start),
      point_at(before, removed.end),
      point_at(after, new_end),
  };
  TSTree *edited = ts_tree_copy(old);
  ts_tree_edit(edited, &edit);
  TSTree *tree = parse(parser, edited, after);
  uint32_t count;
  free(ts_tree_get_changed_ranges(edited, tree, &count));
  ts_tree_delete(edited);

  // Tree-sitter does not promise the same recovery from an error.
  if (!ts_node_has_error(ts_tree_root_node(fresh)) && !are_equal(tree, fresh)) {
    fprintf(stderr, "edit: bytes %u..%u became %u..%u\n", removed.start, removed.end, removed.start,
            new_end);
    print_text("before", before);
    print_tree("fresh", fresh);
    fail("the incremental parse differs from a fresh one", after, tree);
  }
  return tree;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Plan plan;
  if (size < sizeof plan) return 0;
  memcpy(&plan, data, sizeof plan);
  Text original =
      (plan.is_utf16 & 1 ? to_utf16 : to_utf8)(data + sizeof plan, (uint32_t)(size - sizeof plan));
  Range removed = choose_range(original, plan.start, plan.removed),
        source = choose_range(original, plan.source, plan.inserted);
  Range inserted = {removed.start, removed.start + source.end - source.start};
  Text changed = replace(original, removed, source);

  TSParser *parser = ts_parser_new();
  if (!ts_parser_set_language(parser, tree_sitter_powershell())) abort();
  TSTree *original_tree = parse(parser, NULL, original),
         *changed_tree = parse(parser, NULL, changed);
  TSTree *after_edit = reparse(parser, original_tree, original, removed, changed, changed_tree);
  ts_tree_delete(reparse(parser, after_edit, changed, inserted, original, original_tree));

  ts_tree_delete(after_edit);
  ts_tree_delete(changed_tree);
  ts_tree_delete(original_tree);
  ts_parser_delete(parser);
  free(changed.bytes);
  free(original.bytes);
  return 0;
}

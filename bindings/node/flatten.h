// Writes a tree of the package tree-sitter into an array, as runtime/flat-tree.ts in the library
// describes. runtime/wasm-flatten.ts does the same for WASM.
#ifndef POSH_FLATTEN_H_
#define POSH_FLATTEN_H_

#include <stdlib.h>

#include "tree_sitter/parser.h"

// The runtime's subtrees on a little-endian machine. `skipped` members are not read.

typedef struct {
  uint32_t skipped_count;
  uint32_t padding, skipped_point[2];
  uint32_t size, skipped_sizes[4];
  uint32_t child_count;
  TSSymbol symbol, skipped_state;
  uint32_t flags;
  uint32_t skipped_counts[4];
  uint16_t skipped_depth, production; // Only with children.
} LargeSubtree;

// A small token needs no allocation. The children of a large subtree lie right before it.
typedef union {
  const LargeSubtree *large;
  struct {
    uint8_t flags, symbol, skipped[4], padding, size;
  } small;
} Subtree;

enum { IS_SMALL = 1, IS_VISIBLE = 1, IS_EXTRA = 4 }; // A small one's flags follow IS_SMALL.

typedef struct {
  int32_t symbol, field, start, end, parent;
} FlatNode;

// A subtree whose children are being read.
typedef struct {
  const Subtree *next, *end;
  uint32_t place;      // Of the next child in the production, which leaves out extras.
  uint16_t production; // It gives the children their aliases and fields.
  TSFieldId field;     // For children with none of their own.
  int32_t node;        // The innermost visible one.
} Frame;

typedef struct {
  Frame *frames;
  size_t depth, capacity;
} Path;

static inline LargeSubtree read_subtree(Subtree subtree) {
  if (!(subtree.small.flags & IS_SMALL)) return *subtree.large;
  return (LargeSubtree){.padding = subtree.small.padding,
                        .size = subtree.small.size,
                        .symbol = subtree.small.symbol,
                        .flags = (uint32_t)subtree.small.flags >> 1};
}

static inline TSFieldId field_of_next(const TSLanguage *language, const Frame *frame) {
  TSMapSlice slice = language->field_map_slices[frame->production];
  const TSFieldMapEntry *entry = &language->field_map_entries[slice.index];
  for (const TSFieldMapEntry *end = entry + slice.length; entry < end; entry++) {
    if (!entry->inherited && entry->child_index == frame->place) return entry->field_id;
  }
  return frame->field;
}

static inline TSSymbol alias_of_next(const TSLanguage *language, const Frame *frame) {
  if (!frame->production) return 0;
  size_t row = (size_t)frame->production * language->max_alias_sequence_length;
  return language->alias_sequences[row + frame->place];
}

static bool descend(Path *path, Frame frame) {
  if (path->depth == path->capacity) {
    path->capacity = 2 * path->capacity + 64;
    Frame *grown = realloc(path->frames, path->capacity * sizeof(Frame));
    if (!grown) return false;
    path->frames = grown;
  }
  path->frames[path->depth++] = frame;
  return true;
}

// The tree must have no error. Gives whether it has just `count` nodes.
static bool flatten(const TSLanguage *language, const Subtree *root, FlatNode *nodes,
                    size_t count) {
  Path path = {0};
  size_t written = 0;
  uint32_t at = 0; // In bytes of UTF-16.
  bool is_going = descend(&path, (Frame){.next = root, .end = root + 1, .node = -1});
  while (is_going && path.depth > 0) {
    Frame *frame = &path.frames[path.depth - 1];
    if (frame->next == frame->end) {
      path.depth--;
      continue;
    }
    Subtree subtree = *frame->next++;
    LargeSubtree child = read_subtree(subtree);
    bool is_extra = child.flags & IS_EXTRA;
    TSSymbol alias = is_extra ? 0 : alias_of_next(language, frame);
    Frame inner = {.field = is_extra ? 0 : field_of_next(language, frame), .node = frame->node};
    frame->place += !is_extra;

    uint32_t start = at + child.padding, end = start + child.size;
    if (alias || (child.flags & IS_VISIBLE)) {
      if (!(is_going = written < count)) break;
      TSSymbol symbol = language->public_symbol_map[alias ? alias : child.symbol];
      nodes[written] =
          (FlatNode){symbol, inner.field, (int32_t)(start / 2), (int32_t)(end / 2), inner.node};
      inner = (Frame){.node = (int32_t)written++};
    }
    if (child.child_count == 0) {
      at = end;
      continue;
    }
    inner.end = (const Subtree *)subtree.large;
    inner.next = inner.end - child.child_count;
    inner.production = child.production;
    is_going = descend(&path, inner);
  }
  free(path.frames);
  return is_going && written == count;
}

#endif

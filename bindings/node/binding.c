// The Node addon: the language, in the form that the `tree-sitter` package takes, and two things
// that the trees of that package lack: a quick copy, and `delete`.

#include <node_api.h>

#include "flatten.h"

const TSLanguage *tree_sitter_powershell(void);

// The runtime checks these tags before it trusts a pointer.
static const napi_type_tag LANGUAGE_TYPE_TAG = {0x8AF2E5212AD58ABF, 0xD5006CAD83ABBA16};

static bool export_language(napi_env env, napi_value exports) {
  void *pointer = (void *)tree_sitter_powershell();
  napi_value language;
  return napi_create_external(env, pointer, NULL, NULL, &language) == napi_ok &&
         napi_type_tag_object(env, language, &LANGUAGE_TYPE_TAG) == napi_ok &&
         napi_set_named_property(env, exports, "language", language) == napi_ok;
}

static bool export_function(napi_env env, napi_value exports, const char *name,
                            napi_callback callback) {
  napi_value function;
  return napi_create_function(env, NULL, 0, callback, NULL, &function) == napi_ok &&
         napi_set_named_property(env, exports, name, function) == napi_ok;
}

// Takes a root's `id`, which is the address of its subtree, and an Int32Array. Gives back that
// array if the tree fills it.
static napi_value flatten_tree(napi_env env, napi_callback_info call) {
  size_t count = 2, length;
  napi_value arguments[2];
  int64_t root;
  void *nodes;
  bool is_read =
      napi_get_cb_info(env, call, &count, arguments, NULL, NULL) == napi_ok &&
      napi_get_value_int64(env, arguments[0], &root) == napi_ok &&
      napi_get_typedarray_info(env, arguments[1], NULL, &length, &nodes, NULL, NULL) == napi_ok &&
      flatten(tree_sitter_powershell(), (const Subtree *)(intptr_t)root, nodes,
              length * sizeof(int32_t) / sizeof(FlatNode));
  return is_read ? arguments[1] : NULL;
}

#ifdef _WIN32

// Windows lays out C++ objects otherwise, and its trees are left to the garbage collector.
static bool export_delete_tree(napi_env env, napi_value exports) { return true; }

#else

static const napi_type_tag TREE_TYPE_TAG = {0x8AF2E5212AD58ABF, 0x7FA28BFC1966AC2D};

// The runtime's tree is a `Napi::ObjectWrap`, whose first virtual function is its destructor. This
// is how the Itanium C++ ABI, which every other system follows, lays that out.
typedef struct Wrapped {
  const struct {
    void (*destroy)(struct Wrapped *);
    void (*destroy_and_free)(struct Wrapped *);
  } *virtuals;
} Wrapped;

// Does at once what the tree's finalizer would. The library calls this and
// `flatten_tree` only for versions of the runtime that it knows.
static napi_value delete_tree(napi_env env, napi_callback_info call) {
  size_t count = 1;
  napi_value tree;
  bool is_tree = false;
  void *pointer;
  if (napi_get_cb_info(env, call, &count, &tree, NULL, NULL) == napi_ok &&
      napi_check_object_type_tag(env, tree, &TREE_TYPE_TAG, &is_tree) == napi_ok && is_tree &&
      napi_remove_wrap(env, tree, &pointer) == napi_ok) {
    Wrapped *wrapped = pointer;
    wrapped->virtuals->destroy_and_free(wrapped);
  }
  return NULL;
}

static bool export_delete_tree(napi_env env, napi_value exports) {
  return export_function(env, exports, "deleteTree", delete_tree);
}

#endif

NAPI_MODULE_INIT() {
  bool is_exported = export_language(env, exports) && export_delete_tree(env, exports) &&
                     export_function(env, exports, "flattenTree", flatten_tree);
  if (is_exported) return exports;
  napi_throw_error(env, NULL, "tree-sitter-posh: could not export the language");
  return NULL;
}

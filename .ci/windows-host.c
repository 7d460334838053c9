// The Node-API calls of bindings/node/binding.c, for the Windows addons of .ci/addons.
//
// An ordinary import would name node.exe, and so fail in Electron and any other host. These look in
// whichever program has loaded the addon, as node-gyp's delay-load hook does. Compile everything
// with `-DNAPI_EXTERN=`.

#include <node_api.h>

__declspec(dllimport) void *__stdcall GetModuleHandleW(const void *name);
__declspec(dllimport) void *__stdcall GetProcAddress(void *module, const char *name);

#define IN_HOST(function) ((__typeof__(&function))GetProcAddress(GetModuleHandleW(NULL), #function))

napi_status napi_create_external(napi_env env, void *data, node_api_basic_finalize finalize,
                                 void *hint, napi_value *result) {
  return IN_HOST(napi_create_external)(env, data, finalize, hint, result);
}

napi_status napi_type_tag_object(napi_env env, napi_value value, const napi_type_tag *tag) {
  return IN_HOST(napi_type_tag_object)(env, value, tag);
}

napi_status napi_set_named_property(napi_env env, napi_value object, const char *name,
                                    napi_value value) {
  return IN_HOST(napi_set_named_property)(env, object, name, value);
}

napi_status napi_throw_error(napi_env env, const char *code, const char *message) {
  return IN_HOST(napi_throw_error)(env, code, message);
}

napi_status napi_create_function(napi_env env, const char *name, size_t length,
                                 napi_callback callback, void *data, napi_value *result) {
  return IN_HOST(napi_create_function)(env, name, length, callback, data, result);
}

napi_status napi_get_cb_info(napi_env env, napi_callback_info call, size_t *count,
                             napi_value *arguments, napi_value *receiver, void **data) {
  return IN_HOST(napi_get_cb_info)(env, call, count, arguments, receiver, data);
}

napi_status napi_get_value_int64(napi_env env, napi_value value, int64_t *result) {
  return IN_HOST(napi_get_value_int64)(env, value, result);
}

napi_status napi_get_typedarray_info(napi_env env, napi_value array, napi_typedarray_type *type,
                                     size_t *length, void **data, napi_value *buffer,
                                     size_t *offset) {
  return IN_HOST(napi_get_typedarray_info)(env, array, type, length, data, buffer, offset);
}

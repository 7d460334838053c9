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

#ifndef TREE_SITTER_POSH_H_
#define TREE_SITTER_POSH_H_

#ifdef __cplusplus
extern "C" {
#endif

typedef struct TSLanguage TSLanguage;

// The PowerShell grammar, to pass to `ts_parser_set_language`. It is static, and needs no freeing.
const TSLanguage *tree_sitter_powershell(void);

#ifdef __cplusplus
}
#endif

#endif

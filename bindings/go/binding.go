// Package tree_sitter_posh is a Tree-sitter grammar that reads PowerShell as PowerShell does.
package tree_sitter_posh

// #cgo CFLAGS: -std=c11 -fPIC
// #include "../../src/parser.c"
// #include "../../src/scanner.c"
import "C"

import "unsafe"

// Language returns the grammar, to pass to tree_sitter.NewLanguage.
func Language() unsafe.Pointer {
	return unsafe.Pointer(C.tree_sitter_powershell())
}

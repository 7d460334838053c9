package tree_sitter_posh_test

import (
	"testing"

	tree_sitter "github.com/tree-sitter/go-tree-sitter"

	tree_sitter_posh "tree-sitter-posh/bindings/go"
)

func TestParsesACommand(t *testing.T) {
	parser := tree_sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(tree_sitter.NewLanguage(tree_sitter_posh.Language())); err != nil {
		t.Fatal(err)
	}
	tree := parser.Parse([]byte("Get-Item $path"), nil)
	defer tree.Close()

	const want = "(program (command name: (command_name) argument: (variable)))"
	if got := tree.RootNode().ToSexp(); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

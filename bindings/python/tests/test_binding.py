from unittest import TestCase

from tree_sitter import Language, Parser, Query, QueryCursor

import tree_sitter_posh

SCRIPT = rb"function Test-Digit($Text) { $Text -match '\d' } # One is enough."


class BindingTest(TestCase):
    def test_each_query_finds_its_part_of_a_script(self) -> None:
        language = Language(tree_sitter_posh.language())
        root = Parser(language).parse(SCRIPT).root_node
        self.assertFalse(root.has_error)
        for query, name, text in [
            (tree_sitter_posh.HIGHLIGHTS_QUERY, "comment", b"# One is enough."),
            (tree_sitter_posh.INJECTIONS_QUERY, "injection.content", rb"\d"),
            (tree_sitter_posh.LOCALS_QUERY, "local.definition", b"$Text"),
            (tree_sitter_posh.TAGS_QUERY, "name", b"Test-Digit"),
        ]:
            with self.subTest(name):
                captures = QueryCursor(Query(language, query)).captures(root)
                self.assertIn(text, [node.text for node in captures[name]])

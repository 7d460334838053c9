use tree_sitter::{Parser, Query, QueryCursor, StreamingIterator};
use tree_sitter_posh::{
    HIGHLIGHTS_QUERY, INJECTIONS_QUERY, LANGUAGE, LOCALS_QUERY, NODE_TYPES, TAGS_QUERY,
};

const SCRIPT: &str = r"function Test-Digit($Text) { $Text -match '\d' } # One is enough.";

fn captures(query: &str) -> Vec<(String, &'static str)> {
    let mut parser = Parser::new();
    parser.set_language(&LANGUAGE.into()).unwrap();
    let tree = parser.parse(SCRIPT, None).unwrap();
    assert!(!tree.root_node().has_error());

    let query = Query::new(&LANGUAGE.into(), query).unwrap();
    let mut cursor = QueryCursor::new();
    let mut matches = cursor.matches(&query, tree.root_node(), SCRIPT.as_bytes());
    let mut found = Vec::new();
    while let Some(hit) = matches.next() {
        for (index, name) in (0..).zip(query.capture_names()) {
            let nodes = hit.nodes_for_capture_index(index);
            found.extend(nodes.map(|node| (name.to_string(), &SCRIPT[node.byte_range()])));
        }
    }
    found
}

#[test]
fn each_query_finds_its_part_of_a_script() {
    for (query, name, text) in [
        (HIGHLIGHTS_QUERY, "comment", "# One is enough."),
        (INJECTIONS_QUERY, "injection.content", r"\d"),
        (LOCALS_QUERY, "local.definition", "$Text"),
        (TAGS_QUERY, "name", "Test-Digit"),
    ] {
        let found = captures(query);
        assert!(found.contains(&(name.into(), text)), "{name}: {found:?}");
    }
}

#[test]
fn node_types_describe_the_tree() {
    assert!(NODE_TYPES.contains(r#""type": "function_definition""#));
}

//! Prints a SCIP index line by line, and fails on a symbol that is not well formed.

use protobuf::Message;
use scip::symbol::{format_symbol, parse_symbol};
use scip::types::Index;

fn check(symbol: &str) {
    let parsed = parse_symbol(symbol).unwrap_or_else(|error| panic!("{symbol}: {error:?}"));
    assert_eq!(format_symbol(parsed), symbol, "not in its canonical form");
}

fn main() {
    let path = std::env::args().nth(1).expect("the path of an index");
    let index = Index::parse_from_bytes(&std::fs::read(path).unwrap()).unwrap();
    println!("tool\t{}", index.metadata.tool_info.name);
    for document in &index.documents {
        let path = &document.relative_path;
        println!("document\t{path}\t{:?}", document.position_encoding);
        for each in &document.symbols {
            check(&each.symbol);
            let documentation = each.documentation.join(" ").replace('\n', " ");
            println!("symbol\t{path}\t{}\t{:?}\t{documentation}", each.symbol, each.kind);
        }
        for each in &document.occurrences {
            check(&each.symbol);
            println!("occurrence\t{path}\t{}\t{:?}\t{}", each.symbol, each.range, each.symbol_roles);
        }
    }
}

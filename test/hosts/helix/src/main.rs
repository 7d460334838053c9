//! Usage: helix-host PARSER QUERIES SCRIPT
//! Prints what Helix's libraries make of SCRIPT, one `kind start end name` to a line, in bytes.

use std::{cell::RefCell, env, fs, path::Path, time::Duration};

use ropey::{Rope, RopeSlice};
use tree_house::highlighter::{Highlight, Highlighter};
use tree_house::text_object::TextObjectQuery;
use tree_house::{InjectionLanguageMarker, Language, LanguageConfig, LanguageLoader, Syntax};
use tree_house_bindings::query::{InvalidPredicateError, UserPredicate};
use tree_house_bindings::{Grammar, InactiveQueryCursor, Query};

const POWERSHELL: Language = Language(0);
const INDENT_PREDICATES: [&str; 5] =
    ["not-kind-eq?", "same-line?", "not-same-line?", "one-line?", "not-one-line?"];

/// Knows every injected language by name, but has a grammar only for PowerShell.
struct Loader {
    powershell: LanguageConfig,
    names: RefCell<Vec<String>>,
}

impl LanguageLoader for Loader {
    fn language_for_marker(&self, marker: InjectionLanguageMarker) -> Option<Language> {
        let InjectionLanguageMarker::Name(name) = marker else { return None };
        Some(Language(intern(&mut self.names.borrow_mut(), name)))
    }

    fn get_config(&self, language: Language) -> Option<&LanguageConfig> {
        (language == POWERSHELL).then_some(&self.powershell)
    }
}

fn intern(names: &mut Vec<String>, name: &str) -> u32 {
    let index = names.iter().position(|known| known == name).unwrap_or_else(|| {
        names.push(name.to_owned());
        names.len() - 1
    });
    index as u32
}

/// Takes only what Helix 25.07 and its main branch both know in an indent query. Either drops a
/// query with anything else, and they have no `#set! scope` in common.
fn compile(grammar: Grammar, source: &str) -> Query {
    Query::new(grammar, source, |_, predicate| match predicate {
        UserPredicate::Other(other) if INDENT_PREDICATES.contains(&other.name()) => Ok(()),
        _ => Err(InvalidPredicateError::unknown(predicate)),
    })
    .unwrap_or_else(|error| panic!("{error}"))
}

fn print_highlights(syntax: &Syntax, text: RopeSlice, loader: &Loader, captures: &[String]) {
    let mut highlighter = Highlighter::new(syntax, text, loader, ..);
    let length = text.len_bytes() as u32;
    while highlighter.next_event_offset() < length {
        let start = highlighter.next_event_offset();
        highlighter.advance();
        if let Some(innermost) = highlighter.active_highlights().next_back() {
            println!(
                "highlight {start} {} {}",
                highlighter.next_event_offset().min(length),
                captures[innermost.idx()]
            );
        }
    }
}

fn print_injections(syntax: &Syntax, text: RopeSlice, loader: &Loader) {
    let root = syntax.layer(syntax.root());
    let mut offset = 0;
    while offset < text.len_bytes() as u32 {
        match root
            .injection_at_byte_idx(offset)
            .filter(|injection| injection.range.contains(&offset))
        {
            Some(injection) => {
                let name = &loader.names.borrow()[syntax.layer(injection.layer).language.idx()];
                println!("injection {} {} {name}", injection.range.start, injection.range.end);
                offset = injection.range.end;
            }
            None => offset += 1,
        }
    }
}

fn print_text_objects(syntax: &Syntax, text: RopeSlice, objects: &TextObjectQuery) {
    for (_, name) in objects.query.captures() {
        let found = objects.capture_nodes(
            name,
            syntax.tree().root_node(),
            text,
            InactiveQueryCursor::default(),
        );
        for object in found.into_iter().flatten() {
            println!("textobject {} {} {name}", object.start_byte(), object.end_byte());
        }
    }
}

fn main() {
    let [parser, queries, script]: [String; 3] =
        env::args().skip(1).collect::<Vec<_>>().try_into().expect("PARSER QUERIES SCRIPT");
    let read = |name: &str| {
        fs::read_to_string(Path::new(&queries).join(format!("{name}.scm"))).expect(name)
    };
    // SAFETY: the tests build this library from the grammar's own sources.
    let grammar =
        unsafe { Grammar::new("powershell", Path::new(&parser)) }.expect("the parser loads");

    let powershell =
        LanguageConfig::new(grammar, &read("highlights"), &read("injections"), &read("locals"))
            .unwrap_or_else(|error| panic!("{error}"));
    let mut captures = Vec::new();
    powershell.configure(|name| {
        (!name.starts_with('_') && !name.starts_with("local."))
            .then(|| Highlight::new(intern(&mut captures, name)))
    });
    let objects = TextObjectQuery { query: compile(grammar, &read("textobjects")) };
    for name in ["indents", "rainbows", "tags"] {
        compile(grammar, &read(name));
    }

    let loader = Loader { powershell, names: RefCell::new(vec!["powershell".to_owned()]) };
    let rope = Rope::from_str(&fs::read_to_string(script).expect("the script is UTF-8"));
    let text = rope.slice(..);
    let syntax =
        Syntax::new(text, POWERSHELL, Duration::from_secs(60), &loader).expect("the script parses");
    print_highlights(&syntax, text, &loader, &captures);
    print_injections(&syntax, text, &loader);
    print_text_objects(&syntax, text, &objects);
}

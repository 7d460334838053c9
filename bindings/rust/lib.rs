//! A Tree-sitter grammar that reads PowerShell as PowerShell does. It needs the `tree-sitter` crate, 0.25 or later.
//!
//! ```
//! let mut parser = tree_sitter::Parser::new();
//! parser.set_language(&tree_sitter_posh::LANGUAGE.into()).unwrap();
//! let tree = parser.parse("$name", None).unwrap();
//! assert_eq!(tree.root_node().to_sexp(), "(program (variable))");
//! ```

use tree_sitter_language::LanguageFn;

unsafe extern "C" {
    fn tree_sitter_powershell() -> *const ();
}

/// The grammar. `into()` turns it into a `tree_sitter::Language`.
// SAFETY: the function is the one that the Tree-sitter CLI generated.
pub const LANGUAGE: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_powershell) };

/// Every type of node with its fields and children, as JSON.
pub const NODE_TYPES: &str = include_str!("../../src/node-types.json");

/// The query that colours a script.
pub const HIGHLIGHTS_QUERY: &str = include_str!("../../queries/highlights.scm");

/// The query that finds other languages inside a script.
pub const INJECTIONS_QUERY: &str = include_str!("../../queries/injections.scm");

/// The query that finds scopes, and the variables defined and used in them.
pub const LOCALS_QUERY: &str = include_str!("../../queries/locals.scm");

/// The query that finds definitions and calls, for code navigation.
pub const TAGS_QUERY: &str = include_str!("../../queries/tags.scm");

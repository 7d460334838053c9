fn main() {
    // The whole folder, since the scanner's parts are headers.
    println!("cargo::rerun-if-changed=src");

    cc::Build::new()
        .std("c11")
        .flag_if_supported("-utf-8")
        .include("src")
        .files(["src/parser.c", "src/scanner.c"])
        .compile("tree-sitter-posh");
}

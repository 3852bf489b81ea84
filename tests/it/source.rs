//! The program's own source, parsed, for the tests that read it.

use std::fs;

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

use crate::desk::project_path;

/// A file without its comments and without what is compiled for tests only.
pub struct SourceFile {
    /// From `src/`.
    pub name: String,
    pub tokens: TokenStream,
    pub syntax: syn::File,
}

impl SourceFile {
    pub fn parse(name: &str, text: &str) -> SourceFile {
        let tokens = without_tests_and_docs(text.parse().unwrap());
        let syntax = syn::parse2(tokens.clone()).unwrap_or_else(|error| panic!("{name}: {error}"));
        SourceFile {
            name: name.into(),
            tokens,
            syntax,
        }
    }

    /// Its module's path from the crate's root.
    pub fn module(&self) -> Vec<String> {
        let parts = self.name.trim_end_matches(".rs").split('/');
        parts
            .filter(|part| !["lib", "mod"].contains(part))
            .map(String::from)
            .collect()
    }

    pub fn place(&self, span: Span) -> String {
        format!("src/{}:{}", self.name, span.start().line)
    }
}

/// Every file of the library and of the program.
pub fn source_files() -> Vec<SourceFile> {
    let mut files = Vec::new();
    add_with_modules("lib.rs", &mut files);
    add_with_modules("main.rs", &mut files);
    files
}

fn add_with_modules(name: &str, files: &mut Vec<SourceFile>) {
    let source = project_path("src");
    let file = SourceFile::parse(name, &fs::read_to_string(source.join(name)).unwrap());

    for item in &file.syntax.items {
        if let syn::Item::Mod(child) = item
            && child.content.is_none()
        {
            let mut path = file.module();
            path.push(child.ident.to_string());
            let stem = path.join("/");
            let is_plain_file = source.join(format!("{stem}.rs")).exists();
            let ending = if is_plain_file { ".rs" } else { "/mod.rs" };
            add_with_modules(&(stem + ending), files);
        }
    }
    files.push(file);
}

pub fn is_punct(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

/// What stands in the brackets of the attribute that the tokens start with, without spaces.
fn leading_attribute(tokens: &[TokenTree]) -> Option<String> {
    match tokens {
        [hash, TokenTree::Group(inside), ..] | [hash, _, TokenTree::Group(inside), ..]
            if is_punct(hash, '#') && inside.delimiter() == Delimiter::Bracket =>
        {
            Some(inside.stream().to_string().replace(' ', ""))
        }
        _ => None,
    }
}

/// The tokens after the first one that `is_last` accepts.
pub fn after(tokens: &[TokenTree], is_last: impl Fn(&TokenTree) -> bool) -> &[TokenTree] {
    match tokens.iter().position(is_last) {
        Some(last) => &tokens[last + 1..],
        None => &[],
    }
}

/// The tokens after an item, which ends with its body or with a semicolon.
fn after_item(tokens: &[TokenTree]) -> &[TokenTree] {
    let rest = after(tokens, |token| match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        other => is_punct(other, ';'),
    });

    match rest {
        [first, rest @ ..] if is_punct(first, ';') => rest,
        _ => rest,
    }
}

fn without_tests_and_docs(stream: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    let mut rest = &tokens[..];
    let mut kept = Vec::new();

    while let [token, following @ ..] = rest {
        let attribute = leading_attribute(rest).unwrap_or_default();
        if attribute == "cfg(test)" || attribute.starts_with("cfg(all(test,") {
            rest = after_item(rest);
        } else if attribute.starts_with("doc=") {
            rest = after(rest, |token| matches!(token, TokenTree::Group(_)));
        } else if let TokenTree::Group(group) = token {
            let mut inner = Group::new(group.delimiter(), without_tests_and_docs(group.stream()));
            inner.set_span(group.span());
            kept.push(inner.into());
            rest = following;
        } else {
            kept.push(token.clone());
            rest = following;
        }
    }
    kept.into_iter().collect()
}

/// The tokens of a stream, and those inside each of its brackets at any depth.
pub fn token_runs(stream: &TokenStream) -> Vec<Vec<TokenTree>> {
    let own: Vec<TokenTree> = stream.clone().into_iter().collect();
    let mut runs = Vec::new();
    for token in &own {
        if let TokenTree::Group(group) = token {
            runs.extend(token_runs(&group.stream()));
        }
    }
    runs.push(own);
    runs
}

#[track_caller]
pub fn assert_none(findings: &[String]) {
    assert!(findings.is_empty(), "\n{}\n", findings.join("\n"));
}

#[test]
fn tests_and_comments_are_left_out_and_the_rest_is_kept() {
    let file = SourceFile::parse(
        "a.rs",
        "//! One.
         #[cfg(test)] use b::{c, d};
         /// Two.
         struct Kept;
         #[cfg(test)] #[path = \"e.rs\"] mod e;
         impl Kept { #[cfg(test)] fn f() {} fn g() {} }
         #[cfg(test)] mod tests { fn h() {} }",
    );

    let kept = file.tokens.to_string().replace(' ', "");
    assert_eq!(kept, "structKept;implKept{fng(){}}");
}

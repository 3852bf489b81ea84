//! Which file takes a name from which.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{ItemUse, UseTree};

use crate::source::{SourceFile, after, is_punct};

type Segments = Vec<String>;

/// A path as a file writes it, in a `use` or in its code.
pub struct WrittenPath {
    pub segments: Segments,
    pub span: Span,
    /// The name that a `use` gives to it; `*` for a glob.
    alias: Option<String>,
}

#[derive(Default)]
struct Uses(Vec<WrittenPath>);

impl Uses {
    fn add(&mut self, prefix: &[String], tree: &UseTree) {
        let extended = |name: &syn::Ident| {
            let mut segments = prefix.to_vec();
            if name != "self" || prefix.is_empty() {
                segments.push(name.to_string());
            }
            segments
        };

        match tree {
            UseTree::Path(path) => self.add(&extended(&path.ident), &path.tree),
            UseTree::Group(group) => {
                for item in &group.items {
                    self.add(prefix, item);
                }
            }
            UseTree::Name(name) => {
                let segments = extended(&name.ident);
                self.0.push(WrittenPath {
                    alias: segments.last().cloned(),
                    segments,
                    span: name.ident.span(),
                });
            }
            UseTree::Rename(name) => self.0.push(WrittenPath {
                segments: extended(&name.ident),
                span: name.ident.span(),
                alias: Some(name.rename.to_string()),
            }),
            UseTree::Glob(glob) => self.0.push(WrittenPath {
                segments: prefix.to_vec(),
                span: glob.star_token.span,
                alias: Some("*".into()),
            }),
        }
    }
}

impl Visit<'_> for Uses {
    fn visit_item_use(&mut self, item: &ItemUse) {
        self.add(&[], &item.tree);
        visit::visit_item_use(self, item);
    }
}

/// Takes `a::b::c` off the front of the tokens.
fn take_path(tokens: &mut &[TokenTree]) -> Segments {
    let mut segments = Vec::new();
    while let [TokenTree::Ident(name), rest @ ..] = tokens {
        segments.push(name.to_string());
        match rest {
            [one, other, rest @ ..] if is_punct(one, ':') && is_punct(other, ':') => *tokens = rest,
            _ => {
                *tokens = rest;
                break;
            }
        }
    }
    segments
}

/// The paths outside `use`. They are read from the tokens, so as to see those in macros too.
fn add_inline_paths(stream: TokenStream, paths: &mut Vec<WrittenPath>) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    let mut rest = &tokens[..];

    // `pub(in crate::trace)` imports nothing.
    if matches!(rest, [TokenTree::Ident(word), ..] if word == "in") {
        return;
    }

    while let [first, following @ ..] = rest {
        match first {
            TokenTree::Ident(word) if word == "use" => {
                rest = after(rest, |token| is_punct(token, ';'))
            }
            TokenTree::Ident(_) => {
                let segments = take_path(&mut rest);
                if segments.len() > 1 {
                    paths.push(WrittenPath {
                        segments,
                        span: first.span(),
                        alias: None,
                    });
                }
            }
            TokenTree::Group(group) => {
                add_inline_paths(group.stream(), paths);
                rest = following;
            }
            _ => rest = following,
        }
    }
}

pub fn written_paths(file: &SourceFile) -> Vec<WrittenPath> {
    let mut uses = Uses::default();
    uses.visit_file(&file.syntax);

    let mut paths = uses.0;
    add_inline_paths(file.tokens.clone(), &mut paths);
    paths
}

/// One file's need of another. Each is given by its module's path.
pub struct Import {
    pub from: Segments,
    pub to: Segments,
    pub place: String,
}

/// The paths that each module writes.
struct Modules(BTreeMap<Segments, Vec<WrittenPath>>);

impl Modules {
    fn child(&self, module: &[String], name: &str) -> Option<Segments> {
        let child = [module, &[name.to_owned()]].concat();
        self.0.contains_key(&child).then_some(child)
    }

    /// What a `use` of the module has given this name.
    fn aliased(&self, module: &[String], name: &str) -> Option<&Segments> {
        let path = self.0[module]
            .iter()
            .find(|path| path.alias.as_deref() == Some(name))?;
        // `use name;` only makes a macro visible.
        (path.segments[0] != name).then_some(&path.segments)
    }

    /// The module that defines what a path names, through any re-exports.
    fn resolve(&self, module: &[String], path: &[String]) -> Segments {
        let Some((first, rest)) = path.split_first() else {
            return module.to_vec();
        };

        if first == "crate" {
            self.resolve(&[], rest)
        } else if first == "self" {
            self.resolve(module, rest)
        } else if first == "super" {
            self.resolve(&module[..module.len().saturating_sub(1)], rest)
        } else if let Some(child) = self.child(module, first) {
            self.resolve(&child, rest)
        } else if let Some(target) = self.aliased(module, first) {
            self.resolve(module, &[target, rest].concat())
        } else {
            module.to_vec()
        }
    }
}

pub fn imports(files: &[SourceFile]) -> Vec<Import> {
    let modules = Modules(
        files
            .iter()
            .map(|file| (file.module(), written_paths(file)))
            .collect(),
    );
    let mut imports = Vec::new();

    for file in files {
        let from = file.module();
        let mut seen = BTreeSet::new();
        for path in &modules.0[&from] {
            let to = modules.resolve(&from, &path.segments);
            if to != from && seen.insert(to.clone()) {
                imports.push(Import {
                    from: from.clone(),
                    to,
                    place: file.place(path.span),
                });
            }
        }
    }
    imports
}

//! The rules of `docs/architecture.md` that can be read off the source.
//!
//! Each rule is tried on a small crate that breaks it, and then on the program.

mod imports;

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenTree;
use syn::visit::{self, Visit};
use syn::{Expr, Ident, Item, Local, Pat};

use self::imports::{Import, imports, written_paths};
use crate::source::{SourceFile, assert_none, source_files, token_runs};

/// Each may use those before it.
const LAYERS: [&str; 12] = [
    "quantity",
    "notation",
    "fault",
    "draw",
    "trace",
    "reference",
    "task",
    "mechanics",
    "kinds",
    "render",
    "classroom",
    "service",
];
/// These may use every layer, and no layer uses them.
const DOORS: [&str; 4] = ["lib", "main", "cli", "app"];
/// These may touch the disk, the clock and threads.
const NATIVE_DOORS: [&str; 3] = ["lib", "main", "cli"];

/// A crate of these files, with an empty `lib.rs`.
fn sample(files: &[(&str, &str)]) -> Vec<SourceFile> {
    let all = files.iter().chain(&[("lib.rs", "")]);
    all.map(|(name, text)| SourceFile::parse(name, text))
        .collect()
}

/// The folder or the file in `src/` that holds a module.
fn top_folder(module: &[String]) -> &str {
    module.first().map_or("lib", String::as_str)
}

fn layer(folder: &str) -> Option<usize> {
    if DOORS.contains(&folder) {
        return Some(LAYERS.len());
    }
    LAYERS.iter().position(|layer| *layer == folder)
}

fn breaches_of_layers(files: &[SourceFile]) -> Vec<String> {
    let mut breaches = Vec::new();

    for file in files {
        if layer(top_folder(&file.module())).is_none() {
            breaches.push(format!("src/{} is in no layer", file.name));
        }
    }
    for Import { from, to, place } in imports(files) {
        let user = top_folder(&from);
        let used = top_folder(&to);
        if layer(user).is_some() && layer(used) > layer(user) {
            breaches.push(format!("{place}: {user} uses {used}"));
        }
    }
    breaches
}

#[test]
fn a_folder_uses_only_the_layers_before_it() {
    let faulty = sample(&[
        (
            "draw/mod.rs",
            "use crate::{fault::Fault, trace::{self, Expr}};",
        ),
        ("fault.rs", "fn f() { vec![super::draw::pen()]; }"),
        ("trace/mod.rs", "use crate::draw::Pen; use crate::Error;"),
        ("stray.rs", ""),
    ]);
    assert_eq!(
        breaches_of_layers(&faulty),
        [
            "src/stray.rs is in no layer",
            "src/draw/mod.rs:1: draw uses trace",
            "src/fault.rs:1: fault uses draw",
            "src/trace/mod.rs:1: trace uses lib",
        ]
    );

    assert_none(&breaches_of_layers(&source_files()));
}

/// `kinds/kind.rs` says what a kind is, and is not one itself.
fn kind_of(module: &[String]) -> Option<&str> {
    match module {
        [folder, kind, ..] if folder == "kinds" && kind != "kind" => Some(kind),
        _ => None,
    }
}

fn imports_between_kinds(files: &[SourceFile]) -> Vec<String> {
    let mut breaches = Vec::new();

    for Import { from, to, place } in imports(files) {
        if let Some(user) = kind_of(&from)
            && let Some(used) = kind_of(&to)
            && user != used
        {
            breaches.push(format!("{place}: {user} uses {used}"));
        }
    }
    breaches
}

#[test]
fn no_kind_imports_another() {
    let faulty = sample(&[
        ("kinds/mod.rs", "pub use beam::Support;"),
        ("kinds/beam/mod.rs", "use self::input::Load;"),
        ("kinds/beam/input.rs", "use super::super::hoist::Rope;"),
        ("kinds/hoist.rs", "use super::Support;"),
    ]);
    assert_eq!(
        imports_between_kinds(&faulty),
        [
            "src/kinds/beam/input.rs:1: beam uses hoist",
            "src/kinds/hoist.rs:1: hoist uses beam"
        ]
    );

    assert_none(&imports_between_kinds(&source_files()));
}

/// For each entry of a folder, the other entries that it imports, with one place that does.
/// An inner folder counts as one entry.
type Graph = BTreeMap<String, BTreeMap<String, String>>;

fn graph_of_siblings(files: &[SourceFile]) -> Graph {
    let mut graph = Graph::new();

    for Import { from, to, place } in imports(files) {
        let depth = from
            .iter()
            .zip(&to)
            .take_while(|(one, other)| one == other)
            .count();
        let entry = |module: &[String]| {
            let own = module.get(depth).map_or("mod", String::as_str);
            [&module[..depth], &[own.to_owned()]].concat().join("/")
        };
        graph
            .entry(entry(&from))
            .or_default()
            .entry(entry(&to))
            .or_insert(place);
    }
    graph
}

fn leads_to(graph: &Graph, start: &str, goal: &str) -> bool {
    let mut seen = BTreeSet::new();
    let mut waiting = vec![start];

    while let Some(entry) = waiting.pop() {
        if seen.insert(entry)
            && let Some(imported) = graph.get(entry)
        {
            waiting.extend(imported.keys().map(String::as_str));
        }
    }
    seen.contains(goal)
}

fn imports_in_circles(files: &[SourceFile]) -> Vec<String> {
    let graph = graph_of_siblings(files);
    let mut links = Vec::new();

    for (user, imported) in &graph {
        for (used, place) in imported {
            if leads_to(&graph, used, user) {
                links.push(format!("{place}: {user} uses {used}"));
            }
        }
    }
    links
}

#[test]
fn no_files_of_a_folder_import_each_other_in_a_circle() {
    let faulty = sample(&[
        ("task/mod.rs", "pub use a::A; pub use free::Free;"),
        ("task/a.rs", "use super::b::inner::B; use super::Free;"),
        ("task/b/mod.rs", ""),
        ("task/b/inner.rs", "fn f() { crate::task::c::g() }"),
        ("task/c.rs", "use super::A;"),
        ("task/free.rs", ""),
        ("draw/mod.rs", "struct Pen; fn f() { plot::g() }"),
        ("draw/plot.rs", "use super::Pen;"),
    ]);
    assert_eq!(
        imports_in_circles(&faulty),
        [
            "src/draw/mod.rs:1: draw/mod uses draw/plot",
            "src/draw/plot.rs:1: draw/plot uses draw/mod",
            "src/task/a.rs:1: task/a uses task/b",
            "src/task/b/inner.rs:1: task/b uses task/c",
            "src/task/c.rs:1: task/c uses task/a",
        ]
    );

    assert_none(&imports_in_circles(&source_files()));
}

#[derive(Default)]
struct TypeNames(Vec<Ident>);

impl TypeNames {
    /// The structs and enums that are declared through a macro.
    fn add_declared(&mut self, call: &syn::Macro) {
        for run in token_runs(&call.tokens) {
            for pair in run.windows(2) {
                if let [TokenTree::Ident(keyword), TokenTree::Ident(name)] = pair
                    && (keyword == "struct" || keyword == "enum")
                {
                    self.0.push(name.clone());
                }
            }
        }
    }
}

impl Visit<'_> for TypeNames {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Struct(item) => self.0.push(item.ident.clone()),
            Item::Enum(item) => self.0.push(item.ident.clone()),
            Item::Trait(item) => self.0.push(item.ident.clone()),
            Item::Type(item) => self.0.push(item.ident.clone()),
            Item::Macro(item) if !item.mac.path.is_ident("macro_rules") => {
                self.add_declared(&item.mac)
            }
            _ => {}
        }
        visit::visit_item(self, item);
    }
}

fn repeated_type_names(files: &[SourceFile]) -> Vec<String> {
    let mut places: BTreeMap<String, Vec<String>> = BTreeMap::new();

    for file in files {
        let mut names = TypeNames::default();
        names.visit_file(&file.syntax);
        for name in names.0 {
            places
                .entry(name.to_string())
                .or_default()
                .push(file.place(name.span()));
        }
    }

    places.retain(|_, places| places.len() > 1);
    places
        .iter()
        .map(|(name, places)| format!("{name}: {}", places.join(", ")))
        .collect()
}

#[test]
fn no_type_name_is_defined_twice() {
    let faulty = sample(&[
        (
            "a.rs",
            "struct Sheet; type Load = f64; impl Add for A { type Output = A; }",
        ),
        (
            "b.rs",
            "fn f() { enum Sheet {} } impl Add for B { type Output = B; }",
        ),
        (
            "c.rs",
            "input! { pub struct Load in \"load\" {} } #[cfg(test)] struct Sheet;",
        ),
    ]);
    assert_eq!(
        repeated_type_names(&faulty),
        [
            "Load: src/a.rs:1, src/c.rs:1",
            "Sheet: src/a.rs:1, src/b.rs:1"
        ]
    );

    assert_none(&repeated_type_names(&source_files()));
}

/// Whether a `let` takes apart a tuple or an array that it has just put together.
fn packs_bindings(pattern: &Pat, value: &Expr) -> bool {
    match (pattern, value) {
        (Pat::Type(typed), _) => packs_bindings(&typed.pat, value),
        (Pat::Tuple(_), Expr::Tuple(_)) | (Pat::Slice(_), Expr::Array(_)) => true,
        (Pat::Slice(_), Expr::MethodCall(call)) => {
            call.method == "map" && matches!(*call.receiver, Expr::Array(_))
        }
        _ => false,
    }
}

struct PackedLets<'a> {
    file: &'a SourceFile,
    places: Vec<String>,
}

impl Visit<'_> for PackedLets<'_> {
    fn visit_local(&mut self, local: &Local) {
        // With an `else` it is one test of several values.
        if let Some(init) = &local.init
            && init.diverge.is_none()
            && packs_bindings(&local.pat, &init.expr)
        {
            self.places.push(self.file.place(local.let_token.span));
        }
        visit::visit_local(self, local);
    }
}

fn packed_lets(files: &[SourceFile]) -> Vec<String> {
    let mut places = Vec::new();
    for file in files {
        let mut search = PackedLets {
            file,
            places: Vec::new(),
        };
        search.visit_file(&file.syntax);
        places.extend(search.places);
    }
    places
}

#[test]
fn no_let_packs_several_bindings() {
    let faulty = sample(&[(
        "a.rs",
        "fn f() {
            let (a, b) = (x, y);
            let (a, b): (f64, f64) = (x, y);
            let g = || { let [a, b] = [x, y].map(h); };
            let (sin, cos) = x.sin_cos();
            let (Some(a), Some(b)) = (x, y) else { return };
        }",
    )]);
    assert_eq!(
        packed_lets(&faulty),
        ["src/a.rs:2", "src/a.rs:3", "src/a.rs:4"]
    );

    assert_none(&packed_lets(&source_files()));
}

/// What a browser does not have, if a path names it.
fn native_facility(path: &[String]) -> Option<&str> {
    match path {
        [root, module, ..] if root == "std" && (module == "fs" || module == "thread") => {
            Some(module)
        }
        _ => path
            .iter()
            .map(String::as_str)
            .find(|name| ["Instant", "SystemTime"].contains(name)),
    }
}

fn uses_of_native_facilities(files: &[SourceFile]) -> Vec<String> {
    let mut uses = Vec::new();

    for file in files {
        if NATIVE_DOORS.contains(&top_folder(&file.module())) {
            continue;
        }
        for path in written_paths(file) {
            if let Some(facility) = native_facility(&path.segments) {
                uses.push(format!("{}: {facility}", file.place(path.span)));
            }
        }
    }
    uses
}

#[test]
fn only_the_doors_touch_the_disk_the_clock_or_threads() {
    let faulty = sample(&[
        ("task/a.rs", "use std::{fmt, fs::{self}};"),
        ("task/b.rs", "fn f() { vec![std::thread::spawn(g)]; }"),
        ("task/c.rs", "use std::time::Instant as Clock;"),
        ("task/d.rs", "fn f(time: std::time::SystemTime) {}"),
        ("task/e.rs", "#[cfg(test)] mod tests { use std::fs; }"),
        ("cli/mod.rs", "use std::fs;"),
    ]);
    assert_eq!(
        uses_of_native_facilities(&faulty),
        [
            "src/task/a.rs:1: fs",
            "src/task/b.rs:1: thread",
            "src/task/c.rs:1: Instant",
            "src/task/d.rs:1: SystemTime"
        ]
    );

    assert_none(&uses_of_native_facilities(&source_files()));
}

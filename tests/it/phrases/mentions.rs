//! Finds the strings of the source, with what the code around each does with it.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{LineColumn, TokenTree};
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Block, Expr, FnArg, Lit, LitStr, Signature, Stmt, Token};

use crate::source::{SourceFile, token_runs};

type Names = BTreeSet<String>;

/// Where a string stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// Where only a phrase's key can.
    Phrase,
    /// As the key in a call that records a result.
    Result,
    /// In a variable, a table or a macro: it may be anything.
    Unknown,
}

pub struct Mention {
    pub text: String,
    pub place: String,
    pub role: Role,
    /// The placeholders that can get a value if it is a phrase's key.
    pub supplied: Names,
}

/// A call of a function or of a method.
struct Call<'a> {
    name: String,
    receiver: Option<&'a Expr>,
    arguments: Vec<&'a Expr>,
}

impl Call<'_> {
    fn of(expr: &Expr) -> Option<Call<'_>> {
        match expr {
            Expr::MethodCall(call) => Some(Call {
                name: call.method.to_string(),
                receiver: Some(&call.receiver),
                arguments: call.args.iter().collect(),
            }),
            Expr::Call(call) => {
                let Expr::Path(function) = &*call.func else {
                    return None;
                };
                Some(Call {
                    name: function.path.segments.last()?.ident.to_string(),
                    receiver: None,
                    arguments: call.args.iter().collect(),
                })
            }
            _ => None,
        }
    }

    /// The strings that its first argument can be.
    fn first_strings(&self) -> Vec<&LitStr> {
        self.arguments
            .first()
            .map_or(Vec::new(), |argument| strings(argument))
    }

    fn makes_phrase(&self) -> bool {
        self.name == "phrase" || self.name == "fault"
    }

    fn records_result(&self) -> bool {
        self.name.contains("result") || self.name.contains("answer")
    }
}

/// The expressions that give an `if`, a `match` or a block its value.
fn branches(expr: &Expr) -> Vec<&Expr> {
    fn of_block(block: &Block) -> Vec<&Expr> {
        match block.stmts.last() {
            Some(Stmt::Expr(last, None)) => branches(last),
            _ => Vec::new(),
        }
    }

    match expr {
        Expr::Block(inner) => of_block(&inner.block),
        Expr::Match(choice) => choice
            .arms
            .iter()
            .flat_map(|arm| branches(&arm.body))
            .collect(),
        Expr::If(choice) => {
            let mut all = of_block(&choice.then_branch);
            if let Some((_, otherwise)) = &choice.else_branch {
                all.extend(branches(otherwise));
            }
            all
        }
        _ => vec![expr],
    }
}

/// The string literals that an expression can come to.
fn strings(expr: &Expr) -> Vec<&LitStr> {
    let mut strings = Vec::new();
    for branch in branches(expr) {
        if let Expr::Lit(literal) = branch
            && let Lit::Str(text) = &literal.lit
        {
            strings.push(text);
        }
    }
    strings
}

/// `phrase(key).with(name, …).with(name, …)`, or a part of it.
#[derive(Default)]
struct Chain {
    /// None if the phrase, or its key, comes from elsewhere.
    keys: Vec<LitStr>,
    names: Names,
    /// Whether a name is no literal, as in a loop over a table.
    has_computed_name: bool,
    /// The method that starts it and may fill some placeholders itself, as in `field.fault(key)`.
    method: Option<String>,
}

impl Chain {
    fn ending_in(expr: &Expr) -> Chain {
        let mut chain = Chain::default();
        let mut link = Call::of(expr);

        while let Some(call) = link {
            if call.makes_phrase() {
                chain.keys = call.first_strings().into_iter().cloned().collect();
                chain.method = call.receiver.map(|_| call.name);
                break;
            }
            match call.name.as_str() {
                "with" if call.first_strings().is_empty() => chain.has_computed_name = true,
                "with" => chain
                    .names
                    .extend(call.first_strings().into_iter().map(LitStr::value)),
                "at" | "into" => {}
                _ => break,
            }
            link = call.receiver.and_then(Call::of);
        }
        chain
    }
}

/// Calls a function on every expression, outer ones first, also in macros such as `vec!`.
struct EachExpr<F>(F);

impl<F: FnMut(&Expr)> Visit<'_> for EachExpr<F> {
    fn visit_expr(&mut self, expr: &Expr) {
        self.0(expr);
        visit::visit_expr(self, expr);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let arguments = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated);
        for argument in arguments.iter().flatten() {
            self.visit_expr(argument);
        }
    }
}

/// The placeholders that a function fills in phrases which it does not name itself.
fn late_names(body: &Block) -> Names {
    let mut names = Names::new();
    let mut all_strings = Names::new();
    let mut has_computed_name = false;

    let mut gather = EachExpr(|expr: &Expr| {
        let chain = Chain::ending_in(expr);
        if chain.keys.is_empty() {
            names.extend(chain.names);
        }
        all_strings.extend(strings(expr).into_iter().map(LitStr::value));
        has_computed_name |= chain.has_computed_name;
    });
    gather.visit_block(body);

    if has_computed_name {
        all_strings
    } else {
        names
    }
}

struct Function {
    /// For each parameter, whether it is a phrase.
    takes_phrase: Vec<bool>,
    late_names: Names,
}

/// Notes whether a type names `Phrase`.
struct NamesPhrase(bool);

impl Visit<'_> for NamesPhrase {
    fn visit_ident(&mut self, ident: &syn::Ident) {
        self.0 |= ident == "Phrase";
    }
}

/// Functions by their names, since the type of a receiver cannot be seen.
#[derive(Default)]
struct Functions(BTreeMap<String, Vec<Function>>);

impl Functions {
    fn of<'a>(files: impl IntoIterator<Item = &'a SourceFile>) -> Functions {
        let mut functions = Functions::default();
        for file in files {
            functions.visit_file(&file.syntax);
        }
        functions
    }

    fn add(&mut self, signature: &Signature, body: &Block) {
        let mut takes_phrase = Vec::new();
        for parameter in &signature.inputs {
            if let FnArg::Typed(parameter) = parameter {
                let mut search = NamesPhrase(false);
                search.visit_type(&parameter.ty);
                takes_phrase.push(search.0);
            }
        }

        let namesakes = self.0.entry(signature.ident.to_string()).or_default();
        namesakes.push(Function {
            takes_phrase,
            late_names: late_names(body),
        });
    }

    fn late_names(&self) -> Names {
        self.0
            .keys()
            .flat_map(|name| self.late_names_of(name))
            .collect()
    }

    fn late_names_of(&self, name: &str) -> Names {
        let namesakes = self.0.get(name).into_iter().flatten();
        namesakes
            .flat_map(|function| function.late_names.clone())
            .collect()
    }

    /// What the callee adds to an argument, if that is certain to be a phrase.
    fn names_added(&self, call: &Call, position: usize) -> Option<Names> {
        let takes_phrase = |function: &Function| function.takes_phrase.get(position) == Some(&true);
        let is_certain = self.0.get(&call.name)?.iter().all(takes_phrase);
        is_certain.then(|| self.late_names_of(&call.name))
    }
}

impl Visit<'_> for Functions {
    fn visit_item_fn(&mut self, function: &syn::ItemFn) {
        self.add(&function.sig, &function.block);
    }

    fn visit_impl_item_fn(&mut self, function: &syn::ImplItemFn) {
        self.add(&function.sig, &function.block);
    }
}

/// What is known of a string from the expression that it is in.
struct Context {
    role: Role,
    supplied: Names,
}

/// The contexts of a file's strings, by where each starts.
struct Contexts<'a> {
    functions: &'a Functions,
    late_in_file: Names,
    known: BTreeMap<LineColumn, Context>,
}

impl Contexts<'_> {
    /// The outermost expression knows most, and comes first.
    fn note(&mut self, text: &LitStr, role: Role, supplied: Names) {
        self.known
            .entry(text.span().start())
            .or_insert(Context { role, supplied });
    }

    fn note_chain(&mut self, expr: &Expr, added_later: &Names) {
        let chain = Chain::ending_in(expr);
        let mut supplied = &chain.names | added_later;
        if let Some(method) = &chain.method {
            supplied.extend(self.functions.late_names_of(method));
        }

        for key in &chain.keys {
            self.note(key, Role::Phrase, supplied.clone());
        }
    }

    fn note_expr(&mut self, expr: &Expr) {
        // A phrase that is kept or returned may be finished anywhere in its file.
        self.note_chain(expr, &self.late_in_file.clone());

        let Some(call) = Call::of(expr) else {
            return;
        };
        for (position, argument) in call.arguments.iter().enumerate() {
            let Some(added) = self.functions.names_added(&call, position) else {
                continue;
            };
            for key in strings(argument) {
                self.note(key, Role::Phrase, added.clone());
            }
            for branch in branches(argument) {
                self.note_chain(branch, &added);
            }
        }

        if call.records_result() {
            for key in call.first_strings() {
                self.note(key, Role::Result, Names::new());
            }
        }
    }
}

fn string_literals(file: &SourceFile) -> Vec<LitStr> {
    let mut literals = Vec::new();
    for token in token_runs(&file.tokens).into_iter().flatten() {
        if let TokenTree::Literal(literal) = token
            && let Lit::Str(text) = Lit::new(literal)
        {
            literals.push(text);
        }
    }
    literals
}

/// Every string literal of the files.
pub fn mentions(files: &[SourceFile]) -> Vec<Mention> {
    let functions = Functions::of(files);
    let late_anywhere = functions.late_names();
    let mut mentions = Vec::new();

    for file in files {
        let mut contexts = Contexts {
            functions: &functions,
            late_in_file: Functions::of([file]).late_names(),
            known: BTreeMap::new(),
        };
        EachExpr(|expr: &Expr| contexts.note_expr(expr)).visit_file(&file.syntax);

        for literal in string_literals(file) {
            let context = contexts.known.remove(&literal.span().start());
            let context = context.unwrap_or_else(|| Context {
                role: Role::Unknown,
                supplied: late_anywhere.clone(),
            });
            mentions.push(Mention {
                text: literal.value(),
                place: file.place(literal.span()),
                role: context.role,
                supplied: context.supplied,
            });
        }
    }
    mentions
}

//! Edits with the very text that they must give.

use serde_json::{Value, json};

use crate::fault::fault;
use crate::task::yaml::edit::{Edit, PathStep, edited};
use crate::task::yaml::parse;

/// Steps are parted by slashes, and `#2` is an index.
fn path(steps: &str) -> Vec<PathStep> {
    let step = |name: &str| match name.strip_prefix('#') {
        Some(index) => PathStep::Index(index.parse().unwrap()),
        None => PathStep::Key(name.to_owned()),
    };
    steps.split_terminator('/').map(step).collect()
}

fn set(at: &str, value: impl Into<Value>) -> Edit {
    Edit::Set {
        path: path(at),
        value: value.into(),
    }
}

fn remove(at: &str) -> Edit {
    Edit::Remove { path: path(at) }
}

fn rename(at: &str, to: &str) -> Edit {
    Edit::Rename {
        path: path(at),
        to: to.to_owned(),
    }
}

/// Also with the line ends of Windows.
#[track_caller]
fn check(before: &str, edit: Edit, after: &str) {
    assert_eq!(edited(before, &edit).unwrap(), after);
    if before.contains('\n') {
        let windows = edited(&before.replace('\n', "\r\n"), &edit);
        assert_eq!(windows.unwrap(), after.replace('\n', "\r\n"));
    }
}

#[test]
fn an_edit_comes_as_json() {
    let sent = json!({"do": "set", "path": ["loads", 0, "0"], "value": 2.5});
    let edit: Edit = serde_json::from_value(sent).unwrap();
    check("loads: [{0: a}]\n", edit, "loads: [{0: 2.5}]\n");

    let root = parse("a: [1.0, ~, {b: true}]").unwrap();
    assert_eq!(root.to_json(), json!({"a": ["1.0", null, {"b": "true"}]}));
    assert_eq!(root.at(&path("a/#2/b")).unwrap().text(), Some("true"));
    assert!(root.at(&path("a/#3")).is_none());
}

#[test]
fn a_comment_keeps_its_column_where_there_is_room() {
    let text = "a: 1 m     # x\nb: {c: 'd # e', f: 2}  # y\n";
    let first = |value: &str| format!("a:{value}# x\nb: {{c: 'd # e', f: 2}}  # y\n");
    check(text, set("a", "12 м"), &first(" 12 м    "));
    check(text, set("a", "a + b + c + d"), &first(" a + b + c + d "));
    check(text, set("a", Value::Null), &first("         "));
    check(text, set("b/c", "d # e"), text);
    check(
        text,
        rename("b/c", "cc"),
        "a: 1 m     # x\nb: {cc: 'd # e', f: 2} # y\n",
    );
    check("a:     # x\n", set("a", "1"), "a: 1   # x\n");
}

#[test]
fn a_comment_stays_after_a_key_whose_value_is_replaced() {
    let block = "a:     # x\n  - {b: 1}\nc: 2\n";
    let line = "a: 1   # x\nc: 2\n";
    check(block, set("a", "1"), line);
    check(line, set("a/#0/b", "1"), block);
    check(block, remove("a/#0"), "a: []  # x\nc: 2\n");
    check("a: []  # x\nc: 2\n", set("a/#0", json!({"b": "1"})), block);
    check("a: |   # x\n  one\n  two\nc: 2\n", set("a", "1"), line);
    check("a: |\n  one", set("a", "1"), "a: 1");
}

#[test]
fn a_scalar_is_quoted_only_where_it_must_be() {
    let in_block = |text: &str| edited("a: x", &set("a", text)).unwrap();
    let in_flow = |text: &str| edited("{a: x}", &set("a", text)).unwrap();

    for plain in ["2*a", "-5 kN", "l'", "σ ≤ 160", "true", "1.0", "a#b"] {
        assert_eq!(in_block(plain), format!("a: {plain}"));
        assert_eq!(in_flow(plain), format!("{{a: {plain}}}"));
    }
    for special in [
        "a: b",
        "a #b",
        "*",
        "[σ]",
        " a",
        "a ",
        "null",
        "~",
        "",
        "a:\u{a0}b",
    ] {
        assert_eq!(in_block(special), format!("a: \"{special}\""));
        assert_eq!(in_flow(special), format!("{{a: \"{special}\"}}"));
    }
    assert_eq!(in_block("1,5 кН"), "a: 1,5 кН");
    assert_eq!(in_flow("1,5 кН"), "{a: \"1,5 кН\"}");
    assert_eq!(in_block("\"a\"\n\\\u{2028}"), r#"a: "\"a\"\n\\\u2028""#);
}

#[test]
fn new_content_is_written_as_in_the_examples() {
    check("", set("kind", "beam"), "kind: beam\n");
    check("# x\n", set("given/q", "3"), "# x\ngiven:\n  q: 3\n");
    check(
        "\u{feff}a: 1",
        set("b", json!(["0", "l"])),
        "\u{feff}a: 1\nb: [0, l]",
    );
    check(
        "a: 1 # x\n\n# end\n",
        set(
            "variants/schemes/0",
            json!({"section": {"d": "1"}, "loads": [{"at": "a"}]}),
        ),
        "a: 1 # x\nvariants:\n  schemes:\n    0:\n      section: {d: 1}\n      loads:\n        \
         - {at: a}\n\n# end\n",
    );
}

#[test]
fn new_content_follows_its_neighbours() {
    let item = || json!({"b": "2", "c": null});
    check(
        "a: [{b: 1}]\n",
        set("a/#7", item()),
        "a: [{b: 1}, {b: 2, c: null}]\n",
    );
    check(
        "a:\n- b: 1\n",
        set("a/#1", item()),
        "a:\n- b: 1\n- b: 2\n  c:\n",
    );
    check(
        "a:\n    b: 1\n",
        set("c/d", "2"),
        "a:\n    b: 1\nc:\n    d: 2\n",
    );
    check(
        "a: [\n  1  # x\n]\n",
        set("a/#1", "2"),
        "a: [\n  1, # x\n  2\n]\n",
    );
    check("a: [\n  1,\n]\n", set("a/#1", "2"), "a: [\n  1,\n  2,\n]\n");
    check(
        "a: {b, c: }\n",
        set("a", json!({"b": "1", "c": "2"})),
        "a: {b: 1, c: 2}\n",
    );
}

#[test]
fn a_removed_entry_takes_only_its_own_comment() {
    let text = "# x\na: 1 # y\n\n# z\nb: [1, 2, 3] # w\n";
    check(text, remove("a"), "# x\n\n# z\nb: [1, 2, 3] # w\n");
    check(
        text,
        remove("b/#0"),
        "# x\na: 1 # y\n\n# z\nb: [2, 3]    # w\n",
    );
    check(
        text,
        remove("b/#2"),
        "# x\na: 1 # y\n\n# z\nb: [1, 2]    # w\n",
    );
    check(text, remove("c/#2/d"), text);
    check("a: 1\nb: 2", remove("b"), "a: 1");
    check("a: 1 # x\n", remove("a"), "{}\n");
    check("- a: 1 # x\n  b: 2 # y\n", remove("#0/a"), "- b: 2 # y\n");
    check("[\n  1, # x\n  2  # y\n]", remove("#1"), "[\n  1  # x\n]");
}

#[test]
fn a_repeated_key_is_removed_or_renamed_everywhere() {
    check("a: 1\nb: 2\na: 3\n", remove("a"), "b: 2\n");
    check("a: 1\nb: 2\na: 3\n", rename("a", "c"), "c: 1\nb: 2\nc: 3\n");
}

#[test]
fn a_collection_that_is_set_whole_keeps_what_has_not_changed() {
    let text = "a:\n  - 1   # x\n  - '2' # y\n";
    check(text, set("a", json!(["2"])), "a:\n  - '2' # y\n");
    check(
        text,
        set("a", json!(["3", "2"])),
        "a:\n  - 3   # x\n  - '2' # y\n",
    );
    check(
        "- {force: F, at: a} # x\n",
        set("#0", json!({"couple": "M", "at": "a"})),
        "- {couple: M, at: a} # x\n",
    );
}

#[test]
fn an_alias_does_not_carry_an_edit_elsewhere() {
    let text = "a: &x [1, 2] # x\nb: *x        # y\n";
    check(
        text,
        set("b/#0", "3"),
        "a: &x [1, 2] # x\nb: [3, 2]    # y\n",
    );
    check(
        text,
        set("a/#0", "3"),
        "a: &x [3, 2] # x\nb: [1, 2]    # y\n",
    );
    check(text, remove("a"), "b: [1, 2]    # y\n");
    check(
        text,
        rename("a", "c"),
        "c: &x [1, 2] # x\nb: *x        # y\n",
    );
}

#[test]
fn nor_does_a_merge() {
    let lender = "a: &x {p: 1, q: 2}\n";
    let text = format!("{lender}b:\n  <<: *x\n  q: 3 # y\n");
    check(&text, set("b/p", "4"), &format!("{text}  p: 4\n"));
    check(&text, remove("b/p"), &format!("{lender}b:\n  q: 3 # y\n"));
    check(&text, remove("b/q"), &format!("{lender}b:\n  p: 1\n"));
    check(
        &text,
        rename("b/p", "r"),
        &format!("{lender}b:\n  q: 3 # y\n  r: 1\n"),
    );
    check(
        &text,
        set("a/p", "4"),
        "a: &x {p: 4, q: 2}\nb:\n  q: 3 # y\n  p: 1\n",
    );
}

#[test]
fn a_splice_that_would_read_wrongly_gives_way_to_a_rewrite() {
    check("a: 1 # x\nb: |\n  c", set("d", "2"), "a: 1 # x\nb: c\nd: 2");
    check(
        "a: [b,5] # x\nc: '1'\n",
        set("a/#0", "1"),
        "a: [1, 5] # x\nc: '1'\n",
    );
    check(
        "a: [b: 1, 'c']\n",
        set("a/#0/d", "2"),
        "a: [{b: 1, d: 2}, 'c']\n",
    );
}

#[test]
fn what_cannot_be_done_is_a_fault() {
    let refusal = |edit: Edit| edited("a: [1]\nb: 2\n", &edit).unwrap_err();
    let no_place = |path: &str| fault("error.edit-place").with("path", path);

    assert_eq!(
        refusal(rename("a", "b")),
        fault("error.key-taken").with("key", "b")
    );
    assert_eq!(refusal(rename("c", "d")), no_place("c"));
    assert_eq!(refusal(set("a/b", "1")), no_place("a.b"));
    assert_eq!(
        refusal(set("<<", "1")),
        fault("error.edit-unwritable").with("path", "<<")
    );
    assert!(edited("a: [!!str, b]", &set("c", "1")).is_err());
    check("a: [b!, c] # !,\n", remove("a/#1"), "a: [b!]    # !,\n");
    assert_eq!(edited("a: [", &remove("a")).err(), parse("a: [").err());
}

//! The server, as an editor sees it.

use myjs_server::{ExitStatus, Server};
use rstest::rstest;
use serde_json::{Value, json};

const URI: &str = "file:///work%20folder/prog.myjs";

struct Editor(Server);

impl Editor {
    fn start(params: Value) -> Self {
        let mut editor = Editor(Server::new(Default::default(), Default::default()));
        editor.ask("initialize", params);
        editor
    }

    fn send(&mut self, message: impl ToString) -> Vec<Value> {
        self.0.handle(&message.to_string()).iter().map(|reply| serde_json::from_str(reply).unwrap()).collect()
    }

    fn ask(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "id": 1, "method": method, "params": params })).remove(0)
    }

    fn about_file(&mut self, method: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({ "uri": URI });
        let response = self.ask(&format!("textDocument/{method}"), params);
        response.get("result").unwrap_or_else(|| panic!("{response}")).clone()
    }

    /// Returns the diagnostics.
    fn tell(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "method": method, "params": params })).last().unwrap()["params"]["diagnostics"]
            .clone()
    }

    fn open(&mut self, language: &str, text: &str) -> Value {
        self.tell(
            "textDocument/didOpen",
            json!({ "textDocument": { "uri": URI, "languageId": language, "version": 1, "text": text } }),
        )
    }
}

fn at(line: u32, character: u32) -> Value {
    json!({ "line": line, "character": character })
}

fn range(start: Value, end: Value) -> Value {
    json!({ "start": start, "end": end })
}

#[rstest]
fn positions_are_in_the_agreed_encoding(
    #[values((json!([]), 18), (json!(["utf-8", "utf-16"]), 20), (json!(["utf-7", "utf-32"]), 17))] agreed: (
        Value,
        u32,
    ),
    #[values("\n", "\r\n", "\r")] line_end: &str,
) {
    let (encodings, column) = agreed;
    let mut editor =
        Editor::start(json!({ "capabilities": { "general": { "positionEncodings": encodings } } }));
    let found = editor.open("myjs", &format!("let boolean b;{line_end}write \"😀\"; write b;"));
    assert_eq!(found[0]["range"], range(at(1, column), at(1, column + 1)));
    assert_eq!(
        editor.about_file("definition", json!({ "position": at(1, column) }))["range"]["start"],
        at(0, 12)
    );
    assert_eq!(editor.about_file("hover", json!({ "position": at(2, 0) })), Value::Null);
}

#[test]
fn a_fix_is_a_code_action_and_a_change_clears_the_error() {
    let mut editor = Editor::start(json!({}));
    let found = editor.open("myjs", "write 1\nwrite 2;\n");
    assert_eq!(found[0]["code"], "E0205");
    let actions = editor
        .about_file("codeAction", json!({ "range": found[0]["range"], "context": { "diagnostics": [] } }));
    let edit = &actions[0]["edit"]["changes"][URI][0];
    let change = json!({ "range": edit["range"], "text": edit["newText"] });
    let params = json!({ "textDocument": { "uri": URI, "version": 2 }, "contentChanges": [change] });
    assert_eq!(editor.tell("textDocument/didChange", params), json!([]));
}

#[test]
fn formatting_keeps_line_ends_and_leaves_a_syntax_error_alone() {
    let (mut editor, params) =
        (Editor::start(json!({})), json!({ "options": { "tabSize": 2, "insertSpaces": true } }));
    editor.open("myjs", "write  1;\r\nwrite 2;");
    let edit = json!({ "range": range(at(0, 0), at(1, 8)), "newText": "write 1;\r\nwrite 2;\r\n" });
    assert_eq!(editor.about_file("formatting", params.clone()), json!([edit]));
    editor.open("myjs", "write  1");
    assert_eq!(editor.about_file("formatting", params), Value::Null);
}

#[test]
fn settings_pin_the_edition_and_turn_hints_on() {
    let (mut editor, params) = (Editor::start(json!({})), json!({ "range": range(at(0, 0), at(9, 0)) }));
    assert_eq!(editor.open("myjs", "let float x; let int n; write n;"), json!([]));
    assert_eq!(editor.about_file("inlayHint", params.clone()), Value::Null);
    let mut configure = |settings| {
        editor.tell("workspace/didChangeConfiguration", json!({ "settings": { "myjs": settings } }))
    };
    assert_ne!(configure(json!({ "dialect": 2024 })), json!([]));
    assert_eq!(configure(json!({ "dialect": "auto", "inlayHints": true })), json!([]));
    assert_eq!(
        editor.about_file("inlayHint", params)[1],
        json!({ "position": at(0, 22), "label": "@2", "paddingLeft": true })
    );
}

#[test]
fn a_comment_of_two_lines_is_two_semantic_tokens() {
    let mut editor = Editor::start(json!({}));
    editor.open("myjs", "/* a\r\nb */ write 1;");
    let expected = json!([0, 0, 4, 7, 0, 1, 0, 4, 7, 0, 0, 5, 5, 0, 0, 0, 6, 1, 5, 0]);
    assert_eq!(editor.about_file("semanticTokens/full", json!({}))["data"], expected);
}

#[test]
fn symbols_nest_only_for_an_editor_that_can_show_that() {
    let nesting = json!({ "capabilities": { "textDocument": { "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } } } });
    for (params, path) in [(nesting, "/0/children/0/name"), (json!({}), "/1/name")] {
        let mut editor = Editor::start(params);
        editor.open("myjs", "function void f(int p) {}");
        assert_eq!(editor.about_file("documentSymbol", json!({})).pointer(path).unwrap(), "p");
    }
}

#[test]
fn a_grammar_has_conflicts_and_sets() {
    let mut editor = Editor::start(json!({}));
    assert_eq!(editor.open("myjs-grammar", "E -> E + id | id\n"), json!([]));
    assert!(
        editor.open("myjs-grammar", "E -> E + E | id\n")[0]["message"].as_str().unwrap().contains("LALR(1)")
    );
    assert!(
        editor.open("myjs-grammar", "S -> A a\nA -> a | lambda\n")[0]["message"]
            .as_str()
            .unwrap()
            .contains("LL(1)")
    );
    let hover = editor.about_file("hover", json!({ "position": at(0, 5) }));
    assert_eq!(hover["contents"]["value"], "FIRST(A) = { a λ }\nFOLLOW(A) = { a }");
}

#[rstest]
#[case("{", -32700)]
#[case("[]", -32600)]
#[case(r#"{"id":1,"method":7}"#, -32600)]
#[case(r#"{"id":1,"method":"initialize"}"#, -32600)]
#[case(r#"{"id":1,"method":"nothing"}"#, -32601)]
#[case(r#"{"id":1,"method":"textDocument/hover","params":{"position":-1}}"#, -32602)]
fn a_bad_request_gets_an_error_and_the_server_goes_on(#[case] request: &str, #[case] code: i32) {
    let mut editor = Editor::start(json!({}));
    assert_eq!(editor.send(request)[0]["error"]["code"], code);
    assert_eq!(editor.open("myjs", "write 1;"), json!([]));
}

#[test]
fn only_an_exit_after_a_shutdown_is_orderly() {
    for (shuts_down, status) in [(true, ExitStatus::Orderly), (false, ExitStatus::Abrupt)] {
        let mut editor = Editor::start(json!({}));
        if shuts_down {
            editor.ask("shutdown", Value::Null);
        }
        editor.send(json!({ "method": "exit" }));
        assert_eq!(editor.0.exit_status(), Some(status));
    }
}

#[test]
fn every_request_is_answered_in_half_typed_code() {
    const PIECES: [&str; 12] =
        ["(", ")", "{", "}", "\"", "/*", "ñ😀", " let ", " function ", "\r", ";", " x "];
    let (mut random, mut editor) = (
        fastrand::Rng::with_seed(16),
        Editor::start(json!({ "initializationOptions": { "inlayHints": true } })),
    );
    for round in 0..300 {
        let mut text = include_str!("../../tests/every_construct.js").to_owned();
        for _ in 0..random.usize(1..4) {
            let start = text.floor_char_boundary(random.usize(..=text.len()));
            let end = text.floor_char_boundary(start + random.choice([0, 1, 5, 500]).unwrap());
            text.replace_range(start..end, random.choice(PIECES).unwrap());
        }
        editor.open(["myjs", "myjs", "myjs", "tiny", "myjs-assembly", "myjs-grammar"][round % 6], &text);
        for _ in 0..5 {
            let position = at(random.u32(..32), random.u32(..40));
            let context = json!({ "includeDeclaration": true, "diagnostics": [] });
            let params = json!({ "position": position, "range": range(at(0, 0), position.clone()) });
            for method in [
                "hover",
                "definition",
                "completion",
                "signatureHelp",
                "documentSymbol",
                "inlayHint",
                "semanticTokens/full",
            ] {
                editor.about_file(method, params.clone());
            }
            editor.about_file("codeAction", json!({ "range": params["range"], "context": context }));
            let references =
                editor.about_file("references", json!({ "position": position, "context": context }));
            let renamed = editor.ask(
                "textDocument/rename",
                json!({ "textDocument": { "uri": URI }, "position": position, "newName": "fresh" }),
            );
            if let Some(edits) = renamed["result"]["changes"][URI].as_array() {
                assert_eq!(edits.len(), references.as_array().unwrap().len(), "{text}");
            }
        }
    }
}

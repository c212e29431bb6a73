//! The page of `--emit html`, in headless Chromium: `cargo test --test browser -- --ignored`.
//!
//! The browser is `chromium`, or whatever `CHROMIUM` names. A script is added to the page; it acts as a user would, and
//! leaves its findings in the title.
#![cfg(unix)]

use std::os::unix::fs::MetadataExt;
use std::process::Command;
use std::{env, fs};

use myjs_tests::{myjsc, run};

const HELPERS: &str = r#"
const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map((found) => found.textContent.trim().replace(/\s+/g, " "));
const saying = (selector, text) => all(selector).findLast((found) => found.textContent.includes(text));
const act = (target, type) => target.dispatchEvent(new MouseEvent(type, { bubbles: true }));
"#;

/// What the JavaScript function body `script` returns, as JSON.
fn findings(source: &str, script: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let page = run(myjsc().args(["--emit", "html", "-"]), source).output;
    let probe = format!(
        "<script>{HELPERS} try {{ document.title = JSON.stringify((() => {{ {script} }})()); }} catch (error) {{ document.title = error; }}</script>"
    );
    fs::write(folder.path().join("page.html"), page + &probe).unwrap();

    let mut browser = Command::new(env::var("CHROMIUM").unwrap_or("chromium".to_owned()));
    browser.args([
        "--headless",
        "--disable-gpu",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
    ]);
    browser.args(["--disable-sync", "--disable-quic", "--window-size=1600,900", "--dump-dom"]);
    // Chromium will not start as root with its sandbox on.
    if folder.path().metadata().unwrap().uid() == 0 {
        browser.arg("--no-sandbox");
    }
    browser
        .arg(format!("--user-data-dir={}", folder.path().join("profile").display()))
        .arg(folder.path().join("page.html"));
    let ending = run(&mut browser, "");
    let title = ending.output.split_once("<title>").and_then(|(_, rest)| rest.split_once("</title>"));
    title.unwrap_or_else(|| panic!("{ending:?}")).0.replace("&lt;", "<").replace("&gt;", ">")
}

#[test]
#[ignore = "needs a browser"]
fn pointing_at_a_name_lights_up_every_panel() {
    let script = r##"act(saying("#source .name", "total"), "click");
        return [texts("#tokens .lit"), texts("#symbols .same-symbol"), texts("#assembly .lit.same-symbol"), texts("#tree .lit.terminal")];"##;
    assert_eq!(
        findings("let float f;\nlet int total;\nwrite total;\n", script),
        r#"[["<Id, 1>"],["total Tipo int, Despl 2"],["load.int global+2 ; total"],["id: total"]]"#
    );
}

#[test]
#[ignore = "needs a browser"]
fn the_assembly_and_the_diagnostics_point_back() {
    let script =
        r##"act(saying("#assembly .row", "push.int 2"), "mouseover"); return texts("#source .lit");"##;
    assert_eq!(findings("write 1;\nwrite 2;\n", script), r#"["write","2",";"]"#);
    let script = r##"act(saying("#diagnostics pre", "E0301"), "mouseover"); return texts("#source .lit");"##;
    assert_eq!(findings("write 1;\nwrite true;\n", script), r#"["true"]"#);
}

#[test]
#[ignore = "needs a browser"]
fn a_node_folds_and_unfolds() {
    let script = r##"const leaves = [];
        for (let clicks = 0; clicks < 3; clicks++) { leaves.push(all("#tree .terminal").length); act(all("#tree g")[0], "click"); }
        return leaves;"##;
    assert_eq!(findings("write 1 + 2;", script), "[5,0,5]");
}

#[test]
#[ignore = "needs a browser"]
fn text_stays_text() {
    let source = "write \"</script><img src=x onerror=alert(1)>\"; // <!--<script>\n";
    let script = r##"return [all("img").length, texts("#source .literal")[0].length, texts("#source .comment").at(-1).length];"##;
    assert_eq!(findings(source, script), "[0,39,15]");
}

#[test]
#[ignore = "needs a browser"]
fn two_thousand_lines_make_few_elements_and_can_be_reached() {
    let source: String = (0..2000).map(|line| format!("if (n < {line}) write n + {line} * 2;\n")).collect();
    let script = r##"const view = document.querySelector("#source .view");
        view.scrollTop = view.scrollHeight;
        view.dispatchEvent(new Event("scroll"));
        act(saying("#source .literal", "1999"), "click");
        return [all(".row").length < 300, texts("#assembly .lit")[0].startsWith(".line 2000"), texts("#tree .lit.terminal")];"##;
    assert_eq!(findings(&source, script), r#"[true,true,["ent: 1999"]]"#);
}

//! What an archive holds beside its programs. `tools/archives/check` runs these.

use std::fs;

use myjs_tests::{Package, broken_links, files_under};

fn package() -> Package {
    Package::under_test().expect("MYJS_PACKAGE names an unpacked archive")
}

#[test]
#[ignore = "needs an archive"]
fn nothing_is_missing() {
    let package = package();
    let mut files = vec![
        ("LICENSE", "MIT"),
        ("asm-spec/SPECIFICATION.md", ".version"),
        ("compiler/errors.md", "E0205"),
        ("completions/myjsc.bash", "--emit"),
        ("docs/installing.md", "PATH"),
        ("licenses/crates.txt", "cranelift-codegen"),
        ("licenses/rust-standard-library.html", "Rust"),
    ];
    if package.is_for_windows() {
        files.extend([("completions/myvm.ps1", "--engine"), ("licenses/mingw-w64.txt", "Copyright")]);
    } else {
        files.extend([("completions/_myvm", "--engine"), ("man/man1/myjsc.1", ".TH myjsc")]);
    }
    for (name, word) in files {
        assert!(
            fs::read_to_string(package.folder.join(name)).is_ok_and(|text| text.contains(word)),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs an archive"]
fn most_crates_bring_the_text_of_their_licence() {
    let licenses = package().folder.join("licenses");
    let crates = fs::read_to_string(licenses.join("crates.txt")).unwrap().lines().count();
    let folders =
        fs::read_dir(licenses).unwrap().filter(|entry| entry.as_ref().unwrap().path().is_dir()).count();
    assert!(folders > crates * 8 / 10, "{folders} of {crates}");
}

#[test]
#[ignore = "needs an archive"]
fn every_link_of_the_manual_leads_somewhere() {
    let mut pages = files_under(&package().folder);
    pages.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.retain(|path| !path.starts_with(package().folder.join("licenses")));
    assert!(pages.len() > 10);
    for page in pages {
        assert_eq!(broken_links(&page), [""; 0], "{}", page.display());
    }
}

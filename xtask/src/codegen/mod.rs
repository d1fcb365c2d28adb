//! Writes the generated files. Each submodule turns the model into one of them.

mod accessors;
mod builders;
mod cst;
mod equality;
mod ffi;
mod header;
mod kinds;
mod lower;
mod nodes;
mod owned;
mod print;
mod visit;

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::model::ast::Ast;
use crate::model::grammar::Grammar;
use crate::root;

pub const HEADER: &str = "src/ffi/generated/graphql_cst.h";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Write,
    Check,
}

pub fn run(mode: Mode) -> Result<()> {
    let grammar = Grammar::parse(&read("syntax.ungram")?).context("in syntax.ungram")?;
    let ast = Ast::new(&grammar).context("in syntax.ungram")?;
    let ledger = kinds::Ledger::extended(&read("syntax.kinds")?, &grammar)?;
    update(mode, "syntax.kinds", &ledger.text)?;
    for (path, code) in [
        ("src/syntax/generated/kind.rs", kinds::generate(&grammar, &ledger)),
        ("src/cst/generated/nodes.rs", cst::generate(&grammar)),
        ("src/ast/generated/nodes.rs", nodes::generate(&ast)),
        ("src/ast/generated/syntax.rs", nodes::generate_syntax(&ast)),
        ("src/ast/generated/accessors.rs", accessors::generate(&ast)),
        ("src/ast/generated/builders.rs", builders::generate(&ast)),
        ("src/ast/generated/equality.rs", equality::generate(&ast)),
        ("src/ast/generated/owned.rs", owned::generate(&ast)),
        ("src/ast/generated/lower.rs", lower::generate(&ast)),
        ("src/ast/generated/print.rs", print::generate(&ast)),
        ("src/ast/generated/visit.rs", visit::generate(&ast, visit::Style::Visit)),
        ("src/ast/generated/visit_mut.rs", visit::generate(&ast, visit::Style::VisitMut)),
        ("src/ast/generated/fold.rs", visit::generate(&ast, visit::Style::Fold)),
        ("src/ffi/generated/kinds.rs", ffi::generate_kinds(&ast, &ledger)),
        ("src/ffi/generated/accessors.rs", ffi::generate_accessors(&ast)),
    ] {
        let notice = "// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.";
        let code = rustfmt(&format!("{notice}\n\n{code}")).with_context(|| format!("in {path}"))?;
        update(mode, path, &code)?;
    }
    update(mode, HEADER, &header::generate()?)
}

fn read(path: &str) -> Result<String> {
    fs::read_to_string(root().join(path)).with_context(|| format!("cannot read {path}"))
}

fn update(mode: Mode, path: &str, text: &str) -> Result<()> {
    if read(path).is_ok_and(|old| old == text) {
        return Ok(());
    }
    ensure!(mode == Mode::Write, "{path} is out of date; run `cargo xtask codegen`");
    let file = root().join(path);
    fs::create_dir_all(file.parent().context("no parent folder")?)?;
    fs::write(file, text)?;
    println!("wrote {path}");
    Ok(())
}

fn rustfmt(code: &str) -> Result<String> {
    let mut rustfmt = Command::new("rustfmt")
        .args(["--edition", "2024"])
        .current_dir(root())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .context("cannot run rustfmt")?;
    rustfmt.stdin.take().context("no pipe")?.write_all(code.as_bytes())?;
    let output = rustfmt.wait_with_output()?;
    ensure!(output.status.success(), "rustfmt rejects the generated code");
    Ok(String::from_utf8(output.stdout)?)
}

/// The code for each item, one after the other.
fn each<T>(items: impl IntoIterator<Item = T>, code: impl FnMut(T) -> String) -> String {
    items.into_iter().map(code).collect()
}

/// A doc comment of one paragraph, wrapped outside code spans.
fn doc(text: &str) -> String {
    let (mut comment, mut width, mut in_code) = (String::from("///"), 0, false);
    for word in text.split(' ') {
        if width + word.len() > 84 && !in_code {
            comment.push_str("\n///");
            width = 0;
        }
        comment.push(' ');
        comment.push_str(word);
        width += word.len() + 1;
        in_code ^= word.matches('`').count() % 2 == 1;
    }
    comment + "\n"
}

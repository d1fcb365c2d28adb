//! `cargo xtask wasm`: the npm package, in `dist/npm`.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail};
use wasm_bindgen_cli_support::Bindgen;

use crate::{package, root};

const TARGET: &str = "wasm32-unknown-unknown";

pub fn run() -> Result<()> {
    package::run(build_command()?.args(["--target", TARGET]))?;
    let out = package::output_folder("npm")?;
    let module = package::target_folder().join(TARGET).join("wasm/graphql_cst.wasm");
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).web(true)?.typescript(true).omit_default_module_path(false);
    bindgen.remove_name_section(true).generate(&out)?;
    package::copy(&root().join("npm/node.js"), &out)?;
    fs::copy(root().join("docs/javascript.md"), out.join("README.md"))?;
    let manifest = fs::read_to_string(root().join("npm/package.json"))?;
    fs::write(out.join("package.json"), manifest.replace("0.0.0", env!("CARGO_PKG_VERSION")))?;
    println!("wrote {}", out.display());
    Ok(())
}

fn build_command() -> Result<Command> {
    let build = |cargo: &Path| package::build(cargo, "wasm", "cdylib", "wasm");
    let libraries =
        Command::new("rustc").args(["--print", "target-libdir", "--target", TARGET]).output();
    if Path::new(String::from_utf8(libraries.context("cannot run rustc")?.stdout)?.trim()).is_dir()
    {
        return Ok(build(&package::cargo()));
    }
    // Debian's toolchain has the source of the standard library, and so can build it for the target.
    if !["/usr/bin/cargo", "/usr/bin/rustc", "/usr/bin/wasm-ld-19"]
        .iter()
        .all(|tool| Path::new(tool).exists())
    {
        bail!(
            "run `rustup target add {TARGET}`, or install Debian's rustc-web, cargo-web, rust-web-src and lld-19"
        );
    }
    let mut command = build(Path::new("/usr/bin/cargo"));
    command
        .arg("-Zbuild-std=std,panic_abort")
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTC", "/usr/bin/rustc");
    // rustup points this at its own libraries, which are not Debian's compiler's.
    command
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-19")
        .env_remove("LD_LIBRARY_PATH");
    Ok(command)
}

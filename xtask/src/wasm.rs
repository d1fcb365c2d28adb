//! `cargo xtask wasm`: the npm package, in `dist/npm`.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};
use wasm_bindgen_cli_support::Bindgen;

use crate::toolchain::{Toolchain, target_variable};
use crate::{package, root};

const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_LINKER: &str = "/usr/bin/wasm-ld-19";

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
    let toolchain = Toolchain::for_target(TARGET)?;
    let mut command = package::build(toolchain, "wasm", "cdylib", "wasm");
    if toolchain == Toolchain::Debian {
        ensure!(Path::new(DEBIAN_LINKER).exists(), "install Debian's lld-19");
        command.env(target_variable(TARGET, "LINKER"), DEBIAN_LINKER);
    }
    Ok(command)
}

//! `cargo xtask ffi`: the libraries, the header and a pkg-config file, in `dist/ffi`.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fs;

use anyhow::Result;

use crate::toolchain::Toolchain;
use crate::{codegen, package, root};

pub fn run() -> Result<()> {
    codegen::run(root(), codegen::Mode::Check)?;
    let built = package::target_folder().join("release");
    let (shared, needs) =
        (format!("{DLL_PREFIX}graphql_cst{DLL_SUFFIX}"), built.join("native-static-libs.txt"));
    let mut build = package::build(Toolchain::Current, "release", "staticlib,cdylib", "ffi");
    build.arg("--").arg(format!("--print=native-static-libs={}", needs.display()));
    // A program then finds the library by its name, and not by the path that it was linked from.
    if cfg!(target_os = "linux") {
        build.arg(format!("-Clink-arg=-Wl,-soname,{shared}"));
    } else if cfg!(target_os = "macos") {
        build.arg(format!("-Clink-arg=-Wl,-install_name,@rpath/{shared}"));
    }
    package::run(&mut build)?;

    let out = package::output_folder("ffi")?;
    let archives: &[&str] = if cfg!(target_env = "msvc") {
        &["graphql_cst.lib", "graphql_cst.dll.lib"]
    } else {
        &["libgraphql_cst.a"]
    };
    for library in archives.iter().chain([&shared.as_str()]) {
        package::copy(&built.join(library), &out.join("lib"))?;
    }
    package::copy(&root().join(codegen::HEADER), &out.join("include"))?;
    fs::create_dir_all(out.join("lib/pkgconfig"))?;
    fs::write(out.join("lib/pkgconfig/graphql-cst.pc"), pkg_config(&fs::read_to_string(needs)?))?;
    println!("wrote {}", out.display());
    Ok(())
}

fn pkg_config(system_libraries: &str) -> String {
    format!(
        "prefix=${{pcfiledir}}/../..
libdir=${{prefix}}/lib
includedir=${{prefix}}/include

Name: graphql-cst
Description: A lossless, error-resilient, incremental GraphQL parser
Version: {}
Cflags: -I${{includedir}}
Libs: -L${{libdir}} -lgraphql_cst
Libs.private: {}
",
        env!("CARGO_PKG_VERSION"),
        system_libraries.trim(),
    )
}

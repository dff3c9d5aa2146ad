//! Does what `wasm-bindgen INPUT --out-dir OUT_DIR --target web` does, with the same library.
//! That command also holds a test runner and a TLS stack, and takes ten times as long to compile.

use std::{env, error::Error};

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [input, out_dir] = &arguments[..] else {
        return Err("usage: bindgen INPUT OUT_DIR".into());
    };
    Bindgen::new()
        .input_path(input)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .generate(out_dir)?;
    Ok(())
}

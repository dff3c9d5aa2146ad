//! Names the two conditions that the source tests, so that each is spelled out once.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(native, web)");
    let is_wasm = env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32");
    if !is_wasm {
        // Threads and the JSON Schema.
        println!("cargo::rustc-cfg=native");
    } else if env::var_os("CARGO_FEATURE_WEB").is_some() {
        // The feature is on by default, for `wasm-pack build`, but has no use on other targets.
        println!("cargo::rustc-cfg=web");
    }
}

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
        require_simd();
    }
}

/// Without SIMD the package would build and run, but simulate far more slowly.
fn require_simd() {
    // A crate that depends on this one chooses its own flags.
    let is_dependency = option_env!("CARGO_PRIMARY_PACKAGE").is_none();
    let features = env::var("CARGO_CFG_TARGET_FEATURE").unwrap_or_default();
    if !is_dependency && !features.split(',').any(|feature| feature == "simd128") {
        println!(
            "cargo::error=this build would lack WebAssembly SIMD. RUSTFLAGS replaces the flags in \
             .cargo/config.toml, so add -Ctarget-feature=+simd128 to it, or use scripts/build."
        );
    }
}

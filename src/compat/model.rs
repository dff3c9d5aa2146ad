//! What `omegalab::model` released.

pub use crate::model::{CrystalFrame as Frame, ModuliRule as Moduli};

use crate::model::Material;

impl Material {
    /// The former name of [`Self::equilibrium_work`].
    pub fn barrier(&self, c: f64) -> f64 {
        self.equilibrium_work(c)
    }
}

#[cfg(web)]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const TYPE_NAMES: &str = "
export type Frame = CrystalFrame;
export type Moduli = ModuliRule;
";

//! The plates of ω: where theory expects them.

use crate::analytic::{Plates, Specimen};
use crate::case::{Case, InputError};
use crate::model::Law;

/// The plate normals and the Maxwell stress that theory gives for the case's simulation.
pub fn plates(case: &Case) -> Result<Plates, InputError> {
    let setup = case.setup()?;
    let [grain] = setup.grains[..] else {
        let reason = "In a polycrystal each grain has plates of its own, and the grains stress \
                      each other, so no one normal is predicted.";
        return Ok(Plates::none(&case.law(), reason));
    };
    let specimen = Specimen {
        is_sheet: false,
        orientation: Some(grain.orientation),
        axial_ratio: case.axial_ratio(),
    };
    let law = Law::new(&setup.material, &grain.orientation, setup.model);
    let mut plates = Plates::predict(&law, &setup.path, &specimen);
    let faces = setup.faces();
    let axes = if specimen.is_sheet { 2 } else { 3 };
    let periodic = faces.free[..axes].iter().filter(|&&free| !free && !faces.mirrored).count();
    if !plates.normals.is_empty() {
        if periodic > 1 {
            plates.remarks.push(
                "The cell is periodic, so a plate must meet itself across it. It turns to a nearby \
                 direction that does, such as a diagonal at 45°."
                    .into(),
            );
        }
        plates.remarks.extend(case.axial_ratio_note());
    }
    Ok(plates)
}

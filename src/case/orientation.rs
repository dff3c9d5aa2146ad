//! `orientation`, in any of its three forms.

use super::check::{at_most_one, within};
use super::{InputError, spec};
use crate::model::{CrystalFrame, Orientation};

spec! {
    /// A passive orientation, v_crystal = g·v_sample, in one of three forms. Default: no rotation.
    OrientationSpec {
        /// Bunge's Euler angles φ1, Φ, φ2, in degrees.
        bunge_deg: [f64; 3],
        rodrigues: [f64; 3],
        /// A unit quaternion, scalar first.
        quaternion: [f64; 4],
        frame: CrystalFrame,
    }
}

impl OrientationSpec {
    /// The form that is exact for any orientation.
    pub fn of(orientation: &Orientation) -> Self {
        let quaternion = Some(orientation.quaternion());
        Self { quaternion, frame: Some(CrystalFrame::XAlongA), ..Self::default() }
    }

    pub(super) fn validate(&mut self, parent: &str) -> Result<Orientation, InputError> {
        let forms = [
            ("bunge_deg", self.bunge_deg.is_some()),
            ("rodrigues", self.rodrigues.is_some()),
            ("quaternion", self.quaternion.is_some()),
        ];
        at_most_one(parent, &forms)?;
        let bounded = |name: &str, values: &[f64], limit: f64, unit: &str| {
            values.iter().enumerate().try_for_each(|(index, &value)| {
                within("", value, -limit..=limit, unit)
                    .map(drop)
                    .map_err(|error| error.under(&format!("{parent}.{name}[{index}]")))
            })
        };
        let orientation = if let Some(vector) = self.rodrigues {
            bounded("rodrigues", &vector, 1e18, "")?;
            Orientation::from_rodrigues(vector)
        } else if let Some(quaternion) = self.quaternion {
            bounded("quaternion", &quaternion, 1e6, "")?;
            let length = quaternion.iter().map(|part| part * part).sum::<f64>().sqrt();
            // Wide enough for two printed digits; anything else is more likely a slip.
            if (length - 1.0).abs() > 0.02 {
                let cause = format!("its length is {length:.4}, but a rotation has length 1");
                return Err(InputError::new(format!("{parent}.quaternion"), cause));
            }
            Orientation::from_quaternion(quaternion)
        } else {
            let angles = *self.bunge_deg.get_or_insert_default();
            bounded("bunge_deg", &angles, 3600.0, "degrees")?;
            Orientation::from_bunge_deg(angles)
        };
        Ok(orientation.read_in(*self.frame.get_or_insert_default()))
    }
}

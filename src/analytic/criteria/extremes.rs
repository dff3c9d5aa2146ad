//! The orientations and deviators that move the start pressure the furthest, in closed form.

use super::{Criterion, largest};
use crate::model::{Orientation, Tensor, ascending, deviator_shape, principal, tensor};
use nalgebra::Vector3;

/// An orientation, and the work S:e that a deviator does on its leading variant.
#[derive(Clone, Copy, Debug)]
pub struct Extreme {
    pub orientation: Orientation,
    pub work: f64,
}

impl Criterion {
    /// The orientation whose crystal axes 1 and 3 lie along these sample directions.
    fn oriented(&self, first: Vector3<f64>, third: Vector3<f64>, deviator: &Tensor) -> Extreme {
        let axes = Tensor::from_columns(&[first, third.cross(&first), third]);
        let orientation = Orientation::from_matrix(axes.transpose());
        let work = largest(Self::new(&self.material, &orientation).work(deviator));
        Extreme { orientation, work }
    }

    /// The work is greatest where the principal stresses and strains pair up in order of size.
    pub(in crate::analytic) fn easiest_orientation(&self, deviator: &Tensor) -> Extreme {
        let mut axes = [Vector3::zeros(); 3];
        let order = ascending(self.material.transformation_strain);
        for (crystal_axis, (_, sample_axis)) in order.into_iter().zip(principal(deviator)) {
            axes[crystal_axis] = sample_axis;
        }
        self.oriented(axes[0], axes[2], deviator)
    }

    /// For a given normal stress q along c, the basal plane has the least shear when c lies on the
    /// largest Mohr circle. There the work is piecewise linear in q, with one kink at −2·S_middle.
    pub(in crate::analytic) fn hardest_orientation(&self, deviator: &Tensor) -> Extreme {
        let [(low, low_axis), (middle, middle_axis), (high, high_axis)] = principal(deviator);
        let kink =
            if high > low { ((-2.0 * middle - low) / (high - low)).clamp(0.0, 1.0) } else { 0.0 };
        let mut hardest = Extreme { orientation: Orientation::default(), work: f64::INFINITY };
        for share in [0.0, kink, 1.0] {
            let c_axis = low_axis * (1.0 - share).sqrt() + high_axis * share.sqrt();
            for first in [middle_axis, c_axis.cross(&middle_axis)] {
                let candidate = self.oriented(first, c_axis, deviator);
                if candidate.work < hardest.work {
                    hardest = candidate;
                }
            }
        }
        hardest
    }

    /// Of all deviators with a von Mises stress of 1, one that does the most work: along e₁.
    pub(in crate::analytic) fn easiest_shape(&self) -> Tensor {
        deviator_shape(&self.strains[0])
    }

    /// Of the same deviators, one that does the least work on its leading variant. It points
    /// against the variants' mean strain.
    pub(in crate::analytic) fn hardest_shape(&self) -> Tensor {
        deviator_shape(&-tensor::deviator(&self.strains.iter().sum()))
    }

    /// The change of the start pressure when the leading variant gets this deviatoric work.
    pub(in crate::analytic) fn shift_by(&self, work: f64) -> f64 {
        0.0 - work / self.material.contraction()
    }
}

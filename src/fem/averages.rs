//! From the fields of the specimen to what is reported.

use super::lanes::{Lanes, components};
use super::specimen::Specimen;
use super::sweep::Mean;
use super::{FieldFrame, Grain, GrainState, Row};
use crate::model::{Tensor, tensor};
use nalgebra::Vector3;

/// The averages over the undeformed volume (§2.6): c̄ᵢ = ∫cᵢ dV/V with the lumped mass, and
/// ε̄_t = Σc̄ᵢεᵢ.
pub fn row(specimen: &Specimen, time: f64, dissipation: f64) -> Row {
    let Specimen { mesh, fractions, equilibrium, .. } = specimen;
    // ∫cᵢ dV of each grain, and ∫c² dV.
    let mut by_grain = vec![[0.0; 3]; mesh.grain_sizes.len()];
    let mut squares = 0.0;
    for ((site, &mass), &fractions) in mesh.sites.iter().zip(&mesh.masses).zip(fractions) {
        let ([c1, c2, c3], mass) = (components(fractions), f64::from(mass));
        let sum = &mut by_grain[usize::from(site.grain)];
        *sum = [sum[0] + mass * c1, sum[1] + mass * c2, sum[2] + mass * c3];
        squares += mass * (c1 + c2 + c3).powi(2);
    }
    let volume = mesh.element_count() as f64;
    let sums = [0, 1, 2].map(|i| by_grain.iter().map(|grain| grain[i]).sum());
    let variance = squares / volume - (sums.iter().sum::<f64>() / volume).powi(2);
    let grains = equilibrium.sweep.laws.iter().zip(&by_grain);
    let strain: Tensor = grains.map(|(law, sums)| law.crystal.transformation_strain(sums)).sum();
    Row {
        state: specimen.state(mean_fractions(sums, volume)),
        spread: variance.max(0.0).sqrt(),
        transformation_strain: tensor::components(&(strain / volume)),
        time,
        dissipation,
        grains: (by_grain.len() > 1).then(|| grain_states(specimen, &by_grain)),
    }
}

/// Whether a row of the history keeps the averages of so many grains. The gap between the rows that
/// do doubles after every 20,000 averages, so 6,000 rows hold fewer than 200,000 of them.
pub fn keeps_grains(row: usize, grains: usize) -> bool {
    if grains <= Grain::MOST_IN_EVERY_ROW {
        return true;
    }
    let rows_per_doubling = (20_000 / grains).max(1);
    row.is_multiple_of(1 << (row / rows_per_doubling + 1).ilog2())
}

fn grain_states(specimen: &Specimen, fraction_sums: &[[f64; 3]]) -> Vec<GrainState> {
    let state = |((sum, &size), &fractions): ((Mean, &usize), _)| {
        let volume = size.max(1) as f64;
        let fractions = mean_fractions(fractions, volume);
        let measure = specimen.setup.model.strain;
        let stress = measure.stress_cauchy(&(sum.stress / volume), &(sum.gradient / volume));
        GrainState {
            c: fractions.iter().sum::<f64>().min(1.0),
            fractions,
            stress: tensor::components(&stress),
            pressure: tensor::pressure(&stress),
        }
    };
    let mut sums = vec![Mean::default(); fraction_sums.len()];
    specimen.equilibrium.sweep.for_each_element(|element, mean| {
        let sum = &mut sums[usize::from(specimen.mesh.layout.grains[element])];
        sum.gradient += mean.gradient;
        sum.stress += mean.stress;
    });
    sums.into_iter().zip(&specimen.mesh.grain_sizes).zip(fraction_sums).map(state).collect()
}

/// Divides by the volume, and rescales if the rounding of f32 has left a total above 1.
fn mean_fractions(sums: [f64; 3], volume: f64) -> [f64; 3] {
    let volume = volume.max(sums.iter().sum());
    sums.map(|sum| sum / volume)
}

pub fn frame(specimen: &Specimen, row: usize) -> FieldFrame {
    let mut stress = Vec::with_capacity(specimen.mesh.element_count());
    specimen.equilibrium.sweep.for_each_element(|_, mean| {
        let cauchy = specimen.setup.model.strain.stress_cauchy(&mean.stress, &mean.gradient);
        let [xx, yy, zz, yz, xz, xy] = tensor::voigt(&cauchy).map(|value| value as f32);
        stress.push([xx, yy, zz, xy, yz, xz]);
    });
    FieldFrame { row, fractions: site_fractions(specimen), stress }
}

pub fn site_fractions(specimen: &Specimen) -> Vec<[f32; 3]> {
    let at_site = |entry: &Lanes| [0, 1, 2].map(|i| entry.as_array()[i]);
    specimen.fractions[..specimen.mesh.sites.len()].iter().map(at_site).collect()
}

/// The displacement at each point of the grid, x fastest, as a share of the edge. Both ends of a
/// periodic axis are there, and a sheet has its middle plane only.
pub fn displacements(specimen: &Specimen) -> Vec<[f32; 3]> {
    let Specimen { mesh, equilibrium, .. } = specimen;
    let n = mesh.layout.elements;
    let displacement = |index: usize| {
        let point = [index % (n + 1), index / (n + 1) % (n + 1), index / (n + 1).pow(2)];
        let uniform = equilibrium.macro_gradient * Vector3::from(point.map(|i| i as f64));
        let varying = components(equilibrium.unknowns[mesh.node_at(point)]);
        [0, 1, 2].map(|i| ((uniform[i] + varying[i]) / n as f64) as f32)
    };
    (0..(n + 1).pow(mesh.shape.dimensions() as u32)).map(displacement).collect()
}

//! The specimen, a cube or a sheet, at one moment: its load, its fractions, and their equilibrium.

use super::equilibrium::{Equilibrium, Failure, Imposed};
use super::kinetics::{Kinetics, Sites};
use super::lanes::{self, Lanes, ZERO};
use super::mesh::Mesh;
use super::{Kernel, Nucleus, PlantedNucleus, Setup, microstructure, parallel};
use crate::model::{State, Tensor, Variant};

pub struct Specimen {
    pub setup: Setup,
    pub mesh: Mesh,
    pub equilibrium: Equilibrium,
    pub load: f64,
    /// cᵢ at the sites.
    pub fractions: Vec<Lanes>,
    /// Xᵢ at the sites, noise included.
    pub driving_forces: Vec<Lanes>,
    /// The mean strain under the preload alone.
    pub preload_strain: Tensor,
    /// The random term in Xᵢ at each node.
    noise: Vec<f32>,
    /// The sites at which the nucleus was placed.
    nucleus_sites: Vec<usize>,
    /// Whether all sites have had the same driving forces so far.
    uniform: bool,
}

impl Specimen {
    /// Pure α, unloaded.
    pub fn new(setup: Setup, kernel: Kernel) -> Self {
        let mesh = Mesh::new(setup.shape, setup.elements, setup.faces(), &setup.grains);
        let amplitude = setup.noise * setup.material.interaction;
        Self {
            equilibrium: Equilibrium::new(&setup, &mesh, kernel),
            load: 0.0,
            fractions: vec![ZERO; mesh.padded_site_count()],
            driving_forces: vec![ZERO; mesh.padded_site_count()],
            preload_strain: Tensor::zeros(),
            noise: microstructure::noise(mesh.node_count(), amplitude, setup.seed),
            nucleus_sites: Vec::new(),
            uniform: amplitude == 0.0 && setup.nucleus.is_none(),
            mesh,
            setup,
        }
    }

    /// Places the nucleus that the run begins with.
    pub fn place_nucleus(&mut self) {
        if let Some(nucleus) = self.setup.nucleus {
            self.nucleus_sites = self.add_nucleus(nucleus, self.setup.nucleus_center);
        }
    }

    /// Plants a nucleus, and finds equilibrium with it. Returns whether it holds any node. On
    /// failure all is as it was.
    pub fn plant(&mut self, planted: &PlantedNucleus) -> Result<bool, Failure> {
        let PlantedNucleus { center, radius, variant } = *planted;
        let variant = variant.unwrap_or_else(|| self.most_driven_variant(center));
        let before = (self.fractions.clone(), self.equilibrium.unknowns.clone());
        let sites = self.add_nucleus(Nucleus { variant, radius }, center);
        self.uniform = false;
        let imposed = self.imposed_at(self.load);
        self.equilibrate(&imposed).map(|()| !sites.is_empty()).inspect_err(|_| {
            self.fractions = before.0;
            self.restore(&before.1, &imposed);
        })
    }

    /// Returns the sites in it. Each gives its share of whatever it held to the nucleus's variant.
    fn add_nucleus(&mut self, nucleus: Nucleus, center: [f64; 3]) -> Vec<usize> {
        let pure = lanes::entry([0, 1, 2].map(|i| f64::from(i == nucleus.variant.index())));
        let mut inside = Vec::new();
        for (index, site) in self.mesh.sites.iter().enumerate() {
            let position = self.mesh.position(site.node as usize);
            let share = nucleus.fraction(self.mesh.distance_squared(position, center).sqrt());
            if share > 0.0 {
                let fractions = &mut self.fractions[index];
                *fractions = *fractions * lanes::splat(1.0 - share) + pure * lanes::splat(share);
                inside.push(index);
            }
        }
        inside
    }

    fn most_driven_variant(&self, point: [f64; 3]) -> Variant {
        let positions = self.mesh.sites.iter().map(|site| self.mesh.position(site.node as usize));
        let forces = lanes::components(self.driving_forces[self.mesh.nearest(positions, point)]);
        let is_ahead = |best: Variant, next: Variant| forces[next.index()] > forces[best.index()];
        let [first, rest @ ..] = Variant::ALL;
        rest.into_iter().fold(first, |best, next| if is_ahead(best, next) { next } else { best })
    }

    /// Whether the run began with a nucleus that holds no node.
    pub fn misses_nucleus(&self) -> bool {
        self.nucleus_sites.is_empty()
    }

    /// Whether any ω is left where the nucleus was placed.
    pub fn has_nucleus(&self) -> bool {
        const LEAST_FRACTION: f64 = 1e-3;
        self.nucleus_sites.iter().any(|&site| lanes::total(self.fractions[site]) > LEAST_FRACTION)
    }

    /// The most by which a driving force between α and ω exceeds its threshold at any site, in
    /// GPa. It is negative while no site transforms.
    pub fn largest_excess(&self) -> f64 {
        let Self { fractions, driving_forces, .. } = self;
        let sites = Sites { fractions, driving_forces, last_change: &[] };
        -Kinetics::new(&self.equilibrium.sweep.laws[0], &self.mesh).margins(&sites)[0]
    }

    pub fn imposed_at(&self, load: f64) -> Imposed {
        Imposed::new(&self.setup.path, self.setup.faces(), &self.preload_strain, load)
    }

    /// Finds the equilibrium of the present fractions, and their driving forces in it.
    pub fn equilibrate(&mut self, imposed: &Imposed) -> Result<(), Failure> {
        self.equilibrate_within(imposed, self.setup.residual_tolerance)
    }

    /// The same, to another residual stress than the case's.
    pub fn equilibrate_within(&mut self, imposed: &Imposed, tolerance: f64) -> Result<(), Failure> {
        self.equilibrium.solve(&self.mesh, imposed, &self.fractions, tolerance)?;
        self.equilibrium.sweep.driving_forces(&self.mesh, &mut self.driving_forces);
        if self.uniform {
            self.keep_uniform();
        }
        parallel::for_chunks(&mut self.driving_forces, |first, forces| {
            for (force, site) in forces.iter_mut().zip(&self.mesh.sites[first..]) {
                *force += Lanes::splat(self.noise[site.node as usize]);
            }
        });
        Ok(())
    }

    /// A uniform state is often unstable, so the solver's own error would grow into plates. Without
    /// noise, differences in X no larger than that error are therefore dropped.
    fn keep_uniform(&mut self) {
        let forces = &mut self.driving_forces[..self.mesh.sites.len()];
        let count = forces.len() as f64;
        let mean = lanes::entry([0, 1, 2].map(|i| {
            forces.iter().map(|force| f64::from(force.as_array()[i])).sum::<f64>() / count
        }));
        let scatter: f64 = forces.iter().map(|&x| lanes::total((x - mean) * (x - mean))).sum();
        let strain = self.equilibrium.sweep.laws[0].crystal.strains[0].norm();
        let error = strain * self.equilibrium.attainable(&self.mesh, self.setup.residual_tolerance);
        self.uniform = (scatter / count).sqrt() <= 10.0 * error;
        if self.uniform {
            forces.fill(mean);
        }
    }

    /// Goes back to an equilibrium found before, with the present fractions.
    pub fn restore(&mut self, unknowns: &[Lanes], imposed: &Imposed) {
        self.equilibrium.restore(&self.mesh, imposed, &self.fractions, unknowns);
    }

    /// σ̄ = P̄·F̄ᵀ/det F̄ and Ē = (F̄ᵀ·F̄ − I)/2 (§2.6), with the given mean fractions.
    pub fn state(&self, fractions: [f64; 3]) -> State {
        let (measure, mean) = (self.setup.model.strain, &self.equilibrium.mean);
        let stress = measure.stress_cauchy(&mean.stress, &mean.gradient);
        State::new(self.load, fractions, &stress, &measure.strain(&mean.gradient), measure)
    }
}

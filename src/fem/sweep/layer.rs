//! A layer of elements, with its own buffers for what it adds to its two planes of nodes.
//! In a sheet a layer is a row, between two rows of nodes. Layers therefore run in any order, or at once.

use super::{Mean, PlaneStress, Wanted};
use crate::fem::Grain;
use crate::fem::lanes::{self, Lanes, ZERO, by_component, by_entry, three};
use crate::fem::mesh::Mesh;
use crate::model::{Orientation, Tensor};
use std::array::from_fn;
use std::ops::Range;

/// A tensor for each of four elements.
pub type Tensors = [[Lanes; 3]; 3];

pub struct Layer {
    pub batches: Vec<Batch>,
    /// Below and above.
    pub planes: [Plane; 2],
    /// The forces on a sheet's thickness, one an element, in whole batches.
    pub thickness_forces: Vec<Lanes>,
    /// The sum of the elements' means.
    pub sum: Mean,
}

pub struct Plane {
    pub nodes: Range<usize>,
    pub sites: Range<usize>,
    pub forces: Vec<Lanes>,
    /// ∫N·Xᵢ dV
    pub driving_forces: Vec<Lanes>,
}

/// Up to four consecutive elements, one a lane. Spare lanes repeat the last element.
pub struct Batch {
    pub elements: Range<usize>,
    /// 1 in the lanes that hold an element, and 0 in the spare ones.
    pub weight: Lanes,
    /// By corner, counted within the corner's plane. The upper four repeat these.
    pub nodes: [Places; 4],
    /// By corner, counted within the corner's plane.
    pub sites: [Places; 8],
    /// g, unless the crystal axes are the sample's in all four.
    pub orientation: Option<Box<Tensors>>,
    /// The two tensors of [`PlaneStress`], in a sheet.
    pub plane_stress: Option<Box<[Tensors; 2]>>,
    /// Of the last sweep; zero in spare lanes.
    pub mean: BatchMean,
}

/// Where one corner of each of four elements lies in a plane.
pub enum Places {
    /// Side by side from here on, as they mostly are, which spares three look-ups.
    From(u16),
    Each([u16; 4]),
}

impl Places {
    fn of(places: [u16; 4]) -> Self {
        let is_run = places.windows(2).all(|pair| pair[1] == pair[0] + 1);
        if is_run { Self::From(places[0]) } else { Self::Each(places) }
    }

    /// The three components of a field there.
    #[inline(always)]
    pub fn gather(&self, plane: &[Lanes]) -> [Lanes; 3] {
        by_component(match *self {
            Self::From(first) => {
                let run = &plane[usize::from(first)..usize::from(first) + 4];
                [run[0], run[1], run[2], run[3]]
            }
            Self::Each(places) => {
                let entry = |lane: usize| plane[usize::from(places[lane])];
                [entry(0), entry(1), entry(2), entry(3)]
            }
        })
    }

    /// Adds three components to a field there.
    #[inline(always)]
    pub fn scatter(&self, plane: &mut [Lanes], components: [Lanes; 3]) {
        let entries = by_entry(components);
        match self {
            &Self::From(first) => {
                let run = &mut plane[usize::from(first)..usize::from(first) + 4];
                run.iter_mut().zip(entries).for_each(|(sum, entry)| *sum += entry);
            }
            Self::Each(places) => {
                for (&place, entry) in places.iter().zip(entries) {
                    plane[usize::from(place)] += entry;
                }
            }
        }
    }
}

#[derive(Default)]
pub struct BatchMean {
    pub gradient: Tensors,
    pub stress: Tensors,
}

impl BatchMean {
    pub fn lane(&self, lane: usize) -> Mean {
        self.read(|lanes| lanes.as_array()[lane].into())
    }

    fn read(&self, number: impl Fn(Lanes) -> f64) -> Mean {
        let tensor = |tensors: &Tensors| Tensor::from_fn(|i, j| number(tensors[i][j]));
        Mean { gradient: tensor(&self.gradient), stress: tensor(&self.stress) }
    }
}

/// One tensor a lane.
pub fn pack(tensors: [Tensor; 4]) -> Tensors {
    three(|i| three(|j| Lanes::from_array(tensors.map(|tensor| tensor[(i, j)] as f32))))
}

impl Layer {
    pub fn new(mesh: &Mesh, grains: &[Grain], plane_stress: &[PlaneStress], z: usize) -> Self {
        let planes = [z, z + 1].map(|z| {
            let (nodes, sites) = (mesh.node_plane(z), mesh.site_plane(z));
            let (forces, driving_forces) = (vec![ZERO; nodes.len()], vec![ZERO; sites.len()]);
            Plane { nodes, sites, forces, driving_forces }
        });
        let size = mesh.element_count() / mesh.layout.elements;
        let end = (z + 1) * size;
        let batch = |first: usize| {
            Batch::new(mesh, grains, plane_stress, &planes, first..end.min(first + 4))
        };
        let batches = (z * size..end).step_by(4).map(batch).collect();
        let thickness = mesh.thickness_count() / mesh.layout.elements;
        let thickness_forces = vec![ZERO; thickness.next_multiple_of(4)];
        Self { batches, planes, thickness_forces, sum: Mean::default() }
    }

    pub fn clear(&mut self, wanted: Wanted) {
        for plane in &mut self.planes {
            plane.forces.fill(ZERO);
            if wanted == Wanted::All {
                plane.driving_forces.fill(ZERO);
            }
        }
    }

    pub fn add_up_means(&mut self) {
        self.sum = Mean::default();
        // Short runs keep the rounding of f32 out of the average.
        for run in self.batches.chunks(16) {
            let mut sum = BatchMean::default();
            for Batch { mean, .. } in run {
                sum.gradient = three(|i| three(|j| sum.gradient[i][j] + mean.gradient[i][j]));
                sum.stress = three(|i| three(|j| sum.stress[i][j] + mean.stress[i][j]));
            }
            let sum = sum.read(lanes::total);
            self.sum.gradient += sum.gradient;
            self.sum.stress += sum.stress;
        }
    }
}

impl Batch {
    fn new(
        mesh: &Mesh,
        grains: &[Grain],
        plane_stress: &[PlaneStress],
        planes: &[Plane; 2],
        elements: Range<usize>,
    ) -> Self {
        let lanes: [usize; 4] = from_fn(|lane| (elements.start + lane).min(elements.end - 1));
        let owners = lanes.map(|e| usize::from(mesh.layout.grains[e]));
        let orientations = owners.map(|grain| grains[grain].orientation);
        let rotated = orientations != [Orientation::default(); 4];
        // A plane has at most 2·4·64² sites, so its indices fit.
        let node = |k: usize, e: usize| {
            (mesh.corner_nodes(e)[k] - planes[mesh.plane_of(k)].nodes.start) as u16
        };
        let site = |k: usize, e: usize| {
            (mesh.layout.corners[e][k] as usize - planes[mesh.plane_of(k)].sites.start) as u16
        };
        Self {
            weight: Lanes::from_array(from_fn(|lane| f32::from(lane < elements.len()))),
            elements,
            nodes: from_fn(|k| Places::of(lanes.map(|e| node(k, e)))),
            sites: from_fn(|k| Places::of(lanes.map(|e| site(k, e)))),
            orientation: rotated.then(|| Box::new(pack(orientations.map(|g| *g.matrix())))),
            plane_stress: (!plane_stress.is_empty()).then(|| {
                let of = owners.map(|grain| plane_stress[grain]);
                Box::new([pack(of.map(|it| it.per_fraction)), pack(of.map(|it| it.per_strain))])
            }),
            mean: BatchMean::default(),
        }
    }
}

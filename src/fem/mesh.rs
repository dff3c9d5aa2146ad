//! The regular grid: its nodes, its grains and the sites that carry the fractions.

use super::boundary::Ends;
use super::output::divisions;
use super::{Faces, Grain, MeshLayout};
use crate::model::Shape;
use std::ops::Range;

/// Where fractions live: one for each node and each grain that touches it, so that variants never
/// mix across a grain boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Site {
    pub node: u32,
    pub grain: u16,
}

/// Nodes, elements and sites are all numbered x fastest, then y, then z.
pub struct Mesh {
    pub layout: MeshLayout,
    pub shape: Shape,
    /// Elements along each axis.
    pub divisions: [usize; 3],
    /// A sheet has one plane of nodes, which makes it periodic across its thickness.
    pub ends: [Ends; 3],
    /// Nodes along each axis. A periodic axis has no node on its positive face.
    pub nodes: [usize; 3],
    pub sites: Vec<Site>,
    /// The lumped mass of each site, in elements.
    pub masses: Vec<f32>,
    /// The number of elements in each grain.
    pub grain_sizes: Vec<usize>,
}

impl Mesh {
    pub fn new(shape: Shape, elements: usize, faces: Faces, grains: &[Grain]) -> Self {
        let (divisions, mut ends) = (divisions(shape, elements), faces.ends());
        ends[shape.dimensions()..].fill(Ends::Periodic);
        let mirrored = faces.mirrored;
        let mut mesh = Self {
            layout: MeshLayout { elements, mirrored, corners: Vec::new(), grains: Vec::new() },
            shape,
            divisions,
            ends,
            nodes: [0, 1, 2].map(|a| divisions[a] + usize::from(ends[a] != Ends::Periodic)),
            sites: Vec::new(),
            masses: Vec::new(),
            grain_sizes: vec![0; grains.len()],
        };

        let mut grains_at_node = vec![Vec::new(); mesh.node_count()];
        for element in 0..mesh.element_count() {
            let center = mesh.element_origin(element).map(|i| (i as f64 + 0.5) / elements as f64);
            let grain = mesh.nearest(grains.iter().map(|grain| grain.center), center) as u16;
            mesh.layout.grains.push(grain);
            mesh.grain_sizes[usize::from(grain)] += 1;
            for node in mesh.corner_nodes(element) {
                if let Err(place) = grains_at_node[node].binary_search(&grain) {
                    grains_at_node[node].insert(place, grain);
                }
            }
        }
        for (node, grains) in (0..).zip(grains_at_node) {
            mesh.sites.extend(grains.into_iter().map(|grain| Site { node, grain }));
        }

        mesh.masses = vec![0.0; mesh.sites.len()];
        for element in 0..mesh.element_count() {
            let grain = mesh.layout.grains[element];
            let corners = mesh.corner_nodes(element).map(|node| mesh.sites_before(node, grain));
            corners.iter().for_each(|&site| mesh.masses[site] += 0.125);
            mesh.layout.corners.push(corners.map(|site| site as u32));
        }
        mesh
    }

    pub fn element_count(&self) -> usize {
        self.divisions.iter().product()
    }

    pub fn node_count(&self) -> usize {
        self.nodes.iter().product()
    }

    /// The elements that have an unknown thickness strain: all of a sheet, and none of a cube.
    pub fn thickness_count(&self) -> usize {
        if self.shape == Shape::Sheet { self.element_count() } else { 0 }
    }

    /// The length of a field on the sites, which is padded to whole groups of four.
    pub fn padded_site_count(&self) -> usize {
        self.sites.len().next_multiple_of(4)
    }

    /// The node at a grid point, whose coordinates run from 0 to the number of elements.
    pub fn node_at(&self, point: [usize; 3]) -> usize {
        let [x, y, z] =
            [0, 1, 2].map(|axis| if point[axis] == self.nodes[axis] { 0 } else { point[axis] });
        x + self.nodes[0] * (y + self.nodes[1] * z)
    }

    /// Where a node lies in the unit cube.
    pub fn position(&self, node: usize) -> [f64; 3] {
        let [nx, ny, _] = self.nodes;
        [node % nx, node / nx % ny, node / (nx * ny)]
            .map(|i| i as f64 / self.layout.elements as f64)
    }

    /// The square of the distance between two points of the unit cube: in the plane of a sheet, and
    /// across periodic faces where that is shorter.
    pub fn distance_squared(&self, a: [f64; 3], b: [f64; 3]) -> f64 {
        let gap = |axis: usize| {
            let direct = (a[axis] - b[axis]).abs();
            if self.ends[axis] == Ends::Periodic { direct.min(1.0 - direct) } else { direct }
        };
        (0..self.shape.dimensions()).map(|axis| gap(axis) * gap(axis)).sum()
    }

    /// Which of the points is nearest `target`; the first of several.
    pub fn nearest(&self, points: impl Iterator<Item = [f64; 3]>, target: [f64; 3]) -> usize {
        let distances = points.map(|point| self.distance_squared(point, target)).enumerate();
        distances.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(index, _)| index)
    }

    fn element_origin(&self, element: usize) -> [usize; 3] {
        let n = self.layout.elements;
        [element % n, element / n % n, element / (n * n)]
    }

    pub fn corner_nodes(&self, element: usize) -> [usize; 8] {
        let [x, y, z] = self.element_origin(element);
        std::array::from_fn(|k| self.node_at([x + (k & 1), y + (k >> 1 & 1), z + (k >> 2)]))
    }

    /// The nodes at height `z` along the last axis: a plane of the cube, or a row of the sheet.
    pub fn node_plane(&self, z: usize) -> Range<usize> {
        let last = self.shape.dimensions() - 1;
        let size: usize = self.nodes[..last].iter().product();
        let first = z % self.nodes[last] * size;
        first..first + size
    }

    /// 0 if a corner of an element lies in the lower of its two planes, and else 1.
    pub fn plane_of(&self, corner: usize) -> usize {
        corner >> (self.shape.dimensions() - 1) & 1
    }

    /// The sites at height `z`.
    pub fn site_plane(&self, z: usize) -> Range<usize> {
        let nodes = self.node_plane(z);
        self.sites_before(nodes.start, 0)..self.sites_before(nodes.end, 0)
    }

    fn sites_before(&self, node: usize, grain: u16) -> usize {
        self.sites.partition_point(|site| *site < Site { node: node as u32, grain })
    }
}

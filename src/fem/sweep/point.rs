//! [`Law::respond`] for four points at once, in f32 and in crystal axes.
//!
//! There every εᵢ, and so Ut, has only the components 11, 22, 33 and 12, and the moduli are sparse.
//! All is computed from F − I and Ut − I, or the strains would drown in the rounding of 1.

use super::assumptions::broken_assumption;
use super::layer::Tensors;
use crate::fem::lanes::{Lanes, ONE, ZERO, splat, three};
use crate::model::{DrivingForce, Law, Stiffness, StrainMeasure, Tensor};

/// A symmetric tensor in Voigt order: 11, 22, 33, 23, 13, 12.
type Symmetric = [Lanes; 6];

/// A symmetric tensor that has the c axis as a principal axis.
#[derive(Clone, Copy)]
struct Basal {
    xx: Lanes,
    yy: Lanes,
    zz: Lanes,
    xy: Lanes,
}

impl Basal {
    fn of(tensor: &Tensor) -> Self {
        let [xx, yy, zz, xy] = [(0, 0), (1, 1), (2, 2), (0, 1)].map(|ij| splat(tensor[ij]));
        Self { xx, yy, zz, xy }
    }

    /// v·T
    #[inline(always)]
    fn after(&self, [x, y, z]: [Lanes; 3]) -> [Lanes; 3] {
        [x * self.xx + y * self.xy, x * self.xy + y * self.yy, z * self.zz]
    }

    /// T:εᵢ for each variant, where `self.xy` holds T12 + T21.
    #[inline(always)]
    fn work(&self, [first, second]: &[Basal; 2]) -> [Lanes; 3] {
        let axial = self.zz * first.zz;
        let normal = self.xx * second.xx + self.yy * second.yy + axial;
        let shear = self.xy * second.xy;
        [self.xx * first.xx + self.yy * first.yy + axial, normal + shear, normal - shear]
    }
}

/// Moduli between tensor components. They act on 2·Ee, which saves halving it.
struct LaneStiffness([[Lanes; 6]; 6]);

impl LaneStiffness {
    fn of(stiffness: &Stiffness) -> Self {
        use std::array::from_fn;
        Self(from_fn(|i| from_fn(|j| splat(0.5 * stiffness.matrix()[(i, j)]))))
    }

    /// For moduli that have the basal plane as a mirror, as those of any variant do.
    #[inline(always)]
    fn stress(&self, e: &Symmetric) -> Symmetric {
        let c = &self.0;
        let even = |i: usize| c[i][0] * e[0] + c[i][1] * e[1] + c[i][2] * e[2] + c[i][5] * e[5];
        let odd = |i: usize| c[i][3] * e[3] + c[i][4] * e[4];
        [even(0), even(1), even(2), odd(3), odd(4), even(5)]
    }

    /// The stress of `self`, plus a share of a change, where both are hexagonal about the c axis.
    #[inline(always)]
    fn hexagonal_stress(&self, plus: Option<(Lanes, &Self)>, e: &Symmetric) -> Symmetric {
        let mixed = |i: usize, j: usize| match plus {
            Some((share, change)) => self.0[i][j] + share * change.0[i][j],
            None => self.0[i][j],
        };
        let (c12, c13, c33) = (mixed(0, 1), mixed(0, 2), mixed(2, 2));
        let (axial_shear, basal_shear) = (mixed(3, 3), mixed(5, 5));
        let area = e[0] + e[1];
        let common = c12 * area + c13 * e[2];
        [
            common + basal_shear * e[0],
            common + basal_shear * e[1],
            c13 * area + c33 * e[2],
            axial_shear * e[3],
            axial_shear * e[4],
            basal_shear * e[5],
        ]
    }
}

/// ψᵉ = S:Ee/2 (§2.2), from 2·Ee.
#[inline(always)]
fn energy(s: &Symmetric, e: &Symmetric) -> Lanes {
    let normal = s[0] * e[0] + s[1] * e[1] + s[2] * e[2];
    let shear = s[3] * e[3] + s[4] * e[4] + s[5] * e[5];
    normal * Lanes::splat(0.25) + shear * Lanes::splat(0.5)
}

/// Which branches of the law a model takes.
#[derive(Clone, Copy, PartialEq)]
pub struct Branches {
    pub finite: bool,
    pub full: bool,
    /// Whether all variants have the same moduli, which are then hexagonal.
    pub hexagonal: bool,
    /// Whether all fractions are known to be zero, so that Ut = I.
    pub pure_alpha: bool,
}

impl Branches {
    /// That of the default model.
    pub const USUAL: Self = Self { finite: true, full: false, hexagonal: true, pure_alpha: false };
    /// The same where there is no ω, which saves a third of the work.
    pub const USUAL_ALPHA: Self = Self { pure_alpha: true, ..Self::USUAL };
}

pub struct PointLaw {
    pub branches: Branches,
    /// ε₁ and ε₂. ε₁ has no shear, and ε₃ is ε₂ with its shear reversed.
    strains: [Basal; 2],
    alpha: LaneStiffness,
    /// Cᵢ − C_α
    changes: [LaneStiffness; 3],
    /// Δψ + A, the work at which α starts to transform
    start_work: Lanes,
    /// 2A
    softening: Lanes,
}

impl PointLaw {
    /// `law` is that of an unrotated crystal.
    ///
    /// # Panics
    /// If the variants lack the symmetry that the kernel relies on. Every `Material` has it.
    pub fn new(law: &Law) -> Self {
        let Law { material, crystal, options } = law;
        let hexagonal = crystal.omega == [crystal.omega[0]; 3];
        if let Some(assumption) = broken_assumption(crystal, hexagonal) {
            panic!("the SIMD kernel assumes that {assumption}");
        }
        Self {
            branches: Branches {
                finite: options.strain == StrainMeasure::Finite,
                full: options.driving_force == DrivingForce::Full,
                hexagonal,
                pure_alpha: false,
            },
            strains: [0, 1].map(|i| Basal::of(&crystal.strains[i])),
            alpha: LaneStiffness::of(&crystal.alpha),
            changes: crystal.omega.map(|omega| LaneStiffness::of(&(omega - crystal.alpha))),
            start_work: splat(material.equilibrium_work(0.0)),
            softening: splat(material.equilibrium_work(0.0) - material.equilibrium_work(1.0)),
        }
    }

    /// `self.branches`, or the shorter ones if all these fractions are zero.
    #[inline(always)]
    pub fn branches_for(&self, fractions: &[Lanes]) -> Branches {
        let any = fractions.iter().fold(ZERO, |bits, &fraction| bits | fraction);
        let is_alpha = self.branches == Branches::USUAL && any.simd_eq(ZERO).all();
        if is_alpha { Branches::USUAL_ALPHA } else { self.branches }
    }

    /// P and Xᵢ from H = F − I and cᵢ. `branches` is `self.branches`, passed in so that it can be a
    /// constant.
    #[inline(always)]
    pub fn respond(
        &self,
        branches: Branches,
        gradient: &Tensors,
        fractions: [Lanes; 3],
    ) -> (Tensors, [Lanes; 3]) {
        let [c1, c2, c3] = fractions;
        let ([first, second], paired) = (&self.strains, c2 + c3);
        let c = c1 + paired;
        // Ut − I = Σcᵢεᵢ (§2.1)
        let strain = Basal {
            xx: c1 * first.xx + paired * second.xx,
            yy: c1 * first.yy + paired * second.yy,
            zz: c * first.zz,
            xy: (c2 - c3) * second.xy,
        };
        let h = gradient;
        let misfit = [
            [h[0][0] - strain.xx, h[0][1] - strain.xy, h[0][2]],
            [h[1][0] - strain.xy, h[1][1] - strain.yy, h[1][2]],
            [h[2][0], h[2][1], h[2][2] - strain.zz],
        ];
        let misfit = if branches.pure_alpha { *h } else { misfit };
        let (stress, force) = match branches.finite {
            true => self.finite_strain(branches, &misfit, &strain, fractions, c),
            false => self.small_strain(branches, &misfit, fractions, c),
        };
        // Xᵢ = Wᵢ − Δψ − A(1 − 2c) (§2.3)
        let resistance = if branches.pure_alpha {
            self.start_work
        } else {
            self.start_work - self.softening * c
        };
        (stress, three(|i| force[i] - resistance))
    }

    /// The stress and the mechanical part of Xᵢ, from `misfit` = F − Ut and `strain` = Ut − I.
    #[inline(always)]
    fn finite_strain(
        &self,
        branches: Branches,
        misfit: &Tensors,
        strain: &Basal,
        fractions: [Lanes; 3],
        c: Lanes,
    ) -> (Tensors, [Lanes; 3]) {
        let (xx, yy, zz, xy) = (ONE + strain.xx, ONE + strain.yy, ONE + strain.zz, strain.xy);
        // Jt·Ut⁻¹
        let adjugate = Basal { xx: yy * zz, yy: xx * zz, zz: xx * yy - xy * xy, xy: -(xy * zz) };
        let volume = adjugate.zz * zz;
        let per_volume = ONE / volume;
        let inverse = Basal {
            xx: adjugate.xx * per_volume,
            yy: adjugate.yy * per_volume,
            zz: adjugate.zz * per_volume,
            xy: adjugate.xy * per_volume,
        };

        // Fe − I, Fe = F·Ut⁻¹, and 2·Ee = (Fe − I)ᵀ·Fe + (Fe − I) (§2.1)
        let g = if branches.pure_alpha { *misfit } else { three(|i| inverse.after(misfit[i])) };
        let f = three(|i| three(|j| if i == j { g[i][j] + ONE } else { g[i][j] }));
        let twice = |i: usize, j: usize| {
            g[0][i] * f[0][j] + g[1][i] * f[1][j] + (g[2][i] * f[2][j] + g[i][j])
        };
        let e = [twice(0, 0), twice(1, 1), twice(2, 2), twice(1, 2), twice(0, 2), twice(0, 1)];

        let s = self.stress_second(branches, &e, fractions, c);
        // P = Jt·Fe·S·Ut⁻¹ (§2.5)
        let p = three(|i| {
            let [x, y, z] = f[i];
            let row = [
                x * s[0] + y * s[5] + z * s[4],
                x * s[5] + y * s[1] + z * s[3],
                x * s[4] + y * s[3] + z * s[2],
            ];
            if branches.pure_alpha { row } else { adjugate.after(row) }
        });

        // Wᵢ = (Pᵀ·Fe):εᵢ (§2.3)
        let m = |i: usize, j: usize| p[0][i] * f[0][j] + p[1][i] * f[1][j] + p[2][i] * f[2][j];
        let conjugate = Basal { xx: m(0, 0), yy: m(1, 1), zz: m(2, 2), xy: m(0, 1) + m(1, 0) };
        let mut force = conjugate.work(&self.strains);
        if branches.full {
            // Less Jt·Ee:(Cᵢ − C_α):Ee/2 and Jt·(Ee:C:Ee/2)·(Ut⁻¹:εᵢ) (§2.3)
            let swelling = Basal { xy: adjugate.xy + adjugate.xy, ..adjugate }.work(&self.strains);
            let (stored, stiffening) = (energy(&s, &e), self.stiffening(&e));
            force = three(|i| force[i] - volume * stiffening[i] - stored * swelling[i]);
        }
        (p, force)
    }

    /// σ = C:(ε − Σcᵢεᵢ) (§2.1, §2.5) and Wᵢ = σ:εᵢ (§2.3), from `g` = ∇u − Σcᵢεᵢ.
    #[inline(always)]
    fn small_strain(
        &self,
        branches: Branches,
        g: &Tensors,
        fractions: [Lanes; 3],
        c: Lanes,
    ) -> (Tensors, [Lanes; 3]) {
        let twice = |i: usize, j: usize| g[i][j] + g[j][i];
        let e = [twice(0, 0), twice(1, 1), twice(2, 2), twice(1, 2), twice(0, 2), twice(0, 1)];
        let s = self.stress_second(branches, &e, fractions, c);
        let work = Basal { xx: s[0], yy: s[1], zz: s[2], xy: s[5] + s[5] }.work(&self.strains);
        let stiffening = if branches.full { self.stiffening(&e) } else { [ZERO; 3] };
        let stress = [[s[0], s[5], s[4]], [s[5], s[1], s[3]], [s[4], s[3], s[2]]];
        (stress, three(|i| work[i] - stiffening[i]))
    }

    /// S = C:Ee (§2.5), with C = C_α + Σcᵢ(Cᵢ − C_α) (§2.2)
    #[inline(always)]
    fn stress_second(
        &self,
        branches: Branches,
        e: &Symmetric,
        fractions: [Lanes; 3],
        c: Lanes,
    ) -> Symmetric {
        if branches.hexagonal {
            return self
                .alpha
                .hexagonal_stress((!branches.pure_alpha).then_some((c, &self.changes[0])), e);
        }
        let mut stress = self.alpha.stress(e);
        for (change, fraction) in self.changes.iter().zip(fractions) {
            for (sum, part) in stress.iter_mut().zip(change.stress(e)) {
                *sum += fraction * part;
            }
        }
        stress
    }

    /// Ee:(Cᵢ − C_α):Ee/2
    #[inline(always)]
    fn stiffening(&self, e: &Symmetric) -> [Lanes; 3] {
        three(|i| energy(&self.changes[i].stress(e), e))
    }
}

//! A seeded sweep of valid cases on small cubes and sheets. `$RANDOM_CASES` sets how many.

use crate::*;
use fastrand::Rng;
use omegalab::fem::Status;
use omegalab::model::tensor::VOIGT;
use serde_json::json;

struct Dice(Rng);

impl Dice {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.f64()
    }

    fn chance(&mut self, probability: f64) -> bool {
        self.0.f64() < probability
    }

    fn one_of(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.0.usize(..choices.len())]
    }

    fn material(&mut self) -> Value {
        let mut material = json!({"preset": self.one_of(&["zr", "zr-aligned"])});
        for (field, low, high) in [
            ("thermal_jump", -0.01, 0.08),
            ("interaction", 0.0, 0.05),
            ("threshold", 0.0, 0.02),
            ("reverse_threshold", 0.0, 0.02),
            ("variant_threshold", 0.0, 0.06),
            ("mobility", 1e-3, 2e-2),
            ("variant_mobility", 0.0, 2e-2),
        ] {
            if self.chance(0.3) {
                material[field] = json!(self.between(low, high));
            }
        }
        if self.chance(0.3) {
            material["transformation_strain"] =
                json!([-0.0318, 0.038, -0.022].map(|e| e * self.between(0.3, 1.5)));
            material["omega"] =
                json!({"c11": self.between(130.0, 220.0), "c44": self.between(22.0, 50.0)});
        }
        material
    }

    /// With the boundary for a custom path.
    fn loading(&mut self, is_sheet: bool) -> (Value, Value) {
        let mut boundary = json!({});
        let mut loading = json!({"unload": self.chance(0.25)});
        if self.chance(0.5) {
            loading["preset"] = match self.0.u8(1..=6) {
                4 if is_sheet => json!("set1"),
                number => json!(format!("set{number}")),
            };
        } else {
            let (mut strain, mut stress) = ([[None; 3]; 3], [[None; 3]; 3]);
            let share_of_strain = [0.0, 0.5, 0.5, 1.0][self.0.usize(..4)];
            let free: Vec<usize> =
                (1..=3).filter(|&axis| self.chance(0.25) || (is_sheet && axis == 3)).collect();
            let symmetry = self.chance(0.25);
            let shear = if symmetry { 0.0 } else { 0.3 };
            boundary = json!({"free_faces": free, "symmetry": symmetry});
            for (i, j) in VOIGT {
                let value =
                    if i == j { self.between(-1.0, 0.3) } else { self.between(-shear, shear) };
                let is_held = !free.contains(&(i + 1)) && !free.contains(&(j + 1));
                let rows =
                    if is_held && self.chance(share_of_strain) { &mut strain } else { &mut stress };
                (rows[i][j], rows[j][i]) = (Some(value), Some(value));
            }
            (loading["strain"], loading["stress"]) = (json!(strain), json!(stress));
        }
        if self.chance(0.25) {
            let [a, b, c] = [(); 3].map(|()| self.between(-3.0, 0.0));
            loading["preload"] = json!([[a, 0, 0], [0, b, 0], [0, 0, c]]);
        }
        (loading, boundary)
    }

    fn case(&mut self) -> Value {
        let is_sheet = self.chance(0.4);
        let (loading, boundary) = self.loading(is_sheet);
        let mut simulation =
            json!({"elements": self.0.u8(2..=4), "seed": self.0.u32(..), "boundary": boundary});
        if is_sheet {
            (simulation["shape"], simulation["elements"]) =
                (json!("sheet"), json!(self.0.u8(2..=9)));
        }
        if self.chance(0.25) {
            simulation["grains"] = json!(self.0.u8(2..12));
        }
        if self.chance(0.25) {
            simulation["nucleus"] =
                json!({"variant": self.0.u8(1..=3), "radius": self.between(0.1, 0.6)});
        }
        if self.chance(0.25) {
            simulation["rate"] = json!(10_f64.powf(self.between(-11.0, -5.0)));
        }
        if self.chance(0.25) {
            simulation["noise"] = json!(self.between(-0.05, 0.1).max(0.0));
        }
        if self.chance(0.15) && loading["unload"] == false {
            // Loads on the scale of the start, whether they are strains or stresses.
            let is_strain = case(&json!({"loading": loading})).loading().path.is_strain_driven();
            let scale = if is_strain { 0.06 } else { 7.0 };
            let stages = (0..6).map(|_| match self.0.u8(..4) {
                0 => json!({"hold": 10_f64.powf(self.between(2.0, 8.0))}),
                1 => json!({"nucleus": {"center": [self.0.f64(), self.0.f64(), self.0.f64()], "radius": 0.3}}),
                _ => json!({"load": self.between(0.0, scale)}),
            });
            simulation["protocol"] = stages.collect();
        }
        let turned = f64::from(self.chance(0.6));
        json!({
            "material": self.material(),
            "orientation": {"bunge_deg": ([360.0, 180.0, 360.0].map(|most| turned * self.between(0.0, most)))},
            "loading": loading,
            "model": {
                "strain": self.one_of(&["finite", "finite", "small"]),
                "moduli": self.one_of(&["mixture", "alpha"]),
                "driving_force": self.one_of(&["simplified", "full"]),
            },
            "simulation": simulation,
        })
    }
}

#[test]
fn random_cases_end_with_finite_numbers_and_none_fails() {
    let mut failed = Vec::new();
    let count = std::env::var("RANDOM_CASES").map_or(300, |count| count.parse().unwrap());
    for seed in 0..count {
        let json = Dice(Rng::with_seed(seed)).case();
        let mut run = start(json.clone());
        while !run.simulation.step() {
            let sites = run.simulation.frame().fractions;
            let in_simplex =
                |c: &[f32; 3]| c.iter().all(|c| *c >= 0.0) && c.iter().sum::<f32>() <= 1.000001;
            assert!(sites.iter().all(in_simplex), "{json}");
        }
        let result = run.result();
        // JSON has no NaN or infinity; it writes null for them.
        assert!(!serde_json::to_string(&result.history).unwrap().contains("null"), "{json}");
        assert!(result.history.windows(2).all(|pair| pair[1].dissipation >= pair[0].dissipation));
        if result.status == Status::Failed || result.work.steps >= 20_000 {
            failed.push(format!("{json}\n{} steps: {:?}", result.work.steps, result.note));
        }
    }
    assert!(failed.is_empty(), "{} failed:\n{}", failed.len(), failed.join("\n"));
}

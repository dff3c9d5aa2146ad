//! Electronic-structure programs, in the forms that the samples do not show.

use super::*;
use omegalab::io::read::Sign;

#[test]
fn vasp_in_its_other_guises() {
    let texts = [
        "relax/OUTCAR:  in kB      42.00000    36.00000    51.00000    -1.50000    -3.00000 0.50000",
        "  IN KB 42.0 36.0 51.0-1.50000-3.00000 0.5",
        "<varray name=\"stress\" >\n <v> 42.0 -1.5 0.5 </v>\n <v> -1.5 36.0 -3.0 </v>\n \
         <v> 0.5 -3.0 51.0 </v>\n</varray>",
    ];
    assert_all_read(&texts, Options::default(), &[STRESS]);
    let wide =
        read("  in kB   -1234.56789-1234.56789-1000.00000     0.00000     0.00000    -0.00000");
    let normals = [[123.456789, 0.0, 0.0], [0.0, 123.456789, 0.0], [0.0, 0.0, 100.0]];
    assert!(is_close(&wide.stresses, &[normals]));
    assert!(assumes(&read(format!("{}\n  Total+kin. 1 2 3 4 5 6", texts[1])), "Total+kin"));
}

#[test]
fn espresso_skips_the_parts_of_the_stress() {
    let block = String::from_utf8(sample("espresso.txt")).unwrap();
    let parts = "\n     kinetic stress (kbar)   1200.00      0.00      0.00\n     0.00   1200.00      0.00\n";
    let older = block.replace("(Ry/", "(Ryd/");
    assert_all_read(&[&format!("{block}{parts}{older}")], Options::default(), &[STRESS; 2]);
}

/// The rows of `STRESS` times a factor, each between a label and an ending.
fn rows(factor: f64, labels: [&str; 3], ending: &str) -> String {
    let row = |(label, [a, b, c]): (&str, [f64; 3])| {
        format!("{label} {:.10E} {:.10E} {:.10E}{ending}\n", a * factor, b * factor, c * factor)
    };
    labels.into_iter().zip(STRESS).map(row).collect()
}

const PER_ELECTRONVOLT: f64 = 1.0 / 160.217_663_4;

#[test]
fn cp2k_in_its_newer_forms() {
    let labels = [" STRESS| x", " STRESS| y", " STRESS| z"];
    for (unit, factor) in [("GPa", -1.0), ("bar", -1e4)] {
        let output = format!(
            " CP2K| version string: CP2K version 2024.1\n CELL| Vector a [angstrom]: 3.2 0.0 0.0\n \
            STRESS| Analytical stress tensor [{unit}]\n STRESS|   x   y   z\n{}\
            \x20STRESS| Eigenvectors and eigenvalues of the analytical stress tensor [{unit}]\n{}",
            rows(factor, labels, ""),
            rows(0.1, labels, "")
        );
        assert_last_is_stress(&read(output), 1);
    }
    let file = "#   Step   Time [fs]   xx [bar]  xy [bar]  xz [bar]  yx [bar]  yy [bar]  yz [bar]  \
        zx [bar]  zy [bar]  zz [bar]\n 5 2.5 42000.0 -1500.0 500.0 -1500.0 36000.0 -3000.0 500.0 \
        -3000.0 51000.0\n";
    assert_last_is_stress(&read(file), 1);
    let typed = format!("Stress tensor [GPa]\n{}", rows(1.0, ["X", "Y", "Z"], ""));
    assert_eq!(read(typed).source_name(), "matrix");
}

#[test]
fn siesta_gives_each_step_once_in_either_order() {
    let matrix = |kind, factor: f64| {
        let rows = rows(factor * PER_ELECTRONVOLT, ["siesta:"; 3], "");
        format!("siesta: Stress tensor ({kind}) (eV/Ang**3):\n{rows}")
    };
    let newer =
        "Stress tensor Voigt[x,y,z,yz,xz,xy] (kbar): -42.00 -36.00 -51.00 3.00 -0.50 1.50\n";
    assert_last_is_stress(&read(matrix("static", 1.0)), 1);
    assert_last_is_stress(&read(matrix("static", 0.5) + &matrix("total", 1.0)), 1);
    let step = format!("{newer}{}{}", matrix("static", 0.5), matrix("total", 1.0));
    let reading = read(format!("Siesta Version: 5.0\n{step}{step}{}", matrix("static", 0.5)));
    assert_last_is_stress(&reading, 2);
    assert!(assumes(&reading, "kinetic"));
}

#[test]
fn whole_outputs_give_their_blocks_and_nothing_else() {
    let forces = " **** Forces ****\n * Cartesian components (eV/A) *\n * Zr 1 0.1 0.2 0.3 *\n";
    let castep = format!(" | CASTEP version 22.11 |\n{forces}{}", sample_text("castep-block.txt"));
    let yaml = rows(1.0 / 29_421.015_7, ["- ["; 3], ", ]");
    let abinit = format!(
        ".Version 9.10.1 of ABINIT\ncartesian_stress_tensor: # hartree/bohr^3\n{yaml}{}",
        sample_text("abinit-block.txt")
    );
    let aims = format!(
        "  Invoking FHI-aims ...\n  | Analytical stress tensor - Symmetrized |\n  \
        | Cartesian components [eV/A**3] |\n  +-----+\n  | x y z |\n{}",
        rows(PER_ELECTRONVOLT, ["| x", "| y", "| z"], " |")
    );
    for output in [castep, abinit, aims] {
        assert_last_is_stress(&read(output), 1);
    }
}

#[test]
fn extended_xyz_has_the_sign_of_the_program_that_wrote_it() {
    let nine = |factor: f64| rows(factor * PER_ELECTRONVOLT, [""; 3], "").replace('\n', " ");
    let lattice = "Lattice=\"3 0 0 0 3 0 0 0 3\"";
    let ase = format!("{lattice} virial=\"{}\" stress=\"{}\"", nine(-27.0), nine(1.0));
    let pressure = format!("virial=\"{}\" stress=\"{}\"", nine(-27.0), nine(-1.0));
    let voigt = format!("{lattice} stress=\"-4.2 -3.6 -5.1 0.3 -0.05 0.15\" stress-unit=GPa");
    for frame in [ase, voigt, format!("Time=1.0 {lattice} {pressure}")] {
        assert_last_is_stress(&read(format!("1\n{frame}\nZr 0 0 0\n")), 1);
    }
    // A dump of GPUMD that ASE has written again keeps its sign, and loses its layout.
    let rewritten = format!("{lattice} {pressure}");
    assert_eq!(try_read(rewritten.as_bytes(), &Options::default()).unwrap_err().about, "sign");
    let compression = options(|o| o.sign = Some(Sign::CompressionPositive));
    assert_last_is_stress(&read_with(rewritten, compression), 1);
}

#[test]
fn a_text_cut_anywhere_in_its_last_stress_gives_no_other_stress() {
    for name in [
        "vasp.txt",
        "espresso.txt",
        "espresso-xml-block.xml",
        "abacus-block.txt",
        "abinit-block.txt",
        "castep-block.txt",
        "cp2k-block.txt",
        "siesta-voigt.txt",
        "ase.extxyz",
        "gpumd-thermo.out",
    ] {
        let text = sample_text(name);
        let whole = read(&text).stresses;
        for end in 0..text.len() {
            if let Ok(reading) =
                try_read(format!("{text}{}", &text[..end]).as_bytes(), &Options::default())
            {
                assert!(
                    reading.stresses.iter().all(|found| whole.contains(found)),
                    "{name} to {end}"
                );
            }
        }
    }
}

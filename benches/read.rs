//! The reader's time for each layout at its limit of rows: against a tenth of the rows, which
//! shows that it is linear, and against a loop that only splits and parses a plain table.

use omegalab::api::texture;
use omegalab::io::read::{MAX_ROWS, Options, read};
use std::hint::black_box;
use std::time::Instant;

const PLAIN_ROW: &str = "-4.2134 -3.6251 -5.1342 0.3125 -0.0541 0.1563\n";

/// A name, a heading, and the text of one stress.
const LAYOUTS: [[&str; 3]; 7] = [
    ["six numbers", "", PLAIN_ROW],
    ["matrices", "", "-4.21 0.15 -0.05\n0.15 -3.62 0.31\n-0.05 0.31 -5.13\n"],
    ["JSON on one line", "[", "[[-4.2,0.15,-0.05],[0.15,-3.6,0.3],[-0.05,0.3,-5.1]],"],
    ["spreadsheet", "id;s11;s22;s33;s12\r\n", "a;−4,21;−3,62;−5,13;0,15\r\n"],
    ["named", "", "s11 = -4.2 GPa, s22 = -3.6 GPa, s33 = -5.1 GPa, s12 = 150 MPa\n"],
    [
        "VASP",
        "",
        "  in kB      42.00000    36.00000    51.00000    -1.50000    -3.00000  0.50000\n",
    ],
    [
        "LAMMPS",
        "LAMMPS (2 Aug 2023)\nunits metal\nStep Temp Pxx Pyy Pzz Pxy Pxz Pyz\n",
        "1000 298.41 42000.1 36000.2 51000.3 -1500.4 500.5 -3000.6\n",
    ],
];

const MAP_POINTS: usize = 1_000_000;

fn ang_file(points: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut row = |_| {
        let [a, b, c] = [6.2, 3.1, 6.2].map(|range| range * rng.f64());
        format!(
            "  {a:.5}   {b:.5}   {c:.5}     12.50000     40.00000 1520.3  0.657  0      1  0.812\n"
        )
    };
    "# Phase 1\n# MaterialName Zirconium\n# Symmetry 62\n".to_owned()
        + &(0..points).map(&mut row).collect::<String>()
}

fn least_seconds(work: &dyn Fn()) -> f64 {
    let time = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    };
    (0..3).map(time).fold(f64::INFINITY, f64::min)
}

fn main() {
    let plain = PLAIN_ROW.repeat(MAX_ROWS);
    let baseline = least_seconds(&|| {
        black_box(plain.split_whitespace().flat_map(str::parse).collect::<Vec<f64>>());
    });
    println!("| layout | MB | seconds | time a row, against a tenth | against split and parse |");
    println!("| --- | --- | --- | --- | --- |");
    for [name, heading, stress] in LAYOUTS {
        let [tenth, all] = [MAX_ROWS / 10, MAX_ROWS].map(|rows| {
            let text = format!("{heading}{}", stress.repeat(rows));
            least_seconds(&|| {
                let reading = read(text.as_bytes(), &Options::default());
                assert_eq!(reading.map(|reading| reading.stresses.len()), Ok(rows));
            })
        });
        let megabytes = (stress.len() * MAX_ROWS) as f64 / 1e6;
        let (growth, cost) = (all / (10.0 * tenth), all / baseline);
        println!("| {name} | {megabytes:.0} | {all:.2} | {growth:.2} | {cost:.0} |");
    }
    let maps = [MAP_POINTS / 10, MAP_POINTS].map(ang_file);
    let [tenth, all] = maps.each_ref().map(|text| {
        least_seconds(&|| {
            black_box(texture(text.as_bytes(), &Default::default()).unwrap());
        })
    });
    let (megabytes, growth) = (maps[1].len() as f64 / 1e6, all / (10.0 * tenth));
    let cost = all / baseline * (MAX_ROWS as f64 / MAP_POINTS as f64);
    println!("| .ang, a million points | {megabytes:.0} | {all:.2} | {growth:.2} | {cost:.0} |");
}

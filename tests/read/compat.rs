//! The reader's first types still work.

use super::*;
use omegalab::api::{ReadReport, SeriesCriteria};
use omegalab::case::Case;
use omegalab::io::read::{Program, ReadOptions, read_stresses};

#[test]
fn read_stresses_names_the_programs_that_it_can() {
    for name in Program::NAMES {
        let program: Program = name.parse().unwrap();
        let options =
            ReadOptions { source: Some(program), unit: Some(Unit::Bar), ..Default::default() };
        assert_eq!(read_stresses(b"1 2 3 4 5 6", &options).unwrap().program, Some(program));
    }
    let reading = read_stresses(&sample("castep-block.txt"), &ReadOptions::default()).unwrap();
    assert!(reading.program.is_none() && is_close(&reading.stresses, &[STRESS]));

    let reading = read_stresses(&sample("vasp.txt"), &ReadOptions::default()).unwrap();
    let case = Case::from_json("{}").unwrap();
    let series = SeriesCriteria::new(&case).unwrap();
    assert_eq!(series.csv(&reading), series.to_csv(&read(sample("vasp.txt"))));
    assert_eq!(series.report(reading.clone()).criteria.len(), 2);
    assert_eq!(ReadReport::from(reading).summary.source, "vasp");
}

//! Extended XYZ: the `stress` in each frame's comment line, as ASE and GPUMD write it.

use super::{Output, Reader, UnitRule};
use crate::io::read::draft::{MATRIX, Record};
use crate::io::read::number::Value;
use crate::io::read::token::{Token, tokens};
use crate::io::read::{Order, ReadError, Sign, Source, Unit, after, error_at, is_one_of, quoted};

pub(super) const READER: Reader = Reader {
    name: "extended XYZ",
    unit: UnitRule::Fixed(Unit::ElectronvoltPerCubicAngstrom),
    sign: Some(Sign::TensionPositive),
    order: Some(Order::Voigt),
    is_banner: is_frame,
    is_heading: |line| line.contains("stress=\""),
    read,
    block: "the whole comment line of a frame",
    advice: "It needs the key stress, in eV/Å³ and positive in tension. With ASE, call \
        get_stress() before you write the frames",
};

fn is_frame(line: &str) -> bool {
    line.contains('=')
        && ["Lattice=\"", "lattice=\"", "roperties=species:"].iter().any(|key| line.contains(key))
}

fn read(output: &mut Output) -> Result<(), ReadError> {
    let (mut frames, mut without_stress, mut is_gpumd) = (0, 0, None);
    output.draft.label_name = "Frame".into();
    while let Some((at, line)) = output.next_line() {
        if !is_frame(line) && !line.contains("stress=\"") {
            continue;
        }
        frames += 1;
        let pairs = pairs(line);
        let value = |keys| pairs.iter().find(|pair| is_one_of(pair.0, keys)).map(|pair| pair.1);
        let Some(stress) = value("stress") else {
            without_stress += 1;
            continue;
        };
        // GPUMD opens each frame of a dump with its time, and gives stress the sign of pressure.
        let opens_with_time = line.starts_with("Time=");
        if *is_gpumd.get_or_insert(opens_with_time) != opens_with_time {
            let cause = "frames from GPUMD and from elsewhere have opposite signs. Keep one kind";
            return Err(error_at(at, cause));
        }
        let unit = match value("stress-unit stress_unit") {
            None => Unit::ElectronvoltPerCubicAngstrom,
            Some(name) => Unit::spelled(name)
                .ok_or_else(|| error_at(at, &format!("the unit {} is not known", quoted(name))))?,
        };
        let record = match (numbers(stress).count(), stress.is_empty()) {
            (_, true) => Err(error_at(at, "the value of stress is empty or has no closing quote")),
            (6, _) => output.vector(stress, &Order::Voigt.slots(), unit),
            _ => output.vector(stress, &MATRIX, unit),
        };
        let follows_virial =
            |record: &Record| value("virial virials").is_some_and(|v| has_sign_of(record, v));
        if opens_with_time {
            output.draft.source = Some(Source::Gpumd);
        } else if pairs.iter().any(|pair| pair.0 == "Time")
            || record.as_ref().is_ok_and(follows_virial)
        {
            let cause = "this frame's keys suggest GPUMD, whose stress is positive in compression, \
                but its layout suggests ASE, whose stress is positive in tension";
            output.draft.ask("sign", at, cause);
        }
        for (key, _) in pairs.iter().filter(|pair| is_other_stress(pair.0)) {
            let sentence = format!("The key stress was read, and {} was left out.", quoted(key));
            output.draft.assume("text", &sentence);
        }
        output.push(record, Some(frames.to_string()))?;
    }
    if without_stress > 0 {
        let sentence =
            format!("Frames without a stress were left out: {without_stress} of {frames}.");
        output.draft.assume("text", &sentence);
    }
    Ok(())
}

/// The `key=value` pairs of a comment line. A value that is not closed comes out empty.
fn pairs(line: &str) -> Vec<(&str, &str)> {
    let mut pairs = Vec::new();
    let mut rest = line;
    while let Some((before, tail)) = rest.split_once('=') {
        let tail = tail.trim_start();
        let value;
        (value, rest) = match tail.chars().next() {
            Some(quote @ ('"' | '\'')) => tail[1..].split_once(quote).unwrap_or_default(),
            Some('[') if after(tail, "[[").is_some() => tail.split_once("]]").unwrap_or_default(),
            Some('[') => tail.split_once(']').unwrap_or_default(),
            _ => tail.split_once(' ').unwrap_or((tail, "")),
        };
        pairs.push((before.trim_end().rsplit([' ', ':']).next().unwrap_or(""), value));
    }
    pairs
}

fn numbers(text: &str) -> impl Iterator<Item = f64> {
    tokens(text).filter_map(|token| match token {
        Token::Number(value, _) => Some(value.number),
        _ => None,
    })
}

/// In ASE's files the virial is the stress times minus the volume.
fn has_sign_of(stress: &Record, virial: &str) -> bool {
    let virial: Vec<f64> = numbers(virial).take(10).collect();
    let product = |(stress, virial): (&Option<Value>, &f64)| {
        stress.map_or(0.0, |value| value.number * virial)
    };
    virial.len() == 9 && stress.values.iter().zip(&virial).map(product).sum::<f64>() > 0.0
}

fn is_other_stress(key: &str) -> bool {
    key.len() > "stress".len() && key.to_ascii_lowercase().ends_with("stress")
}

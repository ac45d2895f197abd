//! How exactly a STEP file gives its coordinates.

use super::records::{Part, Records, Value};

/// With fewer digits than this, a file's numbers are round by design and not by rounding.
const LEAST_ROUNDED_DIGITS: usize = 4;
/// So many different numbers must use the most digits before that counts as the writer's limit.
const LEAST_WITNESSES: usize = 3;
/// An inch is one conversion away from a metre; the bound only stops a loop.
const MAX_CONVERSIONS: usize = 8;

/// The declared uncertainty or the step of the coordinates' last digit, whichever is larger, in mm.
pub(in crate::attributes) fn precision(records: &Records) -> f64 {
    let declared = records.of_kind("UNCERTAINTY_MEASURE_WITH_UNIT");
    let declared = declared.filter_map(|measure| millimetres(records, &measure, 0));
    let rounded = rounding_step(records) * coordinate_unit(records).unwrap_or(1.0);
    declared.fold(rounded, f64::max)
}

/// The length that a `…MEASURE_WITH_UNIT` stands for.
fn millimetres(records: &Records, measure: &Part, depth: usize) -> Option<f64> {
    Some(measure.number(0)? * length_unit(records, measure.reference(1)?, depth)?)
}

/// Millimetres in one of a unit; `None` if it is no unit of length.
pub(super) fn length_unit(records: &Records, unit: u64, depth: usize) -> Option<f64> {
    let parts = records.parts(unit);
    let part = |keyword: &str| parts.iter().find(|part| part.keyword == keyword);
    part("LENGTH_UNIT").filter(|_| depth < MAX_CONVERSIONS)?;
    if let Some(conversion) = part("CONVERSION_BASED_UNIT") {
        return millimetres(records, &records.follow(conversion, 1)?, depth + 1);
    }
    match part("SI_UNIT")?.text(0) {
        None => Some(1e3),
        Some(".KILO.") => Some(1e6),
        Some(".DECI.") => Some(1e2),
        Some(".CENTI.") => Some(10.0),
        Some(".MILLI.") => Some(1.0),
        Some(".MICRO.") => Some(1e-3),
        Some(".NANO.") => Some(1e-6),
        Some(_) => None,
    }
}

fn coordinate_unit(records: &Records) -> Option<f64> {
    let complex = records
        .all()
        .iter()
        .filter(|record| record.keyword.is_empty());
    let mut parts = complex.flat_map(|record| record.parts());
    let context = parts.find(|part| part.keyword == "GLOBAL_UNIT_ASSIGNED_CONTEXT")?;
    context
        .references(0)
        .into_iter()
        .find_map(|unit| length_unit(records, unit, 0))
}

/// The last digit's value in the largest coordinate, if the writer seems to cut numbers short.
fn rounding_step(records: &Records) -> f64 {
    let (mut most_digits, mut largest) = (0, 0.0_f64);
    let mut witnesses: Vec<f64> = Vec::new();
    for point in records.of_kind("CARTESIAN_POINT") {
        let Some(Value::List(coordinates)) = point.parameters.get(1) else {
            continue;
        };
        for coordinate in coordinates.iter().filter(|_| coordinates.len() == 3) {
            let (Value::Atom(text), Some(value)) = (coordinate, coordinate.number()) else {
                continue;
            };
            let (digits, value) = (significant_digits(text), value.abs());
            largest = largest.max(value);
            if digits > most_digits {
                most_digits = digits;
                witnesses.clear();
            }
            if digits == most_digits
                && witnesses.len() < LEAST_WITNESSES
                && !witnesses.contains(&value)
            {
                witnesses.push(value);
            }
        }
    }
    if most_digits < LEAST_ROUNDED_DIGITS || witnesses.len() < LEAST_WITNESSES {
        return 0.0;
    }
    10f64.powf(largest.log10().floor() + 1.0 - most_digits as f64)
}

fn significant_digits(number: &str) -> usize {
    let mantissa = number.split('E').next().unwrap_or_default();
    let significant = mantissa.trim_matches(|c| !matches!(c, '1'..='9'));
    significant.bytes().filter(u8::is_ascii_digit).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    const INCHES: &str = "#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));\n\
        #2=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#1);\n\
        #3=(CONVERSION_BASED_UNIT('INCH',#2)LENGTH_UNIT()NAMED_UNIT(#9));\n\
        #4=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-6),#3,'','');\n\
        #5=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#3))REPRESENTATION_CONTEXT('',''));\n";

    fn precision_with(point: &str) -> f64 {
        precision(&Records::scan(&format!(
            "{INCHES}#6=CARTESIAN_POINT('',({point}));"
        )))
    }

    #[test]
    fn round_numbers_leave_the_declared_uncertainty() {
        assert!((precision_with("10.,20.500,0.") - 25.4e-6).abs() < 1e-12);
    }

    #[test]
    fn numbers_cut_short_raise_it() {
        assert!((precision_with("10.123,-2.0456E1,31.001") - 25.4e-3).abs() < 1e-12);
    }
}

//! Times look-ups in the attribute index against a list scan, at three sizes.

use std::hint::black_box;
use std::process::ExitCode;
use std::time::Instant;

use brepd::attributes::{
    Attribute, AttributeIndex, Attributes, Bounds, Dim, Entity, Found, Record,
};

const SIZES: [usize; 3] = [10_000, 100_000, 1_000_000];
const LEAST_SPEED_UP: f64 = 100.0;
/// From 10⁴ to 10⁶, log n grows 1.5 times and n 100 times. The rest allows for cache misses.
const MOST_GROWTH: f64 = 3.0;

/// Faces of up to one unit, at a density that does not depend on their number.
fn records(count: usize) -> Vec<Record> {
    let mut random = fastrand::Rng::with_seed(1);
    let side = (count as f64).cbrt();
    let record = |id| {
        let low: [f64; 3] = std::array::from_fn(|_| random.f64() * side);
        let bound = |i: usize| {
            if i < 3 {
                low[i]
            } else {
                low[i - 3] + random.f64()
            }
        };
        let entity = Entity::new(id, Dim::Face, Bounds(std::array::from_fn(bound)));
        Record {
            entity,
            attributes: Attributes {
                mesh_size: Some(1.0),
                ..Attributes::default()
            },
        }
    };
    (0..count as u64).map(record).collect()
}

/// Microseconds a look-up, the best of five passes. Each query is a stored entity under a new id.
fn time_look_ups(stored: &[&Record], look_up: impl Fn(&Entity) -> Option<u64>) -> f64 {
    let queries: Vec<_> = stored.iter().map(|record| record.entity).collect();
    let pass = |_| {
        let start = Instant::now();
        for query in &queries {
            let found = look_up(black_box(&Entity {
                id: u64::MAX,
                ..*query
            }));
            assert_eq!(found, Some(query.id), "a look-up found the wrong entity");
        }
        start.elapsed().as_secs_f64() * 1e6 / queries.len() as f64
    };
    (0..5).map(pass).fold(f64::INFINITY, f64::min)
}

fn look_up(index: &AttributeIndex, query: &Entity) -> Option<u64> {
    match index.find(query, Attribute::MeshSize) {
        Found::Bbox(record) => Some(record.entity.id),
        _ => None,
    }
}

/// Reads the whole list, as it must to know that a match is the only one.
fn scan(boxes: &[Bounds], query: &Entity) -> Option<u64> {
    let agrees = |bounds: &Bounds| {
        (0..6).all(|i| (bounds.0[i] - query.bounds.0[i]).abs() <= AttributeIndex::DEFAULT_TOLERANCE)
    };
    let mut matches = (0..).zip(boxes).filter(|(_, bounds)| agrees(bounds));
    matches
        .next()
        .filter(|_| matches.next().is_none())
        .map(|(id, _)| id)
}

struct Timing {
    repeated: f64,
    speed_up: f64,
}

fn measure(count: usize) -> Timing {
    let list = records(count);
    let boxes: Vec<Bounds> = list.iter().map(|record| record.entity.bounds).collect();
    let mut random = fastrand::Rng::with_seed(2);
    let wanted: Vec<&Record> = (0..100_000).map(|_| &list[random.usize(..count)]).collect();

    let start = Instant::now();
    let index = AttributeIndex::with_records(AttributeIndex::DEFAULT_TOLERANCE, list.clone());
    let build = start.elapsed().as_secs_f64() * 1e3;
    let scattered = time_look_ups(&wanted, |query| look_up(&index, query));
    let repeated = time_look_ups(&wanted[..200], |query| look_up(&index, query));
    let scanned = time_look_ups(&wanted[..50], |query| scan(&boxes, query));
    let speed_up = scanned / scattered;
    println!(
        "| {count} | {build:.0} | {scattered:.2} | {repeated:.2} | {scanned:.0} | {speed_up:.0} |"
    );
    Timing { repeated, speed_up }
}

fn main() -> ExitCode {
    println!(
        "| Entities | Build, ms | Look-up, µs | Look-up in cache, µs | Scan, µs | Scan / look-up |"
    );
    println!("| --- | --- | --- | --- | --- | --- |");
    let [small, medium, large] = SIZES.map(measure);
    let growth = large.repeated / small.repeated;
    println!(
        "\nscan / look-up at 100,000: {:.0} (target: at least {LEAST_SPEED_UP})",
        medium.speed_up
    );
    println!(
        "growth of a look-up in cache, 10,000 to 1,000,000: {growth:.2} (target: at most {MOST_GROWTH})"
    );
    if medium.speed_up >= LEAST_SPEED_UP && growth <= MOST_GROWTH {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}

//! Proves in O(n log n) that a flat face's loops are sound, so that `fix.cpp` can skip its repair.
//! In doubt, the answer is no.

use glam::DVec2;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use self::ffi::Chord;

/// The cosine of 35°. An arc leaves its chord by up to 11.25°, and the kernel takes a corner under 6° for a notch.
const SHARPEST_CORNER: f64 = 0.82;
/// Boxes that overlap more often than this, for each chord, would make the proof quadratic.
const PAIRS_PER_CHORD: usize = 64;

#[cxx::bridge(namespace = "brepd")]
mod ffi {
    /// A piece of a loop, which has the face on its left.
    #[derive(Clone, Copy, Debug)]
    struct Chord {
        start: [f64; 2],
        end: [f64; 2],
        /// How far the true curve may lie from it.
        margin: f64,
        in_loop: u32,
    }

    extern "Rust" {
        fn bounds_one_area(chords: &[Chord]) -> bool;
    }
}

type Boxes = RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>;

/// Whether no curve comes near another, and one anticlockwise loop holds all the others side by side.
fn bounds_one_area(chords: &[Chord]) -> bool {
    let is_finite = |chord: &Chord| {
        chord
            .ends()
            .iter()
            .all(|end| end.abs().max_element() < 1e30 && end.is_finite())
            && chord.margin < 1e30
    };
    let loops: Vec<_> = chords.chunk_by(|a, b| a.in_loop == b.in_loop).collect();
    chords.iter().all(is_finite)
        && loops.iter().all(|chords| has_no_spike(chords))
        && keep_apart(chords, &loops)
        && nest_once(&loops)
}

fn has_no_spike(ring: &[Chord]) -> bool {
    let direction = |chord: &Chord| (chord.ends()[1] - chord.ends()[0]).try_normalize();
    let mut corners = ring.iter().zip(ring.iter().cycle().skip(1));
    ring.len() >= 3
        && corners.all(|(a, b)| {
            direction(a)
                .zip(direction(b))
                .is_some_and(|(a, b)| -a.dot(b) < SHARPEST_CORNER)
        })
}

fn keep_apart(chords: &[Chord], loops: &[&[Chord]]) -> bool {
    let mut next = Vec::with_capacity(chords.len());
    for ring in loops {
        let first = next.len();
        next.extend((first + 1..first + ring.len()).chain([first]));
    }
    let tree = index(chords.chunks(1));
    let mut pairs = (0..chords.len()).flat_map(|own| {
        let near = tree.locate_in_envelope_intersecting(envelope(&chords[own..=own]));
        near.map(move |other| (own, other.data))
    });
    let is_clear = |(a, b): (usize, usize)| {
        a >= b || next[a] == b || next[b] == a || chords[a].is_clear_of(&chords[b])
    };
    pairs
        .by_ref()
        .take(PAIRS_PER_CHORD * chords.len())
        .all(is_clear)
        && pairs.next().is_none()
}

fn nest_once(loops: &[&[Chord]]) -> bool {
    let is_anticlockwise = |ring: &&[Chord]| {
        let origin = ring[0].ends()[0];
        ring.iter()
            .map(|chord| (chord.ends()[0] - origin).perp_dot(chord.ends()[1] - origin))
            .sum::<f64>()
            > 0.0
    };
    let (outer, holes): (Vec<&[Chord]>, Vec<_>) = loops.iter().copied().partition(is_anticlockwise);
    let [outer] = outer[..] else { return false };
    let tree = index(holes.iter().copied());
    holes.iter().enumerate().all(|(own, hole)| {
        let point = hole[0].start;
        let mut around = tree.locate_in_envelope_intersecting(AABB::from_point(point));
        encloses(outer, point.into())
            && around.all(|other| other.data == own || !encloses(holes[other.data], point.into()))
    })
}

fn encloses(ring: &[Chord], point: DVec2) -> bool {
    // From start to start, since a chord may end a rounding error away from the next.
    let sides = ring
        .iter()
        .zip(ring.iter().cycle().skip(1))
        .map(|(a, b)| (a.ends()[0] - point, b.ends()[0] - point));
    let crossings =
        sides.filter(|(a, b)| (a.y > 0.0) != (b.y > 0.0) && (a.perp_dot(*b) > 0.0) == (b.y > a.y));
    crossings.count() % 2 == 1
}

fn index<'a>(groups: impl Iterator<Item = &'a [Chord]>) -> Boxes {
    let boxes = groups
        .enumerate()
        .map(|(place, chords)| GeomWithData::new(Rectangle::from_aabb(envelope(chords)), place));
    RTree::bulk_load(boxes.collect())
}

fn envelope(chords: &[Chord]) -> AABB<[f64; 2]> {
    let (low, high) = chords
        .iter()
        .fold((DVec2::MAX, DVec2::MIN), |(low, high), chord| {
            let [a, b] = chord.ends();
            (
                low.min(a.min(b) - chord.margin),
                high.max(a.max(b) + chord.margin),
            )
        });
    AABB::from_corners(low.into(), high.into())
}

impl Chord {
    fn ends(&self) -> [DVec2; 2] {
        [self.start.into(), self.end.into()]
    }

    fn is_clear_of(&self, other: &Self) -> bool {
        let straddles = |[a, b]: [DVec2; 2], [c, d]: [DVec2; 2]| {
            (b - a).perp_dot(c - a) * (b - a).perp_dot(d - a) < 0.0
        };
        let keeps_off = |[a, b]: [DVec2; 2], points: [DVec2; 2]| {
            let nearest = |point: DVec2| {
                a.lerp(
                    b,
                    ((point - a).dot(b - a) / a.distance_squared(b)).clamp(0.0, 1.0),
                )
            };
            points
                .iter()
                .all(|&point| point.distance(nearest(point)) > self.margin + other.margin)
        };
        let (own, theirs) = (self.ends(), other.ends());
        !(straddles(own, theirs) && straddles(theirs, own))
            && keeps_off(own, theirs)
            && keeps_off(theirs, own)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    type Polygon = Vec<[f64; 2]>;

    fn is_sound(polygons: &[Polygon]) -> bool {
        let chords = (0..).zip(polygons).flat_map(|(in_loop, points)| {
            let sides = points.iter().zip(points.iter().cycle().skip(1));
            sides.map(move |(&start, &end)| Chord {
                start,
                end,
                margin: 0.01,
                in_loop,
            })
        });
        bounds_one_area(&chords.collect::<Vec<_>>())
    }

    fn square(x: f64, y: f64, side: f64) -> Polygon {
        vec![[x, y], [x + side, y], [x + side, y + side], [x, y + side]]
    }

    fn hole(x: f64, y: f64, side: f64) -> Polygon {
        square(x, y, side).into_iter().rev().collect()
    }

    #[test]
    fn each_kind_of_flaw_is_noticed() {
        let plate = || square(0.0, 0.0, 10.0);
        assert!(is_sound(&[
            hole(1.0, 1.0, 2.0),
            plate(),
            hole(4.0, 1.0, 2.0)
        ]));
        for (flaw, polygons) in [
            ("no loop", vec![]),
            ("inside out", vec![hole(0.0, 0.0, 10.0)]),
            ("two outer loops", vec![plate(), square(1.0, 1.0, 2.0)]),
            (
                "a hole in a hole",
                vec![plate(), hole(1.0, 1.0, 5.0), hole(2.0, 2.0, 1.0)],
            ),
            ("within the margin", vec![plate(), hole(0.015, 1.0, 2.0)]),
            (
                "crossed",
                vec![vec![
                    [0.0, 0.0],
                    [9.0, 0.0],
                    [9.0, 9.0],
                    [4.0, 9.0],
                    [4.0, -1.0],
                    [0.0, -1.0],
                ]],
            ),
            ("a spike", vec![vec![[0.0, 0.0], [9.0, 0.0], [0.0, 1.0]]]),
            ("not a number", vec![square(f64::NAN, 0.0, 1.0)]),
        ] {
            assert!(!is_sound(&polygons), "{flaw}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded_cases(500))]

        #[test]
        fn a_hole_is_sound_only_within_the_plate(x in -4..13_i8, y in -4..13_i8) {
            let is_inside = (1..8).contains(&x) && (1..8).contains(&y);
            prop_assert_eq!(is_sound(&[square(0.0, 0.0, 10.0), hole(x.into(), y.into(), 2.0)]), is_inside);
        }
    }
}

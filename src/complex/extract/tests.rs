use glam::DVec3;
use proptest::prelude::*;

use super::*;
use crate::complex::candidates::{CurveCandidate, Link, PatchCandidate};
use crate::complex::chain::Patch;
use crate::complex::geometry::Analytic;
use crate::kernel::Task;

/// Three patches, three corners and four curves, with every pair allowed and random probabilities.
fn tiny_case(seed: u64) -> Candidates {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut candidates = Candidates::default();
    for index in 0..3 {
        candidates.add_corner(DVec3::X * index as f64, random.f64());
        let patch = Patch::on(
            Analytic::plane(DVec3::ZERO, DVec3::Z).into(),
            Vec::new(),
            index,
        );
        candidates.patches.push(PatchCandidate {
            patch,
            probability: random.f64(),
        });
    }
    for _ in 0..4 {
        let mut links = || {
            (0..3)
                .map(|to| Link {
                    to,
                    probability: random.f64(),
                })
                .collect()
        };
        let (patches, corners) = (links(), links());
        let probability = 0.3 + 0.7 * random.f64();
        let curve = CurveCandidate::between(vec![DVec3::ZERO, DVec3::X], &[], None, probability);
        candidates.add_curve(CurveCandidate {
            patches,
            corners,
            open_probability: probability * random.f64().sqrt(),
            ..curve
        });
    }
    candidates
        .patch_corners
        .values_mut()
        .for_each(|probability| *probability = random.f64());
    candidates
}

/// The least objective over every placement of every curve that the validator accepts.
fn brute_force(candidates: &Candidates) -> f64 {
    let mut selections = vec![Vec::new()];
    for curve in &candidates.curves {
        let choices: Vec<_> = greedy::placements(curve, usize::MAX)
            .into_iter()
            .map(Some)
            .chain([None])
            .collect();
        let extend = |chosen: &Vec<_>| {
            choices
                .iter()
                .map(|choice| [chosen.as_slice(), &[*choice]].concat())
                .collect::<Vec<_>>()
        };
        selections = selections.iter().flat_map(extend).collect();
    }
    let valid = selections
        .into_iter()
        .map(Selection)
        .filter(|selection| selection.complex(candidates).validate().is_ok());
    valid
        .map(|selection| selection.objective(candidates))
        .fold(f64::INFINITY, f64::min)
}

proptest! {
    #![proptest_config(crate::seeded_cases(12))]

    #[test]
    fn the_solver_finds_what_brute_force_finds(seed: u64) {
        let candidates = tiny_case(seed);
        let (complex, search) = extract_with(&candidates, Duration::from_secs(600), &Context::for_tests(), Task::run).unwrap();
        prop_assert_eq!(complex.validate(), Ok(()));
        prop_assert_eq!(search.status, Status::Optimal);
        prop_assert!((search.objective - brute_force(&candidates)).abs() < 1e-5);
    }

    #[test]
    fn with_no_time_the_result_is_still_valid(seed: u64) {
        let (complex, search) = extract_with(&tiny_case(seed), Duration::ZERO, &Context::for_tests(), Task::run).unwrap();
        prop_assert_eq!(complex.validate(), Ok(()));
        prop_assert_eq!(search.status, Status::TimeLimit);
        prop_assert!(search.gap > 0.0 && search.objective <= 0.0);
    }
}

#[test]
fn the_validator_names_each_broken_constraint() {
    let placed = |patches, corners| Some(selection::Placement { patches, corners });
    let lens = Selection(vec![
        placed([0, 1], Some([0, 1])),
        placed([0, 1], Some([0, 1])),
        None,
        None,
    ])
    .complex(&tiny_case(0));
    assert_eq!(lens.validate(), Ok(()));
    let fault = |spoil: fn(&mut Complex)| {
        let mut complex = lens.clone();
        spoil(&mut complex);
        complex.validate().unwrap_err()
    };
    assert!(fault(|complex| complex.curves[0].patches = [1, 1]).contains("two patches"));
    assert!(fault(|complex| complex.curves[0].corners = Some([0, 0])).contains("two corners"));
    assert!(fault(|complex| complex.curves[0].corners = None).contains("closed loops"));
    assert!(
        fault(|complex| complex.patches.push(complex.patches[0].clone()))
            .contains("patch 2 has no curve")
    );
    assert!(
        fault(|complex| complex.corners.push(complex.corners[0].clone()))
            .contains("corner 2 has no curve")
    );
}

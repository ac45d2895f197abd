//! A quick valid selection, which starts the solver and stands in if time runs out.

use std::collections::BTreeMap;

use super::selection::{Placement, Selection};
use crate::complex::candidates::{Candidates, CurveCandidate, Link};

/// Only a curve's likeliest neighbours are tried.
const NEIGHBOURS_TRIED: usize = 4;

/// Places curves cheapest first, while no patch gets a third curve at a corner, and then takes
/// away those that close no loop.
pub(super) fn select(candidates: &Candidates) -> Selection {
    let mut offers: Vec<(f64, usize, Placement)> = Vec::new();
    for (index, curve) in candidates.curves.iter().enumerate() {
        let allowed = |placement: &Placement| {
            placement
                .patch_corners()
                .all(|pair| candidates.patch_corners.contains_key(&pair))
        };
        for placement in placements(curve, NEIGHBOURS_TRIED)
            .into_iter()
            .filter(allowed)
        {
            let shared: f64 = placement
                .patch_corners()
                .map(|pair| 0.5 - candidates.patch_corners[&pair])
                .sum();
            let cost = placement.cost(curve) + shared;
            // A dear open curve may still close a loop; a dear closed one never helps.
            if placement.corners.is_some() || cost < 0.0 {
                offers.push((cost, index, placement));
            }
        }
    }
    offers.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut chosen = vec![None; candidates.curves.len()];
    let mut meeting: BTreeMap<(usize, usize), Vec<usize>> = BTreeMap::new();
    for (_, curve, placement) in offers {
        let has_room = |pair| meeting.get(&pair).is_none_or(|curves| curves.len() < 2);
        if chosen[curve].is_none() && placement.patch_corners().all(has_room) {
            chosen[curve] = Some(placement);
            placement
                .patch_corners()
                .for_each(|pair| meeting.entry(pair).or_default().push(curve));
        }
    }
    drop_loose_ends(&mut chosen, &meeting);
    let (selection, empty) = (
        Selection(chosen),
        Selection(vec![None; candidates.curves.len()]),
    );
    if selection.objective(candidates) <= empty.objective(candidates) {
        selection
    } else {
        empty
    }
}

/// Every way to place a curve among its `limit` likeliest patches and corners.
pub(super) fn placements(curve: &CurveCandidate, limit: usize) -> Vec<Placement> {
    let pairs = |links: &[Link]| -> Vec<[usize; 2]> {
        let mut links = links.to_vec();
        links.sort_by(|a, b| b.probability.total_cmp(&a.probability));
        links.truncate(limit);
        (0..links.len())
            .flat_map(|second| (0..second).map(move |first| [first, second]))
            .map(|pair| pair.map(|index| links[index].to))
            .collect()
    };
    let ends: Vec<Option<[usize; 2]>> = pairs(&curve.corners)
        .into_iter()
        .map(Some)
        .chain(curve.may_close.then_some(None))
        .collect();
    pairs(&curve.patches)
        .into_iter()
        .flat_map(|patches| {
            ends.iter()
                .map(move |&corners| Placement { patches, corners })
        })
        .collect()
}

fn drop_loose_ends(
    chosen: &mut [Option<Placement>],
    meeting: &BTreeMap<(usize, usize), Vec<usize>>,
) {
    let mut loose: Vec<usize> = meeting
        .values()
        .filter(|curves| curves.len() == 1)
        .flatten()
        .copied()
        .collect();
    while let Some(curve) = loose.pop() {
        if let Some(placement) = chosen[curve].take() {
            loose.extend(placement.patch_corners().flat_map(|pair| &meeting[&pair]));
        }
    }
}

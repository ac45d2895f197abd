//! Closes the rims of holes and bosses. A small network often takes a circle for several arcs.

use glam::DVec3;

use super::guide::Guide;
use super::neighbourhood::Cloud;
use super::pool::{Predicted, STRAY};
use super::trace::{self, Contacts, Sheet};
use crate::complex::candidates::{Candidates, CurveCandidate};
use crate::complex::geometry::{PointIndex, polyline};
use crate::error::Result;
use crate::job::Context;

/// In point spacings: how near both patches have to be, all round a rim.
const BESIDE: f64 = 2.5;
const RIM_PROBABILITY: f64 = 0.95;

/// Where the two patches of a curve meet all round a loop, the likeliest such curve becomes that loop.
pub(super) fn close(cloud: &Cloud, candidates: &mut Candidates, context: &Context) -> Result<()> {
    let Candidates {
        patches, curves, ..
    } = candidates;
    let sheets = patches.iter().map(|own| {
        Some(Sheet {
            surface: own.patch.surface.as_ref()?,
            index: PointIndex::new(&own.patch.support),
            points: own.patch.support.clone(),
            spacing: cloud.spacing,
        })
    });
    let Some(sheets) = sheets.collect::<Option<Vec<_>>>() else {
        return Ok(());
    };
    let mut guesses = Contacts::new();
    for curve in curves.iter() {
        if let Some(pair) = curve.likeliest_patches() {
            guesses
                .entry(pair)
                .or_default()
                .extend(curve.points.iter().step_by(8));
        }
    }
    let guide = Guide {
        predicted: &Predicted::default(),
        gaps: None,
    };
    for rim in trace::traces(cloud, Contacts::new(), guesses, &sheets, &guide, context)? {
        let is_seen = |&point: &DVec3| {
            let mut sides = rim.sheets.iter().map(|&side| &sheets[side]);
            sides.all(|side| side.index.distance(point) < BESIDE * side.spacing)
        };
        if !rim.is_closed() || !rim.points.iter().all(is_seen) {
            continue;
        }
        let arcs = curves.iter_mut().filter(|curve| {
            curve.likeliest_patches() == Some(rim.sheets)
                && polyline::foot(&rim.points, curve.points[0]).distance < 2.0 * STRAY
        });
        if let Some(arc) = arcs.max_by(|a, b| a.probability.total_cmp(&b.probability)) {
            let probability = arc.probability.max(RIM_PROBABILITY);
            *arc = CurveCandidate {
                kind: arc.kind,
                candidate: arc.candidate,
                ..CurveCandidate::between(rim.points, &rim.sheets, None, probability)
            };
        }
    }
    Ok(())
}

//! Ends a hole or a boss whose far rim lies wholly in a gap of the cloud.

use glam::DVec3;

use super::guide::Guide;
use super::neighbourhood::Cloud;
use super::trace::{self, Contacts, REACH, Sheet, Trace};
use crate::complex::chain::PatchKind;
use crate::complex::geometry::least;
use crate::error::Result;
use crate::job::Context;

/// No points speak for such a rim, but its cylinder has to end somewhere.
pub(super) const PROBABILITY: f64 = 0.7;

/// A second rim for each cylinder that has only one. It replaces the `traces` that guess at it.
pub(super) fn find<'a>(
    cloud: &Cloud,
    sheets: &[Sheet<'a>],
    traces: &mut Vec<Trace>,
    guide: &Guide,
    context: &Context,
) -> Result<Vec<Trace<'a>>> {
    let Some(gaps) = &guide.gaps else {
        return Ok(Vec::new());
    };
    let remoteness = |trace: &Trace, point: DVec3| {
        let sides = trace.sheets.iter().map(|&side| &sheets[side]);
        sides
            .map(|side| side.index.distance(point) / side.spacing)
            .fold(0.0, f64::max)
    };
    let is_seen = |trace: &Trace| {
        let near = (trace.points.iter()).filter(|&&point| remoteness(trace, point) < REACH / 2.0);
        4 * near.count() > trace.points.len()
    };
    let mut rims = Vec::new();
    for (label, sheet) in sheets.iter().enumerate() {
        let is_own = |trace: &Trace| trace.sheets.contains(&label);
        let mut seen = traces.iter().filter(|own| is_own(own) && is_seen(own));
        let (PatchKind::Cylinder, Some(rim), None) =
            (sheet.surface.kind(), seen.next(), seen.next())
        else {
            continue;
        };
        let start = centre(&rim.points);
        let onwards = (centre(&sheet.points) - start).normalize_or_zero();
        let farthest = least(sheet.points.iter().copied(), |point| -point.dot(onwards));
        let Some(farthest) = farthest.filter(|_| rim.is_closed()) else {
            continue;
        };
        let guesses = (0..sheets.len())
            .filter(|other| !rim.sheets.contains(other))
            .map(|other| ([label.min(other), label.max(other)], vec![farthest]));
        let loops = trace::traces(
            cloud,
            guesses.collect(),
            Contacts::new(),
            sheets,
            guide,
            context,
        )?;
        // A face that was seen inside the loop is not pierced: the hole is blind.
        let ends = loops.into_iter().filter(|own| {
            let middle = centre(&own.points);
            own.is_closed()
                && gaps.contains(middle)
                && (middle - centre(&sheet.points)).dot(onwards) > 0.0
        });
        let distance = |own: &Trace| {
            let each = own.points.iter().map(|&point| remoteness(own, point));
            each.sum::<f64>() / own.points.len() as f64
        };
        if let Some(end) = least(ends, distance) {
            traces.retain(|own| !is_own(own) || is_seen(own));
            rims.push(end);
        }
    }
    Ok(rims)
}

fn centre(points: &[DVec3]) -> DVec3 {
    points.iter().sum::<DVec3>() / points.len() as f64
}

//! Candidate corners where traces meet, and candidate curves between them, weighed by the points beside them.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use glam::DVec3;

use super::guide::{Gaps, Guide};
use super::neighbourhood::Cloud;
use super::trace::{self, Contacts, Sheet, Trace};
use super::{Segmentation, far_rims};
use crate::complex::candidates::{Candidates, CurveCandidate, PatchCandidate};
use crate::complex::chain::Patch;
use crate::complex::geometry::{Junction, PointIndex, meeting_point, polyline, thinned};
use crate::error::Result;
use crate::job::Context;

/// A corner has no evidence of its own. With its three adjacencies to patches, this makes it cost a little.
const CORNER_PROBABILITY: f64 = 0.33;
/// With its adjacencies, an open curve of this probability costs nothing.
const NEUTRAL_CURVE: f64 = 0.4;

/// A place where three or more surfaces meet.
struct Crossing {
    point: DVec3,
    sheets: BTreeSet<usize>,
}

pub(super) fn candidates(
    cloud: &Cloud,
    segmentation: &Segmentation,
    guide: &Guide,
    context: &Context,
) -> Result<Candidates> {
    let sheets = Sheet::all(cloud, segmentation, guide.predicted);
    let follow =
        |contacts, guesses| trace::traces(cloud, contacts, guesses, &sheets, guide, context);
    let contacts = trace::contacts(cloud, segmentation, &sheets);
    let mut traces = follow(contacts, guide.predicted.places().collect())?;
    if let Some(gaps) = &guide.gaps {
        let unseen = unseen_edges(&crossings(cloud, &traces, context)?, &traces, gaps);
        traces.extend(follow(Contacts::new(), unseen)?);
    }
    let far_rims = far_rims::find(cloud, &sheets, &mut traces, guide, context)?;
    let crossings = crossings(cloud, &traces, context)?;
    let mut candidates = Candidates::default();
    for (label, sheet) in sheets.iter().enumerate() {
        let mut patch = Patch::on(sheet.surface.clone(), sheet.points.clone(), label);
        patch.closed[0] = !traces.iter().any(|trace| trace.sheets.contains(&label))
            && covers_its_surface(&patch, sheet);
        let is_seen = label < segmentation.surfaces.len();
        candidates.patches.push(PatchCandidate {
            patch,
            probability: if is_seen {
                patch_probability(cloud, sheet)
            } else {
                0.5
            },
        });
    }
    for crossing in &crossings {
        candidates.add_corner(crossing.point, CORNER_PROBABILITY);
    }
    for trace in &traces {
        context.check()?;
        for (points, corners) in cut_at_crossings(cloud, trace, &crossings) {
            let sides = trace.sheets.map(|sheet| &sheets[sheet]);
            let probability = curve_probability(cloud, sides, &points, |place| {
                guide.evidence(trace.sheets, place)
            });
            candidates.add_curve(CurveCandidate::between(
                points,
                &trace.sheets,
                corners,
                probability,
            ));
        }
    }
    for Trace { points, sheets, .. } in far_rims {
        let rim = CurveCandidate::between(points, &sheets, None, far_rims::PROBABILITY);
        candidates.add_curve(rim);
    }
    Ok(candidates)
}

/// Where two curves meet in a gap, a third starts there, although its surfaces touch nowhere else.
fn unseen_edges(crossings: &[Crossing], traces: &[Trace], gaps: &Gaps) -> Contacts {
    let traced: BTreeSet<[usize; 2]> = traces.iter().map(|trace| trace.sheets).collect();
    let mut starts = Contacts::new();
    for Crossing { point, sheets } in crossings.iter().filter(|own| gaps.contains(own.point)) {
        let pairs = sheets
            .iter()
            .flat_map(|&a| sheets.range(a + 1..).map(move |&b| [a, b]));
        for pair in pairs.filter(|pair| !traced.contains(pair)) {
            starts.entry(pair).or_default().push(*point);
        }
    }
    starts
}

/// Whether the points go all over a sphere or a torus.
fn covers_its_surface(patch: &Patch, sheet: &Sheet) -> bool {
    let Some(surface) = sheet.surface.analytic() else {
        return false;
    };
    let is_mirrored = |point: &DVec3| {
        sheet.index.distance(2.0 * surface.origin - *point) < trace::REACH * sheet.spacing
    };
    thinned(&patch.support, 100).iter().all(is_mirrored)
}

/// Rises with the number of points, and falls as they scatter more than the noise.
fn patch_probability(cloud: &Cloud, sheet: &Sheet) -> f64 {
    let support = 1.0 - (-(sheet.points.len() as f64) / 25.0).exp();
    let closeness =
        (-(sheet.surface.rms(&thinned(&sheet.points, 300)) / cloud.tolerance).powi(2)).exp();
    0.4 + 0.6 * support * closeness
}

fn crossings(cloud: &Cloud, traces: &[Trace], context: &Context) -> Result<Vec<Crossing>> {
    let junctions: BTreeMap<[usize; 2], Junction> = traces
        .iter()
        .map(|trace| (trace.sheets, trace.junction))
        .collect();
    let (owners, samples): (Vec<usize>, Vec<DVec3>) = traces
        .iter()
        .enumerate()
        .flat_map(|(owner, trace)| trace.points.iter().map(move |&point| (owner, point)))
        .unzip();
    let index = PointIndex::new(&samples);
    let mut tried: BTreeMap<Vec<usize>, Vec<DVec3>> = BTreeMap::new();
    let mut crossings: Vec<Crossing> = Vec::new();
    // Nearer than this, two corners cannot be told apart.
    let resolution = (0.75 * cloud.noise).max(0.3 * cloud.tolerance);
    for (&owner, &sample) in owners.iter().zip(&samples) {
        context.check()?;
        for other in index
            .within(sample, cloud.spacing)
            .map(|other| owners[other])
            .filter(|&other| other > owner)
        {
            let sheets: BTreeSet<usize> = traces[owner]
                .sheets
                .into_iter()
                .chain(traces[other].sheets)
                .collect();
            let [a, b, c] = sheets.iter().copied().collect::<Vec<_>>()[..] else {
                continue;
            };
            let starts = tried.entry(vec![a, b, c]).or_default();
            if starts
                .iter()
                .any(|start| start.distance(sample) < cloud.spacing)
            {
                continue;
            }
            starts.push(sample);
            let meeting: Vec<Junction> = [[a, b], [a, c], [b, c]]
                .iter()
                .filter_map(|pair| junctions.get(pair).copied())
                .collect();
            let meeting = meeting_point(&meeting, sample);
            if meeting.firmness < 0.03
                || meeting.error > cloud.tolerance
                || meeting.point.distance(sample) > 3.0 * cloud.spacing
            {
                continue;
            }
            match crossings
                .iter_mut()
                .find(|known| known.point.distance(meeting.point) < resolution)
            {
                Some(known) => known.sheets.extend(sheets),
                None => crossings.push(Crossing {
                    point: meeting.point,
                    sheets,
                }),
            }
        }
    }
    Ok(crossings)
}

/// The stretches of a trace from each crossing to the next; all of it where it is closed and has none.
fn cut_at_crossings(
    cloud: &Cloud,
    trace: &Trace,
    crossings: &[Crossing],
) -> Vec<(Vec<DVec3>, Option<[usize; 2]>)> {
    let on_both = crossings.iter().enumerate().filter(|(_, crossing)| {
        trace
            .sheets
            .iter()
            .all(|sheet| crossing.sheets.contains(sheet))
    });
    let feet =
        on_both.map(|(corner, crossing)| (corner, polyline::foot(&trace.points, crossing.point)));
    let mut stops: Vec<(usize, f64)> = feet
        .filter(|(_, foot)| foot.distance < cloud.tolerance.max(0.5 * cloud.spacing))
        .map(|(corner, foot)| (corner, foot.place))
        .collect();
    stops.sort_by(|a, b| a.1.total_cmp(&b.1));
    if trace.is_closed() {
        if stops.len() < 2 {
            return vec![(trace.points.clone(), None)];
        }
        stops.push(stops[0]);
    }
    let stretch = |pair: &[(usize, f64)]| {
        let corners = [pair[0].0, pair[1].0];
        (
            polyline::between(
                &trace.points,
                [pair[0].1, pair[1].1],
                corners.map(|corner| crossings[corner].point),
            ),
            Some(corners),
        )
    };
    stops.windows(2).map(stretch).collect()
}

/// A true edge has the points of each surface close beside it, and on one side only. Where
/// the points are missing, the `guessed` evidence stands in for them.
fn curve_probability(
    cloud: &Cloud,
    sides: [&Sheet; 2],
    points: &[DVec3],
    guessed: impl Fn(DVec3) -> f64,
) -> f64 {
    let spacing = sides[0].spacing.max(sides[1].spacing);
    let (mut evidence, mut behind, length) = (0.0, 0.0, polyline::length(points));
    for pair in points.windows(2) {
        let (middle, along) = (pair[0].midpoint(pair[1]), pair[1] - pair[0]);
        let here = behind + along.length() / 2.0;
        behind += along.length();
        let guessed = guessed(middle);
        let worst = sides
            .map(|side| {
                edge_evidence(
                    cloud,
                    side,
                    middle,
                    along.normalize_or_zero(),
                    -here..length - here,
                    guessed,
                )
            })
            .into_iter()
            .fold(f64::INFINITY, f64::min);
        evidence += worst * along.length() / spacing;
    }
    let scale = if evidence > 0.0 {
        1.0 - NEUTRAL_CURVE
    } else {
        NEUTRAL_CURVE
    };
    NEUTRAL_CURVE + scale * (evidence / 8.0).tanh()
}

/// From 1, where the sheet's points end at this place of a curve, down to −2.
///
/// The curve covers `extent` along its direction. Past its ends the face may well lie on both sides.
fn edge_evidence(
    cloud: &Cloud,
    sheet: &Sheet,
    place: DVec3,
    along: DVec3,
    extent: Range<f64>,
    guessed: f64,
) -> f64 {
    let nearness = 1.0 - (sheet.index.distance(place) / (1.6 * sheet.spacing)).powi(2);
    let across = sheet.surface.probe(place).normal.cross(along);
    let margin = 1.5 * cloud.noise + 0.1 * sheet.spacing;
    let [mut left, mut right] = [0.0_f64; 2];
    let is_abreast = |&point: &usize| {
        (extent.start + margin..extent.end - margin)
            .contains(&(sheet.points[point] - place).dot(along))
    };
    for point in sheet
        .index
        .within(place, 2.0 * sheet.spacing)
        .filter(is_abreast)
    {
        let offset = (sheet.points[point] - place).dot(across);
        left += f64::from(u8::from(offset > margin));
        right += f64::from(u8::from(offset < -margin));
    }
    let straddling = left.min(right) / (left.max(right) + 1.0);
    (nearness.max(guessed) - 2.0 * straddling).max(-2.0)
}

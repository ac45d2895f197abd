//! Follows the curves in which neighbouring surfaces meet, as far as their points go.

use std::collections::BTreeMap;

use glam::DVec3;

use super::Segmentation;
use super::guide::Guide;
use super::neighbourhood::Cloud;
use super::pool::Predicted;
use crate::complex::geometry::{Junction, PointIndex, Surface, polyline, thinned};
use crate::error::Result;
use crate::job::Context;

/// Within this many point spacings, points are neighbours.
pub(super) const REACH: f64 = 4.0;
/// How many a curve may stray from the points of its surfaces. The sharp tip of a face is long, and has none.
const OVERRUN: f64 = 10.0;
const MOST_STEPS: usize = 4000;

/// A surface with its points.
pub(super) struct Sheet<'a> {
    pub surface: &'a Surface,
    pub points: Vec<DVec3>,
    pub index: PointIndex,
    pub spacing: f64,
}

impl<'a> Sheet<'a> {
    pub fn all(
        cloud: &Cloud,
        segmentation: &'a Segmentation,
        predicted: &'a Predicted,
    ) -> Vec<Self> {
        let sheet = |surface: &'a Surface, points: Vec<DVec3>, spacing: f64| Self {
            surface,
            index: PointIndex::new(&points),
            points,
            spacing: spacing.max(cloud.spacing),
        };
        let fitted = segmentation.surfaces.iter().zip(segmentation.members());
        let unseen = predicted.patches.iter();
        fitted
            .map(|(surface, members)| {
                sheet(
                    surface,
                    cloud.positions(&members),
                    cloud.spacing_of(&members),
                )
            })
            .chain(unseen.map(|(surface, points)| sheet(surface, points.clone(), 0.0)))
            .collect()
    }
}

/// One connected stretch of the meeting of two surfaces. It runs on a little beyond the true edges.
pub(super) struct Trace<'a> {
    pub sheets: [usize; 2],
    pub junction: Junction<'a>,
    pub points: Vec<DVec3>,
}

impl Trace<'_> {
    pub fn is_closed(&self) -> bool {
        self.points.first() == self.points.last()
    }
}

/// For each pair of surfaces, lesser first, places where they may meet.
pub(super) type Contacts = BTreeMap<[usize; 2], Vec<DVec3>>;

pub(super) fn traces<'a>(
    cloud: &Cloud,
    mut contacts: Contacts,
    mut guesses: Contacts,
    sheets: &[Sheet<'a>],
    guide: &Guide,
    context: &Context,
) -> Result<Vec<Trace<'a>>> {
    let mut traces: Vec<Trace> = Vec::new();
    for (&pair, places) in &guesses {
        contacts.entry(pair).or_insert_with(|| places.clone());
    }
    for (pair, contacts) in contacts {
        context.check()?;
        let sides = pair.map(|sheet| &sheets[sheet]);
        let spacing = sides[0].spacing.max(sides[1].spacing);
        let junction = Junction::near(
            sides.map(|side| side.surface),
            &contacts,
            REACH * spacing,
            cloud.tolerance,
        );
        let walker = Walker {
            junction,
            sides,
            is_allowed: &|point| guide.allows(pair, point),
            step: 0.7 * cloud.spacing.min(0.02),
        };
        let first = traces.len();
        for contact in thinned(&contacts, 300)
            .into_iter()
            .chain(guesses.remove(&pair).unwrap_or_default())
        {
            let Some(start) = junction
                .project(contact)
                .filter(|&start| walker.is_supported(start))
            else {
                continue;
            };
            if traces[first..]
                .iter()
                .all(|trace| polyline::foot(&trace.points, start).distance > 0.3 * walker.step)
            {
                let points = walker.both_ways(start);
                traces.extend((points.len() > 1).then_some(Trace {
                    sheets: pair,
                    junction,
                    points,
                }));
            }
        }
    }
    Ok(traces)
}

/// For each pair of surfaces, places between points of both.
pub(super) fn contacts(cloud: &Cloud, segmentation: &Segmentation, sheets: &[Sheet]) -> Contacts {
    let index = PointIndex::new(&cloud.points);
    let mut contacts = Contacts::new();
    for (point, &position) in cloud.points.iter().enumerate() {
        let Some(own) = segmentation.labels[point] else {
            continue;
        };
        if cloud
            .around(point)
            .all(|other| segmentation.labels[other] == Some(own))
        {
            continue;
        }
        // A short edge may have no two points across it that are each other's nearest.
        let mut nearest: BTreeMap<usize, DVec3> = BTreeMap::new();
        for other in index.within(position, REACH * sheets[own].spacing) {
            let Some(label) = segmentation.labels[other].filter(|&label| label != own) else {
                continue;
            };
            let (known, found) = (
                nearest.entry(label).or_insert(cloud.points[other]),
                cloud.points[other],
            );
            if found.distance_squared(position) < known.distance_squared(position) {
                *known = found;
            }
        }
        for (label, other) in nearest {
            contacts
                .entry([own.min(label), own.max(label)])
                .or_default()
                .push(position.midpoint(other));
        }
    }
    contacts
}

struct Walker<'a> {
    junction: Junction<'a>,
    sides: [&'a Sheet<'a>; 2],
    is_allowed: &'a dyn Fn(DVec3) -> bool,
    step: f64,
}

impl Walker<'_> {
    fn is_supported(&self, point: DVec3) -> bool {
        self.sides
            .iter()
            .all(|side| side.index.distance(point) <= OVERRUN * side.spacing)
            || (self.is_allowed)(point)
    }

    fn both_ways(&self, start: DVec3) -> Vec<DVec3> {
        let direction = self.junction.direction(start).normalize_or_zero();
        let forwards = self.walk(start, direction);
        if forwards.len() > 1 && forwards.last() == Some(&start) {
            return forwards;
        }
        self.walk(start, -direction)
            .into_iter()
            .rev()
            .chain(forwards.into_iter().skip(1))
            .collect()
    }

    /// Goes on until the points give out, the surfaces stop crossing, or it is back at the start.
    fn walk(&self, start: DVec3, mut direction: DVec3) -> Vec<DVec3> {
        let mut points = vec![start];
        let mut here = start;
        while points.len() < MOST_STEPS {
            let Some((next, onwards)) = [1.0, 0.5, 0.25, 0.1]
                .into_iter()
                .find_map(|share| self.advance(here, direction, share * self.step))
            else {
                break;
            };
            if points.len() > 3
                && polyline::foot(&[here, next], start).distance < 0.2 * here.distance(next)
            {
                if here.distance(start) < 0.3 * here.distance(next) {
                    points.pop();
                }
                points.push(start);
                break;
            }
            if !self.is_supported(next) {
                break;
            }
            points.push(next);
            (here, direction) = (next, onwards);
        }
        points
    }

    /// The next point and direction, unless the curve turns too much in this step.
    fn advance(&self, from: DVec3, direction: DVec3, step: f64) -> Option<(DVec3, DVec3)> {
        let aim = from + step * direction;
        let next = self
            .junction
            .project(aim)
            .filter(|next| next.distance(aim) < 0.3 * step)?;
        let onwards = self.junction.direction(next).try_normalize()?;
        let agreement = onwards.dot(direction);
        (agreement.abs() > 0.98).then(|| (next, onwards * agreement.signum()))
    }
}

//! One face's surface over its chart: how far a chord strays from it, and how it bends.

use glam::{DMat2, DVec2, DVec3};

use super::Tolerance;
use super::chart::Chart;
use super::divide::distance_to_segment;
use super::outline::Outline;
use crate::error::Result;
use crate::kernel::mesh::{Geometry, SurfaceJet, SurfacePoint};
use crate::mesh::angle_between;

/// On a sphere, a triangle's centre strays 4/3 as far as its sides do.
const CHORD_SHARE: f64 = 0.75;
/// How many times longer than wide a triangle may be drawn out along a straight direction.
const MAX_STRETCH: f64 = 30.0;

/// On a thin fillet round a wide curve, a chord that strays by more than this share of the
/// triangles' width would fold them over, however well it keeps the deflection.
const WIDTH_SHARE: f64 = 0.15;

/// The surface at one place of the chart.
#[derive(Clone, Copy)]
pub(super) struct Probe {
    pub place: DVec2,
    pub position: DVec3,
    /// Zero at a singular point.
    pub normal: DVec3,
    /// How far a chord may stray here; 0 if the curvature is not known.
    leeway: f64,
}

pub(super) struct Surface<'a> {
    pub geometry: &'a Geometry,
    pub face: usize,
    pub chart: &'a Chart,
    pub tolerance: Tolerance,
    /// The sides of the box round the outline, in the chart.
    pub extent: DVec2,
}

impl<'a> Surface<'a> {
    pub fn new(
        geometry: &'a Geometry,
        face: usize,
        outline: &'a Outline,
        tolerance: Tolerance,
    ) -> Self {
        let places = || outline.nodes.iter().map(|node| node.place);
        let extent = places().fold(DVec2::MIN, DVec2::max) - places().fold(DVec2::MAX, DVec2::min);
        Self {
            geometry,
            face,
            chart: &outline.chart,
            tolerance,
            extent,
        }
    }

    pub fn probes(&self, places: &[DVec2]) -> Result<Vec<Probe>> {
        let points = self
            .geometry
            .surface_points(self.face, &self.parameters(places))?;
        Ok(places
            .iter()
            .zip(&points)
            .map(|(&place, point)| self.probe(place, point))
            .collect())
    }

    /// Also gives each place's metric: the quadratic form on the chart under which the ideal edge
    /// for the tolerances and that place's size has length 1. It is zero at a singular point.
    pub fn probes_with_metrics(
        &self,
        places: &[DVec2],
        sizes: &[f64],
    ) -> Result<Vec<(Probe, DMat2)>> {
        let jets = self
            .geometry
            .surface_jets(self.face, &self.parameters(places))?;
        let measure = |((&place, jet), &size): ((&DVec2, &SurfaceJet), &f64)| {
            let mut probe = self.probe(place, &jet.point);
            let Some(bending) = Bending::of(jet, probe.normal) else {
                return (probe, DMat2::ZERO);
            };
            probe.leeway = self.leeway(&bending);
            let steps = self.steps(&bending, size);
            let steps = steps.min(DVec2::splat(MAX_STRETCH * steps.min_element()));
            let to_steps =
                DMat2::from_diagonal(steps.recip()) * bending.frame * self.chart.derivative(place);
            (probe, to_steps.transpose() * to_steps)
        };
        Ok(places.iter().zip(&jets).zip(sizes).map(measure).collect())
    }

    /// About the fewest triangles that could cover the outline within the tolerances and `size`.
    pub fn estimate_triangles(&self, outline: &Outline, size: f64) -> Result<f64> {
        let uvs = parameter_grid(outline.bounds, 3);
        let mut densities = Vec::new();
        for (&uv, jet) in uvs.iter().zip(self.geometry.surface_jets(self.face, &uvs)?) {
            let place = self.chart.place(uv);
            if let Some(bending) = Bending::of(&jet, self.probe(place, &jet.point).normal) {
                let area = (bending.frame * self.chart.derivative(place))
                    .determinant()
                    .abs();
                densities.push(2.0 * area / self.steps(&bending, size).element_product());
            }
        }
        // The median, since a sample outside the trimmed face may be wild.
        densities.sort_by(f64::total_cmp);
        Ok(densities
            .get(densities.len() / 2)
            .map_or(0.0, |density| density * outline.area()))
    }

    /// How far the chord between two probes is from the tolerances: above 1 it must be split.
    pub fn excess(&self, a: &Probe, b: &Probe) -> Result<f64> {
        let face = &self.geometry.faces[self.face];
        let span = (b.place - a.place).abs();
        let narrow = self.extent.min_element();
        // Without these floors, a fold or a singular point of the surface would draw points for ever.
        if face.planar || span.length() < (1e-3 * narrow).min(self.tolerance.deflection) {
            return Ok(0.0);
        }
        let heeds_angle = span.length() > 0.02 * narrow * self.tolerance.angle;
        let is_long = (span / self.extent).max_element() > 0.25;
        let shares: &[f64] = if face.freeform || is_long {
            &[0.25, 0.5, 0.75]
        } else {
            &[0.5]
        };
        let places: Vec<_> = shares
            .iter()
            .map(|&share| a.place.lerp(b.place, share))
            .collect();
        let mut turn = angle_between(a.normal, b.normal);
        let mut gap: f64 = 0.0;
        for probe in self.probes(&places)? {
            gap = gap.max(distance_to_segment(probe.position, a.position, b.position));
            turn = turn
                .max(angle_between(a.normal, probe.normal))
                .max(angle_between(b.normal, probe.normal));
        }
        // The root makes both kinds of excess grow in step with the chord's length.
        let leeway = a.leeway.max(b.leeway);
        let overall = CHORD_SHARE * self.tolerance.deflection;
        if !heeds_angle {
            return Ok((gap / overall).sqrt());
        }
        let for_gap = (gap / if leeway > 0.0 { leeway } else { overall }).sqrt();
        Ok(for_gap.max(turn / self.tolerance.angle))
    }

    fn leeway(&self, bending: &Bending) -> f64 {
        let Tolerance {
            deflection,
            angle,
            detail,
        } = self.tolerance;
        let for_width = WIDTH_SHARE * angle / bending.curvatures.max_element();
        for_width.max(detail / 50.0).min(CHORD_SHARE * deflection)
    }

    fn parameters(&self, places: &[DVec2]) -> Vec<DVec2> {
        places
            .iter()
            .map(|&place| self.chart.parameters(place))
            .collect()
    }

    fn probe(&self, place: DVec2, point: &SurfacePoint) -> Probe {
        let normal = point.du.cross(point.dv);
        // The chart keeps areas roughly, so this is near 1 wherever the surface is regular.
        let stretch = normal.length() * self.chart.derivative(place).determinant().abs();
        let is_regular = stretch > 1e-5 && !self.chart.is_pole(place);
        Probe {
            place,
            position: point.position,
            leeway: 0.0,
            normal: if is_regular {
                normal.normalize()
            } else {
                DVec3::ZERO
            },
        }
    }

    /// The longest edge along each principal direction.
    fn steps(&self, bending: &Bending, size: f64) -> DVec2 {
        let (leeway, angle) = (self.leeway(bending), self.tolerance.angle);
        bending.curvatures.map(|curvature| {
            let for_gap = (8.0 * leeway / curvature).sqrt();
            for_gap
                .min(angle / curvature)
                .min(size)
                .min(self.extent.length())
        })
    }
}

/// A surface's principal curvatures at a point.
struct Bending {
    /// Without their signs.
    curvatures: DVec2,
    /// From a step in the parameters to lengths along the principal directions.
    frame: DMat2,
}

impl Bending {
    fn of(jet: &SurfaceJet, normal: DVec3) -> Option<Self> {
        let SurfacePoint { du, dv, .. } = jet.point;
        let x = du.try_normalize()?;
        let y = normal.cross(x).try_normalize()?;
        let tangents =
            DMat2::from_cols(DVec2::new(du.dot(x), 0.0), DVec2::new(dv.dot(x), dv.dot(y)));
        let [uu, uv, vv] = [jet.duu, jet.duv, jet.dvv].map(|derivative| derivative.dot(normal));
        let inverse = tangents.inverse();
        let shape = inverse.transpose() * DMat2::from_cols_array(&[uu, uv, uv, vv]) * inverse;
        let [xx, xy, _, yy] = shape.to_cols_array();
        let (mean, spread) = (xx.midpoint(yy), DVec2::new((xx - yy) / 2.0, xy));
        let curvatures = DVec2::new(mean + spread.length(), mean - spread.length()).abs();
        let frame = DMat2::from_angle(-spread.y.atan2(spread.x) / 2.0) * tangents;
        (curvatures.is_finite() && frame.is_finite()).then_some(Self { curvatures, frame })
    }
}

/// The centres of `count` × `count` cells.
pub(super) fn parameter_grid([low, high]: [DVec2; 2], count: u32) -> Vec<DVec2> {
    let cell = |index: u32| DVec2::new(f64::from(index / count), f64::from(index % count));
    (0..count * count)
        .map(|index| low + (high - low) * (cell(index) + 0.5) / f64::from(count))
        .collect()
}

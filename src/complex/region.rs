//! The part of a surface that a patch's loops enclose.

use std::f64::consts::{FRAC_PI_2, TAU};

use glam::{DVec2, DVec3};

use super::chain::{Complex, GRID_SIDE, PatchKind};
use super::geometry::{
    Analytic, Chart, CurveShape, Spread, Surface, centroid, least, polyline, thinned, widest_gap,
    wrap,
};

/// A curve in a loop, and whether the loop runs along it from its first point.
pub(crate) type Step = (usize, bool);

/// A closed boundary, with its patch on the left as seen against the surface's normal.
pub(crate) struct Loop {
    pub steps: Vec<Step>,
    points: Vec<DVec3>,
    /// The points as [`Region::place`] gives them.
    places: Vec<DVec2>,
    /// A place just inside the patch.
    beside: DVec2,
}

/// Inside is told from outside by the loops that a ray crosses on its way to the far end of v.
/// A torus is cut open for that along a circle that meets no loop.
pub(crate) struct Region {
    pub chart: Chart,
    pub loops: Vec<Loop>,
    /// Whether rays run along u instead, and the angle at which a torus is cut.
    cut: Option<(bool, f64)>,
    far_end_is_inside: bool,
}

impl Region {
    /// One for each patch of a valid complex; None for a patch with no surface.
    pub fn all(complex: &Complex) -> Vec<Option<Self>> {
        let region = |(patch, curves): (usize, &Vec<usize>)| {
            Some(Self::new(
                complex,
                patch,
                complex.patches[patch].surface.clone()?,
                curves,
            ))
        };
        complex
            .patch_curves()
            .iter()
            .enumerate()
            .map(region)
            .collect()
    }

    fn new(complex: &Complex, patch: usize, surface: Surface, curves: &[usize]) -> Self {
        let support = thinned(&complex.patches[patch].support, 64);
        let straight_stays_straight = surface.analytic().is_some();
        let trace = |steps: Vec<Step>| Loop {
            points: loop_points(complex, &steps, straight_stays_straight),
            steps,
            places: Vec::new(),
            beside: DVec2::ZERO,
        };
        let loops: Vec<Loop> = chain_loops(complex, curves)
            .into_iter()
            .map(trace)
            .collect();
        let surface = match surface {
            Surface::Analytic(sphere) if sphere.kind() == PatchKind::Sphere => Analytic {
                axis: polar_axis(&sphere, &loops, &support),
                ..sphere
            }
            .into(),
            other => other,
        };
        let mut region = Self {
            chart: Chart::new(surface),
            loops,
            cut: None,
            far_end_is_inside: false,
        };
        region.move_seam_off_loops();
        region.cut = (region.chart.surface.kind() == PatchKind::Torus).then(|| region.torus_cut());
        for index in 0..region.loops.len() {
            region.loops[index].places = region.loops[index]
                .points
                .iter()
                .map(|&point| region.place(point))
                .collect();
        }
        if matches!(
            region.chart.surface.kind(),
            PatchKind::Sphere | PatchKind::Torus
        ) {
            let vote = |&point: &DVec3| if region.contains(point) { -1.0 } else { 1.0 } * region.boundary_distance(point);
            region.far_end_is_inside =
                region.loops.is_empty() || support.iter().map(vote).sum::<f64>() > 0.0;
        }
        (0..region.loops.len()).for_each(|index| region.orient(index));
        region
    }

    /// Whether the point's foot on the surface lies in the patch.
    pub fn contains(&self, point: DVec3) -> bool {
        self.contains_place(self.place(point))
    }

    pub fn boundary_distance(&self, point: DVec3) -> f64 {
        self.loops
            .iter()
            .map(|boundary| polyline::foot(&boundary.points, point).distance)
            .fold(f64::INFINITY, f64::min)
    }

    /// For each loop, which side of it a point is on. Points of one connected face agree in all.
    pub fn sides(&self, point: DVec3) -> Vec<bool> {
        self.crossings(self.place(point)).collect()
    }

    /// The [`Self::sides`] of the face that each loop bounds.
    pub fn loop_sides(&self) -> Vec<Vec<bool>> {
        let one_face = self.cut.is_some() && self.far_end_is_inside;
        self.loops
            .iter()
            .map(|boundary| {
                if one_face {
                    Vec::new()
                } else {
                    self.crossings(boundary.beside).collect()
                }
            })
            .collect()
    }

    /// Whether a loop goes right round the surface's axis.
    pub fn encircles_axis(&self) -> bool {
        self.loops.iter().any(|boundary| self.winds(boundary, 0))
    }

    /// The grid over the patch's range of parameters, and whether that is closed in u and in v.
    pub fn grid(&self, support: &[DVec3]) -> (Vec<DVec3>, [bool; 2]) {
        let [u, v] = [0, 1].map(|direction| self.range(direction, support));
        let at = |(start, end, closed): (f64, f64, bool), index: usize| {
            start + (end - start) * index as f64 / (GRID_SIDE - usize::from(!closed)) as f64
        };
        let point = |index: usize| {
            self.chart.point(DVec2::new(
                at(u, index / GRID_SIDE),
                at(v, index % GRID_SIDE),
            ))
        };
        ((0..GRID_SIDE * GRID_SIDE).map(point).collect(), [u.2, v.2])
    }

    fn range(&self, direction: usize, support: &[DVec3]) -> (f64, f64, bool) {
        let value = |point: &DVec3| self.chart.parameters(*point)[direction];
        let values = self
            .loops
            .iter()
            .flat_map(|boundary| &boundary.points)
            .map(value);
        if let Some(period) = self.chart.periods()[direction] {
            let winds = |direction| {
                self.loops
                    .iter()
                    .any(|boundary| self.winds(boundary, direction))
            };
            if winds(direction) || (self.far_end_is_inside && !winds(1 - direction)) {
                return (0.0, period, true);
            }
            // Between two rings of a torus, only the support tells which way round the patch goes.
            let inner = if winds(1 - direction) { support } else { &[] };
            let (start, width) = widest_gap(values.chain(inner.iter().map(value)), period);
            return (start + width, start + period, false);
        }
        let (mut low, mut high) = values
            .fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| {
                (low.min(value), high.max(value))
            });
        let near_end_is_inside = self.contains_place(DVec2::new(0.0, f64::NEG_INFINITY));
        match self.chart.surface.analytic() {
            Some(cone) if cone.kind() == PatchKind::Cone && near_end_is_inside => {
                low = value(&cone.apex())
            }
            Some(sphere) if sphere.kind() == PatchKind::Sphere => {
                low = if near_end_is_inside { -FRAC_PI_2 } else { low };
                high = if self.far_end_is_inside {
                    FRAC_PI_2
                } else {
                    high
                };
            }
            _ => {}
        }
        (low, high, false)
    }

    fn winds(&self, boundary: &Loop, direction: usize) -> bool {
        self.chart.periods()[direction].is_some_and(|period| {
            let values: Vec<f64> = boundary
                .points
                .iter()
                .map(|&point| self.chart.parameters(point)[direction])
                .collect();
            values
                .windows(2)
                .map(|pair| wrap(pair[1] - pair[0], period))
                .sum::<f64>()
                .abs()
                > period / 2.0
        })
    }

    /// Turns u = 0 into the widest gap between the loops that do not go round the axis.
    fn move_seam_off_loops(&mut self) {
        let Some(axis) = self
            .chart
            .surface
            .analytic()
            .filter(|analytic| analytic.kind() != PatchKind::Plane)
            .map(|analytic| analytic.axis)
        else {
            return;
        };
        let islands = self
            .loops
            .iter()
            .filter(|boundary| !self.winds(boundary, 0));
        let angles: Vec<f64> = islands
            .flat_map(|boundary| &boundary.points)
            .map(|&point| self.chart.parameters(point).x)
            .collect();
        if !angles.is_empty() {
            let (start, width) = widest_gap(angles, TAU);
            self.chart.reference = self.chart.reference.rotate_axis(axis, start + width / 2.0);
        }
    }

    fn torus_cut(&self) -> (bool, f64) {
        let along_u = self.loops.iter().any(|boundary| self.winds(boundary, 1));
        let across = |point: &DVec3| turned(self.chart.parameters(*point), along_u).y;
        let (start, width) = widest_gap(
            self.loops
                .iter()
                .flat_map(|boundary| &boundary.points)
                .map(across),
            TAU,
        );
        (along_u, start + width / 2.0)
    }

    /// The point's parameters, arranged so that rays run up y.
    fn place(&self, point: DVec3) -> DVec2 {
        let parameters = self.chart.parameters(point);
        self.cut.map_or(parameters, |(along_u, cut)| {
            let place = turned(parameters, along_u);
            place.with_y((place.y - cut).rem_euclid(TAU))
        })
    }

    fn contains_place(&self, place: DVec2) -> bool {
        self.crossings(place)
            .fold(self.far_end_is_inside, |inside, odd| inside != odd)
    }

    /// For each loop, whether the ray from `place` crosses it an odd number of times.
    fn crossings(&self, place: DVec2) -> impl Iterator<Item = bool> {
        let period = self.chart.periods()[0];
        let crosses = move |pair: &&[DVec2]| {
            let [a, b] = [pair[0].x - place.x, pair[1].x - place.x]
                .map(|offset| period.map_or(offset, |period| wrap(offset, period)));
            (a > 0.0) != (b > 0.0)
                && period.is_none_or(|period| (a - b).abs() < period / 2.0)
                && pair[0].y + (pair[1].y - pair[0].y) * a / (a - b) > place.y
        };
        self.loops
            .iter()
            .map(move |boundary| boundary.places.windows(2).filter(crosses).count() % 2 == 1)
    }

    /// Looks to either side of the loop's longest segment, and turns the loop round if the patch is on its right.
    fn orient(&mut self, index: usize) {
        let Loop { points, places, .. } = &self.loops[index];
        let longest = least(1..points.len(), |&end| {
            -points[end].distance_squared(points[end - 1])
        })
        .unwrap_or(1);
        let mut along = places[longest] - places[longest - 1];
        along.x = self.chart.periods()[0].map_or(along.x, |period| wrap(along.x, period));
        let (middle, left) = (
            places[longest - 1] + 0.47 * along,
            1e-7 * along.perp().normalize_or_zero(),
        );
        let keeps = self.contains_place(middle + left);
        let boundary = &mut self.loops[index];
        boundary.beside = if keeps { middle + left } else { middle - left };
        if !keeps {
            boundary.steps = boundary
                .steps
                .iter()
                .rev()
                .map(|&(curve, forward)| (curve, !forward))
                .collect();
        }
    }
}

/// A quarter turn, which unlike a swap keeps left and right.
fn turned(parameters: DVec2, turn: bool) -> DVec2 {
    if turn { -parameters.perp() } else { parameters }
}

/// Sorts a patch's curves into loops. In a valid complex it has two at each of its corners.
fn chain_loops(complex: &Complex, curves: &[usize]) -> Vec<Vec<Step>> {
    let mut left: Vec<usize> = curves.iter().rev().copied().collect();
    let mut loops = Vec::new();
    while let Some(first) = left.pop() {
        let mut steps = vec![(first, true)];
        let mut at = complex.curves[first].corners.map(|[_, end]| end);
        while let Some((slot, [start, end])) = at.and_then(|corner| {
            let ends = left
                .iter()
                .enumerate()
                .filter_map(|(slot, &curve)| Some((slot, complex.curves[curve].corners?)));
            ends.rev().find(|(_, ends)| ends.contains(&corner))
        }) {
            let forward = at == Some(start);
            steps.push((left.remove(slot), forward));
            at = Some(if forward { end } else { start });
        }
        loops.push(steps);
    }
    loops
}

fn loop_points(complex: &Complex, steps: &[Step], straight_stays_straight: bool) -> Vec<DVec3> {
    let mut points = Vec::new();
    for &(curve, forward) in steps {
        let curve = &complex.curves[curve];
        let mut run = match curve.shape {
            CurveShape::Line if straight_stays_straight => polyline::ends(&curve.points).to_vec(),
            _ => curve.points.clone(),
        };
        if !forward {
            run.reverse();
        }
        points.extend_from_slice(&run[..run.len() - 1]);
    }
    points.push(points[0]);
    points
}

/// An axis whose poles stay clear of the loops: outside a small patch, else in the middle of a loop.
fn polar_axis(sphere: &Analytic, loops: &[Loop], support: &[DVec3]) -> DVec3 {
    let direction = |point: &DVec3| (*point - sphere.origin).normalize_or_zero();
    let boundary: Vec<DVec3> = loops
        .iter()
        .flat_map(|boundary| &boundary.points)
        .map(direction)
        .collect();
    let middle = centroid(&boundary).normalize_or_zero();
    let is_small = boundary
        .iter()
        .copied()
        .chain(support.iter().map(direction))
        .all(|direction| direction.dot(middle) > 0.15);
    if is_small && loops.iter().any(|boundary| boundary.steps.len() > 1) {
        return middle.any_orthonormal_vector();
    }
    let normals = loops
        .iter()
        .map(|boundary| Spread::of_points(&boundary.points).axes[0]);
    least(normals, |axis| {
        boundary
            .iter()
            .map(|direction| direction.dot(*axis).abs())
            .fold(0.0, f64::max)
    })
    .unwrap_or(DVec3::Z)
}

/// Lays a new grid over each patch that has a surface.
pub(crate) fn lay_grids(complex: &mut Complex) {
    let regions = Region::all(complex);
    for (patch, region) in complex.patches.iter_mut().zip(regions) {
        if let Some(region) = region {
            (patch.grid, patch.closed) = region.grid(&patch.support);
        }
    }
}

//! Recognises lines, circles and ellipses in runs of points.

use std::f64::consts::TAU;

use glam::{DMat2, DVec2, DVec3};

use super::linear::LeastSquares;
use super::{Spread, centroid, fit, polyline, root_mean_square, wrap};
use crate::complex::chain::CurveKind;

/// A circle or an ellipse. Its curve runs anticlockwise about `normal`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Conic {
    pub centre: DVec3,
    pub normal: DVec3,
    pub major_axis: DVec3,
    /// Major, then minor.
    pub radii: DVec2,
}

impl Conic {
    pub fn point(&self, angle: f64) -> DVec3 {
        let place = DVec2::from_angle(angle) * self.radii;
        self.centre + place.x * self.major_axis + place.y * self.normal.cross(self.major_axis)
    }

    pub fn angle(&self, point: DVec3) -> f64 {
        let offset = point - self.centre;
        (DVec2::new(
            offset.dot(self.major_axis),
            offset.dot(self.normal.cross(self.major_axis)),
        ) / self.radii)
            .to_angle()
    }

    /// The signed angle that the points run through.
    pub fn sweep(&self, points: &[DVec3]) -> f64 {
        points
            .windows(2)
            .map(|pair| wrap(self.angle(pair[1]) - self.angle(pair[0]), TAU))
            .sum()
    }

    fn holds(&self, points: &[DVec3], tolerance: f64) -> bool {
        self.radii.x < 100.0
            && points
                .iter()
                .all(|&point| self.point(self.angle(point)).distance(point) <= tolerance)
    }

    fn running_with(self, points: &[DVec3]) -> Self {
        Self {
            normal: self.normal * self.sweep(points).signum(),
            ..self
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum CurveShape {
    Line,
    Circle(Conic),
    Ellipse(Conic),
    Free,
}

impl CurveShape {
    /// The simplest shape that passes within `tolerance` of every point.
    pub fn of(points: &[DVec3], tolerance: f64) -> Self {
        let ends = polyline::ends(points);
        if ends[0] != ends[1]
            && points
                .iter()
                .all(|&point| polyline::foot(&ends, point).distance <= tolerance)
        {
            return Self::Line;
        }
        let section = Section::of(points);
        let accept = |conic: Option<Conic>| {
            conic
                .filter(|conic| conic.holds(points, tolerance))
                .map(|conic| conic.running_with(points))
        };
        let circle = accept(section.circle()).map(Self::Circle);
        circle
            .or_else(|| accept(section.ellipse()).map(Self::Ellipse))
            .unwrap_or(Self::Free)
    }

    pub fn kind(&self) -> CurveKind {
        match self {
            Self::Line => CurveKind::Line,
            Self::Circle(_) => CurveKind::Circle,
            Self::Ellipse(_) => CurveKind::Ellipse,
            Self::Free => CurveKind::BSpline,
        }
    }

    /// `count` points of the shape, over the stretch that `points` cover and with their ends.
    pub fn sample(&self, points: &[DVec3], count: usize) -> Vec<DVec3> {
        match self {
            Self::Line => polyline::resample(&polyline::ends(points), count),
            Self::Free => polyline::resample(points, count),
            Self::Circle(conic) | Self::Ellipse(conic) => {
                let (start, step) = (
                    conic.angle(points[0]),
                    conic.sweep(points) / (count - 1) as f64,
                );
                let mut samples: Vec<DVec3> = (0..count)
                    .map(|index| conic.point(start + step * index as f64))
                    .collect();
                [samples[0], samples[count - 1]] = polyline::ends(points);
                samples
            }
        }
    }
}

/// Points in their own plane, centred and scaled to a spread of 1.
struct Section {
    origin: DVec3,
    axes: [DVec3; 2],
    scale: f64,
    points: Vec<DVec2>,
}

impl Section {
    fn of(points: &[DVec3]) -> Self {
        let (origin, [_, y, x]) = (centroid(points), Spread::of_points(points).axes);
        let scale = root_mean_square(points.iter().map(|point| point.distance(origin)));
        let flat =
            |&point: &DVec3| DVec2::new((point - origin).dot(x), (point - origin).dot(y)) / scale;
        Self {
            origin,
            axes: [x, y],
            scale,
            points: points.iter().map(flat).collect(),
        }
    }

    fn conic(&self, centre: DVec2, major_axis: DVec2, radii: DVec2) -> Conic {
        let [x, y] = self.axes;
        Conic {
            centre: self.origin + self.scale * (centre.x * x + centre.y * y),
            normal: x.cross(y),
            major_axis: major_axis.x * x + major_axis.y * y,
            radii: radii * self.scale,
        }
    }

    fn circle(&self) -> Option<Conic> {
        let (centre, radius) = fit::circle(&self.points)?;
        Some(self.conic(centre, DVec2::X, DVec2::splat(radius)))
    }

    /// Fits a x² + b xy + (1 − a) y² + d x + e y + f = 0.
    fn ellipse(&self) -> Option<Conic> {
        let mut system = LeastSquares::new();
        for &DVec2 { x, y } in &self.points {
            system.add([x * x - y * y, x * y, x, y, 1.0], -y * y);
        }
        let [a, b, d, e, f] = system.solve(0.0)?;
        let form = DMat2::from_cols_array(&[a, b / 2.0, b / 2.0, 1.0 - a]);
        if form.determinant() < 1e-9 {
            return None;
        }
        let centre = form.inverse() * DVec2::new(d, e) * -0.5;
        let level = centre.dot(form * centre) - f;
        let minor_axis = DVec2::from_angle(0.5 * b.atan2(2.0 * a - 1.0));
        let radius = |axis: DVec2| (level / axis.dot(form * axis)).sqrt();
        (level > 0.0).then(|| {
            self.conic(
                centre,
                minor_axis.perp(),
                DVec2::new(radius(minor_axis.perp()), radius(minor_axis)),
            )
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shapes_are_told_apart() {
        let kind = |curve: fn(f64) -> DVec3| {
            let points: Vec<DVec3> = (0..20).map(|step| curve(0.1 * f64::from(step))).collect();
            CurveShape::of(&points, 1e-7).kind()
        };
        assert_eq!(kind(|t| DVec3::new(t, 2.0 * t, 1.0)), CurveKind::Line);
        assert_eq!(
            kind(|t| DVec3::new(t.cos(), 1.0, t.sin())),
            CurveKind::Circle
        );
        assert_eq!(
            kind(|t| DVec3::new(t.cos(), t.cos(), t.sin())),
            CurveKind::Ellipse
        );
        assert_eq!(
            kind(|t| DVec3::new(t.cos(), t, t.sin())),
            CurveKind::BSpline
        );
    }
}

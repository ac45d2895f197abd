//! Surface parameters, laid out as in Open CASCADE: ∂u × ∂v points along the surface's normal.

use std::f64::consts::TAU;

use glam::{DVec2, DVec3};

use super::{Profile, Surface};

/// `value`, moved by whole periods to within half a period of zero.
pub(crate) fn wrap(value: f64, period: f64) -> f64 {
    value - period * (value / period).round()
}

/// The start and the width of the widest stretch of a period that holds none of the values.
pub(crate) fn widest_gap(values: impl IntoIterator<Item = f64>, period: f64) -> (f64, f64) {
    let mut values: Vec<f64> = values
        .into_iter()
        .map(|value| value.rem_euclid(period))
        .collect();
    values.sort_by(f64::total_cmp);
    let Some(&first) = values.first() else {
        return (0.0, period);
    };
    values.push(first + period);
    let gaps = values.windows(2).map(|pair| (pair[0], pair[1] - pair[0]));
    gaps.max_by(|a, b| a.1.total_cmp(&b.1))
        .unwrap_or((0.0, period))
}

#[derive(Clone, Debug)]
pub(crate) struct Chart {
    pub surface: Surface,
    /// The unit vector at u = 0, square to an analytic surface's axis.
    pub reference: DVec3,
}

impl Chart {
    pub fn new(surface: Surface) -> Self {
        // The same for an axis and its opposite, so that the seams of coaxial surfaces line up.
        let across = |axis: DVec3| {
            let from = if axis.x.abs() < 0.8 {
                DVec3::X
            } else {
                DVec3::Y
            };
            from.reject_from_normalized(axis).normalize()
        };
        let reference = surface
            .analytic()
            .map_or(DVec3::X, |analytic| across(analytic.axis));
        Self { surface, reference }
    }

    /// The periods in u and in v.
    pub fn periods(&self) -> [Option<f64>; 2] {
        match &self.surface {
            Surface::Spline(spline) => [spline.closed.then_some(1.0), None],
            Surface::Analytic(analytic) => match analytic.profile {
                Profile::Plane => [None, None],
                Profile::Torus { .. } => [Some(TAU); 2],
                _ => [Some(TAU), None],
            },
        }
    }

    pub fn parameters(&self, point: DVec3) -> DVec2 {
        let analytic = match &self.surface {
            Surface::Spline(spline) => return spline.parameters(point),
            Surface::Analytic(analytic) => analytic,
        };
        let offset = point - analytic.origin;
        let flat = DVec2::new(
            offset.dot(self.reference),
            offset.dot(analytic.axis.cross(self.reference)),
        );
        let height = offset.dot(analytic.axis);
        let v = match analytic.profile {
            Profile::Plane => return flat,
            Profile::Cylinder { .. } | Profile::Cone { .. } => height,
            Profile::Sphere { .. } => height.atan2(flat.length()),
            Profile::Torus { major, .. } => height.atan2(flat.length() - major),
        };
        DVec2::new(flat.to_angle(), v)
    }

    pub fn point(&self, at: DVec2) -> DVec3 {
        let analytic = match &self.surface {
            Surface::Spline(spline) => return spline.point(at),
            Surface::Analytic(analytic) => analytic,
        };
        let across =
            |flat: DVec2| flat.x * self.reference + flat.y * analytic.axis.cross(self.reference);
        let meridian = match analytic.profile {
            Profile::Plane => return analytic.origin + across(at),
            Profile::Cylinder { radius } => DVec2::new(radius, at.y),
            Profile::Cone { radius, half_angle } => {
                DVec2::new(radius + at.y * half_angle.tan(), at.y)
            }
            Profile::Sphere { radius } => radius * DVec2::from_angle(at.y),
            Profile::Torus { major, minor } => DVec2::X * major + minor * DVec2::from_angle(at.y),
        };
        analytic.origin + across(meridian.x * DVec2::from_angle(at.x)) + meridian.y * analytic.axis
    }
}

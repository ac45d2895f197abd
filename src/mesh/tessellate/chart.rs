//! A map from a face's parameters to a plane in which lengths are about true.
//!
//! Where a side of the parameter rectangle is one point in space (a pole or a tip), the chart
//! narrows to a point too, as a sinusoidal map of the globe does. So no triangle collapses there.

use std::f64::consts::PI;

use glam::{DMat2, DVec2, Vec2Swizzles};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pole {
    /// The parameter that is constant along it: 0 for u, 1 for v.
    pub axis: usize,
    /// Whether that parameter is at its greatest.
    pub at_end: bool,
}

/// Inside, the parameters are (across, along), with poles at the ends of `along`.
#[derive(Clone, Debug)]
pub(super) struct Chart {
    swapped: bool,
    /// The middle of `across`, and the start of `along`.
    origin: DVec2,
    /// The range of `along`.
    span: f64,
    scale: DVec2,
    has_pole: [bool; 2],
}

impl Chart {
    /// `speeds` are typical lengths of the two derivatives. All `poles` have one axis.
    pub fn new([low, high]: [DVec2; 2], speeds: DVec2, poles: &[Pole]) -> Self {
        let swapped = poles.first().is_some_and(|pole| pole.axis == 0);
        let [low, high, mut scale] =
            [low, high, speeds].map(|pair| if swapped { pair.yx() } else { pair });
        let has_pole = [false, true].map(|at_end| poles.iter().any(|pole| pole.at_end == at_end));
        // The typical speed is a mean, and the scale is for the widest place.
        scale.x *= [1.0, 2.0, PI / 2.0][usize::from(has_pole[0]) + usize::from(has_pole[1])];
        Self {
            swapped,
            origin: DVec2::new(low.x.midpoint(high.x), low.y),
            span: high.y - low.y,
            scale,
            has_pole,
        }
    }

    /// Turns the plane over.
    pub fn mirror(&mut self) {
        self.scale.x = -self.scale.x;
    }

    /// Whether anticlockwise in the chart is clockwise in the parameters.
    pub fn reverses_winding(&self) -> bool {
        self.swapped != (self.scale.x < 0.0)
    }

    pub fn place(&self, uv: DVec2) -> DVec2 {
        let offset = self.ordered(uv) - self.origin;
        self.scale * DVec2::new(offset.x * self.width(offset.y).0, offset.y)
    }

    pub fn place_of_pole(&self, pole: Pole) -> DVec2 {
        DVec2::new(
            0.0,
            if pole.at_end {
                self.scale.y * self.span
            } else {
                0.0
            },
        )
    }

    pub fn parameters(&self, place: DVec2) -> DVec2 {
        self.ordered(self.origin + self.offset(place))
    }

    /// The derivative of [`Self::parameters`].
    pub fn derivative(&self, place: DVec2) -> DMat2 {
        let offset = self.offset(place);
        let (width, slope) = self.width(offset.y);
        let by_x = DVec2::new(1.0 / width, 0.0) / self.scale.x;
        let by_y = DVec2::new(-offset.x * slope / width, 1.0) / self.scale.y;
        DMat2::from_cols(self.ordered(by_x), self.ordered(by_y))
    }

    pub fn is_pole(&self, place: DVec2) -> bool {
        self.width(place.y / self.scale.y).0 <= NARROWEST
    }

    fn offset(&self, place: DVec2) -> DVec2 {
        let unscaled = place / self.scale;
        DVec2::new(unscaled.x / self.width(unscaled.y).0, unscaled.y)
    }

    fn ordered(&self, pair: DVec2) -> DVec2 {
        if self.swapped { pair.yx() } else { pair }
    }

    /// The share of the full width that the chart has at `along`, and its slope.
    fn width(&self, along: f64) -> (f64, f64) {
        let share = along / self.span;
        let (width, slope) = match self.has_pole {
            [false, false] => return (1.0, 0.0),
            [true, false] => (share, 1.0),
            [false, true] => (1.0 - share, -1.0),
            [true, true] => ((PI * share).sin(), PI * (PI * share).cos()),
        };
        (width.max(NARROWEST), slope / self.span)
    }
}

/// Keeps the chart invertible at a pole.
const NARROWEST: f64 = 1e-12;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chart_is_inverted_and_differentiated() {
        let pole = |axis, at_end| Pole { axis, at_end };
        let cases = [
            vec![],
            vec![pole(0, true)],
            vec![pole(1, false)],
            vec![pole(1, false), pole(1, true)],
        ];
        for poles in cases {
            let mut chart = Chart::new(
                [DVec2::new(1.0, -2.0), DVec2::new(4.0, 3.0)],
                DVec2::new(2.0, 5.0),
                &poles,
            );
            chart.mirror();
            let uv = DVec2::new(1.5, 2.0);
            let place = chart.place(uv);
            assert!(chart.parameters(place).distance(uv) < 1e-12);
            let step = DVec2::new(1e-6, -2e-6);
            let moved = chart.parameters(place + step) - uv;
            assert!(moved.distance(chart.derivative(place) * step) < 1e-10);
            assert!(
                poles
                    .iter()
                    .all(|&pole| chart.is_pole(chart.place_of_pole(pole)))
            );
        }
    }
}

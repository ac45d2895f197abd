//! Curves as runs of points. A closed one repeats its first point at the end.

use glam::DVec3;

use super::least;

pub(crate) fn length(points: &[DVec3]) -> f64 {
    points
        .windows(2)
        .map(|pair| pair[0].distance(pair[1]))
        .sum()
}

pub(crate) fn ends(points: &[DVec3]) -> [DVec3; 2] {
    [points[0], points[points.len() - 1]]
}

/// The nearest place on a polyline.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Foot {
    /// The index of the segment, plus the share of it that lies before the foot.
    pub place: f64,
    pub point: DVec3,
    pub distance: f64,
}

/// `points` has at least two entries.
pub(crate) fn foot(points: &[DVec3], from: DVec3) -> Foot {
    let feet = points.windows(2).enumerate().map(|(index, pair)| {
        let along = pair[1] - pair[0];
        let share =
            ((from - pair[0]).dot(along) / along.length_squared().max(1e-300)).clamp(0.0, 1.0);
        (index as f64 + share, pair[0] + share * along)
    });
    let (place, point) =
        least(feet, |(_, point)| point.distance_squared(from)).unwrap_or((0.0, points[0]));
    Foot {
        place,
        point,
        distance: point.distance(from),
    }
}

/// The stretch between two places, from `start` to `end`. It runs round a closed polyline's end
/// where the second place comes first.
pub(crate) fn between(points: &[DVec3], places: [f64; 2], [start, end]: [DVec3; 2]) -> Vec<DVec3> {
    let segments = points.len() - 1;
    let to = if places[1] < places[0] {
        places[1] + segments as f64
    } else {
        places[1]
    };
    // A point very near an end would give the stretch a false direction there.
    let inner = ((places[0] + 0.3).ceil() as usize..(to - 0.3).max(0.0).ceil() as usize)
        .map(|index| points[index % segments]);
    [start].into_iter().chain(inner).chain([end]).collect()
}

/// `count` points at nearly even steps, on cubics through the given ones. The ends stay.
pub(crate) fn resample(points: &[DVec3], count: usize) -> Vec<DVec3> {
    let knots = spaced_knots(points);
    let total = knots[knots.len() - 1].0;
    let mut samples: Vec<DVec3> = (0..count)
        .map(|index| {
            let at = total * index as f64 / (count - 1) as f64;
            let after = knots.partition_point(|knot| knot.0 <= at);
            let first = after.saturating_sub(2).min(knots.len().saturating_sub(4));
            lagrange(&knots[first..knots.len().min(first + 4)], at)
        })
        .collect();
    [samples[0], samples[count - 1]] = ends(points);
    samples
}

/// Points with their chord length from the start. Crowded ones are left out, as they make a cubic swing.
fn spaced_knots(points: &[DVec3]) -> Vec<(f64, DVec3)> {
    let least_step = 0.2 * length(points) / points.len() as f64;
    let [first, last] = ends(points);
    let mut knots = vec![(0.0, first)];
    for (index, &point) in points.iter().enumerate().skip(1) {
        let (so_far, previous) = knots[knots.len() - 1];
        let step = previous.distance(point);
        let is_last = index + 1 == points.len();
        if (is_last && step > 0.0) || (step > least_step && point.distance(last) > least_step) {
            knots.push((so_far + step, point));
        }
    }
    knots
}

fn lagrange(knots: &[(f64, DVec3)], at: f64) -> DVec3 {
    let weight = |own: f64| -> f64 {
        knots
            .iter()
            .filter(|knot| knot.0 != own)
            .map(|knot| (at - knot.0) / (own - knot.0))
            .product()
    };
    knots.iter().map(|&(own, point)| weight(own) * point).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn resampling_an_arc_stays_on_it() {
        let arc: Vec<DVec3> = (0..30)
            .map(|step| glam::DVec2::from_angle(0.1 * f64::from(step)).extend(0.0))
            .collect();
        let samples = resample(&arc, 47);
        assert_eq!(ends(&samples), ends(&arc));
        assert!(
            samples
                .iter()
                .all(|point| (point.length() - 1.0).abs() < 1e-5)
        );
    }

    #[test]
    fn a_polyline_of_no_length_resamples_to_its_point() {
        assert_eq!(resample(&[DVec3::ONE; 3], 4), [DVec3::ONE; 4]);
    }
}

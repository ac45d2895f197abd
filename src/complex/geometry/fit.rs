//! Least-squares fits of the analytic surfaces: a closed-form guess, then Levenberg–Marquardt.

use glam::{DMat3, DQuat, DVec2, DVec3};

use super::linear::{LeastSquares, outer};
use super::{Analytic, Profile, Spread, centroid, least, quantile, root_mean_square};
use crate::complex::chain::PatchKind;

/// A point with its normal, which may face either way.
pub(crate) type Oriented = (DVec3, DVec3);

/// The curved kinds, simplest first.
pub(crate) const CURVED: [PatchKind; 4] = [
    PatchKind::Cylinder,
    PatchKind::Cone,
    PatchKind::Sphere,
    PatchKind::Torus,
];

/// What a fit has to keep.
#[derive(Clone, Copy, Default)]
pub(crate) struct Held<'a> {
    pub direction: bool,
    /// The origin may only slide along the axis.
    pub axis_line: bool,
    /// Planes that a cylinder or a sphere has to touch.
    pub tangent_planes: &'a [Analytic],
}

/// How many numbers fix a surface of this kind.
pub(crate) fn freedoms(kind: PatchKind) -> usize {
    match kind {
        PatchKind::Plane => 3,
        PatchKind::Sphere => 4,
        PatchKind::Cylinder => 5,
        PatchKind::Cone => 6,
        PatchKind::Torus => 7,
        PatchKind::BSpline => 16,
    }
}

pub(crate) fn plane(points: &[DVec3]) -> Analytic {
    Analytic::plane(centroid(points), Spread::of_points(points).axes[0])
}

pub(crate) fn rms(surface: &Analytic, points: &[DVec3]) -> f64 {
    root_mean_square(points.iter().map(|&point| surface.probe(point).distance))
}

/// The surface of this kind nearest to `points`. `normals` serve the first guess alone.
pub(crate) fn analytic(
    kind: PatchKind,
    points: &[DVec3],
    normals: &[Oriented],
) -> Option<Analytic> {
    if points.len() < freedoms(kind) {
        return None;
    }
    let guesses: Vec<Analytic> = match kind {
        PatchKind::Plane => return Some(plane(points)),
        PatchKind::BSpline => return None,
        PatchKind::Sphere => guess_sphere(points).into_iter().collect(),
        PatchKind::Cylinder => {
            let across_normals =
                Spread::of_vectors(normals.iter().map(|&(_, normal)| normal)).axes[0];
            guess_cylinder(points, across_normals).into_iter().collect()
        }
        PatchKind::Cone => axes_of_revolution(normals)
            .iter()
            .map(|axis| guess_cone(points, axis))
            .collect(),
        PatchKind::Torus => axes_of_revolution(normals)
            .iter()
            .filter_map(|axis| guess_torus(points, axis))
            .collect(),
    };
    let guess = least(guesses, |guess| rms(guess, points))?;
    Some(polish(guess, points, Held::default())).filter(Analytic::is_sound)
}

/// The simplest surface whose root mean square distance is within `tolerance`.
pub(crate) fn simplest(points: &[DVec3], normals: &[Oriented], tolerance: f64) -> Option<Analytic> {
    let kinds = [PatchKind::Plane].into_iter().chain(CURVED);
    kinds
        .filter_map(|kind| analytic(kind, points, normals))
        .find(|surface| rms(surface, points) <= tolerance)
}

/// [`polish`], then again without the points that stand out, which belong to a neighbour.
pub(crate) fn polish_robustly(surface: Analytic, points: &[DVec3]) -> Analytic {
    let first = polish(surface, points, Held::default());
    let second = polish(first, &inliers(&first, points), Held::default());
    [second, first]
        .into_iter()
        .find(Analytic::is_sound)
        .unwrap_or(surface)
}

/// The points within about three and a half standard deviations, judged by the median distance.
pub(crate) fn inliers(surface: &Analytic, points: &[DVec3]) -> Vec<DVec3> {
    let distance = |point: &DVec3| surface.probe(*point).distance.abs();
    let limit = 5.0 * quantile(points.iter().map(distance).collect(), 0.5) + 1e-9;
    let kept: Vec<DVec3> = points
        .iter()
        .filter(|point| distance(point) <= limit)
        .copied()
        .collect();
    if kept.len() < 3 * freedoms(surface.kind()) {
        points.to_vec()
    } else {
        kept
    }
}

/// The standard deviation of more than six points about the quadric height field that fits them best.
pub(crate) fn roughness(points: &[DVec3]) -> f64 {
    let (centre, spread) = (centroid(points), Spread::of_points(points));
    let scale = spread.values[2].sqrt().max(1e-12);
    let equation = |point: &DVec3| {
        let [height, x, y] = spread.axes.map(|axis| axis.dot(*point - centre) / scale);
        ([1.0, x, y, x * x, x * y, y * y], height)
    };
    let mut system = LeastSquares::new();
    points
        .iter()
        .map(equation)
        .for_each(|(row, height)| system.add(row, height));
    let factors = system.solve(0.0).unwrap_or_default();
    let error = |(row, height): ([f64; 6], f64)| {
        height - row.iter().zip(factors).map(|(a, b)| a * b).sum::<f64>()
    };
    let count = points.len() as f64;
    scale
        * root_mean_square(points.iter().map(equation).map(error))
        * (count / (count - 6.0).max(1.0)).sqrt()
}

/// Kåsa's algebraic fit: the centre and the radius.
pub(super) fn circle(points: &[DVec2]) -> Option<(DVec2, f64)> {
    let mean = points.iter().sum::<DVec2>() / points.len() as f64;
    let mut system = LeastSquares::new();
    for offset in points.iter().map(|&point| point - mean) {
        system.add(
            [2.0 * offset.x, 2.0 * offset.y, 1.0],
            offset.length_squared(),
        );
    }
    let [x, y, rest] = system.solve(0.0)?;
    Some((
        mean + DVec2::new(x, y),
        (rest + x * x + y * y).max(0.0).sqrt(),
    ))
}

fn guess_sphere(points: &[DVec3]) -> Option<Analytic> {
    let mean = centroid(points);
    let mut system = LeastSquares::new();
    for offset in points.iter().map(|&point| point - mean) {
        system.add(
            [2.0 * offset.x, 2.0 * offset.y, 2.0 * offset.z, 1.0],
            offset.length_squared(),
        );
    }
    let [x, y, z, rest] = system.solve(0.0)?;
    let centre = DVec3::new(x, y, z);
    let radius = (rest + centre.length_squared()).max(0.0).sqrt();
    Some(Analytic {
        origin: mean + centre,
        axis: DVec3::Z,
        profile: Profile::Sphere { radius },
    })
}

fn guess_cylinder(points: &[DVec3], axis: DVec3) -> Option<Analytic> {
    let (x, y) = axis.any_orthonormal_pair();
    let section: Vec<DVec2> = points
        .iter()
        .map(|point| DVec2::new(point.dot(x), point.dot(y)))
        .collect();
    let (centre, radius) = circle(&section)?;
    let origin = centre.x * x + centre.y * y + centroid(points).dot(axis) * axis;
    Some(Analytic {
        origin,
        axis,
        profile: Profile::Cylinder { radius },
    })
}

/// The lines that come nearest to meeting every normal line, as the axes of planes.
///
/// In Plücker coordinates a line (a, m) meets the normal n at p where a·(p×n) + m·n = 0.
/// Eliminating m leaves an eigenproblem in a, whose order is not to be trusted on a small piece.
fn axes_of_revolution(normals: &[Oriented]) -> [Analytic; 3] {
    let mean = normals.iter().map(|&(point, _)| point).sum::<DVec3>() / normals.len().max(1) as f64;
    let [mut moments, mut mixed, mut directions] = [DMat3::ZERO; 3];
    for &(point, normal) in normals {
        let moment = (point - mean).cross(normal);
        moments += outer(moment, moment);
        mixed += outer(normal, moment);
        directions += outer(normal, normal);
    }
    let eliminate = (directions + DMat3::IDENTITY * 1e-9).inverse() * mixed;
    let spread = Spread::of_matrix(moments - mixed.transpose() * eliminate);
    spread
        .axes
        .map(|axis| Analytic::plane(mean - axis.cross(eliminate * axis), axis))
}

fn guess_cone(points: &[DVec3], axis: &Analytic) -> Analytic {
    let profile: Vec<DVec3> = points
        .iter()
        .map(|&point| axis.meridian(point).0.extend(0.0))
        .collect();
    let (middle, along) = (centroid(&profile), Spread::of_points(&profile).axes[2]);
    let profile = Profile::Cone {
        radius: middle.x,
        half_angle: (along.x / along.y).atan(),
    };
    Analytic {
        origin: axis.origin + middle.y * axis.axis,
        axis: axis.axis,
        profile,
    }
}

fn guess_torus(points: &[DVec3], axis: &Analytic) -> Option<Analytic> {
    let profile: Vec<DVec2> = points.iter().map(|&point| axis.meridian(point).0).collect();
    let (centre, minor) = circle(&profile)?;
    let profile = Profile::Torus {
        major: centre.x,
        minor,
    };
    Some(Analytic {
        origin: axis.origin + centre.y * axis.axis,
        axis: axis.axis,
        profile,
    })
}

/// Three shifts (across, across, along the axis), two tilts, and two changes of the profile.
type Step = [f64; 7];

/// How much a tangency outweighs a point.
const TANGENCY_WEIGHT: f64 = 1e4;

/// Moves `surface` to the nearest minimum of the squared distances.
pub(crate) fn polish(mut surface: Analytic, points: &[DVec3], held: Held) -> Analytic {
    if surface.profile == Profile::Plane && !points.is_empty() {
        let normal = if held.direction {
            surface.axis
        } else {
            Spread::of_points(points).axes[0]
        };
        return Analytic::plane(centroid(points), normal * normal.dot(surface.axis).signum());
    }
    let mut cost = squared_error(&surface, points, held);
    let mut damping = 1e-6;
    for _ in 0..25 {
        let system = linearise(&surface, points, held);
        let better = (0..6).find_map(|_| {
            let moved = system.solve(damping).map(|step| stepped(&surface, step));
            let better = moved
                .map(|moved| (moved, squared_error(&moved, points, held)))
                .filter(|(_, new)| *new < cost);
            damping *= if better.is_some() { 0.1 } else { 30.0 };
            better
        });
        let Some((moved, new_cost)) = better else {
            break;
        };
        let settled = new_cost > cost * (1.0 - 1e-4);
        (surface, cost) = (moved, new_cost);
        if settled {
            break;
        }
    }
    surface.widening()
}

/// How far a cylinder or a sphere is from touching a plane, and the plane's normal towards it.
pub(crate) fn tangency_gap(surface: &Analytic, plane: &Analytic) -> (f64, DVec3) {
    let (Profile::Cylinder { radius } | Profile::Sphere { radius }) = surface.profile else {
        return (0.0, DVec3::ZERO);
    };
    let height = plane.probe(surface.origin).distance;
    (height.abs() - radius, plane.axis * height.signum())
}

fn squared_error(surface: &Analytic, points: &[DVec3], held: Held) -> f64 {
    let distances = points.iter().map(|&point| surface.probe(point).distance);
    let gaps = held
        .tangent_planes
        .iter()
        .map(|plane| TANGENCY_WEIGHT * tangency_gap(surface, plane).0);
    distances.chain(gaps).map(|error| error * error).sum()
}

fn linearise(surface: &Analytic, points: &[DVec3], held: Held) -> LeastSquares<7> {
    let (x, y) = surface.axis.any_orthonormal_pair();
    let free = |is_free: bool| f64::from(u8::from(is_free));
    let shifts = free(!held.axis_line);
    let slides = free(matches!(
        surface.kind(),
        PatchKind::Sphere | PatchKind::Torus
    ));
    let tilts = free(!held.direction && surface.kind() != PatchKind::Sphere);
    let row = |by_shift: DVec3, by_tilt: DVec3, by_profile: [f64; 2]| -> Step {
        let (shift, tilt) = (by_shift * shifts, by_tilt * tilts);
        [
            shift.dot(x),
            shift.dot(y),
            slides * by_shift.dot(surface.axis),
            tilt.dot(x),
            tilt.dot(y),
            by_profile[0],
            by_profile[1],
        ]
    };
    let mut system = LeastSquares::new();
    for &point in points {
        let probe = surface.probe(point);
        let by_profile = match surface.profile {
            Profile::Plane => [0.0, 0.0],
            Profile::Cylinder { .. } | Profile::Sphere { .. } => [-1.0, 0.0],
            Profile::Cone { radius, half_angle } => {
                let (place, (sin, cos)) = (surface.meridian(point).0, half_angle.sin_cos());
                [-cos, -(place.x - radius) * sin - place.y * cos]
            }
            Profile::Torus { .. } => [-probe.normal.dot(surface.meridian(point).1), -1.0],
        };
        system.add(
            row(
                -probe.normal,
                probe.normal.cross(point - surface.origin),
                by_profile,
            ),
            -probe.distance,
        );
    }
    for plane in held.tangent_planes {
        let (gap, towards) = tangency_gap(surface, plane);
        system.add(
            row(towards, DVec3::ZERO, [-1.0, 0.0]).map(|slope| slope * TANGENCY_WEIGHT),
            -gap * TANGENCY_WEIGHT,
        );
    }
    system
}

fn stepped(surface: &Analytic, step: Step) -> Analytic {
    let (x, y) = surface.axis.any_orthonormal_pair();
    let [shift_x, shift_y, slide, tilt_x, tilt_y, first, second] = step;
    let profile = match surface.profile {
        Profile::Plane => Profile::Plane,
        Profile::Cylinder { radius } => Profile::Cylinder {
            radius: radius + first,
        },
        Profile::Sphere { radius } => Profile::Sphere {
            radius: radius + first,
        },
        Profile::Cone { radius, half_angle } => Profile::Cone {
            radius: radius + first,
            half_angle: half_angle + second,
        },
        Profile::Torus { major, minor } => Profile::Torus {
            major: major + first,
            minor: minor + second,
        },
    };
    Analytic {
        origin: surface.origin + shift_x * x + shift_y * y + slide * surface.axis,
        axis: (DQuat::from_scaled_axis(tilt_x * x + tilt_y * y) * surface.axis).normalize(),
        profile,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::complex::geometry::Chart;

    #[test]
    fn each_kind_is_recovered_from_a_piece_with_rough_normals() {
        let profiles = [
            Profile::Plane,
            Profile::Cylinder { radius: 0.2 },
            Profile::Cone {
                radius: 0.2,
                half_angle: 0.4,
            },
            Profile::Sphere { radius: 0.3 },
            Profile::Torus {
                major: 0.3,
                minor: 0.1,
            },
        ];
        let mut random = fastrand::Rng::with_seed(1);
        for profile in profiles {
            let truth = Analytic {
                origin: DVec3::new(0.1, -0.2, 0.05),
                axis: DVec3::new(1.0, 2.0, 3.0).normalize(),
                profile,
            };
            let chart = Chart::new(truth.into());
            let points: Vec<DVec3> = (0..200)
                .map(|_| chart.point(DVec2::new(1.5 * random.f64(), 0.9 * random.f64())))
                .collect();
            let mut rough = |normal: DVec3| {
                (normal + 0.02 * (DVec3::new(random.f64(), random.f64(), random.f64()) - 0.5))
                    .normalize()
            };
            let normals: Vec<Oriented> = points
                .iter()
                .map(|&point| (point, rough(truth.probe(point).normal)))
                .collect();
            let found = simplest(&points, &normals, 1e-8).expect("a surface");
            assert_eq!(found.kind(), truth.kind());
            assert!(
                found
                    .probe(chart.point(DVec2::new(4.0, 0.5)))
                    .distance
                    .abs()
                    < 1e-6,
                "{found:?}"
            );
        }
    }
}

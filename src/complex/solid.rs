//! Trimmed faces from a complex, joined into a solid by the kernel.

use std::collections::VecDeque;

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::chain::{Complex, Curve, PatchKind};
use super::geometry::{CurveShape, Frame, Profile, Surface, polyline};
use super::region::Region;
use crate::attributes::{Table, write_step};
use crate::error::{Result, list_some};
use crate::job::Context;
use crate::kernel::Task;
use crate::kernel::complex::{EdgeKind, EdgePlan, EdgeUse, FaceKind, FacePlan, LoopPlan, Plan};
use crate::kernel::model::Model;
use crate::mesh::{Quality, Tessellation, tessellate};
/// A solid whose edges need a wider tolerance than this share of its size is valid in name only.
const WIDEST_TOLERANCE: f64 = 0.01;

/// What to make of the shape, besides checking it.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum Wanted {
    Nothing,
    Step,
    Mesh,
}

/// What came of building a solid.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Built {
    /// Why it is no valid solid.
    pub fault: Option<String>,
    pub volume: f64,
    /// The widest tolerance of a vertex or an edge.
    pub tolerance: f64,
    #[serde(with = "serde_bytes")]
    pub step: Vec<u8>,
    /// Of a valid solid.
    pub mesh: Option<Tessellation>,
}

impl Built {
    pub fn failed(fault: impl Into<String>) -> Self {
        Self {
            fault: Some(fault.into()),
            ..Self::default()
        }
    }

    /// Checks and exports a model, in a worker.
    pub fn of(model: &Model, wanted: Wanted) -> Result<Self> {
        let inspection = model.inspect()?;
        let [low, high] = model.tight_box()?;
        let fault = if !inspection.invalid_faces.is_empty() {
            Some(format!(
                "the kernel's check rejects the faces {}, whose boundaries cross or leave their surfaces",
                list_some(&inspection.invalid_faces)
            ))
        } else if !inspection.is_valid || !inspection.is_closed || inspection.volume <= 0.0 {
            Some("the faces do not join into a closed, consistently oriented shell".into())
        } else if inspection.tolerance > WIDEST_TOLERANCE * (high - low).max_element() {
            Some(format!(
                "the faces miss their edges by up to {:.3e}, which is over 1% of the part's size",
                inspection.tolerance
            ))
        } else {
            None
        };
        let is_solid = fault.is_none();
        let step = if wanted == Wanted::Step {
            step_of(model, is_solid)?
        } else {
            Vec::new()
        };
        Ok(Self {
            fault,
            volume: inspection.volume,
            tolerance: inspection.tolerance,
            step,
            mesh: (wanted == Wanted::Mesh && is_solid)
                .then(|| tessellate(model, &Quality::default()).ok())
                .flatten(),
        })
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct BuildSolid {
    plan: Plan,
    wanted: Wanted,
}

impl Task for BuildSolid {
    /// Also, for each shell, whether it had to be turned inside out.
    type Output = (Built, Vec<bool>);

    fn run(self) -> Result<Self::Output> {
        let (model, turned) = Model::build(&self.plan)?;
        Ok((Built::of(&model, self.wanted)?, turned))
    }
}

/// Builds the solid of a refined complex, and notes which way each patch faces.
pub(crate) fn build(
    complex: &mut Complex,
    frame: Frame,
    wanted: Wanted,
    context: &Context,
) -> Result<Built> {
    let regions: Vec<Region> = Region::all(complex).into_iter().flatten().collect();
    let (sides, clash) = orient(complex, &regions);
    let mut vertices: Vec<DVec3> = complex
        .corners
        .iter()
        .map(|corner| frame.to_input(corner.position))
        .collect();
    let edges = complex
        .curves
        .iter()
        .map(|curve| edge_plan(curve, &regions, frame, &mut vertices))
        .collect();
    let faces = regions
        .iter()
        .zip(&sides)
        .map(|(region, &side)| face_plan(region, side, frame))
        .collect();
    let plan = Plan {
        vertices: flat(vertices),
        edges,
        faces,
        widest_tolerance: WIDEST_TOLERANCE * frame.size,
    };
    let (mut built, turned) = match context.kernel(&BuildSolid { plan, wanted }) {
        Ok(outcome) => outcome,
        // The complex is worth having even where the kernel gives up on it.
        Err(error) if error.code.status() == 422 => {
            return context
                .check()
                .map(|()| Built::failed("the kernel could not build the faces"));
        }
        Err(error) => return Err(error),
    };
    if let Some(curve) = clash {
        built.fault = Some(format!(
            "the patches on either side of curve {curve} cannot both face outwards, so a boundary crosses itself"
        ));
    }
    if built.fault.is_none() {
        for (patch, side) in complex.patches.iter_mut().zip(sides) {
            patch.reversed = turned
                .get(side.shell)
                .map(|&turned| turned != side.reversed);
        }
    }
    Ok(built)
}

#[derive(Clone, Copy, Default)]
struct Side {
    shell: usize,
    reversed: bool,
}

/// Turns patches so that neighbours run along their common curve in opposite directions. Also gives a curve where that fails.
fn orient(complex: &Complex, regions: &[Region]) -> (Vec<Side>, Option<usize>) {
    let steps = |patch: usize| {
        regions[patch]
            .loops
            .iter()
            .flat_map(|boundary| &boundary.steps)
    };
    let mut forward_uses = vec![0; complex.curves.len()];
    (0..regions.len())
        .flat_map(steps)
        .for_each(|&(curve, forward)| forward_uses[curve] += usize::from(forward));
    let mut sides: Vec<Option<Side>> = vec![None; regions.len()];
    let (mut shells, mut clash) = (0, None);
    while let Some(first) = sides.iter().position(Option::is_none) {
        sides[first] = Some(Side {
            shell: shells,
            reversed: false,
        });
        shells += 1;
        let mut queue = VecDeque::from([first]);
        while let Some((patch, side)) = queue
            .pop_front()
            .and_then(|patch| Some((patch, sides[patch]?)))
        {
            for &(curve, _) in steps(patch) {
                let [a, b] = complex.curves[curve].patches;
                let (other, reversed) = (
                    if a == patch { b } else { a },
                    side.reversed != (forward_uses[curve] != 1),
                );
                match sides[other] {
                    Some(known) if known.reversed != reversed => clash = Some(curve),
                    Some(_) => {}
                    None => {
                        sides[other] = Some(Side { reversed, ..side });
                        queue.push_back(other);
                    }
                }
            }
        }
    }
    (sides.into_iter().flatten().collect(), clash)
}

fn flat(points: impl IntoIterator<Item = DVec3>) -> Vec<f64> {
    points
        .into_iter()
        .flat_map(|point| point.to_array())
        .collect()
}

/// A closed curve gets a vertex of its own, on the seam of a surface that it goes round.
fn edge_plan(
    curve: &Curve,
    regions: &[Region],
    frame: Frame,
    vertices: &mut Vec<DVec3>,
) -> EdgePlan {
    let mut plan = EdgePlan {
        kind: EdgeKind::Line,
        vertices: [0; 2],
        frame: [0.0; 9],
        radii: [0.0; 2],
        points: Vec::new(),
    };
    let mut start = polyline::ends(&curve.points)[0];
    match curve.shape {
        CurveShape::Line => {}
        CurveShape::Free => {
            (plan.kind, plan.points) = (
                EdgeKind::Spline,
                flat(curve.points.iter().map(|&point| frame.to_input(point))),
            )
        }
        CurveShape::Circle(conic) | CurveShape::Ellipse(conic) => {
            plan.kind = if matches!(curve.shape, CurveShape::Circle(_)) {
                EdgeKind::Circle
            } else {
                EdgeKind::Ellipse
            };
            plan.frame.copy_from_slice(&flat([
                frame.to_input(conic.centre),
                conic.normal,
                conic.major_axis,
            ]));
            plan.radii = (conic.radii * frame.size).to_array();
            let turned_about = curve
                .patches
                .iter()
                .map(|&patch| &regions[patch])
                .find(|region| region.encircles_axis());
            if let Some((surface, reference)) = turned_about
                .and_then(|region| Some((region.chart.surface.analytic()?, region.chart.reference)))
            {
                let towards_seam = conic.normal.cross(surface.axis.cross(reference));
                start = conic.point(
                    conic.angle(conic.centre + towards_seam * towards_seam.dot(reference).signum()),
                );
            }
        }
    }
    plan.vertices = curve.corners.unwrap_or_else(|| {
        vertices.push(frame.to_input(start));
        [vertices.len() - 1; 2]
    });
    plan
}

fn face_plan(region: &Region, side: Side, frame: Frame) -> FacePlan {
    let uses = |steps: &[(usize, bool)]| {
        steps
            .iter()
            .map(|&(edge, forward)| EdgeUse { edge, forward })
            .collect()
    };
    let mut plan = FacePlan {
        kind: match region.chart.surface.kind() {
            PatchKind::Plane => FaceKind::Plane,
            PatchKind::Cylinder => FaceKind::Cylinder,
            PatchKind::Cone => FaceKind::Cone,
            PatchKind::Sphere => FaceKind::Sphere,
            PatchKind::Torus => FaceKind::Torus,
            PatchKind::BSpline => FaceKind::Spline,
        },
        frame: [0.0; 9],
        sizes: [0.0; 2],
        poles: Vec::new(),
        pole_rows: 0,
        periodic: false,
        loops: region
            .loops
            .iter()
            .map(|boundary| LoopPlan {
                uses: uses(&boundary.steps),
            })
            .collect(),
        reversed: side.reversed,
        shell: side.shell,
    };
    match &region.chart.surface {
        Surface::Spline(spline) => {
            plan.poles = flat(spline.poles.iter().map(|&pole| frame.to_input(pole)));
            (plan.pole_rows, plan.periodic) = (spline.pole_counts()[0], spline.closed);
        }
        Surface::Analytic(analytic) => {
            let analytic = analytic.to_input(frame);
            plan.frame.copy_from_slice(&flat([
                analytic.origin,
                analytic.axis,
                region.chart.reference,
            ]));
            plan.sizes = match analytic.profile {
                Profile::Plane => [0.0; 2],
                Profile::Cylinder { radius } | Profile::Sphere { radius } => [radius, 0.0],
                Profile::Cone { radius, half_angle } => [radius, half_angle],
                Profile::Torus { major, minor } => [major, minor],
            };
        }
    }
    plan
}

/// Faces that make no valid solid are written alone, so that they cannot pass for one.
fn step_of(model: &Model, as_solid: bool) -> Result<Vec<u8>> {
    let write = |model: &Model| write_step(model, &Table::new(model));
    if as_solid {
        write(model)
    } else {
        write(&*model.faces_alone()?)
    }
}

//! The complex of a CAD file: exact for a solid, and by way of extraction for loose faces.

mod loose;

use glam::DVec3;
use serde::{Deserialize, Serialize};

pub(crate) use self::loose::candidates as loose_candidates;
use super::chain::{
    CURVE_POINTS, Complex, Corner, Curve, CurveKind, GRID_SIDE, MOST_CURVES, MOST_PATCHES, Patch,
    PatchKind,
};
use super::geometry::{Analytic, CurveShape, Frame, Profile, polyline};
use super::solid::{Built, Wanted};
use super::tidy;
use crate::brep::{self, Brep, EdgeId, FacePoint};
use crate::disjoint_sets::DisjointSets;
use crate::error::{Code, Error, Result};
use crate::features::Outline;
use crate::kernel::model::Model;
use crate::kernel::{CadFile, Task};

/// Shapes that differ by less than this share of the part's size are the same.
pub(crate) const EXACT: f64 = 1e-7;
const GRID_POINTS: usize = GRID_SIDE * GRID_SIDE;

#[derive(Serialize, Deserialize)]
pub(crate) struct ReadFaces {
    pub file: CadFile,
    pub body: Option<u32>,
    pub wanted: Wanted,
}

/// A model's faces and edges, with points on them, in millimetres.
#[derive(Serialize, Deserialize)]
pub(crate) struct Faces {
    brep: Brep,
    bounds: [DVec3; 2],
    /// Faces × 20 × 20.
    grids: Vec<FacePoint>,
    /// For each free-form face, a grid over all of its surface, by which faces on one surface are known.
    whole_grids: Vec<Option<Vec<DVec3>>>,
    /// For each edge; empty for one that is a single point.
    edge_points: Vec<Vec<DVec3>>,
    /// The file's own solid with its split faces merged; None for loose faces.
    pub solid: Option<Built>,
}

impl Task for ReadFaces {
    type Output = Faces;

    fn run(self) -> Result<Faces> {
        let model = Model::choose(Model::read(self.file)?, self.body)?;
        let brep = model.brep()?;
        // Merging may yet halve the counts, and loose faces have each edge twice.
        let is_hopeless = brep.faces.len() > 2 * MOST_PATCHES || brep.edges.len() > 4 * MOST_CURVES;
        if is_hopeless || has_too_many_surfaces(&model, &brep)? {
            let detail = format!(
                "The model has {} faces and {} edges, and a complex may have {MOST_PATCHES} patches and {MOST_CURVES} curves. Send one solid with body=N.",
                brep.faces.len(),
                brep.edges.len()
            );
            return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
        }
        let sample = |edge: EdgeId| match &brep[edge] {
            brep::Edge {
                degenerate: true, ..
            } => Ok(Vec::new()),
            brep::Edge {
                vertices: [start, end],
                ..
            } => model.sample_curves(&[edge], CURVE_POINTS + usize::from(start == end)),
        };
        let whole_grid = |(face, data): (usize, &brep::Face)| {
            analytic(&data.surface)
                .is_none()
                .then(|| model.surface_grid(face, GRID_SIDE))
                .flatten()
        };
        Ok(Faces {
            bounds: model.tight_box()?,
            grids: model.sample_faces(&brep, [GRID_SIDE; 2])?,
            whole_grids: brep.faces.iter().enumerate().map(whole_grid).collect(),
            edge_points: brep.edge_ids().map(sample).collect::<Result<_>>()?,
            solid: brep
                .check_closed()
                .is_ok()
                .then(|| Built::of(&*model.unified()?, self.wanted))
                .transpose()?,
            brep,
        })
    }
}

/// Found ahead of the kernel's check of the solid, which is quadratic in a face's holes.
fn has_too_many_surfaces(model: &Model, brep: &Brep) -> Result<bool> {
    if brep.faces.len() <= MOST_PATCHES || brep.check_closed().is_err() {
        return Ok(false);
    }
    Ok(Outline::of(model, brep, &model.face_areas(brep)?)?
        .regions
        .len()
        > MOST_PATCHES)
}

impl Faces {
    pub fn frame(&self) -> Frame {
        Frame::around(self.bounds).unwrap_or(Frame::IDENTITY)
    }

    /// The complex of a closed model.
    pub fn exact(&self) -> Complex {
        let frame = self.frame();
        let corner = |(candidate, &position): (usize, &DVec3)| Corner {
            position: frame.to_unit(position),
            candidate,
        };
        let curve = |edge: EdgeId| Curve {
            kind: self.curve_kind(edge),
            shape: CurveShape::Free,
            points: self.points_of(edge),
            patches: self
                .brep
                .sides(edge)
                .map(|coedge| self.brep[coedge].face.index()),
            corners: Some(self.brep[edge].vertices.map(|vertex| vertex.index())),
            candidate: edge.index(),
        };
        let mut complex = Complex {
            corners: self.brep.vertices.iter().enumerate().map(corner).collect(),
            curves: self.proper_edges().map(curve).collect(),
            patches: (0..self.brep.faces.len())
                .map(|face| self.patch(face))
                .collect(),
        };
        self.merge(&mut complex, EXACT);
        for curve in &mut complex.curves {
            curve.shape = CurveShape::of(&curve.points, EXACT);
            curve.kind = if curve.kind == CurveKind::BSpline {
                curve.shape.kind()
            } else {
                curve.kind
            };
        }
        complex
    }

    /// Makes one patch of neighbours that lie on one surface, within `tolerance`. Each `candidate` is a face.
    pub fn merge(&self, complex: &mut Complex, tolerance: f64) {
        let mut groups = DisjointSets::new(complex.patches.len());
        for &Curve {
            patches: [a, b], ..
        } in &complex.curves
        {
            if groups.root(a) != groups.root(b)
                && self.share_a_surface([&complex.patches[a], &complex.patches[b]], tolerance)
            {
                groups.join(a, b);
            }
        }
        complex
            .curves
            .iter_mut()
            .for_each(|curve| curve.patches = curve.patches.map(|patch| groups.root(patch)));
        let mut is_kept = vec![false; complex.patches.len()];
        for group in groups.into_lists() {
            let support = group
                .iter()
                .flat_map(|&patch| std::mem::take(&mut complex.patches[patch].support))
                .collect();
            let patch = &mut complex.patches[group[0]];
            patch.support = support;
            if let Some(whole) = self.whole_grids[patch.candidate]
                .as_ref()
                .filter(|_| group.len() > 1)
            {
                (patch.grid, patch.closed) = free_form_grid(
                    whole
                        .iter()
                        .map(|&point| self.frame().to_unit(point))
                        .collect(),
                );
            }
            is_kept[group[0]] = true;
        }
        complex.drop_unused(|patch| is_kept[patch]);
        tidy::settle(complex);
    }

    fn share_a_surface(&self, [a, b]: [&Patch; 2], tolerance: f64) -> bool {
        let holds = |own: &Patch, other: &Patch| {
            own.surface.as_ref().is_some_and(|surface| {
                other
                    .grid
                    .iter()
                    .all(|&point| surface.distance(point) <= tolerance)
            })
        };
        match [a, b].map(|patch| &self.whole_grids[patch.candidate]) {
            [Some(a), Some(b)] => a
                .iter()
                .zip(b)
                .all(|(a, b)| a.distance(*b) <= tolerance * self.frame().size),
            _ => a.kind == b.kind && holds(a, b) && holds(b, a),
        }
    }

    fn proper_edges(&self) -> impl Iterator<Item = EdgeId> {
        self.brep
            .edge_ids()
            .filter(|&edge| !self.brep[edge].degenerate && !self.brep[edge].coedges.is_empty())
    }

    fn points_of(&self, edge: EdgeId) -> Vec<DVec3> {
        let frame = self.frame();
        self.edge_points[edge.index()]
            .iter()
            .map(|&point| frame.to_unit(point))
            .collect()
    }

    fn curve_kind(&self, edge: EdgeId) -> CurveKind {
        match self.brep[edge].curve {
            brep::Curve::Line(_) => CurveKind::Line,
            brep::Curve::Circle { .. } => CurveKind::Circle,
            brep::Curve::Ellipse { .. } => CurveKind::Ellipse,
            _ => CurveKind::BSpline,
        }
    }

    fn patch(&self, face: usize) -> Patch {
        let (frame, data, samples) = (
            self.frame(),
            &self.brep.faces[face],
            &self.grids[face * GRID_POINTS..][..GRID_POINTS],
        );
        let support = samples
            .iter()
            .filter(|sample| sample.inside > 0.5)
            .map(|sample| frame.to_unit(sample.position))
            .collect();
        let grid = samples
            .iter()
            .map(|sample| frame.to_unit(sample.position))
            .collect();
        match analytic(&data.surface) {
            Some(surface) => Patch {
                grid,
                reversed: Some(data.reversed),
                ..Patch::on(surface.to_unit(frame).into(), support, face)
            },
            None => {
                let (grid, closed) = free_form_grid(grid);
                Patch {
                    kind: PatchKind::BSpline,
                    closed,
                    grid,
                    surface: None,
                    support,
                    reversed: None,
                    candidate: face,
                }
            }
        }
    }
}

/// Turns a grid that closes in v into one that closes in u, and takes out its repeated row.
fn free_form_grid(mut grid: Vec<DVec3>) -> (Vec<DVec3>, [bool; 2]) {
    let transposed = |grid: &[DVec3]| {
        (0..GRID_POINTS)
            .map(|index| grid[index % GRID_SIDE * GRID_SIDE + index / GRID_SIDE])
            .collect::<Vec<_>>()
    };
    let closes = |grid: &[DVec3]| {
        (0..GRID_SIDE)
            .all(|column| grid[column].distance(grid[GRID_POINTS - GRID_SIDE + column]) < 1e-5)
    };
    if !closes(&grid) {
        if !closes(&transposed(&grid)) {
            return (grid, [false; 2]);
        }
        grid = transposed(&grid);
    }
    let columns = transposed(&grid);
    let rings: Vec<DVec3> = columns
        .chunks(GRID_SIDE)
        .flat_map(|ring| {
            polyline::resample(ring, GRID_SIDE + 1)
                .into_iter()
                .take(GRID_SIDE)
        })
        .collect();
    (transposed(&rings), [true, closes(&columns)])
}

fn analytic(surface: &brep::Surface) -> Option<Analytic> {
    let about = |axis: brep::Axis, profile| Analytic {
        origin: axis.origin,
        axis: axis.direction,
        profile,
    };
    Some(match *surface {
        brep::Surface::Plane { origin, normal } => Analytic::plane(origin, normal),
        brep::Surface::Cylinder { axis, radius } => about(axis, Profile::Cylinder { radius }),
        brep::Surface::Cone { axis, half_angle } => about(
            axis,
            Profile::Cone {
                radius: 0.0,
                half_angle,
            },
        ),
        brep::Surface::Sphere { centre, radius } => Analytic {
            origin: centre,
            axis: DVec3::Z,
            profile: Profile::Sphere { radius },
        },
        brep::Surface::Torus {
            axis,
            major_radius,
            minor_radius,
        } => about(
            axis,
            Profile::Torus {
                major: major_radius,
                minor: minor_radius,
            },
        ),
        brep::Surface::Spline { .. } | brep::Surface::Other => return None,
    })
}

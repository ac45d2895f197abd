//! The way from each kind of input to a complex and its solid.

mod points;

use std::time::Instant;

use glam::DVec3;

use super::candidates::Candidates;
use super::chain::{Complex, MOST_CURVES, MOST_PATCHES};
use super::extract::{Search, Status, extract};
use super::geometry::Frame;
use super::mesh;
use super::options::{Proposer, Settings};
use super::prediction::{Prediction, Pruning};
use super::refine::{self, Accuracy, Residuals};
use super::region::lay_grids;
use super::solid::{self, Built, Wanted};
use super::step::{self, ReadFaces};
use crate::error::{Code, Error, Result};
use crate::formats::mesh::TriangleMesh;
use crate::job::Context;
use crate::kernel::CadFile;

const EMPTY_COMPLEX: Code = Code::unusable("empty_complex");
const MOST_TRIANGLES: usize = 2_000_000;
/// A network places each element on its own, about this well.
const PREDICTED: Accuracy = Accuracy {
    tolerance: 0.012,
    bias: 0.004,
};
/// The widest gap between loose faces that is closed, unless the client says otherwise.
const USUAL_GAP: f64 = 0.01;

pub(super) struct Reconstruction {
    /// Scaled to a longest side of 1.
    pub complex: Complex,
    pub frame: Frame,
    pub search: Search,
    /// Before refinement, and after it if there was any.
    pub residuals: (Residuals, Option<Residuals>),
    pub built: Built,
    /// For each point of a cloud, or each vertex of a mesh.
    pub point_patch: Vec<Option<usize>>,
    pub triangle_patch: Option<Vec<Option<usize>>>,
}

pub(super) struct Pipeline<'a> {
    pub settings: &'a Settings<'a>,
    pub wanted: Wanted,
    pub context: &'a Context,
}

impl Pipeline<'_> {
    pub fn prediction(&self, prediction: &Prediction) -> Result<Reconstruction> {
        let mend = "Lower `min_validness`, or check the prediction's adjacencies.";
        let (complex, search) = self.extract_prediction(prediction, |_| Ok(()), mend)?;
        self.finish(complex, search, prediction.frame, PREDICTED, None)
    }

    /// `ground` may improve the candidates that are left after suppression.
    fn extract_prediction(
        &self,
        prediction: &Prediction,
        ground: impl Fn(&mut Candidates) -> Result<()>,
        mend: &str,
    ) -> Result<(Complex, Search)> {
        let (settings, context) = (self.settings, self.context);
        let kept = context.timed("suppress", || {
            prediction.suppress(settings.suppression, context)
        })?;
        let pairs = |pruning: Pruning| {
            let mut candidates =
                context.timed("pairs", || prediction.candidates(&kept, pruning, context))?;
            ground(&mut candidates).map(|()| candidates)
        };
        let candidates = pairs(settings.pruning)?;
        let started = Instant::now();
        let attempt = |candidates: &Candidates| {
            let left = settings.time_limit.saturating_sub(started.elapsed());
            context.timed("extract", || extract(candidates, left, context))
        };
        let (mut complex, mut search) = attempt(&candidates)?;
        // Where many likely curves found no place, the cut-off may have starved them.
        let likely = candidates
            .curves
            .iter()
            .filter(|curve| curve.probability > 0.5)
            .count();
        if 5 * complex.curves.len() < 4 * likely && search.status == Status::Optimal {
            let cutoff = 4.0 * settings.pruning.cutoff;
            let (wider, wider_search) = attempt(&pairs(Pruning {
                cutoff,
                ..settings.pruning
            })?)?;
            if wider_search.objective < search.objective {
                (complex, search) = (wider, wider_search);
            }
        }
        check_not_empty(&complex, search, &candidates, mend)?;
        Ok((complex, search))
    }

    pub fn mesh(&self, mut mesh: TriangleMesh) -> Result<Reconstruction> {
        let frame = scale(&mut mesh)?;
        if matches!(
            self.settings.proposer,
            Some(Proposer::Network | Proposer::Pooled)
        ) {
            return self.mesh_as_points(&mesh, frame);
        }
        // STL keeps 24 bits of each coordinate, wherever the part lies.
        let precision =
            4.0 * f64::from(f32::EPSILON) * frame.centre.abs().max_element() / frame.size;
        let segmented = self.context.timed("propose", || {
            mesh::segment(
                &mesh,
                precision.min(1e-3),
                self.settings.tolerance,
                self.context,
            )
        })?;
        let Some(mesh::Segmented {
            mut complex,
            labels,
            tolerance,
        }) = segmented
        else {
            // Connectivity with holes in it closes no loops, but points drawn from the triangles may.
            self.context
                .warn("The mesh has holes or cracks, so it was treated as a point cloud.");
            return self.mesh_as_points(&mesh, frame);
        };
        check_counts(
            &complex,
            "Its faces are not those of a CAD model, or lie farther from their surfaces than `tolerance`. Raise that.",
        )?;
        complex
            .curves
            .iter_mut()
            .for_each(|curve| curve.recognise(2.0 * tolerance));
        let (complex, search) = self.extract(
            &Candidates::certain(complex),
            "The mesh has no edges between faces.",
        )?;
        let mut result = self.finish(
            complex,
            search,
            frame,
            Accuracy {
                tolerance,
                bias: 0.0,
            },
            None,
        )?;
        let patch_of = |label: &usize| {
            result
                .complex
                .patches
                .binary_search_by_key(label, |patch| patch.candidate)
                .ok()
        };
        result.set_triangle_patches(&mesh, labels.iter().map(patch_of).collect());
        Ok(result)
    }

    pub fn cad(&self, file: CadFile) -> Result<Reconstruction> {
        let mut faces = self.context.kernel(&ReadFaces {
            file,
            body: self.settings.body,
            wanted: self.wanted,
        })?;
        let (frame, mend) = (faces.frame(), "Send one solid with body=N.");
        if let Some(built) = faces.solid.take() {
            let complex = faces.exact();
            check_counts(&complex, mend)?;
            let (mut complex, search) = self.extract(
                &Candidates::certain(complex),
                "A closed free-form face needs an edge.",
            )?;
            lay_grids(&mut complex);
            let residuals = Residuals::of(&complex, frame.size);
            return Ok(Reconstruction::new(
                complex,
                frame,
                search,
                (residuals, self.settings.refine.then_some(residuals)),
                built,
            ));
        }
        let gap = self.settings.tolerance.unwrap_or(USUAL_GAP);
        let (candidates, widest) = self.context.timed("propose", || {
            step::loose_candidates(&faces, gap, self.context)
        })?;
        let (mut complex, search) = self.extract(
            &candidates,
            "A face is missing, or the gaps are wider than `tolerance`.",
        )?;
        let tolerance = (2.0 * widest).max(1e-5);
        faces.merge(&mut complex, tolerance);
        check_counts(&complex, mend)?;
        self.finish(
            complex,
            search,
            frame,
            Accuracy {
                tolerance,
                bias: 0.0,
            },
            None,
        )
    }

    fn extract(&self, candidates: &Candidates, mend: &str) -> Result<(Complex, Search)> {
        let (complex, search) = self.context.timed("extract", || {
            extract(candidates, self.settings.time_limit, self.context)
        })?;
        check_not_empty(&complex, search, candidates, mend)?;
        Ok((complex, search))
    }

    /// Refines a valid complex and builds its solid, if that stage was asked for.
    fn finish(
        &self,
        mut complex: Complex,
        search: Search,
        frame: Frame,
        accuracy: Accuracy,
        cloud: Option<&[DVec3]>,
    ) -> Result<Reconstruction> {
        let (settings, context) = (self.settings, self.context);
        complex.validate().map_err(Error::internal)?;
        let mut fitted = complex.clone();
        context.timed("refine", || refine::fit_grids(&mut fitted, context))?;
        let before = Residuals::of(&fitted, frame.size);
        if !settings.refine {
            lay_grids(&mut complex);
            let built = Built::failed(
                "stage=extract stops before the faces are built, which takes stage=refine",
            );
            return Ok(Reconstruction::new(
                complex,
                frame,
                search,
                (before, None),
                built,
            ));
        }
        context.timed("refine", || {
            refine::refine(&mut fitted, accuracy, cloud, settings.snap, context)
        })?;
        lay_grids(&mut fitted);
        let after = Residuals::of(&fitted, frame.size);
        let built = solid::build(&mut fitted, frame, self.wanted, context)?;
        Ok(Reconstruction::new(
            fitted,
            frame,
            search,
            (before, Some(after)),
            built,
        ))
    }
}

impl Reconstruction {
    fn new(
        complex: Complex,
        frame: Frame,
        search: Search,
        residuals: (Residuals, Option<Residuals>),
        built: Built,
    ) -> Self {
        Self {
            complex,
            frame,
            search,
            residuals,
            built,
            point_patch: Vec::new(),
            triangle_patch: None,
        }
    }

    /// A vertex takes the patch of the first triangle that has it.
    fn set_triangle_patches(&mut self, mesh: &TriangleMesh, patches: Vec<Option<usize>>) {
        self.point_patch = vec![None; mesh.vertices.len()];
        for (triangle, &patch) in mesh.triangles.iter().zip(&patches) {
            triangle.iter().for_each(|&vertex| {
                self.point_patch[vertex as usize] = self.point_patch[vertex as usize].or(patch)
            });
        }
        self.triangle_patch = Some(patches);
    }
}

/// To a longest side of 1.
fn scale(mesh: &mut TriangleMesh) -> Result<Frame> {
    if mesh.triangles.len() > MOST_TRIANGLES {
        let detail = format!(
            "The mesh has {} triangles, and the limit is {MOST_TRIANGLES}. Export it more coarsely, or send its vertices as a point cloud.",
            mesh.triangles.len()
        );
        return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
    }
    let used: Vec<DVec3> = mesh
        .triangles
        .iter()
        .flat_map(|&triangle| mesh.corners(triangle))
        .collect();
    let frame = frame_of(&used)?;
    drop(used);
    mesh.vertices
        .iter_mut()
        .for_each(|vertex| *vertex = frame.to_unit(*vertex));
    Ok(frame)
}

fn frame_of(points: &[DVec3]) -> Result<Frame> {
    Frame::around(points.iter().copied()).ok_or_else(|| Error::new(Code::NO_GEOMETRY, "The points all lie at one place, or too far apart to compute with. Check the file's columns and unit."))
}

fn check_counts(complex: &Complex, mend: &str) -> Result<()> {
    let (patches, curves) = (complex.patches.len(), complex.curves.len());
    if patches <= MOST_PATCHES && curves <= MOST_CURVES {
        return Ok(());
    }
    let detail = format!(
        "The input gives {patches} patches and {curves} curves, and the limits are {MOST_PATCHES} and {MOST_CURVES}. {mend}"
    );
    Err(Error::new(Code::LIMIT_EXCEEDED, detail))
}

fn check_not_empty(
    complex: &Complex,
    search: Search,
    candidates: &Candidates,
    mend: &str,
) -> Result<()> {
    if !complex.patches.is_empty() {
        return Ok(());
    }
    let (corners, curves, patches) = (
        candidates.corners.len(),
        candidates.curves.len(),
        candidates.patches.len(),
    );
    let cause = match search.status {
        Status::TimeLimit => {
            "the search found no other within its time. Raise `time_limit`.".into()
        }
        Status::Optimal if patches < 2 => format!("a curve has to lie between two patches. {mend}"),
        Status::Optimal if curves == 0 => format!("no curve joins the patches. {mend}"),
        Status::Optimal => {
            format!("the likely curves do not close into loops round the patches. {mend}")
        }
    };
    let detail = format!(
        "Only the empty complex came of the {patches} patch, {curves} curve and {corners} corner candidates: {cause}"
    );
    Err(Error::new(EMPTY_COMPLEX, detail))
}

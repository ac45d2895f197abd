//! The way from points to a complex, by each of the proposers.

use std::time::Instant;

use glam::DVec3;

use super::{Pipeline, Reconstruction, check_not_empty, frame_of};
use crate::complex::candidates::Candidates;
use crate::complex::chain::Complex;
use crate::complex::cloud::{Guesses, Points, Sample};
use crate::complex::extract::{Search, Status, extract};
use crate::complex::geometry::Frame;
use crate::complex::locate::Locator;
use crate::complex::options::Proposer;
use crate::complex::prediction::Arrays;
use crate::complex::refine::Accuracy;
use crate::complex::{mesh, tidy};
use crate::error::{Code, Result};
use crate::formats::mesh::TriangleMesh;
use crate::formats::points::PointCloud;

/// The share of the points that other candidates must bring into the complex to replace it.
const WORTH_REPLACING: f64 = 0.01;

impl Pipeline<'_> {
    pub fn cloud(&self, cloud: PointCloud) -> Result<Reconstruction> {
        let (points, frame) = scaled(cloud)?;
        let (mut result, locator, follows_segments) = self.points(&points, frame)?;
        let segments = points.segments.as_ref().filter(|_| follows_segments);
        let locate = |(index, &point): (usize, &DVec3)| {
            self.context.check()?;
            Ok(match segments.and_then(|segments| segments[index]) {
                Some(segment) => locator.locate_within(point, segment),
                None => locator.locate(point),
            })
        };
        let positions = points.positions.iter().enumerate();
        result.point_patch = self
            .context
            .timed("label", || positions.map(locate).collect::<Result<_>>())?;
        self.warn_of_unexplained(&result.point_patch, "points");
        Ok(result)
    }

    /// Treats a scaled mesh as points drawn from its triangles.
    pub(super) fn mesh_as_points(
        &self,
        mesh: &TriangleMesh,
        frame: Frame,
    ) -> Result<Reconstruction> {
        let (mut result, locator, _) = self.points(&self.drawn_from(mesh), frame)?;
        let locate = |&triangle: &[u32; 3]| {
            locator.locate(mesh.corners(triangle).iter().sum::<DVec3>() / 3.0)
        };
        let patches: Vec<Option<usize>> = mesh.triangles.iter().map(locate).collect();
        self.warn_of_unexplained(&patches, "triangles");
        result.set_triangle_patches(mesh, patches);
        Ok(result)
    }

    /// The network's prediction as npz.
    pub fn predict_cloud(&self, cloud: PointCloud) -> Result<Vec<u8>> {
        let (points, frame) = scaled(cloud)?;
        self.predict(&self.sample(&points)?)?.to_npz(frame)
    }

    /// The same for points drawn from a mesh.
    pub fn predict_mesh(&self, mut mesh: TriangleMesh) -> Result<Vec<u8>> {
        let frame = super::scale(&mut mesh)?;
        self.predict(&self.sample(&self.drawn_from(&mesh))?)?
            .to_npz(frame)
    }

    fn drawn_from(&self, mesh: &TriangleMesh) -> Points {
        let all: Vec<usize> = (0..mesh.triangles.len()).collect();
        let (positions, normals) = mesh::sample(mesh, &all, self.settings.sample)
            .into_iter()
            .unzip();
        Points {
            positions,
            normals: Some(normals),
            segments: None,
        }
    }

    fn sample(&self, points: &Points) -> Result<Sample> {
        let (settings, context) = (self.settings, self.context);
        context.timed("propose", || {
            Sample::new(points, settings.sample, settings.tolerance, context)
        })
    }

    fn predict(&self, sample: &Sample) -> Result<Arrays> {
        let network = self.context.models().proposer(self.settings.network)?;
        network.predict(&sample.oriented(), self.context)
    }

    /// Also tells whether the patches are the cloud's own segments.
    fn points(&self, points: &Points, frame: Frame) -> Result<(Reconstruction, Locator, bool)> {
        let (settings, context) = (self.settings, self.context);
        if points.positions.len() > settings.sample {
            context.warn(format!(
                "The cloud was thinned from {} to {} points. All of them are labelled.",
                points.positions.len(),
                settings.sample
            ));
        }
        let sample = self.sample(points)?;
        let usual = if sample.has_segments() {
            Proposer::Geometric
        } else {
            Proposer::Pooled
        };
        let proposer = settings.proposer.unwrap_or(usual);
        let (complex, search) = match proposer {
            Proposer::Geometric => self.traced(&sample, None)?,
            Proposer::Network => self.learned(&sample)?,
            Proposer::Pooled => {
                let prediction = self.predict(&sample)?.checked()?;
                let kept = context.timed("suppress", || {
                    prediction.suppress(settings.suppression, context)
                })?;
                let network = context.timed("pairs", || {
                    prediction.candidates(&kept, settings.pruning, context)
                })?;
                self.traced(&sample, Some(&network))?
            }
        };
        let follows_segments = sample.has_segments() && proposer != Proposer::Network;
        let accuracy = Accuracy {
            tolerance: sample.tolerance(),
            bias: 0.0,
        };
        let cloud = (!follows_segments).then_some(sample.positions());
        let result = self.finish(complex, search, frame, accuracy, cloud)?;
        let locator = Locator::new(&result.complex, accuracy.tolerance);
        Ok((result, locator, follows_segments))
    }

    fn traced(&self, sample: &Sample, network: Option<&Candidates>) -> Result<(Complex, Search)> {
        let (context, limit) = (self.context, self.settings.time_limit);
        let proposal = context.timed("propose", || sample.propose(network, context))?;
        let propose = |pools_network, bridges_gaps| {
            let guesses = Guesses {
                pools_network,
                bridges_gaps,
            };
            context.timed("propose", || proposal.candidates(guesses, context))
        };
        let candidates = propose(network.is_some(), false)?;
        let started = Instant::now();
        let (mut complex, mut search) =
            context.timed("extract", || extract(&candidates, limit, context))?;
        // While surfaces find no place, other candidates are tried. A network's may mislead, and
        // bridging gaps makes many more, so it comes last.
        let retries: &[(bool, bool)] = match network {
            Some(_) => &[(false, false), (true, true), (false, true)],
            None => &[(false, true)],
        };
        let mut is_bridged = false;
        for &(pools_network, bridges_gaps) in retries {
            let left_out = proposal.left_out(&complex);
            if left_out <= WORTH_REPLACING
                || search.status != Status::Optimal
                || started.elapsed() >= limit
            {
                break;
            }
            let others = propose(pools_network, bridges_gaps)?;
            let left = limit.saturating_sub(started.elapsed());
            match context.timed("extract", || extract(&others, left, context)) {
                Ok(found) if proposal.left_out(&found.0) < left_out - WORTH_REPLACING => {
                    ((complex, search), is_bridged) = (found, bridges_gaps);
                }
                Err(error) if error.code != Code::LIMIT_EXCEEDED => return Err(error),
                _ => {}
            }
        }
        if is_bridged {
            context.warn("The cloud has gaps. Faces were extended across them until they met.");
        }
        let mend = "The points have to show each side of a closed part. If they do, set `tolerance` to about three times their noise.";
        check_not_empty(&complex, search, &candidates, mend)?;
        tidy::settle(&mut complex);
        tidy::split_faces(&mut complex);
        complex
            .curves
            .iter_mut()
            .for_each(|curve| curve.recognise(sample.tolerance() / 3.0));
        Ok((complex, search))
    }

    fn learned(&self, sample: &Sample) -> Result<(Complex, Search)> {
        let context = self.context;
        if sample.has_segments() {
            context.warn("The network does not use the file's segment ids.");
        }
        let ground = |candidates: &mut Candidates| {
            context.timed("ground", || sample.ground(candidates, context))
        };
        let mend = "The network does not know this kind of part. Use proposer=pooled, or lower `min_validness`.";
        self.extract_prediction(&self.predict(sample)?.checked()?, ground, mend)
    }

    fn warn_of_unexplained(&self, patches: &[Option<usize>], what: &str) {
        let share =
            patches.iter().filter(|patch| patch.is_none()).count() as f64 / patches.len() as f64;
        if share > 0.005 {
            self.context.warn(format!("{:.1}% of the {what} lie on no patch: they are outliers, or a feature is missing from the result.", 100.0 * share));
        }
    }
}

fn scaled(cloud: PointCloud) -> Result<(Points, Frame)> {
    let PointCloud {
        mut positions,
        normals,
        segments,
    } = cloud;
    let frame = frame_of(&positions)?;
    positions
        .iter_mut()
        .for_each(|position| *position = frame.to_unit(*position));
    Ok((
        Points {
            positions,
            normals,
            segments,
        },
        frame,
    ))
}

//! What extraction chooses from: elements and adjacencies, each with its probability.

use std::collections::BTreeMap;

use glam::DVec3;

use super::chain::{Complex, Corner, Curve, CurveKind, Patch};
use super::geometry::CurveShape;

/// A possible adjacency, to the candidate of this index.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link {
    pub to: usize,
    pub probability: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct CornerCandidate {
    pub corner: Corner,
    pub probability: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct CurveCandidate {
    pub kind: CurveKind,
    pub shape: CurveShape,
    pub points: Vec<DVec3>,
    /// Its index in the source.
    pub candidate: usize,
    pub probability: f64,
    /// That it exists and is open.
    pub open_probability: f64,
    /// False where its ends are too far apart to join.
    pub may_close: bool,
    pub patches: Vec<Link>,
    pub corners: Vec<Link>,
}

impl CurveCandidate {
    /// A curve whose neighbours are known. With no corners it is closed.
    pub fn between(
        points: Vec<DVec3>,
        patches: &[usize],
        corners: Option<[usize; 2]>,
        probability: f64,
    ) -> Self {
        let certain = |&to: &usize| Link {
            to,
            probability: 1.0,
        };
        Self {
            kind: CurveKind::BSpline,
            shape: CurveShape::Free,
            points,
            candidate: 0,
            probability,
            open_probability: if corners.is_some() { probability } else { 0.0 },
            may_close: corners.is_none(),
            patches: patches.iter().map(certain).collect(),
            corners: corners.iter().flatten().map(certain).collect(),
        }
    }

    /// The lesser first. A prediction's links come likeliest first.
    pub fn likeliest_patches(&self) -> Option<[usize; 2]> {
        let [a, b] = self.patches.first_chunk()?.map(|link| link.to);
        Some([a.min(b), a.max(b)])
    }
}

#[derive(Clone, Debug)]
pub(crate) struct PatchCandidate {
    pub patch: Patch,
    pub probability: f64,
}

/// A pair that is not listed cannot be adjacent.
#[derive(Clone, Debug, Default)]
pub(crate) struct Candidates {
    pub corners: Vec<CornerCandidate>,
    pub curves: Vec<CurveCandidate>,
    pub patches: Vec<PatchCandidate>,
    /// Probabilities by patch and corner.
    pub patch_corners: BTreeMap<(usize, usize), f64>,
}

impl Candidates {
    pub fn add_corner(&mut self, position: DVec3, probability: f64) -> usize {
        let candidate = self.corners.len();
        self.corners.push(CornerCandidate {
            corner: Corner {
                position,
                candidate,
            },
            probability,
        });
        candidate
    }

    /// Adds a curve, and makes each of its patches adjacent to each of its corners.
    pub fn add_curve(&mut self, curve: CurveCandidate) -> &mut CurveCandidate {
        for patch in &curve.patches {
            self.patch_corners.extend(
                curve
                    .corners
                    .iter()
                    .map(|corner| ((patch.to, corner.to), 1.0)),
            );
        }
        self.curves.push_mut(CurveCandidate {
            candidate: self.curves.len(),
            ..curve
        })
    }

    /// The elements of a complex that was read off a mesh or a solid, and is not in doubt.
    pub fn certain(complex: Complex) -> Self {
        let corners = complex
            .corners
            .into_iter()
            .map(|corner| CornerCandidate {
                corner,
                probability: 1.0,
            })
            .collect();
        let mut candidates = Self {
            corners,
            ..Self::default()
        };
        for Curve {
            kind,
            shape,
            points,
            patches,
            corners,
            candidate,
        } in complex.curves
        {
            candidates
                .add_curve(CurveCandidate {
                    kind,
                    shape,
                    ..CurveCandidate::between(points, &patches, corners, 1.0)
                })
                .candidate = candidate;
        }
        candidates.patches = complex
            .patches
            .into_iter()
            .map(|patch| PatchCandidate {
                patch,
                probability: 1.0,
            })
            .collect();
        candidates
    }
}

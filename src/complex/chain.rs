//! The chain complex, and the check of its constraints.

use std::collections::BTreeMap;

use glam::DVec3;
use serde::Serialize;
use utoipa::ToSchema;

use super::geometry::{CurveShape, Surface};

/// Points of a curve in ComplexGen's formats.
pub(crate) const CURVE_POINTS: usize = 34;
/// The most patches of a complex. Its matrices are written dense, so their size goes with the square of this.
pub(crate) const MOST_PATCHES: usize = 2000;
pub(crate) const MOST_CURVES: usize = 6000;
/// Points along each side of a patch's grid.
pub(crate) const GRID_SIDE: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
pub(crate) enum CurveKind {
    Circle,
    BSpline,
    Line,
    Ellipse,
}

impl CurveKind {
    /// In the order of `curves_type_prob`.
    pub const ALL: [Self; 4] = [Self::Circle, Self::BSpline, Self::Line, Self::Ellipse];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
pub(crate) enum PatchKind {
    Cylinder,
    Torus,
    BSpline,
    Plane,
    Cone,
    Sphere,
}

impl PatchKind {
    /// In the order of `patches_type_prob`.
    pub const ALL: [Self; 6] = [
        Self::Cylinder,
        Self::Torus,
        Self::BSpline,
        Self::Plane,
        Self::Cone,
        Self::Sphere,
    ];
}

#[derive(Clone, Debug)]
pub(crate) struct Corner {
    pub position: DVec3,
    /// Its index among the candidates.
    pub candidate: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Curve {
    pub kind: CurveKind,
    /// The exact shape, where it has been worked out.
    pub shape: CurveShape,
    /// From the first corner to the second. A closed curve repeats its first point.
    pub points: Vec<DVec3>,
    pub patches: [usize; 2],
    /// None for a closed curve.
    pub corners: Option<[usize; 2]>,
    pub candidate: usize,
}

impl Curve {
    pub fn reverse(&mut self) {
        self.points.reverse();
        self.corners = self.corners.map(|[start, end]| [end, start]);
        if let CurveShape::Circle(conic) | CurveShape::Ellipse(conic) = &mut self.shape {
            conic.normal = -conic.normal;
        }
    }

    /// Names the curve after the simplest shape within `tolerance` of its points.
    pub fn recognise(&mut self, tolerance: f64) {
        self.shape = CurveShape::of(&self.points, tolerance);
        self.kind = self.shape.kind();
    }

    /// The 34 points of the output. A closed curve does not repeat its first.
    pub fn samples(&self) -> Vec<DVec3> {
        let count = CURVE_POINTS + usize::from(self.corners.is_none());
        let mut samples = if self.points.len() == count {
            self.points.clone()
        } else {
            self.shape.sample(&self.points, count)
        };
        samples.truncate(CURVE_POINTS);
        samples
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Patch {
    pub kind: PatchKind,
    /// In u and in v.
    pub closed: [bool; 2],
    /// 20 × 20 points, row by row in u, untrimmed. Empty until the patch's boundary is known.
    pub grid: Vec<DVec3>,
    pub surface: Option<Surface>,
    /// Points of the input that lie inside the patch.
    pub support: Vec<DVec3>,
    /// Whether the surface's normal points into the material, once that is known.
    pub reversed: Option<bool>,
    pub candidate: usize,
}

impl Patch {
    pub fn on(surface: Surface, support: Vec<DVec3>, candidate: usize) -> Self {
        Self {
            kind: surface.kind(),
            closed: [false; 2],
            grid: Vec::new(),
            surface: Some(surface),
            support,
            reversed: None,
            candidate,
        }
    }

    /// A whole sphere or torus needs no curve.
    pub fn may_be_boundless(&self) -> bool {
        self.closed[0] && matches!(self.kind, PatchKind::Sphere | PatchKind::Torus)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Complex {
    pub corners: Vec<Corner>,
    pub curves: Vec<Curve>,
    pub patches: Vec<Patch>,
}

impl Complex {
    /// The curves of each patch: the rows of FE.
    pub fn patch_curves(&self) -> Vec<Vec<usize>> {
        let mut rows = vec![Vec::new(); self.patches.len()];
        for (index, curve) in self.curves.iter().enumerate() {
            curve
                .patches
                .iter()
                .for_each(|&patch| rows[patch].push(index));
        }
        rows
    }

    /// The curves at each corner: the columns of EV.
    pub fn corner_curves(&self) -> Vec<Vec<usize>> {
        let mut columns = vec![Vec::new(); self.corners.len()];
        for (index, curve) in self.curves.iter().enumerate() {
            curve
                .corners
                .iter()
                .flatten()
                .for_each(|&corner| columns[corner].push(index));
        }
        columns
    }

    /// The non-zero entries of FE × EV, by patch and corner.
    pub fn boundary_counts(&self) -> BTreeMap<(usize, usize), usize> {
        let mut counts = BTreeMap::new();
        for curve in &self.curves {
            for &corner in curve.corners.iter().flatten() {
                curve
                    .patches
                    .iter()
                    .for_each(|&patch| *counts.entry((patch, corner)).or_default() += 1);
            }
        }
        counts
    }

    /// Checks every constraint, and names the first that fails.
    pub fn validate(&self) -> Result<(), String> {
        let distinct = |[a, b]: [usize; 2], count: usize| a != b && a.max(b) < count;
        for (index, curve) in self.curves.iter().enumerate() {
            if !distinct(curve.patches, self.patches.len()) {
                return Err(format!("curve {index} does not lie between two patches"));
            }
            if curve
                .corners
                .is_some_and(|corners| !distinct(corners, self.corners.len()))
            {
                return Err(format!("open curve {index} does not have two corners"));
            }
        }
        if let Some(((patch, corner), count)) = self
            .boundary_counts()
            .into_iter()
            .find(|(_, count)| *count != 2)
        {
            return Err(format!(
                "patch {patch} has {count} curves at corner {corner}, so its boundary is not closed loops"
            ));
        }
        let bare =
            |(curves, patch): (&Vec<usize>, &Patch)| curves.is_empty() && !patch.may_be_boundless();
        if let Some(patch) = self.patch_curves().iter().zip(&self.patches).position(bare) {
            return Err(format!("patch {patch} has no curve"));
        }
        match self.corner_curves().iter().position(Vec::is_empty) {
            Some(corner) => Err(format!("corner {corner} has no curve")),
            None => Ok(()),
        }
    }

    /// Drops the corners and patches that no curve uses, but for the patches that `keep` names.
    pub fn drop_unused(&mut self, keep: impl Fn(usize) -> bool) {
        let used_corners: Vec<bool> = self
            .corner_curves()
            .iter()
            .map(|curves| !curves.is_empty())
            .collect();
        let used_patches: Vec<bool> = self
            .patch_curves()
            .iter()
            .enumerate()
            .map(|(patch, curves)| !curves.is_empty() || keep(patch))
            .collect();
        let corner_numbers = retain(&mut self.corners, &used_corners);
        let patch_numbers = retain(&mut self.patches, &used_patches);
        for curve in &mut self.curves {
            curve.patches = curve.patches.map(|patch| patch_numbers[patch]);
            curve.corners = curve
                .corners
                .map(|corners| corners.map(|corner| corner_numbers[corner]));
        }
    }
}

/// Keeps the flagged items, and gives the new index of each.
fn retain<T>(items: &mut Vec<T>, flags: &[bool]) -> Vec<usize> {
    let mut flag = flags.iter();
    items.retain(|_| flag.next() == Some(&true));
    flags
        .iter()
        .scan(0, |next, &kept| {
            Some(std::mem::replace(next, *next + usize::from(kept)))
        })
        .collect()
}

//! What identifies an entity: its dimension, its box and, where boxes coincide, its signature.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// The dimension of a topological entity. In JSON it is a number from 0 to 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "u8", try_from = "u8")]
pub enum Dim {
    /// Dimension 0.
    Vertex,
    /// Dimension 1.
    Edge,
    /// Dimension 2.
    Face,
    /// Dimension 3.
    Solid,
}

impl Dim {
    /// Every dimension, lowest first.
    pub const ALL: [Self; 4] = [Self::Vertex, Self::Edge, Self::Face, Self::Solid];

    pub(crate) fn at(self, index: usize) -> EntityRef {
        EntityRef { dim: self, index }
    }

    pub(crate) fn noun(self) -> &'static str {
        ["vertex", "edge", "face", "solid"][self as usize]
    }

    pub(crate) fn plural(self) -> &'static str {
        ["vertices", "edges", "faces", "solids"][self as usize]
    }
}

impl From<Dim> for u8 {
    fn from(dim: Dim) -> Self {
        dim as Self
    }
}

impl TryFrom<u8> for Dim {
    type Error = &'static str;

    fn try_from(number: u8) -> Result<Self, Self::Error> {
        let dim = Self::ALL.get(usize::from(number));
        dim.copied().ok_or("a dimension is 0, 1, 2 or 3")
    }
}

/// An entity of a model, by number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct EntityRef {
    /// 0 for a vertex, 1 for an edge, 2 for a face and 3 for a solid.
    #[schema(value_type = u8, maximum = 3)]
    pub dim: Dim,
    /// Its place within that dimension, from 0.
    pub index: usize,
}

impl std::fmt::Display for EntityRef {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{} {}", self.dim.noun(), self.index)
    }
}

/// One value for each dimension.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct PerDim<T>(pub [T; 4]);

impl<T> PerDim<T> {
    pub(crate) fn from_fn(value: impl FnMut(Dim) -> T) -> Self {
        Self(Dim::ALL.map(value))
    }

    pub(crate) fn try_from_fn<E>(value: impl FnMut(Dim) -> Result<T, E>) -> Result<Self, E> {
        let [vertices, edges, faces, solids] = Dim::ALL.map(value);
        Ok(Self([vertices?, edges?, faces?, solids?]))
    }
}

impl<T> std::ops::Index<EntityRef> for PerDim<Vec<T>> {
    type Output = T;

    fn index(&self, entity: EntityRef) -> &T {
        &self[entity.dim][entity.index]
    }
}

impl<T> std::ops::IndexMut<EntityRef> for PerDim<Vec<T>> {
    fn index_mut(&mut self, entity: EntityRef) -> &mut T {
        &mut self[entity.dim][entity.index]
    }
}

impl<T> std::ops::Index<Dim> for PerDim<T> {
    type Output = T;

    fn index(&self, dim: Dim) -> &T {
        &self.0[dim as usize]
    }
}

impl<T> std::ops::IndexMut<Dim> for PerDim<T> {
    fn index_mut(&mut self, dim: Dim) -> &mut T {
        &mut self.0[dim as usize]
    }
}

/// An axis-aligned box: `[xmin, ymin, zmin, xmax, ymax, zmax]`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bounds(pub [f64; 6]);

impl Bounds {
    /// The box that holds nothing.
    pub const EMPTY: Self = {
        let (low, high) = (f64::INFINITY, f64::NEG_INFINITY);
        Self([low, low, low, high, high, high])
    };

    /// Whether the box holds no point, or has a bound that is not finite.
    pub fn is_empty(&self) -> bool {
        !self.0.iter().all(|bound| bound.is_finite())
            || (0..3).any(|axis| self.0[axis] > self.0[axis + 3])
    }

    /// The middle of the box.
    pub fn centre(&self) -> [f64; 3] {
        std::array::from_fn(|axis| self.0[axis].midpoint(self.0[axis + 3]))
    }

    /// The length of the diagonal; 0 for an empty box.
    pub fn diagonal(&self) -> f64 {
        if self.is_empty() {
            return 0.0;
        }
        let side = |axis: usize| self.0[axis + 3] - self.0[axis];
        side(0).hypot(side(1)).hypot(side(2))
    }

    /// The largest difference between two corresponding bounds.
    pub fn gap(&self, other: &Self) -> f64 {
        let differences = self.0.iter().zip(&other.0).map(|(a, b)| (a - b).abs());
        differences.fold(0.0, f64::max)
    }

    /// The smallest box that holds both.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self(std::array::from_fn(|bound| match bound {
            0..3 => self.0[bound].min(other.0[bound]),
            _ => self.0[bound].max(other.0[bound]),
        }))
    }
}

/// What tells apart entities that share a box, such as the two triangles of a split square.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Signature {
    /// The kind of curve or surface, in any numbering that is used consistently.
    pub kind: u8,
    /// Length, area or volume.
    pub measure: f64,
    /// A point that depends on the entity's shape alone, such as its centre of mass.
    pub sample: [f64; 3],
}

/// Quadrature over two parametrisations of one spline face agrees no better than this.
const QUADRATURE_ERROR: f64 = 1e-3;

/// A vertex, edge, face or solid, as the index sees it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entity {
    /// Equal ids within one dimension mean the very same entity.
    pub id: u64,
    /// Which tree the entity belongs in.
    pub dim: Dim,
    /// The tight box.
    pub bounds: Bounds,
    /// Without it, the box alone decides.
    pub signature: Option<Signature>,
}

impl Entity {
    /// An entity that is known by its box alone.
    pub fn new(id: u64, dim: Dim, bounds: Bounds) -> Self {
        Self {
            id,
            dim,
            bounds,
            signature: None,
        }
    }

    /// Whether kind, measure and sample point agree as well as two copies of one entity would,
    /// if each of their points may be off by `tolerance`. A missing signature agrees with any.
    pub fn resembles(&self, other: &Self, tolerance: f64) -> bool {
        let (Some(ours), Some(theirs)) = (self.signature, other.signature) else {
            return true;
        };
        let size = self.bounds.diagonal();
        // Moving the boundary by the tolerance changes the measure by about the boundary's own.
        let boundary = 6.0 * size.powi((self.dim as i32 - 1).max(0));
        let measure_slack = tolerance * boundary + QUADRATURE_ERROR * ours.measure.abs();
        let sample_slack = tolerance + QUADRATURE_ERROR * size;
        ours.kind == theirs.kind
            && (ours.measure - theirs.measure).abs() <= measure_slack
            && (0..3).all(|axis| (ours.sample[axis] - theirs.sample[axis]).abs() <= sample_slack)
    }
}

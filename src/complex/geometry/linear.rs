//! Small dense linear algebra on glam's vectors.

use glam::{DMat3, DVec3};
use nalgebra::{DMatrix, DVector, Matrix3};

pub(crate) fn centroid(points: &[DVec3]) -> DVec3 {
    points.iter().sum::<DVec3>() / points.len().max(1) as f64
}

pub(super) fn outer(a: DVec3, b: DVec3) -> DMat3 {
    DMat3::from_cols(a * b.x, a * b.y, a * b.z)
}

/// The eigenvalues of a symmetric matrix in rising order, with their unit eigenvectors.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spread {
    pub values: [f64; 3],
    pub axes: [DVec3; 3],
}

impl Spread {
    pub fn of_matrix(matrix: DMat3) -> Self {
        let solved = matrix
            .is_finite()
            .then(|| {
                Matrix3::from_column_slice(&matrix.to_cols_array())
                    .try_symmetric_eigen(f64::EPSILON, 200)
            })
            .flatten();
        let Some(eigen) = solved else {
            return Self {
                values: [0.0; 3],
                axes: DVec3::AXES,
            };
        };
        let mut order = [0, 1, 2];
        order.sort_by(|&a, &b| eigen.eigenvalues[a].total_cmp(&eigen.eigenvalues[b]));
        Self {
            values: order.map(|index| eigen.eigenvalues[index].max(0.0)),
            axes: order.map(|index| DVec3::from_array(eigen.eigenvectors.column(index).into())),
        }
    }

    /// Of the mean outer product of the vectors.
    pub fn of_vectors(vectors: impl IntoIterator<Item = DVec3>) -> Self {
        let (sum, count) = vectors
            .into_iter()
            .fold((DMat3::ZERO, 0usize), |(sum, count), vector| {
                (sum + outer(vector, vector), count + 1)
            });
        Self::of_matrix(sum * (1.0 / count.max(1) as f64))
    }

    /// The principal axes of points about their centroid.
    pub fn of_points(points: &[DVec3]) -> Self {
        let centre = centroid(points);
        Self::of_vectors(points.iter().map(|&point| point - centre))
    }
}

/// The normal equations of a linear least-squares problem in `N` unknowns.
pub(super) struct LeastSquares<const N: usize> {
    matrix: [[f64; N]; N],
    right: [f64; N],
}

impl<const N: usize> LeastSquares<N> {
    pub fn new() -> Self {
        Self {
            matrix: [[0.0; N]; N],
            right: [0.0; N],
        }
    }

    /// Asks that `row · x = value`.
    pub fn add(&mut self, row: [f64; N], value: f64) {
        for ((line, right), factor) in self.matrix.iter_mut().zip(&mut self.right).zip(row) {
            *right += factor * value;
            for (entry, other) in line.iter_mut().zip(row) {
                *entry += factor * other;
            }
        }
    }

    /// Marquardt's `damping` scales the diagonal. An unknown that no row holds comes out as zero.
    pub fn solve(&self, damping: f64) -> Option<[f64; N]> {
        let trace: f64 = (0..N).map(|index| self.matrix[index][index]).sum();
        let mut matrix = DMatrix::from_column_slice(N, N, self.matrix.as_flattened());
        for index in 0..N {
            matrix[(index, index)] += damping * matrix[(index, index)] + 1e-15 * trace;
        }
        let solution = matrix
            .cholesky()?
            .solve(&DVector::from_column_slice(&self.right));
        solution
            .iter()
            .all(|value| value.is_finite())
            .then(|| std::array::from_fn(|index| solution[index]))
    }
}

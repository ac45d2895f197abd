//! Curves and grids as short series: Legendre polynomials if open, and Fourier terms if closed.

use std::f64::consts::TAU;

use crate::complex::chain::{CURVE_POINTS, GRID_SIDE};
use crate::nn::Matrix;

/// Points × terms, for corners (0), curves (1) or patches (2). The first term is constant.
pub(super) fn basis(path: usize, terms: [usize; 2], closed: bool) -> Matrix {
    let ([rows, columns], [along, across]) = match path {
        0 => ([1, 1], [1, 1]),
        1 => ([CURVE_POINTS, 1], [terms[0], 1]),
        _ => ([GRID_SIDE; 2], terms),
    };
    Matrix::from_fn(rows * columns, along * across, |point, term| {
        let u = if closed { fourier } else { legendre }(point / columns, rows, term / across);
        (u * legendre(point % columns, columns, term % across)) as f32
    })
}

fn fourier(point: usize, points: usize, term: usize) -> f64 {
    let angle = TAU * (point * term.div_ceil(2)) as f64 / points as f64;
    if term > 0 && term.is_multiple_of(2) {
        angle.sin()
    } else {
        angle.cos()
    }
}

fn legendre(point: usize, points: usize, degree: usize) -> f64 {
    let x = 2.0 * point as f64 / (points - 1).max(1) as f64 - 1.0;
    let next = |(before, last): (f64, f64), n: usize| {
        let n = n as f64;
        (last, ((2.0 * n + 1.0) * x * last - n * before) / (n + 1.0))
    };
    (0..degree).fold((0.0, 1.0), next).1
}

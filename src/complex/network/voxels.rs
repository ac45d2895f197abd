//! A cloud as occupied voxels at each level, with the tables that sparse convolution gathers by.

use std::ops::Range;

use glam::{DVec3, IVec3, Vec3};

use super::shape::Shape;
use crate::complex::geometry::fit::Oriented;
use crate::nn::Matrix;

/// The row and column of each of a symmetric matrix's six entries.
pub(super) const ENTRIES: [(usize, usize); 6] = [(0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2)];
/// Its nine entries, among those six.
pub(super) const SYMMETRIC: [usize; 9] = [0, 3, 4, 3, 1, 5, 4, 5, 2];
pub(super) const FEATURES: usize = 19;
/// Where the features hold the mean of n nᵀ.
const PLANES: Range<usize> = 10..16;

/// The count, and the sums of x, x xᵀ, n nᵀ and n (n·x). None changes if a normal is reversed.
type Sums = [f64; FEATURES];

/// Voxels in the order of x, then y, then z. Tables count from 1, and 0 is an empty voxel.
pub(super) struct Level {
    pub features: Matrix,
    /// The mean of each one's points.
    pub centres: Vec<Vec3>,
    /// 27 for each voxel, if the level has residual blocks.
    pub neighbours: Vec<u32>,
    /// 8 for each voxel, at the level before.
    pub children: Vec<u32>,
}

impl Level {
    pub fn planes(&self, voxel: usize) -> &[f32] {
        &self.features.row(voxel)[PLANES]
    }
}

/// The number of the voxel in each cell of a cube with an empty border.
struct Table {
    side: i32,
    numbers: Vec<u32>,
}

impl Table {
    fn key(&self, cell: IVec3) -> usize {
        let (IVec3 { x, y, z }, stride) = (cell + 1, self.side + 2);
        ((x * stride + y) * stride + z) as usize
    }

    /// Numbers the occupied cells, and gives each with the total of its items.
    fn fill(side: i32, items: impl Iterator<Item = (IVec3, Sums)>) -> (Self, Vec<(IVec3, Sums)>) {
        let mut table = Self {
            side,
            numbers: vec![0; (side as usize + 2).pow(3)],
        };
        let mut voxels: Vec<(IVec3, Sums)> = Vec::new();
        for (cell, sums) in items {
            let key = table.key(cell);
            if table.numbers[key] == 0 {
                voxels.push((cell, [0.0; FEATURES]));
                table.numbers[key] = voxels.len() as u32;
            }
            let totals = &mut voxels[table.numbers[key] as usize - 1].1;
            totals
                .iter_mut()
                .zip(sums)
                .for_each(|(total, sum)| *total += sum);
        }
        voxels.sort_by_cached_key(|(cell, _)| table.key(*cell));
        for (number, (cell, _)) in (1..).zip(&voxels) {
            let key = table.key(*cell);
            table.numbers[key] = number;
        }
        (table, voxels)
    }

    /// The cube of `side` cells that starts at each corner.
    fn cubes(&self, corners: impl Iterator<Item = IVec3>, side: i32) -> Vec<u32> {
        let offset = |at: i32| IVec3::new(at / (side * side), at / side % side, at % side);
        let offsets: Vec<IVec3> = (0..side.pow(3)).map(offset).collect();
        let mut numbers = Vec::new();
        for corner in corners {
            numbers.extend(
                offsets
                    .iter()
                    .map(|&offset| self.numbers[self.key(corner + offset)]),
            );
        }
        numbers
    }
}

/// For points in the unit cube about the origin.
pub(super) fn voxelise(points: &[Oriented], shape: &Shape) -> Vec<Level> {
    let grid = shape.grid as i32;
    let item = |&(point, normal): &Oriented| {
        let cell = ((point + 0.5) * f64::from(grid)).floor().as_ivec3();
        (
            cell.clamp(IVec3::ZERO, IVec3::splat(grid - 1)),
            moments(point, normal),
        )
    };
    let (mut table, mut voxels) = Table::fill(grid, points.iter().map(item));
    let mut levels = Vec::new();
    for &blocks in &shape.blocks {
        let mut children = Vec::new();
        if !levels.is_empty() {
            let (finer, halved) = (
                table,
                voxels.into_iter().map(|(cell, sums)| (cell / 2, sums)),
            );
            (table, voxels) = Table::fill(finer.side / 2, halved);
            children = finer.cubes(voxels.iter().map(|(cell, _)| *cell * 2), 2);
        }
        let mean_count = points.len() as f64 / voxels.len() as f64;
        let mut features = Matrix::zeros(voxels.len(), FEATURES);
        for (voxel, (cell, sums)) in voxels.iter().enumerate() {
            describe(
                sums,
                *cell,
                f64::from(table.side),
                mean_count,
                features.row_mut(voxel),
            );
        }
        let centre =
            |(_, sums): &(IVec3, Sums)| (DVec3::from_slice(&sums[1..]) / sums[0]).as_vec3();
        levels.push(Level {
            features,
            centres: voxels.iter().map(centre).collect(),
            neighbours: table.cubes(
                voxels.iter().map(|(cell, _)| *cell - 1),
                if blocks > 0 { 3 } else { 0 },
            ),
            children,
        });
    }
    levels
}

fn moments(point: DVec3, normal: DVec3) -> Sums {
    let mut sums = [1.0; FEATURES];
    point.write_to_slice(&mut sums[1..]);
    for (entry, (row, column)) in ENTRIES.into_iter().enumerate() {
        sums[4 + entry] = point[row] * point[column];
        sums[PLANES.start + entry] = normal[row] * normal[column];
    }
    (normal * normal.dot(point)).write_to_slice(&mut sums[PLANES.end..]);
    sums
}

/// Density, the points' mean and covariance, the mean of n nᵀ, and the pull of their planes.
fn describe(sums: &Sums, cell: IVec3, side: f64, mean_count: f64, features: &mut [f32]) {
    let means = sums.map(|sum| sum / sums[0]);
    let (centre, mut values) = (DVec3::from_slice(&means[1..]), means);
    values[0] = (sums[0] / mean_count).ln();
    (4.0 * ((centre + 0.5) * side - cell.as_dvec3() - 0.5)).write_to_slice(&mut values[1..]);
    for (entry, (row, column)) in ENTRIES.into_iter().enumerate() {
        values[4 + entry] = 12.0 * side * side * (means[4 + entry] - centre[row] * centre[column]);
    }
    let planes = glam::DMat3::from_cols_array(&SYMMETRIC.map(|entry| means[PLANES][entry]));
    let pull = DVec3::from_slice(&means[PLANES.end..]) - planes * centre;
    (8.0 * side * pull).write_to_slice(&mut values[PLANES.end..]);
    features.copy_from_slice(&values.map(|value| value as f32));
}

//! One layer of the decoder, for all three paths.

use glam::Vec3;
use rayon::prelude::*;

use super::attention::{Attention, Heads, Keys, Places, Source};
use super::loader::{FeedForward, Loader};
use super::shape::Shape;
use crate::error::Result;
use crate::nn::Matrix;

/// The queries of one path.
pub(super) struct Queries {
    pub states: Matrix,
    pub places: Places,
}

struct Path {
    within: Attention,
    within_source: Source,
    across: Attention,
    across_source: Source,
    voxels: Attention,
    feed: FeedForward,
}

pub(super) struct Layer {
    paths: [Path; 3],
    voxel_source: Source,
}

impl Layer {
    pub fn load(loader: &mut Loader, index: usize, shape: &Shape) -> Result<Self> {
        let paths = loader.paths(|loader, _, path| {
            let name = |part: &str| format!("layers.{index}.paths.{path}.{part}");
            Ok(Path {
                within: Attention::load(loader, &name("within"), shape)?,
                within_source: Source::load(loader, &name("within_source"), shape)?,
                across: Attention::load(loader, &name("across"), shape)?,
                across_source: Source::load(loader, &name("across_source"), shape)?,
                voxels: Attention::load(loader, &name("voxels"), shape)?,
                feed: loader
                    .feed_forward(&name("feed"), [shape.width(), shape.hidden, shape.width()])?,
            })
        })?;
        let voxel_source = Source::load(loader, &format!("layers.{index}.voxel_source"), shape)?;
        Ok(Self {
            paths,
            voxel_source,
        })
    }

    /// Attention within each path, across the paths, and to the voxels; then feed-forward.
    pub fn forward(&self, queries: &mut [Queries; 3], memory: &Matrix, centres: &[Vec3]) {
        let within = |(path, Queries { states, places }): (&Path, &mut Queries)| {
            let normed = path.within.norm.of(states);
            let keys = path.within_source.offer(&normed, &places.feet);
            let answers = keys.answer(&path.within.question.ask(&normed, places));
            path.within.absorb(states, &answers, 0, places);
            let normed = path.across.norm.of(states);
            (
                path.across.question.ask(&normed, places),
                path.across_source.offer(&normed, &places.feet),
            )
        };
        let paths = self.paths.par_iter();
        let offers: Vec<(Heads, Keys)> = paths.clone().zip(&mut *queries).map(within).collect();

        let across = |(at, (path, Queries { states, places })): (usize, (&Path, &mut Queries))| {
            let others = Keys::joined([[1, 2], [0, 2], [0, 1]][at].map(|other| &offers[other].1));
            path.across
                .absorb(states, &others.answer(&offers[at].0), 0, places);
            path.voxels
                .question
                .ask(&path.voxels.norm.of(states), places)
        };
        let questions: Vec<Heads> = paths
            .clone()
            .zip(&mut *queries)
            .enumerate()
            .map(across)
            .collect();

        let questions = Heads::joined(&questions.iter().collect::<Vec<_>>());
        let answers = self.voxel_source.offer(memory, centres).answer(&questions);
        let [corners, curves, _] = queries.each_ref().map(|own| own.states.rows());
        (paths.zip(queries).zip([0, corners, corners + curves])).for_each(
            |((path, own), first)| {
                path.voxels
                    .absorb(&mut own.states, &answers, first, &own.places);
                let change = path.feed.forward(&own.states);
                own.states.add(&change);
            },
        );
    }
}

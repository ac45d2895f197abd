//! The sizes that a weight file declares.

use serde::Deserialize;

use crate::error::Result;
use crate::models::bad_header;

pub(super) const PATHS: [&str; 3] = ["corners", "curves", "patches"];

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Shape {
    /// Voxels along the longest side, at the first level. Each further level halves it.
    pub grid: usize,
    /// Of each level. The last is also the decoder's width.
    pub channels: Vec<usize>,
    /// Residual blocks at each level.
    pub blocks: Vec<usize>,
    pub layers: usize,
    pub heads: usize,
    pub head_width: usize,
    /// The width inside feed-forward steps and heads.
    pub hidden: usize,
    /// For each path.
    pub queries: [usize; 3],
    /// Basis functions along a curve or a patch's u, and along its v.
    pub terms: [usize; 2],
}

impl Shape {
    pub fn width(&self) -> usize {
        self.channels[self.channels.len() - 1]
    }

    /// The bounds keep a forward pass within memory, whatever the cloud.
    pub fn check(&self) -> Result<()> {
        let levels = self.channels.len();
        let sizes = [
            ("the number of `channels`", &[levels][..], 1..=6),
            (
                "the number of `blocks`",
                &[self.blocks.len()],
                levels..=levels,
            ),
            ("`grid`", &[self.grid], 2..=256),
            ("`channels`", &self.channels, 6..=1024),
            ("`layers`", &[self.layers], 1..=64),
            ("`heads`", &[self.heads], 1..=32),
            ("`head_width`", &[self.head_width], 1..=256),
            ("`hidden`", &[self.hidden], 1..=8192),
            ("`queries`", &self.queries, 1..=1000),
            ("`terms`", &self.terms, 1..=20),
        ];
        for (name, values, range) in sizes {
            if let Some(value) = values.iter().find(|&value| !range.contains(value)) {
                let (least, most) = range.into_inner();
                return Err(bad_header(format!(
                    "{name} is {value}, and must be from {least} to {most}"
                )));
            }
        }
        let halvings = 1 << (levels - 1);
        if !self.grid.is_multiple_of(halvings) || self.grid / halvings > 32 {
            return Err(bad_header(format!(
                "`grid` must be {halvings} times a number up to 32, with {levels} levels"
            )));
        }
        Ok(())
    }
}

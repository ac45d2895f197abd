//! Fills an outline with triangles, even where its edges cross within the file's tolerance.

use glam::DVec2;
use rustc_hash::FxHashSet;

use super::outline::Outline;
use crate::formats::mesh::planar;

const MAX_ROUNDS: usize = 256;
/// The most of a face's area that may be cut off to untangle it.
const MAX_CLIPPED: f64 = 0.05;

/// A corner's loop, and its index there. It also names the segment that leaves the corner.
pub(super) type At = (usize, usize);

impl Outline {
    /// Triangles over `nodes`, or `None` if the loops cross or do not enclose the face.
    pub fn fill(&self) -> Option<Vec<[u32; 3]>> {
        let mut used: Vec<u32> = self.segments().map(|(corner, _)| corner.node).collect();
        used.sort_unstable();
        used.dedup();
        let local = |node: u32| used.partition_point(|&other| other < node) as u32;
        let points: Vec<_> = used.iter().map(|&node| self.place(node)).collect();
        let segments: Vec<_> = self
            .segments()
            .map(|(corner, next)| [local(corner.node), local(next)])
            .collect();
        let triangles = planar::fill(&points, &segments)?;
        Some(
            triangles
                .iter()
                .map(|triangle| triangle.map(|point| used[point as usize]))
                .collect(),
        )
    }

    /// Cuts corners off the loops until they can be filled. Returns the filling and the corners
    /// cut off, which together still have every segment as a side, so the mesh stays closed.
    pub fn fill_by_clipping(&mut self, slack: f64) -> Option<[Vec<[u32; 3]>; 2]> {
        let perimeter: f64 = self
            .segments()
            .map(|(corner, next)| self.place(corner.node).distance(self.place(next)))
            .sum();
        let mut allowance = MAX_CLIPPED * self.area() + slack * perimeter;
        let mut ears = Vec::new();
        for _ in 0..MAX_ROUNDS {
            if self.loops.is_empty() {
                return Some([Vec::new(), ears]);
            }
            if let Some(triangles) = self.fill() {
                return Some([triangles, ears]);
            }
            for (ring, index) in self.corners_to_clip()? {
                if self.loops[ring].len() > 2 {
                    allowance -= self.ear_area((ring, index));
                    ears.push(self.ear((ring, index)));
                    self.loops[ring].remove(index);
                }
            }
            self.loops.retain(|corners| corners.len() > 2);
            if allowance < 0.0 {
                return None;
            }
        }
        None
    }

    /// The pairs of segments that cross or touch, other than at a common node.
    pub fn crossings(&self) -> Vec<[At; 2]> {
        let all = self
            .loops
            .iter()
            .enumerate()
            .flat_map(|(ring, corners)| (0..corners.len()).map(move |index| (ring, index)));
        let mut segments: Vec<_> = all
            .map(|at| {
                let [_, from, to] = self.ear(at);
                (
                    at,
                    [from, to],
                    self.place(from).min(self.place(to)),
                    self.place(from).max(self.place(to)),
                )
            })
            .collect();
        segments.sort_by(|a, b| a.2.x.total_cmp(&b.2.x));
        let mut crossings = Vec::new();
        for (index, &(at, nodes, low, high)) in segments.iter().enumerate() {
            let beside = segments[index + 1..]
                .iter()
                .take_while(|other| other.2.x <= high.x);
            let overlapping = beside.filter(|other| other.2.y <= high.y && low.y <= other.3.y);
            crossings.extend(
                overlapping
                    .filter(|other| self.meet(nodes, other.1))
                    .map(|other| [at, other.0]),
            );
        }
        crossings
    }

    /// For segments whose boxes overlap.
    fn meet(&self, first: [u32; 2], second: [u32; 2]) -> bool {
        let side = |[from, to]: [u32; 2], node: u32| {
            let (along, offset) = (
                self.place(to) - self.place(from),
                self.place(node) - self.place(from),
            );
            let cross = along.perp_dot(offset);
            if cross.abs() <= 1e-12 * along.length() * offset.length() {
                0.0
            } else {
                cross.signum()
            }
        };
        if let Some(&common) = first.iter().find(|node| second.contains(node)) {
            let [a, b] = [first, second].map(|[from, to]| from ^ to ^ common);
            let arm = |node| -> DVec2 { self.place(node) - self.place(common) };
            return a != b && side([common, a], b) == 0.0 && arm(a).dot(arm(b)) >= 0.0;
        }
        let straddles = |line, [a, b]: [u32; 2]| side(line, a) * side(line, b) <= 0.0;
        straddles(first, second) && straddles(second, first)
    }

    /// For each crossing, the end whose loss changes the outline least; last first, none adjacent.
    fn corners_to_clip(&self) -> Option<Vec<At>> {
        let mut touched = FxHashSet::default();
        let mut chosen = Vec::new();
        for pair in self.crossings() {
            let ends = pair.into_iter().flat_map(|(ring, index)| {
                [(ring, index), (ring, (index + 1) % self.loops[ring].len())]
            });
            // Cutting a corner off a straight run changes nothing, and leaves a flat triangle.
            let cost = |&at: &At| {
                let [before, _, after] = self.ear(at);
                let area = self.ear_area(at);
                (
                    area < 1e-10 * self.place(before).distance_squared(self.place(after)),
                    area.to_bits(),
                )
            };
            let at = ends.min_by_key(cost)?;
            if !touched.contains(&self.ear(at)[1]) {
                touched.extend(self.ear(at));
                chosen.push(at);
            }
        }
        chosen.sort_unstable_by(|a, b| b.cmp(a));
        (!chosen.is_empty()).then_some(chosen)
    }

    /// A corner's node between those before and after it.
    fn ear(&self, (ring, index): At) -> [u32; 3] {
        let corners = &self.loops[ring];
        [corners.len() - 1, 0, 1].map(|step| corners[(index + step) % corners.len()].node)
    }

    fn ear_area(&self, at: At) -> f64 {
        let [a, b, c] = self.ear(at).map(|node| self.place(node));
        (b - a).perp_dot(c - a).abs() / 2.0
    }
}

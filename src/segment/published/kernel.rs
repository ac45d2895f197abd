//! A kernel: the walks from a coedge whose ends a layer looks at.

use serde::{Deserialize, Serialize};

use super::bad_model;
use crate::error::Result;
use crate::features::Features;

/// The largest published kernel has 25 walks, of five letters at most.
const MOST_WALKS: usize = 128;
const LONGEST_WALK: usize = 32;

/// Walks are read left to right: `n` next, `p` previous, `m` mate, then `f` face or `e` edge.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Kernel {
    faces: Vec<String>,
    edges: Vec<String>,
    coedges: Vec<String>,
}

/// What a walk ends on. As a number, its place in a list of faces, edges and coedges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Entity {
    Face,
    Edge,
    Coedge,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Step {
    Next,
    Previous,
    Mate,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Walk {
    steps: Vec<Step>,
    pub(super) end: Entity,
}

/// A walk to an edge or a coedge, together with its twin that starts from the mate.
///
/// The two coedges of an edge see the same two ends, with the roles swapped.
pub(super) struct Twins {
    /// Does not begin with a step to the mate.
    pub(super) walk: Walk,
    /// Where the kernel lists the walk, and where its twin. Either may be absent or repeated.
    pub(super) places: [Vec<usize>; 2],
}

/// A kernel's walks, sorted by how a layer treats them.
pub(super) struct Walks {
    /// In the order of a layer's input: to faces, then edges, then coedges.
    pub(super) all: Vec<Walk>,
    /// Those that do not end on a face.
    pub(super) twins: Vec<Twins>,
}

/// Where the walks end in one part, from each coedge.
pub(super) struct Ends {
    /// For each walk to a face.
    pub(super) faces: Vec<Vec<u32>>,
    /// For each of [`Walks::twins`].
    pub(super) twins: Vec<Vec<u32>>,
}

impl Kernel {
    /// The published default.
    pub(super) fn winged_edge() -> Self {
        let list = |walks: &[&str]| walks.iter().map(|&walk| walk.to_owned()).collect();
        Self {
            faces: list(&["f", "mf"]),
            edges: list(&["e", "ne", "pe", "mne", "mpe"]),
            coedges: list(&["", "m", "n", "p", "mn", "mp"]),
        }
    }

    pub(super) fn walks(&self) -> Result<Walks> {
        let count = self.faces.len() + self.edges.len() + self.coedges.len();
        if !(1..=MOST_WALKS).contains(&count) {
            return Err(bad_model(format!(
                "The kernel has {count} walks. Give it 1 to {MOST_WALKS}."
            )));
        }
        let lists = [
            (&self.faces, Entity::Face),
            (&self.edges, Entity::Edge),
            (&self.coedges, Entity::Coedge),
        ];
        let parsed = lists
            .into_iter()
            .flat_map(|(list, end)| list.iter().map(move |text| Walk::parse(text, end)));
        let all: Vec<Walk> = parsed.collect::<Result<_>>()?;
        Ok(Walks {
            twins: pair_up(&all),
            all,
        })
    }
}

impl Walk {
    fn parse(text: &str, end: Entity) -> Result<Self> {
        let (list, letter, ending) = match end {
            Entity::Face => ("faces", "f", ", then f"),
            Entity::Edge => ("edges", "e", ", then e"),
            Entity::Coedge => ("coedges", "", ""),
        };
        let step = |letter| match letter {
            'n' => Some(Step::Next),
            'p' => Some(Step::Previous),
            'm' => Some(Step::Mate),
            _ => None,
        };
        let steps = text
            .strip_suffix(letter)
            .filter(|steps| steps.len() <= LONGEST_WALK);
        let steps = steps.and_then(|steps| steps.chars().map(step).collect()).ok_or_else(|| {
            let shown: String = text.chars().take(2 * LONGEST_WALK).collect();
            bad_model(format!(
                "The kernel's `{list}` has the walk {shown:?}. Write up to {LONGEST_WALK} of the letters n, p and m{ending}."
            ))
        })?;
        Ok(Self { steps, end })
    }

    fn ends(&self, features: &Features, previous: &[u32]) -> Vec<u32> {
        let end_from = |start: usize| {
            let coedge = self.steps.iter().fold(start, |coedge, step| match step {
                Step::Next => features.next[coedge] as usize,
                Step::Previous => previous[coedge] as usize,
                Step::Mate => features.mate[coedge] as usize,
            });
            match self.end {
                Entity::Face => features.face[coedge],
                Entity::Edge => features.edge[coedge],
                Entity::Coedge => coedge as u32,
            }
        };
        (0..previous.len()).map(end_from).collect()
    }
}

fn pair_up(walks: &[Walk]) -> Vec<Twins> {
    let mut pairs: Vec<Twins> = Vec::new();
    for (place, walk) in walks
        .iter()
        .enumerate()
        .filter(|(_, walk)| walk.end != Entity::Face)
    {
        let mates = walk
            .steps
            .iter()
            .take_while(|&&step| step == Step::Mate)
            .count();
        let walk = Walk {
            steps: walk.steps[mates..].to_vec(),
            end: walk.end,
        };
        let index = pairs
            .iter()
            .position(|twins| twins.walk == walk)
            .unwrap_or(pairs.len());
        if index == pairs.len() {
            pairs.push(Twins {
                walk,
                places: Default::default(),
            });
        }
        pairs[index].places[mates % 2].push(place);
    }
    pairs
}

impl Twins {
    /// Whether the two ends can differ. They cannot for the coedges' own edge.
    pub(super) fn differ(&self) -> bool {
        self.walk.end != Entity::Edge || !self.walk.steps.is_empty()
    }
}

impl Walks {
    pub(super) fn on_faces(&self) -> impl Iterator<Item = &Walk> {
        self.all.iter().take_while(|walk| walk.end == Entity::Face)
    }

    pub(super) fn ends(&self, features: &Features) -> Ends {
        let mut previous = vec![0; features.next.len()];
        for (coedge, &next) in (0..).zip(&features.next) {
            previous[next as usize] = coedge;
        }
        Ends {
            faces: self
                .on_faces()
                .map(|walk| walk.ends(features, &previous))
                .collect(),
            twins: self
                .twins
                .iter()
                .map(|twins| twins.walk.ends(features, &previous))
                .collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_winged_edge_pairs_every_walk_with_its_twin() {
        let walks = Kernel::winged_edge().walks().unwrap();
        let places: Vec<_> = walks
            .twins
            .iter()
            .map(|twins| twins.places.concat())
            .collect();
        assert_eq!(
            places,
            [
                vec![2],
                vec![3, 5],
                vec![4, 6],
                vec![7, 8],
                vec![9, 11],
                vec![10, 12]
            ]
        );
        assert_eq!(walks.twins.iter().filter(|twins| twins.differ()).count(), 5);
    }
}

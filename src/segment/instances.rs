//! Groups labelled faces into features: this pocket, that hole.

use serde::Serialize;
use utoipa::ToSchema;

use super::measures::{FaceShape, Measures};
use super::model::Model;
use crate::disjoint_sets::DisjointSets;

#[derive(Serialize, ToSchema)]
pub(super) struct Feature {
    class: String,
    pub faces: Vec<usize>,
    #[serde(flatten)]
    measures: Measures,
}

/// Faces of one class that `joined` connects form a feature. They come in the order of their first faces.
pub(super) fn group(
    model: &Model,
    labels: &[usize],
    joined: &[[usize; 2]],
    shapes: &[FaceShape],
) -> Vec<Feature> {
    let mut sets = DisjointSets::new(labels.len());
    for &[a, b] in joined.iter().filter(|[a, b]| labels[*a] == labels[*b]) {
        sets.join(a, b);
    }
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (face, set) in sets.labels().into_iter().enumerate() {
        groups.resize(groups.len().max(set + 1), Vec::new());
        groups[set].push(face);
    }
    let feature = |faces: Vec<usize>| {
        let class = model.header.classes[labels[faces[0]]].clone();
        let measures = Measures::of(
            &class,
            &faces.iter().map(|&face| &shapes[face]).collect::<Vec<_>>(),
        );
        Feature {
            class,
            faces,
            measures,
        }
    };
    let background = model.background();
    groups
        .into_iter()
        .filter(|faces| Some(labels[faces[0]]) != background)
        .map(feature)
        .collect()
}

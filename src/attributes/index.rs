//! Attributes found again by position: one R-tree for each dimension.

use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree};

use super::entity::PerDim;
use super::{Attribute, Attributes, Entity};

/// An entity and what it carries.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    /// Where the attributes belong.
    pub entity: Entity,
    /// What they are.
    pub attributes: Attributes,
}

/// The answer of [`AttributeIndex::find`].
#[derive(Clone, Debug, PartialEq)]
pub enum Found<'a> {
    /// The very same entity has the attribute.
    Identity(&'a Record),
    /// Exactly one other entity with the attribute has the same box and signature.
    Bbox(&'a Record),
    /// Several do, and nothing tells them apart. They are in the order of their ids.
    Ambiguous(Vec<&'a Record>),
    /// None does.
    Nothing,
}

/// A box's centre and the place of its record. Small leaves keep a descent within the cache.
type Key = GeomWithData<[f64; 3], usize>;

/// Finds an entity's attributes after modelling has replaced the entity by an equal one.
///
/// The key is the centre of the entity's box, give or take the tolerance.
///
/// ```
/// use brepd::attributes::{Attribute, AttributeIndex, Attributes, Bounds, Dim, Entity, Found};
///
/// let lid = Bounds([0.0, 0.0, 5.0, 10.0, 10.0, 5.0]);
/// let named = Attributes { label: Some("lid".into()), ..Attributes::default() };
/// let mut index = AttributeIndex::default();
/// index.insert(Entity::new(1, Dim::Face, lid), named.clone());
///
/// let rebuilt = Entity::new(2, Dim::Face, lid);
/// assert!(matches!(index.find(&rebuilt, Attribute::Label), Found::Bbox(r) if r.attributes == named));
/// assert_eq!(index.find(&rebuilt, Attribute::Color), Found::Nothing);
/// ```
#[derive(Clone, Debug)]
pub struct AttributeIndex {
    trees: PerDim<RTree<Key>>,
    records: Vec<Record>,
    tolerance: f64,
}

impl Default for AttributeIndex {
    fn default() -> Self {
        Self::new(Self::DEFAULT_TOLERANCE)
    }
}

impl AttributeIndex {
    /// Enough for the rounding of one kernel within one model.
    pub const DEFAULT_TOLERANCE: f64 = 1e-8;

    /// An empty index in which bounds that differ by at most `tolerance` agree.
    /// A negative or NaN tolerance counts as 0.
    pub fn new(tolerance: f64) -> Self {
        Self::with_records(tolerance, [])
    }

    /// Builds the trees in one go, which is much quicker than inserting one by one.
    /// Entities must be distinct. Those with an empty box are skipped.
    pub fn with_records(tolerance: f64, records: impl IntoIterator<Item = Record>) -> Self {
        let records = records
            .into_iter()
            .filter(|record| !record.entity.bounds.is_empty());
        let records: Vec<Record> = records.collect();
        let trees = PerDim::from_fn(|dim| {
            let of_dim = records
                .iter()
                .enumerate()
                .filter(|(_, record)| record.entity.dim == dim);
            RTree::bulk_load(
                of_dim
                    .map(|(place, record)| key(&record.entity, place))
                    .collect(),
            )
        });
        Self {
            trees,
            records,
            tolerance: tolerance.max(0.0),
        }
    }

    /// How far two bounds may differ and still agree.
    pub fn tolerance(&self) -> f64 {
        self.tolerance
    }

    /// The number of entities held.
    pub fn len(&self) -> usize {
        self.records.len()
    }

    /// Whether no entity is held.
    pub fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    /// Adds attributes to an entity; those it already has stay unless they are set anew.
    /// An entity with an empty box is skipped, and the answer is then `false`.
    pub fn insert(&mut self, entity: Entity, attributes: Attributes) -> bool {
        if entity.bounds.is_empty() {
            return false;
        }
        let earlier = self.remove(&entity).unwrap_or_default();
        self.trees[entity.dim].insert(key(&entity, self.records.len()));
        self.records.push(Record {
            entity,
            attributes: attributes.or(&earlier),
        });
        true
    }

    /// Takes an entity out, and gives back its attributes. Others in the same place stay.
    pub fn remove(&mut self, entity: &Entity) -> Option<Attributes> {
        let place = self
            .near(entity)
            .find(|&place| self.records[place].entity.id == entity.id)?;
        let removed = self.records.swap_remove(place);
        self.trees[entity.dim].remove(&key(&removed.entity, place));
        if let Some(moved) = self.records.get(place) {
            let tree = &mut self.trees[moved.entity.dim];
            let mut keys = tree.locate_all_at_point_mut(moved.entity.bounds.centre());
            if let Some(key) = keys.find(|key| key.data == self.records.len()) {
                key.data = place;
            }
        }
        Some(removed.attributes)
    }

    /// Takes every entity out. The tolerance stays.
    pub fn clear(&mut self) {
        *self = Self::new(self.tolerance);
    }

    /// Looks for an attribute of `entity`. Among the entities near it that have the attribute,
    /// the same entity wins; otherwise those match whose bounds and signature agree with its own.
    pub fn find(&self, entity: &Entity, attribute: Attribute) -> Found<'_> {
        let mut matches = Vec::new();
        for record in self.near(entity).map(|place| &self.records[place]) {
            if !record.attributes.has(attribute) {
                continue;
            }
            if record.entity.id == entity.id {
                return Found::Identity(record);
            }
            if self.shares_box(record, entity) && entity.resembles(&record.entity, self.tolerance) {
                matches.push(record);
            }
        }
        matches.sort_by_key(|record| record.entity.id);
        match matches[..] {
            [] => Found::Nothing,
            [only] => Found::Bbox(only),
            _ => Found::Ambiguous(matches),
        }
    }

    /// Every entity whose six bounds agree with those of `entity`, in no particular order.
    pub fn with_same_box<'a>(&'a self, entity: &Entity) -> impl Iterator<Item = &'a Record> {
        let near = self.near(entity).map(|place| &self.records[place]);
        near.filter(move |record| self.shares_box(record, entity))
    }

    fn shares_box(&self, record: &Record, entity: &Entity) -> bool {
        record.entity.bounds.gap(&entity.bounds) <= self.tolerance
    }

    /// The places of the records whose centre is within the tolerance of the entity's.
    fn near(&self, entity: &Entity) -> impl Iterator<Item = usize> + use<'_> {
        let window = (!entity.bounds.is_empty()).then(|| {
            // Rounding a centre must not hide a box whose bounds agree.
            let magnitude = entity
                .bounds
                .0
                .iter()
                .fold(0.0, |most, bound| bound.abs().max(most));
            let reach = self.tolerance + 4.0 * f64::EPSILON * (magnitude + self.tolerance);
            let centre = entity.bounds.centre();
            AABB::from_corners(centre.map(|x| x - reach), centre.map(|x| x + reach))
        });
        let keys = window.map(|window| self.trees[entity.dim].locate_in_envelope(window));
        keys.into_iter().flatten().map(|key| key.data)
    }
}

fn key(entity: &Entity, place: usize) -> Key {
    Key::new(entity.bounds.centre(), place)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::{Bounds, Dim, Signature};
    use super::*;

    const SQUARE: Bounds = Bounds([0.0, 0.0, 0.0, 3.0, 3.0, 0.0]);
    const TOLERANCE: f64 = 0.01;

    fn labelled(label: &str) -> Attributes {
        Attributes {
            label: Some(label.into()),
            ..Attributes::default()
        }
    }

    fn triangle(id: u64, centroid: [f64; 3]) -> Entity {
        let signature = Some(Signature {
            kind: 0,
            measure: 4.5,
            sample: centroid,
        });
        Entity {
            signature,
            ..Entity::new(id, Dim::Face, SQUARE)
        }
    }

    #[test]
    fn signatures_tell_the_halves_of_a_square_apart() {
        let mut index = AttributeIndex::default();
        index.insert(triangle(1, [1.0, 1.0, 0.0]), labelled("lower"));
        index.insert(triangle(2, [2.0, 2.0, 0.0]), labelled("upper"));
        let find = |entity| index.find(&entity, Attribute::Label);

        assert!(matches!(find(triangle(7, [2.0, 2.0, 0.0])), Found::Bbox(r) if r.entity.id == 2));
        assert_eq!(find(triangle(7, [1.0, 2.0, 0.0])), Found::Nothing);
        assert!(
            matches!(find(Entity::new(7, Dim::Face, SQUARE)), Found::Ambiguous(r) if r.len() == 2)
        );
        assert!(
            matches!(find(Entity::new(1, Dim::Face, SQUARE)), Found::Identity(r) if r.entity.id == 1)
        );
        assert_eq!(find(Entity::new(1, Dim::Edge, SQUARE)), Found::Nothing);
    }

    #[test]
    fn empty_boxes_are_skipped_and_clear_empties() {
        let mut index = AttributeIndex::default();
        for bounds in [
            Bounds::EMPTY,
            Bounds([f64::NAN; 6]),
            Bounds([1.0, 0.0, 0.0, 0.0, 1.0, 1.0]),
        ] {
            let entity = Entity::new(1, Dim::Edge, bounds);
            assert!(!index.insert(entity, labelled("nowhere")));
            assert_eq!(index.find(&entity, Attribute::Label), Found::Nothing);
        }
        let square = Entity::new(1, Dim::Face, SQUARE);
        assert!(index.insert(square, labelled("square")));
        assert_eq!(index.len(), 1);
        index.clear();
        assert_eq!(index.find(&square, Attribute::Label), Found::Nothing);
    }

    /// The same rules, by looking at every record.
    fn scan<'a>(list: &'a [Record], entity: &Entity, attribute: Attribute) -> Found<'a> {
        let mut matches: Vec<&Record> = list.iter().collect();
        matches
            .retain(|record| record.entity.dim == entity.dim && record.attributes.has(attribute));
        if let Some(same) = matches.iter().find(|record| record.entity.id == entity.id) {
            return Found::Identity(same);
        }
        matches.retain(|record| {
            (0..6).all(|i| (record.entity.bounds.0[i] - entity.bounds.0[i]).abs() <= TOLERANCE)
        });
        matches.sort_by_key(|record| record.entity.id);
        match matches.len() {
            0 => Found::Nothing,
            1 => Found::Bbox(matches[0]),
            _ => Found::Ambiguous(matches),
        }
    }

    /// Boxes on a coarse lattice, jittered about the tolerance, so that near misses are common.
    fn entities() -> impl Strategy<Value = Vec<Entity>> {
        let jitter = prop::array::uniform6(prop::sample::select(vec![
            0.0, 0.0, 0.0, 0.004, 0.01, -0.007,
        ]));
        let entity = (0..4usize, 0..3u8, 1..3u8, jitter);
        prop::collection::vec(entity, 1..120).prop_map(|drawn| {
            let build = |(id, (dim, centre, half, jitter)): (u64, (usize, u8, u8, [f64; 6]))| {
                let side = |i: usize| f64::from(half) * if i < 3 { -1.0 } else { 1.0 };
                let bounds = std::array::from_fn(|i| f64::from(centre) + side(i) + jitter[i]);
                Entity::new(id, Dim::ALL[dim], Bounds(bounds))
            };
            (0..).zip(drawn).map(build).collect()
        })
    }

    proptest! {
        #![proptest_config(crate::seeded_cases(64))]

        #[test]
        fn agrees_with_a_list_scan(
            entities in entities(),
            steps in prop::collection::vec((any::<prop::sample::Index>(), 0..3u8), 0..200),
        ) {
            let first = entities.iter().step_by(3);
            let mut list: Vec<Record> =
                first.map(|&entity| Record { entity, attributes: labelled("first") }).collect();
            let mut index = AttributeIndex::with_records(TOLERANCE, list.clone());
            for (choice, action) in steps {
                let entity = *choice.get(&entities);
                let place = list.iter().position(|record| record.entity.id == entity.id);
                let earlier = place.map(|place| list.remove(place).attributes);
                let added = match action {
                    0 => labelled("later"),
                    1 => Attributes { mesh_size: Some(0.5), ..Attributes::default() },
                    _ => {
                        prop_assert_eq!(index.remove(&entity), earlier);
                        continue;
                    }
                };
                index.insert(entity, added.clone());
                list.push(Record { entity, attributes: added.or(&earlier.unwrap_or_default()) });
            }
            prop_assert_eq!(index.len(), list.len());
            for entity in &entities {
                for attribute in [Attribute::Label, Attribute::MeshSize, Attribute::Color] {
                    prop_assert_eq!(index.find(entity, attribute), scan(&list, entity, attribute));
                }
            }
        }
    }
}

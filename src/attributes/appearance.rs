//! How names and colours pass down a file's tree, from assemblies to instances, bodies and faces.

use super::{Attributes, Dim, Rgba};
use crate::kernel::attributes::ffi::{Binding, Node, Provenance};

/// What a file says of one node of its tree.
#[derive(Clone, Default)]
pub(super) struct Look {
    pub name: Option<String>,
    /// The name of the part or assembly that the node is.
    pub product: Option<String>,
    /// The name of this use of it.
    pub instance: Option<String>,
    pub color: Option<Rgba>,
    /// Given to this use alone. It covers the colours of the bodies inside, but not of their faces.
    pub instance_color: Option<Rgba>,
    /// A face that does not take its solid's colour.
    pub is_bare: bool,
    pub mesh_size: Option<f64>,
}

/// A file's tree of shapes, with the entities of the file that gave each.
pub(super) struct Tree<'a> {
    nodes: &'a [Node],
    bindings: Vec<Vec<&'a Binding>>,
    /// How many solids each node holds.
    solids: Vec<usize>,
}

impl<'a> Tree<'a> {
    pub fn new(provenance: &'a Provenance) -> Self {
        let nodes = &provenance.nodes;
        let mut tree = Self {
            nodes,
            bindings: vec![Vec::new(); nodes.len()],
            solids: vec![0; nodes.len()],
        };
        for binding in &provenance.bindings {
            tree.bindings[binding.node as usize].push(binding);
        }
        for node in tree.nodes().rev() {
            tree.solids[node] += usize::from(tree.dim(node) == Some(Dim::Solid));
            if let Some(parent) = tree.parent(node) {
                tree.solids[parent] += tree.solids[node];
            }
        }
        tree
    }

    pub fn nodes(&self) -> std::ops::Range<usize> {
        0..self.nodes.len()
    }

    /// `None` for a compound or a shell.
    pub fn dim(&self, node: usize) -> Option<Dim> {
        Dim::try_from(u8::try_from(self.nodes[node].dim).ok()?).ok()
    }

    fn parent(&self, node: usize) -> Option<usize> {
        usize::try_from(self.nodes[node].parent).ok()
    }

    /// The node, then each that encloses it.
    pub fn ancestry(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| self.parent(node))
    }

    /// The innermost node that encloses all of `nodes`, and is none of them.
    pub fn around(&self, mut nodes: impl Iterator<Item = usize>) -> Option<usize> {
        let first = self.parent(nodes.next()?)?;
        nodes.try_fold(first, |around, node| {
            self.ancestry(around)
                .find(|&outer| self.ancestry(node).any(|other| other == outer))
        })
    }

    /// The file's entities that gave the node. All the instances of a part give the same geometry,
    /// so of those only the one with the node's placement counts.
    pub fn ids(&self, node: usize, is_instance: impl Fn(u64) -> bool) -> Vec<u64> {
        let all = self.bindings[node]
            .iter()
            .map(|binding| (u64::from(binding.id), binding.placed));
        let (mut instances, others): (Vec<_>, Vec<_>) = all.partition(|&(id, _)| is_instance(id));
        if instances.len() > 1 {
            instances.retain(|&(_, placed)| placed);
        }
        others
            .into_iter()
            .chain(instances)
            .map(|(id, _)| id)
            .collect()
    }

    pub fn attributes(&self, looks: &[Look], node: usize, dim: Dim) -> Attributes {
        let look = &looks[node];
        let own = look.instance_color.or(look.color);
        let (label, color) = match dim {
            Dim::Vertex | Dim::Edge => (look.name.clone(), own),
            Dim::Face if look.is_bare => (look.name.clone(), None),
            Dim::Face => (
                look.name.clone(),
                own.or_else(|| self.body_color(looks, node)),
            ),
            Dim::Solid => (
                self.solid_name(looks, node).cloned(),
                self.body_color(looks, node),
            ),
        };
        Attributes {
            label,
            color,
            mesh_size: look.mesh_size,
            extrusion: None,
        }
    }

    /// The outermost colour of an instance, or else the innermost of any kind.
    fn body_color(&self, looks: &[Look], node: usize) -> Option<Rgba> {
        let of_instance = self
            .ancestry(node)
            .filter_map(|outer| looks[outer].instance_color)
            .last();
        of_instance.or_else(|| self.ancestry(node).find_map(|outer| looks[outer].color))
    }

    /// In an assembly people name the parts, and exporters call each part's only body `Body1`.
    fn solid_name<'l>(&self, looks: &'l [Look], node: usize) -> Option<&'l String> {
        let part = self
            .ancestry(node)
            .find(|&outer| looks[outer].product.is_some());
        let is_placed_alone = |&part: &usize| self.solids[part] == 1 && self.parent(part).is_some();
        let any_name =
            |Look {
                 name,
                 product,
                 instance,
                 ..
             }: &'l Look| [name, product, instance].into_iter().flatten().next();
        match part.filter(is_placed_alone) {
            Some(part) => looks[part].product.as_ref(),
            None => self
                .ancestry(node)
                .find_map(|outer| any_name(&looks[outer])),
        }
    }

    /// The names of the instances, products and bodies that lead from the root to the node.
    pub fn path(&self, looks: &[Look], node: usize) -> Vec<String> {
        let inside_out = self.ancestry(node).map(|outer| &looks[outer]);
        let names = inside_out.flat_map(|look| [&look.name, &look.product, &look.instance]);
        let mut path: Vec<String> = names.flatten().cloned().collect();
        path.reverse();
        path.dedup();
        path
    }
}

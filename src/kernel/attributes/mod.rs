//! What attributes need of the kernel: where shapes came from, their boxes and measures,
//! operations with their history, and STEP output.

// SAFETY: the functions keep no reference past the call, and report failure by exceptions.
#[cxx::bridge(namespace = "brepd::attributes")]
pub(crate) mod ffi {
    /// An entity of a model: its dimension, and its place in that dimension from 0.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    struct Item {
        dim: u8,
        index: u32,
    }

    /// A shape in the tree that a file gave. Parents come before their children.
    struct Node {
        /// -1 for a root.
        parent: i32,
        /// -1 for a compound or a shell.
        dim: i8,
    }

    /// The file's entity `id` gave the shape of `node`.
    struct Binding {
        node: u32,
        id: u32,
        /// It gave this very placement of the shape, and not just the same geometry.
        placed: bool,
    }

    /// The node that `item` was made from. A solid that was sewn from faces has none.
    struct Home {
        item: Item,
        node: u32,
    }

    struct IgesEntry {
        id: u32,
        name: Vec<u8>,
        /// Red, green and blue in per cent, or nothing.
        color: Vec<f64>,
        /// One of the eight numbered colours, or 0.
        color_number: i32,
        is_instance: bool,
    }

    struct Provenance {
        nodes: Vec<Node>,
        bindings: Vec<Binding>,
        homes: Vec<Home>,
        iges_entries: Vec<IgesEntry>,
        /// In mm.
        iges_resolution: f64,
    }

    struct Measure {
        kind: u8,
        measure: f64,
        centroid: [f64; 3],
    }

    #[derive(Clone, Copy)]
    struct Sample {
        point: [f64; 3],
        /// Of unit length on a face, and zero elsewhere.
        normal: [f64; 3],
    }

    #[derive(Debug, PartialEq, Eq)]
    enum Relation {
        /// The very same shape.
        Same,
        /// A piece or a copy of it, of the same dimension.
        Image,
        /// Its trace in a sweep, one dimension higher.
        Swept,
    }

    /// The entity `to` of a result comes from the entity `from` of the operand numbered `operand`.
    struct Link {
        operand: u32,
        from: Item,
        to: Item,
        relation: Relation,
    }

    /// What an operation says of itself. The alerts are the kernel's class names.
    #[derive(Default)]
    struct Report {
        links: Vec<Link>,
        errors: Vec<String>,
        warnings: Vec<String>,
    }

    enum Operator {
        Fuse,
        Cut,
        Common,
        Fragment,
    }

    /// `item` was written as the record `#id`. A face between two solids is written twice.
    struct Written {
        item: Item,
        id: u32,
    }

    unsafe extern "C++" {
        include!("brepd/src/kernel/attributes/attributes.hpp");

        #[namespace = "brepd"]
        type Model = crate::kernel::model::Model;

        fn count(model: &Model, dim: u8) -> usize;
        /// The entities of a lower dimension that bound `item`.
        fn boundary(model: &Model, item: Item, dim: u8) -> Result<Vec<u32>>;
        fn provenance(model: &Model) -> Result<Provenance>;

        /// Remembers boxes, so that a shape that an operand and a result share is measured once.
        type BoxCache;
        fn new_box_cache() -> UniquePtr<BoxCache>;
        /// Six bounds for each item.
        fn boxes(cache: Pin<&mut BoxCache>, model: &Model, items: &[Item]) -> Result<Vec<f64>>;
        fn measures(model: &Model, dim: u8) -> Result<Vec<Measure>>;
        /// Up to `wanted` points spread over the inside of `item`.
        fn samples(model: &Model, item: Item, wanted: usize) -> Result<Vec<Sample>>;
        fn count_on(model: &Model, item: Item, points: &[Sample], tolerance: f64) -> Result<usize>;
        /// The kernel's check of a face with its edges. Of a solid, only that its shells close.
        fn is_valid(model: &Model, item: Item) -> Result<bool>;
        /// The STEP id of a body that is declared a solid but was read as an open shell, or 0.
        fn unclosed_solid(model: &Model) -> Result<u32>;

        /// The object, then the tools.
        type Operands;
        fn new_operands() -> UniquePtr<Operands>;
        fn add_operand(operands: Pin<&mut Operands>, model: &Model);
        /// Null if the report has errors.
        fn combine(
            operands: &Operands,
            op: Operator,
            fuzzy: f64,
            report: &mut Report,
        ) -> Result<UniquePtr<Model>>;
        fn sweep(
            model: &Model,
            face: u32,
            vector: [f64; 3],
            report: &mut Report,
        ) -> Result<UniquePtr<Model>>;

        /// The geometry as one unnamed product.
        fn write_step(model: &Model, written: &mut Vec<Written>) -> Result<Vec<u8>>;
    }
}

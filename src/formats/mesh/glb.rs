//! Binary glTF scenes of triangles, lines and points. Coordinates keep their unit and axes.

use std::collections::BTreeMap;

use glam::{DVec3, Vec3};
use gltf_json::accessor::{ComponentType, GenericComponentType, Type};
use gltf_json::buffer::{Target, View};
use gltf_json::material::{AlphaMode, PbrBaseColorFactor, StrengthFactor};
use gltf_json::mesh::{Mode, Primitive, Semantic};
use gltf_json::validation::Checked::{self, Valid};
use gltf_json::{Accessor, Buffer, Index, Material, Mesh, Node, Root, Scene};

use super::normals::Shading;
use super::{TriangleMesh, append_value};

/// sRGB red, green and blue, then alpha, each from 0 to 1.
pub(crate) type Rgba = [f32; 4];

/// The colour of whatever has none.
pub(crate) const GREY: Rgba = [0.8, 0.8, 0.8, 1.0];

/// How triangles are coloured.
#[derive(Clone, Copy)]
pub(crate) enum Paint<'a> {
    /// Grey and smooth.
    Plain,
    /// `face_ids` has one entry a triangle and is stored as the attribute `_FACE_ID`.
    /// `colors` has one a face; faces beyond its end are grey.
    ByFace {
        face_ids: &'a [u32],
        colors: &'a [Rgba],
    },
}

/// A scene being built. Each call adds a named node, unless it has nothing to show.
#[derive(Default)]
pub(crate) struct Glb {
    root: Root,
    data: Vec<u8>,
}

type Attributes = BTreeMap<Checked<Semantic>, Index<Accessor>>;

impl Glb {
    pub fn triangles(&mut self, name: &str, mesh: &TriangleMesh, paint: Paint) {
        if mesh.triangles.is_empty() {
            return;
        }
        let (groups, palette): (_, &[Rgba]) = match paint {
            Paint::Plain => (None, &[]),
            Paint::ByFace { face_ids, colors } => (Some(face_ids), colors),
        };
        let shading = Shading::new(mesh, groups);
        let mut attributes = Attributes::new();
        let normals = self.floats(bytemuck::cast_slice(&shading.normals), Type::Vec3);
        attributes.insert(Valid(Semantic::Normals), normals);
        if let Paint::ByFace { .. } = paint {
            // Custom attributes cannot be 32-bit integers.
            let ids: Vec<f32> = shading.groups.iter().map(|&id| id as f32).collect();
            attributes.insert(
                Valid(Semantic::Extras("FACE_ID".into())),
                self.floats(&ids, Type::Scalar),
            );
        }
        let coloured = shading.groups.iter().filter(|_| !palette.is_empty());
        let colors: Vec<_> = coloured
            .map(|&group| color_at(palette, group as usize))
            .collect();
        let indices = Some(shading.mesh.triangles.as_flattened());
        self.node(
            name,
            Mode::Triangles,
            &shading.mesh.vertices,
            &colors,
            indices,
            attributes,
        );
    }

    /// `colors` has one entry a polyline; those beyond its end are grey.
    pub fn lines(&mut self, name: &str, polylines: &[Vec<DVec3>], colors: &[Rgba]) {
        let (mut positions, mut vertex_colors, mut indices) = (Vec::new(), Vec::new(), Vec::new());
        for (index, polyline) in polylines.iter().enumerate() {
            let start = positions.len() as u32;
            positions.extend_from_slice(polyline);
            vertex_colors.resize(positions.len(), color_at(colors, index));
            indices.extend((start + 1..positions.len() as u32).flat_map(|end| [end - 1, end]));
        }
        if !indices.is_empty() {
            self.node(
                name,
                Mode::Lines,
                &positions,
                &vertex_colors,
                Some(&indices),
                Attributes::new(),
            );
        }
    }

    /// `colors` has one entry a point; those beyond its end are grey.
    pub fn points(&mut self, name: &str, points: &[DVec3], colors: &[Rgba]) {
        let colors: Vec<_> = (0..points.len())
            .map(|index| color_at(colors, index))
            .collect();
        if !points.is_empty() {
            self.node(name, Mode::Points, points, &colors, None, Attributes::new());
        }
    }

    pub fn finish(self) -> Vec<u8> {
        let Self { mut root, data } = self;
        root.asset.generator = Some("brepd".into());
        if !data.is_empty() {
            let byte_length = data.len().into();
            root.push(Buffer {
                byte_length,
                name: None,
                uri: None,
                extensions: None,
                extras: None,
            });
            let nodes = (0..root.nodes.len() as u32).map(Index::new).collect();
            root.scene = Some(root.push(Scene {
                nodes,
                name: None,
                extensions: None,
                extras: None,
            }));
        }
        let mut json = Vec::new();
        append_value(&mut json, &root);
        json.resize(json.len().next_multiple_of(4), b' ');

        let chunks = [(b"JSON", &json), (b"BIN\0", &data)];
        let chunks = chunks.iter().filter(|(_, chunk)| !chunk.is_empty());
        let length = 12
            + chunks
                .clone()
                .map(|(_, chunk)| 8 + chunk.len())
                .sum::<usize>();
        let mut out = Vec::with_capacity(length);
        out.extend([*b"glTF", 2u32.to_le_bytes(), (length as u32).to_le_bytes()].as_flattened());
        for (kind, chunk) in chunks {
            out.extend([(chunk.len() as u32).to_le_bytes(), **kind].as_flattened());
            out.extend_from_slice(chunk);
        }
        out
    }

    fn node(
        &mut self,
        name: &str,
        mode: Mode,
        positions: &[DVec3],
        colors: &[Rgba],
        indices: Option<&[u32]>,
        mut attributes: Attributes,
    ) {
        attributes.insert(Valid(Semantic::Positions), self.positions(positions));
        if !colors.is_empty() {
            let linear: Vec<_> = colors.iter().map(|&color| to_linear(color)).collect();
            attributes.insert(
                Valid(Semantic::Colors(0)),
                self.floats(linear.as_flattened(), Type::Vec4),
            );
        }
        let primitive = Primitive {
            attributes,
            indices: indices
                .map(|indices| self.accessor(indices, ComponentType::U32, Type::Scalar)),
            material: Some(self.root.push(material(colors))),
            mode: Valid(mode),
            targets: None,
            extensions: None,
            extras: None,
        };
        let primitives = vec![primitive];
        let mesh = Mesh {
            primitives,
            name: None,
            weights: None,
            extensions: None,
            extras: None,
        };
        let mesh = Some(self.root.push(mesh));
        self.root.push(Node {
            mesh,
            name: Some(name.into()),
            ..Node::default()
        });
    }

    fn positions(&mut self, positions: &[DVec3]) -> Index<Accessor> {
        let positions: Vec<Vec3> = positions
            .iter()
            .map(|position| position.as_vec3())
            .collect();
        let index = self.floats(bytemuck::cast_slice(&positions), Type::Vec3);
        let bound = |pick: fn(Vec3, Vec3) -> Vec3| {
            positions
                .iter()
                .copied()
                .reduce(pick)
                .map(|bound| bound.to_array().to_vec().into())
        };
        let accessor = &mut self.root.accessors[index.value()];
        (accessor.min, accessor.max) = (bound(Vec3::min), bound(Vec3::max));
        index
    }

    fn floats(&mut self, values: &[f32], shape: Type) -> Index<Accessor> {
        self.accessor(bytemuck::cast_slice(values), ComponentType::F32, shape)
    }

    fn accessor(
        &mut self,
        words: &[u32],
        component: ComponentType,
        shape: Type,
    ) -> Index<Accessor> {
        let is_index = matches!(component, ComponentType::U32);
        let view = self.root.push(View {
            buffer: Index::new(0),
            byte_length: size_of_val(words).into(),
            byte_offset: Some(self.data.len().into()),
            target: Some(Valid(if is_index {
                Target::ElementArrayBuffer
            } else {
                Target::ArrayBuffer
            })),
            byte_stride: None,
            name: None,
            extensions: None,
            extras: None,
        });
        self.data
            .extend(words.iter().flat_map(|word| word.to_le_bytes()));
        self.root.push(Accessor {
            buffer_view: Some(view),
            count: (words.len() / shape.multiplicity()).into(),
            component_type: Valid(GenericComponentType(component)),
            type_: Valid(shape),
            normalized: false,
            byte_offset: None,
            min: None,
            max: None,
            name: None,
            sparse: None,
            extensions: None,
            extras: None,
        })
    }
}

fn color_at(colors: &[Rgba], index: usize) -> Rgba {
    colors.get(index).copied().unwrap_or(GREY)
}

/// A matt material, which the vertex colours tint.
fn material(colors: &[Rgba]) -> Material {
    let mut material = Material {
        double_sided: true,
        ..Material::default()
    };
    let surface = &mut material.pbr_metallic_roughness;
    surface.metallic_factor = StrengthFactor(0.0);
    surface.roughness_factor = StrengthFactor(0.6);
    if colors.is_empty() {
        surface.base_color_factor = PbrBaseColorFactor(to_linear(GREY));
    }
    if colors.iter().any(|color| color[3] < 1.0) {
        material.alpha_mode = Valid(AlphaMode::Blend);
    }
    material
}

/// glTF's colours are linear.
fn to_linear([red, green, blue, alpha]: Rgba) -> Rgba {
    let decode = |c: f32| {
        if c <= 0.04045 {
            c / 12.92
        } else {
            ((c + 0.055) / 1.055).powf(2.4)
        }
    };
    [decode(red), decode(green), decode(blue), alpha]
}

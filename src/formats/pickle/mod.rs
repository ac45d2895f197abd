//! Python pickles of protocols 2 to 5, read as data: nothing that a pickle names is ever run.
//!
//! Values lie in one flat table and refer to each other by index, and text and array data stay in
//! the input. Shared, cyclic or deeply nested values therefore cost no more than their opcodes.
//!
//! `Pickle::parse(bytes)?.root().get("points")` finds a value, and [`Value::array`] decodes it.

mod element;
mod globals;
mod machine;
mod numpy;
#[cfg(test)]
mod tests;
mod torch;

use globals::Class;
pub(crate) use torch::TorchArchive;

use crate::error::{Code, Error, Result};

/// A pickle that calls something other than a known constructor of plain data.
pub(crate) const UNSAFE_PICKLE: Code = Code::unusable("unsafe_pickle");

/// An index into [`Pickle::nodes`].
type Id = u32;

enum Node<'a> {
    None,
    Bool(bool),
    Int(i64),
    Float(f64),
    Text(&'a str),
    Bytes(&'a [u8]),
    /// A list, tuple or set.
    Sequence(Vec<Id>),
    /// Keys and values in turn.
    Dict(Vec<Id>),
    /// A name that has only been mentioned.
    Global {
        module: &'a str,
        name: &'a str,
    },
    /// A call that was noted instead of made.
    Object {
        class: Class,
        arguments: Id,
        state: Option<Id>,
    },
    /// A reference to data outside the pickle.
    Persistent(Id),
    /// An integer beyond 64 bits.
    Huge,
}

/// A parsed pickle, which borrows its input.
pub(crate) struct Pickle<'a> {
    nodes: Vec<Node<'a>>,
    root: Id,
}

impl<'a> Pickle<'a> {
    pub(crate) fn parse(bytes: &'a [u8]) -> Result<Self> {
        machine::run(bytes)
    }

    pub(crate) fn root(&self) -> Value<'_> {
        Value {
            nodes: &self.nodes,
            id: self.root,
        }
    }
}

/// One value of a pickle. Each accessor gives `None` for a value of another kind.
#[derive(Clone, Copy)]
pub(crate) struct Value<'a> {
    nodes: &'a [Node<'a>],
    id: Id,
}

impl<'a> Value<'a> {
    fn node(self) -> &'a Node<'a> {
        &self.nodes[self.id as usize]
    }

    fn at(self, id: Id) -> Self {
        Self { id, ..self }
    }

    /// The entries with text keys of a dictionary or an `argparse.Namespace`, in order.
    pub(crate) fn entries(self) -> Option<impl Iterator<Item = (&'a str, Self)>> {
        let holder = match self.object() {
            Some((Class::Namespace, _, Some(state))) => state,
            _ => self,
        };
        let Node::Dict(items) = holder.node() else {
            return None;
        };
        let pairs = items.as_chunks().0.iter();
        Some(pairs.filter_map(move |&[key, value]| Some((self.at(key).text()?, self.at(value)))))
    }

    pub(crate) fn get(self, key: &str) -> Option<Self> {
        let matches = self.entries()?.filter(|(name, _)| *name == key);
        matches.last().map(|(_, value)| value)
    }

    /// The items of a list, tuple or set.
    pub(crate) fn items(self) -> Option<impl ExactSizeIterator<Item = Self>> {
        match self.node() {
            Node::Sequence(items) => Some(items.iter().map(move |&id| self.at(id))),
            _ => None,
        }
    }

    fn item(self, index: usize) -> Option<Self> {
        self.items()?.nth(index)
    }

    /// A key, name or path. Longer text is passed over, since one string can be a million keys.
    pub(crate) fn text(self) -> Option<&'a str> {
        const LONGEST: usize = 1024;
        match self.node() {
            Node::Text(text) if text.len() <= LONGEST => Some(text),
            // Python 2 wrote its strings as bytes.
            Node::Bytes(bytes) if bytes.len() <= LONGEST => str::from_utf8(bytes).ok(),
            _ => None,
        }
    }

    /// The last component of a path given as text or as a `pathlib` path.
    pub(crate) fn file_name(self) -> Option<&'a str> {
        let last = match self.object() {
            Some((Class::Path, parts, _)) => parts.items()?.last()?,
            _ => self,
        };
        last.text()?.rsplit(['/', '\\']).next()
    }

    /// A Python or NumPy number; `True` and `False` count as 1 and 0.
    pub(crate) fn number(self) -> Option<f64> {
        match *self.node() {
            Node::Float(value) => Some(value),
            Node::Object {
                class: Class::NumpyScalar,
                ..
            } => self.array().ok()?.first().copied(),
            _ => self.integer().map(|value| value as f64),
        }
    }

    fn integer(self) -> Option<i64> {
        match *self.node() {
            Node::Bool(value) => Some(value.into()),
            Node::Int(value) => Some(value),
            _ => None,
        }
    }

    fn size(self) -> Option<usize> {
        self.integer()?.try_into().ok()
    }

    /// A shape, or strides.
    fn sizes(self) -> Option<Vec<usize>> {
        const MOST_AXES: usize = 64;
        let sequence = match self.object() {
            Some((Class::TorchSize, arguments, _)) => arguments.item(0)?,
            _ => self,
        };
        let items = sequence.items().filter(|items| items.len() <= MOST_AXES)?;
        items.map(Self::size).collect()
    }

    /// The class, arguments and state of a noted call.
    fn object(self) -> Option<(Class, Self, Option<Self>)> {
        match *self.node() {
            Node::Object {
                class,
                arguments,
                state,
            } => Some((class, self.at(arguments), state.map(|id| self.at(id)))),
            _ => None,
        }
    }
}

fn malformed(message: impl Into<String>) -> Error {
    Error::new(Code::MALFORMED_FILE, message.into())
}

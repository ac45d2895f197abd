//! The pickle stack machine. Opcodes carry the names that Python's `pickletools` gives them.

use std::collections::HashMap;

use super::{Class, Id, Node, Pickle, UNSAFE_PICKLE, malformed};
use crate::error::{Code, Error, Result};

/// An opcode adds one node or one reference at most, so this bounds time and memory. An array
/// takes a few dozen, whatever its size.
const MOST_OPCODES: usize = 2_000_000;
/// Characters of a name from the file that an error repeats.
const LONGEST_NAME: usize = 100;

mod op {
    pub(super) const MARK: u8 = b'(';
    pub(super) const EMPTY_TUPLE: u8 = b')';
    pub(super) const STOP: u8 = b'.';
    pub(super) const POP: u8 = b'0';
    pub(super) const POP_MARK: u8 = b'1';
    pub(super) const DUP: u8 = b'2';
    pub(super) const BINBYTES: u8 = b'B';
    pub(super) const SHORT_BINBYTES: u8 = b'C';
    pub(super) const BINFLOAT: u8 = b'G';
    pub(super) const INT: u8 = b'I';
    pub(super) const BININT: u8 = b'J';
    pub(super) const BININT1: u8 = b'K';
    pub(super) const BININT2: u8 = b'M';
    pub(super) const NONE: u8 = b'N';
    pub(super) const BINPERSID: u8 = b'Q';
    pub(super) const REDUCE: u8 = b'R';
    pub(super) const BINSTRING: u8 = b'T';
    pub(super) const SHORT_BINSTRING: u8 = b'U';
    pub(super) const BINUNICODE: u8 = b'X';
    pub(super) const EMPTY_LIST: u8 = b']';
    pub(super) const APPEND: u8 = b'a';
    pub(super) const BUILD: u8 = b'b';
    pub(super) const GLOBAL: u8 = b'c';
    pub(super) const APPENDS: u8 = b'e';
    pub(super) const BINGET: u8 = b'h';
    pub(super) const INST: u8 = b'i';
    pub(super) const LONG_BINGET: u8 = b'j';
    pub(super) const OBJ: u8 = b'o';
    pub(super) const BINPUT: u8 = b'q';
    pub(super) const LONG_BINPUT: u8 = b'r';
    pub(super) const SETITEM: u8 = b's';
    pub(super) const TUPLE: u8 = b't';
    pub(super) const SETITEMS: u8 = b'u';
    pub(super) const EMPTY_DICT: u8 = b'}';
    pub(super) const PROTO: u8 = 0x80;
    pub(super) const NEWOBJ: u8 = 0x81;
    pub(super) const TUPLE1: u8 = 0x85;
    pub(super) const TUPLE3: u8 = 0x87;
    pub(super) const NEWTRUE: u8 = 0x88;
    pub(super) const NEWFALSE: u8 = 0x89;
    pub(super) const LONG1: u8 = 0x8a;
    pub(super) const LONG4: u8 = 0x8b;
    pub(super) const SHORT_BINUNICODE: u8 = 0x8c;
    pub(super) const BINUNICODE8: u8 = 0x8d;
    pub(super) const BINBYTES8: u8 = 0x8e;
    pub(super) const EMPTY_SET: u8 = 0x8f;
    pub(super) const ADDITEMS: u8 = 0x90;
    pub(super) const FROZENSET: u8 = 0x91;
    pub(super) const NEWOBJ_EX: u8 = 0x92;
    pub(super) const STACK_GLOBAL: u8 = 0x93;
    pub(super) const MEMOIZE: u8 = 0x94;
    pub(super) const FRAME: u8 = 0x95;
    pub(super) const BYTEARRAY8: u8 = 0x96;
    pub(super) const READONLY_BUFFER: u8 = 0x98;
}

pub(super) fn run(bytes: &[u8]) -> Result<Pickle<'_>> {
    if !matches!(bytes, [op::PROTO, 2..=5, ..]) {
        return Err(malformed(
            "Not a pickle of protocol 2 to 5. Save it with pickle.dump(data, file, protocol=4).",
        ));
    }
    let mut machine = Machine {
        bytes,
        position: 2,
        ..Machine::default()
    };
    for _ in 0..MOST_OPCODES {
        match machine.take(1)?[0] {
            op::STOP => {
                let root = machine.pop()?;
                return Ok(Pickle {
                    nodes: machine.nodes,
                    root,
                });
            }
            opcode => machine.step(opcode)?,
        }
    }
    let message = format!(
        "The pickle has over {MOST_OPCODES} opcodes. Store large data as NumPy arrays, not lists."
    );
    Err(Error::new(Code::LIMIT_EXCEEDED, message))
}

#[derive(Default)]
struct Machine<'a> {
    bytes: &'a [u8],
    position: usize,
    nodes: Vec<Node<'a>>,
    stack: Vec<Id>,
    /// The stack's height at each open mark.
    marks: Vec<usize>,
    memo: HashMap<usize, Id>,
}

impl<'a> Machine<'a> {
    /// Runs an opcode that changes the stack, the memo or an existing value.
    fn step(&mut self, opcode: u8) -> Result<()> {
        match opcode {
            op::MARK => self.marks.push(self.stack.len()),
            op::POP => _ = self.pop()?,
            op::POP_MARK => _ = self.pop_to_mark()?,
            op::DUP => self.stack.push(self.top()?),
            op::FRAME => _ = self.take(8)?,
            op::READONLY_BUFFER => {}
            op::MEMOIZE => _ = self.memo.insert(self.memo.len(), self.top()?),
            op::BINPUT | op::LONG_BINPUT => {
                let key = self.unsigned(if opcode == op::BINPUT { 1 } else { 4 })?;
                self.memo.insert(key, self.top()?);
            }
            op::BINGET | op::LONG_BINGET => {
                let key = self.unsigned(if opcode == op::BINGET { 1 } else { 4 })?;
                let id = self
                    .memo
                    .get(&key)
                    .ok_or_else(|| self.damaged("an unknown memo key"))?;
                self.stack.push(*id);
            }
            op::APPEND | op::SETITEM => {
                let items = self.pop_last(if opcode == op::APPEND { 1 } else { 2 })?;
                self.extend(items)?;
            }
            op::APPENDS | op::ADDITEMS | op::SETITEMS => {
                let items = self.pop_to_mark()?;
                self.extend(items)?;
            }
            op::BUILD => self.build()?,
            _ => {
                let node = self.make(opcode)?;
                let id = self.add(node);
                self.stack.push(id);
            }
        }
        Ok(())
    }

    /// Runs an opcode that makes a value.
    fn make(&mut self, opcode: u8) -> Result<Node<'a>> {
        Ok(match opcode {
            op::NONE => Node::None,
            op::NEWTRUE | op::NEWFALSE => Node::Bool(opcode == op::NEWTRUE),
            op::INT => self.line()?.parse().map_or(Node::Huge, Node::Int),
            op::BININT1 => Node::Int(self.unsigned(1)? as i64),
            op::BININT2 => Node::Int(self.unsigned(2)? as i64),
            op::BININT => signed(self.take(4)?),
            op::LONG1 => signed(self.counted(1)?),
            op::LONG4 => signed(self.counted(4)?),
            op::BINFLOAT => Node::Float(f64::from_bits(little_endian(self.take(8)?).swap_bytes())),
            op::SHORT_BINUNICODE => text(self.counted(1)?),
            op::BINUNICODE => text(self.counted(4)?),
            op::BINUNICODE8 => text(self.counted(8)?),
            op::SHORT_BINBYTES | op::SHORT_BINSTRING => Node::Bytes(self.counted(1)?),
            op::BINBYTES | op::BINSTRING => Node::Bytes(self.counted(4)?),
            op::BINBYTES8 | op::BYTEARRAY8 => Node::Bytes(self.counted(8)?),
            op::EMPTY_DICT => Node::Dict(Vec::new()),
            op::EMPTY_LIST | op::EMPTY_TUPLE | op::EMPTY_SET => Node::Sequence(Vec::new()),
            op::TUPLE | op::FROZENSET => Node::Sequence(self.pop_to_mark()?),
            op::TUPLE1..=op::TUPLE3 => {
                Node::Sequence(self.pop_last(usize::from(opcode - op::TUPLE1) + 1)?)
            }
            op::BINPERSID => Node::Persistent(self.pop()?),
            op::GLOBAL => Node::Global {
                module: self.line()?,
                name: self.line()?,
            },
            op::STACK_GLOBAL => {
                let (name, module) = (self.pop()?, self.pop()?);
                match (&self.nodes[module as usize], &self.nodes[name as usize]) {
                    (&Node::Text(module), &Node::Text(name)) => Node::Global { module, name },
                    _ => return Err(self.damaged("a global whose name is not text")),
                }
            }
            op::REDUCE | op::NEWOBJ | op::NEWOBJ_EX => {
                let parts = self.pop_last(if opcode == op::NEWOBJ_EX { 3 } else { 2 })?;
                self.call(parts[0], parts[1])?
            }
            op::INST => return Err(refused(self.line()?, self.line()?)),
            op::OBJ => {
                let parts = self.pop_to_mark()?;
                let (&callee, arguments) = parts.split_first().ok_or_else(|| self.underflow())?;
                let arguments = self.add(Node::Sequence(arguments.to_vec()));
                self.call(callee, arguments)?
            }
            _ => return Err(self.damaged(&format!("the unsupported opcode {opcode:#04x}"))),
        })
    }

    /// Notes a call to a known constructor, and refuses any other.
    fn call(&self, callee: Id, arguments: Id) -> Result<Node<'a>> {
        let Node::Global { module, name } = self.nodes[callee as usize] else {
            return Err(self.damaged("a call to a value that is not a name"));
        };
        // Bounds the search, since one long name can be called again and again.
        let class = (module.len() <= LONGEST_NAME).then(|| Class::named(module, name));
        Ok(
            match class.flatten().ok_or_else(|| refused(module, name))? {
                Class::Mapping => Node::Dict(Vec::new()),
                class => Node::Object {
                    class,
                    arguments,
                    state: None,
                },
            },
        )
    }

    fn build(&mut self) -> Result<()> {
        let (new_state, target) = (self.pop()?, self.top()?);
        match &mut self.nodes[target as usize] {
            Node::Object { state, .. } => *state = Some(new_state),
            // The attributes of a dictionary, such as a state dict's layer versions.
            Node::Dict(_) => {}
            &mut Node::Global { module, name } => return Err(refused(module, name)),
            _ => return Err(self.damaged("a state for a value that takes none")),
        }
        Ok(())
    }

    fn extend(&mut self, new_items: Vec<Id>) -> Result<()> {
        let target = self.top()?;
        match &mut self.nodes[target as usize] {
            Node::Sequence(items) => items.extend(new_items),
            Node::Dict(items) if new_items.len().is_multiple_of(2) => items.extend(new_items),
            Node::Object {
                class: Class::Ignored,
                ..
            } => {}
            _ => return Err(self.damaged("items for a value that cannot hold them")),
        }
        Ok(())
    }

    fn add(&mut self, node: Node<'a>) -> Id {
        self.nodes.push(node);
        (self.nodes.len() - 1) as Id
    }

    fn top(&self) -> Result<Id> {
        self.stack.last().copied().ok_or_else(|| self.underflow())
    }

    fn pop(&mut self) -> Result<Id> {
        self.stack.pop().ok_or_else(|| self.underflow())
    }

    fn pop_last(&mut self, count: usize) -> Result<Vec<Id>> {
        let start = self.stack.len().checked_sub(count);
        let start = start.ok_or_else(|| self.underflow())?;
        Ok(self.stack.drain(start..).collect())
    }

    fn pop_to_mark(&mut self) -> Result<Vec<Id>> {
        let count = self
            .marks
            .pop()
            .and_then(|mark| self.stack.len().checked_sub(mark));
        self.pop_last(count.ok_or_else(|| self.underflow())?)
    }

    fn take(&mut self, count: usize) -> Result<&'a [u8]> {
        let taken = self.bytes[self.position..]
            .get(..count)
            .ok_or_else(|| self.cut_off())?;
        self.position += count;
        Ok(taken)
    }

    fn unsigned(&mut self, size: usize) -> Result<usize> {
        Ok(little_endian(self.take(size)?)
            .try_into()
            .unwrap_or(usize::MAX))
    }

    /// Bytes after their count, which itself takes `size` bytes.
    fn counted(&mut self, size: usize) -> Result<&'a [u8]> {
        let count = self.unsigned(size)?;
        self.take(count)
    }

    fn line(&mut self) -> Result<&'a str> {
        let end =
            memchr::memchr(b'\n', &self.bytes[self.position..]).ok_or_else(|| self.cut_off())?;
        let line = &self.take(end + 1)?[..end];
        str::from_utf8(line).map_err(|_| self.damaged("a name that is not UTF-8"))
    }

    fn cut_off(&self) -> Error {
        let length = self.bytes.len();
        Error::new(
            Code::TRUNCATED_FILE,
            format!("The pickle is cut off after {length} bytes. Copy or save it again."),
        )
    }

    fn underflow(&self) -> Error {
        self.damaged("an opcode without its operands")
    }

    fn damaged(&self, what: &str) -> Error {
        let position = self.position;
        malformed(format!(
            "The pickle has {what} before byte {position}. Copy or save it again."
        ))
    }
}

fn refused(module: &str, name: &str) -> Error {
    let global = module
        .chars()
        .chain(['.'])
        .chain(name.chars())
        .take(LONGEST_NAME);
    let global: String = global.flat_map(char::escape_debug).collect();
    let message = format!(
        "The pickle asks to run `{global}`, and pickles are read as data only. Save it with \
         nothing but dictionaries, lists, numbers, text, arrays and tensors."
    );
    Error::new(UNSAFE_PICKLE, message)
}

fn little_endian(bytes: &[u8]) -> u64 {
    bytes
        .iter()
        .rfold(0, |value, &byte| value << 8 | u64::from(byte))
}

/// A little-endian two's complement integer.
fn signed(bytes: &[u8]) -> Node<'static> {
    match bytes.len() {
        0 => Node::Int(0),
        length @ 1..=8 => {
            let unused = 64 - 8 * length;
            Node::Int((little_endian(bytes) << unused).cast_signed() >> unused)
        }
        _ => Node::Huge,
    }
}

/// Python lets lone surrogates through, as in undecodable file names.
fn text(bytes: &[u8]) -> Node<'_> {
    str::from_utf8(bytes).map_or(Node::Bytes(bytes), Node::Text)
}

//! The constructors that a pickle may call. All of them make plain data.

/// What a call would have made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    /// A dictionary that later opcodes fill.
    Mapping,
    Namespace,
    Path,
    /// `bytes()` or `bytearray(data)`.
    Bytes,
    /// `codecs.encode(text, "latin1")`, which is how protocol 2 writes bytes.
    Latin1Bytes,
    NumpyArray,
    /// An array of protocol 5.
    NumpyBuffer,
    NumpyDtype,
    NumpyScalar,
    TorchTensor,
    TorchParameter,
    TorchSize,
    /// Bookkeeping that real checkpoints hold and nobody reads.
    Ignored,
}

impl Class {
    pub(super) fn named(module: &str, name: &str) -> Option<Self> {
        let package = module.split('.').next().unwrap_or(module);
        let in_lightning = matches!(
            package,
            "pytorch_lightning" | "lightning" | "lightning_fabric"
        );
        Some(match (module, name) {
            ("collections", "OrderedDict" | "defaultdict") => Self::Mapping,
            (_, "AttributeDict") if in_lightning => Self::Mapping,
            ("argparse", "Namespace") | ("types", "SimpleNamespace") => Self::Namespace,
            (
                "pathlib" | "pathlib._local",
                "Path" | "PosixPath" | "WindowsPath" | "PurePosixPath" | "PureWindowsPath",
            ) => Self::Path,
            ("builtins" | "__builtin__", "bytes" | "bytearray") => Self::Bytes,
            ("_codecs", "encode") => Self::Latin1Bytes,
            ("numpy", "dtype") => Self::NumpyDtype,
            ("numpy.core.multiarray" | "numpy._core.multiarray", "_reconstruct") => {
                Self::NumpyArray
            }
            ("numpy.core.multiarray" | "numpy._core.multiarray", "scalar") => Self::NumpyScalar,
            ("numpy.core.numeric" | "numpy._core.numeric", "_frombuffer") => Self::NumpyBuffer,
            ("torch._utils", "_rebuild_tensor" | "_rebuild_tensor_v2") => Self::TorchTensor,
            ("torch._utils", "_rebuild_parameter" | "_rebuild_parameter_with_state") => {
                Self::TorchParameter
            }
            ("torch", "Size") => Self::TorchSize,
            (
                "builtins" | "__builtin__",
                "set" | "frozenset" | "complex" | "range" | "xrange" | "slice",
            )
            | ("collections", "Counter" | "deque")
            | ("datetime", "date" | "datetime" | "timedelta" | "timezone")
            | ("torch", "device")
            | ("torch._utils", "_rebuild_tensor_v3") => Self::Ignored,
            (_, "TrainerFn" | "TrainerStatus" | "RunningStage" | "Interval") if in_lightning => {
                Self::Ignored
            }
            _ => return None,
        })
    }
}

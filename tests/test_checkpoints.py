"""`brepd model import`, and the imported networks' results through the service."""

import collections
import io
import json
import math
import os
import pathlib
import pickle
import zipfile
from argparse import Namespace

import numpy as np
import pytest
import shapes
import torch
from brepd_training.published import WINGED_EDGE, KernelNetwork, Part
from brepd_training.service import Service
from OCP.BRepPrimAPI import BRepPrimAPI_MakeSphere
from OCP.gp import gp_Pnt

OPTIONS = {
    "kernel": "kernels/winged_edge.json",
    "input_features": "feature_lists/all.json",
    "num_layers": 3,
    "num_mlp_layers": 2,
    "num_filters": 10,
    "num_classes": 3,
    "surf_embedding_size": 9,
    "curve_embedding_size": 6,
    "use_face_grids": 1,
    "use_edge_grids": 0,
    "use_coedge_grids": 1,
    "use_face_features": 0,
    "use_edge_features": 0,
    "use_coedge_features": 0,
}
ALL_FEATURES = {"use_face_features": 1, "use_edge_features": 1, "use_coedge_features": 1}
NO_GRIDS = {"use_face_grids": 0, "use_coedge_grids": 0}
TABLES = ("face_features", "edge_features", "coedge_features")
FEATURE_LIST = {
    "face_features": ["FaceAreaFeature", "Plane"],
    "edge_features": ["StraightEdgeFeature", "Concave edge", "EdgeLengthFeature"],
    "coedge_features": ["ReversedCoEdgeFeature"],
}
# Walks without their twin from the mate, repeated walks, and steps that cancel.
LOPSIDED = {"faces": ["nmf"], "edges": ["me", "mpe"], "coedges": ["n", "n", "mm", "pmn", "mnp"]}

# For each model: its options, kernel and feature list.
VARIANTS = {
    "plain": ({}, WINGED_EDGE, None),
    "everything": ({**ALL_FEATURES, "use_edge_grids": 1, "num_mlp_layers": 3}, WINGED_EDGE, None),
    "edge_grids": ({"use_edge_grids": 1, "use_coedge_grids": 0}, LOPSIDED, None),
    "shallow": ({"num_layers": 2, "num_mlp_layers": 1}, LOPSIDED, None),
    "chosen_columns": ({**ALL_FEATURES, **NO_GRIDS}, WINGED_EDGE, FEATURE_LIST),
    "topology_only": (NO_GRIDS, WINGED_EDGE, None),
    "no_coedges": ({}, {"faces": ["f", "mf"], "edges": ["e"], "coedges": []}, None),
    "no_faces": ({}, {"faces": [], "edges": [], "coedges": ["", "n"]}, None),
}


def make_network(changes=(), kernel=WINGED_EDGE, columns=(7, 10, 1)):
    """A small network with random weights that neither fade nor blow up."""
    torch.manual_seed(0)
    options = Namespace(**{**OPTIONS, **dict(changes)})
    network = KernelNetwork(options, kernel, (5, 18, 35), columns).eval()
    for name, tensor in network.state_dict().items():
        if tensor.ndim > 1:
            torch.nn.init.kaiming_uniform_(tensor)
        elif name.endswith(("weight", "running_var")):
            tensor.uniform_(0.5, 1.5)
        elif tensor.ndim == 1:
            tensor.uniform_(-0.3, 0.3)
    return network, {"state_dict": network.state_dict(), "hyper_parameters": {"opts": options}}


def make_standardization(columns=(7, 10, 1)):
    return {
        table: [{"mean": 0.1 * at, "standard_deviation": 0.5 + at} for at in range(count)]
        for table, count in zip(TABLES, columns, strict=True)
    }


def saved(checkpoint, **options):
    file = io.BytesIO()
    torch.save(checkpoint, file, **options)
    return file.getvalue()


def run_import(cli, folder, checkpoint, name="model", **side_files):
    """Side files are bytes or JSON values, under their flags' names."""
    path = folder / f"{name}.ckpt"
    path.write_bytes(checkpoint if isinstance(checkpoint, bytes) else saved(checkpoint))
    flags = []
    for flag, content in side_files.items():
        file = folder / f"{name}.{flag}"
        file.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        flags += [f"--{flag.replace('_', '-')}", file]
    return cli("model", "import", path, "-o", folder / f"{name}.safetensors", *flags)


@pytest.fixture
def imported(cli, tmp_path):
    """Gives the bytes of the model file."""

    def run(checkpoint, **side_files):
        result = run_import(cli, tmp_path, checkpoint, **side_files)
        assert result.returncode == 0, result.stderr.decode()
        return (tmp_path / "model.safetensors").read_bytes()

    return run


@pytest.fixture
def refused(cli, tmp_path):
    """Gives the error message, and checks that nothing was written."""

    def run(checkpoint, **side_files):
        result = run_import(cli, tmp_path, checkpoint, **side_files)
        assert result.returncode == 1, result.stderr.decode()
        assert not (tmp_path / "model.safetensors").exists()
        return result.stderr.decode()

    return run


def assert_close(found, expected, what):
    found, expected = np.asarray(found), np.asarray(expected)
    assert found.shape == expected.shape, what
    assert (abs(found - expected) / np.maximum(1, abs(expected))).max() <= 1e-3, what


def plate(holes):
    """Its top and bottom have 4 + `holes` coedges each."""
    drills = [shapes.cylinder(1, 9, (3 + at % 9 * 3, 3 + at // 9 * 3, -1)) for at in range(holes)]
    return shapes.cut(shapes.box((30, 12, 5)), *drills)


@pytest.fixture(scope="module")
def parts():
    """Seams, poles, and faces on each side of the padding limit of 30 coedges."""
    ball = BRepPrimAPI_MakeSphere(gp_Pnt(0, 30, 0), 4).Shape()
    return [shapes.step(part) for part in (shapes.compound(plate(25), ball), plate(26))]


@pytest.fixture(scope="module")
def models(cli, tmp_path_factory):
    """The folder of all variants, and for each its PyTorch network and standardization."""
    folder, networks = tmp_path_factory.mktemp("models"), {}
    for name, (changes, kernel, feature_list) in VARIANTS.items():
        columns = [len(feature_list[table]) for table in TABLES] if feature_list else (7, 10, 1)
        network, checkpoint = make_network(changes, kernel, columns)
        standardization = make_standardization(columns)
        files = {
            "kernel": kernel,
            "standardization": {"training_set": [], "feature_standardization": standardization},
            "classes": ["slot", "Fräsung", "1e3"],
            **({"feature_list": feature_list} if feature_list else {}),
        }
        result = run_import(cli, folder, checkpoint, name, **files)
        assert result.returncode == 0, result.stderr.decode()
        networks[name] = network, standardization
    return folder, networks


@pytest.fixture(scope="module")
def serving(models):
    with Service("--model-dir", models[0], env={"RAYON_NUM_THREADS": "3"}) as service:
        yield service


@pytest.mark.parametrize("name", VARIANTS)
def test_results_equal_pytorchs(serving, models, parts, name):
    (network, standardization), (_, kernel, feature_list) = models[1][name], VARIANTS[name]
    query = {"feature_list": json.dumps(feature_list)} if feature_list else {}
    for part in parts:
        features = serving.post("features", part, format="npz", **query).raise_for_status()
        arrays = np.load(io.BytesIO(features.content))
        with torch.inference_mode():
            logits, embeddings = network(Part.from_arrays(arrays, kernel, standardization))
        result = serving.post("segment", part, model=name, embeddings="true")
        result = result.raise_for_status().json()
        assert result["classes"] == ["slot", "Fräsung", "1e3"]
        assert_close(result["logits"], logits, "logits")
        assert_close(result["embeddings"], embeddings, "embeddings")


def test_only_faces_with_30_coedges_escape_the_clamp_at_zero(serving, parts):
    negative = []
    for part in parts:
        result = serving.post("segment", part, model="plain", embeddings="true").json()
        negative.append(sum(min(embedding) < 0 for embedding in result["embeddings"]))
    assert negative == [0, 2]


def test_the_thread_count_changes_no_byte(serving, models, parts):
    with Service("--model-dir", models[0], env={"RAYON_NUM_THREADS": "1"}) as single:
        one, three = (
            service.post("segment", parts[0], model="everything").raise_for_status().content
            for service in (single, serving)
        )
    assert one == three


def test_overflow_is_an_error_and_not_nan(imported, tmp_path, parts):
    _, checkpoint = make_network()
    for name, tensor in checkpoint["state_dict"].items():
        if "linear" in name:
            tensor.mul_(1e20)
    imported(checkpoint)
    with Service("--model-dir", tmp_path) as service:
        response = service.post("segment", parts[1], model="model")
    shapes.assert_problem(response, 422, "bad_model", "overflow")


@pytest.mark.parametrize("name", ["default", "features"])
def test_reference_checkpoints_give_the_stored_logits(imported, reference, tmp_path, name):
    folder = reference / "checkpoints"
    files = {"kernel": "winged_edge_plus.json", "standardization": "dataset.json"}
    files = {flag: (folder / file).read_bytes() for flag, file in files.items()}
    imported((folder / f"{name}.ckpt").read_bytes(), **(files if name == "features" else {}))
    with Service("--model-dir", tmp_path) as service:
        for part, logits in np.load(folder / f"{name}.logits.npz").items():
            response = service.post("segment", reference / f"features/{part}.step", model="model")
            assert_close(response.raise_for_status().json()["logits"], logits, part)


def rezipped(checkpoint, change=lambda name, data: data):
    """The archive, deflated, with `change` applied to each member; `None` drops it."""
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(checkpoint)) as old,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            if (data := change(name, old.read(name))) is not None:
                new.writestr(name, data)
    return file.getvalue()


class ModelCheckpoint:
    """Older Lightning keys each callback's state by its class, which is named but not called."""


def test_the_way_a_checkpoint_was_saved_changes_no_byte(imported):
    _, checkpoint = make_network()
    expected = imported(checkpoint)
    for protocol in (2, 4, 5):
        assert imported(saved(checkpoint, pickle_protocol=protocol)) == expected
    assert imported(rezipped(saved(checkpoint))) == expected

    tensors, options = checkpoint["state_dict"], checkpoint["hyper_parameters"]["opts"]
    for name, tensor in tensors.items():
        if tensor.ndim == 2:
            padded = torch.cat([torch.ones(2, len(tensor)), tensor.T.double()])
            tensors[name] = torch.nn.Parameter(padded[2:].T)
    options.kernel = pathlib.PureWindowsPath(r"C:\BRepNet\kernels\winged_edge.json")
    options.num_filters, options.use_face_grids = np.int64(options.num_filters), True
    checkpoint["callbacks"] = {ModelCheckpoint: {"best": torch.tensor(0.5), "seen": {1, 2}}}
    checkpoint["lr_schedulers"] = [{"milestones": collections.Counter([3]), "seed": 2**80}]
    checkpoint["loops"] = collections.defaultdict(dict, device=torch.device("cuda:0"))
    assert imported(checkpoint) == expected
    checkpoint["hyper_parameters"] = vars(options)
    assert imported(checkpoint) == expected


@pytest.mark.parametrize("dtype", [torch.float16, torch.bfloat16])
def test_half_precision_widens_exactly(imported, dtype):
    _, checkpoint = make_network()
    narrow = {name: tensor.to(dtype) for name, tensor in checkpoint["state_dict"].items()}
    wide = {name: tensor.float() for name, tensor in narrow.items()}
    narrow, wide = ({**checkpoint, "state_dict": tensors} for tensors in (narrow, wide))
    assert imported(narrow) == imported(wide)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_side_files_are_read_as_people_save_them(imported, encoding):
    _, checkpoint = make_network(ALL_FEATURES)
    files = {
        "kernel": WINGED_EDGE,
        "standardization": {"feature_standardization": make_standardization()},
        "classes": ["slot", "Fräsung", "007"],
    }
    texts = {flag: json.dumps(content, indent="\t") for flag, content in files.items()}
    texts["classes"] = "index;name\n0;slot\n1;Fräsung\n;\n2;007\n"
    resaved = {flag: text.replace("\n", "\r\n").encode(encoding) for flag, text in texts.items()}
    assert imported(checkpoint, **resaved) == imported(checkpoint, **files)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"num_layers": 4}, "`num_layers` is 4"),
        ({"num_mlp_layers": 1}, "`num_mlp_layers` is 1"),
        ({"num_filters": 84}, "`num_filters` is 84"),
        ({"num_classes": 8}, "`num_classes` is 8"),
        ({"surf_embedding_size": 64}, "`surf_embedding_size` is 64"),
        ({"curve_embedding_size": 64}, "`curve_embedding_size` is 64"),
        ({"use_face_grids": 0}, "`surface_encoder.conv1.0.weight`"),
        ({"use_edge_grids": 1}, "takes 59 inputs, but the kernel joins 84"),
        ({"use_edge_grids": None}, "no number `use_edge_grids`"),
        ({"use_edge_features": 1}, "--standardization"),
        ({"kernel": "kernels/simple_edge.json"}, '"simple_edge.json". Pass it as --kernel'),
        ({**ALL_FEATURES, "input_features": "lists/mine.json"}, "--feature-list"),
    ],
)
def test_options_that_do_not_fit_are_refused(refused, changes, words):
    _, checkpoint = make_network()
    vars(checkpoint["hyper_parameters"]["opts"]).update(changes)
    assert words in refused(checkpoint)


@pytest.mark.parametrize(
    ("name", "tensor", "words"),
    [
        ("layers.1.mlp.mlp.linear_0.bias", None, "is missing"),
        ("curve_encoder.conv2.1.running_mean", None, "is missing"),
        ("output_layer.mlp.mlp.linear_1.bias", torch.zeros(10), "has no"),
        ("attention.weight", torch.zeros(2, 2), "has no"),
        ("classification_layer.bias", torch.zeros(4), "shape [4]"),
        ("classification_layer.bias", torch.tensor([0, math.nan, 0]), "NaN"),
        ("classification_layer.bias", "text", "not a plain tensor"),
        ("surface_encoder.conv1.0.weight", torch.zeros(5, 7, 5, 5), "not [5, 7, 3, 3]"),
        ("surface_encoder.fc.1.running_var", -torch.ones(9), "negative"),
    ],
)
def test_a_bad_tensor_is_named(refused, name, tensor, words):
    _, checkpoint = make_network()
    checkpoint["state_dict"][name] = tensor
    if tensor is None:
        del checkpoint["state_dict"][name]
    message = refused(checkpoint)
    assert f"`{name}`" in message
    assert words in message


def constant_column():
    standardization = make_standardization()
    standardization["face_features"][4]["standard_deviation"] = 0
    return standardization


@pytest.mark.parametrize(
    ("flag", "content", "words"),
    [
        ("kernel", LOPSIDED, "the kernel joins"),
        ("kernel", {**WINGED_EDGE, "faces": ["f", "fm"]}, 'the walk "fm"'),
        ("kernel", {**WINGED_EDGE, "coedges": ["e"]}, 'the walk "e"'),
        ("kernel", {"faces": [], "edges": [], "coedges": []}, "0 walks"),
        ("kernel", {"faces": ["f"], "edges": ["e"]}, "missing field `coedges`"),
        ("kernel", b'{"faces":\n["f",', "line 2"),
        ("classes", ["slot", "hole"], "has 3 classes, but --classes names 2"),
        ("classes", b"", "names 0"),
        ("standardization", {"training_set": []}, "`feature_standardization`"),
        ("standardization", {"feature_standardization": constant_column()}, "TorusFaceFeature"),
        ("feature_list", FEATURE_LIST, "has 7 `face_features`, but the feature list has 2"),
        ("feature_list", {"coedge_features": ["Backwards"]}, '"Backwards"'),
    ],
)
def test_a_bad_side_file_is_refused(refused, flag, content, words):
    files = {"standardization": {"feature_standardization": make_standardization()}}
    assert words in refused(make_network(ALL_FEATURES)[1], **{**files, flag: content})


def test_damaged_and_foreign_files_are_refused(refused):
    network, checkpoint = make_network()
    whole = saved(checkpoint)
    at = whole.index(network.classification_layer.bias.detach().numpy().tobytes())

    def first_tensor(replace):
        return rezipped(whole, lambda name, data: replace if name.endswith("data/0") else data)

    for content, words in [
        (b"", "Not a PyTorch checkpoint"),
        (b"ISO-10303-21;", "Not a PyTorch checkpoint"),
        (whole[: len(whole) // 2], "cut off"),
        (whole[:at] + bytes(4) + whole[at + 4 :], "checksum"),
        (first_tensor(None), "data/0"),
        (first_tensor(bytes(8)), "outside its storage"),
        (rezipped(whole, lambda name, data: None if "pkl" in name else data), "no data.pkl"),
        (saved(checkpoint, _use_new_zipfile_serialization=False), "before 1.6"),
        (saved(network.state_dict()), "no `hyper_parameters`"),
        (saved({"hyper_parameters": OPTIONS}), "no `state_dict`"),
        (saved({**checkpoint, "state_dict": {"w": torch.ones(1).expand(2**40)}}), "over 1024 MiB"),
    ]:
        assert words in refused(content)


@pytest.mark.parametrize("save", [saved, pickle.dumps])
def test_a_pickle_that_asks_to_run_code_is_refused(refused, tmp_path, save):
    marker = tmp_path / "ran"

    class MakesAFolder:
        def __reduce__(self):
            return os.mkdir, (str(marker),)

    message = refused(save({"callbacks": MakesAFolder(), **make_network()[1]}))
    assert "[unsafe_pickle]" in message
    assert "posix.mkdir" in message
    assert not marker.exists()


def test_the_output_must_be_a_name_that_is_served(cli, tmp_path):
    path = tmp_path / "model.ckpt"
    path.write_bytes(checkpoint := saved(make_network()[1]))
    result = cli("model", "import", path, "-o", path)
    assert result.returncode == 2
    assert b"NAME.safetensors" in result.stderr
    assert path.read_bytes() == checkpoint

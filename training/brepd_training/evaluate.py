"""Scores a model through the service, on a folder of NAME.step and NAME.seg files."""

import argparse
import json
import sys
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .labels import DataError, labelled_parts, read_instances, read_labels
from .moving import randomly_moved
from .service import Service

CONFIDENCE_BINS = 10


@dataclass
class Tally:
    """Faces and features, pooled over parts."""

    truth: list[int] = field(default_factory=list)
    labels: list[int] = field(default_factory=list)
    confidence: list[float] = field(default_factory=list)
    true_features: int = 0
    found_features: int = 0
    matched_features: int = 0

    def add(self, part: Path, result: dict[str, Any]) -> None:
        classes, faces = result["classes"], len(result["labels"])
        truth = read_labels(part, faces, classes)
        self.truth += truth.tolist()
        self.labels += result["labels"]
        self.confidence += result["confidence"]
        if (instances := read_instances(part, faces)) is None:
            return
        groups = (np.flatnonzero(instances == number) for number in set(instances) - {-1})
        wanted = {(classes[truth[group[0]]], tuple(group.tolist())) for group in groups}
        found = {(feature["class"], tuple(feature["faces"])) for feature in result["features"]}
        self.true_features += len(wanted)
        self.found_features += len(found)
        self.matched_features += len(wanted & found)

    def scores(self) -> dict[str, float]:
        truth, labels = np.array(self.truth), np.array(self.labels)
        scores = {
            "face_accuracy": np.mean(truth == labels),
            "mean_iou": np.mean([_iou(truth == kind, labels == kind) for kind in set(self.truth)]),
            "calibration_error": _calibration_error(np.array(self.confidence), truth == labels),
        }
        if self.true_features:
            features = self.true_features + self.found_features
            scores["instance_f1"] = np.float64(2 * self.matched_features / features)
        return {name: round(float(score), 4) for name, score in scores.items()}


def _iou(wanted: NDArray[np.bool_], found: NDArray[np.bool_]) -> float:
    return float(np.sum(wanted & found) / np.sum(wanted | found))


def _calibration_error(confidence: NDArray[np.float64], is_right: NDArray[np.bool_]) -> np.float64:
    """The mean gap between confidence and accuracy, over bins of confidence."""
    bins = np.minimum(confidence * CONFIDENCE_BINS, CONFIDENCE_BINS - 1).astype(np.int64)
    return np.float64(np.abs(np.bincount(bins, confidence - is_right)).sum() / len(bins))


def evaluate(
    service: Service, model: str, parts: Sequence[Path], *, moved: bool = False
) -> dict[str, float]:
    """`moved` puts each part under a seeded random rotation, shift and scale first."""
    tally, random = Tally(), np.random.default_rng(1)
    for part in parts:
        upload = randomly_moved(part, random) if moved else part
        response = service.post("segment", upload, model=model)
        if response.is_error:
            raise DataError(f"{part}: {response.json()['detail']}")
        tally.add(part, response.json())
    return tally.scores()


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m brepd_training.evaluate", description=__doc__)
    parser.add_argument("parts", type=Path)
    parser.add_argument("--model", default="machining")
    parser.add_argument("--model-dir", type=Path)
    parser.add_argument("--moved", action="store_true", help="rotate, shift and scale each part")
    options = parser.parse_args()
    try:
        parts = labelled_parts(options.parts)
        with Service(*(["--model-dir", options.model_dir] if options.model_dir else [])) as service:
            print(json.dumps(evaluate(service, options.model, parts, moved=options.moved)))
    except (DataError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()

"""python -m brepd_training.complexnet FOLDER... --out MODEL.safetensors --steps N"""

import argparse
import hashlib
import os
import sys
from pathlib import Path

import torch

from ..labels import DataError
from ..model_file import Card
from . import curriculum, model_file
from .fit import Run, Schedule, fit
from .parts import cached, step_files
from .shape import SHAPES

VALIDATION_PARTS = 40


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number of 1 or more")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m brepd_training.complexnet",
        description="Trains ComplexNet on STEP files, which need no labels. A rerun resumes.",
    )
    add = parser.add_argument
    add("folders", nargs="+", type=Path, metavar="FOLDER", help="STEP files, at any depth")
    add("--out", type=Path, required=True, help="the model file, for `brepd serve --model-dir`")
    add("--steps", type=_positive, required=True, help="may be changed when a run resumes")
    add("--size", choices=SHAPES, default="small")
    add("--work", type=Path, help="for targets, the checkpoint and the log [default: runs/NAME]")
    add("--validation", type=Path, metavar="FOLDER", help="unseen parts, for the learning curve")
    add("--processes", type=_positive, help="[default: one for each GPU, or else for each core]")
    add("--batch", type=_positive, default=Schedule.batch, help="clouds a step in each process")
    add("--rate", type=float, default=Schedule.rate)
    add("--no-augmentation", action="store_true", help="clean, unturned clouds, to overfit on")
    return parser


def _parts(folder: Path, work: Path, most: int | None = None) -> list[Path]:
    name = hashlib.sha256(bytes(folder.resolve())).hexdigest()[:12]
    return list(cached(step_files(folder)[:most], folder, work / "complexes" / name))


def _train(options: argparse.Namespace) -> None:
    shape, work = SHAPES[options.size], options.work or Path("runs") / options.out.stem
    gpus = torch.cuda.device_count()
    processes = options.processes or gpus or len(os.sched_getaffinity(0))
    if 0 < gpus < processes:
        raise DataError(f"There are {gpus} GPUs. Use at most that many `--processes`.")
    parts = [part for folder in options.folders for part in _parts(folder, work)]
    lessons = curriculum.lessons(parts, shape)
    unseen = _parts(options.validation, work, VALIDATION_PARTS) if options.validation else []
    schedule = Schedule(
        options.steps, processes, options.batch, options.rate, augment=not options.no_augmentation
    )
    network = fit(Run(shape, lessons, schedule, work, unseen))
    data = f"{len(set(lessons[-1].parts))} parts, for {options.steps} steps."
    model_file.save(network, Card("Proposes corners, curves and patches.", data), options.out)


def main() -> None:
    try:
        _train(_parser().parse_args())
    except (DataError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()

"""Shows what limits `machining`: short runs of equal length, on more and more parts, and with the
plain three stages in place of the residual ones. It prints a Markdown table."""

import argparse
from pathlib import Path

from .classes import MACHINING
from .data import Example
from .fit import Schedule, Source, predict
from .network import DirectNetwork, Shape
from .service import ROOT
from .train import new_model, train
from .workspace import Workspace

PLAIN = Shape(stages=3, residual=False)
RUNS = ((Shape(), 250), (Shape(), 1000), (Shape(), 4000), (Shape(), 15_000), (PLAIN, 15_000))
SEEN_PARTS = 250


def accuracy(network: DirectNetwork, examples: list[Example]) -> str:
    logits, labels = predict(network, examples)
    return f"{(logits.argmax(dim=1) == labels).double().mean():.1%}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m brepd_training.study", description=__doc__)
    parser.add_argument("--work", type=Path, default=ROOT / "runs")
    parser.add_argument("--steps", type=int, default=400)
    options = parser.parse_args()
    workspace = Workspace(options.work)
    generated = workspace.examples("generated-machining", MACHINING)
    unseen = [
        workspace.examples(name, MACHINING) for name in ("generated-machining-val", "curved-val")
    ]
    print("| Stages | Parts | Training parts | Unseen generated parts | curved-val |")
    print("| --- | --- | --- | --- | --- |")
    for number, (shape, count) in enumerate(RUNS):
        model = new_model(MACHINING, shape, generated[0])
        sources = [Source(generated[:count], 1)]
        train(model, sources, Schedule(options.steps), workspace.root / f"study-{number}.pt")
        scores = [accuracy(model.network, parts) for parts in (generated[:SEEN_PARTS], *unseen)]
        stages = f"{shape.stages} {'residual' if shape.residual else 'plain'}"
        print(f"| {stages} | {count:,} | {' | '.join(scores)} |", flush=True)


if __name__ == "__main__":
    main()

"""python -m brepd_training.generate machining|patterned|simple|modeling --out DIR --count N"""

import argparse
import sys
from pathlib import Path

from .machining.part import machined_part, patterned_part, simple_part
from .modeling.part import modelled_part
from .runner import GenerationError, Run

GENERATORS = {
    "machining": machined_part,
    "patterned": patterned_part,
    "simple": simple_part,
    "modeling": modelled_part,
}


def _natural(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number of 0 or more")
    return int(text)


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m brepd_training.generate",
        description="Writes labelled STEP parts. Parts already in the folder are kept.",
    )
    parser.add_argument("generator", choices=GENERATORS)
    parser.add_argument("--out", type=Path, required=True, help="the folder to fill")
    parser.add_argument("--count", type=_natural, required=True, help="how many parts")
    parser.add_argument("--start", type=_natural, default=0, help="the first part's index")
    parser.add_argument("--seed", type=_natural, default=1)
    options = parser.parse_args()
    name = options.generator
    run = Run(name, GENERATORS[name], name != "modeling", options.out, options.seed)
    try:
        run.generate(range(options.start, options.start + options.count))
    except (GenerationError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()

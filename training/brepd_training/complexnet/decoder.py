"""One layer of the decoder, for all three paths."""

from collections.abc import Sequence

import torch
from torch import Tensor, nn
from torch.nn.functional import relu

from .attention import Attention, Keys, Places, Source, attend
from .shape import PATHS, Shape


class FeedForward(nn.Module):
    def __init__(self, width: int, hidden: int, outputs: int) -> None:
        super().__init__()
        self.norm = nn.LayerNorm(width)
        self.hidden = nn.Linear(width, hidden)
        self.output = nn.Linear(hidden, outputs)

    def forward(self, states: Tensor) -> Tensor:
        outputs: Tensor = self.output(relu(self.hidden(self.norm(states))))
        return outputs


class Path(nn.Module):
    def __init__(self, shape: Shape) -> None:
        super().__init__()
        sizes = shape.width, shape.heads, shape.head_width
        self.within, self.across, self.voxels = (Attention(*sizes) for _ in range(3))
        self.within_source, self.across_source = Source(*sizes), Source(*sizes)
        self.feed = FeedForward(shape.width, shape.hidden, shape.width)


class Layer(nn.Module):
    def __init__(self, shape: Shape) -> None:
        super().__init__()
        self.paths = nn.ModuleDict({name: Path(shape) for name in PATHS})
        self.voxel_source = Source(shape.width, shape.heads, shape.head_width)

    def forward(
        self,
        states: list[Tensor],
        places: Sequence[Places],
        memory: tuple[Tensor, Tensor],
        counts: list[int],
    ) -> list[Tensor]:
        """`memory` holds the voxels' states and moments, and `counts` how many each cloud has."""
        paths = [path for path in self.paths.values() if isinstance(path, Path)]
        states, normed, sources = list(states), [], []
        for at, (path, place) in enumerate(zip(paths, places, strict=True)):
            own = path.within.norm(states[at])
            source: Keys = path.within_source(own, place.moments)
            answers = attend(path.within.question(own, place)[0], source.keys, source.values)
            states[at] = states[at] + path.within.absorb(answers, place)
            normed.append(path.across.norm(states[at]))
            sources.append(path.across_source(normed[at], place.moments))

        questions = []
        for at, (path, place) in enumerate(zip(paths, places, strict=True)):
            others = sources[:at] + sources[at + 1 :]
            answers = attend(
                path.across.question(normed[at], place)[0],
                torch.cat([other.keys for other in others], 1),
                torch.cat([other.values for other in others], 1),
            )
            states[at] = states[at] + path.across.absorb(answers, place)
            questions.append(path.voxels.question(path.voxels.norm(states[at]), place)[0])

        # Clouds differ so much in size that one call for each beats padding.
        source = self.voxel_source(*memory)
        keys, values = source.keys[None].split(counts, 1), source.values[None].split(counts, 1)
        by_cloud = torch.split(torch.cat(questions, 1), 1)
        answers = torch.cat(list(map(attend, by_cloud, keys, values)))
        for at, answer in enumerate(torch.split(answers, [state.shape[1] for state in states], 1)):
            states[at] = states[at] + paths[at].voxels.absorb(answer, places[at])
            states[at] = states[at] + paths[at].feed(states[at])
        return states

"""What the optimisers are compared on."""

from dataclasses import dataclass
from pathlib import Path

from steertune_cli import CHECKOUT, Json

BARN = CHECKOUT.parent / "shared" / "data" / "barn"
ON_BARN = {"scenarios": {"train": f"{BARN}/train/*.json", "test": f"{BARN}/test/*.json"}}
CROSSING = str(Path(__file__).resolve().with_name("crossing.yaml"))
# The test plays the same scenario on other seeds.
ON_CROSSING = {"scenarios": {"train": CROSSING, "test": CROSSING}, "seeds": 60}


@dataclass(frozen=True)
class Task:
    name: str
    job: Json
    episodes: int
    # The numbers of scenarios a trial from which the search for each peer's best begins.
    sizes: tuple[int, ...]


TASKS = [
    Task("barn-running-sum", {**ON_BARN, "combiners": ["running-sum"]}, 6_000, (5, 10, 25, 60)),
    Task("barn-context", {**ON_BARN, "combiners": ["context"]}, 6_000, (5, 10, 25, 60)),
    Task("barn-context-long", {**ON_BARN, "combiners": ["context"]}, 30_000, (25, 60, 150)),
    Task("crowd", {**ON_CROSSING, "combiners": ["blend"]}, 1_800, (3, 8, 20)),
    Task("barn-all", ON_BARN, 12_000, (10, 20, 50)),
]

"""Compares steertune's search with random search and with Optuna's TPE and CMA-ES, at equal episodes.

Each result is appended to a file as it comes, and a second call goes on from there. Remove the file after a change to
the simulator or the search. The tables are Markdown.
"""

import argparse
import json
import statistics
import sys
from collections.abc import Iterator
from contextlib import closing
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Optional

import peers
from steertune_cli import CHECKOUT, Evaluation, Json, Tuning
from tasks import TASKS, Task

SEEDS = range(1, 11)
PILOT_SEEDS = range(1, 3)
US = "steertune"
# TPE's time grows with the square of its trials, so it gets more only if its best size is the smallest tried.
MOST_TPE_TRIALS = 600
SIZE_STEP = 2.5


@dataclass(frozen=True)
class Attempt:
    task: str
    optimiser: str
    episodes: int
    trials: int
    seed: int


@dataclass(frozen=True)
class Result:
    train: float
    test: float
    success: float


class Bench:
    """Gives one task's results from the file, or else by making them."""

    def __init__(self, task: Task, file: Path) -> None:
        self.task = task
        self._file = file
        self._evaluation = Evaluation(task.job)
        self.training_trials = self._evaluation.training_trials
        self._tuning: Optional[Tuning] = None
        lines = file.read_text(encoding="utf-8").splitlines() if file.exists() else []
        self._results = {Attempt(**attempt): Result(**result) for attempt, result in map(json.loads, lines)}

    def results(self, optimiser: str, episodes: int, trials: int, seeds: range) -> list[Result]:
        attempts = [Attempt(self.task.name, optimiser, episodes, trials, seed) for seed in seeds]
        missing = [attempt for attempt in attempts if attempt not in self._results]
        for attempt, parameters in zip(missing, self._optimise(missing)):
            train, test = self._evaluation.ask([{"parameters": parameters, "set": name} for name in ("train", "test")])
            self._record(attempt, Result(train["score"], test["score"], test["metrics"]["success"]))
        return [self._results[attempt] for attempt in attempts]

    def close(self) -> None:
        self._evaluation.close()
        if self._tuning:
            self._tuning.close()

    def _optimise(self, attempts: list[Attempt]) -> Iterator[Json]:
        """The parameter file of each of one optimiser's attempts."""
        if attempts[0].optimiser == US:
            self._tuning = self._tuning or Tuning()
            for each in attempts:
                yield self._tuning.tune(self.task.job, each.episodes, each.seed)
        else:
            studies = [peers.Study(a.optimiser, self._evaluation, a.episodes, a.trials, a.seed) for a in attempts]
            yield from peers.finish(studies, self._evaluation)

    def _record(self, attempt: Attempt, result: Result) -> None:
        self._results[attempt] = result
        print(attempt, result, file=sys.stderr)
        self._file.parent.mkdir(parents=True, exist_ok=True)
        with self._file.open("a", encoding="utf-8") as out:
            print(json.dumps([asdict(attempt), asdict(result)]), file=out)


def best_size(bench: Bench, peer: str) -> int:
    """By the score on all the training scenarios, which the peer is not charged for. While the best size is the
    smallest or the largest tried, the next one beyond it is tried too."""
    task = bench.task

    def pilot(size: int) -> float:
        return sum(result.train for result in bench.results(peer, task.episodes, size, PILOT_SEEDS))

    sizes = {size for size in task.sizes if peer != "tpe" or task.episodes / size <= MOST_TPE_TRIALS}
    while True:
        best = max(sorted(sizes), key=pilot)
        if best == min(sizes) and best > 1:
            sizes.add(round(best / SIZE_STEP))
        elif best == max(sizes) and best < bench.training_trials:
            sizes.add(min(bench.training_trials, round(best * SIZE_STEP)))
        else:
            return best


def compare(bench: Bench, optimisers: list[str]) -> None:
    task = bench.task
    print("| Optimiser | Episodes | Scenarios a trial | Median test score | Worst | Best | Median success |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for optimiser in optimisers:
        trials = 0 if optimiser == US else best_size(bench, optimiser)
        for episodes in (task.episodes, task.episodes // 3) if optimiser == US else (task.episodes,):
            results = bench.results(optimiser, episodes, trials, SEEDS)
            scores = [result.test for result in results]
            success = statistics.median(result.success for result in results)
            print(
                f"| {optimiser} | {episodes:,} | {trials or 'raced'} | {statistics.median(scores):.4f} "
                f"| {min(scores):.3f} | {max(scores):.3f} | {success:.1%} |"
            )


def main() -> None:
    everyone = [US, *peers.PEERS]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--results", type=Path, default=CHECKOUT / "optimizer" / "target" / "comparison.jsonl")
    parser.add_argument("--task", action="append", choices=[task.name for task in TASKS], help="default: all")
    parser.add_argument("--optimiser", action="append", choices=everyone, help="default: all")
    arguments = parser.parse_args()

    for task in TASKS:
        if not arguments.task or task.name in arguments.task:
            print(f"\n{task.name}\n")
            with closing(Bench(task, arguments.results)) as bench:
                compare(bench, arguments.optimiser or everyone)


if __name__ == "__main__":
    main()

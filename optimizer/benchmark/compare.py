"""Compares steertune's search with random search and with Optuna's TPE and CMA-ES, at equal episodes.

Each result is appended to a file as it comes, and a second call goes on from there. Remove the file after a change to
the simulator or the search. The tables are Markdown.
"""

import argparse
import json
import statistics
import sys
from contextlib import closing
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Optional

import peers
from steertune_cli import CHECKOUT, Evaluation, Tuning
from tasks import TASKS, Task

SEEDS = range(1, 11)
PILOT_SEEDS = range(101, 104)
US = "steertune"


@dataclass(frozen=True)
class Attempt:
    task: str
    optimiser: str
    episodes: int
    trials: int
    seed: int


@dataclass(frozen=True)
class Result:
    score: float
    success: float


class Bench:
    """Gives one task's results from the file, or else by making them."""

    def __init__(self, task: Task, file: Path) -> None:
        self.task = task
        self._file = file
        self._evaluation = Evaluation(task.job)
        self._tuning: Optional[Tuning] = None
        lines = file.read_text(encoding="utf-8").splitlines() if file.exists() else []
        self._results = {Attempt(**attempt): Result(**result) for attempt, result in map(json.loads, lines)}

    def results(self, optimiser: str, episodes: int, trials: int, seeds: range) -> list[Result]:
        return [self._result(Attempt(self.task.name, optimiser, episodes, trials, seed)) for seed in seeds]

    def close(self) -> None:
        self._evaluation.close()
        if self._tuning:
            self._tuning.close()

    def _result(self, attempt: Attempt) -> Result:
        if attempt not in self._results:
            self._results[attempt] = result = self._make(attempt)
            print(attempt, result, file=sys.stderr)
            self._file.parent.mkdir(parents=True, exist_ok=True)
            with self._file.open("a", encoding="utf-8") as out:
                print(json.dumps([asdict(attempt), asdict(result)]), file=out)
        return self._results[attempt]

    def _make(self, attempt: Attempt) -> Result:
        if attempt.optimiser == US:
            self._tuning = self._tuning or Tuning()
            parameters = self._tuning.tune(self.task.job, attempt.episodes, attempt.seed)
        else:
            parameters = peers.optimise(
                attempt.optimiser, self._evaluation, attempt.episodes, attempt.trials, attempt.seed
            )
        # A pilot chooses something, so it goes by all the training scenarios and never sees the test.
        scenarios = "train" if attempt.seed in PILOT_SEEDS else "test"
        answer = self._evaluation.ask({"parameters": parameters, "set": scenarios})
        return Result(answer["score"], answer["metrics"]["success"])


def pilot(bench: Bench, optimisers: list[str]) -> None:
    task = bench.task
    print("| Optimiser | " + " | ".join(f"{size} a trial" for size in task.sizes) + " |")
    print("|---|" + "--:|" * len(task.sizes))
    for peer in (each for each in optimisers if each != US):
        samples = (bench.results(peer, task.episodes, size, PILOT_SEEDS) for size in task.sizes)
        means = (statistics.mean(result.score for result in sample) for sample in samples)
        print(f"| {peer} | " + " | ".join(f"{mean:.4f}" for mean in means) + " |")


def compare(bench: Bench, optimisers: list[str]) -> None:
    task = bench.task
    print("| Optimiser | Episodes | Scenarios a trial | Median test score | Worst | Best | Median success |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for optimiser in optimisers:
        trials = 0 if optimiser == US else task.trials[optimiser]
        for episodes in (task.episodes, task.episodes // 3) if optimiser == US else (task.episodes,):
            results = bench.results(optimiser, episodes, trials, SEEDS)
            scores = [result.score for result in results]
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
    parser.add_argument("--pilot", action="store_true", help="try the peers at each number of scenarios a trial")
    arguments = parser.parse_args()

    for task in TASKS:
        if not arguments.task or task.name in arguments.task:
            print(f"\n{task.name}\n")
            with closing(Bench(task, arguments.results)) as bench:
                (pilot if arguments.pilot else compare)(bench, arguments.optimiser or everyone)


if __name__ == "__main__":
    main()

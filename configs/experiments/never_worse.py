#!/usr/bin/env python3
"""Checks over many seeds that tuning leaves no agent worse than it started, and that it clears BARN.

Prints a row for each job, and exits 1 if any misses its target. Finished runs in the folder are reused.
"""

import argparse
import json
import math
import statistics
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

ROOT = Path(__file__).resolve().parents[2]
LARGEST_LOSS = 0.01
CALM_JITTER = 1.0
SLOWEST = 1.1
BARN_SUCCESS = 0.98
BARN_SECONDS = 5.2


@dataclass(frozen=True)
class Result:
    """The start's and the winner's means on the test, or on the final selection if the job has no test."""

    start: dict[str, float]
    winner: dict[str, float]
    kept_start: bool

    def faults(self) -> list[str]:
        start, winner = self.start, self.winner
        loses = winner["success"] < start["success"] - LARGEST_LOSS - 1e-9
        jitters = winner["jitter"] > max(CALM_JITTER, start["jitter"])
        has_excuse = winner["success"] > start["success"] or (
            winner["pickups"] > start["pickups"] and winner["score"] > start["score"]
        )
        slower = winner.get("time", 0) > SLOWEST * start.get("time", math.inf) and not has_excuse
        return [name for name, holds in [("success", loses), ("jitter", jitters), ("time", slower)] if holds]


def steertune(*arguments: object) -> None:
    done = subprocess.run([ROOT / "steertune", *map(str, arguments)], capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(done.stderr)


def means(solution: dict[str, Any]) -> dict[str, float]:
    figures = solution.get("test") or solution.get("validation") or solution["train"]
    return {name: estimate["mean"] for name, estimate in figures["metrics"].items()}


def tune(job: Path, out: Path, seed: int, episodes: Optional[int]) -> Result:
    if not (out / "run.json").exists():
        budget = ["--episodes", episodes] if episodes else []
        steertune("tune", job, "--out", out, "--seed", seed, "--store", "none", *budget)
    elif not (out / "summary.json").exists():
        steertune("resume", out, "--store", "none")
    summary = json.loads((out / "summary.json").read_text(encoding="utf-8"))
    return Result(means(summary["start"]), means(summary["front"][0]), summary["selection"]["keptStart"])


def prepare(name: str, folder: Path, barn: Path) -> Path:
    """The job's file, which is first written unless it is in configs/jobs."""
    shipped = ROOT / "configs" / "jobs" / f"{name}.yaml"
    job = folder / name / "job.yaml"
    if shipped.exists():
        return shipped
    if job.exists():
        return job
    if name == "init":
        steertune("init", job.parent)
    elif name == "tutorial":
        body = "--radius 10 --max-speed 120 --max-acceleration 480 --time-step 0.02 --y-down".split()
        steertune("import", ROOT / "configs" / "levels" / "dungeon.tmx", "--routes", 200, *body, "--out", job.parent)
    else:
        job.parent.mkdir(parents=True, exist_ok=True)
        scenarios = {part: [str(barn.resolve() / part / "*.json")] for part in ("train", "test")}
        job.write_text(json.dumps({"scenarios": scenarios, "budget": {"episodes": 60000}}), encoding="utf-8")
    return job


def row(name: str, results: list[Result]) -> tuple[str, bool]:
    """A table row of medians, and whether the job met its targets."""

    def change(metric: str) -> str:
        before = statistics.median(result.start.get(metric, math.inf) for result in results)
        after = statistics.median(result.winner.get(metric, math.inf) for result in results)
        return f"{before:.3g} to {after:.3g}"

    faults = [f"{fault} (seed {seed})" for seed, result in enumerate(results, 1) for fault in result.faults()]
    worst = min(result.winner["success"] for result in results)
    if name == "barn" and worst < BARN_SUCCESS:
        faults.append(f"worst success under {BARN_SUCCESS}")
    if name == "barn" and statistics.median(result.winner.get("time", math.inf) for result in results) > BARN_SECONDS:
        faults.append(f"median time over {BARN_SECONDS} s")
    kept = sum(result.kept_start for result in results)
    cells = [name, change("success"), f"{worst:.3g}", change("jitter"), change("time"), str(kept), ", ".join(faults)]
    return "| " + " | ".join(cells) + " |", not faults


def main() -> int:
    known = ["init", "tutorial", *sorted(job.stem for job in (ROOT / "configs" / "jobs").glob("*.yaml")), "barn"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--job", action="append", choices=known, help="may be repeated; all by default")
    parser.add_argument("--seeds", type=int, default=10, choices=range(1, 1001), metavar="N")
    parser.add_argument("--episodes", type=int, help="in place of each job's budget")
    parser.add_argument("--barn", type=Path, default=ROOT.parent / "shared" / "data" / "barn", help="has train, test")
    parser.add_argument("--out", type=Path, default=Path("runs/never-worse"))
    options = parser.parse_args()
    names = options.job or known
    if "barn" in names and not (options.barn / "train").is_dir():
        parser.error(f"{options.barn} has no folder train; give --barn, or name the other jobs with --job")

    print("| Job | Median success | Worst success | Jitter | Time (s) | Kept the start | Misses |")
    print("|---|---|---|---|---|---|---|")
    all_met = True
    for name in names:
        job = prepare(name, options.out, options.barn)
        runs = options.out / name / f"episodes-{options.episodes or 'as-in-job'}"
        results = [tune(job, runs / str(seed), seed, options.episodes) for seed in range(1, options.seeds + 1)]
        text, met = row(name, results)
        print(text, flush=True)
        all_met &= met
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())

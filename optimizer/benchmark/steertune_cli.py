"""Runs steertune for the benchmark."""

import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any, Union

Json = dict[str, Any]

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parents[1]
LAUNCHER = CHECKOUT / "steertune"
JAR = CHECKOUT / "app" / "target" / "steertune.jar"


class Conversation:
    """A process that answers a line with a line."""

    def __init__(self, *command: Union[str, Path]) -> None:
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def say(self, line: str) -> None:
        print(line, file=self._process.stdin, flush=True)

    def hear(self) -> str:
        assert self._process.stdout
        line: str = self._process.stdout.readline()
        if not line:
            raise RuntimeError(f"{self._process.args!r} has ended")
        return line.rstrip("\n")

    def close(self) -> None:
        self._process.communicate()


class Evaluation(Conversation):
    """A running `steertune evaluate`."""

    def __init__(self, job: Json) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            super().__init__(LAUNCHER, "evaluate", write_job(job, scratch), "--threads", "1")
            greeting = json.loads(self.hear())
        self.spaces: dict[str, list[Json]] = {space["combiner"]: space["dimensions"] for space in greeting["spaces"]}
        self.training_trials: int = greeting["trials"]["train"]

    def ask(self, requests: list[Json]) -> list[Json]:
        """A few at a time, as their answers must fit the pipe until they are read."""
        self.say("\n".join(json.dumps(request) for request in requests))
        answers: list[Json] = [json.loads(self.hear()) for _ in requests]
        for answer in answers:
            if "error" in answer:
                raise RuntimeError(answer["error"])
        return answers


class Tuning(Conversation):
    """steertune's own search. The launcher must have built the jar."""

    def __init__(self) -> None:
        super().__init__("java", "--add-modules", "jdk.incubator.vector", "-cp", JAR, HERE / "TuneEach.java")

    def tune(self, job: Json, episodes: int, seed: int) -> Json:
        """Returns the parameter file. The search is not even shown the test scenarios."""
        blind = {**job, "scenarios": {"train": job["scenarios"]["train"]}}
        with tempfile.TemporaryDirectory() as scratch:
            self.say(str(write_job({**blind, "seed": seed, "budget": {"episodes": episodes}}, scratch)))
            parameters: Json = json.loads(Path(self.hear()).read_text(encoding="utf-8"))
            return parameters


def write_job(job: Json, folder: str) -> Path:
    file = Path(folder, "job.json")
    file.write_text(json.dumps(job), encoding="utf-8")
    return file

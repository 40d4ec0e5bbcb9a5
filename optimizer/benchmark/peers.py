"""General optimisers, set up as a careful user would set them up around `steertune evaluate`."""

import math
import random
import warnings
from collections.abc import Callable, Generator
from typing import Union

import optuna
import scipy.special
from optuna.samplers._tpe import _truncnorm

from steertune_cli import Evaluation, Json

Value = Union[float, str]
Spaces = dict[str, list[Json]]
# An optimiser yields a combiner with its values, and is sent their score.
Peer = Generator[tuple[str, dict[str, Value]], float, None]

optuna.logging.set_verbosity(optuna.logging.ERROR)
warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)

# Optuna 3.1 has these functions in plain Python, where TPE spends most of its time. SciPy's are the same, compiled.
_truncnorm._ndtr = scipy.special.ndtr
_truncnorm._log_ndtr = scipy.special.log_ndtr
_truncnorm._ndtri_exp = scipy.special.ndtri_exp


class Study:
    """One peer's run, on its own sample of the training trials. Every peer first tries each combiner's start."""

    def __init__(self, peer: str, evaluation: Evaluation, episodes: int, trials: int, seed: int) -> None:
        self._peer = PEERS[peer](evaluation.spaces, seed)
        self._candidate = next(self._peer)
        self._left = episodes
        self._sample = {"trials": trials, "from": random.Random(seed).randrange(evaluation.training_trials)}
        self.best: Json = {"score": -math.inf}

    def can_go_on(self) -> bool:
        return self._left >= self._sample["trials"]

    def request(self) -> Json:
        combiner, values = self._candidate
        return {"combiner": combiner, "values": values, **self._sample}

    def tell(self, answer: Json) -> None:
        self._left -= answer["episodes"]
        if answer["score"] > self.best["score"]:
            self.best = answer
        self._candidate = self._peer.send(answer["score"])


def finish(studies: list[Study], evaluation: Evaluation) -> list[Json]:
    """Returns the parameter file of each study's best trial. They go in step, which saves round trips."""
    while going := [study for study in studies if study.can_go_on()]:
        for study, answer in zip(going, evaluation.ask([study.request() for study in going])):
            study.tell(answer)
    return [study.best["parameters"] for study in studies]


def random_search(spaces: Spaces, seed: int) -> Peer:
    generator = random.Random(seed)
    for combiner in spaces:
        yield combiner, {}
    while True:
        combiner = generator.choice(list(spaces))
        yield combiner, {each["name"]: from_unit(each, generator.random()) for each in spaces[combiner]}


def tpe(spaces: Spaces, seed: int) -> Peer:
    """Multivariate TPE, which is told the scales and asked only for the parameters that have an effect."""
    sampler = optuna.samplers.TPESampler(seed=seed, multivariate=True, group=True)
    study = optuna.create_study(direction="maximize", sampler=sampler)
    for name, dimensions in spaces.items():
        study.enqueue_trial({"combiner": name, **{f"{name}/{each['name']}": each["start"] for each in dimensions}})
    while True:
        trial = study.ask()
        combiner = str(trial.suggest_categorical("combiner", list(spaces)))
        values: dict[str, Value] = {}
        for each in sorted(spaces[combiner], key=lambda dimension: len(dimension["when"])):
            if all(values.get(condition["name"]) in condition["in"] for condition in each["when"]):
                values[each["name"]] = suggest(trial, f"{combiner}/{each['name']}", each)
        study.tell(trial, (yield combiner, values))


def cma_es(spaces: Spaces, seed: int) -> Peer:
    """CMA-ES on the unit cube, choices included. Optuna would otherwise draw choices and conditional parameters at
    random, and take one step size for ranges of all widths."""
    combiners = {"scale": "choice", "choices": list(spaces)}
    start = {f"{name}/{each['name']}": to_unit(each, each["start"]) for name in spaces for each in spaces[name]}
    starts = [{**start, "combiner": to_unit(combiners, name)} for name in spaces] if len(spaces) > 1 else [start]
    sampler = optuna.samplers.CmaEsSampler(x0=starts[0], sigma0=0.25, seed=seed)
    study = optuna.create_study(direction="maximize", sampler=sampler)
    for each in starts:
        study.enqueue_trial(each)
    while True:
        trial = study.ask()
        point = {name: trial.suggest_float(name, 0, 1) for name in starts[0]}
        combiner = str(from_unit(combiners, point.get("combiner", 0)))
        values = {each["name"]: from_unit(each, point[f"{combiner}/{each['name']}"]) for each in spaces[combiner]}
        study.tell(trial, (yield combiner, values))


PEERS: dict[str, Callable[[Spaces, int], Peer]] = {"random": random_search, "tpe": tpe, "cma-es": cma_es}


def suggest(trial: optuna.Trial, name: str, dimension: Json) -> Value:
    if dimension["scale"] == "choice":
        return str(trial.suggest_categorical(name, dimension["choices"]))
    low, high = dimension["min"], dimension["max"]
    if dimension["scale"] == "integer":
        return int(trial.suggest_int(name, low, high))
    return float(min(high, max(low, trial.suggest_float(name, low, high, log=dimension["scale"] == "log"))))


def from_unit(dimension: Json, unit: float) -> Value:
    if dimension["scale"] == "choice":
        choices: list[str] = dimension["choices"]
        return choices[min(len(choices) - 1, int(unit * len(choices)))]
    low: float = dimension["min"]
    high: float = dimension["max"]
    if dimension["scale"] == "integer":
        return min(high, low + int(unit * (high - low + 1)))
    value = low * math.pow(high / low, unit) if dimension["scale"] == "log" else low + unit * (high - low)
    return min(high, max(low, value))


def to_unit(dimension: Json, value: Value) -> float:
    if dimension["scale"] == "choice":
        choices: list[Value] = dimension["choices"]
        return (choices.index(value) + 0.5) / len(choices)
    low: float = dimension["min"]
    high: float = dimension["max"]
    if dimension["scale"] == "integer":
        return (float(value) - low + 0.5) / (high - low + 1)
    if dimension["scale"] == "log":
        return math.log(float(value) / low) / math.log(high / low)
    return (float(value) - low) / (high - low)

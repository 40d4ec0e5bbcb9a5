"""General optimisers, set up as a careful user would set them up around `steertune evaluate`."""

import math
import random
import warnings
from collections.abc import Callable
from typing import Union

import optuna

from steertune_cli import Evaluation, Json

Value = Union[float, str]
Spaces = dict[str, list[Json]]
Score = Callable[[str, dict[str, Value]], float]

optuna.logging.set_verbosity(optuna.logging.ERROR)
warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)


class Spent(Exception):
    """The budget has no room for another trial."""


class Budgeted:
    """Scores candidates on one sample of the training trials, and keeps the best."""

    def __init__(self, evaluation: Evaluation, episodes: int, trials: int, seed: int) -> None:
        self._evaluation = evaluation
        self._left = episodes
        self._sample = {"trials": trials, "from": random.Random(seed).randrange(evaluation.training_trials)}
        self.best: Json = {"score": -math.inf}

    def score(self, combiner: str, values: dict[str, Value]) -> float:
        if self._left < self._sample["trials"]:
            raise Spent
        answer = self._evaluation.ask({"combiner": combiner, "values": values, **self._sample})
        self._left -= answer["episodes"]
        if answer["score"] > self.best["score"]:
            self.best = answer
        return float(answer["score"])


def optimise(peer: str, evaluation: Evaluation, episodes: int, trials: int, seed: int) -> Json:
    """Returns the parameter file of the peer's best trial. Every peer first tries each combiner's start."""
    budgeted = Budgeted(evaluation, episodes, trials, seed)
    try:
        PEERS[peer](evaluation.spaces, budgeted.score, seed)
    except Spent:
        pass
    parameters: Json = budgeted.best["parameters"]
    return parameters


def random_search(spaces: Spaces, score: Score, seed: int) -> None:
    generator = random.Random(seed)
    for combiner in spaces:
        score(combiner, {})
    while True:
        combiner = generator.choice(list(spaces))
        score(combiner, {each["name"]: from_unit(each, generator.random()) for each in spaces[combiner]})


def tpe(spaces: Spaces, score: Score, seed: int) -> None:
    """Multivariate TPE, which is told the scales and asked only for the parameters that have an effect."""

    def objective(trial: optuna.Trial) -> float:
        combiner = str(trial.suggest_categorical("combiner", list(spaces)))
        values: dict[str, Value] = {}
        for each in sorted(spaces[combiner], key=lambda dimension: len(dimension["when"])):
            if all(values.get(condition["name"]) in condition["in"] for condition in each["when"]):
                values[each["name"]] = suggest(trial, f"{combiner}/{each['name']}", each)
        return score(combiner, values)

    sampler = optuna.samplers.TPESampler(seed=seed, multivariate=True, group=True)
    study = optuna.create_study(direction="maximize", sampler=sampler)
    for name, dimensions in spaces.items():
        study.enqueue_trial({"combiner": name, **{f"{name}/{each['name']}": each["start"] for each in dimensions}})
    study.optimize(objective)


def cma_es(spaces: Spaces, score: Score, seed: int) -> None:
    """CMA-ES on the unit cube, choices included. Optuna would otherwise draw choices and conditional parameters at
    random, and take one step size for ranges of all widths."""
    combiners = {"scale": "choice", "choices": list(spaces)}
    start = {f"{name}/{each['name']}": to_unit(each, each["start"]) for name in spaces for each in spaces[name]}

    def objective(trial: optuna.Trial) -> float:
        point = {name: trial.suggest_float(name, 0, 1) for name in first}
        combiner = str(from_unit(combiners, point.get("combiner", 0)))
        genes = {each["name"]: from_unit(each, point[f"{combiner}/{each['name']}"]) for each in spaces[combiner]}
        return score(combiner, genes)

    starts = [{**start, "combiner": to_unit(combiners, name)} for name in spaces] if len(spaces) > 1 else [start]
    first = starts[0]
    sampler = optuna.samplers.CmaEsSampler(x0=first, sigma0=0.25, seed=seed)
    study = optuna.create_study(direction="maximize", sampler=sampler)
    for each in starts:
        study.enqueue_trial(each)
    study.optimize(objective)


PEERS: dict[str, Callable[[Spaces, Score, int], None]] = {"random": random_search, "tpe": tpe, "cma-es": cma_es}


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

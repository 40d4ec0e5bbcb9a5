# shellcheck shell=bash
# Lints and type-checks the benchmark against Optuna, and the experiments. Debian's packages belong to Debian's Python.
need mypy flake8
(
  cd optimizer/benchmark || exit
  /usr/bin/python3 -m flake8 . ../../configs/experiments
  /usr/bin/python3 -m mypy . ../../configs/experiments
)

# shellcheck shell=bash
# Lints and type-checks the benchmark against Optuna. Debian's packages belong to Debian's Python.
need mypy flake8
(
  cd optimizer/benchmark || exit
  /usr/bin/python3 -m flake8
  /usr/bin/python3 -m mypy .
)

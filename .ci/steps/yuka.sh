# shellcheck shell=bash
# Installs Yuka for the external engine's example and its test, and checks the example's types and style.
command -v npm >/dev/null || need nodejs npm
(cd examples/yuka && npm ci --no-audit --no-fund --silent && npm run --silent check)

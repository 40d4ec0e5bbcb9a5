# shellcheck shell=bash
# Installs DetourCrowd for its example and benchmarks, checks their types and style, and tests how they count contacts.
command -v npm >/dev/null || need nodejs npm
(cd examples/detour && npm ci --no-audit --no-fund --silent && npm run --silent check && npm test --silent)

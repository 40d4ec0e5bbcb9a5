# shellcheck shell=bash
# Installs Chromium for the tests of the report and the dashboard, and checks their modules' types and style.
need chromium
command -v npm >/dev/null || need nodejs npm
(cd .ci/web && npm ci --no-audit --no-fund --silent && npm run --silent check)

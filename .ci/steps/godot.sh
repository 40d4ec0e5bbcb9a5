# shellcheck shell=bash
# Installs Godot 4's web export template and the browser that runs it, and type-checks the runner. The step "ports"
# lints it.
need chromium
step ports
(cd sim/ports/godot-runner && npm ci --no-audit --no-fund --silent)
.ci/web/node_modules/.bin/tsc --project sim/ports/godot-runner

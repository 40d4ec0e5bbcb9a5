# shellcheck shell=bash
# Installs Mono and Node for the tests of the exports, and checks the ports with the web modules' tools.
need mono-mcs
command -v npm >/dev/null || need nodejs npm
mkdir -p sim/ports/target
(cd sim/ports/src/csharp && mcs -warn:4 -warnaserror -langversion:7 -t:library -out:../../target/ports.dll @sources.txt)
(cd .ci/web && npm ci --no-audit --no-fund --silent)
.ci/web/node_modules/.bin/tsc --project sim/ports
.ci/web/node_modules/.bin/eslint --config .ci/web/eslint.config.js sim/ports
.ci/web/node_modules/.bin/prettier --print-width 120 --log-level warn --check 'sim/ports/**/*.{mjs,mts}'

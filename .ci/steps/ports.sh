# shellcheck shell=bash
# Installs Mono and Node for the tests of the exports, and checks the hand-written JavaScript with the web modules'
# tools. The tests compile the C#, with warnings as errors.
need mono-mcs
command -v npm >/dev/null || need nodejs npm
(cd .ci/web && npm ci --no-audit --no-fund --silent)
support=sim/codegen/src/main/resources/dev/steertune/codegen/internal/support.mjs
.ci/web/node_modules/.bin/tsc --allowJs --checkJs --strict --noEmit --target es2022 --module nodenext "$support" \
  sim/ports/src/js/steertune.d.mts
.ci/web/node_modules/.bin/eslint --config .ci/web/eslint.config.js sim/ports
# What the support file declares is used by the translated code that follows it.
.ci/web/node_modules/.bin/eslint --config .ci/web/eslint.config.js --rule 'no-unused-vars: off' "$support"
.ci/web/node_modules/.bin/prettier --print-width 120 --log-level warn --check 'sim/ports/**/*.{mjs,mts}' "$support"

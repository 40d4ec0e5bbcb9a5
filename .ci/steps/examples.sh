# shellcheck shell=bash
# Installs Box2D and Phaser for the example games, and checks their style. Their types need an export; see 'games'.
step web
for game in box2d phaser; do (cd "examples/$game" && npm ci --no-audit --no-fund --silent); done
.ci/web/node_modules/.bin/eslint --config .ci/web/eslint.config.js examples/{box2d,phaser}/*.mjs
.ci/web/node_modules/.bin/prettier --print-width 120 --log-level warn --check examples/{box2d,phaser}/*.mjs examples/phaser/*.html

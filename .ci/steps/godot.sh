# shellcheck shell=bash
# Installs Godot 4's web export template and the browser that runs it, and type-checks the runner. The step "ports"
# lints it. Checks the style of the hand-written GDScript.
need chromium
step ports
(cd sim/ports/godot-runner && npm ci --no-audit --no-fund --silent)
.ci/web/node_modules/.bin/tsc --project sim/ports/godot-runner

# The release template prints no warnings, so this checks that GDScript is typed, indented with tabs and not too wide.
git ls-files -z '*.gd' | xargs -0 awk '
  function fault(text) { print FILENAME ":" FNR ": " text; failed = 1 }
  /^\t* / { fault("indent with tabs") }
  /^\t*(static )?func .*\):/ { fault("give the function a result type") }
  /^[^#]*(var [a-z_0-9]+( = |$)|func [a-z_0-9]*\((.*, )?[a-z_0-9]+[,)])/ { fault("give the variable a type") }
  { gsub(/\t/, "    "); if (length > 120) fault("break the line at 120 columns") }
  END { exit failed }'

# shellcheck shell=bash
# Every test, the formatter check, the Java linters and the check of the public API. No test may be skipped.
for setup in .ci/steps/*.sh; do step "$(basename "$setup" .sh)"; done

rm -rf ./*/target/surefire-reports sim/*/target/surefire-reports
mvn -B -ntp verify -Pchecks

reports=(./*/target/surefire-reports/TEST-*.xml sim/*/target/surefire-reports/TEST-*.xml)
((${#reports[@]})) || fail "no test ran"
if grep -E '^ *<skipped' "${reports[@]}"; then
  fail "the tests above were skipped; have a file in .ci/steps install what they need"
fi

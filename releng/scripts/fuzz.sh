# Runs Jazzer on the parsers, one at a time, from the samples of the unit tests. Sourced by ./build.

jazzer_version=0.30.0

# fuzz [PARSER...]: a parser is a folder of samples. FUZZ_SECONDS is the time for each.
fuzz() {
  local samples=$root/tests/unit/src/test/resources/samples work=$state/fuzz classes artifact parser status=0
  [ $# -gt 0 ] || set -- $(ls "$samples")
  package releng/cli,tests/unit
  mkdir -p "$work"
  for artifact in jazzer jazzer-api; do
    (cd "$work" && MAVEN_BASEDIR=$work "$mvn" -B -q dependency:copy -DoutputDirectory=lib \
      "-Dartifact=com.code-intelligence:$artifact:$jazzer_version")
  done
  # Changing bytes at random seldom spells these.
  printf '"%s"\n' 1e308 -1e308 1e-320 1e99 1e-99 1e30 2000000000 NaN >"$work/extremes.dict"
  classes="$work/lib/*:$root/releng/cli/target/batten-cli/batten/bundles/*:$root/tests/unit/target/test-classes"
  for parser; do
    [ -d "$samples/$parser" ] || fail "There is no parser '$parser'. The parsers are:" $(ls "$samples")
    mkdir -p "$work/$parser"
    echo "Fuzzing $parser..." >&2
    (cd "$work" && "$java" -Xmx512m -XX:+UseSerialGC -cp "$classes" com.code_intelligence.jazzer.Jazzer \
      --target_class=org.batten.formats.FuzzTarget "--target_args=$parser" --keep_going=20 \
      '--instrumentation_includes=org.batten.formats.**:org.batten.model.**' "-artifact_prefix=$parser-" \
      -dict=extremes.dict -timeout=25 -max_len=8192 \
      "-max_total_time=${FUZZ_SECONDS:-300}" "$parser" "$samples/$parser") >"$work/$parser.log" 2>&1 || status=1
    if grep -A3 -E '^== Java Exception|ERROR: libFuzzer' "$work/$parser.log"; then
      echo "The inputs that failed are $work/$parser-*" >&2
      status=1
    fi
    grep '^Done' "$work/$parser.log" || true
  done
  return $status
}

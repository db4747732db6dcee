# Builds the benchmarks and runs them. Sourced by ./build.

# The files of W10 come from the peers' driver, so that every reader gets the same bytes.
write_benchmark_files() {
  local python extension
  python=${PYTHON:-$(command -pv python3)} && "$python" -c 'import scipy' 2>/dev/null ||
    fail "W10 needs SciPy to write its files. On Debian: apt-get install python3-scipy"
  mkdir -p "$1"
  for extension in step iges dxf; do
    [ -s "$1/splines.$extension" ] && continue
    "$python" -B "$root/tests/benchmarks/peers/scipy_bench.py" --write "$1/draft.$extension"
    mv "$1/draft.$extension" "$1/splines.$extension"
  done
}

# The editor is measured in a real workbench, by classes that the workbench tests' own run passes over.
run_editor_benchmark() {
  local log=$state/build.log
  echo "Measuring the editor. That takes a few minutes." >&2
  with_display "$mvn" -B clean verify -pl tests/org.batten.ui.tests -am '-Dtest=*Benchmark' -Dworkbench.heap=2g \
    >"$log" 2>&1 ||
    fail "The benchmark failed. Its log is $log"
  grep $'^editor\t' "$log"
}

run_benchmarks() {
  if [ "$*" = editor ]; then
    run_editor_benchmark
    return
  fi
  local files=$state/benchmark-files target=$root/tests/benchmarks/target
  if [ $# = 0 ] || [[ " $*" = *" W10"* ]]; then
    write_benchmark_files "$files"
  fi
  if [ "${1:-}" = scaling ]; then
    # The command line builds itself if it must, and takes the lock to do so.
    unlock_build
    "$root/batten" --version >/dev/null
    lock_build
  fi
  MAVEN_ARGS="${MAVEN_ARGS:-} -Pbenchmarks" package tests/benchmarks
  local heap=512m
  case ${1:-} in cutting | scaling) heap=1g ;; esac
  "$java" -Xms$heap -Xmx$heap -XX:+UseSerialGC "-Dfiles=$files" "-Dbatten=$root/batten" \
    -cp "$target/classes:$target/dependency/*" org.batten.benchmarks.Main "$@"
}

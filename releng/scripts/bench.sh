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

run_benchmarks() {
  local files=$state/benchmark-files target=$root/tests/benchmarks/target
  if [ $# = 0 ] || [[ " $*" = *" W10"* ]]; then
    write_benchmark_files "$files"
  fi
  MAVEN_ARGS="${MAVEN_ARGS:-} -Pbenchmarks" package tests/benchmarks
  "$java" -Xms512m -Xmx512m -XX:+UseSerialGC "-Dfiles=$files" -cp "$target/classes:$target/dependency/*" \
    org.batten.benchmarks.Main "$@"
}

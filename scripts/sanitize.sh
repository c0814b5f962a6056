#!/usr/bin/env bash
# Builds the addon through cmake-js under the sanitizers and drives it, then fuzzes the edge-list scanner.
# Needs Linux, GCC, CMake, Clang with its run-time libraries, and a built dist/.
set -euo pipefail
cd "$(dirname "$0")/.."

drive() { # sanitizers, their library, the workload
  local out="build-$2"
  CXX=g++ npx cmake-js compile --log-level error --out "$out" --parallel "$(nproc)" "--CDBLOCKFIT_SANITIZE=$1" >/dev/null
  # Node itself is not instrumented, so the run-time library must be loaded before it.
  LD_PRELOAD="$(g++ -print-file-name="lib$2.so") $(g++ -print-file-name=libstdc++.so)" \
    BLOCKFIT_BINARY="$PWD/$out/Release/blockfit.node" BLOCKFIT_THREADS=3 \
    setarch -R node test/native/exercise.mjs "$3"
}

fuzz() {
  mkdir -p build-fuzz/corpus
  clang++ -std=c++20 -O0 -g1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -Inative -o build-fuzz/scan \
    test/native/fuzz_scan.cpp native/scan/{scan,scan_names,scan_numbers,scan_record,scan_time,scan_time_column}.cpp native/graph/{build,graph}.cpp \
    native/core/{context,error,memory,spare_pages,thread_pool}.cpp
  setarch -R build-fuzz/scan -max_total_time=10 -timeout=10 -max_len=256 -verbosity=0 -print_funcs=0 \
    -print_final_stats=1 -artifact_prefix=build-fuzz/ build-fuzz/corpus
}

# Side by side, as each workload keeps only one core busy.
ASAN_OPTIONS=detect_leaks=0 drive address,undefined asan shapes &
addresses=$!
trap wait EXIT
TSAN_OPTIONS="halt_on_error=1 ignore_noninstrumented_modules=1 suppressions=$PWD/test/native/races.supp" \
  drive thread tsan threads
fuzz
wait "$addresses"

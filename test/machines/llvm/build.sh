#!/bin/sh
# Rebuilds this folder's fixtures with clang 14. Each line of native.txt is A, B and the results.
set -e
cd "$(dirname "$0")"
FLAGS="-S -emit-llvm -fno-ident -fno-vectorize -fno-slp-vectorize -fno-unroll-loops"
clang $FLAGS -O0 -fno-discard-value-names tour.c -o tour-O0.ll
clang $FLAGS -O2 -mllvm -opaque-pointers tour.c -o tour-O2.ll
NATIVE=$(mktemp)
clang -x c -o "$NATIVE" - <<'END'
#include <stdio.h>
#include <stdlib.h>
#include "tour.c"
int main(int count, char **args) {
  u64 out[15] = {0};
  tour(out, atol(args[1]), atol(args[2]));
  printf("%s %s i64:", args[1], args[2]);
  for (int i = 0; i < 15; i++) printf(i < 14 ? "%lu," : "%lu\n", out[i]);
}
END
for pair in "-7046029254386353131 1234567891011" "1000003 -77"; do "$NATIVE" $pair; done >native.txt
rm "$NATIVE"

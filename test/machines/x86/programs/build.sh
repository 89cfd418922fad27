#!/bin/sh
# Builds the fixtures, and records what each prints and returns when it runs natively.
cd "$(dirname "$0")" || exit 1
for name in copy-gcc-O2 crc32-clang-O2 popcount-gcc-O2 sort-clang-O0 wordcount-gcc-O0 \
  wordcount-gcc-O2 mixed-gcc-O2 mixed-clang-O0 fib-gcc-O2; do
  build=${name#*-}
  "${build%-*}" "-${build#*-}" -static -nostdlib -ffreestanding -fno-stack-protector \
    -mgeneral-regs-only -fno-asynchronous-unwind-tables -Wl,-z,noseparate-code,--build-id=none \
    "${name%%-*}.c" -o "$name.elf" || exit 1
  "./$name.elf" <sys.h >"$name.out" 2>/dev/null
  echo "status $?" >>"$name.out"
done

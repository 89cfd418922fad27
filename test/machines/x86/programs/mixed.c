/* What the other programs lack: jump tables, calls through pointers, 16-bit and 128-bit
 * arithmetic, signed division, bit scans, block moves, PUSHF, and a status other than 0. */
#include "sys.h"

struct block {
  u64 words[40];
};

ROUTINE i64 apply(int operation, i64 a, i64 b) {
  switch (operation) {
  case 0: return a / (b | 1);
  case 1: return (i16)a % (i8)(b | 1);
  case 2: return (i64)((unsigned __int128)a * (u64)b >> 61);
  case 3: return __builtin_ctzl(a | 1l << 40) + __builtin_clz((u32)b | 1);
  case 4: return (i64)__builtin_bswap64(a) >> (b & 63);
  case 5: return (u16)((u16)a << 3 | (u16)a >> 13);
  case 6: return (i64)(((__int128)a * b + a) >> 64);
  default: return a < b ? a : b;
  }
}

static i64 (*volatile indirect)(int, i64, i64) = apply;

ROUTINE void move_block(struct block *to, const struct block *from) {
  u64 count = sizeof *to / 8;
  __asm__ volatile("rep movsq" : "+D"(to), "+S"(from), "+c"(count) : : "memory");
}

ROUTINE u64 flags_of_comparison(u64 a, u64 b) {
  __asm__("cmp %1, %0; lea -128(%%rsp), %%rsp; pushf; pop %0; lea 128(%%rsp), %%rsp"
          : "+r"(a)
          : "r"(b)
          : "cc");
  return a;
}

int run(void) {
  static struct block first, second;
  u64 x = 1;
  for (int i = 0; i < 40; i++) {
    u64 y = x * 0x9e3779b97f4a7c15ul + 11;
    first.words[i] = indirect(i % 8, x, (i64)y >> i) ^ flags_of_comparison(x, y);
    x = y;
  }
  move_block(&second, &first);
  for (int i = 0; i < 40; i++) put_hex(second.words[i], 16, i % 4 == 3 ? '\n' : ' ');
  sys_call(1, 2, "done\n", 5);
  return sys_call(1, 99, "", 1) == -9 ? 300 : 1;
}

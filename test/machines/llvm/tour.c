/* A tour of the integer subset. `tour` writes one result for each feature into `out`.
 * build.sh makes the .ll files, and native.txt from a native run. */
typedef unsigned long u64;
typedef unsigned u32;
typedef unsigned char u8;
#define APART __attribute__((noinline))

struct pair { long first; int second; };
struct big { char tag; short items[5]; long total; };
struct node { int value; struct node *next; };

static struct node last = {7, 0};
struct node first = {-5, &last};
short squares[2][3] = {{0, 1, 4}, {9, -16, 25}};
short *middle = &squares[1][1];
int Calls, CALLS = 3, calls = 40;

APART u64 divide(long a, long b) {
  b |= 2;
  return a / b + a % (b + 4 | 2) + (u64)a / (u64)b * 3 + (u32)a % (u32)b + (short)a / (signed char)b;
}
APART u64 shift(long a, long b) {
  return ((u64)a << (b & 63)) ^ ((u64)a >> (b & 31)) ^ (a >> (b & 15)) ^ ((int)a >> 3);
}
APART u64 compare(long a, long b) {
  return (a < b) + 2 * ((u64)a < (u64)b) + 4 * ((int)a >= (int)b) + 8 * ((u8)a > (u8)b) +
         16 * (a != b) + 32 * ((short)a <= -2) + (a > b ? 64 : 128);
}
APART u64 bits(u64 a, u64 b) {
  return __builtin_popcountl(a) + 100 * __builtin_clzl(a | 1) + 10000 * __builtin_ctz(b | 256) +
         __builtin_bswap32(a) + __builtin_rotateleft64(a, b) + __builtin_rotateright16(b, a) +
         __builtin_bitreverse8(a) + __builtin_labs((int)a);
}
APART u64 overflow(long a, long b) {
  long s; u64 u; int d;
  u64 flags = __builtin_mul_overflow(a, b, &s) + 2 * __builtin_add_overflow((u64)a, (u64)b, &u) +
              4 * __builtin_sub_overflow((int)a, (int)b, &d);
  return flags + 8 * (s ^ u ^ d) + ((u32)a > (u32)b ? (u32)a - (u32)b : 0);
}
APART u64 wide(u64 a, u64 b) { return (unsigned __int128)a * b >> 64; }
APART u64 swap(u64 a, u64 b, u32 n) {
  while (n--) { u64 t = a; a = b; b = t; }
  return a - 2 * b;
}
APART u64 choose(u64 a, u64 b) {
  switch ((int)(a % 7) - 2) {
    case -2: return b + 1;
    case 0: b *= 3; /* falls through */
    case 1: return b ^ a;
    case 4: return wide(a, b);
    default: return 9;
  }
}
APART const char *name(u32 a) {
  switch (a % 5) { case 0: return "zero"; case 1: return "o\"n;e"; case 2: return "\\two"; case 3: return "three"; }
  return "[four";
}
APART u64 hash(const char *text) { u64 h = 5381; while (*text) h = h * 33 + *text++; return h; }
APART u64 fib(u32 n) { Calls++; return n < 2 ? n : fib(n - 1) + fib(n - 2); }
APART int odd(u32 n);
APART int even(u32 n) { return n ? odd(n - 1) : 1; }
APART int odd(u32 n) { return n ? even(n - 1) : 0; }
APART struct pair split(long a) { return (struct pair){a >> 8, (signed char)a}; }
APART long spoil(struct big copy) { copy.items[2] = 1; return copy.items[2] + copy.items[4] + copy.total + copy.tag; }
APART void sort(int *items, int count) {
  for (int i = 1; i < count; i++)
    for (int j = i; j > 0 && items[j - 1] > items[j]; j--) {
      int t = items[j]; items[j] = items[j - 1]; items[j - 1] = t;
    }
}
APART u64 sorted(u64 a, int count) {
  int items[count];
  for (int i = 0; i < count; i++) items[i] = a = a * 6364136223846793005 + 1;
  sort(items, count);
  __builtin_memmove(items + 1, items, 8);
  return items[0] + 3L * items[2] + 5L * items[count - 1];
}
u64 (*operations[])(u64, u64) = {wide, choose, bits};

void tour(u64 *out, long a, long b) {
  struct big big = {0};
  big.items[4] = a; big.total = b & 0xffff; big.tag = -3;
  struct pair pair = split(a);
  *out++ = divide(a, b);
  *out++ = shift(a, b);
  *out++ = compare(a, b);
  *out++ = bits(a, b);
  *out++ = overflow(a, b);
  *out++ = wide(a, b);
  *out++ = swap(a, b, a & 7);
  for (int i = 0; i < 7; i++) *out = *out * 3 + choose((u64)a + i, b);
  out++;
  for (int i = 0; i < 5; i++) *out = *out * 3 + hash(name((u32)a + i));
  out++;
  *out = fib(6 + (a & 1));
  *out++ += 100 * Calls + CALLS * calls + even(b & 15);
  *out++ = pair.first + pair.second;
  *out = spoil(big);
  *out++ += big.items[2];
  *out++ = sorted(a, 4 + (b & 3));
  *out++ = operations[(u64)a % 3](a, b);
  *out++ = first.value + first.next->value + *middle + squares[a & 1][(u64)b % 3];
}

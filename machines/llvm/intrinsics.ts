// The functions named @llvm.* that clang makes of integer code.

import type { Code } from "./code.js";
import { type Operand, signed } from "./values.js";

/** A value, or else the next state. */
export type Effect = { readonly value: Code } | { readonly state: Code };

interface Intrinsic {
  readonly arity: number;
  /** `flagAt` is the position, in bits, of the second field of a result that has one. */
  effect(args: Code[], width: number, flagAt: () => number): Effect;
}

export const MEMORY: Code = ["ll-memory", "s"];
export const withMemory = (code: Code[]): Code => ["ll-set-memory", [...code, MEMORY], "s"];

/** These say something to the optimiser or the debugger, and do nothing. */
export const isRemark = (name: string): boolean =>
  /^@llvm\.(lifetime|dbg|assume|donothing|prefetch|experimental\.noalias)(\.|$)/.test(name);

const INTRINSICS = new Map<string, Intrinsic>();

function add(names: string, arity: number, effect: (name: string) => Intrinsic["effect"]): void {
  for (const name of names.split(" ")) INTRINSICS.set(name, { arity, effect: effect(name) });
}

const inBook =
  (name: string): Intrinsic["effect"] =>
  (args, width) => ({ value: [`ll-${name}`, `${width}`, ...args] });

add("abs ctpop ctlz cttz bswap bitreverse", 1, inBook);
add("umin umax smin smax", 2, inBook);
add("fshl fshr", 3, inBook);
add("expect", 1, () => (args) => ({ value: args[0] }));
add("memcpy memmove", 3, () => (args) => ({ state: withMemory(["ll-memmove", ...args]) }));
add("memset", 3, () => (args) => ({ state: withMemory(["ll-memset", ...args]) }));
add("stacksave", 0, () => () => ({ value: ["ll-top", "s"] }));
add("stackrestore", 1, () => (args) => ({ state: ["ll-set-top", args[0], "s"] }));
add("load.relative", 2, () => ([base, offset]) => {
  const entry = ["ll-load", "4", ["ll-add", "64", base, offset], MEMORY];
  return { value: ["ll-add", "64", base, signed(32, entry)] };
});

/** The unbounded result of `sadd`, `umul` and their kin, and the nearest one that fits. */
function exactly(name: string, args: Code[], width: number): [Code, Code] {
  const isSigned = name.startsWith("s");
  const operator = name.includes("add") ? "+" : name.includes("sub") ? "-" : "*";
  const exact = [operator, ...args.map((arg) => (isSigned ? signed(width, arg) : arg))];
  return [exact, [isSigned ? "ll-clamp-signed" : "ll-clamp-unsigned", `${width}`, exact]];
}

add("uadd.sat usub.sat sadd.sat ssub.sat", 2, (name) => (args, width) => ({
  value: ["ll-wrap", `${width}`, exactly(name, args, width)[1]],
}));

for (const name of ["uadd", "usub", "umul", "sadd", "ssub", "smul"]) {
  add(`${name}.with.overflow`, 2, () => (args, width, flagAt) => {
    const [exact, nearest] = exactly(name, args, width);
    const flag = ["ll-bit", ["not", ["equal", exact, nearest]]];
    return { value: ["ll-insert", `${flagAt()}`, "1", flag, ["ll-wrap", `${width}`, exact]] };
  });
}

/** Undefined if it is not one of ours. */
export function intrinsic(
  name: string,
  operands: readonly Operand[],
  flagAt: () => number,
): Effect | undefined {
  const found = INTRINSICS.get(name.slice("@llvm.".length).replace(/(\.[ip]\d\w*)+$/, ""));
  if (found === undefined || operands.length < found.arity) return undefined;
  const args = operands.slice(0, found.arity).map(({ code }) => code);
  return found.effect(args, operands[0]?.width ?? 0, flagAt);
}

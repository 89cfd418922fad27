// Built-in functions that compile to operators. Each is right for any arguments: the ranges only
// decide which tests it can leave out.

import { isInteger, less } from "../../kernel/numbers.js";
import { acl2 } from "../../kernel/packages.js";
import { equal, type Native } from "../../kernel/primitives.js";
import { Complex, Cons, NIL, Ratio, Sym, T, type Value } from "../../kernel/values.js";
import * as integers from "./integers.js";
import * as ranges from "./ranges.js";
import { between, INT32, INTEGERS, NATURALS, SAFE, UINT32, within } from "./ranges.js";
import type { Range } from "./ranges.js";
import { type Operand, test, type Unit } from "./unit.js";

/** The arguments are boxed. */
export type Operation = (unit: Unit, ...args: Operand[]) => Operand;

const isSafe = ({ range }: Operand): boolean => within(range, SAFE);
const ifixed = ({ range }: Operand): Range => range ?? INTEGERS;

/** Whether `===` tells if another value equals this one. */
export const isUnique = (value: Value): boolean =>
  !(value instanceof Cons || value instanceof Ratio || value instanceof Complex);

const areNumbers = (args: Operand[]): string[] =>
  args.filter((arg) => !isSafe(arg)).map(({ code }) => `typeof ${code} === "number"`);

/** `quick` if the arguments are JavaScript numbers that pass `tests`, and otherwise `general`. */
function either(
  unit: Unit,
  args: Operand[],
  general: unknown,
  quick: (...codes: string[]) => string,
  tests: (...codes: string[]) => string[] = () => [],
): string {
  const codesOf = (operands: Operand[]): string[] => operands.map(({ code }) => code);
  if (args.every(isSafe) && tests(...codesOf(args)).length === 0) {
    return `(${quick(...codesOf(args))})`;
  }
  if (args.some(({ constant = 0 }) => typeof constant !== "number"))
    return unit.call(general, args);
  const named = args.map((arg) => unit.named(arg));
  const conditions = [...areNumbers(named), ...tests(...codesOf(named))].join(" && ");
  return `(${conditions} ? ${quick(...codesOf(named))} : ${unit.call(general, named)})`;
}

/** Doubles add and multiply exactly whenever the result is safe. */
function exact(
  unit: Unit,
  args: Operand[],
  range: Range | undefined,
  general: unknown,
  quick: (...codes: string[]) => string,
): Operand {
  const fits = (...codes: string[]): string[] =>
    within(range, SAFE) ? [] : [`Math.abs(${quick(...codes)}) <= ${Number.MAX_SAFE_INTEGER}`];
  return { code: either(unit, args, general, quick, fits), range };
}

const add: Operation = (unit, a, b) => {
  if (b.constant === 0 && a.range) return a;
  const range = a.range && b.range && ranges.sum(a.range, b.range);
  return exact(unit, [a, b], range, integers.add, (x, y) => `${x} + ${y}`);
};

const multiply: Operation = (unit, a, b) => {
  const range = a.range && b.range && ranges.product(a.range, b.range);
  // Adding 0 turns -0 into 0.
  const zero = within(a.range, NATURALS) && within(b.range, NATURALS) ? "" : " + 0";
  const args = within(range, SAFE) ? [a, b] : [unit.named(a), unit.named(b)];
  const result = exact(unit, args, range, integers.multiply, (x, y) => `${x} * ${y}${zero}`);
  if (isSafe(result) || !args.every(isSafe)) return result;
  return { ...result, low: `Math.imul(${args[0].code}, ${args[1].code})` };
};

const negate: Operation = (unit, a) => ({
  code: either(unit, [a], integers.negate, (x) => `0 - ${x}`),
  range: a.range && ranges.negation(a.range),
});

const lessThan: Operation = (unit, a, b) => {
  if (a.range && b.range) {
    if (!ranges.intersection(a.range, ranges.below(b.range, 1n))) return unit.literal(NIL);
    if (!ranges.intersection(a.range, ranges.above(b.range, 0n))) return unit.literal(T);
  }
  // V8 is slow to compare a number with a bigint, and here the bigint's sign decides.
  const [limit, other] = typeof a.constant === "bigint" ? [a, b] : [b, a];
  if (typeof limit.constant === "bigint" && other.range) {
    const { code } = unit.named(other);
    const [x, y] = limit === a ? [a.code, code] : [code, b.code];
    return test(
      `typeof ${code} === "number" ? ${limit.constant > 0 === (limit === b)} : ${x} < ${y}`,
    );
  }
  const quick = (x: string, y: string): string => `${x} < ${y}`;
  return test(a.range && b.range ? quick(a.code, b.code) : either(unit, [a, b], less, quick));
};

const equals: Operation = (unit, a, b) => {
  if (a.range && b.range && !ranges.intersection(a.range, b.range)) return unit.literal(NIL);
  const isPlain = ({ range, constant }: Operand): boolean =>
    range !== undefined || (constant !== undefined && isUnique(constant));
  return test(isPlain(a) || isPlain(b) ? `${a.code} === ${b.code}` : unit.call(equal, [a, b]));
};

/** JavaScript's bitwise operators take the low 32 bits of any safe integer. */
function lowBits(unit: Unit, operand: Operand): string {
  if (operand.constant !== undefined) return `(${integers.low32(operand.constant)})`;
  return operand.low ?? either(unit, [operand], integers.low32, (x) => x);
}

function bitwise(operator: string, general: unknown, rangeOf: typeof ranges.bitwise): Operation {
  return (unit, a, b) => {
    const range = rangeOf(ifixed(a), ifixed(b));
    if (within(range, INT32) || within(range, UINT32)) {
      const code = `(${lowBits(unit, a)} ${operator} ${lowBits(unit, b)})`;
      return { code: within(range, INT32) ? code : `(${code} >>> 0)`, range };
    }
    const areSmall = (...codes: string[]): string[] =>
      codes.flatMap((x, index) =>
        within([a, b][index].range, INT32) ? [] : `(${x} | 0) === ${x}`,
      );
    return {
      code: either(unit, [a, b], general, (x, y) => `${x} ${operator} ${y}`, areSmall),
      range,
    };
  };
}

const isPowerOfTwo = (n: bigint): boolean => n > 0n && (n & (n - 1n)) === 0n;
const generalAnd = bitwise("&", integers.logand, ranges.conjunction);

const logand: Operation = (unit, a, b) => {
  const [mask, x] = a.constant === undefined ? [b, a] : [a, b];
  const ones = mask.constant !== undefined && isInteger(mask.constant) ? BigInt(mask.constant) : 0n;
  if (ones === 0n || !isPowerOfTwo(ones + 1n)) return generalAnd(unit, a, b);
  const range = ranges.conjunction(ifixed(mask), ifixed(x));
  if (x.range && x.range.low >= 0n && x.range.high <= ones && x.range.high < INTEGERS.high)
    return x;
  if (within(range, UINT32)) return generalAnd(unit, a, b);
  const value = unit.named(x);
  const bound = ones < SAFE.high ? [`${value.code} <= ${ones}`] : [];
  const fits = [...areNumbers([value]), `${value.code} >= 0`, ...bound].join(" && ");
  return {
    code: `(${fits} ? ${value.code} : ${unit.call(integers.logand, [value, mask])})`,
    range,
  };
};

const ash: Operation = (unit, a, count) => {
  const range = ranges.shifted(ifixed(a), ifixed(count));
  const bits = count.constant;
  if (typeof bits === "number" && a.range && bits >= 0 && bits <= 52) {
    return multiply(unit, a, unit.literal(Number(ranges.power(bits))));
  }
  if (within(count.range, between(-31n, 0n))) {
    if (within(a.range, INT32)) return { code: `(${a.code} >> (0 - ${count.code}))`, range };
    if (within(a.range, UINT32)) return { code: `(${a.code} >>> (0 - ${count.code}))`, range };
  }
  if (within(count.range, between(0n, 31n)) && within(a.range, INT32) && within(range, INT32)) {
    return { code: `(${a.code} << ${count.code})`, range };
  }
  if (typeof bits === "number" && bits < 0 && bits >= -64) {
    const quick = (x: string): string => `Math.floor(${x} / ${ranges.power(-bits)})`;
    return { code: either(unit, [a, count], integers.ash, quick), range };
  }
  return { code: unit.call(integers.ash, [a, count]), range };
};

/** The n of a constant 2^n. */
function exponentOf({ constant = NIL }: Operand): number | undefined {
  if (!isInteger(constant) || !isPowerOfTwo(BigInt(constant))) return undefined;
  return constant.toString(2).length - 1;
}

const isPositive = (range: Range | undefined): range is Range => !!range && range.low > 0n;

const mod: Operation = (unit, a, b) => {
  const general = integers.shortcut("MOD");
  if (!a.range || !isPositive(b.range)) return { code: unit.call(general, [a, b]) };
  if (exponentOf(b) !== undefined) {
    return logand(unit, a, unit.literal(integers.add(b.constant as Value, -1)));
  }
  const isNatural = (x: string): string[] => (within(a.range, NATURALS) ? [] : [`${x} >= 0`]);
  const code = either(unit, [a, b], general, (x, y) => `${x} % ${y}`, isNatural);
  return { code, range: ranges.intersection(NATURALS, ranges.below(b.range, 1n)) };
};

const floor: Operation = (unit, a, b) => {
  const general = integers.shortcut("FLOOR");
  if (!a.range || !isPositive(b.range))
    return { code: unit.call(general, [a, b]), range: INTEGERS };
  const bits = exponentOf(b);
  if (bits !== undefined) return ash(unit, a, unit.literal(0 - bits));
  const code = either(unit, [a, b], general, (x, y) => `Math.floor(${x} / ${y})`);
  return { code, range: ranges.union(a.range, between(0n, 0n)) };
};

const expt: Operation = (unit, base, exponent) =>
  base.constant === 2 && within(exponent.range, NATURALS)
    ? ash(unit, unit.literal(1), exponent)
    : { code: unit.call(integers.shortcut("EXPT"), [base, exponent]) };

const logbitp: Operation = (unit, index, a) => {
  if (within(index.range, between(0n, 31n)))
    return test(`(${lowBits(unit, a)} >> ${index.code} & 1) !== 0`);
  if (!within(index.range, NATURALS)) {
    return { code: unit.call(integers.shortcut("LOGBITP"), [index, a]) };
  }
  return test(`(${lowBits(unit, ash(unit, a, negate(unit, index)))} & 1) !== 0`);
};

const lognot: Operation = (unit, a) =>
  a.range
    ? add(unit, negate(unit, a), unit.literal(-1))
    : { code: unit.call(integers.shortcut("LOGNOT"), [a]), range: INTEGERS };

const integerp: Operation = (unit, a) => {
  if (a.range) return unit.literal(T);
  const { code } = unit.named(a);
  return test(`typeof ${code} === "number" || typeof ${code} === "bigint"`);
};

const part =
  (side: "car" | "cdr"): Operation =>
  (unit, a) => {
    const { code } = unit.named(a);
    return {
      code: `(${code} instanceof ${unit.refer(Cons)} ? ${code}.${side} : ${unit.refer(NIL)})`,
    };
  };

const instance =
  (kind: unknown): Operation =>
  (unit, a) =>
    test(`${a.code} instanceof ${unit.refer(kind)}`);

export const cons: Operation = (unit, a, b) => ({ code: `(new ${unit.call(Cons, [a, b])})` });

export const OPERATIONS: ReadonlyMap<Sym, Operation> = new Map(
  Object.entries<Operation>({
    "BINARY-+": add,
    "BINARY-*": multiply,
    "UNARY--": negate,
    "<": lessThan,
    EQUAL: equals,
    "BINARY-LOGAND": logand,
    "BINARY-LOGIOR": bitwise("|", integers.logior, ranges.bitwise),
    "BINARY-LOGXOR": bitwise("^", integers.logxor, ranges.bitwise),
    LOGNOT: lognot,
    LOGBITP: logbitp,
    ASH: ash,
    MOD: mod,
    FLOOR: floor,
    EXPT: expt,
    INTEGERP: integerp,
    CONSP: instance(Cons),
    SYMBOLP: instance(Sym),
    CAR: part("car"),
    CDR: part("cdr"),
    CONS: cons,
  }).map(([name, operation]) => [acl2(name), operation]),
);

/** Larger powers are left until they are needed, as they may never be. */
const LARGEST_FOLDED_EXPONENT = 1024;
const GROWING = ["ASH", "EXPT"].map(acl2);

/** Applies the operation `name`, at once by `run` if its arguments are constants. */
export function operate(
  unit: Unit,
  name: Sym,
  args: readonly Operand[],
  run: Native | undefined,
): Operand {
  const values = args.flatMap(({ constant }) => constant ?? []);
  const isHuge = (n: Value): boolean =>
    isInteger(n) && (n > LARGEST_FOLDED_EXPONENT || n < -LARGEST_FOLDED_EXPONENT);
  if (run && values.length === args.length && !(GROWING.includes(name) && isHuge(values[1]))) {
    return unit.literal(run(...values));
  }
  return (OPERATIONS.get(name) as Operation)(unit, ...args.map((arg) => unit.boxed(arg)));
}

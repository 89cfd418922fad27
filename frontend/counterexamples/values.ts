// Chooses a value within limits.

import { add, big, denominator, integer, isRational } from "../../kernel/numbers.js";
import { complex, multiply, numerator, ratio, subtract } from "../../kernel/numbers.js";
import { acl2 } from "../../kernel/packages.js";
import { Char, Cons, list, NIL, T, type Rational, type Value } from "../../kernel/values.js";
import { admits, Kind, kindOf, type Limits } from "./partial.js";
import type { Random } from "./random.js";

export interface Style {
  /** Lists end in NIL and numbers are natural, unless the claim asks for something else. */
  readonly isTidy: boolean;
  /** Roughly the length of a list, and the magnitude of a number. */
  readonly size: number;
  /** Those of the claim. */
  readonly constants: readonly Value[];
}

const TRIES = 12;
/** In the order in which a tidy choice prefers them. */
const KINDS = [1, 8, 16, 2, 32, 64, 128, 4];

export class Chooser {
  constructor(
    readonly random: Random,
    readonly style: Style,
  ) {}

  /** Within the limits, if a few tries find such a value. */
  choose(limits: Limits): Value {
    let value: Value = NIL;
    for (let tries = 0; tries < TRIES; tries++) {
      value = this.ofKind(this.kindWithin(limits, tries), limits, tries);
      if (admits(limits, value)) break;
    }
    return value;
  }

  private kindWithin({ kinds, natural = Kind.Integer }: Limits, tries: number): number {
    const allowed = KINDS.filter((kind) => kind & kinds);
    if (allowed.length === 0) return Kind.Nil;
    const isTidy = this.style.isTidy ? tries < TRIES / 2 : this.random.oneIn(2);
    if (!isTidy) return this.random.pick(allowed);
    const fitting = allowed.filter((kind) => kind & natural);
    return fitting.length > 0 ? this.random.pick(fitting) : allowed[0];
  }

  private ofKind(kind: number, limits: Limits, tries: number): Value {
    const { random, style } = this;
    const constant = random.pick(style.constants) as Value | undefined;
    if (constant !== undefined && kindOf(constant) === kind && random.oneIn(4)) {
      return isRational(constant) ? add(constant, random.below(3) - 1) : constant;
    }
    switch (kind) {
      case Kind.Integer:
        return this.integer(limits, tries);
      case Kind.Ratio:
        return this.fraction(limits);
      case Kind.Complex:
        return complex(this.integer(limits, tries), random.pick([1, -1, 2]));
      case Kind.OtherSymbol:
        return random.oneIn(4) ? T : acl2(random.pick(["A", "B", "C", "D"]));
      case Kind.String:
        return random.pick(["", "a", "b", "ab", "ba", "A", "a b", "abc", "1"]);
      case Kind.Character:
        return Char.all[random.oneIn(4) ? random.below(256) : random.pick([97, 98, 65, 48, 32])];
      case Kind.Cons:
        return this.list();
      default:
        return NIL;
    }
  }

  private list(): Value {
    const { random, style } = this;
    const item = (): Value => {
      if (style.isTidy || !random.oneIn(4)) return random.below(style.size + 1);
      return random.pick([NIL, acl2("A"), new Cons(random.below(3), random.below(3))]);
    };
    const items = Array.from({ length: 1 + random.below(style.size) }, item);
    return list(items, style.isTidy || !random.oneIn(4) ? NIL : 0);
  }

  /** Small, or near a bound, or anywhere between the bounds. */
  private integer({ low, high }: Limits, tries: number): Value {
    const { random, style } = this;
    const small = random.below(style.size + 2);
    const [least, most] = [low && whole(low.value), high && whole(high.value)];
    const way = random.below(8);
    if (least !== undefined && most !== undefined && most > least && way < 4) {
      const width = most - least + 1n;
      const offset = way === 0 ? BigInt(small) : random.bits(width.toString(2).length + 8);
      return integer(most - (offset % width));
    }
    if (tries > 1 || (way === 4 && !style.isTidy)) {
      const step = BigInt(random.below(Math.min(tries, style.size) + 2));
      if (least !== undefined && (most === undefined || random.oneIn(2)))
        return integer(least + step);
      if (most !== undefined) return integer(most - step);
    }
    const isLarge = style.size > 4 && random.oneIn(8);
    const magnitude = isLarge ? this.large() : small;
    return !style.isTidy && random.oneIn(3) ? subtract(0, magnitude) : magnitude;
  }

  private large(): Value {
    const { random } = this;
    const bits = random.pick([4, 5, 6, 7, 8, 10, 16, 31, 32, 64]);
    const nearPower = (1n << BigInt(bits)) + BigInt(random.below(3) - 1);
    return integer(random.oneIn(2) ? nearPower : random.bits(bits));
  }

  private fraction({ low, high }: Limits): Value {
    const { random, style } = this;
    const parts = 2 + random.below(3);
    const share = ratio(BigInt(1 + random.below(parts - 1)), BigInt(parts));
    if (low && high) return add(low.value, multiply(share, subtract(high.value, low.value)));
    const distance = add(share, random.below(style.size));
    if (high) return subtract(high.value, distance);
    return low || random.oneIn(2) ? add(low?.value ?? 0, distance) : subtract(0, distance);
  }
}

/** Rounded toward zero. */
export function whole(value: Rational): bigint {
  return big(numerator(value)) / big(denominator(value));
}

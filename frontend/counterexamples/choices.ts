// The primitives on partial values. Each decides as little as it must, and as it is asked if it can.

import { spend } from "../../kernel/limits.js";
import { isRational, less } from "../../kernel/numbers.js";
import { equal } from "../../kernel/primitives.js";
import { Cons, NIL, type Value } from "../../kernel/values.js";
import { admits, Hole, isWhole, Kind, kindOf, type Limits, Pair } from "./partial.js";
import { type Partial, resolved } from "./partial.js";
import type { Chooser } from "./values.js";

export class Choices {
  private readonly trail: [Hole, Limits][] = [];
  private consCount = 0;

  constructor(private readonly chooser: Chooser) {}

  /** Gives the way to take back what is decided from now on. */
  mark(): () => void {
    const [length, consCount] = [this.trail.length, this.consCount];
    return () => {
      for (const [hole, limits] of this.trail.splice(length).reverse()) {
        [hole.limits, hole.filling] = [limits, undefined];
      }
      this.consCount = consCount;
    };
  }

  /** Whether the values have grown so far that each recursion should end. */
  get isFull(): boolean {
    return this.consCount > 6 * this.chooser.style.size;
  }

  private restrict(hole: Hole, change: { [Key in keyof Limits]?: Limits[Key] }): void {
    this.trail.push([hole, hole.limits]);
    hole.limits = { ...hole.limits, ...change };
  }

  private fill<Filling extends Partial>(hole: Hole, filling: Filling): Filling {
    this.trail.push([hole, hole.limits]);
    hole.filling = filling;
    return filling;
  }

  /** Chooses all that is still open. `natural` is the kind that the caller expects. */
  complete(given: Partial, natural?: number): Value {
    spend(1);
    const part = resolved(given);
    if (part instanceof Pair) return new Cons(this.complete(part.car), this.complete(part.cdr));
    if (!(part instanceof Hole)) return part;
    const { limits } = part;
    return this.fill(part, this.chooser.choose({ ...limits, natural: natural ?? limits.natural }));
  }

  isOfKind(given: Partial, kinds: number, wish: boolean | undefined): boolean {
    const part = resolved(given);
    if (!(part instanceof Hole)) return (kindOf(part) & kinds) !== 0;
    const [inside, outside] = [part.limits.kinds & kinds, part.limits.kinds & ~kinds];
    const answer = inside !== 0 && (outside === 0 || (wish ?? this.whim(part, kinds)));
    const kept = answer ? inside : outside;
    if (kept === Kind.Cons) {
      this.consCount++;
      this.fill(part, new Pair(new Hole(part.depth + 1), new Hole(part.depth + 1, Kind.List)));
    } else this.restrict(part, { kinds: kept, ...(kinds === Kind.Cons && { natural: Kind.Nil }) });
    return answer;
  }

  private whim({ depth }: Hole, kinds: number): boolean {
    const { random, style } = this.chooser;
    if (kinds === Kind.Cons) return !this.isFull && random.below(style.size + 1) > depth / 2;
    if (kinds & Kind.Integer) return style.isTidy || !random.oneIn(4);
    return kinds === Kind.Complex ? !style.isTidy && random.oneIn(8) : random.oneIn(3);
  }

  part(given: Partial, side: "car" | "cdr"): Partial {
    const wish = this.chooser.style.isTidy && !this.isFull ? true : undefined;
    return this.isOfKind(given, Kind.Cons, wish) ? (resolved(given) as Pair | Cons)[side] : NIL;
  }

  areEqual(first: Partial, second: Partial, wish: boolean | undefined): boolean {
    spend(1);
    const [a, b] = [resolved(first), resolved(second)];
    if (a === b) return true;
    if (isWhole(a) && isWhole(b)) return equal(a, b);
    if (a instanceof Hole) return this.holeEquals(a, b, wish);
    if (b instanceof Hole) return this.holeEquals(b, a, wish);
    if (kindOf(a) !== kindOf(b)) return false;
    const [x, y] = [a, b] as (Pair | Cons)[];
    return this.areEqual(x.car, y.car, wish) && this.areEqual(x.cdr, y.cdr, wish);
  }

  private holeEquals(hole: Hole, other: Partial, wish: boolean | undefined): boolean {
    const isWanted = wish ?? this.chooser.random.oneIn(3);
    if (other instanceof Pair && isWanted && hole.limits.kinds & Kind.Cons) {
      if (this.holds(other, hole)) return false;
      this.fill(hole, other);
      return true;
    }
    const value = this.complete(other, hole.limits.natural);
    if (hole.filling !== undefined) return this.areEqual(hole, value, wish);
    if (!admits(hole.limits, value)) return false;
    const endsList = value === NIL && hole.limits.natural === Kind.Nil && this.chooser.style.isTidy;
    if (isWanted || endsList || hole.limits.kinds === Kind.Nil) this.fill(hole, value);
    else {
      const kinds = hole.limits.kinds & ~(value === NIL ? Kind.Nil : 0);
      this.restrict(hole, { kinds, excluded: [...hole.limits.excluded, value] });
    }
    return hole.filling !== undefined;
  }

  private holds(given: Partial, hole: Hole): boolean {
    spend(1);
    const part = resolved(given);
    if (!(part instanceof Pair)) return part === hole;
    return this.holds(part.car, hole) || this.holds(part.cdr, hole);
  }

  isLess(first: Partial, second: Partial, wish: boolean | undefined): boolean {
    const [a, b] = [resolved(first), resolved(second)];
    const hole = [b, a].find((part) => part instanceof Hole);
    const number = (part: Partial): Value => this.complete(part, Kind.Integer);
    if (wish === undefined || hole === undefined) return less(number(a), number(b));
    const value = number(hole === a ? b : a);
    const kinds = hole.limits.kinds & Kind.Rational;
    const isFree = kinds !== 0 && hole.filling === undefined && isRational(value);
    const mayBeOther = kinds !== hole.limits.kinds && !this.chooser.style.isTidy;
    if (!isFree || (mayBeOther && this.chooser.random.oneIn(4))) return less(number(a), number(b));
    const { low, high } = hole.limits;
    const isUpper = (hole === a) === wish;
    const [same, opposite] = isUpper ? [high, low] : [low, high];
    const beyond = (x: Value, y: Value): boolean => (isUpper ? less(y, x) : less(x, y));
    if (opposite && !beyond(value, opposite.value)) return less(number(a), number(b));
    if (same && beyond(value, same.value)) return wish;
    const bound = { value, isStrict: wish };
    this.restrict(hole, { kinds, natural: Kind.Integer, [isUpper ? "high" : "low"]: bound });
    return wish;
  }
}

// Congruence closure that can explain itself and be taken back.

import { Packages } from "../../kernel/packages.js";
import { primitives, type NativeTable } from "../../kernel/primitives.js";
import { App, Const, Fn, IF, app, constant, type Term } from "../term.js";
import { congruence, distinct, evaluation, refl, symm, trans } from "./equality.js";
import { transport, transportBack } from "./equality.js";
import { isPositive, sides, type Literal } from "./formula.js";
import { absurd, once, type Proof, type Why } from "./proof.js";

interface Link {
  readonly left: Term;
  readonly right: Term;
  readonly why: Why;
}

const PRIMITIVES = once((): NativeTable => primitives(new Packages()));

export class Closure {
  /** The calls whose arguments matter. */
  readonly calls: App[] = [];
  conflict: Why | undefined = undefined;
  /** Counts what has been learnt, so that a caller can tell when nothing changes. */
  version = 0;

  private readonly parents = new Map<Term, Term>();
  /** A spanning forest of the classes: the path between two terms explains their equality. */
  private readonly links = new Map<Term, Link[]>();
  private readonly differences: Link[] = [];
  private readonly trail: (() => void)[] = [];

  /** Runs `explore`, then forgets what it asserted. */
  tentatively<Result>(explore: () => Result): Result {
    const mark = this.trail.length;
    const result = explore();
    while (this.trail.length > mark) this.trail.pop()?.();
    this.conflict = undefined;
    return result;
  }

  assert(literal: Literal, why: Why): void {
    const [left, right] = sides(literal);
    if (isPositive(literal)) return this.merge({ left, right, why });
    this.version++;
    this.differences.push({ left, right, why });
    this.trail.push(() => this.differences.pop());
  }

  /** Whether the literal is known to hold, or to fail, with the proof of it or of its opposite. */
  lookUp(literal: Literal): { holds: boolean; why: Why } | undefined {
    const [a, b] = sides(literal);
    const rootA = this.find(a);
    const rootB = this.find(b);
    if (rootA === rootB) return { holds: isPositive(literal), why: () => this.explain(a, b) };
    const holds = !isPositive(literal);
    for (const { left, right, why } of this.differences) {
      const rootLeft = this.find(left);
      if (rootLeft === rootA && this.find(right) === rootB) {
        return { holds, why: () => this.carry(why(), a, b) };
      }
      if (rootLeft === rootB && this.find(right) === rootA) {
        return { holds, why: () => this.carry(symm(why()), a, b) };
      }
    }
    if (!(rootA instanceof Const && rootB instanceof Const)) return undefined;
    return { holds, why: () => this.carry(distinct(rootA, rootB), a, b) };
  }

  /** One pass of congruence and evaluation. */
  propagate(): void {
    const signatures = new Map<Term, App>();
    for (const term of this.calls) {
      if (this.conflict !== undefined) return;
      const roots = term.args.map((arg) => this.find(arg));
      const signature = app(term.op, roots);
      const twin = signatures.get(signature);
      if (twin === undefined) {
        signatures.set(signature, term);
        this.evaluate(term, signature);
      } else this.merge({ left: term, right: twin, why: once(() => this.congruent(term, twin)) });
    }
    for (const { left, right, why } of this.differences) {
      if (this.find(left) !== this.find(right)) continue;
      this.conflict ??= () => absurd(this.explain(left, right), why());
    }
  }

  private evaluate(term: App, ground: App): void {
    const { op, args } = ground;
    if (!(op instanceof Fn) || op === IF || !args.every((arg) => arg instanceof Const)) return;
    const primitive = PRIMITIVES().get(op.kernelName);
    if (primitive === undefined || /^(PKG|INTERN)-/.test(op.name.name)) return;
    const value = primitive.run(...args.map((arg) => arg.value));
    const why = once(() => trans(this.congruent(term, ground), evaluation(ground, value)));
    this.merge({ left: term, right: constant(value), why });
  }

  private congruent(a: App, b: App): Proof {
    return congruence(
      a,
      a.args.map((arg, i) => (arg === b.args[i] ? undefined : this.explain(arg, b.args[i]))),
    );
  }

  /** From c ≠ d, that a ≠ b, where a is in the class of c and b in that of d. */
  private carry(difference: Proof, a: Term, b: Term): Proof {
    const [c, d] = sides(difference.claim);
    const moved = a === c ? difference : transportBack(difference, this.explain(a, c));
    return b === d ? moved : symm(transport(symm(moved), this.explain(d, b)));
  }

  private find(term: Term): Term {
    let root = term;
    for (let up = this.parents.get(root); up !== undefined; up = this.parents.get(root)) root = up;
    return root;
  }

  private merge(link: Link): void {
    const { left, right } = link;
    const rootLeft = this.find(left);
    const rootRight = this.find(right);
    if (rootLeft === rootRight || this.conflict !== undefined) return;
    if (rootLeft instanceof Const && rootRight instanceof Const) {
      this.conflict = () =>
        absurd(link.why(), this.carry(distinct(rootLeft, rootRight), left, right));
      return;
    }
    // A constant stays the root of its class.
    const [child, root] = rootLeft instanceof Const ? [rootRight, rootLeft] : [rootLeft, rootRight];
    this.version++;
    this.parents.set(child, root);
    for (const end of [left, right]) this.links.set(end, [...(this.links.get(end) ?? []), link]);
    this.trail.push(() => {
      this.parents.delete(child);
      for (const end of [left, right]) this.links.get(end)?.pop();
    });
  }

  private explain(from: Term, to: Term): Proof {
    const search = (at: Term, arrivedBy: Link | undefined): Why[] | undefined => {
      if (at === to) return [];
      for (const link of this.links.get(at) ?? []) {
        if (link === arrivedBy) continue;
        const forwards = link.left === at;
        const rest = search(forwards ? link.right : link.left, link);
        if (rest !== undefined) return [forwards ? link.why : () => symm(link.why()), ...rest];
      }
      return undefined;
    };
    const proofs = (search(from, undefined) as Why[]).map((why) => why());
    return proofs.length === 0 ? refl(from) : proofs.reduce((sofar, next) => trans(sofar, next));
  }
}

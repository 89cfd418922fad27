// Runs the instructions of a proof. A formula reaches the stack only as the conclusion of a rule, or
// as a copy of one.

import { append, Decoder } from "./decoder.js";
import type { Evaluator } from "./evaluator.js";
import { Op } from "./format.js";
import { reject } from "./limits.js";
import * as rules from "./rules.js";
import { arity, type Definition, type Formula, nameOf } from "./terms.js";

export class Proof extends Decoder {
  steps = 0;
  /** The instruction that is running. */
  op: Op | undefined;
  private readonly saved: Formula[] = [];
  /** Not made in `infer`, where a closure would cost every step an allocation. */
  private readonly popMany = (n: number): Formula[] => this.list(() => this.pop(), n).reverse();

  /** Runs to the end of the event, and requires every owed formula on the stack. */
  run(owed: readonly Formula[], evaluate: Evaluator): void {
    while (!this.atEnd()) {
      const op: Op = (this.op = this.number());
      if (op >= Op.Claim) this.arrange(op);
      else append(this.stack, this.infer(op, evaluate));
      if (op < Op.Claim) this.steps++;
    }
    this.op = undefined;
    const proved = new Set(this.stack);
    for (const a of owed) if (!proved.has(a)) rules.fail("the proof does not establish", a);
  }

  /** Arguments are evaluated from left to right: operands first, then premises, the last one first. */
  protected infer(op: Op, evaluate: Evaluator): Formula {
    const { theory, popMany } = this;
    if (op === Op.Cut) return rules.cut(this.pop(), this.pop());
    if (op === Op.PropositionalSchema) return rules.propositionalSchema(this.formula());
    if (op === Op.Expansion) return rules.expansion(this.formula(), this.pop());
    if (op === Op.Associativity) return rules.associativity(this.pop());
    if (op === Op.Contraction) return rules.contraction(this.pop());
    if (op === Op.Axiom) return rules.axiom(theory, this.formula());
    if (op === Op.Theorem) return rules.theorem(theory, this.formula());
    if (op === Op.BetaReduction) return rules.betaReduction(this.term());
    if (op === Op.BaseEval) return rules.baseEval(this.term(), evaluate);
    if (op === Op.Instantiation) return rules.instantiation(this.substitution(), this.pop());
    if (op === Op.FunctionalEquality) {
      const f = theory.function(this.symbol());
      return rules.functionalEquality(f, this.terms(2 * arity(f)));
    }
    if (op === Op.Induction) return rules.induction(this.scheme(), popMany);
    return rules.functionalInstantiation(theory, this.definitions(), popMany(1 + this.number()));
  }

  /** Gives the formula that is then on top. */
  private arrange(op: Op): Formula {
    const { stack, saved } = this;
    if (op === Op.Save) return append(saved, this.peek(0));
    if (op === Op.Load) return append(stack, saved[this.number()] ?? reject("no such formula"));
    if (op === Op.Claim && this.formula() === this.peek(0)) return this.peek(0);
    if (op === Op.Claim) rules.fail("the conclusion is instead", this.peek(0));
    const depth = op === Op.Roll ? this.number() : reject("unknown instruction");
    const moved = depth < 256 ? this.peek(depth) : reject("the depth is over 255");
    for (let i = stack.length - depth; i < stack.length; i++) stack[i - 1] = stack[i];
    return (stack[stack.length - 1] = moved);
  }

  protected pop(): Formula {
    return this.stack.pop() ?? reject("a premise is missing");
  }

  definitions(): Definition[] {
    return this.list(() => ({ ...this.signature(), body: this.term() }));
  }

  signature(): Omit<Definition, "body"> {
    const [symbol, formals] = [this.symbol(), this.variables()];
    return { name: nameOf(symbol, formals.length), formals };
  }

  protected substitution(): rules.Substitution {
    const variables = this.variables();
    return { variables, terms: this.terms(variables.length) };
  }

  protected scheme(): rules.Scheme {
    const substitutions = (): rules.Substitution[] => this.list(() => this.substitution());
    const readCase = (): rules.Case => ({ test: this.formula(), substitutions: substitutions() });
    return { goal: this.formula(), measure: this.term(), cases: this.list(readCase) };
  }
}

// Turns the events of a text certificate into the kernel's bytes. It checks only the shapes that the
// bytes cannot express. Every stated conclusion is passed on as a claim, for the kernel to judge.

import { BUILT_IN } from "../../../kernel/axioms.js";
import { Op, OP_NAMES } from "../../../kernel/format.js";
import { reject } from "../../../kernel/limits.js";
import { printSymbol } from "../../../kernel/printer.js";
import { arity, symbolOf } from "../../../kernel/terms.js";
import { Cons, NIL, Sym, type Value } from "../../../kernel/values.js";
import { EventEncoder } from "../../../tactics/certificate/encoder.js";
import { disjunctsOf, PEQUAL, POR, type Formula } from "../../../tactics/proof/formula.js";
import { App, Fn, type Term } from "../../../tactics/term.js";
import { brief } from "../../syntax/printer.js";
import { items, symbol, TermParser, word } from "./terms.js";

/** Premises of the rules that take a fixed number. */
const PREMISES = new Map([
  [Op.Contraction, 1],
  [Op.Expansion, 1],
  [Op.Associativity, 1],
  [Op.Cut, 2],
  [Op.Instantiation, 1],
]);

export class Converter {
  /** Where the converter is, for an error. */
  place: { event: string | null; rule: string } = { event: null, rule: "format" };
  /** The rule of each step of the last event. */
  rules: string[] = [];
  private readonly arities = new Map(
    BUILT_IN.filter(({ kind }) => kind !== "axiom").map(({ names: [name] }) => [
      symbolOf(name),
      arity(name),
    ]),
  );
  private parser = new TermParser(this.arities);

  /** The event's kind and fields. */
  event(form: Value): Uint8Array {
    this.parser = new TermParser(this.arities);
    this.rules = [];
    this.place = { event: null, rule: "format" };
    const [head = NIL, ...fields] = items(form, "an event");
    const kind = word(head);
    this.place = { event: fields.length > 0 ? subjectOf(fields[0]) : null, rule: kind };
    return this.encode(kind, fields).bytes();
  }

  private encode(kind: string, fields: Value[]): EventEncoder {
    const { parser } = this;
    const need = (count: number, more = false): void => {
      if (more ? fields.length < count : fields.length !== count) {
        reject(`this event takes ${more ? "at least " : ""}${count} fields`);
      }
    };
    switch (kind) {
      case "package": {
        need(2);
        const out = new EventEncoder(kind);
        const imports = items(fields[1], "the imports").map(symbol);
        out.string(typeof fields[0] === "string" ? fields[0] : reject("a package needs a string"));
        out.number(imports.length);
        for (const imported of imports) out.symbol(imported);
        return out;
      }
      case "define":
        need(3);
        return this.define([fields], []);
      case "define-recursive":
        need(1, true);
        return this.define(entries(fields[0], [3, 4]), fields.slice(1));
      case "theorem":
      case "assume": {
        need(kind === "theorem" ? 3 : 2);
        const out = new EventEncoder(kind);
        out.symbol(symbol(fields[0]));
        out.node(parser.formula(fields[1]));
        return this.withProof(out, fields.slice(2));
      }
      case "constrain": {
        need(2, true);
        const out = new EventEncoder(kind);
        const witnesses = entries(fields[0], [3]);
        this.replacements(out, witnesses);
        for (const [name, formals] of witnesses) this.declare(name, formals);
        out.nodeList(items(fields[1], "the constraints").map((each) => parser.formula(each)));
        return this.withProof(out, fields.slice(2));
      }
      case "choose": {
        need(4);
        const out = new EventEncoder(kind);
        this.signature(out, fields[0], fields[1]);
        for (const term of fields.slice(2)) out.node(parser.term(term));
        this.declare(fields[0], fields[1]);
        return out;
      }
      case "memoize": {
        need(1);
        const out = new EventEncoder(kind);
        out.symbol(symbol(fields[0]));
        return out;
      }
      default:
        this.place.rule = "format";
        return reject(`${kind} is not a kind of event`);
    }
  }

  private define(clique: Value[][], appeals: Value[]): EventEncoder {
    const out = new EventEncoder("define");
    out.number(clique.length);
    for (const [name, formals] of clique) {
      this.signature(out, name, formals);
      this.declare(name, formals);
    }
    for (const [, , body] of clique) out.node(this.parser.term(body));
    out.nodeList(clique.flatMap((each) => each.slice(3)).map((term) => this.parser.term(term)));
    return this.withProof(out, appeals);
  }

  private declare(name: Value, formals: Value): void {
    if (!this.arities.has(name as Sym)) this.arities.set(symbol(name), items(formals, "").length);
  }

  private signature(out: EventEncoder, name: Value, formals: Value): void {
    out.symbol(symbol(name));
    out.nodeList(this.parser.variables(formals));
  }

  private replacements(out: EventEncoder, functions: Value[][]): void {
    out.number(functions.length);
    for (const [name, formals, body] of functions) {
      this.signature(out, name, formals);
      out.node(this.parser.term(body));
    }
  }

  /** An appeal that the text shares is checked once, and saved. */
  private withProof(out: EventEncoder, roots: Value[]): EventEncoder {
    const repeated = repeatedAppeals(roots);
    const saved = new Map<Value, number>();
    const write = (appeal: Value): void => {
      const slot = saved.get(appeal);
      if (slot !== undefined) return [Op.Load, slot].forEach((code) => out.number(code));
      const parts = items(appeal, "an appeal");
      const [method = NIL, stated, premiseList = NIL, extras = NIL] = parts;
      const rule = (this.place.rule = word(method));
      const op: Op = (OP_NAMES as readonly string[]).indexOf(rule);
      if (op < 0 || op >= Op.Claim) reject(`${rule} is not a rule`);
      if (parts.length < 2 || parts.length > 4) reject("an appeal has two to four parts");
      const premises = items(premiseList, "the premises");
      premises.forEach(write);
      this.place.rule = rule;
      const conclusion = this.parser.formula(stated);
      out.number(op);
      const wanted = this.operands(out, op, conclusion, extras, premises.length);
      if (premises.length !== wanted)
        reject(`${wanted} premises are needed, not ${premises.length}`);
      out.number(Op.Claim);
      out.node(conclusion);
      this.rules.push(rule);
      if (!repeated.has(appeal)) return;
      out.number(Op.Save);
      saved.set(appeal, saved.size);
    };
    roots.forEach(write);
    return out;
  }

  /** Gives the number of premises that the step pops. */
  private operands(out: EventEncoder, op: Op, a: Formula, extras: Value, given: number): number {
    if (op === Op.Induction) return this.induction(out, a, extras);
    if (op === Op.FunctionalInstantiation) {
      this.replacements(out, entries(extras, [3]));
      out.number(Math.max(given - 1, 0));
      return Math.max(given, 1);
    }
    if (op === Op.Instantiation) this.substitution(out, extras);
    else if (extras !== NIL) reject("this rule takes no extras");
    if (op === Op.Axiom || op === Op.Theorem) out.node(a);
    else if (op === Op.PropositionalSchema) out.node(operandsOf(a, POR)[1]);
    else if (op === Op.Expansion) out.node(operandsOf(a, POR)[0]);
    else if (op === Op.BetaReduction || op === Op.BaseEval) out.node(operandsOf(a, PEQUAL)[0]);
    else if (op === Op.FunctionalEquality) {
      const [left, right] = operandsOf(disjunctsOf(a).at(-1) as Formula, PEQUAL);
      if (!(left instanceof App && left.op instanceof Fn && right instanceof App)) noCalls();
      if (right.op !== left.op) noCalls();
      out.function(left.op);
      left.args.forEach((arg, i) => [arg, right.args[i]].forEach((side) => out.node(side)));
    }
    return PREMISES.get(op) ?? 0;
  }

  private induction(out: EventEncoder, goal: Formula, extras: Value): number {
    const parts = items(extras, "the extras");
    if (parts.length !== 3) reject("the extras are a measure, the cases and their substitutions");
    const tests = items(parts[1], "the cases");
    const cases = items(parts[2], "the substitutions").map((each) => items(each, "a case"));
    if (tests.length !== cases.length) reject("each case needs one list of substitutions");
    out.node(goal);
    out.node(this.parser.term(parts[0]));
    out.number(tests.length);
    tests.forEach((test, i) => {
      out.node(this.parser.formula(test));
      out.number(cases[i].length);
      for (const sigma of cases[i]) this.substitution(out, sigma);
    });
    return 2 + cases.length + cases.flat().length;
  }

  private substitution(out: EventEncoder, sigma: Value): void {
    const pairs = items(sigma, "a substitution").map((pair) =>
      pair instanceof Cons ? pair : reject(`${brief(pair)} is not a pair (VAR . TERM)`),
    );
    out.nodeList(pairs.map(({ car }) => this.parser.term(car)));
    for (const { cdr } of pairs) out.node(this.parser.term(cdr));
  }
}

function subjectOf(field: Value): string {
  if (field instanceof Cons) return subjectOf(field.car);
  return field instanceof Sym ? printSymbol(field) : brief(field);
}

function entries(form: Value, lengths: readonly number[]): Value[][] {
  return items(form, "the functions").map((entry) => {
    const parts = items(entry, "a function");
    return lengths.includes(parts.length) ? parts : reject(`${brief(entry)} is not a function`);
  });
}

function operandsOf(formula: Formula, connective: Fn): readonly Term[] {
  if (formula.op === connective) return formula.args;
  return reject(`this rule concludes ${connective === POR ? "a disjunction" : "an equation"}`);
}

function noCalls(): never {
  return reject("the last disjunct must equate two calls of one function");
}

function repeatedAppeals(roots: readonly Value[]): Set<Value> {
  const [seen, repeated] = [new Set<Value>(), new Set<Value>()];
  const pending = [...roots];
  for (let appeal = pending.pop(); appeal !== undefined; appeal = pending.pop()) {
    if (seen.has(appeal)) repeated.add(appeal);
    else {
      seen.add(appeal);
      for (const premise of items(items(appeal, "an appeal")[2] ?? NIL, "the premises")) {
        pending.push(premise);
      }
    }
  }
  return repeated;
}

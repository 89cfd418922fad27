// Writes an event of the text certificate as JSON.

import { printSymbol } from "../../../kernel/printer.js";
import { Char, Complex, Cons, elements, NIL, Ratio, Sym } from "../../../kernel/values.js";
import type { Value } from "../../../kernel/values.js";
import { unquote } from "../../syntax/forms.js";
import type { JsonFunction, JsonNode, JsonStep, JsonSubstitution } from "./json-schema.js";
import { EQUAL, NOT, word } from "./terms.js";

export const JSON_HEADER = '{"format":"proofp-certificate","version":1,"events":[';

const nameOf = (form: Value): string => printSymbol(form as Sym);
const namesOf = (form: Value): string[] => elements(form).map(nameOf);

/** `form` is one that the kernel has accepted. */
export function eventAsJson(form: Value): object {
  const [head, ...fields] = elements(form);
  const kind = word(head);
  const tables = new Tables();
  const { nodes, steps, term, formula } = tables;
  const proof = (from: number): object => {
    return { nodes, steps, proofs: fields.slice(from).map(tables.step) };
  };
  switch (kind) {
    case "package":
      return { kind, name: fields[0], imports: namesOf(fields[1]) };
    case "define":
      return { kind, functions: [tables.function(fields)], measures: [], ...proof(3) };
    case "define-recursive": {
      const measures = elements(fields[0]).flatMap((each) => elements(each).slice(3).map(term));
      return { kind: "define", functions: tables.functions(fields[0]), measures, ...proof(1) };
    }
    case "theorem":
      return { kind, name: nameOf(fields[0]), formula: formula(fields[1]), ...proof(2) };
    case "assume":
      return { kind, name: nameOf(fields[0]), formula: formula(fields[1]), nodes };
    case "constrain": {
      const constraints = elements(fields[1]).map(formula);
      return { kind, functions: tables.functions(fields[0]), constraints, ...proof(2) };
    }
    case "choose": {
      const [name, formals, bound, body] = fields;
      return { kind, ...tables.function([name, formals, body]), bound: nameOf(bound), nodes };
    }
    case "memoize":
      return { kind, name: nameOf(fields[0]) };
    default:
      return { kind };
  }
}

/** Numbers each form once, after its parts. */
function numbering<Item>(table: Item[], make: (form: Value) => Item): (form: Value) => number {
  const numbers = new Map<Value, number>();
  return (form) => {
    if (!numbers.has(form)) numbers.set(form, table.push(make(form)) - 1);
    return numbers.get(form) as number;
  };
}

class Tables {
  readonly nodes: JsonNode[] = [];
  readonly steps: JsonStep[] = [];

  readonly formula: (form: Value) => number = numbering(this.nodes, (form): JsonNode => {
    const [head, a, b] = elements(form);
    if (head === NOT) return { kind: "not", operand: this.formula(a) };
    if (head === EQUAL) return { kind: "equal", left: this.term(a), right: this.term(b) };
    return { kind: "or", left: this.formula(a), right: this.formula(b) };
  });

  readonly term = (form: Value): number => {
    const value = unquote(form);
    return value === undefined ? this.unquoted(form) : this.constant(value);
  };

  private readonly unquoted: (form: Value) => number = numbering(this.nodes, (form): JsonNode => {
    if (!(form instanceof Cons)) return { kind: "variable", name: nameOf(form) };
    const args = elements(form.cdr).map(this.term);
    if (form.car instanceof Sym) return { kind: "call", name: nameOf(form.car), args };
    const [, formals, body] = elements(form.car);
    return { kind: "lambda", formals: namesOf(formals), body: this.term(body), args };
  });

  private readonly constant: (x: Value) => number = numbering(this.nodes, (x): JsonNode => {
    const { constant } = this;
    if (x instanceof Cons) return { kind: "pair", car: constant(x.car), cdr: constant(x.cdr) };
    if (x instanceof Sym) return { kind: "symbol", name: nameOf(x) };
    if (x instanceof Char) return { kind: "character", code: x.code };
    if (x instanceof Complex) {
      return { kind: "complex", real: constant(x.real), imaginary: constant(x.imaginary) };
    }
    if (x instanceof Ratio) {
      return { kind: "ratio", numerator: `${x.numerator}`, denominator: `${x.denominator}` };
    }
    return { kind: typeof x === "string" ? "string" : "integer", value: `${x}` };
  });

  readonly step: (appeal: Value) => number = numbering(this.steps, (appeal): JsonStep => {
    const [method, conclusion, premises = NIL, extras = NIL] = elements(appeal);
    const step: JsonStep = { rule: word(method), conclusion: this.formula(conclusion) };
    if (premises !== NIL) step.premises = elements(premises).map(this.step);
    if (step.rule === "instantiation") step.substitution = this.substitution(extras);
    else if (step.rule === "functional-instantiation") step.functions = this.functions(extras);
    else if (step.rule === "induction") {
      const [measure, tests, sigmas] = elements(extras);
      const substitutions = elements(sigmas).map((each) => elements(each).map(this.substitution));
      step.measure = this.term(measure);
      step.cases = elements(tests).map((test, i) => {
        return { test: this.formula(test), substitutions: substitutions[i] };
      });
    }
    return step;
  });

  private readonly substitution = (sigma: Value): JsonSubstitution =>
    (elements(sigma) as Cons[]).map(({ car, cdr }) => {
      return { variable: nameOf(car), term: this.term(cdr) };
    });

  function([name, formals, body]: Value[]): JsonFunction {
    return { name: nameOf(name), formals: namesOf(formals), body: this.term(body) };
  }

  functions(form: Value): JsonFunction[] {
    return elements(form).map((each) => this.function(elements(each)));
  }
}

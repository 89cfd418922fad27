// The terms and formulas of a text certificate. What the text shares is parsed once.

import { reject } from "../../../kernel/limits.js";
import { acl2 } from "../../../kernel/packages.js";
import { Cons, elements, Sym, type Value } from "../../../kernel/values.js";
import { eq, pnot, por, type Formula } from "../../../tactics/proof/formula.js";
import { app, constant, fn, lambda, variable, type Term, type Var } from "../../../tactics/term.js";
import { isProperList, QUOTE } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";

export const [EQUAL, NOT, OR, LAMBDA] = ["PEQUAL*", "PNOT*", "POR*", "LAMBDA"].map(acl2);

export function items(form: Value, what: string): Value[] {
  return isProperList(form) ? elements(form) : reject(`${what} must be a list: ${brief(form)}`);
}

export function symbol(form: Value): Sym {
  return form instanceof Sym ? form : reject(`${brief(form)} is not a symbol`);
}

/** The name of an event's kind or of a rule, as the documentation writes it. */
export function word(form: Value): string {
  const isWord = form instanceof Sym && acl2(form.name) === form && !/[a-z]/.test(form.name);
  return isWord ? form.name.toLowerCase() : brief(form);
}

export class TermParser {
  private readonly terms = new Map<Value, Term>();
  private readonly formulas = new Map<Value, Formula>();

  /** The bytes of a call do not count its arguments, so that is checked here. */
  constructor(private readonly arities: ReadonlyMap<Sym, number>) {}

  variables(form: Value): Var[] {
    return items(form, "the formals").map((each) => variable(symbol(each)));
  }

  term(form: Value): Term {
    if (form instanceof Sym) return variable(form);
    if (!(form instanceof Cons)) return reject(`the constant ${brief(form)} must be quoted`);
    let term = this.terms.get(form);
    if (term === undefined) this.terms.set(form, (term = this.compound(form)));
    return term;
  }

  formula(form: Value): Formula {
    let formula = this.formulas.get(form);
    if (formula === undefined) this.formulas.set(form, (formula = this.connective(form)));
    return formula;
  }

  private compound(form: Cons): Term {
    const [head, ...operands] = items(form, "a call");
    const takes = (count: number): void => {
      if (operands.length !== count) reject(`${count} arguments are needed in ${brief(form)}`);
    };
    if (head === QUOTE) return (takes(1), constant(operands[0]));
    const args = operands.map((operand) => this.term(operand));
    if (head instanceof Sym) {
      takes(this.arities.get(head) ?? reject(`${brief(head)} is not a function`));
      return app(fn(head, args.length), args);
    }
    const parts = items(head, "a lambda");
    if (parts.length !== 3 || parts[0] !== LAMBDA) reject(`${brief(head)} is not a function`);
    const formals = this.variables(parts[1]);
    takes(formals.length);
    return app(lambda(formals, this.term(parts[2])), args);
  }

  private connective(form: Value): Formula {
    const [head, a, b, ...more] = isProperList(form) ? elements(form) : [];
    if (head === NOT && a !== undefined && b === undefined) return pnot(this.formula(a));
    if (b !== undefined && more.length === 0) {
      if (head === OR) return por(this.formula(a), this.formula(b));
      if (head === EQUAL) return eq(this.term(a), this.term(b));
    }
    return reject(`${brief(form)} is not a formula`);
  }
}

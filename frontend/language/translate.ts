// From forms to terms: the special forms, and calls of functions and macros.

import { acl2 } from "../../kernel/packages.js";
import { Cons, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { variablesOf } from "../../tactics/substitution.js";
import { app, call, constant, type Fn, fn, lambda, type Lambda } from "../../tactics/term.js";
import { type Term, type Var, variable } from "../../tactics/term.js";
import { BookError, UnknownName } from "../syntax/errors.js";
import { properList, QUOTE, startsWith, unquote } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { type Body, parseBody } from "./declarations.js";
import { CHECK_DCL_GUARDIAN, PROGN, RETURN_LAST } from "./guard-holders.js";
import { wrongCount } from "./lambda-list.js";
import { distinct, freshName, isConstantName, isSelfEvaluating } from "./names.js";
import { isInternal } from "./internals.js";
import { parseFormals, parseVariable } from "./names.js";
import { LAMBDA, termToValue } from "./quotation.js";

export type Mode = "logic" | "program";

export interface Callable {
  readonly fn: Fn;
  readonly mode: Mode;
  readonly formals?: readonly Var[];
}

/** What the names in a form mean. */
export interface Vocabulary {
  callable(name: Sym): Callable | undefined;
  constantNamed(name: Sym): Value | undefined;
  /** One step of expansion, or undefined if `form` is not a call of a macro. */
  macroexpand1(form: Value): Value | undefined;
}

const [LET, MV_LET, FLET, SYNP] = ["LET", "MV-LET", "FLET", "SYNP"].map(acl2);
export const SPECIAL_FORMS: ReadonlySet<Sym> = new Set([QUOTE, LAMBDA, LET, MV_LET, FLET]);

const HIDE = fn(acl2("HIDE"), 1);
const MV_NTH = fn(acl2("MV-NTH"), 2);
/** A macro that has expanded into a macro call this often in a row is taken to loop. */
const MAX_EXPANSIONS = 100_000;

export class Translator {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly mode: Mode,
    private readonly flets: ReadonlyMap<Value, Lambda> = new Map(),
  ) {}

  translate(form: Value): Term {
    if (form instanceof Sym) return this.symbol(form);
    if (!(form instanceof Cons)) return constant(form);
    try {
      const expanded = this.expand(form);
      return expanded instanceof Cons ? this.compound(expanded) : this.translate(expanded);
    } catch (error) {
      if (error instanceof BookError) error.enclosing.push(form);
      throw error;
    }
  }

  private symbol(name: Sym): Term {
    if (isSelfEvaluating(name)) return constant(name);
    if (!isConstantName(name)) return parseVariable(name);
    const value = this.vocabulary.constantNamed(name);
    if (value !== undefined) return constant(value);
    throw new UnknownName(`The constant ${brief(name)} is not defined.`, name, "constant");
  }

  private expand(form: Cons): Value {
    let current: Value = form;
    for (let count = 0; count < MAX_EXPANSIONS; count++) {
      if (!(current instanceof Cons) || this.flets.has(current.car)) return current;
      const next = this.vocabulary.macroexpand1(current);
      if (next === undefined) return current;
      current = next;
    }
    throw new BookError(`The expansion of ${brief(form)} does not end.`, form);
  }

  private compound(form: Cons): Term {
    const head = form.car;
    const args = properList(form, "A call").slice(1);
    if (head === QUOTE) {
      if (args.length !== 1) throw wrongCount(form, "1");
      return constant(args[0]);
    }
    if (head === LET) return this.let(args, form);
    if (head === MV_LET) return this.mvLet(args, form);
    if (head === FLET) return this.flet(args, form);
    if (startsWith(head, LAMBDA)) {
      const [formals = NIL, ...body] = properList(head.cdr, "A lambda expression");
      const variables = parseFormals(formals);
      return this.bind(variables, this.arguments(form, args, variables.length), body, form);
    }
    const local = this.flets.get(head);
    if (local !== undefined) return app(local, this.arguments(form, args, local.formals.length));
    const { fn: op, formals } = this.function(form, args.length);
    if (args.length !== op.arity) {
      throw wrongCount(
        form,
        String(op.arity),
        formals?.map(({ name }) => name),
      );
    }
    const terms = this.arguments(form, args, op.arity);
    if (head === SYNP) terms[2] = this.syntacticTest(args[2]) ?? terms[2];
    return app(op, terms);
  }

  private arguments(form: Cons, args: readonly Value[], count: number): Term[] {
    if (args.length !== count) throw wrongCount(form, String(count));
    return args.map((arg) => this.translate(arg));
  }

  private function(form: Cons, count: number): Callable {
    const name = form.car;
    if (!(name instanceof Sym) || name === LAMBDA) {
      const error = new BookError(
        `${brief(form)} does not start with the name of a function.`,
        form,
      );
      const remedy = name instanceof Cons ? "Drop a pair of parentheses, or quote it" : "Quote it";
      error.advice.push(`${remedy} if it is a constant list: '${brief(form)}`);
      throw error;
    }
    const found = this.vocabulary.callable(name);
    if (found === undefined) {
      if (this.mode === "program" && isInternal(name))
        return { fn: fn(name, count), mode: "program" };
      const builtIn = acl2(name.name);
      const hint = this.vocabulary.callable(builtIn)
        ? ` Did you mean ACL2::${brief(builtIn)}?`
        : "";
      const message = `${brief(name)} is not a defined function or macro.${hint}`;
      throw new UnknownName(message, name, hint === "" ? "function" : [], form);
    }
    if (found.mode === "program" && this.mode === "logic") {
      const message = `${brief(name)} is a :program-mode function, so the logic cannot speak of it.`;
      throw new BookError(message, form);
    }
    return found;
  }

  /** The test of `syntaxp` or `bind-free` is only ever run, so it may call any function. */
  private syntacticTest(quoted: Value): Term | undefined {
    const test = unquote(quoted);
    if (test === undefined) return undefined;
    return constant(termToValue(new Translator(this.vocabulary, "program").translate(test)));
  }

  private let([bindings = NIL, ...body]: Value[], form: Cons): Term {
    const pairs = properList(bindings, "The bindings of a LET").map((binding) => {
      const pair = properList(binding, "A binding");
      if (pair.length === 2) return pair;
      throw new BookError(`${brief(binding)} is not a binding (variable form).`, binding);
    });
    const formals = pairs.map(([name]) => parseVariable(name));
    const actuals = pairs.map(([, value]) => this.translate(value));
    return this.bind(distinct(formals, form), actuals, body, form);
  }

  private bind(formals: Var[], actuals: Term[], forms: Value[], owner: Value): Term {
    const body = parseBody(forms, owner);
    const inner = this.checkedBody(body);
    return close(formals, hideIgnored(formals, actuals, body), inner, othersIn(inner, formals));
  }

  private mvLet([names = NIL, source = NIL, ...forms]: Value[], form: Cons): Term {
    const formals = parseFormals(names);
    const body = parseBody(forms, form);
    const values = this.translate(source);
    const inner = this.checkedBody(body);
    const others = othersIn(inner, formals);
    const taken = new Set([...others, ...variablesOf(values)].map(({ name }) => name));
    const mvName = (suffix: string): Sym => acl2(`MV${suffix}`);
    const mv = variable(freshName(mvName, (name) => taken.has(name)));
    const parts = formals.map((_, index) => call(MV_NTH, constant(index), mv));
    const unpacked = close(formals, hideIgnored(formals, parts, body), inner, others);
    return close([mv], [values], unpacked, others);
  }

  private flet([definitions = NIL, ...forms]: Value[], form: Cons): Term {
    const flets = new Map(this.flets);
    for (const definition of properList(definitions, "The definitions of an FLET")) {
      const [name = NIL, names = NIL, ...body] = properList(definition, "A definition");
      const formals = parseFormals(names);
      const inner = this.checkedBody(parseBody(body, definition));
      requireBound(inner, formals);
      flets.set(name, lambda(formals, inner));
    }
    return new Translator(this.vocabulary, this.mode, flets).translate(parseBody(forms, form).form);
  }

  /** A declared type becomes an obligation for guard verification. */
  private checkedBody({ form, typeTests }: Body): Term {
    const checks: Term[] = typeTests.map(({ test }) =>
      call(CHECK_DCL_GUARDIAN, this.translate(test), constant(test)),
    );
    const body = this.translate(form);
    const sequence = (rest: Term, first: Term): Term => call(RETURN_LAST, PROGN, first, rest);
    return checks.length === 0 ? body : sequence(body, checks.reduceRight(sequence));
  }
}

/** The variables of `body` that `formals` do not bind, last first, as ACL2 orders them. */
function othersIn(body: Term, formals: readonly Var[]): Var[] {
  return variablesOf(body)
    .filter((free) => !formals.includes(free))
    .reverse();
}

/** A lambda is closed: each of the `others` is passed to it as itself. */
function close(formals: Var[], actuals: Term[], body: Term, others: Var[]): Term {
  return app(lambda([...formals, ...others], body), [...actuals, ...others]);
}

/** Spares the rewriter the value of a variable that is declared to be ignored. */
function hideIgnored(formals: Var[], actuals: Term[], { ignored }: Body): Term[] {
  return actuals.map((actual, index) =>
    ignored.includes(formals[index].name) ? call(HIDE, actual) : actual,
  );
}

export function requireBound(term: Term, bound: readonly Var[]): void {
  const free = variablesOf(term).find((found) => !bound.includes(found));
  if (free === undefined) return;
  const names = brief(list(bound.map(({ name }) => name)));
  const known = bound.length === 0 ? "no variable is bound here" : `only ${names} can be used here`;
  const choices = [...bound.map(({ name }) => name.name), "NIL"];
  throw new UnknownName(`The variable ${brief(free.name)} is free: ${known}.`, free.name, choices);
}

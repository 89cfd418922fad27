// Prints the calls of chosen functions, and their values, as a form is evaluated.

import { Cons, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { functionsOf, variablesOf } from "../../tactics/substitution.js";
import type { Fn, Term, Var } from "../../tactics/term.js";
import { keywordOptions } from "../events/event.js";
import type { Tool, ToolHost } from "../interactive/tool.js";
import { usesStobjs } from "../stobjs/signatures.js";
import { BookError } from "../syntax/errors.js";
import { alias } from "./arguments.js";
import { Layout } from "./layout.js";

/** One evaluation shows at most this many calls, and indents at most this many levels. */
const MOST_CALLS = 500;
const MOST_INDENTS = 20;

/** Only the calls whose arguments pass the test are shown. */
interface Condition {
  readonly formals: readonly Var[];
  readonly test: Term;
}

export class Tracing {
  private readonly traced = new Map<Sym, Condition | undefined>();
  private readonly layout: Layout;

  constructor(private readonly host: ToolHost) {
    this.layout = new Layout(host);
  }

  /** Undefined if the form calls nothing that is traced. */
  evaluate(form: Value): Value | undefined {
    const { host, layout, traced } = this;
    if (traced.size === 0) return undefined;
    const { env } = host;
    const { language } = env;
    const term = language.translate(form, { mode: "program" });
    if (!this.reachesTraced(term)) return undefined;
    if (usesStobjs(env, term) || variablesOf(term).some(({ name }) => env.stobjNamed(name))) {
      host.print("A form that uses a stobj runs without tracing.");
      return undefined;
    }
    let [depth, calls] = [0, 0];
    const evaluator = language.evaluator.intercepting({
      wants: ({ name }) => traced.has(name),
      call: (fn, args, run) => {
        if (!this.passes(fn, args)) return run();
        if (++calls === MOST_CALLS + 1)
          host.print(`... calls after the first ${MOST_CALLS} are not shown`);
        if (calls > MOST_CALLS) return run();
        const [level, margin] = [++depth, "  ".repeat(Math.min(depth - 1, MOST_INDENTS))];
        host.print(`${margin}${level}> ${layout.form(list([fn.name, ...args]))}`);
        const value = run();
        host.print(`${margin}<${level} ${layout.form(list([fn.name, value]))}`);
        depth--;
        return value;
      },
    });
    return evaluator.evaluate(term, (free) => language.evaluate(free));
  }

  private passes({ name }: Fn, args: readonly Value[]): boolean {
    const condition = this.traced.get(name);
    if (condition === undefined) return true;
    const { evaluator } = this.host.env.language;
    return (
      evaluator.evaluate(condition.test, (each) => args[condition.formals.indexOf(each)]) !== NIL
    );
  }

  private reachesTraced(term: Term): boolean {
    const reached = functionsOf(term);
    for (const { name } of reached) {
      if (this.traced.has(name)) return true;
      const body = this.host.env.functionNamed(name)?.body;
      for (const callee of body ? functionsOf(body) : []) reached.add(callee);
    }
    return false;
  }

  private parse(spec: Value): [Sym, Condition | undefined] {
    const { env } = this.host;
    const { fn, formals } = env.requireFunction(spec instanceof Cons ? spec.car : spec);
    const options = keywordOptions(spec instanceof Cons ? spec.cdr : NIL, "A function to trace");
    const stray = [...options.keys()].find((key) => key !== "COND");
    if (stray) throw new BookError(`Tracing has the option :COND, but not :${stray}.`, spec);
    const form = options.get("COND");
    if (form === undefined) return [fn.name, undefined];
    return [
      fn.name,
      { formals, test: env.language.translate(form, { mode: "program", variables: formals }) },
    ];
  }

  private change(specs: Value[], isOn: boolean): void {
    const { traced, layout } = this;
    if (!isOn && specs.length === 0) traced.clear();
    for (const [name, condition] of specs.map((spec) => this.parse(spec))) {
      if (isOn) traced.set(name, condition);
      else traced.delete(name);
    }
    const names = [...traced.keys()].map((name) => layout.form(name));
    this.host.print(names.length === 0 ? "Nothing is traced." : `Tracing ${names.join(", ")}.`);
  }

  get commands(): Tool[] {
    const [trace, untrace] = [true, false].map(
      (isOn) => (args: Value[]) => this.change(args, isOn),
    );
    return [
      {
        name: "trace",
        usage: ":trace FUNCTION...",
        summary: "Show the calls of functions, and their values, in evaluation",
        help: "A condition on the formals selects some calls.\n  :trace rev\n  :trace (fib :cond (> n 20))",
        run: trace,
      },
      {
        name: "untrace",
        usage: ":untrace [FUNCTION...]",
        summary: "Stop tracing some functions, or all",
        run: untrace,
      },
      alias("trace$", trace),
      alias("untrace$", untrace),
    ];
  }
}

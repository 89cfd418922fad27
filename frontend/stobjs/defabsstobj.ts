// DEFABSSTOBJ: a stobj that means one thing in the logic and runs as another, its foundation.
// The obligations justify only the running, so no theorem rests on them.

import { equal } from "../../kernel/primitives.js";
import { Cons, elements, list, NIL, type Sym, T, type Value } from "../../kernel/values.js";
import { conjuncts } from "../../tactics/builtins.js";
import { isTrue } from "../../tactics/proof/formula.js";
import { theorem } from "../../tactics/proof/proof.js";
import { bind, substitute } from "../../tactics/substitution.js";
import { TRUE, variable } from "../../tactics/term.js";
import { prove } from "../../tactics/waterfall/prove.js";
import { joinedName } from "../events/derived/names.js";
import type { Environment } from "../events/environment.js";
import { event, eventTable, parseName } from "../events/event.js";
import { proofOptions } from "../events/hints.js";
import { proving } from "../events/messages.js";
import type { FunctionRecord } from "../events/records.js";
import type { Session } from "../events/session.js";
import { termToValue } from "../language/quotation.js";
import { untranslate } from "../language/untranslate.js";
import { BookError } from "../syntax/errors.js";
import { lisp, properList, QUOTE } from "../syntax/forms.js";
import { brief, printForm } from "../syntax/printer.js";
import { claimNames, definePrimitive, knownOptions, parseStobjName } from "./primitive.js";
import type { Primitive } from "./primitive.js";
import type { Export, StobjEntry } from "./records.js";
import { requireStobj } from "./signatures.js";
import { Threading } from "./threading.js";

/** With the names that the user gives to its obligations. */
interface ExportSpec extends Export {
  readonly options: ReadonlyMap<string, Value>;
}

interface Obligation {
  readonly name: Sym;
  readonly claim: Value;
}

const OPTIONS = `FOUNDATION CONCRETE RECOGNIZER CREATOR CORR-FN EXPORTS PROTECT-DEFAULT DOC`;
const EXPORT_OPTIONS = "LOGIC EXEC CORRESPONDENCE PRESERVED GUARD-THM PROTECT";

class AbstractStobj {
  readonly foundation: StobjEntry;
  readonly recognizer: ExportSpec;
  readonly creator: ExportSpec;
  readonly exports: readonly ExportSpec[];
  private readonly correspondence: Sym;

  constructor(
    private readonly env: Environment,
    readonly name: Sym,
    options: ReadonlyMap<string, Value>,
  ) {
    const named = (...parts: Value[]): Sym => joinedName(env, name, ...parts);
    const foundation = options.get("FOUNDATION") ?? options.get("CONCRETE") ?? named(name, "$C");
    this.foundation = requireStobj(env, foundation);
    this.correspondence = parseName(options.get("CORR-FN") ?? named(name, "$CORR"));
    const { recognizer, creator } = this.foundation;
    this.recognizer = this.parseExport(options.get("RECOGNIZER") ?? named(name, "P"), {
      logic: named(name, "$AP"),
      exec: recognizer,
    });
    this.creator = this.parseExport(options.get("CREATOR") ?? named("CREATE-", name), {
      exec: creator,
    });
    const exports = properList(options.get("EXPORTS") ?? NIL, "The :EXPORTS");
    this.exports = exports.map((each) => this.parseExport(each));
  }

  private parseExport(form: Value, defaults: Partial<Export> = {}): ExportSpec {
    const name = parseName(form instanceof Cons ? form.car : form);
    const what = `The options of the export ${brief(name)}`;
    const options = knownOptions(form instanceof Cons ? form.cdr : NIL, what, EXPORT_OPTIONS);
    const usual = (suffix: string): Sym => joinedName(this.env, name, name, suffix);
    const logic = this.verified(options.get("LOGIC") ?? defaults.logic ?? usual("$A"));
    const exec = this.verified(options.get("EXEC") ?? defaults.exec ?? usual("$C"));
    if (logic.fn.arity !== exec.fn.arity) {
      const pair = `${brief(logic.fn.name)} and ${brief(exec.fn.name)}`;
      throw new BookError(`${pair} must take the same number of arguments.`, form);
    }
    if (exec.formals.some((formal) => formal.name === this.name)) {
      throw new BookError(`${brief(exec.fn.name)} cannot have a formal ${brief(this.name)}.`, form);
    }
    return { name, logic: logic.fn.name, exec: exec.fn.name, options };
  }

  private verified(name: Value): FunctionRecord {
    const record = this.env.requireFunction(name);
    if (this.env.verifiedGuards.has(record.fn)) return record;
    throw new BookError(`The guards of ${brief(name)} must be verified first.`, name);
  }

  /** The export has the formals and the signature of its :EXEC function, for the new stobj. */
  private head({ exec }: Export): Pick<Primitive, "inputs" | "outputs"> & { formals: Sym[] } {
    const { formals, stobjs, outputs = 1 } = this.env.requireFunction(exec);
    const abstract = (slot: Sym): Sym => (slot === this.foundation.name ? this.name : slot);
    return {
      formals: formals.map(({ name }) => abstract(name)),
      inputs: stobjs?.inputs.map(abstract) ?? formals.map(() => NIL),
      outputs: stobjs?.outputs.map(abstract) ?? new Array<Sym>(outputs).fill(NIL),
    };
  }

  /** The conjuncts of a function's guard, about the given variables. */
  private guardOf(name: Sym, variables: readonly Sym[]): Value[] {
    const { guard = TRUE, formals } = this.env.requireFunction(name);
    const term = substitute(this.env.clean(guard), bind(formals, variables.map(variable)));
    return conjuncts(term).flatMap((each) => (each === TRUE ? [] : [termToValue(each)]));
  }

  /** A guard must run on the stobj, so it calls exports in place of their :LOGIC functions. */
  private exported(form: Value): Value {
    if (!(form instanceof Cons) || form.car === QUOTE) return form;
    const args = elements(form.cdr);
    const spec = [this.recognizer, ...this.exports].find(({ logic }) => logic === form.car);
    const head = spec !== undefined && args.includes(this.name) ? spec.name : form.car;
    return list([head, ...args.map((arg) => this.exported(arg))]);
  }

  primitive(spec: Export): Primitive {
    const head = this.head(spec);
    const tests = this.guardOf(spec.logic, head.formals).map((test) => this.exported(test));
    const body = list([spec.logic, ...head.formals]);
    return { name: spec.name, ...head, guard: lisp`(and ${tests})`, body };
  }

  obligations(spec: ExportSpec): Obligation[] {
    const { name, foundation, correspondence, recognizer } = this;
    const { formals, outputs } = this.head(spec);
    const concrete = formals.map((formal) => (formal === name ? foundation.name : formal));
    const [logic, exec] = [list([spec.logic, ...formals]), list([spec.exec, ...concrete])];
    const part = (call: Value, index: number): Value =>
      outputs.length === 1 ? call : lisp`(mv-nth ${index} ${call})`;
    const guard = this.guardOf(spec.logic, formals);
    const related = formals.includes(name) ? [list([correspondence, foundation.name, name])] : [];
    const obligation = (kind: string, hypotheses: Value[], claims: Value[]): Obligation[] => {
      if (claims.length === 0) return [];
      const claim =
        hypotheses.length === 0 ? all(claims) : lisp`(implies ${all(hypotheses)} ${all(claims)})`;
      const usual = joinedName(this.env, spec.name, spec.name, `{${kind}}`);
      return [{ name: parseName(spec.options.get(kind) ?? usual), claim }];
    };
    const agree = outputs.map((slot, index) => {
      const [left, right] = [part(exec, index), part(logic, index)];
      return slot === name ? list([correspondence, left, right]) : lisp`(equal ${left} ${right})`;
    });
    const kept = outputs.flatMap((slot, index) =>
      slot === name ? [list([recognizer.logic, part(logic, index)])] : [],
    );
    const isValid = (test: Value): boolean => {
      const [head, arg] = elements(test);
      return concrete.includes(arg as Sym) && this.env.stobjNamed(arg)?.recognizer === head;
    };
    const owed = this.guardOf(spec.exec, concrete).filter((test) => !isValid(test));
    const isGiven = owed.every((test) => guard.some((given) => equal(given, test)));
    return [
      ...obligation("CORRESPONDENCE", [...related, ...guard], agree),
      ...obligation("GUARD-THM", [...related, ...guard], isGiven ? [] : owed),
      ...obligation("PRESERVED", guard, kept),
    ];
  }
}

function all(forms: Value[]): Value {
  return forms.length <= 1 ? (forms.at(0) ?? T) : lisp`(and ${forms})`;
}

/** Each obligation must be a theorem already, or follow from the theorem of its name. */
function discharge(session: Session, obligations: Obligation[]): void {
  const { env } = session;
  const missing = obligations.filter(({ name }) => env.theoremNamed(name) === undefined);
  if (missing.length > 0) {
    const events = missing.map(({ name, claim }) => {
      const stated = untranslate(env.language.translate(claim));
      return printForm(lisp`(defthm ${name} ${stated} :rule-classes nil)`);
    });
    throw new BookError(`DEFABSSTOBJ needs these theorems first:\n${events.join("\n")}`);
  }
  for (const { name, claim } of obligations) {
    const stated = env.theoremNamed(name)?.stated.term ?? TRUE;
    if (env.clean(stated) === env.logicTerm(claim)) continue;
    const term = env.logicTerm(claim);
    const options = proofOptions(session, lisp`(("Goal" :use ${name}))`, NIL);
    const proof = proving(`the obligation ${brief(name)}`, () =>
      prove(session.world, term, options),
    );
    session.certificate.theorem(session.privateName(name), theorem(isTrue(term), proof));
  }
}

function defabsstobj(session: Session, [nameForm, rest]: Value[], source: Cons): void {
  const { env } = session;
  const name = parseStobjName(session, nameForm);
  const options = knownOptions(rest, "The options of a DEFABSSTOBJ", OPTIONS);
  const stobj = new AbstractStobj(env, name, options);
  const { recognizer, creator, foundation } = stobj;
  if (recognizer.exec !== foundation.recognizer || creator.exec !== foundation.creator) {
    const own = `${brief(foundation.recognizer)} and ${brief(foundation.creator)}`;
    throw new BookError(`The recognizer and the creator must run as ${own}.`);
  }
  const exports = [creator, ...stobj.exports];
  claimNames(
    session,
    name,
    [recognizer, ...exports].map((each) => each.name),
    source,
  );
  if (env.stobjNamed(name) === undefined) {
    discharge(
      session,
      exports.flatMap((each) => stobj.obligations(each)),
    );
  }
  const primitives = [recognizer, ...exports].map((each) => stobj.primitive(each));
  for (const primitive of primitives) definePrimitive(session, primitive);
  session.run(lisp`(in-theory (disable (:executable-counterpart ${creator.name})))`);
  session.add({
    kind: "stobj",
    name,
    source,
    recognizer: recognizer.name,
    creator: creator.name,
    fields: [],
    exports: exports.map((each) => ({ name: each.name, logic: each.logic, exec: each.exec })),
  });
  for (const { guard, inputs } of primitives) new Threading(env).guard(guard, inputs);
}

export const abstractStobjEvents = eventTable({
  defabsstobj: event("name &rest options", defabsstobj),
});

// Checks a certificate, event by event, with everything that it imports.

import { BUILT_IN } from "./axioms.js";
import { compareClaims } from "./claims.js";
import { evaluator } from "./evaluator.js";
import { choose, constrain, define, type Proposal, state } from "./events.js";
import { EVENTS, OP_NAMES } from "./format.js";
import { eventsOf, SEAL_BYTES } from "./frames.js";
import { attempt, blame, DEFAULT_LIMITS, type Limits, meter, metered, reject } from "./limits.js";
import { printSymbol, printValue } from "./printer.js";
import { Proof } from "./proof.js";
import { failure, type Place, type Report, type Statement } from "./report.js";
import { temporarily } from "./store.js";
import { nameOf, spell, viewer } from "./terms.js";
import { type Introduction, isPrivate, type Kind, Theory } from "./theory.js";
import { isNew, type Sym } from "./values.js";

export interface Options {
  /** The certificate with this seal, which is given in hexadecimal. It may throw. */
  readImport?: (seal: string) => Uint8Array;
  /** The text of a claims file, one character a byte. */
  expect?: string;
  limits?: Partial<Limits>;
}

/** The names that a file has introduced. An import has a seal; the top file exports theorems. */
export type File = { names: Set<Sym>; seal?: string; exported?: Introduction[] };

export class Checker {
  protected readonly theory = new Theory(BUILT_IN);
  protected open = (bytes: Buffer): Proof => new Proof(bytes, this.theory);
  private evaluate = evaluator(this.theory);
  private readonly top = { names: new Set<Sym>(), exported: [] as Introduction[] };
  private readonly imported = new Set<string>();
  private steps = 0;
  /** The first failure is final, so nothing that a refused event left behind is ever used. */
  private failed: Report | undefined;

  constructor(private readonly options: Options = {}) {}

  /** Checks the next events, each given as its kind and fields. False after any failure. */
  check(events: Iterable<Uint8Array>): boolean {
    return this.guard("format", () => this.checkFile(events, this.top)) === undefined;
  }

  /** The verdict on the events so far. */
  report(): Report {
    const { theory, steps, top, options } = this;
    this.guard("expect", () => compareClaims(options.expect ?? "", theory));
    return this.guard("report", (): Report => {
      const assumed = [...theory.assumptions.values()].map(print);
      const verdict = assumed.length > 0 ? "conditional" : "accepted";
      return { verdict, steps, assumed, theorems: top.exported.map(print) };
    });
  }

  /** The result of `run`, within the limits, or else the first failure. */
  private guard<Result>(rule: string, run: () => Result): Result | Report {
    const limited = (): Result => metered({ ...DEFAULT_LIMITS, ...this.options.limits }, run);
    const place = { event: null, rule };
    return this.failed ?? attempt(limited, (e) => (this.failed ??= failure(e, place, this.steps)));
  }

  protected checkFile(events: Iterable<Uint8Array>, file: File): void {
    for (const bytes of events) {
      const input = this.open(Buffer.from(bytes));
      const place: Place = { event: null, rule: "format", file: file.seal };
      try {
        place.rule = EVENTS[input.number()] ?? reject("unknown event");
        if (place.rule === "import" || place.rule === "package") this.include(place, input);
        else if (place.rule === "memoize") this.memoize(input);
        else this.admit(place.rule as Kind, input, file);
        if (!input.atEnd()) reject("bytes follow the event");
      } catch (error) {
        if (input.symbols.length > 0) place.event ??= printSymbol(input.symbols[0]);
        if (input.op !== undefined) place.rule = OP_NAMES[input.op] ?? "format";
        if (input.op !== undefined) place.step = input.steps + 1;
        this.failed ??= failure(error, place, this.steps + input.steps);
        throw error;
      }
    }
  }

  protected include(place: Place, input: Proof): void {
    const { readImport = reject } = this.options;
    const isImport = place.rule === "import";
    const name = (place.event = isImport ? input.take(SEAL_BYTES).toString("hex") : input.string());
    const imports = isImport ? [] : input.list(() => input.symbol());
    if (!isImport) return this.theory.packages.declare(name, imports);
    if (!isNew(this.imported, name)) return;
    const bytes = attempt(() => readImport(name), blame.bind(null, `cannot read ${name}.pcert`));
    this.checkFile(eventsOf(bytes, name), { names: new Set(), seal: name });
  }

  /** Adds nothing to the logic. What was compiled without the table is compiled again. */
  protected memoize(input: Proof): void {
    this.theory.memoized.add(this.theory.function(input.symbol()));
    this.evaluate = evaluator(this.theory);
  }

  protected admit(kind: Kind, input: Proof, file: File): Proposal {
    const event = read(kind, input, this.theory);
    this.theory.reserveNames(event, file.names);
    if ((kind === "assume" || kind === "choose") && !input.atEnd()) reject("a proof follows");
    temporarily(() => input.run(event.owed, this.evaluate));
    this.theory.add(event, event.owed);
    this.steps += input.steps;
    if (kind === "theorem" && !isPrivate(event.names[0])) file.exported?.push(event);
    return event;
  }
}

function print({ names, formulas }: Introduction): Statement {
  const statement = printValue(viewer()(formulas[0]), meter.printedCharacters);
  meter.printedCharacters -= statement.length;
  return { name: spell(names[0]), statement };
}

/** Reads an event up to its proof. */
function read(kind: Kind, input: Proof, theory: Theory): Proposal {
  if (kind === "define") {
    const signatures = input.list(() => input.signature());
    theory.declare(signatures.map(({ name }) => name));
    const clique = signatures.map((signature) => ({ ...signature, body: input.term() }));
    return define(clique, input.terms());
  }
  if (kind === "constrain") {
    const witnesses = input.definitions();
    theory.declare(witnesses.map(({ name }) => name));
    const constraints = input.list(() => input.formula());
    return constrain(witnesses, constraints);
  }
  if (kind !== "choose") return state(kind, nameOf(input.symbol(), 0), input.formula());
  const [signature, [bound]] = [input.signature(), input.variables(1)];
  return choose({ ...signature, body: input.term() }, bound);
}

/** Checks in this thread, on its stack and heap. It never throws. */
export const checkCertificate = (bytes: Uint8Array, options: Options = {}): Report =>
  temporarily(() => {
    const checker = new Checker(options);
    checker.check(eventsOf(bytes));
    return checker.report();
  });

// Checks a certificate, event by event, with everything that it imports.

import { BUILT_IN } from "./axioms.js";
import { compareClaims } from "./claims.js";
import { type Evaluator, evaluator } from "./evaluator.js";
import { choose, constrain, define, state } from "./events.js";
import { EVENTS, OP_NAMES } from "./format.js";
import { eventsOf, SEAL_BYTES } from "./frames.js";
import { DEFAULT_LIMITS, type Limits, metered, reject } from "./limits.js";
import { printSymbol, printValue } from "./printer.js";
import { Proof, type StepListener } from "./proof.js";
import { failure, type Place, type Report, type Statement } from "./report.js";
import { temporarily } from "./store.js";
import { nameOf, spell, viewer } from "./terms.js";
import { type Introduction, isPrivate, Theory } from "./theory.js";
import { list, type Sym, type Value } from "./values.js";

/** Is told what has been checked, as Lisp values. docs/binary-format.md gives their shapes. */
export interface Observer {
  step?(rule: string, conclusion: Value, premises: Value[], extras: Value): void;
  /** After the event's steps. `file` is the seal of the import that holds it, if any. */
  event?(kind: EventKind, fields: Value, owed: Value[], file: string | undefined): void;
}

export interface Options {
  /** The certificate with this seal, which is given in hexadecimal. It may throw. */
  readImport?(seal: string): Uint8Array;
  /** The text of a claims file, one character a byte. */
  expect?: string;
  limits?: Partial<Limits>;
  observer?: Observer;
}

type EventKind = (typeof EVENTS)[number];
type File = { seal?: string; names: Set<Sym>; exported: Introduction[] };

export class Checker {
  private readonly theory = new Theory(BUILT_IN);
  private readonly limits: Limits;
  private readonly evaluate: Evaluator;
  private readonly top: File = { names: new Set(), exported: [] };
  private readonly imported = new Set<string>();
  private steps = 0;
  /** The first failure is final, so nothing that a refused event left behind is ever used. */
  private failed: Report | undefined;

  constructor(private readonly options: Options = {}) {
    this.limits = { ...DEFAULT_LIMITS, ...options.limits };
    this.evaluate = evaluator(this.theory, this.limits);
  }

  /** Checks the next event: its kind and fields, without its length. False after any failure. */
  event(bytes: Uint8Array): boolean {
    return this.attempt("format", () => this.checkEvent(Buffer.from(bytes), this.top));
  }

  /** Checks every event of a sealed certificate. */
  certificate(bytes: Uint8Array): boolean {
    return this.attempt("format", () => this.checkFile(bytes, this.top));
  }

  /** The verdict on the events so far. */
  report(): Report {
    const { expect } = this.options;
    if (expect !== undefined) this.attempt("expect", () => compareClaims(expect, this.theory));
    let [assumed, theorems]: Statement[][] = [];
    let room = this.limits.printedCharacters;
    const print = ({ names, formulas }: Introduction): Statement => {
      const statement = printValue(viewer()(formulas[0]), room);
      room -= statement.length;
      return { name: spell(names[0]), statement };
    };
    this.attempt("report", () => {
      assumed = [...this.theory.assumptions.values()].map(print);
      theorems = this.top.exported.map(print);
    });
    const { steps, failed } = this;
    return (
      failed ?? { verdict: assumed.length ? "conditional" : "accepted", steps, assumed, theorems }
    );
  }

  private attempt(rule: string, run: () => void): boolean {
    try {
      if (this.failed === undefined) metered({ ...this.limits, fuel: Infinity }, run);
    } catch (error) {
      this.failed ??= failure(error, { event: null, rule }, this.steps);
    }
    return this.failed === undefined;
  }

  private checkFile(bytes: Uint8Array, file: File): void {
    for (const event of eventsOf(bytes, file.seal)) this.checkEvent(event, file);
  }

  private checkEvent(bytes: Buffer, file: File): void {
    const input = new Proof(bytes, this.theory);
    const place: Place = { event: null, rule: "format" };
    try {
      const kind = (place.rule = EVENTS[input.number()] ?? reject("unknown event"));
      if (kind === "import" || kind === "package") {
        const name = kind === "import" ? input.take(SEAL_BYTES).toString("hex") : input.string();
        place.event = name;
        const imports = kind === "package" ? input.list(() => input.symbol()) : [];
        if (!input.atEnd()) reject("bytes follow the event");
        if (kind === "import") this.import(name);
        else this.theory.packages.declare(name, imports);
        this.options.observer?.event?.(kind, list([name, list(imports)]), [], file.seal);
      } else this.admit(kind, input, file);
    } catch (error) {
      if (input.symbols.length > 0) place.event ??= printSymbol(input.symbols[0]);
      if (input.op !== undefined) place.rule = OP_NAMES[input.op] ?? "format";
      if (input.op !== undefined) place.step = input.steps + 1;
      if (file.seal !== undefined) place.file = file.seal;
      this.failed ??= failure(error, place, this.steps + input.steps);
      throw error;
    }
  }

  private import(seal: string): void {
    if (this.imported.has(seal)) return;
    let bytes: Uint8Array | undefined;
    try {
      bytes = this.options.readImport?.(seal);
    } catch {
      // Whatever the cause, the import is missing.
    }
    this.checkFile(bytes ?? reject(`cannot read ${seal}.pcert`), {
      seal,
      names: new Set(),
      exported: [],
    });
    this.imported.add(seal);
  }

  private admit(kind: Exclude<EventKind, "import" | "package">, input: Proof, file: File): void {
    const event = this.read(kind, input);
    this.theory.reserveNames(event, file.names);
    if ((kind === "assume" || kind === "choose") && !input.atEnd())
      reject("bytes follow the event");
    const { observer } = this.options;
    const show = viewer();
    const listener: StepListener = (op, conclusion, premises, extras) =>
      observer?.step?.(OP_NAMES[op], show(conclusion), premises.map(show), show(extras));
    temporarily(() => {
      input.run(event.owed, this.evaluate, observer?.step && listener);
      observer?.event?.(kind, show(event.fields), event.owed.map(show), file.seal);
    });
    this.theory.add(event);
    this.steps += input.steps;
    if (kind === "theorem" && !isPrivate(event.names[0])) file.exported.push(event);
  }

  private read(kind: Exclude<EventKind, "import" | "package">, input: Proof): Introduction {
    if (kind === "theorem" || kind === "assume")
      return state(kind, nameOf(input.symbol(), 0), input.formula());
    if (kind === "choose") {
      const [signature, [bound]] = [input.signature(), input.variables(1)];
      return choose({ ...signature, body: input.term() }, bound);
    }
    if (kind === "constrain") {
      const witnesses = input.list(() => ({ ...input.signature(), body: input.term() }));
      for (const { name } of witnesses) this.theory.declare(name);
      return constrain(
        witnesses,
        input.list(() => input.formula()),
      );
    }
    const signatures = input.list(() => input.signature());
    for (const { name } of signatures) this.theory.declare(name);
    const clique = signatures.map((signature) => ({ ...signature, body: input.term() }));
    return define(clique, input.terms());
  }
}

/** Checks in this thread, on its stack and heap. It never throws. */
export function checkCertificate(bytes: Uint8Array, options: Options = {}): Report {
  return temporarily(() => {
    const checker = new Checker(options);
    checker.certificate(bytes);
    return checker.report();
  });
}

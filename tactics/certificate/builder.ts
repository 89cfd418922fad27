// The events of a certificate, as the prover produces them.

import { PRIVATE, Sym } from "../../kernel/values.js";
import type { Replacement } from "../hints.js";
import type { Formula } from "../proof/formula.js";
import { theorem, type Lemma } from "../proof/proof.js";
import type { Fn, Term, Var } from "../term.js";
import type { ProofFailure } from "../waterfall/goal.js";
import { EventEncoder, type EventKind } from "./encoder.js";
import { fingerprint } from "./fingerprint.js";
import { writeProof } from "./steps.js";

/** An event's bytes, with what is needed to cut a library down to the events that a book uses. */
export interface EncodedEvent {
  readonly kind: EventKind;
  /** Its kind and fields, without the length. */
  readonly bytes: Uint8Array;
  readonly introduces: readonly Sym[];
  /** The functions and facts that it names, its own included. */
  readonly uses: readonly Sym[];
  /** The home packages of its symbols. */
  readonly packages: readonly string[];
}

export interface FunctionText {
  readonly fn: Fn;
  readonly formals: readonly Var[];
  readonly body: Term;
}

/** An evaluation too long to run twice, so that the kernel is the first to learn if it fails. */
export interface Untried {
  /** The theorem that rests on it, and which part of the proof it is. */
  readonly name: Sym;
  readonly part: string;
  readonly explain: () => ProofFailure;
}

/** An event that throws adds nothing, though the lemmas that it needed may stay. */
export class CertificateBuilder {
  readonly events: EncodedEvent[] = [];
  /** By the names of their events. */
  readonly untried = new Map<Sym, Untried>();
  private readonly introduced = new Set<Sym>();
  private readonly lemmaNames = new WeakMap<Lemma, Sym>();

  /** @param isImported whether an import of this certificate can supply a name */
  constructor(private readonly isImported: (name: Sym) => boolean = () => false) {}

  /** Whether this certificate itself has introduced the name. */
  introduces(name: Sym): boolean {
    return this.introduced.has(name);
  }

  /** Whether this certificate or one of its imports has the name. */
  has(name: Sym): boolean {
    return this.introduced.has(name) || this.isImported(name);
  }

  /** Drops the events from this index on. */
  rollback(count: number): void {
    for (const { introduces } of this.events.splice(count)) {
      for (const name of introduces) this.introduced.delete(name);
    }
  }

  theorem(name: Sym, lemma: Lemma): void {
    const out = new EventEncoder("theorem");
    out.symbol(name);
    out.node(lemma.formula);
    this.finish("theorem", out, [name], [lemma]);
  }

  assume(name: Sym, formula: Formula): void {
    const out = new EventEncoder("assume");
    out.symbol(name);
    out.node(formula);
    this.finish("assume", out, [name]);
  }

  /** `measures` is empty or has one for each function. */
  define(
    clique: readonly FunctionText[],
    measures: readonly Term[],
    obligations: readonly Lemma[],
  ): void {
    const out = new EventEncoder("define");
    out.number(clique.length);
    for (const { fn, formals } of clique) {
      out.symbol(fn.kernelName);
      out.nodeList(formals);
    }
    for (const { body } of clique) out.node(body);
    out.nodeList(measures);
    this.finish("define", out, kernelNames(clique), obligations);
  }

  constrain(
    witnesses: readonly Replacement[],
    constraints: readonly Formula[],
    obligations: readonly Lemma[],
  ): void {
    const out = new EventEncoder("constrain");
    out.number(witnesses.length);
    for (const { fn, formals, body } of witnesses) {
      out.symbol(fn.kernelName);
      out.nodeList(formals);
      out.node(body);
    }
    out.nodeList(constraints);
    this.finish("constrain", out, kernelNames(witnesses), obligations);
  }

  choose({ fn, formals, body }: FunctionText, bound: Var): void {
    const out = new EventEncoder("choose");
    out.symbol(fn.kernelName);
    out.nodeList(formals);
    out.node(bound);
    out.node(body);
    this.finish("choose", out, [fn.kernelName]);
  }

  /** Asks the kernel to remember the function's results within each evaluation. */
  memoize(fn: Fn): void {
    const out = new EventEncoder("memoize");
    out.function(fn);
    this.finish("memoize", out, []);
  }

  package(name: string, imports: readonly Sym[]): void {
    const out = new EventEncoder("package");
    out.string(name);
    out.number(imports.length);
    for (const symbol of imports) out.symbol(symbol);
    this.finish("package", out, []);
  }

  /** Proves a stored lemma, unless the certificate has it already, and gives its name. */
  store(lemma: Lemma): Sym {
    const { formula, derivation } = lemma;
    if (derivation.rule !== "stored") throw new TypeError("not a stored lemma");
    // The name follows from the statement, so books that prove the same lemma can be merged.
    const name =
      this.lemmaNames.get(lemma) ?? Sym.of(PRIVATE, `${derivation.label}.${fingerprint(formula)}`);
    this.lemmaNames.set(lemma, name);
    if (!this.has(name)) {
      derivation.requires?.(this);
      const count = this.events.length;
      this.theorem(name, theorem(formula, derivation.refutation()));
      // Its proof may have stored another lemma with the same statement, and so the same name.
      if (this.events.slice(count, -1).some(({ introduces }) => introduces[0] === name)) {
        this.events.pop();
      }
    }
    return name;
  }

  private finish(
    kind: EventKind,
    out: EventEncoder,
    introduces: readonly Sym[],
    proved: readonly Lemma[] = [],
  ): void {
    writeProof(out, proved, (lemma) => this.store(lemma));
    const packages = [...out.packages()].filter((home) => home !== PRIVATE);
    const bytes = out.bytes().slice();
    this.events.push({ kind, bytes, introduces, uses: [...out.uses], packages });
    for (const name of introduces) this.introduced.add(name);
  }
}

function kernelNames(functions: readonly { readonly fn: Fn }[]): Sym[] {
  return functions.map(({ fn }) => fn.kernelName);
}

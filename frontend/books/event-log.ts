// A certificate builder that remembers where each event came from, and what each theorem states.

import { printSymbol } from "../../kernel/printer.js";
import type { Sym } from "../../kernel/values.js";
import { CertificateBuilder } from "../../tactics/certificate/builder.js";
import type { Formula } from "../../tactics/proof/formula.js";
import type { Lemma } from "../../tactics/proof/proof.js";
import type { Position } from "../syntax/errors.js";

export class EventLog extends CertificateBuilder {
  private readonly statements = new Map<Sym, Formula>();
  /** Where each top-level form starts, and how many events came before it. */
  private readonly forms: { readonly position: Position; readonly before: number }[] = [];

  /** The place of the events to come. */
  set position(position: Position) {
    this.forms.push({ position, before: this.events.length });
  }

  override theorem(name: Sym, lemma: Lemma): void {
    super.theorem(name, lemma);
    this.statements.set(name, lemma.formula);
  }

  /** The number of the event that the kernel's report names, or -1. */
  numberOf(printedName: string | null): number {
    return this.events.findIndex(({ introduces }) =>
      introduces.some((name) => printSymbol(name) === printedName),
    );
  }

  positionOf(event: number): Position | undefined {
    return this.forms.findLast(({ before }) => before <= event)?.position;
  }

  /** Turns a theorem into an assumption. False for any other event. */
  assumeInstead(event: number): boolean {
    const { kind, introduces } = this.events[event];
    if (kind !== "theorem") return false;
    const scratch = new CertificateBuilder();
    scratch.assume(introduces[0], this.statements.get(introduces[0]) as Formula);
    this.events[event] = scratch.events[0];
    return true;
  }
}

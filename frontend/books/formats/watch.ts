// Watches the kernel at work, for export, audit and progress. It takes no part in the judging.

import { Checker, type File, type Options } from "../../../kernel/checker.js";
import type { Evaluator } from "../../../kernel/evaluator.js";
import type { Proposal } from "../../../kernel/events.js";
import { Op, OP_NAMES } from "../../../kernel/format.js";
import { eventsOf } from "../../../kernel/frames.js";
import { Proof } from "../../../kernel/proof.js";
import type { Place, Report } from "../../../kernel/report.js";
import type { Scheme, Substitution } from "../../../kernel/rules.js";
import { temporarily } from "../../../kernel/store.js";
import type { Data, Definition, Formula, Name } from "../../../kernel/terms.js";
import { functionsIn, viewer } from "../../../kernel/terms.js";
import type { Kind } from "../../../kernel/theory.js";
import { list, type Value } from "../../../kernel/values.js";

/** They are told what has been checked, as Lisp values. docs/binary-format.md gives the shapes. */
export interface WatchOptions extends Options {
  onStep?: (rule: string, conclusion: Value, premises: Value[], extras: Value) => void;
  onEvent?: (kind: string, fields: Value, owed: Value[], importSeal?: string) => void;
  /** Far cheaper than `onStep`, with which it cannot be used. */
  onAdmit?: (admission: Admission) => void;
}

/** An event that the kernel has checked. Its nodes are good until the check ends. */
export interface Admission {
  readonly event: Proposal;
  readonly importSeal?: string;
  readonly steps: number;
  readonly seconds: number;
  /** The axioms and theorems that its proof cites. */
  readonly cited: ReadonlySet<Formula>;
  /** The functions that its proof has the kernel evaluate. */
  readonly evaluated: ReadonlySet<Name>;
}

class CitingProof extends Proof {
  readonly cited = new Set<Formula>();
  readonly evaluated = new Set<Name>();

  protected override infer(op: Op, evaluate: Evaluator): Formula {
    const conclusion = super.infer(op, evaluate);
    if (op === Op.Theorem || op === Op.Axiom) this.cited.add(conclusion);
    else if (op === Op.BaseEval) for (const f of functionsIn([conclusion])) this.evaluated.add(f);
    return conclusion;
  }
}

class WatchedProof extends Proof {
  /** One for the event, so that a term is always the same object. */
  readonly show = viewer();
  onStep: WatchOptions["onStep"];
  private premises: Formula[] = [];
  /** What the conclusion of the running rule does not tell. */
  private extras: Data = [];

  protected override infer(op: Op, evaluate: Evaluator): Formula {
    [this.premises, this.extras] = [[], []];
    const conclusion = super.infer(op, evaluate);
    const { show, premises, extras } = this;
    this.onStep?.(OP_NAMES[op], show(conclusion), premises.map(show), show(extras));
    return conclusion;
  }

  protected override pop(): Formula {
    this.premises.unshift(super.pop());
    return this.premises[0];
  }

  override definitions(): Definition[] {
    return (this.extras = super.definitions());
  }

  protected override substitution(): Substitution {
    return (this.extras = super.substitution());
  }

  protected override scheme(): Scheme {
    return (this.extras = super.scheme());
  }
}

export class WatchedChecker extends Checker {
  /** Of the file whose events are being checked. */
  private seal: string | undefined;

  constructor(private readonly watchers: WatchOptions = {}) {
    super(watchers);
    const { onStep, onAdmit } = watchers;
    if (onAdmit) this.open = (bytes) => new CitingProof(bytes, this.theory);
    if (onStep === undefined) return;
    this.open = (bytes) => Object.assign(new WatchedProof(bytes, this.theory), { onStep });
  }

  protected override checkFile(events: Iterable<Uint8Array>, file: File): void {
    const outer = this.seal;
    this.seal = file.seal;
    super.checkFile(events, file);
    this.seal = outer;
  }

  protected override include(place: Place, input: Proof): void {
    super.include(place, input);
    const name = place.event as string;
    this.watchers.onEvent?.(place.rule, list([name, list(input.symbols)]), [], this.seal);
  }

  protected override memoize(input: Proof): void {
    super.memoize(input);
    this.watchers.onEvent?.("memoize", list(input.symbols), [], this.seal);
  }

  protected override admit(kind: Kind, input: Proof, file: File): Proposal {
    const start = performance.now();
    const event = super.admit(kind, input, file);
    if (input instanceof CitingProof) {
      const { steps, cited, evaluated } = input;
      const seconds = (performance.now() - start) / 1000;
      this.watchers.onAdmit?.({ event, importSeal: file.seal, steps, seconds, cited, evaluated });
    }
    const show = input instanceof WatchedProof ? input.show : viewer();
    this.watchers.onEvent?.(kind, show(event.fields), event.owed.map(show), file.seal);
    return event;
  }
}

/** `checkCertificate`, with watchers. */
export function watchCertificate(bytes: Uint8Array, options: WatchOptions = {}): Report {
  return temporarily(() => {
    const checker = new WatchedChecker(options);
    checker.check(eventsOf(bytes));
    return checker.report();
  });
}

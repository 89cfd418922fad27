// A book in an editor. Each new text is checked from its first changed form on.

import { equal } from "../../kernel/primitives.js";
import { Cons, elements, Sym, type Value } from "../../kernel/values.js";
import { heedInterruption } from "../../tactics/clock.js";
import { formsOf, type ReadResult, type Source } from "../books/forms.js";
import { runPortcullis } from "../books/portcullis.js";
import type { Problem } from "../books/problem.js";
import { sourceText } from "../books/storage/files.js";
import type { EventError } from "../events/book.js";
import { problemAt, readingProblem, warningAt } from "../explain/located.js";
import type { Position, Warning } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { definitionIn } from "./definitions.js";
import { type Footprint, isOutdated } from "./footprint.js";
import { LiveLibrary, type LiveOptions } from "./live-library.js";
import { OpenBook, type Step } from "./open-book.js";
import { coreOf } from "./outcome.js";
import { sketch } from "./sketch.js";
import { formText, fromBytes } from "./text.js";

export interface Finding {
  readonly problem: Problem;
  readonly severity: "error" | "warning";
  /** A name that it needs, and that a form above failed to define. */
  readonly blockedBy?: string;
}

/** What a check tells as it goes. */
export interface Follower {
  /** Before a form is run. */
  running(position: Position): void;
  found(finding: Finding): void;
}

export interface Tally {
  /** The forms that were run, and those whose outcome was kept from before. */
  readonly run: number;
  readonly kept: number;
}

/** What came of the commands before the book. `steps` counts them. */
interface Portcullis {
  readonly steps: number;
  readonly footprint: Footprint;
  readonly findings: readonly Finding[];
}

export class Document {
  readonly book: OpenBook;
  private portcullis: Portcullis | undefined;

  constructor(file: string, { theoremSeconds, ...options }: LiveOptions) {
    this.book = new OpenBook(
      file,
      new LiveLibrary({ ...options, keepGoing: true }),
      theoremSeconds,
    );
  }

  /** If it is interrupted, the forms that it finished count for the next check. */
  check(text: string, follower: Follower): Tally {
    const { book } = this;
    const source = { file: book.file, text: sourceText(Buffer.from(text)) };
    book.books.refresh();
    const { steps: first, findings } = this.prepare();
    for (const finding of findings) follower.found(finding);
    book.undoTo(this.firstChange(source, first));

    const kept = book.steps.length - first;
    const missing = new Set<Value>();
    const warn = ({ position, message }: Warning): void =>
      follower.found(asWarning(warningAt(source, position, message)));
    let next = first;
    for (const read of this.read(source, warn)) {
      if ("error" in read) {
        follower.found({
          problem: readingProblem(source, read.position, read.error, book.env),
          severity: "error",
        });
        this.noteUnread(source, read.position, missing);
        continue;
      }
      if (next < book.steps.length)
        book.steps[next] = moved(book.steps[next], source, read.position);
      else {
        heedInterruption();
        follower.running(read.position);
        book.submit(read.form, source, read.position);
      }
      for (const finding of this.findingsOf(next++, missing)) follower.found(finding);
    }
    // A form may have read only in the world of the forms after it.
    book.undoTo(next);
    return { kept, run: Math.max(next - first - kept, 0) };
  }

  private read(source: Source, warn: (warning: Warning) => void): Iterable<ReadResult> {
    // A file that has only just been made is not at fault.
    return source.text.trim() === "" ? [] : formsOf(source, this.book.env, warn);
  }

  /** Runs the portcullis, unless it has run and none of its files has changed since. */
  private prepare(): Portcullis {
    const { book, portcullis } = this;
    const footprints = portcullis && [portcullis, ...book.steps.slice(0, portcullis.steps)];
    if (portcullis && !footprints?.some(({ footprint }) => isOutdated(footprint)))
      return portcullis;
    this.portcullis = undefined;
    book.undoTo(0);
    const footprint: Footprint = new Map();
    book.problems.length = book.books.warnings.length = 0;
    book.books.tracking(footprint, () => runPortcullis(book, false));
    const errors = [...book.problems.splice(0), ...book.steps.flatMap(({ problems }) => problems)];
    const findings: Finding[] = [
      ...errors.map((problem) => ({ problem, severity: "error" as const })),
      ...book.books.warnings.map(asWarning),
    ];
    return (this.portcullis = { steps: book.steps.length, footprint, findings });
  }

  /** The number of steps that the text and the files on disk leave as they were. */
  private firstChange(source: Source, first: number): number {
    const { steps, env } = this.book;
    let next = first;
    for (const read of this.read(source, () => undefined)) {
      if ("error" in read) continue;
      const step = steps.at(next);
      const isSame = step && equal(step.form, read.form) && step.packageName === env.currentPackage;
      if (!isSame || isOutdated(step.footprint)) break;
      next++;
    }
    return next;
  }

  private noteUnread(source: Source, position: Position, missing: Set<Value>): void {
    const { env } = this.book;
    const text = formText(source.text, position);
    const shape = sketch(text, { most: 1 }).at(0);
    const name = shape && definitionIn(text, shape)?.name;
    if (name !== undefined) missing.add(env.packages.intern(env.currentPackage, name));
  }

  /** `missing` has the names that failed forms were to define, and gains this step's. */
  private findingsOf(index: number, missing: Set<Value>): Finding[] {
    const { book } = this;
    const { form, problems, warnings, history } = book.steps[index];
    const isSkipped = problems.length > 0 && history[0] === history[1];
    const [head, name] = elements(coreOf(form));
    const isDefinition = head instanceof Sym && head.name.startsWith("DEF") && name instanceof Sym;
    if (isDefinition) missing.delete(name);
    const blocker = isSkipped ? firstMentioned(form, missing) : undefined;
    const isTaken = isDefinition && book.env.names.has(name) && book.stepNaming(name) < index;
    if (isDefinition && isSkipped && !isTaken) missing.add(name);
    const blockedBy = blocker === undefined ? undefined : fromBytes(brief(blocker));
    return [
      ...problems.map((problem) => ({ problem, severity: "error" as const, blockedBy })),
      ...warnings.filter(({ file }) => file === book.file).map(asWarning),
    ];
  }
}

const asWarning = (problem: Problem): Finding => ({ problem, severity: "warning" });

function firstMentioned(form: Value, names: ReadonlySet<Value>): Value | undefined {
  const pending = [form];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (names.has(next)) return next;
    if (next instanceof Cons) pending.push(next.cdr, next.car);
  }
  return undefined;
}

/** The same step, where its form stands in a new text. */
function moved(step: Step, source: Source, position: Position): Step {
  const errors = [...step.errors];
  const problems = step.problems.map((problem) => {
    const { event, cause, message } = problem;
    // The message of a problem has its advice in it already.
    const isRaised = errors.length > 0 && message.startsWith(errors[0].message);
    const explanation = isRaised ? (errors.shift() as EventError) : { ...problem, advice: [] };
    return { ...problemAt(source, position, event, explanation), cause };
  });
  const warnings = step.warnings.map((warning) =>
    warning.file === source.file ? warningAt(source, position, warning.message) : warning,
  );
  return { ...step, source, position, problems, warnings };
}

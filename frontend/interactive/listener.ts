// The REPL without its terminal: it takes text, and runs the events, commands and forms in it.

import { dirname, resolve } from "node:path";
import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, list, Sym, type Value } from "../../kernel/values.js";
import { heedInterruption, Interrupted } from "../../tactics/clock.js";
import type { Source } from "../books/forms.js";
import type { LibraryOptions } from "../books/library.js";
import { runPortcullis } from "../books/portcullis.js";
import { type Problem, shortPath } from "../books/problem.js";
import { readSource } from "../books/storage/files.js";
import { EVENTS } from "../events/dispatch.js";
import type { Environment } from "../events/environment.js";
import type { Session } from "../events/session.js";
import { explainFailure } from "../explain/failure.js";
import { problemAt, readingProblem, warningAt } from "../explain/located.js";
import { didYouMean, nearest } from "../explain/spelling.js";
import type { Simulator } from "../simulator/simulator.js";
import { BookError, type Position } from "../syntax/errors.js";
import { isKeyword, startsWith, unquote } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { LineCounter } from "../syntax/source.js";
import { sessionCommands } from "./commands.js";
import { Evaluation, isEvent } from "./evaluation.js";
import { record, type Recorded, TYPED } from "./journal.js";
import { LiveLibrary } from "./live-library.js";
import { OpenBook, type Step } from "./open-book.js";
import { isThm, outcomeOf, repeatedName } from "./outcome.js";
import { type Shape, sketch } from "./sketch.js";
import { asTyped, fromBytes, placed, readIn, show } from "./text.js";
import type { Mode, Tool, ToolHost, Tools } from "./tool.js";

export interface ListenerOptions extends Pick<
  LibraryOptions,
  "systemBooks" | "cache" | "theoremSeconds"
> {
  /** The book to start from. */
  readonly book?: string;
}

/** Where a listener's output goes, as it arises. */
export interface Outlet {
  write(text: string): void;
  problem(problem: Problem, severity: "error" | "warning"): void;
  readonly onProgress: LibraryOptions["onProgress"];
  /** The events that stand are now the first `kept` of those before, and then `added`. */
  journal(kept: number, added?: Recorded): void;
}

/** These change nothing, so they work inside a mode too. */
const LOOK_UPS = ["pe", "pf", "pc", "pbt", "trans", "trans1"];
const CURRENT_PACKAGE = acl2("CURRENT-PACKAGE");
const START: Position = { line: 1, column: 1 };

/** Its methods that take input give false once something in it has failed. */
export class Listener implements ToolHost {
  readonly book: OpenBook;
  readonly env: Environment;
  readonly session: Session;
  readonly commands = new Map<string, Tool>();
  width = 80;
  lastEvent: Value | undefined;
  lastFailure: Value | undefined;
  mode: Mode | undefined;
  hasQuit = false;
  /** What `:oops` would run again. */
  undone: Recorded[] = [];
  /** The last file that the user loaded, and how many events stand from before it. */
  loaded: { file: string; keepsPackage: boolean; before: number } | undefined;

  private readonly evaluation: Evaluation;
  private readonly tools: Tools;
  /** The files being loaded, outermost first. */
  private readonly loading: string[] = [];
  private isMidLine = false;
  private hasFailed = false;

  constructor(
    private readonly options: ListenerOptions,
    private readonly outlet: Outlet,
    createTools: (host: ToolHost) => Tools,
  ) {
    const { book, systemBooks, cache, theoremSeconds } = options;
    const library = new LiveLibrary({ systemBooks, cache, onProgress: outlet.onProgress });
    this.book = new OpenBook(resolve(book ?? TYPED), library, theoremSeconds);
    this.book.handle = (form, position) => this.event(form, this.book.source as Source, position);
    this.env = this.book.env;
    this.session = this.book.events.session;
    this.evaluation = new Evaluation(this.session, (text) => this.write(text));
    this.tools = createTools(this);
    for (const tool of [...sessionCommands(this), ...this.tools.commands]) {
      this.commands.set(tool.name, tool);
    }
  }

  get prompt(): string {
    return fromBytes(this.mode?.prompt() ?? `${this.env.currentPackage}> `);
  }

  get simulator(): Simulator {
    return this.evaluation.simulator;
  }

  /** Runs the portcullis and the forms of the book to start from, if there is one. */
  start(): boolean {
    const { book, options } = this;
    if (options.book === undefined) return true;
    const isReady = runPortcullis(book, false);
    for (const warning of book.books.warnings.splice(0)) this.outlet.problem(warning, "warning");
    for (const problem of book.problems.splice(0)) this.outlet.problem(problem, "error");
    this.setPackage("ACL2");
    const loads = (): void => this.load(book.file, true);
    return isReady && this.guarded({ file: book.file, text: "" }, START, undefined, loads);
  }

  /** `text` is in bytes, and starts at that line of the input. */
  input(text: string, line = 1): boolean {
    return this.runSource({ file: resolve(TYPED), text: placed(text, { line, column: 1 }) });
  }

  /** Runs events again. What an interruption or a failure leaves of them, `:oops` can take up. */
  replay(forms: readonly Recorded[], isQuiet: boolean): boolean {
    const outer = this.env.currentPackage;
    this.undone = [...forms];
    try {
      for (const { file, text, packageName, ...position } of forms) {
        const source = { file, text: placed(text, position) };
        this.setPackage(packageName);
        const [form] = readIn(this.env, packageName, source);
        if (!this.event(form, source, { file, ...position }, isQuiet)) return false;
        this.undone.shift();
      }
      return true;
    } finally {
      this.setPackage(outer);
    }
  }

  /** A package that is not there, or no longer, means ACL2. */
  setPackage(name: string): void {
    this.env.language.state.globals.set(
      CURRENT_PACKAGE,
      this.env.packages.has(name) ? name : "ACL2",
    );
  }

  undoTo(count: number): Step[] {
    const steps = this.book.undoTo(count);
    if (this.loaded) this.loaded.before = Math.min(this.loaded.before, count);
    this.changed();
    this.outlet.journal(count);
    return steps;
  }

  /** Stops at the first failure. A name is a path from the file being loaded, if there is one. */
  load(name: string, keepsPackage = false): void {
    const file = resolve(dirname(this.loading.at(-1) ?? "."), name);
    if (this.loading.includes(file)) throw new BookError(`${shortPath(file)} loads itself.`);
    const [source, outer] = [{ file, text: readSource(file) }, this.env.currentPackage];
    if (this.loading.length === 0)
      this.loaded = { file, keepsPackage, before: this.book.steps.length };
    this.loading.push(file);
    try {
      const isWhole = this.runSource(source);
      if (!isWhole) this.say(`The rest of ${shortPath(file)} is not loaded.`);
      this.hasFailed = !isWhole;
    } finally {
      this.loading.pop();
      if (!keepsPackage) this.setPackage(outer);
    }
  }

  /** Takes bytes, as the printer gives them. */
  print(text: string): void {
    this.say(fromBytes(text));
  }

  say(text: string): void {
    this.endLine();
    this.outlet.write(`${text}\n`);
  }

  submit(form: Value): boolean {
    const source = { file: resolve(TYPED), text: asTyped(show(this.env, form, 80)) };
    return this.event(form, source, { ...START, file: source.file });
  }

  attempt(form: Value): boolean {
    const count = this.book.steps.length;
    try {
      return this.submit(form);
    } finally {
      this.undoTo(count);
    }
  }

  enter(mode: Mode): void {
    this.mode = mode;
  }

  private write(text: string): void {
    if (text === "") return;
    this.outlet.write(fromBytes(text));
    this.isMidLine = !text.endsWith("\n");
  }

  endLine(): void {
    if (this.isMidLine) this.write("\n");
  }

  private changed(): void {
    this.evaluation.invalidate();
    this.setPackage(this.env.currentPackage);
  }

  private runSource(source: Source): boolean {
    const { file, text } = source;
    const [shapes, lines] = [sketch(text), new LineCounter(text, file)];
    for (let next = 0; next < shapes.length && !this.hasQuit;) {
      heedInterruption();
      const { start } = shapes[next];
      // A keyword command takes the rest of its line, as does anything that a mode is given.
      const takesLine = text[start] === ":" || (this.mode !== undefined && !shapes[next].items);
      const continues = ({ end }: Shape, after: Shape): boolean =>
        !text.slice(end, after.start).includes("\n");
      do next++;
      while (takesLine && next < shapes.length && continues(shapes[next - 1], shapes[next]));
      const position = lines.positionAt(start);
      const forms = this.read(source, position, text.slice(start, shapes[next - 1].end));
      if (forms === undefined) return false;
      const runs = (): void => this.runForms(forms, source, position);
      if (forms.length > 0 && !this.guarded(source, position, forms[0], runs)) return false;
    }
    return true;
  }

  private read(source: Source, position: Position, text: string): Value[] | undefined {
    try {
      return readIn(
        this.env,
        this.env.currentPackage,
        { ...source, text: placed(text, position) },
        (warning) =>
          this.outlet.problem(warningAt(source, warning.position, warning.message), "warning"),
      );
    } catch (error) {
      if (!(error instanceof BookError)) throw error;
      this.outlet.problem(
        readingProblem(source, error.position ?? position, error.message, this.env),
        "error",
      );
      return undefined;
    }
  }

  /** Reports whatever `work` throws, other than an interruption, as a problem of the form. */
  private guarded(
    source: Source,
    position: Position,
    form: Value | undefined,
    work: () => void,
  ): boolean {
    this.hasFailed = false;
    try {
      work();
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      heedInterruption();
      const explanation = explainFailure(this.env, error, undefined, form ?? list([]));
      this.endLine();
      this.outlet.problem(problemAt(source, position, null, explanation), "error");
      this.hasFailed = true;
    }
    return !this.hasFailed;
  }

  private runForms(forms: Value[], source: Source, position: Position): void {
    const { env, mode, tools } = this;
    const [form, ...args] = forms;
    const word = isKeyword(form) ? form.name.toLowerCase() : "";
    const watched = (run: () => void): void => (tools.aroundEvent ? tools.aroundEvent(run) : run());
    if (mode !== undefined && (mode.words.includes(word) || !LOOK_UPS.includes(word))) {
      if (!mode.handle(forms) && this.mode === mode) this.mode = undefined;
    } else if (isKeyword(form) && !this.commands.has(word) && EVENTS.has(acl2(form.name))) {
      watched(() => this.submit(list([acl2(form.name), ...args])));
    } else if (isKeyword(form)) this.command(form).run(args);
    else if (this.isCommandCall(form))
      this.command(form.car).run(elements(form.cdr).map((arg) => unquote(arg) ?? arg));
    else if (isEvent(env, form)) watched(() => this.event(form, source, position));
    else this.evaluate(form);
  }

  private command(name: Sym): Tool {
    const word = name.name.toLowerCase();
    const tool = this.commands.get(word);
    if (tool !== undefined) return tool;
    const near = nearest(word, this.commands.keys()).map((each) => `:${each}`);
    const [advice = ":help lists them."] = didYouMean(near);
    throw new BookError(`There is no command ${brief(name)}. ${advice}`, name);
  }

  /** A function or macro of a book's own hides a command of its name. */
  private isCommandCall(form: Value): form is Cons & { car: Sym } {
    if (!(form instanceof Cons && form.car instanceof Sym)) return false;
    const { env } = this;
    const isOwn = env.names.has(form.car) && !env.isBuiltIn(form.car);
    const isFunction = env.functionNamed(form.car) !== undefined;
    return this.commands.has(form.car.name.toLowerCase()) && !isOwn && !isFunction;
  }

  private evaluate(form: Value): void {
    const { evaluation, tools } = this;
    const start = performance.now();
    const value = evaluation.run(
      () => tools.evaluate?.(form) ?? evaluation.simulator.evaluate(form),
    );
    const seconds = (performance.now() - start) / 1000;
    this.print(show(this.env, value, this.width));
    if (startsWith(form, acl2("TIME$"))) this.print(`[${seconds.toFixed(2)} s]`);
  }

  private event(form: Value, source: Source, position: Position, isQuiet = false): boolean {
    const { book } = this;
    const count = book.steps.length;
    this.lastEvent = form;
    book.books.refresh();
    let step: Step;
    try {
      step = book.submit(form, source, position);
    } finally {
      this.changed();
      this.endLine();
    }
    for (const warning of step.warnings) this.outlet.problem(warning, "warning");
    for (const problem of step.problems) this.outlet.problem(problem, "error");
    if (book.steps.length === count) {
      [this.lastFailure, this.hasFailed] = [form, true];
      return false;
    }
    if (!isQuiet) this.print(outcomeOf(book, step));
    // A repetition still matters where it exports what was local.
    const hasLocals = book.steps.some((each) => startsWith(each.form, acl2("LOCAL")));
    if (isThm(step) || (repeatedName(book, step) && !hasLocals)) book.undoTo(count);
    else this.outlet.journal(count, record(step));
    return true;
  }
}

// Translates the text of a .ll file into a book. docs/llvm.md says what the book holds.

import { basename, extname } from "node:path";
import { readBytes, writeAtomically } from "../../frontend/books/storage/files.js";
import { BookError, withinStack } from "../../frontend/syntax/errors.js";
import { AS_WRITTEN, blockFunctions, dispatcherOf, NO_SUCH_LABEL } from "./blocks.js";
import { type Code, isNumber, ours, pretty, quote, registersIn, symbol } from "./code.js";
import { entryLabel, type FunctionContext, FunctionReader } from "./instructions.js";
import { type Definition, type Module, parseModule, type Signature } from "./module.js";
import { type Statement, Unsupported } from "./statement.js";
import { type Layout, roundUp } from "./types.js";
import { addressOf, Values } from "./values.js";

/** Above the null pointer and the fields of what it points to. */
const FIRST_ADDRESS = 4096;
const MOST_COMPLAINTS = 20;

/** The functions that are asked for, and all that they can reach. */
export class Translation implements FunctionContext {
  readonly layout: Layout;
  readonly calleeAt: string;
  readonly complaints: Unsupported[] = [];
  /** The first address after the globals. */
  end = FIRST_ADDRESS;

  private readonly wanted = new Map<string, Definition>();
  private readonly addresses = new Map<string, number>();
  private readonly functions = new Map<string, { signature: Signature; code: Code[] }>();
  private readonly stores: Code[] = [];

  constructor(
    readonly module: Module,
    private readonly stem: string,
    roots: readonly string[],
  ) {
    this.layout = module.layout;
    this.calleeAt = this.own("callee");
    for (const name of roots) this.wanted.set(name, module.definitions.get(name) as Definition);
    // The map grows as references are met.
    for (const [name, definition] of this.wanted) this.attempt(() => this.add(name, definition));
  }

  /** The name of something that the book has once, as in `gcd.ll-step`. */
  own(suffix: string): string {
    return symbol(this.stem, ours(`.ll-${suffix}`));
  }

  readonly attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.complaints.push(error);
    }
  };

  signatureOf(name: string, at: Statement): Signature {
    const definition = this.want(name, at);
    return definition.kind === "function"
      ? definition.signature
      : at.fail(`${name} is no function`);
  }

  locate(name: string, at: Statement): void {
    const definition = this.want(name, at);
    if (this.addresses.has(name)) return;
    let [size, alignment] = [1, 16];
    if (definition.kind === "variable") {
      const shape = this.layout.shape(definition.type, definition.initial);
      [size, alignment] = [shape.size, definition.initial.alignment() ?? shape.alignment];
    }
    const address = roundUp(this.end, alignment);
    this.addresses.set(name, address);
    this.end = address + Math.max(size, 1);
  }

  private want(name: string, at: Statement): Definition {
    const definition = this.module.definitions.get(name);
    if (definition === undefined) at.fail(`${name} is not defined in this file`);
    this.wanted.set(name, definition);
    return definition;
  }

  private add(name: string, definition: Definition): void {
    if (definition.kind === "variable") return this.initialise(name, definition);
    const { signature, body, at } = definition;
    const known = this.complaints.length;
    const reader = new FunctionReader(this);
    reader.read(signature, body, at);
    if (this.complaints.length > known) return;
    this.functions.set(name, { signature, code: blockFunctions(name, reader) });
  }

  private initialise(name: string, { type, initial }: Definition & { kind: "variable" }): void {
    // Neighbouring numbers of one size are stored as one array.
    const runs: { offset: number; size: number; items: Code[] }[] = [];
    const address = (offset: number): Code => ["+", addressOf(name), `${offset}`];
    for (const { offset, size, code } of new Values(initial.fork(), this).pieces(type)) {
      const last = runs.at(-1);
      if (registersIn(code).length > 0) initial.fail("a global cannot hold a register");
      if (!isNumber(code))
        this.stores.push(["ll-store", `${size}`, address(offset), code, "memory"]);
      else if (last?.size === size && last.offset + size * last.items.length === offset) {
        last.items.push(code);
      } else runs.push({ offset, size, items: [code] });
    }
    for (const { offset, size, items } of runs) {
      this.stores.push(["ll-store-array", `${size}`, address(offset), quote(items), "memory"]);
    }
  }

  book(): string {
    const functions = [...this.functions];
    const forms: Code[] = [
      '(in-package "ACL2")',
      '(include-book "machines/llvm/state" :dir :system)',
      "(set-ignore-ok t)\n(set-irrelevant-formals-ok t)",
      ...this.globals(),
      ...functions.flatMap(([, { code }]) => code),
      ...this.machine(),
      ...functions.flatMap(([name, { signature }]) => this.entryPoints(name, signature)),
    ];
    const header = "; Written by `proofp llvm translate`. Each block of the source is a function.";
    return `${header}\n${forms.map((form) => pretty(form)).join("\n\n")}\n`;
  }

  private globals(): Code[] {
    const addresses = [...this.addresses];
    const callees = addresses
      .filter(([name]) => this.functions.has(name))
      .map(([name, address]) => [`${address}`, entryLabel(name)]);
    const unknown = ["otherwise", `'(:fault "a call to what is no function")`];
    const stores = this.stores.map((store) => ["memory", store]);
    return [
      ...addresses.map(([name, address]) => ["defconst", addressOf(name), `${address}`]),
      ["defun", this.own("globals"), ["memory"], AS_WRITTEN, ["let*", stores, "memory"]],
      ["defun", this.own("globals-end"), [], `${this.end}`],
      ["defun", this.calleeAt, ["address"], ["case", "address", ...callees, unknown]],
    ];
  }

  private machine(): Code[] {
    const [dispatch, step, run] = ["dispatch", "step", "run"].map((suffix) => this.own(suffix));
    const clauses = [...this.functions.keys()].map((name) => [
      symbol(name),
      [dispatcherOf(name), "(cadr label)", "s"],
    ]);
    const stopped = [":returned", ":fault"].map((label) => [label, "s"]);
    const only = `(("Goal" :in-theory (union-theories '(${step}) (theory 'minimal-theory))))`;
    return [
      [
        "defun",
        dispatch,
        "(label s)",
        AS_WRITTEN,
        ["case", "(car label)", ...stopped, ...clauses, NO_SUCH_LABEL],
      ],
      `(defund ${step} (s) (${dispatch} (ll-label s) s))`,
      `(defthm ${this.own("step-at-a-known-label")}
  (implies (and (equal label (ll-label s)) (syntaxp (quotep label)))
           (equal (${step} s) (${dispatch} label s)))
  :hints ${only})`,
      `(defthm ${this.own("step-when-stopped")}
  (implies (ll-stopped s) (equal (${step} s) s))
  :hints (("Goal" :in-theory '(${step} ${dispatch} ll-stopped eq eql))))`,
      `(defun ${run} (s steps)
  (declare (xargs :measure (nfix steps) :hints (("Goal" :in-theory (theory 'ground-zero)))))
  (if (or (zp steps) (ll-stopped s)) s (${run} (${step} s) (1- steps))))`,
    ];
  }

  private entryPoints(name: string, { parameters }: Signature): Code[] {
    const args = parameters.map((parameter) => symbol(parameter.name));
    const [start, formals] = [symbol(name, ours("-start")), [...args, "memory", "top"]];
    const state = ["ll-state", entryLabel(name), ["list", ...args], "memory", "top", "nil"];
    return [
      ["defun", start, formals, state],
      [
        "defun",
        symbol(name),
        [...formals, "steps"],
        [this.own("run"), [start, ...formals], "steps"],
      ],
    ];
  }
}

/** With `only`, just that function and what it reaches. Fails with all that is outside the subset. */
export function translate(file: string, text: string, only?: string): Translation {
  let complaints: Unsupported[];
  try {
    const translation = withinStack(`${file}: something is nested too deeply`, () => {
      const module = parseModule(text);
      const stem = Buffer.from(basename(file, extname(file))).toString("latin1");
      // A file's name is no register or global, whatever it starts with.
      return new Translation(module, stem.replace(/^[%@]/, "_"), rootsOf(module, file, only));
    });
    complaints = translation.complaints;
    if (complaints.length === 0) return translation;
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    complaints = [error];
  }
  const lines = complaints
    .sort((a, b) => a.line - b.line)
    .map(({ line, message }) => `${file}:${line}: ${message}`);
  const hidden = lines.splice(MOST_COMPLAINTS).length;
  throw new BookError([...lines, ...(hidden > 0 ? [`and ${hidden} more`] : [])].join("\n"));
}

/** The file has no function of the name that was asked for. */
export class NoSuchFunction extends BookError {}

function rootsOf({ definitions }: Module, file: string, only?: string): string[] {
  const names = [...definitions]
    .filter(([, { kind }]) => kind === "function")
    .map(([name]) => name);
  if (only === undefined) return names;
  if (names.includes(only)) return [only];
  const known = names.length === 0 ? "none" : names.slice(0, MOST_COMPLAINTS).join(", ");
  throw new NoSuchFunction(`${file} defines no function ${only}; it has ${known}`);
}

export const readModule = (file: string): string => readBytes(file).toString("latin1");

export function translateFile(file: string, out: string): void {
  writeAtomically(out, translate(file, readModule(file)).book());
}

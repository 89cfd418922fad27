// Writes a certificate in another format, from what the kernel reports as it checks it.

import { dirname, join } from "node:path";

import { acl2 } from "../../../kernel/packages.js";
import type { Report } from "../../../kernel/report.js";
import { Cons, elements, list, NIL, type Value } from "../../../kernel/values.js";
import { sealCertificate } from "../../../tactics/certificate/file.js";
import { BookError } from "../../syntax/errors.js";
import { writeAtomically } from "../storage/files.js";
import { checkAnyFormat, type CheckOptions } from "./check.js";
import { eventAsJson, JSON_HEADER } from "./json-write.js";
import { printShared, TEXT_HEADER } from "./text.js";

export type Format = "text" | "json" | "binary";

export interface ExportOptions extends Pick<CheckOptions, "limits"> {
  readonly format: Format;
  /** Without it, the result comes back as `output`. */
  readonly out?: string;
}

/** Nothing is written unless the kernel accepts the certificate. */
export async function exportCertificate(
  path: string,
  { format, out, limits }: ExportOptions,
): Promise<{ report: Report; output?: Uint8Array }> {
  const chunks: Buffer[] = [];
  const emit = (form: Value, appeals: ReadonlySet<Value>): void => {
    if (format === "text") chunks.push(Buffer.from(`\n${printShared(form, appeals)}\n`, "latin1"));
    else
      chunks.push(Buffer.from(`${chunks.length ? "," : ""}\n${JSON.stringify(eventAsJson(form))}`));
  };
  const transcript = new Transcript(emit);
  const listeners =
    format === "binary"
      ? {}
      : { onStep: transcript.step.bind(transcript), onEvent: transcript.event.bind(transcript) };
  const { report, converted } = await checkAnyFormat(path, { limits, ...listeners });
  if (report.error !== undefined) return { report };
  transcript.enter(undefined);

  let output: Uint8Array;
  if (format !== "binary") {
    const [before, after] = format === "text" ? [`${TEXT_HEADER}\n`, ""] : [JSON_HEADER, "\n]}\n"];
    output = Buffer.concat([Buffer.from(before), ...chunks, Buffer.from(after)]);
  } else if (converted === undefined) throw new BookError(`${path} is binary already.`);
  else {
    for (const [seal, bytes] of converted.imports) {
      writeAtomically(join(dirname(out ?? "."), `${seal}.pcert`), bytes);
    }
    output = sealCertificate(converted.events);
  }
  if (out === undefined) return { report, output };
  writeAtomically(out, output);
  return { report };
}

const named = (word: string, parts: Value[]): Value => list([acl2(word.toUpperCase()), ...parts]);

/** Builds each event's form in the text certificate. A formula is proved once in an event. */
class Transcript {
  private readonly appeals = new Map<Value, Value>();
  private file: string | undefined;

  constructor(private readonly emit: (form: Value, appeals: ReadonlySet<Value>) => void) {}

  step(rule: string, conclusion: Value, premises: Value[], given: Value): void {
    if (this.appeals.has(conclusion)) return;
    const extras = extrasOf(rule, given);
    const parts = [conclusion, list(this.proofsOf(premises)), extras];
    const length = extras !== NIL ? 3 : premises.length > 0 ? 2 : 1;
    this.appeals.set(conclusion, named(rule, parts.slice(0, length)));
  }

  event(kind: string, given: Value, owed: Value[], file: string | undefined): void {
    if (kind === "import") return;
    this.enter(file);
    const fields = elements(given);
    const proofs = this.proofsOf(owed);
    const form =
      kind === "define" ? definition(fields, proofs) : named(kind, [...fields, ...proofs]);
    this.emit(form, new Set(this.appeals.values()));
    this.appeals.clear();
  }

  /** Marks the start or end of an imported file's events. */
  enter(file: string | undefined): void {
    if (file === this.file) return;
    if (this.file !== undefined) this.emit(named("end-import", []), new Set());
    if (file !== undefined) this.emit(named("begin-import", []), new Set());
    this.file = file;
  }

  private proofsOf(formulas: Value[]): Value[] {
    return formulas.map((formula) => this.appeals.get(formula) as Value);
  }
}

function definition(fields: Value[], proofs: Value[]): Value {
  const [clique, measures] = fields.map(elements);
  if (clique.length === 1 && measures.length === 0) return named("define", elements(clique[0]));
  const measured = clique.map((each, i) => list([...elements(each), ...measures.slice(i, i + 1)]));
  return named("define-recursive", [list(measured), ...proofs]);
}

function extrasOf(rule: string, given: Value): Value {
  if (rule === "instantiation") return substitution(given);
  if (rule !== "induction") return given;
  const [, measure, scheme] = elements(given);
  const cases = elements(scheme).map(elements);
  const sigmas = cases.map(([, each]) => list(elements(each).map(substitution)));
  return list([measure, list(cases.map(([test]) => test)), list(sigmas)]);
}

function substitution(given: Value): Value {
  const [variables, terms] = elements(given).map(elements);
  return list(variables.map((variable, i) => new Cons(variable, terms[i])));
}

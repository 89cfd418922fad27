// Checks a certificate in any of the three formats. Only the kernel ever accepts.

import { extname } from "node:path";
import { checkHere } from "../../../kernel/file.js";
import { MAGIC } from "../../../kernel/format.js";
import { DEFAULT_LIMITS, metered, reject, Rejected } from "../../../kernel/limits.js";
import { Packages } from "../../../kernel/packages.js";
import { failure, type Report } from "../../../kernel/report.js";
import { temporarily } from "../../../kernel/store.js";
import { elements, NIL, type Sym } from "../../../kernel/values.js";
import { importEvent, sealCertificate, sealOf } from "../../../tactics/certificate/file.js";
import type { Warning } from "../../syntax/errors.js";
import { readBytes, sourceText } from "../storage/files.js";
import { Converter } from "./convert.js";
import { word } from "./terms.js";
import { textItems, type Item } from "./text.js";
import { watchCertificate, WatchedChecker, type WatchOptions } from "./watch.js";

export interface CheckOptions extends Omit<WatchOptions, "readImport"> {
  /** The file's contents, if they are read already. */
  readonly bytes?: Uint8Array;
}

export interface ReadReport extends Report {
  /** About the reading of a text certificate. Absent if there are none. */
  readonly warnings?: readonly string[];
}

/** What a text or JSON certificate became: the top file's events, and its imports by seal. */
export interface Converted {
  readonly events: Uint8Array[];
  readonly imports: Map<string, Uint8Array>;
}

export async function checkAnyFormat(
  path: string,
  options: CheckOptions = {},
): Promise<{ report: ReadReport; converted?: Converted }> {
  const bytes = options.bytes ?? readBytes(path);
  const start = Buffer.from(bytes.subarray(0, MAGIC.length)).toString("latin1");
  if (extname(path) === ".pcert" || start === MAGIC) {
    return {
      report: checkHere({ ...options, path, bytes }, watchCertificate),
    };
  }
  const text = sourceText(bytes);
  if (!/\S/.test(text)) {
    return { report: failure(new Rejected("the file is empty"), { event: null, rule: "format" }) };
  }
  const isJson = extname(path).toLowerCase() === ".json" || /^\s*\{/.test(text);
  const read = isJson ? (await import("./json-read.js")).jsonItems : textItems;
  const warnings: string[] = [];
  const warn = ({ position, message }: Warning): void =>
    void warnings.push(`line ${position.line}: ${message}`);
  const limits = { ...DEFAULT_LIMITS, ...options.limits, fuel: Infinity };
  return temporarily(() => {
    const feeder = new Feeder(options);
    const report = metered(limits, () => feeder.check(read(text, feeder.packages, warn)));
    return {
      report: warnings.length > 0 ? { ...report, warnings } : report,
      converted: feeder.converted,
    };
  });
}

/** Hands the kernel one event at a time, so that the first fault is the one reported. */
class Feeder {
  readonly packages = new Packages();
  readonly converted: Converted = { events: [], imports: new Map() };
  private readonly converter = new Converter();
  private readonly checker: WatchedChecker;
  /** The events of the import that is open, with the rules of their steps. */
  private open: { events: Uint8Array[]; rules: Map<string | null, string[]> } | undefined;

  constructor(options: CheckOptions) {
    const readImport = (seal: string): Uint8Array => this.converted.imports.get(seal) as Uint8Array;
    this.checker = new WatchedChecker({ ...options, readImport });
  }

  check(items: Iterable<Item>): Report {
    let where = "";
    const located = (report: Report): Report => {
      if (report.error && where) report.error.message = `${where}: ${report.error.message}`;
      return report;
    };
    try {
      for (const item of items) {
        where = item.where;
        if (!this.feed(item)) return located(this.refusal());
        where = "";
        this.converter.place = { event: null, rule: "format" };
      }
      if (this.open !== undefined) reject("an import has no end");
      return this.checker.report();
    } catch (error) {
      return located(failure(error, this.converter.place));
    }
  }

  private feed({ form }: Item): boolean {
    const [head = NIL, ...fields] = elements(form);
    const kind = word(head);
    if (kind === "begin-import" || kind === "end-import") {
      if (fields.length > 0 || (kind === "end-import") !== (this.open !== undefined)) {
        reject(`${kind} is out of place`);
      }
      if (this.open !== undefined) return this.endImport(this.open.events);
      this.open = { events: [], rules: new Map() };
      return true;
    }
    const bytes = this.converter.event(form);
    if (kind === "package")
      this.packages.declare(fields[0] as string, elements(fields[1]) as Sym[]);
    if (this.open === undefined) return this.submit(bytes);
    this.open.events.push(bytes);
    this.open.rules.set(this.converter.place.event, this.converter.rules);
    return true;
  }

  private endImport(events: Uint8Array[]): boolean {
    const certificate = sealCertificate(events);
    this.converted.imports.set(sealOf(certificate), certificate);
    const accepted = this.submit(importEvent(sealOf(certificate)));
    if (accepted) this.open = undefined;
    return accepted;
  }

  private submit(event: Uint8Array): boolean {
    this.converted.events.push(event);
    return this.checker.check([event]);
  }

  /** The kernel blames the claim that follows a wrong step. The author wrote only the step. */
  private refusal(): Report {
    const report = this.checker.report();
    const { error } = report;
    if (error === undefined) throw new Rejected("the kernel refused an event");
    delete error.file;
    if (error.rule === "claim" && error.step !== undefined) {
      const rules = this.open?.rules.get(error.event) ?? this.converter.rules;
      error.rule = rules[--error.step - 1];
    }
    return report;
  }
}

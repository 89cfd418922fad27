// The text certificate as Lisp forms: reading them, and printing them with their sharing.

import { decline, reject } from "../../../kernel/limits.js";
import type { Packages } from "../../../kernel/packages.js";
import { printValue } from "../../../kernel/printer.js";
import { Cons, NIL, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { QUOTE } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import { Reader, type ReaderOptions, type TopLevelForm } from "../../syntax/reader.js";

export const TEXT_HEADER = "(PROOFP-CERTIFICATE 1)";

/** An event, or a mark around an import's events. `where` locates it for an error. */
export interface Item {
  readonly form: Value;
  readonly where: string;
}

/** `packages` must learn of each package event before the next item is asked for. */
export function* textItems(
  text: string,
  packages: Packages,
  warn?: ReaderOptions["warn"],
): Generator<Item> {
  const reader = new Reader(text, { packages, privateNames: true, warn });
  const first = read(reader);
  if (first === undefined || brief(first.form) !== TEXT_HEADER) {
    const found = first ? `, not with ${brief(first.form, 40)}` : ", but this has only comments";
    reject(`a text certificate starts with ${TEXT_HEADER.toLowerCase()}${found}`);
  }
  for (let top = read(reader); top !== undefined; top = read(reader)) {
    yield { form: top.form, where: `line ${top.position.line}` };
  }
}

function read(reader: Reader): TopLevelForm | undefined {
  try {
    return reader.next();
  } catch (error) {
    if (!(error instanceof BookError)) throw error;
    if (error.message.includes("too deeply")) decline("stackMb");
    if (error.message.includes("too large")) decline("integerBits");
    return reject(`line ${error.position?.line}: ${error.message}`);
  }
}

/** A cons that occurs twice is labelled `#n=` and cited as `#n#`. Each of `lines` starts a line. */
export function printShared(form: Value, lines: ReadonlySet<Value>): string {
  const shared = sharedConses(form);
  const labels = new Map<Value, number>();
  const pieces: string[] = [];
  const print = (x: Value): void => {
    // Reading turns CR LF into LF, so the two are kept apart.
    if (!(x instanceof Cons)) return void pieces.push(printValue(x).replaceAll("\r\n", "\r\\\n"));
    if (labels.has(x)) return void pieces.push(`#${labels.get(x)}#`);
    if (lines.has(x)) pieces.push("\n ");
    if (shared.has(x)) pieces.push(`#${labels.set(x, labels.size + 1).size}=`);
    if (x.car === QUOTE && x.cdr instanceof Cons && x.cdr.cdr === NIL) {
      pieces.push("'");
      return print(x.cdr.car);
    }
    pieces.push("(");
    print(x.car);
    let rest = x.cdr;
    for (; rest instanceof Cons && !shared.has(rest); rest = rest.cdr) {
      if (!lines.has(rest.car) || labels.has(rest.car)) pieces.push(" ");
      print(rest.car);
    }
    if (rest !== NIL) {
      pieces.push(" . ");
      print(rest);
    }
    pieces.push(")");
  };
  print(form);
  return pieces.join("");
}

function sharedConses(form: Value): Set<Value> {
  const [seen, shared] = [new Set<Value>(), new Set<Value>()];
  const pending = [form];
  for (let x = pending.pop(); x !== undefined; x = pending.pop()) {
    if (!(x instanceof Cons)) continue;
    if (seen.has(x)) shared.add(x);
    else pending.push(x.car, x.cdr);
    seen.add(x);
  }
  return shared;
}

// The Lisp reader. It gives one top-level form at a time, since a form can change how the next reads.

import { Declined } from "../../kernel/limits.js";
import { complex, isRational } from "../../kernel/numbers.js";
import { acl2, Packages } from "../../kernel/packages.js";
import { elements, list, NIL, PRIVATE, Sym, type Value } from "../../kernel/values.js";
import { COMMA, expandBackquote, SPLICE } from "./backquote.js";
import { BookError, type Position, type Warning, withinStack } from "./errors.js";
import { Scanner } from "./scanner.js";
import { type LineCounter, spelledInUtf8 } from "./source.js";
import { parseCharacter, parseDecimal, parseExactFloat, parseRational } from "./tokens.js";
import { parseUnderscored, RADIX_LETTERS } from "./tokens.js";

export interface ReaderOptions {
  readonly packages: Packages;
  readonly file?: string;
  /** For `#.*constant*`. */
  readonly constantNamed?: (name: Sym) => Value | undefined;
  readonly warn?: (warning: Warning) => void;
  /** Whether `#:NAME` reads as a private name. Certificates may hold them, books may not. */
  readonly privateNames?: boolean;
}

export interface TopLevelForm {
  readonly form: Value;
  readonly position: Position;
}

/** Those of ACL2 8.5 that do not name a host Lisp. */
const FEATURES = new Set(
  "ACL2 ACL2-LOOP-ONLY HONS COMMON-LISP ANSI-CL CLTL2 UNIX LINUX".split(" "),
);

const [QUOTE, FUNCTION] = ["QUOTE", "FUNCTION"].map(acl2);
const DIGITS = /\d*/y;

export class Reader {
  /** Where unqualified names are interned. Set it after an `in-package` form. */
  currentPackage = "ACL2";

  private readonly scanner: Scanner;
  /** Whether the form being read is one that `#+` or `#-` drops. */
  private skipping = false;
  private backquotes = 0;
  /** The start of the last object begun, which is the place of an error that names none. */
  private lastStart = 0;
  private formStart = 0;
  private labels = new Map<string, Value>();

  /** `text` has one character for each byte, as `decodeSource` gives it. */
  constructor(
    text: string,
    private readonly options: ReaderOptions,
  ) {
    this.scanner = new Scanner(text, options.file);
  }

  /** The next top-level form, or undefined at the end of the text. */
  next(): TopLevelForm | undefined {
    const { scanner } = this;
    while (scanner.peek() !== "") {
      this.formStart = scanner.offset;
      this.labels.clear();
      const position = scanner.positionAt(this.formStart);
      const form = this.topLevelObject();
      if (form !== undefined) return { form, position };
    }
    return undefined;
  }

  /** The lines of the text. */
  get lines(): LineCounter {
    return this.scanner.lines;
  }

  /** Goes on from another place, as after an error. */
  resumeAt(offset: number): void {
    [this.scanner.offset, this.skipping, this.backquotes] = [offset, false, 0];
  }

  private topLevelObject(): Value | undefined {
    try {
      return withinStack("This form is nested too deeply.", () => this.maybeObject());
    } catch (error) {
      if (error instanceof Declined) this.scanner.fail("This number is too large.", this.lastStart);
      if (error instanceof BookError) error.position ??= this.scanner.positionAt(this.lastStart);
      throw error;
    }
  }

  private object(): Value {
    for (;;) {
      const found = this.maybeObject();
      if (found !== undefined) return found;
    }
  }

  /** Undefined for a form that a feature test drops. */
  private maybeObject(): Value | undefined {
    const { scanner } = this;
    const first = scanner.peek();
    const start = (this.lastStart = scanner.offset);
    switch (first) {
      case "":
        return scanner.fail("The form that starts here is never closed.", this.formStart);
      case ")":
        return scanner.fail("This closing parenthesis has nothing to close.", start);
      case "(":
        return this.list();
      case '"':
        return this.checkedString(scanner.delimited(), start);
      case "'":
        scanner.offset++;
        return list([QUOTE, this.object()]);
      case "`":
        return this.backquote();
      case ",":
        return this.comma();
      case "#":
        return this.sharp();
      default:
        return this.atom();
    }
  }

  private list(): Value {
    const { scanner } = this;
    const start = scanner.offset++;
    const items: Value[] = [];
    let dot = -1;
    for (let next = scanner.peek(); next !== ")"; next = scanner.peek()) {
      if (next === "." && dot < 0 && this.takeDot()) dot = items.length;
      else {
        const item = this.maybeObject();
        if (item !== undefined) items.push(item);
      }
    }
    scanner.offset++;
    if (this.skipping) return NIL;
    if (dot === 0 || (dot > 0 && dot !== items.length - 1)) {
      scanner.fail("A dot needs at least one element before it, and exactly one after.", start);
    }
    return dot < 0 ? list(items) : list(items.slice(0, dot), items[dot]);
  }

  private takeDot(): boolean {
    const start = this.scanner.offset;
    if (this.scanner.word() === ".") return true;
    this.scanner.offset = start;
    return false;
  }

  private checkedString(text: string, start: number): string {
    if (!this.skipping && this.options.warn && spelledInUtf8(text) !== undefined) {
      this.options.warn({
        message: "This string holds UTF-8. As in ACL2, each of its bytes is one character.",
        position: this.scanner.positionAt(start),
      });
    }
    return text;
  }

  private backquote(): Value {
    this.scanner.offset++;
    this.backquotes++;
    const template = this.object();
    this.backquotes--;
    return this.skipping ? NIL : expandBackquote(template);
  }

  private comma(): Value {
    const { scanner } = this;
    if (this.backquotes <= 0 && !this.skipping) {
      throw new BookError("This comma is not inside a backquote.");
    }
    const splices = scanner.text[++scanner.offset] === "@";
    if (splices) scanner.offset++;
    this.backquotes--;
    const form = this.object();
    this.backquotes++;
    return list([splices ? SPLICE : COMMA, form]);
  }

  private atom(): Value {
    const { name, prefix, escaped } = this.scanner.token(!this.skipping);
    if (this.skipping) return NIL;
    if (prefix !== undefined) {
      return this.options.packages.intern(prefix === "" ? "KEYWORD" : this.known(prefix), name);
    }
    if (!escaped) {
      const number = parseDecimal(name);
      if (number !== undefined) return number;
      if (name[0] === "." && /^\.+$/.test(name)) throw new BookError("This dot is out of place.");
    }
    return this.options.packages.intern(this.currentPackage, name);
  }

  private known(packageName: string): string {
    if (this.options.packages.has(packageName)) return packageName;
    if (packageName === "CL" || packageName === "LISP") return "COMMON-LISP";
    throw new BookError(`There is no package "${packageName}". A defpkg must declare it first.`);
  }

  private sharp(): Value | undefined {
    const { scanner } = this;
    const start = scanner.offset++;
    const digits = scanner.take(DIGITS);
    const letter = scanner.text.charAt(scanner.offset++).toUpperCase();
    switch (letter) {
      case "+":
      case "-":
        return this.conditional(letter === "+");
      case "\\": {
        const token = scanner.text.charAt(scanner.offset++) + scanner.word();
        return this.skipping ? NIL : parseCharacter(token);
      }
      case "{":
        return this.verbatimString(start);
      case "!": {
        const { name } = scanner.token(false);
        return this.objectIn(this.skipping ? "ACL2" : this.known(name));
      }
      case "'":
        return list([FUNCTION, this.object()]);
      case "=": {
        if (this.skipping) return undefined;
        const labelled = this.object();
        this.labels.set(digits, labelled);
        return labelled;
      }
      case "#":
        if (this.skipping) return NIL;
        return this.labels.get(digits) ?? scanner.fail(`No #${digits}= is complete here.`, start);
      case "(":
        scanner.offset--;
        return this.skipping ? this.object() : scanner.fail("ACL2 has no vectors.", start);
      default:
        return this.skipping ? this.object() : this.sharpConstant(letter, digits, start);
    }
  }

  private sharpConstant(letter: string, digits: string, start: number): Value {
    const { scanner } = this;
    const malformed = (): never =>
      scanner.fail(`${scanner.text.slice(start, scanner.offset)} is not a number.`, start);
    const radix = letter === "R" ? Number(digits) : RADIX_LETTERS.get(letter);
    if (radix !== undefined) {
      const token = scanner.word();
      return (radix >= 2 && radix <= 36 ? parseRational(token, radix) : undefined) ?? malformed();
    }
    switch (letter) {
      case "U":
        return parseUnderscored(scanner.word()) ?? malformed();
      case "F":
        return parseExactFloat(scanner.word()) ?? malformed();
      case "C": {
        const parts = elements(this.object());
        if (parts.length !== 2 || !parts.every(isRational)) malformed();
        return complex(parts[0], parts[1]);
      }
      case ".": {
        const name = this.object();
        const value = name instanceof Sym ? this.options.constantNamed?.(name) : undefined;
        return value ?? scanner.fail("#. must be followed by a defined constant.", start);
      }
      case ":":
        if (this.options.privateNames) return Sym.of(PRIVATE, scanner.token(true).name);
        return scanner.fail("A book cannot hold an uninterned symbol (#:).", start);
      default:
        return scanner.fail(`The syntax #${digits}${letter} is not supported.`, start);
    }
  }

  /** `#{"""text"""}`, in which only the closing mark can be escaped. */
  private verbatimString(start: number): string {
    const { scanner } = this;
    const end = /(?<!\\)"""\}/g;
    end.lastIndex = scanner.offset + 3;
    if (!scanner.text.startsWith('"""', scanner.offset) || !end.test(scanner.text)) {
      scanner.fail('#{ must begin a string #{"""like this"""}.', start);
    }
    const text = scanner.text.slice(scanner.offset + 3, end.lastIndex - 4);
    scanner.offset = end.lastIndex;
    return this.checkedString(text.replaceAll('\\"""}', '"""}'), start);
  }

  private objectIn(packageName: string): Value {
    const outer = this.currentPackage;
    this.currentPackage = packageName;
    const found = this.object();
    this.currentPackage = outer;
    return found;
  }

  private conditional(wanted: boolean): Value | undefined {
    const outer = this.skipping;
    this.skipping = false;
    const kept = hasFeature(this.objectIn("KEYWORD")) === wanted;
    this.skipping = outer || !kept;
    const form = this.object();
    this.skipping = outer;
    return kept ? form : undefined;
  }
}

function hasFeature(test: Value): boolean {
  if (test instanceof Sym) return FEATURES.has(test.name);
  const [operator, ...operands] = elements(test);
  const name = operator instanceof Sym ? operator.name : undefined;
  if (name === "AND") return operands.every(hasFeature);
  if (name === "OR") return operands.some(hasFeature);
  if (name === "NOT" && operands.length === 1) return !hasFeature(operands[0]);
  throw new BookError("A feature test is a name, or an AND, OR or NOT of feature tests.");
}

/** Every form of `text`, read in one package. */
export function readAll(
  text: string,
  options: ReaderOptions = { packages: new Packages() },
  currentPackage = "ACL2",
): Value[] {
  const reader = new Reader(text, options);
  reader.currentPackage = currentPackage;
  const forms: Value[] = [];
  for (let top = reader.next(); top !== undefined; top = reader.next()) forms.push(top.form);
  return forms;
}

/** The one form of `text`. */
export function readOne(text: string, options?: ReaderOptions, currentPackage?: string): Value {
  const forms = readAll(text, options, currentPackage);
  if (forms.length !== 1) throw new BookError(`Expected one form, but found ${forms.length}.`);
  return forms[0];
}

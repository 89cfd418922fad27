// The text of a .ll file as statements of tokens, and a cursor over one statement.

/** The file is malformed, or goes outside the subset. */
export class Unsupported extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

const TOKEN = /;.*|[%@!$c]?"[^"]*"|[%@!#]?[-\w.$]+|\S/g;
const OPENERS = new Set("([{<");
const CLOSERS = new Set(")]}>");

export class Statement {
  /** The opcode, once it is known, for messages. */
  subject?: string;
  private index = 0;

  constructor(
    readonly tokens: readonly string[],
    readonly line: number,
  ) {}

  /** A new cursor at the same place. */
  fork(): Statement {
    return new Statement(this.tokens.slice(this.index), this.line);
  }

  /** The empty string at the end. */
  peek(ahead = 0): string {
    return this.tokens[this.index + ahead] ?? "";
  }

  next(): string {
    return this.peek() === "" ? this.fail("the line ends too soon") : this.tokens[this.index++];
  }

  accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.index++;
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.expected(`"${token}"`);
  }

  /** Takes a comma, unless metadata or an alignment follows it. */
  more(): boolean {
    return !/^(!|align$|addrspace$)/.test(this.peek(1)) && this.accept(",");
  }

  natural(): number {
    return /^\d{1,15}$/.test(this.peek()) ? Number(this.next()) : this.expected("a number");
  }

  /** A name with this sigil, without its quotes and escapes. */
  name(sigil: "%" | "@"): string {
    return this.peek().startsWith(sigil)
      ? sigil + unquote(this.next().slice(1))
      : this.expected(`a name that starts with ${sigil}`);
  }

  /** Items with commas between, up to and including `closer`. */
  list<Item>(closer: string, item: (index: number) => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(closer)) {
      if (items.length > 0) this.expect(",");
      items.push(item(items.length));
    }
    return items;
  }

  /** Passes over attributes and flags, with their arguments, and gives their names. */
  skipUntil(isWanted: (token: string) => boolean): string[] {
    const skipped: string[] = [];
    while (/^[a-z"]/.test(this.peek()) && !isWanted(this.peek())) {
      const word = this.next();
      skipped.push(word);
      if (this.peek() === "(") this.skipGroup();
      else if (word === "align" || word === "cc" || this.accept("=")) this.next();
    }
    return skipped;
  }

  skipGroup(): void {
    for (let depth = nesting(this.next()); depth > 0;) depth += nesting(this.next());
  }

  /** What the rest of the statement gives after `align`. */
  alignment(): number | undefined {
    const at = this.tokens.indexOf("align", this.index);
    if (at < 0) return undefined;
    return Math.max(1, new Statement(this.tokens.slice(at + 1), this.line).natural());
  }

  expected(what: string): never {
    this.fail(`expected ${what}, but found ${this.peek().slice(0, 40) || "the end of the line"}`);
  }

  outside(what: string): never {
    this.fail(`${what} is outside the integer subset`);
  }

  fail(message: string): never {
    throw new Unsupported(this.subject ? `${this.subject}: ${message}` : message, this.line);
  }
}

const nesting = (token: string): number => Number(OPENERS.has(token)) - Number(CLOSERS.has(token));

/** Takes and gives one character for each byte. */
export function unquote(text: string): string {
  if (!text.startsWith('"')) return text;
  return text
    .slice(1, -1)
    .replace(/\\(\\|[0-9a-f]{2})/gi, (_, code: string) =>
      code === "\\" ? code : String.fromCharCode(parseInt(code, 16)),
    );
}

/** A statement is a line, or the lines up to the end of a square bracket, as in `switch`. */
export function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  let [tokens, start, depth] = [[] as string[], 0, 0];
  text.split("\n").forEach((line, index) => {
    if (tokens.length === 0) start = index + 1;
    for (const token of line.match(TOKEN) ?? []) {
      if (!token.startsWith(";")) tokens.push(token);
      depth += Number(token === "[") - Number(token === "]");
    }
    if (depth > 0 || tokens.length === 0) return;
    statements.push(new Statement(tokens, start));
    [tokens, depth] = [[], 0];
  });
  if (depth > 0) throw new Unsupported("a [ is never closed", start);
  return statements;
}

// The shape of Lisp text that may be half written. Unlike the reader it needs no world and never
// fails, so a terminal or an editor can ask at any keystroke.

export interface Shape {
  /** Offsets into the text. `start` is that of any quote or `#` prefix, and `body` is after it. */
  readonly start: number;
  readonly body: number;
  end: number;
  /** Absent unless it is a list. */
  readonly items?: Shape[];
  isClosed: boolean;
}

const BLANKS = /(?:[\t\n\f\r \ufeff]+|;[^\n\r]*)*/y;
const COMMENT_MARK = /#\||\|#/g;
const PREFIX = /['`]|,@?|#['.]|#[cC](?=\()|#\d+=|#![^\s("]*|#[+-](?:[^\s("]+|(?=\())/y;
const PLAIN = /[^\t\n\f\r "'(),;`|\\]*/y;

function matchEnd(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Each of these gives the offset after what starts at `at`, or Infinity if it never ends. */
function afterBlockComment(text: string, at: number): number {
  COMMENT_MARK.lastIndex = at;
  for (let depth = 0, mark; (mark = COMMENT_MARK.exec(text));) {
    depth += mark[0] === "#|" ? 1 : -1;
    if (depth === 0) return COMMENT_MARK.lastIndex;
  }
  return Infinity;
}

function afterDelimited(text: string, at: number): number {
  for (let end = at + 1; end < text.length; end += text[end] === "\\" ? 2 : 1) {
    if (text[end] === text[at]) return end + 1;
  }
  return Infinity;
}

function afterAtom(text: string, at: number): number {
  if (text[at] === '"') return afterDelimited(text, at);
  if (text.startsWith('#{"""', at)) {
    const end = text.slice(at + 5).search(/(?<!\\)"""\}/);
    return end < 0 ? Infinity : at + end + 9;
  }
  while (at < text.length) {
    at = matchEnd(PLAIN, text, at) as number;
    if (text[at] === "|") at = afterDelimited(text, at);
    else if (text[at] === "\\") at += 2;
    else break;
  }
  return at;
}

/**
 * The top-level shapes. A parenthesis with nothing to close is an atom. With `recovers`, a line
 * that starts with a parenthesis ends whatever is still open.
 */
export function sketch(text: string, { at = 0, recovers = false, most = Infinity } = {}): Shape[] {
  const top: Shape[] = [];
  const open: Shape[] = [];
  /** Where the prefixes of the shape to come start. */
  let start: number | undefined;
  /** The lists that are the tests of `#+` and `#-`, which belong to the shape after them. */
  const tests = new Set<Shape>();
  const siblings = (): Shape[] => open.at(-1)?.items ?? top;
  const add = (end: number, items?: Shape[]): void => {
    const isClosed = end <= text.length && items === undefined;
    const shape = {
      start: start ?? at,
      body: at,
      end: Math.min(end, text.length),
      items,
      isClosed,
    };
    siblings().push(shape);
    if (items !== undefined) open.push(shape);
    if (items !== undefined && /^#[+-]$/.test(text.slice(at - 2, at))) tests.add(shape);
    [at, start] = [shape.end, undefined];
  };
  const abandon = (): void => {
    for (let list = open.pop(); list; list = open.pop())
      list.end = list.items?.at(-1)?.end ?? list.end;
  };
  while ((at = matchEnd(BLANKS, text, at) as number) < text.length) {
    if (open.length === 0 && top.length === most) break;
    const prefixEnd = matchEnd(PREFIX, text, at);
    if (text.startsWith("#|", at)) {
      const end = afterBlockComment(text, at);
      if (end > text.length) add(end);
      else at = end;
    } else if (prefixEnd !== undefined) [start, at] = [start ?? at, prefixEnd];
    else if (text[at] === "(") {
      if (recovers && text[at - 1] === "\n") abandon();
      add(at + 1, []);
    } else if (text[at] === ")" && open.length > 0) {
      const list = Object.assign(open.pop() as Shape, { end: ++at, isClosed: true });
      start = tests.has(list) ? siblings().pop()?.start : undefined;
    } else add(text[at] === ")" ? at + 1 : afterAtom(text, at));
  }
  if (start !== undefined) add(Infinity);
  abandon();
  return top;
}

/** As `sketch`, but a form that is never closed does not swallow those after it. */
export function sketchBook(text: string): Shape[] {
  const shapes = sketch(text);
  const last = shapes.at(-1);
  if (last?.items === undefined || last.isClosed) return shapes;
  return [...shapes.slice(0, -1), ...sketch(text, { at: last.start, recovers: true })];
}

export const isComplete = (text: string): boolean => sketch(text).at(-1)?.isClosed ?? true;

/** The shapes and all that they hold, in the order of the text. */
export function* within(shapes: readonly Shape[]): Generator<Shape> {
  const pending = shapes.toReversed();
  for (let shape = pending.pop(); shape !== undefined; shape = pending.pop()) {
    yield shape;
    for (const item of shape.items?.toReversed() ?? []) pending.push(item);
  }
}

/** The shapes around an offset, outermost first. The end of an atom counts as in it. */
export function shapesAt(shapes: readonly Shape[], offset: number): Shape[] {
  const found: Shape[] = [];
  const holds = ({ start, end, items }: Shape): boolean =>
    start <= offset && offset < end + (items === undefined ? 1 : 0);
  for (let shape = shapes.findLast(holds); shape; shape = shape.items?.findLast(holds)) {
    found.push(shape);
  }
  return found;
}

/** The text of an atom. Undefined for a list. */
export function atomText(text: string, shape: Shape | undefined): string | undefined {
  return shape && !shape.items ? text.slice(shape.body, shape.end) : undefined;
}

/** The name of the symbol that an atom spells, without its package. */
export function nameOf(text: string, shape: Shape | undefined): string | undefined {
  const token = atomText(text, shape);
  if (token === undefined || /^["#:)]|^$/.test(token)) return undefined;
  return token
    .replace(/^[^|\\:]*::?/, "")
    .replace(
      /\|([^|]*)\||\\([^])|[a-z]+/g,
      (all, barred, escaped) => barred ?? escaped ?? all.toUpperCase(),
    );
}

/** The text on one line, without comments. It reads as the same forms. */
export function condensed(text: string): string {
  const atoms = [...within(sketch(text))].filter(({ items }) => items === undefined);
  let [result, at] = ["", 0];
  const addGap = (end: number): void => {
    let gap = text.slice(at, end);
    for (let found; (found = /;[^\n\r]*|#\|/.exec(gap));) {
      const after =
        found[0] === "#|" ? afterBlockComment(gap, found.index) : found.index + found[0].length;
      gap = `${gap.slice(0, found.index)} ${gap.slice(after)}`;
    }
    if (at === 0) gap = gap.trimStart();
    if (end === text.length) gap = gap.trimEnd();
    result += gap.replace(/\s+/g, " ").replace(/\( /g, "(").replace(/ \)/g, ")");
  };
  for (const { body, end } of atoms) {
    addGap(body);
    result += text.slice(body, (at = end));
  }
  addGap(text.length);
  return result;
}

// Guesses which parenthesis is missing or misplaced: it tries each small change, and keeps the one
// after which the indentation and the numbers of arguments agree best with the parentheses.

import type { Arities } from "./explanation.js";
import { spanOf, type Token, tokensFrom } from "./outline.js";

export interface Repair {
  readonly change: "add )" | "add (" | "remove )";
  /** The token to add a parenthesis after or before, or the one to remove. */
  readonly token: Token;
  readonly count: number;
  /** Whether the text was balanced, so that a later parenthesis makes up for this one. */
  readonly isMisplaced: boolean;
  /** The start of the list that the parenthesis closes. */
  readonly list: readonly Token[];
}

/** The search is quadratic, so in a longer form it keeps to the ends of lines. */
const MOST_TOKENS = 1_500;
const MOST_UNBALANCED = 6;
/** Their events are often written from the first column. */
const CONTAINER = /^(encapsulate|progn|mutual-recursion|defsection|local)$/i;

const EVENT =
  /^\((def|in-|set-|verify-|thm|local|progn|table|make-event|assert|encaps|include|mutual)/i;

const startsForm = ({ kind, column }: Token): boolean => kind === "(" && column === 0;
const depthOf = (tokens: readonly Token[]): number =>
  tokens.reduce((depth, { kind }) => depth + (kind === "(" ? 1 : kind === ")" ? -1 : 0), 0);

/** Top-level forms as the layout shows them: each runs to the first column, or to the next event. */
function* paragraphs(text: string, offset: number): Generator<Token[], void> {
  let [tokens, depth]: [Token[], number] = [[], 0];
  for (const token of tokensFrom(text, offset)) {
    const isEvent = depth <= 0 && EVENT.test(text.slice(token.start, token.start + 20));
    if ((startsForm(token) || isEvent) && tokens.length > 0) {
      yield tokens;
      [tokens, depth] = [[], 0];
    }
    tokens.push(token);
    depth += depthOf([token]);
  }
  yield tokens;
}

/** The paragraph that holds `offset`, and the next. */
function paragraphsAt(text: string, offset: number): Token[][] {
  const found: Token[][] = [];
  for (const tokens of paragraphs(text, 0)) {
    if ((tokens.at(-1)?.end ?? 0) > offset && found.push(tokens) === 2) break;
  }
  return found;
}

/** For the form that starts at `offset` and is never closed. */
export function repairUnclosed(text: string, offset: number, arities: Arities): Repair | undefined {
  const open = [...paragraphs(text, offset)].filter((tokens) => depthOf(tokens) > 0);
  const isHeader = (tokens: Token[]): boolean => CONTAINER.test(tokens.at(1)?.text ?? "");
  const tokens = open.length === 1 || !isHeader(open[0] ?? []) ? open.at(0) : open[1];
  if (tokens === undefined) return undefined;
  const isBare = isHeader(tokens) && tokens.slice(1).every(({ startsLine }) => !startsLine);
  return isBare ? undefined : new Paragraph(tokens, withDefinitions(text, arities)).balance();
}

/** For the text around `offset`, if a parenthesis too many or out of place would explain an error. */
export function repairAround(
  text: string,
  offset: number,
  arities: Arities,
  mayBeMisplaced: boolean,
): Repair | undefined {
  const [tokens = [], next] = paragraphsAt(text, offset);
  const depth = depthOf(tokens);
  const paragraph = (some: Token[]): Paragraph =>
    new Paragraph(some, withDefinitions(text, arities));
  if (tokens.at(0)?.kind !== "(") return undefined;
  if (depth < 0) return paragraph(tokens).balance();
  if (!mayBeMisplaced) return undefined;
  if (depth === 0) {
    const end = spanOf(text, offset, [])?.end ?? offset;
    return paragraph(tokens.filter(({ start }) => offset <= start && start < end)).move();
  }
  // The form has run on into the next event, and a spare parenthesis further down has closed it.
  const runsOn = [tokens, next].every(
    (each) => SHAPES[each?.at(1)?.text.toUpperCase() ?? ""] !== undefined,
  );
  return runsOn ? paragraph(tokens).balance() : undefined;
}

/** A function that is being defined is not in the world yet. */
function withDefinitions(text: string, arities: Arities): Arities {
  const known = new Map<string, ReturnType<Arities>>();
  for (const [, name, formals] of text.matchAll(/\(defund?\s+([^\s()]+)\s+\(([^()]*)\)/gi)) {
    const count = formals.match(/\S+/g)?.length ?? 0;
    known.set(name.toUpperCase(), [count, count]);
  }
  return (name) => (known.has(name) ? known : known.set(name, arities(name))).get(name);
}

/** How many arguments these take, not counting declarations, strings and keyword options. */
const SHAPES: Readonly<Record<string, number | undefined>> = {
  DEFUN: 3,
  DEFUND: 3,
  DEFMACRO: 3,
  DEFTHM: 2,
  DEFTHMD: 2,
  THM: 1,
  LET: 2,
  "LET*": 2,
  "MV-LET": 3,
};

interface OpenList {
  readonly index: number;
  readonly column: number;
  readonly isData: boolean;
  head: string | undefined;
  count: number;
  hasOptions: boolean;
}

class Paragraph {
  constructor(
    private readonly tokens: readonly Token[],
    private readonly arities: Arities,
  ) {}

  /** Adds or removes parentheses one at a time, and gives the first of those changes. */
  balance(): Repair | undefined {
    const depth = depthOf(this.tokens);
    if (Math.abs(depth) > MOST_UNBALANCED) return undefined;
    const changes = depth > 0 ? (["add )"] as const) : (["add (", "remove )"] as const);
    const repairs: Repair[] = [];
    let { tokens } = this;
    while (repairs.length < Math.abs(depth)) {
      const best = this.best(tokens, changes);
      if (best === undefined) return undefined;
      repairs.push(best.repair);
      tokens = best.tokens;
    }
    const [first] = repairs.sort((a, b) => a.token.start - b.token.start);
    const isBeside = ({ token }: Repair): boolean =>
      token.start - first.token.start <= (depth > 0 ? 0 : -depth);
    return { ...first, count: repairs.filter(isBeside).length };
  }

  /** Only where one change clears up at least two signs of trouble. */
  move(): Repair | undefined {
    const best = this.best(this.tokens, ["add )", "remove )"]);
    const isConvincing = best !== undefined && best.cost <= this.cost(this.tokens) - 2;
    return isConvincing ? { ...best.repair, isMisplaced: true } : undefined;
  }

  /** Of changes that are as good, the last. */
  private best(
    tokens: readonly Token[],
    changes: readonly Repair["change"][],
  ): { repair: Repair; tokens: Token[]; cost: number } | undefined {
    let best;
    for (const change of changes) {
      for (const [index, token] of tokens.entries()) {
        const endsLine = tokens.at(index + 1)?.startsLine ?? true;
        if (tokens.length > MOST_TOKENS && (!endsLine || tokens.length > 10 * MOST_TOKENS))
          continue;
        const changed = this.changed(tokens, index, change);
        const cost = changed && this.cost(changed);
        if (cost === undefined || (best !== undefined && cost > best.cost)) continue;
        best = { change, token, index, tokens: changed as Token[], cost };
      }
    }
    if (best === undefined) return undefined;
    const { change, token, index } = best;
    const list = innermostOpen(tokens.slice(0, change === "add )" ? index + 1 : index));
    return { ...best, repair: { change, token, count: 1, isMisplaced: false, list } };
  }

  private changed(
    tokens: readonly Token[],
    index: number,
    change: Repair["change"],
  ): Token[] | undefined {
    const token = tokens[index];
    if (change === "remove )") return token.kind === ")" ? tokens.toSpliced(index, 1) : undefined;
    if (change === "add )") {
      if (token.kind === "(" || token.kind === "prefix") return undefined;
      return tokens.toSpliced(index + 1, 0, { ...token, kind: ")", startsLine: false });
    }
    const mayOpen = token.kind === "(" || this.arities(token.text.toUpperCase()) !== undefined;
    if (!mayOpen || index === 0) return undefined;
    return tokens.toSpliced(index, 1, { ...token, kind: "(" }, { ...token, startsLine: false });
  }

  /** The lines whose indentation belies their depth, and the lists of a wrong length. */
  private cost(tokens: readonly Token[]): number {
    const open: OpenList[] = [];
    let cost = 0;
    let justClosed: OpenList | undefined;
    for (const [index, { kind, text, column, startsLine }] of tokens.entries()) {
      const parent = open.at(-1);
      if (kind === ")") {
        justClosed = open.pop();
        if (justClosed !== undefined && this.isMisshapen(justClosed, open.at(-1))) cost++;
        continue;
      }
      const isTooDeep = startsLine && parent !== undefined && column <= parent.column;
      const isTooShallow = startsLine && justClosed !== undefined && column > justClosed.column;
      if (isTooDeep || isTooShallow || (parent === undefined && index > 0)) cost++;
      justClosed = undefined;
      if (kind === "prefix") continue;
      if (parent !== undefined) countArgument(parent, tokens, index);
      if (
        kind === "atom" &&
        parent &&
        !parent.isData &&
        parent.count > 1 &&
        this.isBareFunction(text)
      )
        cost += 0.25;
      if (kind !== "(") continue;
      const isData = parent?.isData || parent?.hasOptions || tokens[index - 1]?.kind === "prefix";
      open.push({ index, column, isData, head: undefined, count: 0, hasOptions: false });
    }
    // Lists that are still open end with the text.
    return cost + open.filter((list, i) => this.isMisshapen(list, open[i - 1])).length;
  }

  /** Such a name is seldom a variable, so it may have lost its parenthesis. */
  private isBareFunction(text: string): boolean {
    return this.arities(text.toUpperCase()) !== undefined;
  }

  private isMisshapen({ head, count, isData }: OpenList, parent: OpenList | undefined): boolean {
    if (isData) return false;
    if (parent?.head === "COND")
      return count > 2 || (head !== undefined && count > 0 && this.isBareFunction(head));
    const shape = SHAPES[head ?? ""];
    const [least, most] = shape ? [shape, shape] : (this.arities(head ?? "") ?? [0, Infinity]);
    return count - 1 < least || count - 1 > most;
  }
}

function countArgument(list: OpenList, tokens: readonly Token[], index: number): void {
  const { kind, text } = tokens[index];
  if (index === list.index + 1 && kind === "atom") list.head = text.toUpperCase();
  if (SHAPES[list.head ?? ""] !== undefined) {
    list.hasOptions ||= /^(DEFTHM|THM)/.test(list.head ?? "") && text.startsWith(":");
    const isDeclaration = kind === "(" && /^declare$/i.test(tokens[index + 1]?.text ?? "");
    if (
      list.hasOptions ||
      isDeclaration ||
      (text.startsWith('"') && tokens[index + 1]?.kind !== ")")
    )
      return;
  }
  list.count++;
}

function innermostOpen(tokens: readonly Token[]): Token[] {
  const open: number[] = [];
  for (const [index, { kind }] of tokens.entries()) {
    if (kind === "(") open.push(index);
    else if (kind === ")") open.pop();
  }
  const start = open.at(-1) ?? tokens.length;
  const head = tokens.findIndex(({ kind }, index) => index >= start && kind === "atom");
  return tokens.slice(start, head + 1);
}

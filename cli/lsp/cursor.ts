// Hover, go to definition and completion. The world answers where it can, and the text where the
// world has not come yet.

import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type Hover,
  type Location,
  type Position,
  Range,
} from "vscode-languageserver/node";
import { OWN_BOOKS } from "../../frontend/books/installation.js";
import { BookSearch } from "../../frontend/books/search.js";
import { isFile } from "../../frontend/books/storage/files.js";
import {
  keywordsStarting,
  lastWord,
  pathsStarting,
} from "../../frontend/interactive/completion.js";
import {
  commentAbove,
  type Definition,
  definitionOf,
  definitionsIn,
  excerptOf,
} from "../../frontend/interactive/definitions.js";
import type { Description } from "../../frontend/interactive/describe.js";
import {
  atomText,
  nameOf,
  type Shape,
  shapesAt,
  sketchBook,
} from "../../frontend/interactive/sketch.js";
import { rangeOf } from "./outline.js";
import type { WatchedBook } from "./watched-book.js";

const MOST_HOVER_LINES = 40;
const MOST_HOVER_CHARACTERS = 4000;
const MOST_COMPLETIONS = 300;
const KINDS: Record<string, CompletionItemKind> = {
  function: CompletionItemKind.Function,
  macro: CompletionItemKind.Operator,
  event: CompletionItemKind.Keyword,
  theorem: CompletionItemKind.Property,
  constant: CompletionItemKind.Constant,
  stobj: CompletionItemKind.Struct,
};

export class Cursor {
  private readonly text: string;
  private readonly shapes: Shape[];
  private readonly offset: number;
  private readonly around: Shape[];

  constructor(
    private readonly book: WatchedBook,
    position: Position,
    private readonly systemBooks: string | undefined,
  ) {
    this.text = book.document.getText();
    this.shapes = sketchBook(this.text);
    this.offset = book.document.offsetAt(position);
    const around = shapesAt(this.shapes, this.offset);
    // Just after an atom, the cursor may be past the end of a list that is still open.
    const before = shapesAt(this.shapes, this.offset - 1);
    this.around = around.length === 0 && before.at(-1)?.end === this.offset ? before : around;
  }

  async hover(takesMarkdown: boolean): Promise<Hover | null> {
    const { text, book } = this;
    const [atom, range] = [
      this.around.at(-1) as Shape,
      (): Range => rangeOf(book.document, { start: atom.body, end: atom.end }),
    ];
    const { known, written } = await this.meaning();
    if (known === undefined && written === undefined) return null;
    const isOwn = known === undefined || known.place?.file === book.file;
    const unchecked = book.isCurrent && !book.isRunning ? "not admitted" : "not checked yet";
    const { summary, code, comment }: Description = {
      ...known,
      summary: known && (!isOwn || book.isCurrent) ? known.summary : unchecked,
      ...(isOwn &&
        written && {
          code: excerptOf(text, written.form),
          comment: commentAbove(text, written.form.start),
        }),
    };
    const remarks = [summary, ...(comment ? comment.split("\n") : [])].map((line) => `; ${line}`);
    const whole = [...remarks, code ?? []].flat().join("\n");
    const part = whole.split("\n", MOST_HOVER_LINES).join("\n").slice(0, MOST_HOVER_CHARACTERS);
    const value = part === whole ? whole : `${part}\n...`;
    if (!takesMarkdown) return { contents: { kind: "plaintext", value }, range: range() };
    // All of it is code, in a fence that nothing in it can close.
    const fence = "`".repeat(
      Math.max(2, ...(value.match(/`+/g) ?? []).map((run) => run.length)) + 1,
    );
    return {
      contents: { kind: "markdown", value: `${fence}lisp\n${value}\n${fence}` },
      range: range(),
    };
  }

  async definition(): Promise<Location | null> {
    const { document, file } = this.book;
    const request = this.bookRequest();
    if (request !== undefined) {
      const name = `${request.name}.lisp`;
      const path = new BookSearch(this.systemBooks)
        .candidates({ ...request, name }, dirname(file))
        .find(isFile);
      return path === undefined
        ? null
        : { uri: pathToFileURL(path).href, range: Range.create(0, 0, 0, 0) };
    }
    const { known, written } = await this.meaning();
    const place = known?.place;
    if (written && (place === undefined || place.file === file)) {
      return { uri: document.uri, range: rangeOf(document, written.nameShape) };
    }
    if (place === undefined) return null;
    const [line, column] = [place.line - 1, place.column - 1];
    const uri = place.file === file ? document.uri : pathToFileURL(place.file).href;
    return { uri, range: Range.create(line, column, line, column + place.length) };
  }

  async completion(): Promise<CompletionList> {
    const { text, offset, book } = this;
    const request = this.bookRequest();
    const atom = this.around.at(-1);
    const word = request
      ? text.slice((atom as Shape).body + 1, offset)
      : lastWord(text.slice(0, offset));
    const range = rangeOf(book.document, { start: offset - word.length, end: offset });
    const listOf = (items: CompletionItem[]): CompletionList => ({
      isIncomplete: request !== undefined || items.length > MOST_COMPLETIONS,
      items: items
        .slice(0, MOST_COMPLETIONS)
        .map((item) => ({ ...item, textEdit: { range, newText: item.label } })),
    });
    if (request !== undefined) {
      const folders = request.system
        ? [this.systemBooks ?? [], OWN_BOOKS].flat()
        : [dirname(book.file)];
      const paths = new Set(folders.flatMap((folder) => pathsStarting(word, folder, true)));
      const { Folder, File } = CompletionItemKind;
      return listOf(
        [...paths].map((label) => ({ label, kind: label.endsWith("/") ? Folder : File })),
      );
    }
    // A word that is no atom stands in a comment.
    const token = atomText(text, atom);
    if (token?.startsWith('"') || (word !== "" && token === undefined)) return listOf([]);
    if (word.startsWith(":")) {
      return listOf(
        keywordsStarting(word).map((label) => ({ label, kind: CompletionItemKind.Keyword })),
      );
    }
    const names = (await book.consult().query("names", word, this.packageName())) ?? [];
    const items = new Map<string, CompletionItem>();
    for (const { head, nameShape } of definitionsIn(text, this.shapes)) {
      const label = atomText(text, nameShape) as string;
      const fits = nameShape !== atom && label.toLowerCase().startsWith(word.toLowerCase());
      if (fits)
        items.set(label.toLowerCase(), {
          label,
          detail: head.toLowerCase(),
          kind: CompletionItemKind.Reference,
        });
    }
    for (const { label, kind, parameters } of names) {
      const detail = parameters ?? kind;
      items.set(label.toLowerCase(), {
        label,
        detail,
        kind: KINDS[kind] ?? CompletionItemKind.Value,
      });
    }
    return listOf([...items.values()]);
  }

  /** What the world knows of the name under the cursor, and its definition in this text. */
  private async meaning(): Promise<{ known?: Description; written?: Definition }> {
    const { text } = this;
    const atom = this.around.at(-1);
    const name = nameOf(text, atom);
    if (name === undefined) return {};
    const known = await this.book
      .consult()
      .query("describe", atomText(text, atom) as string, this.packageName());
    return { known, written: definitionOf(text, this.shapes, name) };
  }

  private packageName(): string {
    const { text, offset } = this;
    const sets = ({ start, items }: Shape): boolean =>
      start < offset && nameOf(text, items?.[0]) === "IN-PACKAGE";
    return atomText(text, this.shapes.findLast(sets)?.items?.[1])?.slice(1, -1) ?? "ACL2";
  }

  /** Present if the cursor is on the name of a book to include. */
  private bookRequest(): { name: string; system: boolean } | undefined {
    const { text } = this;
    const [head, name, ...options] = this.around.at(-2)?.items ?? [];
    const token = atomText(text, name);
    if (nameOf(text, head) !== "INCLUDE-BOOK" || name !== this.around.at(-1) || token?.[0] !== '"')
      return undefined;
    const system = options.some((option) => atomText(text, option)?.toUpperCase() === ":SYSTEM");
    return { name: token.slice(1, -1), system };
  }
}

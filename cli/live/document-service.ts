// A book in an editor, as its worker offers it.

import { Sym } from "../../kernel/values.js";
import type { LibraryOptions, Progress } from "../../frontend/books/library.js";
import { describe, type Description } from "../../frontend/interactive/describe.js";
import { Document, type Finding, type Tally } from "../../frontend/interactive/document.js";
import { type Candidate, namesStarting } from "../../frontend/interactive/names.js";
import { readIn, toBytes } from "../../frontend/interactive/text.js";

export interface DocumentOptions extends Pick<LibraryOptions, "systemBooks" | "theoremSeconds"> {
  readonly file: string;
}

export type DocumentNotice =
  | { readonly finding: Finding }
  /** The line, from 1, of the form of the document that is being run. */
  | { readonly running: number }
  | { readonly progress: Progress }
  | { readonly path: string; readonly stamp: string };

export interface DocumentMethods {
  check(text: string): Tally;
  describe(token: string, packageName: string): Description | undefined;
  names(word: string, packageName: string): Candidate[];
}

export function documentService(
  { file, ...options }: DocumentOptions,
  notify: (notice: DocumentNotice) => void,
): DocumentMethods {
  const document = new Document(file, {
    ...options,
    onProgress: (progress) => void (progress.done ?? notify({ progress })),
    onFile: (path, stamp) => notify({ path, stamp }),
  });
  const { book } = document;
  const known = (name: string): string => (book.packages.has(name) ? name : "ACL2");
  return {
    check: (text) =>
      document.check(text, {
        running: ({ line }) => notify({ running: line }),
        found: (finding) => notify({ finding }),
      }),
    describe: (token, packageName) => {
      const [name] = readIn(book.env, known(packageName), { file, text: toBytes(token) });
      return name instanceof Sym ? describe(book, name) : undefined;
    },
    names: (word, packageName) => namesStarting(book.env, known(packageName), word),
  };
}

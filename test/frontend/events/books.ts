// Runs a book with --keep-going. A form that must fail ends its first line with `; fails: TEXT`.

import { expect } from "vitest";
import { Workspace } from "../../cli/workspace.js";

interface Problem {
  line: number;
  message: string;
}

export async function expectBook(text: string, others: Record<string, string> = {}) {
  const book = `(in-package "ACL2")${text}`;
  const workspace = new Workspace({ ...others, "book.lisp": book });
  const { json } = await workspace.certify("book.lisp", "--keep-going");
  const expected = book.split("\n").flatMap((line, index) => {
    const fragment = /; fails: (.*)/.exec(line)?.[1];
    return fragment ? [{ line: index + 1, message: expect.stringContaining(fragment) }] : [];
  });
  expect(json.errors.map(({ line, message }: Problem) => ({ line, message }))).toEqual(expected);
  return { report: json, checked: (await workspace.kernel(json.certificate)).json };
}

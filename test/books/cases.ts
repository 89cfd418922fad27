// Runs many cases in one book, since each run must first load the library.

import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { type Outcome, ROOT, type Workspace } from "../cli/workspace.js";

export const include = (book: string) =>
  `(include-book ${JSON.stringify(join(ROOT, "books", book))})\n`;

/** Each case is a title, one form that must fail after `setting`, and a part of the message. */
export function refuses(workspace: Workspace, setting: string, cases: [string, string, string][]) {
  // The assertion takes each case back, and is the first error of one that is accepted.
  const lines = cases.map(([, form]) => `(progn ${form.replace(/\s+/g, " ")} (assert-event nil))`);
  const head = `(in-package "ACL2")\n${setting}\n`;
  const first = head.split("\n").length;
  let errors: { line: number; message: string }[];
  beforeAll(async () => {
    workspace.write("refused.lisp", head + lines.join("\n"));
    errors = (await workspace.certify("refused.lisp", "--keep-going")).json.errors;
  }, 100_000);

  test("accepts the setting of the refusals", () => {
    expect(errors.filter(({ line }) => line < first)).toEqual([]);
  });
  cases.forEach(([title, , message], index) => {
    test(`refuses ${title}`, () => {
      expect(errors.find(({ line }) => line === first + index)?.message).toContain(message);
    });
  });
}

/** Certifies the book, and has the kernel alone accept it. Gives the kernel's verdict. */
export async function accepted(workspace: Workspace, book: string): Promise<Outcome["json"]> {
  expect((await workspace.certify(`${book}.lisp`)).json.errors).toEqual([]);
  const { status, json } = await workspace.kernel(`out/${book}.pcert`);
  expect([status, json.verdict, json.assumed]).toEqual([0, "accepted", []]);
  return json;
}

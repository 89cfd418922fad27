// What can be completed without a world: keywords and paths.

import { readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";

const KEYWORDS = `hints rule-classes instructions otf-flg dir system
  in-theory use by cases expand induct do-not do-not-induct clause-processor instance
  functional-instance theorem guard measure well-founded-relation verify-guards guard-hints mode
  program logic exec stobjs ruler-extenders normalize rewrite linear type-prescription
  forward-chaining definition executable-counterpart induction elim generalize equivalence
  congruence refinement compound-recognizer meta corollary trigger-terms trigger-fns typed-term
  loop-stopper backchain-limit-lst match-free`;

export function keywordsStarting(word: string): string[] {
  const all = KEYWORDS.split(/\s+/).map((name) => `:${name}`);
  return all.filter((each) => each.startsWith(word.toLowerCase())).sort();
}

/** The part of a symbol that stands at the end of the text. */
export const lastWord = (text: string): string =>
  /[^\s"'(),;`]*$/.exec(text.slice(-200))?.[0] ?? "";

/** A folder ends in a slash. With `areBooks`, only books are files, and they lose their ".lisp". */
export function pathsStarting(start: string, folder: string, areBooks: boolean): string[] {
  const parent = start.slice(0, start.lastIndexOf("/") + 1);
  const stem = start.slice(parent.length);
  try {
    const names = readdirSync(resolve(folder, parent)).filter(
      (name) => name.startsWith(stem) && (stem !== "" || !name.startsWith(".")),
    );
    return names.sort().flatMap((name) => {
      const stats = statSync(resolve(folder, parent, name), { throwIfNoEntry: false });
      if (stats?.isDirectory()) return `${parent}${name}/`;
      if (!areBooks) return parent + name;
      return name.endsWith(".lisp") ? parent + name.slice(0, -".lisp".length) : [];
    });
  } catch {
    return [];
  }
}

// An environment that starts from a stored image must be the one that the image was taken of.

import { expect, test } from "vitest";
import { imageOf } from "../../../frontend/books/image.js";
import { deserialise } from "../../../frontend/books/storage/deserialise.js";
import { serialise } from "../../../frontend/books/storage/serialise.js";
import { Book } from "../../../frontend/events/book.js";
import { Environment, type EnvironmentImage } from "../../../frontend/events/environment.js";
import { readAll } from "../../../frontend/syntax/reader.js";
import { acl2, Packages } from "../../../kernel/packages.js";
import { CertificateBuilder } from "../../../tactics/certificate/builder.js";
import { fn } from "../../../tactics/term.js";

function run(env: Environment, text: string) {
  const book = new Book(env, new CertificateBuilder(), { tag: "T", base: true });
  for (const form of readAll(text)) book.process(form, { line: 1, column: 1 });
  expect(book.errors).toEqual([]);
}

const original = new Environment(new Packages());
run(
  original,
  `(defun f (x) (cons x x))
   (defun g (x) (cons x nil))
   (defaxiom both (if (equal (f (f x)) x) (equal (g (f x)) x) nil))
   (defaxiom later (equal (f (g x)) x))
   (in-theory (disable g))`,
);
const image = deserialise(serialise(imageOf(original))) as EnvironmentImage;
const rulesOf = ({ world }: Environment, name: string) =>
  world.info(fn(acl2(name), 1)).rewriteRules.map(({ rune }) => [rune, world.theory.has(rune)]);

test("it has the same runes, and each function has the same rules in the same order", () => {
  const copy = new Environment(new Packages(), image);
  expect(rulesOf(original, "F")).toHaveLength(3);
  for (const name of ["G", "F"]) expect(rulesOf(copy, name)).toEqual(rulesOf(original, name));
  expect(copy.world.runes).toEqual(original.world.runes);
  expect(copy.isBuiltIn(acl2("LATER"))).toBe(true);
});

test("an undo keeps the rules that were read since its mark, and no copy sees another's", () => {
  const [copy, other] = [0, 1].map(() => new Environment(new Packages(), image));
  const mark = copy.world.mark();
  run(copy, "(defaxiom own (equal (f 1) 2))");
  expect(rulesOf(copy, "F")).toHaveLength(4);
  expect(other.names.has(acl2("OWN"))).toBe(false);
  copy.world.undo(mark);
  for (const env of [copy, other]) expect(rulesOf(env, "F")).toEqual(rulesOf(original, "F"));
});

// The readers outside the kernel. Each must give a result or an error of its own.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkAnyFormat } from "../../frontend/books/formats/check.js";
import { BookError } from "../../frontend/syntax/errors.js";
import { readAll } from "../../frontend/syntax/reader.js";
import { decodeSource } from "../../frontend/syntax/source.js";
import { translate } from "../../machines/llvm/translate.js";
import { readElf } from "../../machines/x86/elf.js";
import { damageBytes, damageText, pick } from "./damage.js";
import { requireClear, type Target } from "./target.js";

const path = (name: string) => join(__dirname, "../..", name);
const textOf = (name: string) => readFileSync(path(name), "latin1");
const filesIn = (folder: string, ending: string) =>
  readdirSync(path(folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => textOf(join(folder, name)));

function outcomeOf(read: () => void): string {
  try {
    read();
    return "read";
  } catch (error) {
    if (!(error instanceof BookError)) throw error;
    requireClear(error.message);
    return "refused";
  }
}

const LISP = `(in-package "ACL2") ; a comment
#| a #| nested |# one |# (defmacro m (x &rest y) \`(a ,x ,@y \`(b ,,x) . ,x))
'(#\\a #\\Space "a \\" b" |a b|c\\d :k acl2::x 1/2 -3. #x1F #b-101 #o7/3 #36rZ #c(1 -2) #u1_000 #f1.5e3)
#+acl2 (a . b) #-(and acl2 (not hons)) (nowhere::x) #'car #!acl2(x) '(#1=(a) #1#) #{"""raw"""}`;
const LISP_WORDS = "( ) ' ` , ,@ . \" | \\ # #\\ #. #+ #- #| |# #c #x #1= #1# #! #: :: / e".split(
  " ",
);

export const lisp = (): Target => (random) => {
  const lines = LISP.split("\n");
  const text = damageText(random(2) ? pick(lines, random) : LISP, LISP_WORDS, random);
  const mark = pick(["", "", "", "", "", "\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"], random);
  return outcomeOf(() => readAll(decodeSource(Buffer.from(mark + text, "latin1"))));
};

const certificates = (name: string, words: string[]) => (): Target => {
  const text = textOf(`test/cli/certificates/${name}`);
  return async (random) => {
    const bytes = Buffer.from(damageText(text, words, random), "latin1");
    const { verdict, error } = (await checkAnyFormat(name, { bytes, limits: { fuel: 1e5 } }))
      .report;
    if (verdict === "declined" && !/the limit \w+ was reached$/.test(error?.message ?? ""))
      throw new Error(`crash: ${error?.message}`);
    if (error) requireClear(error.message);
    return verdict;
  };
};

export const text = certificates("tour.proof", [...LISP_WORDS, "nil ", "() ", "lambda ", "quote "]);
export const json = certificates("tour.json", ["null", "[]", "{}", '""', "true", "0.5", "\\u0100"]);

export function elf(): Target {
  const files = filesIn("test/machines/x86/programs", ".elf").map((f) => Buffer.from(f, "latin1"));
  return (random) => {
    const file = Buffer.from(pick(files, random));
    // The reader looks only at the headers, so most of the damage goes there.
    for (let n = random(4); n > 0; n--) {
      const at = random(300);
      file.fill(pick([0, 255, random(256)], random), at, at + pick([1, 1, 2, 8], random));
    }
    const damaged = random(4) === 0 ? damageBytes(file, random) : file;
    return outcomeOf(() => {
      for (const { address, size, bytes } of readElf(damaged, "f").segments)
        if (bytes.length > size || address + size > 2 ** 30) throw new Error("a bad segment");
    });
  };
}

const LLVM_WORDS = 'i0 i1 i128 i99999999 ptr void label phi null [ ] { } < > x , = * " ! #0'.split(
  " ",
);

export function llvm(): Target {
  const small = filesIn("machines/llvm/examples", ".ll");
  const large = filesIn("test/machines/llvm", ".ll");
  return (random) => {
    const module = damageText(pick(random(4) ? small : large, random), LLVM_WORDS, random);
    return outcomeOf(() => {
      const book = translate("f.ll", module).book();
      // Whatever the names in the module, they stay names in the book.
      if (outcomeOf(() => readAll(book)) !== "read") throw new Error("the book cannot be read");
    });
  };
}

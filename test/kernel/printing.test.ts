import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkCertificate } from "../../kernel/checker.js";
import { Packages } from "../../kernel/packages.js";
import { equal } from "../../kernel/primitives.js";
import { printValue } from "../../kernel/printer.js";
import { readForms } from "../../kernel/reader.js";
import { list, type Sym } from "../../kernel/values.js";
import { assemble, read } from "./assembler.js";
import { values } from "./semantics.js";

const seed = 20;

describe("printing", () => {
  test("then reading gives the same value", () => {
    const property = fc.property(values, (x) => {
      const forms = [...readForms(printValue(list([x, x])), new Packages())];
      return equal(list(forms), list([list([x, x])]));
    });
    fc.assert(property, { seed, numRuns: 2000 });
  });

  test("a constant comes out of a certificate as it went in", () => {
    const property = fc.property(values, (x) => {
      const statement = `(PEQUAL* X '${printValue(x)})`;
      expect(checkCertificate(assemble(`(assume h ${statement})`)).assumed).toEqual([
        { name: "H", statement },
      ]);
    });
    fc.assert(property, { seed, numRuns: 200 });
  });

  test("follows ACL2", () => {
    const text =
      `(1+ |1a| |1E5| + |-1| |1/2| || |.| A.B |A#| |A:B| |1.| |^1| _ |A\\|B| 1ST |2X3| FACE
      #\\Space #\\Return #C(1/2 -3) "a\\"b\\\\" 'A COMMON-LISP::FOO :|a b| |\xb5\xdf\xff| #:LOCAL . 1)`.replace(
        /\n */,
        " ",
      );
    expect(printValue(read(text))).toBe(text);
    expect((read("a\xb5\xdf\xff") as Sym).name).toBe("A\xb5\xdf\xff");
  });
});

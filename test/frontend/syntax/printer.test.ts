import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { brief, prettyPrint, printForm } from "../../../frontend/syntax/printer.js";
import { readOne } from "../../../frontend/syntax/reader.js";
import { complex, integer, ratio } from "../../../kernel/numbers.js";
import { acl2, Packages } from "../../../kernel/packages.js";
import { equal } from "../../../kernel/primitives.js";
import { Char, Cons, list, type Value } from "../../../kernel/values.js";

const packages = new Packages();
packages.declare("P", [acl2("CAR"), acl2("QUOTE")]);

const byte = fc.integer({ min: 0, max: 255 });
const text = fc.oneof(
  fc.string({ unit: byte.map((code) => String.fromCharCode(code)), maxLength: 4 }),
  fc.string({ unit: fc.constantFrom(..."+-./019EDA"), maxLength: 5 }),
  fc.constantFrom("CAR", "NIL", "QUOTE"),
);
const rational = fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n })).map(([n, d]) => ratio(n, d));
const atom = fc.oneof(
  fc.bigInt().map(integer),
  fc.tuple(rational, rational).map(([x, y]) => complex(x, y)),
  rational,
  byte.map((code) => Char.all[code]),
  text,
  fc
    .tuple(fc.constantFrom("ACL2", "KEYWORD", "COMMON-LISP", "P"), text)
    .map(([home, name]) => packages.intern(home, name)),
);
const { value } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    atom,
    fc.array(tie("value"), { maxLength: 5 }).map((items) => list(items)),
    fc.tuple(tie("value"), tie("value")).map(([x, y]) => new Cons(x, y)),
  ),
}));

describe("printing", () => {
  it("reads back as the same value, from any package and at any width", () => {
    const property = fc.property(value, fc.constantFrom("ACL2", "P"), byte, (x, name, width) => {
      const options = { from: { packages, name }, width };
      return [printForm(x, options), prettyPrint(x, options)].every((printed) =>
        equal(readOne(printed, { packages }, name), x),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it("names a package only where it must", () => {
    const form = readOne("(car cdr p::a b :c)", { packages });
    expect(printForm(form, { from: { packages, name: "P" } })).toBe(
      "(CAR COMMON-LISP::CDR A ACL2::B :C)",
    );
  });

  it("aligns arguments and indents bodies", () => {
    const form = readOne("(implies (and (consp x) (natp n)) (let ((y (cdr x))) (< n (len y))))");
    expect(prettyPrint(form, { width: 32 }).split("\n")).toEqual([
      "(IMPLIES (AND (CONSP X)",
      "              (NATP N))",
      "         (LET ((Y (CDR X)))",
      "           (< N (LEN Y))))",
    ]);
  });

  it("cuts a message's form short, however much it shares", () => {
    let doubled: Value = 1;
    for (let depth = 0; depth < 200; depth++) doubled = list([0, doubled, doubled]);
    expect(brief(doubled, 9)).toBe("(0 (0 (0 ...");
  });
});

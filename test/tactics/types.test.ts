// Type reasoning, held to the values that terms really take and to the kernel.

import fc from "fast-check";
import { expect, it } from "vitest";
import { complex, ratio } from "../../kernel/numbers.js";
import { acl2 } from "../../kernel/packages.js";
import { Char, Cons, NIL, T } from "../../kernel/values.js";
import { foldPrimitives } from "../../tactics/evaluate.js";
import { term, terms } from "../../tactics/proof/notation.js";
import { assume, close } from "../../tactics/proof/proof.js";
import { bind, substitute } from "../../tactics/substitution.js";
import { constant } from "../../tactics/term.js";
import { Theory } from "../../tactics/theory.js";
import { TypeAlist } from "../../tactics/types/alist.js";
import { TypeReasoner } from "../../tactics/types/reasoner.js";
import { typeOfValue, Types } from "../../tactics/types/type-set.js";
import { Typed, hasType } from "../../tactics/types/typed.js";
import { checkCertificate } from "../../kernel/index.js";
import { sealCertificate } from "../../tactics/certificate/file.js";
import { SmallWorld } from "./small-world.js";

const NUMBERS = [
  0,
  1,
  2,
  7,
  -1,
  -3,
  ratio(1n, 2n),
  ratio(7n, 2n),
  ratio(-1n, 2n),
  complex(0, 1),
  complex(-1, 2),
];
const OTHERS = [NIL, T, acl2("A"), "s", Char.all[65], new Cons(1, NIL), new Cons(1, 2)];
const someValues = fc.uniqueArray(fc.constantFrom(...NUMBERS, ...OTHERS), {
  minLength: 1,
  maxLength: 3,
});
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom("x", "y", "x", "y", "1", "-1", "0"),
    fc
      .tuple(
        fc.constantFrom("+", "*", "<", "cons", "equal", "complex"),
        tie("expression"),
        tie("expression"),
      )
      .map((parts) => `(${parts.join(" ")})`),
    fc
      .tuple(
        fc.constantFrom("-", "/", "cdr", "numerator", "denominator", "imagpart", "integerp"),
        tie("expression"),
      )
      .map((parts) => `(${parts.join(" ")})`),
  ),
}));

it("gives every term a type that holds its values, with a proof that the kernel accepts", () => {
  const small = new SmallWorld();
  small.define("(true-listp x)", "(if (consp x) (true-listp (cdr x)) (eq x nil))");
  const { world, certificate } = small;
  const variables = terms("x y");
  const property = fc.property(expression, someValues, someValues, (text, xs, ys) => {
    const reasoner = new TypeReasoner(world, world.theory);
    const alist = [xs, ys].reduce((sofar, values, i) => {
      const types = values.reduce((union, value) => union | typeOfValue(value), 0);
      return sofar.with(
        Typed.exactly(variables[i], types, () => assume(hasType(variables[i], types))),
      );
    }, new TypeAlist());
    const typed = reasoner.typeOf(term(text), alist);
    for (const pair of xs.flatMap((x) => ys.map((y) => [x, y].map(constant)))) {
      const { value } = foldPrimitives(world, substitute(typed.term, bind(variables, pair)));
      expect(typeOfValue(value) & typed.types).not.toBe(0);
    }
    certificate.theorem(acl2(`TYPE-${small.names++}`), close(typed.prove(typed.types)));
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
  const report = checkCertificate(sealCertificate(certificate.events.map(({ bytes }) => bytes)));
  expect(report.error).toBeUndefined();
  expect(report.theorems).toHaveLength(200);
});

it("keeps apart two constants of one type, when a rule is about just one of them", () => {
  const reasoner = new TypeReasoner(new SmallWorld().world, Theory.everything);
  const typeOf = (text: string) => reasoner.typeOf(term(text), new TypeAlist()).types;
  expect(typeOf("(coerce x 'string)")).toBe(Types.String);
  expect(typeOf("(coerce x 'list)")).not.toBe(Types.String);
});

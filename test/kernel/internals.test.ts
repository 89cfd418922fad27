// What the kernel's parts promise each other, where no verdict would show a fault.

import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { BUILT_IN } from "../../kernel/axioms.js";
import { DEFAULT_LIMITS, meter, metered } from "../../kernel/limits.js";
import { acl2 } from "../../kernel/packages.js";
import { printValue } from "../../kernel/printer.js";
import { constant, make, NONE, Tag, temporarily, valueOf } from "../../kernel/store.js";
import { apply, IF, variable, viewer } from "../../kernel/terms.js";
import { Cons } from "../../kernel/values.js";

test("a call with the wrong number of arguments cannot be built", () => {
  expect(() => apply(IF, [constant(1)])).toThrow("a call has the wrong number of arguments");
});

test("a dropped node leaves no value behind, and an older one keeps its own", () => {
  const [kept, x] = [constant(new Cons("kept", 1)), variable(acl2("X"))];
  for (const value of ["dropped", new Cons("kept", "kept")]) {
    const dropped = temporarily(() => (constant(new Cons("kept", 1)), constant(value)));
    temporarily(() => {
      expect(make(Tag.Not, x, NONE)).toBe(dropped);
      expect(valueOf(dropped)).toBeUndefined();
      expect(valueOf(constant(value))).toEqual(value);
    });
  }
  expect(valueOf(kept)).toEqual(new Cons("kept", 1));
});

test("limits end with their run, even if it throws", () => {
  const before = { ...meter };
  expect(() => metered({ fuel: 1 }, () => apply(IF, []))).toThrow();
  expect(meter).toEqual(before);
});

// Certificates cite axioms by their exact text, so this may change only if the theory grows.
test("the built-in theory is that of format 1", () => {
  const show = viewer();
  const lines = BUILT_IN.map((e) => e.kind + printValue(show([e.names, e.formulas, e.fields])));
  expect(createHash("sha256").update(lines.join("\n")).digest("hex")).toBe(
    "1a3bc2507958d26832f6f6b806022a4d7837d40db4ea46319035dcee3a0ca4c2",
  );
});

test("outside a check, sizes are still bounded, and nothing runs out", () => {
  expect(meter).toEqual({ ...DEFAULT_LIMITS, fuel: Infinity, totalBytes: Infinity });
});

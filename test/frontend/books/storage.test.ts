import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { recordedPortcullis } from "../../../frontend/books/acl2-certificate.js";
import { BookPackages } from "../../../frontend/books/packages.js";
import { writeAtomically } from "../../../frontend/books/storage/files.js";
import { deserialise } from "../../../frontend/books/storage/deserialise.js";
import { ToStore } from "../../../frontend/books/storage/stored-table.js";
import { serialise } from "../../../frontend/books/storage/serialise.js";
import { readOne } from "../../../frontend/syntax/reader.js";
import { acl2, Packages } from "../../../kernel/packages.js";
import { printValue } from "../../../kernel/printer.js";
import { Cons, elements, list, PRIVATE, Sym, type Value } from "../../../kernel/values.js";
import { call, constant, fn, lambda, variable } from "../../../tactics/term.js";
import { Workspace } from "../../cli/workspace.js";

const copy = <Data>(data: Data) => deserialise(serialise(data)) as Data;

test("plain data comes back equal", () => {
  const data = {
    atoms: [undefined, null, true, false, -3, 0.5, Infinity, 2n ** 70n, "", "\0\xff\u20ac", "3"],
    value: readOne('(a 2/3 #c(1 -1/2) #\\a "s" . 12345678901234567890123)'),
    tables: [new Map([[acl2("A"), { b: [] }]]), new Set([1, "1"])],
    empty: {},
  };
  expect(copy(data)).toStrictEqual(data);
});

test("terms come back as the same objects", () => {
  const x = variable(acl2("X"));
  const local = fn(acl2("F"), 2, Sym.of(PRIVATE, "F.1"));
  const term = call(lambda([x], call(local, x, constant(readOne("(1 a)")))), x);
  expect(copy({ term }).term).toBe(term);
});

test("sharing is kept, and a long list needs no stack", () => {
  let doubled: Value = 0;
  for (let i = 0; i < 100; i++) doubled = new Cons(doubled, doubled);
  const back = copy(doubled) as Cons;
  expect(back.car === back.cdr).toBe(true);
  expect(elements(copy(list(new Array(200_000).fill(1))))).toHaveLength(200_000);
});

test("a lazy field reads as the same object each time", () => {
  const shared = { items: [1, 2] };
  const data = { late: shared, early: shared };
  const back = deserialise(serialise(data), ["late"]) as typeof data;
  expect(back.late).toBe(back.early);
  expect({ ...back }).toEqual(data);
});

test("a table finds each key, and keeps their order", () => {
  const names = Array.from({ length: 300 }, (_, i) => acl2(`K${i * 7}`));
  const table = copy(new ToStore(names.map((name, i) => [fn(name, 1), { i }])));
  expect(table.get(fn(names[41], 1))).toEqual({ i: 41 });
  expect(table.get(fn(names[41], 2))).toBeUndefined();
  expect([...table].map(([key]) => key.name)).toEqual(names);
  expect(copy(new ToStore()).get("absent")).toBeUndefined();
});

test("what is not plain data is refused", () => {
  expect(() => serialise({ run: () => 1 })).toThrow(/Function is not plain data/);
});

test("a write that fails leaves nothing behind", () => {
  const space = new Workspace({ "taken/file": "" });
  expect(() => writeAtomically(space.path("taken"), "text")).toThrow(/Cannot write/);
  expect(readdirSync(space.folder)).toEqual(["taken"]);
});

test("an adopted package has its imports, and no others", () => {
  const [here, there] = [new BookPackages(), new BookPackages()];
  there.adopt(here.define("P", [acl2("CAR"), acl2("X")]));
  expect(there.intern("P", "X")).toBe(acl2("X"));
  expect(there.intern("P", "Y")).toBe(Sym.of("P", "Y"));
  expect(() => there.adopt(new BookPackages().define("P", []))).toThrow(/other imports/);
});

test("the portcullis is read from ACL2's certificate", () => {
  const object = (body: string) => `\n#Z\xac\x12\x0b\xc9${body}\0\xac\x12\x0b\xc9`;
  const text = (word: string) => String.fromCharCode(2 * word.length) + word;
  const marker = (name: string) =>
    object(`\x02\0\0\0\0\0\x01${text("KEYWORD")}\x01${text(name)}\0`);
  const command = object(
    `\x07\x01\xac\x02\0\0\0\x01${text("P")}\x01${text("ACL2")}\x01${text("DEFPKG")}` +
      "\x03\x04\0\x06\x05\x08\x06",
  );
  const file = marker("BEGIN-PORTCULLIS-CMDS") + command + marker("END-PORTCULLIS-CMDS");
  const read = (bytes: string) => [
    ...recordedPortcullis(Buffer.from(bytes, "latin1"), new Packages()),
  ];
  expect(read(file).map((form) => printValue(form))).toEqual(['(DEFPKG "P" 300)']);
  expect(() => read(file.slice(0, 70))).toThrow(/ends too soon/);
});

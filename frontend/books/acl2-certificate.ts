// The portcullis commands that ACL2 recorded in a `.cert` file. Some distributions of the community
// books leave out the files that define their packages, and this is the only other copy.

import { complex } from "../../kernel/numbers.js";
import type { Packages } from "../../kernel/packages.js";
import { Char, Cons, NIL, Sym, T, type Rational, type Value } from "../../kernel/values.js";
import { BookError } from "../syntax/errors.js";
import { keyword } from "../syntax/forms.js";
import { parseRational } from "../syntax/tokens.js";
import { ByteReader } from "./formats/bytes.js";

const OBJECT_MARK = Buffer.from("#Z\xac\x12\x0b\xc9", "latin1");
const [BEGIN, END] = ["BEGIN-PORTCULLIS-CMDS", "END-PORTCULLIS-CMDS"].map(keyword);

/** One at a time, since a command can define the packages of the next. */
export function* recordedPortcullis(file: Buffer, packages: Packages): Generator<Value> {
  const input = new ByteReader(file);
  for (let begun = false; ;) {
    const start = file.indexOf(OBJECT_MARK, input.offset);
    if (start < 0) throw new BookError("This is not a certificate in ACL2's binary format.");
    input.offset = start + OBJECT_MARK.length;
    const form = readObject(input, packages);
    if (form === END) return;
    if (begun) yield form;
    begun ||= form === BEGIN;
  }
}

/** ACL2's serialised objects: a table of atoms, kind by kind, then conses of earlier entries. */
function readObject(input: ByteReader, packages: Packages): Value {
  const table: Value[] = [NIL, T];
  const entry = (index: number): Value => table[index] ?? malformed();
  const add = (item: () => Value): unknown => input.many(() => table.push(item()));
  // The low bit of a length or of a CAR marks what ACL2 had hash-consed.
  const text = (): string => input.string(input.number() >> 1);
  const natural = (): bigint => {
    const byte = input.byte();
    return BigInt(byte & 0x7f) | (byte < 0x80 ? 0n : natural() << 7n);
  };
  const number = (numeral: string): Rational => parseRational(numeral, 10) ?? malformed();
  const rational = (): Rational => number(`${input.number() ? "-" : ""}${natural()}/${natural()}`);

  const root = input.number();
  add(() => number(`${natural()}`));
  add(rational);
  add(() => complex(rational(), rational()));
  add(() => Char.all[input.byte()]);
  add(text);
  input.many(() => {
    const home = text();
    add(() => (packages.has(home) ? packages.intern(home, text()) : Sym.of(home, text())));
  });
  add(() => new Cons(entry(input.number() >> 1), entry(input.number())));
  return entry(root);
}

function malformed(): never {
  throw new BookError("This ACL2 certificate is damaged.");
}

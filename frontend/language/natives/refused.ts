// A book cannot touch files or run other code. It may mention these functions, but not call them.

import { acl2 } from "../../../kernel/packages.js";
import type { NativeTable } from "../../../kernel/primitives.js";
import { BookError } from "../../syntax/errors.js";

const ARITIES = {
  "OPEN-INPUT-CHANNEL": 3,
  "OPEN-OUTPUT-CHANNEL": 3,
  "OPEN-OUTPUT-CHANNEL!": 3,
  "CLOSE-INPUT-CHANNEL": 2,
  "CLOSE-OUTPUT-CHANNEL": 2,
  "READ-CHAR$": 2,
  "PEEK-CHAR$": 2,
  "READ-BYTE$": 2,
  "READ-OBJECT": 2,
  "READ-FILE": 2,
  "WRITE-BYTE$": 3,
  "PRINT-OBJECT$": 3,
  "DELETE-FILE$": 2,
  "FILE-WRITE-DATE$": 2,
  "FILE-LENGTH$": 2,
  "CANONICAL-PATHNAME": 3,
  GETENV$: 2,
  SETENV$: 2,
  "SYS-CALL": 2,
  "SYS-CALL+": 3,
  "SYS-CALL*": 3,
  "SYS-CALL-STATUS": 1,
};

export const refusedNatives: NativeTable = new Map(
  Object.entries(ARITIES).map(([name, arity]) => {
    const run = (): never => {
      throw new BookError(`${name} is not supported: a book cannot use files or other programs.`);
    };
    return [acl2(name), { arity, run }];
  }),
);

// The kernel on the files of conformance/, as they are on disk.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkHere } from "../../kernel/file.js";
import type { Entry } from "./conformance.js";

const suite = join(__dirname, "../../conformance");
const lines = readFileSync(join(suite, "manifest.jsonl"), "utf8").trim().split("\n");

for (const { file, claims, verdict, report } of lines.map((line): Entry => JSON.parse(line)))
  test(file, () => {
    const path = join(suite, "certificates", file);
    const text = claims && readFileSync(join(suite, "certificates", claims), "latin1");
    const found = checkHere({ path, bytes: readFileSync(path), expect: text });
    expect(found).toEqual({ verdict, assumed: [], theorems: [], ...report });
  });

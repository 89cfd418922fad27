// Writes the conformance suite afresh: npx tsx test/kernel/write-conformance.ts

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate, SUITE } from "./conformance.js";

const files = generate();
rmSync(join(SUITE, "certificates"), { recursive: true, force: true });
mkdirSync(join(SUITE, "certificates"));
for (const [name, bytes] of files) writeFileSync(join(SUITE, name), bytes);

#!/usr/bin/env node
// `proofp`. Start-up is much of the time that a small book takes, so the usual command has a short
// path of its own.

import { createRequire } from "node:module";
import { loadCompiled } from "./compiled.js";
import { readPlainCertify } from "./direct/arguments.js";
import type * as Direct from "./direct/certify.js";
import { KernelThread } from "./direct/kernel-thread.js";

const plain = process.env.PROOFP_DEBUG ? undefined : readPlainCertify(process.argv.slice(2));
if (plain === undefined) createRequire(__filename)("./general.js");
else {
  const kernel = new KernelThread();
  void loadCompiled<typeof Direct>("direct").certifyDirectly(plain.book, plain.flags, kernel);
}

#!/usr/bin/env node
// `proofp`. A worker takes as long to start as the rest of the command line, so it starts first.

import { Runner } from "./runner.js";

const start = (): Runner => new Runner({}, "command");
const args = process.argv.slice(2);
const early = ["certify", "eval"].includes(args[0]) ? start() : undefined;
void import("./program.js").then(({ runProgram }) => runProgram(args, () => early ?? start()));

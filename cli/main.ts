#!/usr/bin/env node
// `proofp`. A worker takes as long to start as the rest of the command line, so it starts first.

import { Runner } from "./runner.js";

const args = process.argv.slice(2);
const early = ["certify", "eval"].includes(args[0]) ? new Runner() : undefined;
void import("./program.js").then(({ runProgram }) => runProgram(args, () => early ?? new Runner()));

// Every command line that cli/direct does not take. A worker takes as long to start as the rest, so
// for `eval` it starts first.

import { Runner } from "./runner.js";

const start = (): Runner => new Runner({}, "command");
const args = process.argv.slice(2);
const early = args[0] === "eval" ? start() : undefined;
void import("./program.js").then(({ runProgram }) => runProgram(args, () => early ?? start()));

#!/usr/bin/env node
// `proofp-check`. Until there is a verdict, the exit status is a failure.

import { run } from "./command.js";

process.exitCode = 2;
void run(process.argv.slice(2)).then((status) => (process.exitCode = status));

// The thread that `checkFile` starts.

import { parentPort, workerData } from "node:worker_threads";
import { checkCertificate } from "./checker.js";
import { importsIn, type Job } from "./file.js";

const { bytes, folder, ...options } = workerData as Job;
parentPort?.postMessage(checkCertificate(bytes, { ...options, readImport: importsIn(folder) }));

// The thread that `checkFile` starts.

import { parentPort, workerData } from "node:worker_threads";
import { checkHere, type Job } from "./file.js";

parentPort?.postMessage(checkHere(workerData as Job));

// The thread that a `KernelThread` starts.

import { loadCompiled } from "../compiled.js";
import { tuneFor } from "../tuning.js";

loadCompiled("kernel-work");
// For the main thread too, which has loaded by now.
tuneFor("short");

// The thread that a `KernelThread` starts.

import { loadCompiled, tuneForShortRuns } from "../compiled.js";

loadCompiled("kernel-work");
tuneForShortRuns();

// Preloaded into a measured process: ends its standard error with processor seconds and peak megabytes.

/* eslint-disable @typescript-eslint/no-require-imports, no-undef */
const fs = require("node:fs");
const STATUS = "/proc/self/status";

if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    // On Linux, maxRSS starts from that of the parent.
    const status = fs.existsSync(STATUS) ? fs.readFileSync(STATUS, "latin1") : "";
    const kilobytes = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? maxRSS;
    fs.writeSync(2, `usage: ${(userCPUTime + systemCPUTime) / 1e6} ${kilobytes / 1024}\n`);
  });
}

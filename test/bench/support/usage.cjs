// Preloaded into a measured process: ends its standard error with processor seconds and peak megabytes.

/* eslint-disable @typescript-eslint/no-require-imports, no-undef */
if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const seconds = (userCPUTime + systemCPUTime) / 1e6;
    require("node:fs").writeSync(2, `usage: ${seconds} ${maxRSS / 1024}\n`);
  });
}

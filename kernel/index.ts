// The library entry `proofp/kernel`.

export { checkCertificate, type Options } from "./checker.js";
export { checkFile } from "./file.js";
/** A limit that came after the first release is optional, so that older programs still compile. */
export type Limits = Omit<import("./limits.js").Limits, "totalBytes"> & { totalBytes?: number };
export type { Report } from "./report.js";

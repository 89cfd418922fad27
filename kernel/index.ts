// The library entry `proofp/kernel`.

export { checkCertificate, type Options } from "./checker.js";
export { checkFile } from "./file.js";
export type { Limits } from "./limits.js";
export type { Report } from "./report.js";

// The work that runs in a worker. A job takes and gives plain data, and loads only its own code.

import type { buildBase } from "../frontend/books/base.js";
import type { certifyBook } from "../frontend/books/certify.js";
import type { evaluateText } from "../frontend/books/evaluate.js";
import type { audit } from "../frontend/books/formats/audit.js";
import type { CheckOptions } from "../frontend/books/formats/check.js";
import type { exportCertificate } from "../frontend/books/formats/export.js";
import type { Report } from "../kernel/report.js";
import type { runFunction } from "../machines/llvm/run.js";
import type { translateFile } from "../machines/llvm/translate.js";
import type { gather } from "./report/gather.js";
import type { runExecutable } from "./x86-job.js";

export interface Jobs {
  base: typeof buildBase;
  certify: typeof certifyBook;
  evaluate: typeof evaluateText;
  check: (path: string, options: Pick<CheckOptions, "expect" | "limits">) => Promise<Report>;
  export: typeof exportCertificate;
  audit: typeof audit;
  report: typeof gather;
  x86: typeof runExecutable;
  llvmTranslate: typeof translateFile;
  llvmRun: typeof runFunction;
}

export const JOBS: { readonly [Job in keyof Jobs]: () => Promise<Jobs[Job]> } = {
  base: async () => (await import("../frontend/books/base.js")).buildBase,
  certify: async () => (await import("../frontend/books/certify.js")).certifyBook,
  evaluate: async () => (await import("../frontend/books/evaluate.js")).evaluateText,
  check: async () => {
    const { checkAnyFormat } = await import("../frontend/books/formats/check.js");
    return async (path, options) => (await checkAnyFormat(path, options)).report;
  },
  export: async () => (await import("../frontend/books/formats/export.js")).exportCertificate,
  audit: async () => (await import("../frontend/books/formats/audit.js")).audit,
  report: async () => (await import("./report/gather.js")).gather,
  x86: async () => (await import("./x86-job.js")).runExecutable,
  llvmTranslate: async () => (await import("../machines/llvm/translate.js")).translateFile,
  llvmRun: async () => (await import("../machines/llvm/run.js")).runFunction,
};

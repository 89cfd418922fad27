import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/** The longest files start first, so that neither worker ends the run alone. */
const FIRST = [
  "books/libraries",
  "reflection/gl/gl",
  "machines/x86/x86",
  "reflection/reflection",
  "reflection/checker/checker",
  "cli/cases",
  "frontend/explain/broken-examples",
  "machines/methods/methods",
  "machines/llvm/commands",
  "cli/certify",
];

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => {
      const index = FIRST.findIndex((name) => moduleId.endsWith(`/test/${name}.test.ts`));
      return index < 0 ? FIRST.length : index;
    };
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/run-cache.ts",
    sequence: { sequencer: LongestFirst },
    maxWorkers: 2,
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});

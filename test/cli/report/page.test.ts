import { pathToFileURL } from "node:url";
import type { Browser, BrowserContextOptions } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ROOT, Workspace } from "../workspace.js";
import { CHROMIUM, launch, NO_CHROMIUM } from "./browser.js";

const isSkipped = CHROMIUM === undefined && !process.env.CI;
if (isSkipped) process.stderr.write(`The report's browser tests are skipped. ${NO_CHROMIUM}\n`);

const MARKUP = `</script><!--<script><img src=x onerror='alert(1)'>&amp;`;
const HOSTILE = `(proofp-certificate 1)
(define |${MARKUP}| (x) (cons '"</pre> \\" \x00\x1b\n\x9b\xad \xe9" x))
(assume |"\xe9'${MARKUP}| (pequal* (|${MARKUP}| x) x))
(theorem follows (pequal* (|${MARKUP}| x) x) (theorem (pequal* (|${MARKUP}| x) x)))
(theorem apart (pequal* x x) (axiom (pequal* x x)))`;

/** Each function calls the one before, and has a theorem. */
function chain(length: number) {
  const events = Array.from({ length }, (_, i) => {
    const body = i === 0 ? "x" : `(f${i - 1} x)`;
    const claim = `(pequal* (f${i} x) ${body})`;
    return `(define f${i} (x) ${body}) (theorem about-f${i} ${claim} (axiom ${claim}))`;
  });
  return `(proofp-certificate 1)\n${events.join("\n")}`;
}

describe.skipIf(isSkipped)("in Chromium", () => {
  let browser: Browser;
  const space = new Workspace({}, afterAll);
  beforeAll(async () => {
    space.write("<b>&'.proof", Buffer.from(HOSTILE, "latin1"));
    space.write("chain.proof", chain(2000));
    await space.certify(`${ROOT}/books/examples/sort.lisp`);
    await space.proofp("report", "out/sort.pcert");
    await space.proofp("report", "chain.proof");
    await space.proofp("report", "<b>&'.proof", "--out", "hostile.html");
    browser = await launch();
  });
  afterAll(() => browser?.close());

  /** The test fails if the page complains, or asks for anything but itself. */
  async function open(name: string, options: BrowserContextOptions = {}) {
    const page = await browser.newPage(options);
    const url = pathToFileURL(space.path(name)).href;
    const noise: unknown[] = [];
    page.on("console", (message) => noise.push(message.text()));
    page.on("pageerror", (error) => noise.push(error));
    page.on("request", (request) => request.url() === url || noise.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(noise).toEqual([]);
    });
    await page.goto(url);
    const texts = (selector: string) => page.locator(selector).allTextContents();
    const shows = (name: string) =>
      expect.poll(() => texts("#detail h3"), { timeout: 20_000 }).toEqual([name]);
    return { page, texts, shows };
  }

  test("a theorem stands with its definitions, its exact statement and its dependencies", async () => {
    const { page, texts, shows } = await open("sort.html");
    await shows("INSERTION-SORT-SORTS");
    expect((await texts("#detail pre"))[0]).toContain("(SORTEDP (INSERTION-SORT XS))");
    expect(await texts(".definitions > li > a")).toEqual(["SORTEDP", "INSERTION-SORT", "INSERT"]);
    expect(await texts(".picture text")).toContain("#:INSERT-KEEPS-ORDER");
    expect((await texts("#costs tbody th")).join()).toContain("This certificate");

    await page.getByLabel("As the kernel has it").check();
    const { theorems } = (await space.kernel("out/sort.pcert")).json;
    expect((await texts("#detail pre"))[0].replace(/\s+/g, " ")).toContain(theorems[0].statement);

    await page.locator(".picture a", { hasText: "SORTEDP" }).click();
    await shows("SORTEDP");
    await page.goBack();
    await shows("INSERTION-SORT-SORTS");

    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).not.toBe(light);
    const seen = () => Promise.all(["#listing", "#explorer"].map((id) => page.isVisible(id)));
    expect(await seen()).toEqual([false, true]);
    await page.emulateMedia({ media: "print" });
    expect([await background(), await seen()]).toEqual(["rgba(0, 0, 0, 0)", [true, false]]);
  });

  test("names and strings stay text, and assumptions come first", async () => {
    const { page, texts, shows } = await open("hostile.html");
    expect(await page.title()).toBe("Conditional: <b>&'.proof");
    expect(await texts("main > :first-child a")).toEqual([`|"\xe9'${MARKUP}|`]);
    await shows("FOLLOWS");
    expect(await texts("#detail .warning a")).toEqual([`|"\xe9'${MARKUP}|`]);
    expect((await texts(".definitions pre"))[0]).toContain(
      `"</pre> \\" ⟨00⟩⟨1B⟩⟨0A⟩⟨9B⟩⟨AD⟩ \xe9"`,
    );
    await page.locator("#detail pre a").first().click();
    await shows(`|${MARKUP}|`);
    expect(await page.locator("img, b, script").count()).toBe(2);
    await page.locator("#finder a", { hasText: "APART" }).click();
    await shows("APART");
    expect(await texts("#detail .warning")).toEqual([]);
  });

  test("without scripts, the verdict, the assumptions and the statements are there", async () => {
    const { page } = await open("hostile.html", { javaScriptEnabled: false });
    expect(await page.innerText("body")).toMatch(
      /Conditional[^]*Assumed, and not proved[^]*DEFAXIOM[^]*DEFTHM APART[^]*DEFUN[^]*Steps and time/,
    );
  });

  test("2,000 theorems are drawn a few at a time, and found with the keyboard alone", async () => {
    const { page, texts, shows } = await open("chain.html");
    expect(await texts("#finder [role=status]")).toEqual(["2,000 events"]);
    await page.keyboard.type("/about-f199");
    expect(await texts("#finder [role=status]")).toEqual(["11 events found"]);
    await page.keyboard.press("Enter");
    await shows("ABOUT-F199");
    for (let i = 0; i < 10; i++) await page.keyboard.press("ArrowDown");
    await shows("ABOUT-F1999");
    expect(await texts("#detail h4")).toContain("Its meaning rests on 2,000 definitions");
    expect((await texts("figcaption"))[0]).toContain("The nearest 24 of 2,001 events");
    expect(await page.locator("#explorer *").count()).toBeLessThan(2000);
    await page.locator(".definitions button").press("Enter");
    expect(await page.evaluate("document.activeElement.textContent")).toBe("F1987");
  });
});

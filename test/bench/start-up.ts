// The wall time of a tiny book, as a ratio to that of Node doing nothing.

import { CHECKER, certificateOf, certifying, median, node } from "./support/measure.js";
import { repeat, succeeded, writeBook } from "./support/measure.js";
import { fixed, milliseconds, printTable } from "./support/table.js";

const ROUNDS = 21;
const BOOKS = {
  "One theorem": "(defthm car-of-list (equal (car (list x y)) x) :rule-classes nil)",
  "A definition and an induction": `
    (defun app (x y) (if (consp x) (cons (car x) (app (cdr x) y)) y))
    (defthm app-assoc (equal (app (app x y) z) (app x (app y z))))`,
};

/** The three take turns, so that a change in the machine's load touches them alike. */
function round(book: string): number[] {
  const idle = succeeded(node(["-e", "0"]));
  const certify = succeeded(node(certifying(book)));
  const check = succeeded(node([CHECKER, certificateOf(certify)]));
  return [idle.wall, certify.wall, check.wall];
}

printTable(
  Object.entries(BOOKS).map(([Book, text]) => {
    const book = writeBook(text);
    const rounds = repeat(ROUNDS, () => round(book));
    const [idle, certify, check] = repeat(3, (i) => median(rounds.map((times) => times[i])));
    return {
      Book,
      "`node -e 0`": milliseconds(idle),
      Certify: milliseconds(certify),
      "Certify / Node": fixed(certify / idle, 2),
      Check: milliseconds(check),
      "Check / Node": fixed(check / idle, 2),
    };
  }),
);

// The meaning of single tokens: numbers and characters.

import { integer, ratio } from "../../kernel/numbers.js";
import { CHARACTER_NAMES } from "../../kernel/printer.js";
import { Char, type Rational } from "../../kernel/values.js";
import { BookError } from "./errors.js";

function natural(digits: string, radix: number): bigint | undefined {
  if (radix === 10) return /^\d+$/.test(digits) ? BigInt(digits) : undefined;
  if (radix === 16) return /^[\da-f]+$/i.test(digits) ? BigInt(`0x${digits}`) : undefined;
  let value = 0n;
  for (const character of digits) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) return undefined;
    value = value * BigInt(radix) + BigInt(digit);
  }
  return digits === "" ? undefined : value;
}

/** The integer or ratio that `token` spells in `radix`, if any. */
export function parseRational(token: string, radix: number): Rational | undefined {
  const parts = /^([+-]?)(\w+)(?:\/(\w+))?$/.exec(token);
  if (parts === null) return undefined;
  const top = natural(parts[2], radix);
  const bottom = natural(parts.at(3) ?? "1", radix);
  if (top === undefined || bottom === undefined) return undefined;
  if (bottom === 0n) throw new BookError(`The ratio ${token} divides by zero.`);
  const signed = parts[1] === "-" ? -top : top;
  return bottom === 1n ? integer(signed) : ratio(signed, bottom);
}

const FLOAT = /^[+-]?(\d*\.\d+([esfdl][+-]?\d+)?|\d+(\.\d*)?[esfdl][+-]?\d+)$/i;

/** The number that a token without escapes spells, or undefined if it is a symbol. */
export function parseDecimal(token: string): Rational | undefined {
  if (!/^[+-]?[\d.]/.test(token)) return undefined;
  if (/^\d{1,15}$/.test(token)) return Number(token);
  if (FLOAT.test(token)) {
    throw new BookError(
      `${token} is a floating-point number, which ACL2's logic does not have. ` +
        "Write a ratio, such as 3/2.",
    );
  }
  return parseRational(token.replace(/^([+-]?\d+)\.$/, "$1"), 10);
}

export const RADIX_LETTERS: ReadonlyMap<string, number> = new Map([
  ["B", 2],
  ["O", 8],
  ["X", 16],
]);

/** What follows `#u`: a number with underscores, perhaps after a radix letter. */
export function parseUnderscored(token: string): Rational | undefined {
  const digits = token.replaceAll("_", "");
  const radix = RADIX_LETTERS.get(digits.charAt(0).toUpperCase());
  return radix === undefined ? parseRational(digits, 10) : parseRational(digits.slice(1), radix);
}

/** What follows `#f`: a rational in floating-point notation, decimal or (after `x`) hexadecimal. */
export function parseExactFloat(token: string): Rational | undefined {
  const hexadecimal = /^x/i.test(token);
  const pattern = hexadecimal
    ? /^x([+-]?)([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d{1,6}))?$/i
    : /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d{1,6}))?$/i;
  const parts = pattern.exec(token.replaceAll("_", ""));
  if (parts === null) return undefined;
  const radix = hexadecimal ? 16 : 10;
  const digits = natural(parts[2] + parts[3], radix);
  if (digits === undefined) return undefined;
  const exponent = BigInt(parts.at(4) ?? 0);
  const scale = (hexadecimal ? 2n : 10n) ** (exponent < 0n ? -exponent : exponent);
  const top = parts[1] === "-" ? -digits : digits;
  const bottom = BigInt(radix) ** BigInt(parts[3].length);
  return exponent < 0n ? ratio(top, bottom * scale) : ratio(top * scale, bottom);
}

/** What follows `#\`. */
export function parseCharacter(token: string): Char {
  if (token.length === 1) return Char.all[token.charCodeAt(0)];
  // ACL2 has no name for this one, though its built-in definitions hold it as a constant.
  if (token.toLowerCase() === "null") return Char.all[0];
  for (const [code, name] of CHARACTER_NAMES) {
    if (name.toLowerCase() === token.toLowerCase()) return Char.all[code];
  }
  const names = [...CHARACTER_NAMES.values()].join(", ");
  throw new BookError(`#\\${token} is no character. Write one byte, or one of the names ${names}.`);
}

/** Only ASCII letters have case, as in ACL2. */
export function upcase(text: string): string {
  return /[\x80-\xff]/.test(text)
    ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())
    : text.toUpperCase();
}

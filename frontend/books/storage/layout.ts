// The layout of stored data, which `serialise` writes and `deserialise` reads.
//
// First comes the number of words, then the words, of 32 bits each, then the text of all strings.
// A node is a header word, with its tag and its number of parts, and a word for each part. Such a
// word is the place of a node if it is positive, and otherwise holds a small atom itself. The last
// word is the root.

export const enum Tag {
  Call,
  Pair,
  Symbol,
  Array,
  Object,
  Constant,
  Variable,
  Function,
  Lambda,
  Character,
  Big,
  Ratio,
  Complex,
  Map,
  Set,
  Latin1,
  Utf16,
  Number,
  Rune,
  Theory,
  Table,
}

export const TAG_BITS = 5;

/** The atoms -1, -2 and so on. The natural numbers below `SMALL` follow them. */
export const FIXED = [undefined, null, false, true];
export const SMALL = 2 ** 30;

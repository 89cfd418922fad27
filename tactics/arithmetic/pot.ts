// The pot: the inequalities known at one place in a goal. It is immutable.

export class Pot {}

export const EMPTY_POT = new Pot();

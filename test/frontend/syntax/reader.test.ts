import { describe, expect, it } from "vitest";
import { BookError } from "../../../frontend/syntax/errors.js";
import { readAll, Reader, readOne } from "../../../frontend/syntax/reader.js";
import { acl2, Packages } from "../../../kernel/packages.js";
import { printValue } from "../../../kernel/printer.js";
import { elements, PRIVATE, Sym } from "../../../kernel/values.js";

function failure(text) {
  try {
    readAll(text);
  } catch (error) {
    expect(error).toBeInstanceOf(BookError);
    return `${error.position.line}:${error.position.column} ${error.message}`;
  }
  throw new Error(`${text} was read`);
}

describe("the reader", () => {
  it.each([
    ["(+5 -0 007 10. -4/6 6/3)", "(5 0 7 10 -2/3 2)"],
    ["(9007199254740993 -18446744073709551616)", "(9007199254740993 -18446744073709551616)"],
    ["(#xFF #x-1f #b1011 #o17 #36rZ #x1/A)", "(255 -31 11 15 35 1/10)"],
    ["(#u1_000 #ux_ff_ff #ub1_0)", "(1000 65535 2)"],
    ["(#f1.5 #f-2e3 #f1e-2 #fx1.8p1)", "(3/2 -2000 1/100 3)"],
    ["(#c(2/4 -6/3) #C(7 0))", "(#C(1/2 -2) 7)"],
    ["(#\\a #\\A #\\( #\\; #\\\\ #\\space #\\ )", "(#\\a #\\A #\\( #\\; #\\\\ #\\Space #\\Space)"],
    ['"q\\"\\\\\\n"', '"q\\"\\\\n"'],
    ['#{"""a "b" \\ c"""}', '"a \\"b\\" \\\\ c"'],
    ["(abc |abc| a\\bc a|b c|d \\1 || - a.b)", "(ABC |abc| |AbC| |Ab cD| |1| || - A.B)"],
    ["(:k keyword::k common-lisp::car common-lisp::pear)", "(:K :K CAR COMMON-LISP::PEAR)"],
    ["(#!keyword(a acl2::b) c)", "((:A B) C)"],
    ["#\\Null", "#\\\0"],
    ["(a . (b . (c . d)))", "(A B C . D)"],
    ["(a ; b\n\t\f#| c #| d |# |# e)", "(A E)"],
    ["(#1=(a b) #1#)", "((A B) (A B))"],
    ["(#+acl2 a #-acl2 b #+(or ccl (not sbcl)) c #+(and acl2 non-standard-analysis) d)", "(A C)"],
    ["(a #+ccl (ccl::b 1.5 #\\Bell #:c #(1) #.(d) ,e) . #-acl2 f g)", "(A . G)"],
    ["`(a b)", "'(A B)"],
    ["`(a ,b ,@c . d)", "(CONS 'A (CONS B (APPEND C 'D)))"],
    ["`(,@a ,@b)", "(APPEND A B)"],
    ["`(a . ,b)", "(CONS 'A B)"],
    ["`',a", "(CONS 'QUOTE (CONS A 'NIL))"],
    ["``(,,a)", "(CONS 'CONS (CONS A '('NIL)))"],
  ])("reads %s", (text, printed) => {
    expect(printValue(readOne(text))).toBe(printed);
  });

  it.each([
    ["(a)\n  (b (c)\n(d)", "2:3 The form that starts here is never closed"],
    ["(a))", "1:4 This closing parenthesis"],
    ['(a\n "b)', "2:2 This string is never closed"],
    ["#| a #| b |#", "1:1 This #| comment"],
    ["(a 1.5)", "1:4 1.5 is a floating-point number"],
    ["1e3", "1:1 1E3 is a floating-point number"],
    ["1/0", "1:1 The ratio 1/0 divides by zero"],
    ["#b12", "1:1 #b12 is not a number"],
    ["(a nowhere::b)", '1:4 There is no package "NOWHERE"'],
    ["a:b:c", "1:1 This symbol has too many colons"],
    ["(a . b c)", "1:1 A dot needs"],
    ["( . b)", "1:1 A dot needs"],
    ["(a ,b)", "1:4 This comma"],
    ["`(a . ,@b)", ",@ cannot directly follow"],
    ["#\\Bell", "1:1 #\\Bell is no character"],
    ["#:a", "1:1 A book cannot hold an uninterned symbol"],
    ["#.(f)", "1:1 #. must be followed by a defined constant"],
    ["#1=(a . #1#)", "1:9 No #1= is complete here"],
    ["#(1)", "1:1 ACL2 has no vectors"],
    ["(".repeat(200_000), "nested too deeply"],
  ])("refuses case %#", (text, message) => {
    expect(failure(text)).toContain(message);
  });

  it("reads each form in the package of the moment", () => {
    const packages = new Packages();
    const reader = new Reader("a (a car p::b)", { packages });
    expect(reader.next().form).toBe(acl2("A"));
    packages.declare("P", [acl2("CAR")]);
    reader.currentPackage = "P";
    expect(printValue(reader.next().form)).toBe("(P::A CAR P::B)");
    expect(reader.next()).toBeUndefined();
  });

  it("reads constants and private names when it is told how", () => {
    const options = { packages: new Packages(), constantNamed: () => 7, privateNames: true };
    expect(readAll("#.*seven* #:f", options)).toEqual([7, Sym.of(PRIVATE, "F")]);
  });

  it("knows where forms start", () => {
    const reader = new Reader("#-acl2 x\n (a\n   (b c))", { packages: new Packages(), file: "f" });
    expect(reader.next().position).toEqual({ file: "f", line: 2, column: 2 });
  });

  it("reads long lists without recursion", () => {
    const items = "1 ".repeat(200_000);
    expect(elements(readOne(`(${items})`))).toHaveLength(200_000);
    expect(elements(readOne(`\`(,a ${items})`))).toHaveLength(3);
  });
});

import { test } from "vitest";
import { expectBook } from "../events/books.js";

const ST = `
(defstobj st (n :type integer :initially 0) (a :type (array (unsigned-byte 8) (4)) :initially 7))`;
const DECLARED = "(declare (xargs :stobjs st :verify-guards nil))";

test("DEFSTOBJ makes ACL2's names and bodies, and checks its fields", () =>
  expectBook(`${ST} ${ST}
(defconst *size* (expt 2 27))
(defstobj big (cells :type (array bit (*size*)) :initially 0 :resizable t) plain
  :renaming ((cellsi peek) (update-cellsi poke) (bigp is-big)) :inline t)
(defthm bodies
  (and (equal (create-st) '(0 (7 7 7 7)))
       (equal (peek i big) (nth i (nth *peek* big)))
       (equal (poke i v big) (update-nth-array 0 i v big))
       (equal (plain big) (nth 1 big))
       (equal (a-length st) 4)
       (is-big '((1 0) x))
       (not (stp '(0 (7 7 7)))))
  :rule-classes nil)
(defstobj st other) ; fails: already in use for a stobj
(defstobj s1 (f :type integer)) ; fails: initial value NIL of the field F
(defstobj s2 (f :type (array t (-1)))) ; fails: with a natural size
(defstobj s3 (f :resizable t)) ; fails: Only an array
(defstobj s4 (f :type st)) ; fails: holds a stobj
(defstobj s5 f f) ; fails: defined twice
(defstobj s6 n) ; fails: already in use
(defstobj s7 f :congruent-to st) ; fails: cannot include :CONGRUENT-TO
(defun f1 (st) (declare (xargs :stobjs st)) (ai 4 st)) ; fails: guards
(defun f2 (st) (declare (xargs :stobjs st)) (update-ai 0 256 st)) ; fails: guards`));

test("a definition must be single-threaded", () =>
  expectBook(`${ST}
(defun pair (st) ${DECLARED} (mv (n st) st))
(defun f1 (st) (n st)) ; fails: not declared here
(defun f2 (x) (declare (xargs :stobjs x)) x) ; fails: X is not a stobj
(defun f3 (x) ${DECLARED} x) ; fails: is not a formal
(defun f4 (st) ${DECLARED} (list 1 st)) ; fails: ST is a stobj
(defun f5 (st) ${DECLARED} (let ((x (update-n 1 st))) x)) ; fails: only by its own name
(defun f6 (st) ${DECLARED} (let ((x st)) x)) ; fails: only by its own name
(defun f7 (st) ${DECLARED} (let ((st 1)) st)) ; fails: only by its own name
(defun f8 (st) ${DECLARED} (let ((st (update-n 1 st))) (n st))) ; fails: must return it
(defun f9 (st) ${DECLARED} (let ((x (n st)) (st (update-n 1 st))) (mv x st))) ; fails: Use LET*
(defun g1 (st) ${DECLARED} (update-n 1 (update-n 2 st))) ; fails: by its name
(defun g2 (x st) ${DECLARED} (if x st 0)) ; fails: One branch
(defun g3 (st) ${DECLARED} (mv st st)) ; fails: twice
(defun g4 (st) ${DECLARED} (mv-let (st x) (pair st) (mv x st))) ; fails: only by its own name
(defun g5 (st) ${DECLARED} (mv-let (x y st) (pair st) (mv x y st))) ; fails: cannot be bound
(defun g6 (st) ${DECLARED} (car (pair st))) ; fails: returns (MV * ST)
(defun g7 (st) ${DECLARED} (prog2$ (update-n 1 st) st)) ; fails: is lost
(defun g8 () (create-st)) ; fails: Only WITH-LOCAL-STOBJ
(defun g9 () (with-local-stobj st (mv-let (x st) (pair st) (+ x (n st))))) ; fails: after its
(defun h1 (st) (declare (xargs :stobjs st :guard (update-n 1 st))) st) ; fails: returns the stobj
(defun h2 (k st) ${DECLARED} (if (zp k) st (car (h2 (- k 1) st)))) ; fails: returns the stobj
(defun h3 () (with-local-stobj st (pair st))) ; fails: needs an MV-LET
(mutual-recursion
 (defun ping (k st) ${DECLARED} (if (zp k) (pair st) (pong (- k 1) st)))
 (defun pong (k st) ${DECLARED} (if (zp k) (mv 0 st) (ping (- k 1) st))))
(defun free (x) (and (stp x) (non-exec (n x))))
(defun-nx logical (st) (cons st (update-n 1 (update-n 2 st))))
(defun-nx ghost (st) (declare (xargs :stobjs st)) (cons st st))
(defun haunted (st) ${DECLARED} (mbe :logic (consp (ghost st)) :exec t))
(mutual-recursion
 (defun one (k) (declare (xargs :measure (* 2 (nfix k)))) (if (zp k) (mv 1 2) (relay (- k 1))))
 (defun relay (k) (declare (xargs :measure (+ 1 (* 2 (nfix k))))) (one k)))
(defun relayed (st) ${DECLARED} (mv-let (x y) (relay 3) (update-n (+ x y) st)))
(defthm exempt (equal (n (update-n 1 (update-n 2 x))) 1))
(defstub mystery (* st) => (mv * st))
(defun uses-mystery (st) ${DECLARED} (mv-let (x st) (mystery 1 st) (update-n x st)))
(defun h4 (st) ${DECLARED} (list (mystery 1 st))) ; fails: returns (MV * ST)`));

const ABSTRACT = `(defabsstobj c :exports (total (bump :protect t)))`;

test("DEFABSSTOBJ needs each of its obligations", () =>
  expectBook(`
(defstobj c$c (total$c :type integer :initially 0))
(defun bump$c (c$c) (declare (xargs :stobjs c$c)) (update-total$c (+ 1 (total$c c$c)) c$c))
(defun c$ap (c) (declare (xargs :guard t)) (natp c))
(defun create-c$a () (declare (xargs :guard t)) 0)
(defun total$a (c) (declare (xargs :guard (c$ap c))) c)
(defun bump$a (c) (declare (xargs :guard (c$ap c))) (+ 1 c))
(defun-nx c$corr (c$c c) (equal (total$c c$c) c))
(defthm create-c{correspondence} (c$corr (create-c$c) (create-c$a)) :rule-classes nil)
(defthm create-c{preserved} (c$ap (create-c$a)) :rule-classes nil)
(defthm total{correspondence}
  (implies (c$corr c$c c) (equal (total$c c$c) (total$a c))) :rule-classes nil)
(defthm bump{preserved} (implies (c$ap c) (c$ap (bump$a c))) :rule-classes nil)
${ABSTRACT} ; fails: (DEFTHM BUMP{CORRESPONDENCE}
(defthm bump{correspondence}
  (implies (and (c$corr c$c c) (c$ap c)) (c$corr (bump$c c$c) (bump$a c))) :rule-classes nil)
(defun skip$a (c) (declare (xargs :guard (c$ap c))) (+ 2 c))
(defabsstobj c :exports ((bump :logic skip$a))) ; fails: BUMP{CORRESPONDENCE}
${ABSTRACT} ${ABSTRACT}
(defthm bumped (equal (total (bump c)) (+ 1 (total c))))
(defun f (c) (declare (xargs :stobjs c)) (total$c c)) ; fails: takes the stobj C$C`));

; The connectives, the equality predicates, and the functions whose only purpose is to steer the
; prover or the evaluator.
(in-package "ACL2")

(defun not (p) (declare (xargs :guard t)) (if p nil t))
(defun implies (p q) (declare (xargs :guard t)) (if p (if q t nil) t))
(defun iff (p q) (declare (xargs :guard t)) (if p (if q t nil) (if q nil t)))
(defun xor (p q) (declare (xargs :guard t)) (if p (if q nil t) (if q t nil)))
(defun if* (x y z) (declare (xargs :guard t)) (if x y z))

;;; Equality

(defun eq (x y)
  (declare (xargs :guard (if (symbolp x) t (symbolp y))))
  (equal x y))

(defun eqlablep (x)
  (declare (xargs :guard t))
  (or (acl2-numberp x) (symbolp x) (characterp x)))

(defun eql (x y)
  (declare (xargs :guard (or (eqlablep x) (eqlablep y))))
  (equal x y))

(defun = (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (equal x y))

(defun /= (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (not (equal x y)))

(defun null (x) (declare (xargs :guard t)) (eq x nil))
(defun booleanp (x) (declare (xargs :guard t)) (if (eq x t) t (eq x nil)))

(defthm booleanp-compound-recognizer
  (equal (booleanp x) (or (equal x t) (equal x nil)))
  :rule-classes :compound-recognizer)

(defthm eqlablep-recog
  (equal (eqlablep x) (or (acl2-numberp x) (symbolp x) (characterp x)))
  :rule-classes :compound-recognizer)

(in-theory (disable booleanp eqlablep))

(defthm iff-is-an-equivalence
  (and (booleanp (iff x y))
       (iff x x)
       (implies (iff x y) (iff y x))
       (implies (and (iff x y) (iff y z)) (iff x z)))
  :rule-classes :equivalence)

(defthm iff-implies-equal-implies-1
  (implies (iff x x-equiv) (equal (implies x y) (implies x-equiv y)))
  :rule-classes :congruence)

(defthm iff-implies-equal-implies-2
  (implies (iff y y-equiv) (equal (implies x y) (implies x y-equiv)))
  :rule-classes :congruence)

(defthm iff-implies-equal-not
  (implies (iff x x-equiv) (equal (not x) (not x-equiv)))
  :rule-classes :congruence)

;;; Marks for the prover. Some exist only so that a rune of theirs can serve as a switch.

(defun identity (x) (declare (xargs :guard t)) x)
(defun hide (x) (declare (xargs :guard t)) x)
(defun force (x) (declare (xargs :guard t)) x)
(defun case-split (x) (declare (xargs :guard t)) x)
(defun double-rewrite (x) (declare (xargs :guard t)) x)
(defun rewrite-equiv (x) (declare (xargs :guard t)) x)
(defun tau-system (x) (declare (xargs :guard t)) x)
(defun synp (vars form term) (declare (xargs :guard t) (ignore vars form term)) t)
(defun extra-info (x y) (declare (xargs :guard t) (ignore x y)) t)
(defun immediate-force-modep () (declare (xargs :guard t)) "See :DOC immediate-force-modep.")

(in-theory (disable (hide) (:type-prescription hide) (immediate-force-modep)
                    extra-info (extra-info) (:type-prescription extra-info)))

;;; Marks for the evaluator

(defun return-last (fn eager-arg last-arg)
  (declare (xargs :guard (if (equal fn 'mbe1-raw) (equal last-arg eager-arg) t))
           (ignorable fn eager-arg))
  last-arg)

(defun the-check (guard x y) (declare (xargs :guard guard) (ignorable guard x)) y)
(defun check-dcl-guardian (val term) (declare (xargs :guard val) (ignorable val term)) t)
(defun mv-list (input-arity x) (declare (xargs :guard t) (ignore input-arity)) x)
(defun cons-with-hint (x y hint) (declare (xargs :guard t) (ignore hint)) (cons x y))

;;; Errors and printing have no effect in the logic

(defun hard-error (ctx str alist)
  (declare (xargs :guard t) (ignore ctx str alist))
  nil)

(defun illegal (ctx str alist)
  (declare (xargs :guard (hard-error ctx str alist)))
  (hard-error ctx str alist))

(defun throw-nonexec-error (fn actuals)
  (declare (xargs :guard t) (ignore fn actuals))
  nil)

(defun fmt-to-comment-window (str alist col evisc-tuple print-base-radix)
  (declare (xargs :guard t) (ignore str alist col evisc-tuple print-base-radix))
  nil)

(defun fmt-to-comment-window! (str alist col evisc-tuple print-base-radix)
  (declare (xargs :guard t) (ignore str alist col evisc-tuple print-base-radix))
  nil)

(defun fmt-to-comment-window+ (str alist col evisc-tuple print-base-radix)
  (declare (xargs :guard t) (ignore str alist col evisc-tuple print-base-radix))
  nil)

(defun wormhole-eval (qname qlambda free-vars)
  (declare (xargs :guard t) (ignore qname qlambda free-vars))
  nil)

(defun sleep (n) (declare (xargs :guard (and (rationalp n) (<= 0 n))) (ignorable n)) nil)
(defun break$ () (declare (xargs :guard t)) nil)
(defund abort! () (declare (xargs :guard t)) nil)
(in-theory (disable (break$) (abort!)))

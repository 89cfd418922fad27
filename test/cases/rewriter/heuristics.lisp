; One scene for each thing that the rewriter and the waterfall do without being told. Each USE-...
; theorem has only that way to a proof.

(in-package "ACL2")

; Types: a sum leaves the integers, class by class.
(defthm use-sum-of-non-integer
  (implies (and (integerp x) (acl2-numberp y) (not (integerp y))) (not (integerp (+ x y))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (theory 'minimal-theory))))

; Types: only a cons has a true CDR.
(defund kept (x) x)
(defthm kept-when-cons (implies (consp x) (equal (kept x) x)) :hints (("Goal" :in-theory (enable kept))))
(defthm use-true-cdr
  (implies (cdr x) (equal (kept x) x))
  :rule-classes nil
  :hints (("Goal" :do-not '(eliminate-destructors) :do-not-induct t)))

; Forward chaining to a disjunction, one side of which the goal rules out.
(defund budgetp (x) (or (natp x) (null x)))
(defthm budgetp-cases
  (implies (budgetp x) (or (natp x) (null x)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable budgetp))))
(defthm use-derived-disjunction
  (implies (and (budgetp x) x) (integerp (- x)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable (tau-system)))))

; Theorems about predicates count even when disabled, and in both directions.
(defund rowsp (x) (if (consp x) (and (true-listp (car x)) (rowsp (cdr x))) t))
(defthmd rowsp-car (implies (rowsp x) (true-listp (car x))) :hints (("Goal" :in-theory (enable rowsp))))
(defthmd rowsp-cdr (implies (rowsp x) (rowsp (cdr x))) :hints (("Goal" :in-theory (enable rowsp))))
(defthm use-disabled-signatures
  (implies (not (true-listp (cadr x))) (not (rowsp x)))
  :rule-classes nil
  :hints (("Goal" :do-not '(eliminate-destructors) :do-not-induct t)))

; A free variable is found through an equivalence whichever way round it was assumed.
(defund same-size (x y) (equal (len x) (len y)))
(defequiv same-size :hints (("Goal" :in-theory (enable same-size))))
(defund small (x) (< (len x) 3))
(defthm small-when-same-size
  (implies (and (same-size x y) (small y)) (small x))
  :hints (("Goal" :in-theory (enable same-size small))))
(defthm use-converse
  (implies (and (same-size a b) (small a)) (small b))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t)))

; HIDE stays shut, so that a rule can match it, until a hint opens it.
(defund reveal (x) x)
(defthm reveal-hidden
  (equal (reveal (hide x)) x)
  :hints (("Goal" :in-theory (enable reveal) :expand ((hide x)))))
(defthm use-hide
  (equal (reveal (hide (kept y))) (kept y))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t)))

; MV-NTH picks from conses even when it is disabled.
(defthm use-mv-nth
  (equal (mv-nth 2 (list a b c d)) c)
  :rule-classes nil
  :hints (("Goal" :in-theory (disable mv-nth) :do-not-induct t)))

; A built-in clause proves its instances.
(defund shrink (x) (cdr x))
(defthm shrink-is-smaller
  (implies (consp x) (< (len (shrink x)) (len x)))
  :rule-classes :built-in-clause
  :hints (("Goal" :in-theory (enable shrink))))
(defthm use-built-in-clause
  (implies (and (stringp s) (consp (car y))) (< (len (shrink (car y))) (len (car y))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t)))

; A hint for a goal that never arises is tried on those that do.
(defthm use-stray-hint
  (equal (kept (reveal x)) x)
  :rule-classes nil
  :hints (("Subgoal 7.3" :in-theory (enable kept reveal))))

; A forced hypothesis that is false is given up, if the proof can do without the rule.
(defund twice (x) (+ x x))
(defthm twice-when-forced
  (implies (force (natp x)) (equal (twice x) (* 2 x)))
  :hints (("Goal" :in-theory (enable twice))))
(defthm use-without-forcing
  (equal (twice x) (+ x x))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable twice))))

; An IMPLIES in a hypothesis gives way when its parts rewrite to constants.
(defun-sk all-small (xs) (forall x (implies (member-equal x xs) (small x))))
(defthm use-implication-of-constants
  (implies (and (all-small xs) (member-equal e xs)) (small e))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
                  :in-theory (disable all-small)
                  :restrict ((all-small-necc ((x e)))))))

; A type prescription whose hypothesis follows only by arithmetic.
(defund slot (i n) (if (< i n) 1 'none))
(defthm slot-in-range
  (implies (< i n) (natp (slot i n)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable slot))))
(defthm use-type-by-arithmetic
  (implies (and (< i k) (< k n)) (<= 0 (+ 1 (slot i n))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable (tau-system)))))

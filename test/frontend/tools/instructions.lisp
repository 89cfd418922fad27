; Each command of the goal manager, in scripts that ACL2 accepts too. A script that needs the
; prover's help to replay gives a warning, which the test forbids.

(in-package "ACL2")

(defun app (x y) (if (endp x) y (cons (car x) (app (cdr x) y))))
(defun flip (x) (if (endp x) nil (app (flip (cdr x)) (list (car x)))))
(defun size (x) (if (consp x) (+ 1 (size (cdr x))) 0))
(defun twice (x) (app x x))
(defstub p (x) t)
(defstub q (x) t)
(defstub f (x) t)

(defthm app-nil
  (implies (true-listp a) (equal (app a nil) a))
  :instructions (:induct :promote (:dv 1) :x :top :bash :s))

(defthm true-listp-flip (true-listp (flip x)) :rule-classes nil)
(defthm double-flip (implies (true-listp x) (equal (flip (flip x)) x)))
(defthm size-app (equal (size (app x y)) (+ (size x) (size y)))
  :instructions ((:then :induct :prove)))
(defthm size-cdr (implies (consp x) (< (size (cdr x)) (size x))) :rule-classes :linear)
(defthm less-than-chain (implies (and (< x y) (< y z)) (< x z)))
(defthm app-assoc (equal (app (app x y) z) (app x (app y z)))
  :instructions ((:induct (size x)) (:repeat :bash)))

(in-theory (disable app flip size twice app-nil double-flip size-app size-cdr less-than-chain
                    app-assoc (:type-prescription flip)))

(defthm hypothesis-becomes-a-goal
  (equal (flip (flip (flip a))) (flip a))
  :rule-classes nil
  :instructions ((:dive 1) (:rewrite double-flip) :top :s
                 (:use (:instance true-listp-flip (x a))) :s))

(defthm governors-relieve-hypotheses
  (equal (if (true-listp a) (f (app a nil)) (f a)) (f a))
  :rule-classes nil
  :instructions ((:dive 1 2 1) (:r 1) :top :s))

(defthm an-antecedent-governs
  (implies (true-listp a) (equal (list b (app a nil)) (list b a)))
  :rule-classes nil
  :instructions ((:dv 2 1 2) (:rewrite (:rewrite app-nil)) :top :s))

(defthm free-variable-given
  (implies (and (< a (size b)) (< (size b) c)) (< a c))
  :rule-classes nil
  :instructions (:pro (:rewrite less-than-chain ((y (size b))))))

(defthm linear-rule-applied
  (implies (consp a) (< (size (cdr a)) (size a)))
  :rule-classes nil
  :instructions (:promote (:dive 1) (:apply-linear size-cdr) :top :s))

(defthm moving-sideways
  (equal (size (twice a)) (+ (size a) (size a)))
  :rule-classes nil
  :instructions ((:dive 2) :bk 1 :expand :up (:rewrite size-app) :nx :up :s))

(defthm opened-as-a-let
  (equal (twice a) (app a a))
  :rule-classes nil
  :instructions (1 :x-dumb :expand :top :s-prop))

(defthm goals-keep-their-order
  (equal (size (app a b)) (size (app b a)))
  :rule-classes nil
  :instructions ((:claim (equal (size (app a b)) (+ (size a) (size b))) 0)
                 (:casesplit (p a))
                 (:change-goal (main . 1) t)
                 (:dv 1) (:rewrite size-app) :top :s
                 (:contrapose 2) (:contrapose 2)
                 (:in-theory (enable size-app))
                 :prove
                 (:drop 1) :prove))

(defthm equals-for-equals
  (implies (and (equal (f a) b) (true-listp b) (p (app b nil)))
           (p (f a)))
  :rule-classes nil
  :instructions (:promote 1 := (:= b (app b nil) :hints (("Goal" :in-theory (enable app-nil))))
                 :top :s))

(defthm equation-left-as-a-goal
  (implies (true-listp a) (if (q a) (equal (f (app a nil)) (f a)) t))
  :rule-classes nil
  :instructions (:promote (:dive 2) (:= (app a nil) a 0) :top :s
                 (:retain 1) 1 (:rewrite app-nil) :top :s))

(defthm by-truth-alone
  (implies (and (iff (p a) (q a)) (q a)) (if (p a) (q a) (f a)))
  :rule-classes nil
  :instructions (:promote (:dive 1) (:equiv (p a) (q a) iff) :top :s))

(defthm chained-forwards
  (implies (and (implies (p a) (q a)) (implies (q a) (f a)) (p a)) (f a))
  :rule-classes nil
  :instructions (:promote (:forwardchain 1) (:forwardchain 1) (:demote 3) :s))

(defthm split-into-four
  (implies (or (p a) (q a))
           (and (equal (twice a) (app a a)) (equal (twice b) (app b b))))
  :rule-classes nil
  :instructions (:split 1 :x :top :s (:dv 1) :x :top :s
                 (:repeat (:do-strict 1 :expand :top :s))))

(defthm generalized
  (equal (app (app (flip a) b) c) (app (flip a) (app b c)))
  :rule-classes nil
  :instructions ((:add-abbreviation r (flip a))
                 (:generalize ((? r) r))
                 (:orelse (:rewrite app-assoc) (:quiet (:do-all 1 (:rewrite app-assoc) :top)))
                 (:succeed :promote)
                 (:finish :s)))

(defthm ifs-are-lifted
  (equal (f (if (p a) (if (q a) b c) c)) (if (and (p a) (q a)) (f b) (f c)))
  :rule-classes nil
  :instructions (:s))

(defthm with-a-corollary
  (implies (true-listp a) (equal (size (app a nil)) (size a)))
  :hints (("Goal" :in-theory (enable app-nil)))
  :rule-classes
  ((:rewrite :corollary (implies (true-listp a) (equal (size a) (size (flip (flip a)))))
             :instructions (:promote :drop :promote (:dv 2 1) (:rewrite double-flip) :top :s))))

(in-theory (disable with-a-corollary))

(defthm as-a-hint
  (implies (true-listp a) (equal (size (twice (app a nil))) (* 2 (size a))))
  :rule-classes nil
  :hints (("Goal" :instructions (:promote (:dive 1 1 1) (:rewrite app-nil) :up :expand :up
                                 (:rewrite size-app) :top))))

(defun same-size (x y) (equal (size x) (size y)))
(defequiv same-size)
(defun size-at (key pair) (if (eq key :first) (size (car pair)) (car pair)))

(defthm first-of-same-size
  (implies (same-size x y) (equal (size-at :first (cons x z)) (size-at :first (cons y z))))
  :rule-classes :congruence)

(defthm padding-keeps-size (same-size (app x nil) x)
  :hints (("Goal" :in-theory (enable size-app))))

(in-theory (disable same-size size-at padding-keeps-size))

(defthm under-a-patterned-congruence
  (equal (size-at :first (cons (app a nil) b)) (size-at :first (cons a b)))
  :rule-classes nil
  :instructions ((:dv 1 2 1) (:rewrite padding-keeps-size) :top :s-prop))

(defthmd no-flip-is-a-string (implies (consp x) (not (stringp (flip x))))
  :hints (("Goal" :use true-listp-flip)))

(defthm constants-fold-and-close-the-goal
  (implies (< 0 (len a)) (not (stringp (flip a))))
  :rule-classes nil
  :instructions (:promote (:dv 1) (:rewrite no-flip-is-a-string) :prove))

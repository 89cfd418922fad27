; What an encapsulate constrains, and what a functional instance then owes.
(in-package "ACL2")

(encapsulate (((key *) => *))
  (local (defun key (x) (len x)))
  (defun plain (x) (cons x x))
  ; No theorem here mentions it, so it follows the constraint as an ordinary definition.
  (defun keys (xs) (if (consp xs) (cons (key (car xs)) (keys (cdr xs))) nil))
  ; A theorem does, so its equation is a constraint. It keeps its induction.
  (defun total-key (xs) (if (consp xs) (+ (key (car xs)) (total-key (cdr xs))) 0))
  (defchoose with-key (x) (n) (equal (key x) n))
  (defthm plain-is-pair (consp (plain x)))
  (defthm key-is-natural (natp (key x)) :rule-classes :type-prescription)
  (defthm total-key-of-nil (equal (total-key nil) 0)))

(defthm plain-runs (equal (plain 1) '(1 . 1)) :rule-classes nil)
(defthm length-of-keys (equal (len (keys xs)) (len xs)))
(defthm total-key-of-append
  (equal (total-key (append xs ys)) (+ (total-key xs) (total-key ys))))
(defthm with-key-has-it (equal (key (with-key (key x))) (key x))
  :hints (("Goal" :use (:instance with-key (n (key x))))))

(defun total-size (xs) (if (atom xs) 0 (+ (acl2-count (car xs)) (total-size (cdr xs)))))
(defthm total-size-of-append
  (equal (total-size (append xs ys)) (+ (total-size xs) (total-size ys)))
  :hints (("Goal" :by (:functional-instance total-key-of-append
                                            (key acl2-count) (total-key total-size)))))

; A replacement with a free variable, under a LET that binds another.
(defstub visit (x) t)
(defun visit-all (xs)
  (if (consp xs) (let ((seen (visit (car xs)))) (cons seen (visit-all (cdr xs)))) nil))
(defthm length-of-visit-all (equal (len (visit-all xs)) (len xs)))
(defun tag-all (tag xs) (if (consp xs) (cons (cons tag (car xs)) (tag-all tag (cdr xs))) nil))
(defthm length-of-tag-all (equal (len (tag-all tag xs)) (len xs))
  :hints (("Goal" :do-not-induct t
                  :use (:functional-instance length-of-visit-all
                                             (visit (lambda (x) (cons tag x)))
                                             (visit-all (lambda (xs) (tag-all tag xs)))))))

; The constraints are numbered as ACL2 numbers them, and one that was proved is not asked again.
(encapsulate (((f *) => *))
  (local (defun f (x) (nfix x)))
  (defthm f-is-integer (integerp (f x)))
  (defthm f-is-not-negative (<= 0 (f x))))
(defthm f-is-above (< -1 (f x)) :rule-classes nil :hints (("Goal" :use f-is-not-negative)))
(defthm f-is-rational (rationalp (f x)) :rule-classes nil
  :hints (("Goal" :use f-is-integer :in-theory (disable f-is-integer))))
(defund g (x) (car (list (len x))))
(defthmd g-is-integer (integerp (g x)) :hints (("Goal" :in-theory (enable g))))
(defthmd g-is-not-negative (<= 0 (g x)) :hints (("Goal" :in-theory (enable g))))
(defthm g-is-above (< -1 (g x))
  :rule-classes nil
  :hints (("Goal" :use (:functional-instance f-is-above (f g)))
          ("Subgoal 2" :by g-is-not-negative)
          ("Subgoal 1" :by g-is-integer)))
(defthm g-is-rational (rationalp (g x))
  :rule-classes nil
  :hints (("Goal" :use (:functional-instance f-is-rational (f g)))))

; Encapsulates and quantifiers within an encapsulate.
(encapsulate (((good *) => *))
  (local (defun good (x) (consp x)))
  (encapsulate (((example) => *))
    (local (defun example () '(1)))
    (defthm example-is-good (good (example))))
  (defun-sk some-good () (exists x (good x))))
(defthm something-is-good (some-good)
  :hints (("Goal" :use (:instance some-good-suff (x (example))))))

(defun-sk some-string () (exists x (stringp x)))
(defthm something-is-a-string (some-string)
  :hints (("Goal" :by (:functional-instance something-is-good
                                            (good stringp) (example (lambda () ""))
                                            (some-good some-string)
                                            (some-good-witness some-string-witness)))
          (and stable-under-simplificationp '(:use some-string-suff))))

; :by finds the instance, in a goal that is written another way and has more hypotheses.
(defthmd length-of-longer (implies (and (consp x) (consp y)) (< 1 (+ (len x) (len y)))))
(defthm length-of-longer-again
  (implies (consp (cdr b)) (implies (and (natp c) (consp a)) (< 1 (+ (len a) (len (cdr b))))))
  :rule-classes nil
  :hints (("Goal" :by length-of-longer)))

(defthm stated-theorem (equal (len (append x nil)) (len x))
  :rule-classes nil
  :hints (("Goal" :use (:instance (:theorem (equal (len (append x y)) (+ (len x) (len y))))
                                  (y nil)))))

; The multiset extension of a well-founded relation is well founded (Dershowitz and Manna, 1979).
;
; The relation ELEMENT< is arbitrary, and need not be transitive. N is below M when M - N is not
; empty, and each member of N - M is below a member of M - N. A multiset maps to the natural sum of
; omega^e over the ordinals e of its members. DEFMUL instantiates this book for a given relation.

(in-package "ACL2")

(include-book "difference")
(include-book "power-sums")
(local (include-book "../ordinals/order"))

(encapsulate (((element-p *) => *) ((element< * *) => *) ((element-ordinal *) => *))
  (local (defun element-p (x) (o-p x)))
  (local (defun element< (x y) (o< x y)))
  (local (defun element-ordinal (x) x))

  (defthm o-p-of-element-ordinal
    (implies (element-p x) (o-p (element-ordinal x))))

  (defthm element-ordinal-descends
    (implies (and (element-p x) (element-p y) (element< x y))
             (o< (element-ordinal x) (element-ordinal y)))))

(defun multiset-p (m)
  (or (atom m)
      (and (element-p (car m)) (multiset-p (cdr m)))))

(defun below-some (x m)
  (and (consp m)
       (or (and (element< x (car m)) t) (below-some x (cdr m)))))

(defun all-below-some (n m)
  (or (atom n)
      (and (below-some (car n) m) (all-below-some (cdr n) m))))

(defun multiset< (n m)
  (and (consp (multiset-diff m n))
       (all-below-some (multiset-diff n m) (multiset-diff m n))))

(defun multiset-ordinal (m)
  (if (atom m)
      0
    (add-omega-power (element-ordinal (car m)) (multiset-ordinal (cdr m)))))

(local (in-theory (disable o< o-p o-first-expt multiset-diff multiset-common)))

;;; The order of a list's members does not matter.

(local (defthm element-p-of-member
         (implies (and (member-equal x m) (multiset-p m)) (element-p x))))

(local (defthm multiset-p-of-subset
         (implies (and (multiset-p m) (subsetp-equal n m)) (multiset-p n))))

(defthm multiset-p-of-append
  (equal (multiset-p (append m n)) (and (multiset-p m) (multiset-p n))))

(defthm multiset-p-of-multiset-diff
  (implies (multiset-p m) (multiset-p (multiset-diff m n))))

(local (defthm o-p-of-multiset-ordinal
         (implies (multiset-p m) (o-p (multiset-ordinal m)))))

(local (defthm multiset-p-of-remove1
         (implies (multiset-p m) (multiset-p (remove1-equal x m)))))

(local (defthm ordinal-with-a-member-put-back
         (implies (and (member-equal x m) (multiset-p m))
                  (equal (add-omega-power (element-ordinal x)
                                          (multiset-ordinal (remove1-equal x m)))
                         (multiset-ordinal m)))
         :hints (("Goal" :induct (len m))
                 (and stable-under-simplificationp
                      '(:use (:instance add-omega-power-commutes
                                        (d (element-ordinal x))
                                        (e (element-ordinal (car m)))
                                        (a (multiset-ordinal (remove1-equal x (cdr m)))))
                        :in-theory (disable add-omega-power-commutes o-p))))))

(local (defthm permutations-have-one-ordinal
         (implies (and (perm n m) (multiset-p m))
                  (equal (multiset-ordinal n) (multiset-ordinal m)))
         :rule-classes nil
         :hints (("Goal" :induct (perm n m) :in-theory (enable perm)))))

(local (defthm below-some-without-a-member
         (implies (member-equal y m)
                  (equal (below-some x m)
                         (or (and (element< x y) t) (below-some x (remove1-equal y m)))))
         :rule-classes nil))

(local (defcong perm equal (below-some x m) 2
         :hints (("Goal" :induct (perm m m-equiv) :in-theory (enable perm))
                 (and stable-under-simplificationp
                      '(:use (:instance below-some-without-a-member (y (car m)) (m m-equiv)))))))

(local (defcong perm equal (all-below-some n m) 2))

(local (defthm all-below-some-without-a-member
         (implies (below-some x m)
                  (equal (all-below-some (remove1-equal x n) m) (all-below-some n m)))))

(local (defthm member-is-below-some
         (implies (and (all-below-some n m) (member-equal x n)) (below-some x m))))

(local (defcong perm equal (all-below-some n m) 1
         :hints (("Goal" :induct (perm n n-equiv) :in-theory (enable perm)))))

;;; The ordinal goes down: compare the leading exponents of the two differences, then put back
;;; what the multisets have in common.

(local (defthm exponent-only-grows
         (implies (and (o< d (o-first-expt a)) (o-p a) (o-p e))
                  (o< d (o-first-expt (add-omega-power e a))))
         :hints (("Goal" :expand (add-omega-power e a) :in-theory (enable o-first-expt)))))

(local (defthm below-the-leading-exponent
         (implies (and (below-some x m) (element-p x) (multiset-p m))
                  (o< (element-ordinal x) (o-first-expt (multiset-ordinal m))))))

(local (defthm above-zero
         (implies (and (o< d e) (o-p d) (o-p e)) (o< 0 e))))

(local (defthm leading-exponent-descends
         (implies (and (all-below-some n m) (consp n) (multiset-p n) (multiset-p m))
                  (o< (o-first-expt (multiset-ordinal n)) (o-first-expt (multiset-ordinal m))))
         :hints (("Goal" :induct (len n) :in-theory (disable zero-is-the-least-ordinal))
                 (and stable-under-simplificationp
                      '(:use (:instance above-zero
                                        (d (element-ordinal (car n)))
                                        (e (o-first-expt (multiset-ordinal m)))))))))

(local (defthm leading-exponents-decide
         (implies (and (o< (o-first-expt a) (o-first-expt b)) (o-p a) (o-p b))
                  (o< a b))
         :rule-classes nil
         :hints (("Goal" :expand ((o< a b) (o-p a)) :in-theory (enable o-first-expt)))))

(local (defthm dominated-multiset-descends
         (implies (and (all-below-some n m) (consp m) (multiset-p n) (multiset-p m))
                  (o< (multiset-ordinal n) (multiset-ordinal m)))
         :hints (("Goal" :do-not-induct t
                  :expand (multiset-ordinal m)
                  :use (leading-exponent-descends
                        (:instance leading-exponents-decide
                                   (a (multiset-ordinal n)) (b (multiset-ordinal m))))
                  :in-theory (disable leading-exponent-descends)))))

(local (defthm common-part-keeps-the-order
         (implies (and (o< (multiset-ordinal n) (multiset-ordinal m))
                       (multiset-p n) (multiset-p m) (multiset-p k))
                  (o< (multiset-ordinal (append k n)) (multiset-ordinal (append k m))))
         :hints (("Goal" :induct (len k)))))

(local (defthm common-part-first
         (and (perm (append (multiset-common m n) (multiset-diff m n)) m)
              (perm (append (multiset-common m n) (multiset-diff n m)) n))
         :hints (("Goal" :in-theory (enable perm-by-counting)))))

(defthm multiset<-is-well-founded
  (and (implies (multiset-p n) (o-p (multiset-ordinal n)))
       (implies (and (multiset-p n) (multiset-p m) (multiset< n m))
                (o< (multiset-ordinal n) (multiset-ordinal m))))
  :rule-classes :well-founded-relation
  :hints (("Goal" :do-not-induct t
           :use ((:instance permutations-have-one-ordinal
                            (n (append (multiset-common m n) (multiset-diff m n))))
                 (:instance permutations-have-one-ordinal
                            (n (append (multiset-common m n) (multiset-diff n m))) (m n))
                 (:instance common-part-keeps-the-order
                            (k (multiset-common m n))
                            (n (multiset-diff n m)) (m (multiset-diff m n)))
                 (:instance multiset-p-of-subset (n (multiset-common m n))))
           :in-theory (disable common-part-keeps-the-order multiset-p-of-subset))))

;;; Rules for termination proofs

(defthm multiset<-respects-perm-on-the-left
  (implies (perm n n-equiv) (equal (multiset< n m) (multiset< n-equiv m)))
  :rule-classes :congruence)

(defthm multiset<-respects-perm-on-the-right
  (implies (perm m m-equiv) (equal (multiset< n m) (multiset< n m-equiv)))
  :rule-classes :congruence)

(defthm element<-is-irreflexive
  (implies (element-p x) (not (element< x x)))
  :hints (("Goal" :use (:instance element-ordinal-descends (y x))
           :in-theory (disable element-ordinal-descends))))

(defthm all-below-some-of-append
  (equal (all-below-some (append n k) m)
         (and (all-below-some n m) (all-below-some k m))))

(defun explicit-list-term-p (term)
  (declare (xargs :guard t))
  (case-match term
    (('quote &) t)
    (('cons & rest) (explicit-list-term-p rest))))

; When nothing else applies, multisets that are written out are compared by the definition.
(defthm multiset<-of-explicit-lists
  (implies (syntaxp (and (explicit-list-term-p n) (explicit-list-term-p m)))
           (equal (multiset< n m)
                  (and (consp (multiset-diff m n))
                       (all-below-some (multiset-diff n m) (multiset-diff m n))))))

(local (defthm all-below-one-of-subset
         (implies (and (all-below-some n (list x)) (subsetp-equal k n))
                  (all-below-some k (cons x m)))
         :hints (("Goal" :induct (len k))
                 (and stable-under-simplificationp
                      '(:use (:instance member-is-below-some (x (car k)) (m (list x))))))))

(local (defthm bound-is-no-member
         (implies (and (all-below-some n (list x)) (element-p x))
                  (not (member-equal x n)))))

(defthm multiset<-by-replacement
  (implies (and (all-below-some n (list x)) (element-p x))
           (multiset< n (cons x m)))
  :hints (("Goal" :expand (multiset-diff (cons x m) n) :do-not-induct t)))

(defthm multiset<-cancels-first
  (equal (multiset< (cons x n) (cons x m)) (multiset< n m))
  :hints (("Goal" :expand ((multiset-diff (cons x m) (cons x n))
                           (multiset-diff (cons x n) (cons x m))))))

(defthm multiset<-cancels-prefix
  (equal (multiset< (append k n) (append k m)) (multiset< n m)))

(defthm multiset<-cancels-suffix
  (equal (multiset< (append n k) (append m k)) (multiset< n m)))

; The term for the front of the list TERM, up to its tail TAIL; NIL if it has no such tail.
(defun term-before-tail (term tail)
  (declare (xargs :guard t))
  (if (equal term tail)
      ''nil
    (case-match term
      ((fn first rest)
       (let ((front (and (member-eq fn '(cons binary-append)) (term-before-tail rest tail))))
         (cond ((not front) nil)
               ((and (eq fn 'binary-append) (equal front ''nil)) first)
               (t (list fn first front))))))))

; Splits the terms N and M at the longest tail that they share, trying TAIL and its tails.
(defun split-at-common-tail (n m tail)
  (declare (xargs :guard t))
  (if (and (not (equal tail ''nil)) (term-before-tail m tail))
      `((n-front . ,(term-before-tail n tail)) (m-front . ,(term-before-tail m tail)) (k . ,tail))
    (case-match tail
      ((fn & rest)
       (and (member-eq fn '(cons binary-append)) (split-at-common-tail n m rest))))))

(defthm multiset<-cancels-common-tail
  (implies (and (bind-free (split-at-common-tail n m n) (n-front m-front k))
                (equal n (append n-front k))
                (equal m (append m-front k)))
           (equal (multiset< n m) (multiset< n-front m-front))))

; Rewriting up to PERM would reorder the lists, and so hide their common tail.
(in-theory (disable multiset< multiset-ordinal
                    multiset<-respects-perm-on-the-left multiset<-respects-perm-on-the-right))

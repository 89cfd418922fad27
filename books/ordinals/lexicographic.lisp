; Lexicographic measures. L< is well founded, so a definition may say
;   (declare (xargs :measure (llist m n) :well-founded-relation l<))
(in-package "ACL2")

(defmacro llist (&rest measures) `(lex-fix (list ,@measures)))

; A list of N naturals as an ordinal between omega^N and omega^(N+1).
(defun digits-to-ordinal (x)
  (declare (xargs :guard (nat-listp x) :verify-guards nil))
  (if (endp x)
      0
    (make-ord (len x) (+ 1 (car x)) (digits-to-ordinal (cdr x)))))

(local (defthm first-exponent-of-digits
         (equal (o-first-expt (digits-to-ordinal x)) (len x))))

(local (defthm digits-make-an-ordinal
         (implies (nat-listp x) (o-p (digits-to-ordinal x)))))

(verify-guards digits-to-ordinal)

(local (defthm digits-keep-their-order
         (implies (and (nat-listp x) (nat-listp y) (equal (len x) (len y)) (d< x y))
                  (o< (digits-to-ordinal x) (digits-to-ordinal y)))
         :hints (("Goal" :induct (d< x y)))))

(local (defthm fewer-digits-come-first
         (implies (< (len x) (len y)) (o< (digits-to-ordinal x) (digits-to-ordinal y)))
         :hints (("Goal" :expand ((digits-to-ordinal x) (digits-to-ordinal y))))))

(defun lex-to-ordinal (x)
  (declare (xargs :guard (lexp x)))
  (if (atom x) x (digits-to-ordinal x)))

(defthm l<-is-well-founded
  (and (implies (lexp x) (o-p (lex-to-ordinal x)))
       (implies (and (lexp x) (lexp y) (l< x y)) (o< (lex-to-ordinal x) (lex-to-ordinal y))))
  :rule-classes :well-founded-relation)

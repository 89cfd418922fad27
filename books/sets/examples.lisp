; The set library at work, and values that meet the hypotheses of its main theorems.
(in-package "ACL2")

(include-book "top")
(include-book "../testing/witness")

(assert-event (equal (set-of-list '(b 2 a 1 b)) '(1 2 a b)))
(assert-event (equal (set-union '(1 3 5) '(2 3)) '(1 2 3 5)))
(assert-event (equal (set-intersect '(1 3 5) '(2 3)) '(3)))
(assert-event (equal (set-minus '(1 3 5) '(2 3)) '(1 5)))

; A function of one's own: say that it gives a set and what is in it, and pick a point for the rest.
(defun integers-among (x)
  (cond ((set-emptyp x) nil)
        ((integerp (set-head x)) (set-insert (set-head x) (integers-among (set-tail x))))
        (t (integers-among (set-tail x)))))

(defthm setp-of-integers-among (setp (integers-among x)))

(defthm in-integers-among
  (equal (set-in a (integers-among x)) (and (integerp a) (set-in a x))))

(defthm integers-among-a-union
  (equal (integers-among (set-union x y)) (set-union (integers-among x) (integers-among y)))
  :hints ((pick-a-point)))

(witness in-set-union (a 1) (x '(1)) (y '(2)))
(witness in-set-insert (a 1) (b 2) (x '(1)))
(witness set-extensionality (x '(1 2)) (y '(1 3)))
(witness subset-at-a-point (x '(1 2)) (y '(1 3)))
(witness set-subset-is-antisymmetric (x '(1 2)) (y '(1 2)))
(witness set-intersect-distributes (x '(1 2)) (y '(2)) (z '(1 3)))
(witness size-of-union-and-intersection (x '(1 2)) (y '(2 3)))
(witness size-of-a-subset (x '(2)) (y '(1 2)))
(witness integers-among-a-union (x '(1 a)) (y '(2 b)))

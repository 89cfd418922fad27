; The record library at work, and values that meet the hypotheses of its main theorems.
(in-package "ACL2")

(include-book "top")
(include-book "../testing/witness")

(assert-event (equal (rset* nil :pc 0 :acc 7) (rset* nil :acc 7 :flag t :pc 0 :flag nil)))
(assert-event (equal (rget :acc (rset :acc 7 "not a record")) 7))
(assert-event (equal (rset :acc nil (rset :acc 7 "not a record")) "not a record"))

(defun swap-fields (a b r) (rset* r a (rget b r) b (rget a r)))

(defthm swapping-fields-twice
  (equal (swap-fields a b (swap-fields b a r)) r)
  :hints ((pick-a-key)))

(witness rget-of-rset (a :x) (b :y) (value 1) (r (rset :x 2 nil)))
(witness rset-of-rget (key :x) (r 17))
(witness rset-twice (key :x) (v 1) (w 2) (r nil))
(witness rset-commutes (a :x) (b :y) (v 1) (w 2) (r nil))
(witness record-extensionality (r1 (rset :x 1 nil)) (r2 (rset :x 2 nil)))

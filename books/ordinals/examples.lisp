; The ordinal library at work, and values that meet the hypotheses of its main theorems.
(in-package "ACL2")

(include-book "top")
(include-book "../testing/witness")

(assert-event (equal (o+ 1 *omega*) *omega*))
(assert-event (o< *omega* (o+ *omega* 1)))
(assert-event (equal (o+ (o+ *omega* 5) *omega*) (make-ord 1 2 0)))

(defun ackermann-peter (m n)
  (declare (xargs :measure (llist m n) :well-founded-relation l<))
  (cond ((zp m) (+ 1 (nfix n)))
        ((zp n) (ackermann-peter (- m 1) 1))
        (t (ackermann-peter (- m 1) (ackermann-peter m (- n 1))))))

(assert-event (equal (ackermann-peter 3 3) 61))

(defthm ackermann-peter-exceeds-its-argument
  (implies (natp n) (< n (ackermann-peter m n)))
  :rule-classes :linear)

(witness o<-is-irreflexive (x *omega*))
(witness o<-is-transitive (x 3) (y *omega*) (z (make-ord *omega* 1 0)))
(witness o<-is-total (x *omega*) (y (o+ 1 *omega*)))
(witness associativity-of-o+ (x *omega*) (y 2) (z *omega*))
(witness o+-increases-on-the-right (x *omega*) (y 2) (z *omega*))
(witness l<-is-well-founded (x '(1 9)) (y '(2 0)))

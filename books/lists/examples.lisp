; The list library at work, and values that meet the hypotheses of its main theorems.
(in-package "ACL2")

(include-book "top")
(include-book "../testing/witness")

(defun rotate-list (n x) (append (nthcdr n x) (take n x)))

(assert-event (equal (rotate-list 2 '(a b c d e)) '(c d e a b)))

(defthm rotating-permutes
  (implies (<= (nfix n) (len x)) (perm (rotate-list n x) x))
  :hints (("Goal" :use (:instance append-commutes-up-to-perm (x (nthcdr n x)) (y (take n x)))
                  :in-theory (disable append-commutes-up-to-perm))))

(defthm palindromes-by-construction
  (implies (true-listp x) (equal (reverse (append x (reverse x))) (append x (reverse x)))))

(defthm a-difference-is-a-subset
  (subsetp-equal (set-difference-equal (union-equal x y) y) x)
  :hints (("Goal" :in-theory (enable subsetp-by-membership) :do-not-induct t)))

(witness associativity-of-append (x '(1)) (y '(2)) (z '(3)))
(witness rev-of-append (x '(1 2)) (y '(3)))
(witness rev-of-rev (x '(1 2 . 3)))
(witness nth-of-rev (n 1) (x '(a b c d)))
(witness update-nth-commutes (m 0) (n 2) (a 'p) (b 'q) (x '(1 2 3)))
(witness append-of-take-and-nthcdr (n 2) (x '(a b c)))
(witness lists-differ-somewhere (x '(a b c)) (y '(a d c)))
(witness subsetp-by-membership (x '(1 2)) (y '(2 3)))
(witness no-duplicatesp-of-append (x '(1 2)) (y '(3)))
(witness pigeonhole (x '(1 2)) (y '(2 2 1)))
(witness perm-by-counting (x '(1 2 2)) (y '(2 1 2)))
(witness cons-of-remove1-up-to-perm (a 2) (x '(1 2 3)))

; The alist library at work, and values that meet the hypotheses of its main theorems.
(in-package "ACL2")

(include-book "top")
(include-book "../testing/witness")

(assert-event (same-bindings-p '((a . 1) (b . 2) (a . 3)) '((b . 2) (a . 1))))
(assert-event (not (same-bindings-p '((a . 1)) '((a . 1) (b . 2)))))

(defun swap-values (a b x)
  (put-assoc-equal a (cdr (assoc-equal b x)) (put-assoc-equal b (cdr (assoc-equal a x)) x)))

(defthm swapping-either-way-round
  (same-bindings-p (swap-values a b x) (swap-values b a x))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable same-bindings-by-lookup))))

(witness assoc-of-put-assoc (a 'k) (b 'k) (val 1) (x '((k . 0))))
(witness assoc-of-remove-assoc (a 'j) (b 'k) (x '((k . 0) (j . 1))))
(witness assoc-of-append (key 'k) (x '((j . 0))) (y '((k . 1))))
(witness value-in-pairlis$ (n 1) (keys '(a b)) (vals '(1 2)))
(witness pairlis$-of-keys-and-values (x '((a . 1) (b . 2))))
(witness assoc-with-distinct-keys (pair '(b . 2)) (x '((a . 1) (b . 2))))
(witness same-bindings-by-lookup (x '((a . 1))) (y '((a . 1) (a . 2))))

; Insertion sort is correct: its result is in order, and holds each element as often as its input.

(in-package "ACL2")

(defun insert (x xs)
  (cond ((endp xs) (list x))
        ((<= x (car xs)) (cons x xs))
        (t (cons (car xs) (insert x (cdr xs))))))

(defun insertion-sort (xs)
  (if (endp xs)
      nil
    (insert (car xs) (insertion-sort (cdr xs)))))

(defun sortedp (xs)
  (or (endp xs)
      (endp (cdr xs))
      (and (<= (car xs) (cadr xs))
           (sortedp (cdr xs)))))

(defun occurrences (x xs)
  (cond ((endp xs) 0)
        ((equal x (car xs)) (+ 1 (occurrences x (cdr xs))))
        (t (occurrences x (cdr xs)))))

(local (defthm insert-keeps-order
         (implies (sortedp xs)
                  (sortedp (insert x xs)))))

(local (defthm insert-adds-one-occurrence
         (equal (occurrences y (insert x xs))
                (if (equal y x)
                    (+ 1 (occurrences y xs))
                  (occurrences y xs)))))

(defthm insertion-sort-sorts
  (sortedp (insertion-sort xs)))

(defthm insertion-sort-permutes
  (equal (occurrences x (insertion-sort xs))
         (occurrences x xs)))

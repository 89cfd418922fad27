; Recursions for which ACL2 would ask for a :measure or for :ruler-extenders.
(in-package "ACL2")

(defun count-up (i n) (if (and (integerp i) (integerp n) (< i n)) (cons i (count-up (+ i 1) n)) nil))
(defthm length-of-count-up
  (implies (and (integerp i) (integerp n) (<= i n)) (equal (len (count-up i n)) (- n i))))

(defun interleave (x y)
  (cond ((endp x) y)
        ((endp y) x)
        ((< (car x) (car y)) (cons (car x) (interleave (cdr x) y)))
        (t (cons (car y) (interleave x (cdr y))))))
(defthm length-of-interleave (equal (len (interleave x y)) (+ (len x) (len y))))

; The first formal is tested and changed, but grows.
(defun gather (acc x) (if (or (equal acc x) (endp x)) acc (gather (cons (car x) acc) (cdr x))))
(defthm gather-keeps-lists (implies (true-listp acc) (true-listp (gather acc x))))

(defun spine (x) (cons x (if (consp x) (spine (cdr x)) nil)))
(defthm length-of-spine (equal (len (spine x)) (+ 1 (len x))))

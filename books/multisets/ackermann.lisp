; Ackermann's function as a loop over a stack: it terminates, by a multiset of pairs in the
; lexicographic order, and computes what the nested recursion does.

(in-package "ACL2")

(include-book "defmul")
(include-book "../ordinals/lexicographic")

(defun ackermann (m n)
  (declare (xargs :guard (and (natp m) (natp n)) :verify-guards nil
                  :measure (llist m n) :well-founded-relation l<))
  (cond ((zp m) (+ n 1))
        ((zp n) (ackermann (- m 1) 1))
        (t (ackermann (- m 1) (ackermann m (- n 1))))))

(defmul l<-is-well-founded)

; A call that waits for its second argument counts for more than any that it can become.
(defun waiting-calls (stack)
  (and (consp stack)
       (cons (list (+ 1 (nfix (car stack))) 0) (waiting-calls (cdr stack)))))

(defun pending-calls (stack n)
  (and (consp stack)
       (cons (list (nfix (car stack)) (nfix n)) (waiting-calls (cdr stack)))))

(local (defthm waiting-calls-are-pairs
         (mul-l<-domain-p (waiting-calls stack))))

; STACK holds the first arguments of the pending calls, innermost first.
(defun ackermann-loop (stack n)
  (declare (xargs :guard (and (nat-listp stack) (natp n))
                  :measure (pending-calls stack n) :well-founded-relation mul-l<))
  (let ((m (car stack)))
    (cond ((endp stack) n)
          ((zp m) (ackermann-loop (cdr stack) (+ n 1)))
          ((zp n) (ackermann-loop (cons (- m 1) (cdr stack)) 1))
          (t (ackermann-loop (list* m (- m 1) (cdr stack)) (- n 1))))))

(local (defun ackermann-of-stack (stack n)
         (if (endp stack) n (ackermann-of-stack (cdr stack) (ackermann (car stack) n)))))

(local (defthm ackermann-loop-unwinds-the-stack
         (equal (ackermann-loop stack n) (ackermann-of-stack stack n))
         :hints (("Goal" :induct (ackermann-loop stack n)))))

(defthm ackermann-loop-is-ackermann
  (equal (ackermann-loop (list m) n) (ackermann m n)))

; LEN, APPEND, reversal and REPEAT. REVERSE and REVAPPEND are rewritten to REV, which has the
; simpler recursion, and MAKE-LIST to REPEAT.
(in-package "ACL2")

;;; Length

(defthm len-is-zero (equal (equal (len x) 0) (atom x)))

(defthm len-of-a-cons-is-positive
  (implies (consp x) (< 0 (len x)))
  :rule-classes :linear)

(defthm true-list-fix-of-true-list
  (implies (true-listp x) (equal (true-list-fix x) x)))

(defthm len-of-true-list-fix (equal (len (true-list-fix x)) (len x)))

(defthm consp-of-true-list-fix (equal (consp (true-list-fix x)) (consp x)))

;;; Append

(defthm associativity-of-append
  (equal (append (append x y) z) (append x (append y z))))

(defthm len-of-append (equal (len (append x y)) (+ (len x) (len y))))

(defthm append-of-nil (equal (append x nil) (true-list-fix x)))

(defthm append-of-true-list-fix (equal (append (true-list-fix x) y) (append x y)))

(defthm true-list-fix-of-append
  (equal (true-list-fix (append x y)) (append x (true-list-fix y))))

(defthm true-listp-of-append (equal (true-listp (append x y)) (true-listp y)))

(defthm consp-of-append (equal (consp (append x y)) (or (consp x) (consp y))))

(defthm append-is-nil (iff (append x y) (or (consp x) y)))

(defthm car-of-append (equal (car (append x y)) (if (consp x) (car x) (car y))))

(defthm cdr-of-append (implies (consp x) (equal (cdr (append x y)) (append (cdr x) y))))

(defthm append-cancels-on-the-left
  (equal (equal (append x y) (append x z)) (equal y z)))

(defthm last-of-append (implies (consp y) (equal (last (append x y)) (last y))))

;;; Reversal

(defun rev (x)
  (declare (xargs :guard (true-listp x) :verify-guards nil))
  (mbe :logic (if (consp x) (append (rev (cdr x)) (list (car x))) nil)
       :exec (revappend x nil)))

(defthm true-listp-of-rev (true-listp (rev x)) :rule-classes :type-prescription)

(defthm revappend-is-rev (equal (revappend x y) (append (rev x) y)))

(verify-guards rev)

(defthm rev-of-append (equal (rev (append x y)) (append (rev y) (rev x))))

(defthm rev-of-rev (equal (rev (rev x)) (true-list-fix x)))

(defthm len-of-rev (equal (len (rev x)) (len x)))

(defthm consp-of-rev (equal (consp (rev x)) (consp x)))

(defthm rev-of-true-list-fix (equal (rev (true-list-fix x)) (rev x)))

;;; Repetition

(defun repeat (n x)
  (declare (xargs :guard (natp n)))
  (if (zp n) nil (cons x (repeat (- n 1) x))))

(defthm len-of-repeat (equal (len (repeat n x)) (nfix n)))

(defthm repeat-and-one-more
  (equal (append (repeat n x) (cons x y)) (cons x (append (repeat n x) y))))

(defthm make-list-is-repeat (equal (make-list-ac n x y) (append (repeat n x) y)))

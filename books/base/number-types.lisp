; Recognizers of kinds of number, and the functions that coerce any object to one.
(in-package "ACL2")

(defun fix (x) (declare (xargs :guard t)) (if (acl2-numberp x) x 0))
(defun rfix (x) (declare (xargs :guard t)) (if (rationalp x) x 0))
(defun realfix (x) (declare (xargs :guard t)) (if (rationalp x) x 0))
(defun ifix (x) (declare (xargs :guard t)) (if (integerp x) x 0))
(defun nfix (x) (declare (xargs :guard t)) (if (and (integerp x) (<= 0 x)) x 0))

(defun natp (x) (declare (xargs :guard t)) (and (integerp x) (<= 0 x)))
(defun posp (x) (declare (xargs :guard t)) (and (integerp x) (< 0 x)))
(defun bitp (x) (declare (xargs :guard t)) (or (eql x 0) (eql x 1)))

(defun zerop (x) (declare (xargs :guard (acl2-numberp x))) (eql x 0))
(defun plusp (x) (declare (xargs :guard (rationalp x))) (< 0 x))
(defun minusp (x) (declare (xargs :guard (rationalp x))) (< x 0))

(defthm natp-compound-recognizer
  (equal (natp x) (and (integerp x) (<= 0 x)))
  :rule-classes :compound-recognizer)

(defthm posp-compound-recognizer
  (equal (posp x) (and (integerp x) (< 0 x)))
  :rule-classes :compound-recognizer)

(defthm bitp-compound-recognizer
  (equal (bitp x) (or (equal x 0) (equal x 1)))
  :rule-classes :compound-recognizer)

;;; The tests that end a recursion on naturals or integers. On a variable they stay closed, since
;;; type reasoning already knows all that they say.

(defun zp (x)
  (declare (xargs :guard (and (integerp x) (<= 0 x))))
  (if (integerp x) (<= x 0) t))

(defun zip (x)
  (declare (xargs :guard (integerp x)))
  (if (integerp x) (= x 0) t))

(defthm zp-compound-recognizer
  (equal (zp x) (or (not (integerp x)) (<= x 0)))
  :rule-classes :compound-recognizer)

(defthm zp-open
  (implies (syntaxp (not (variablep x)))
           (equal (zp x) (if (integerp x) (<= x 0) t))))

(defthm zip-compound-recognizer
  (equal (zip x) (or (not (integerp x)) (equal x 0)))
  :rule-classes :compound-recognizer)

(defthm zip-open
  (implies (syntaxp (not (variablep x)))
           (equal (zip x) (or (not (integerp x)) (equal x 0)))))

(in-theory (disable zp zip))

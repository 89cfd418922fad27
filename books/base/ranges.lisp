; Integers in a range, and integers that fit a number of bits.
(in-package "ACL2")

(defun integer-range-p (lower upper x)
  (declare (xargs :guard (and (integerp lower) (integerp upper))))
  (and (integerp x) (<= lower x) (< x upper)))

(defun signed-byte-p (bits x)
  (declare (xargs :guard t))
  (and (integerp bits)
       (< 0 bits)
       (let ((y (expt 2 (1- bits))))
         (integer-range-p (- y) y x))))

(defun unsigned-byte-p (bits x)
  (declare (xargs :guard t))
  (and (integerp bits) (<= 0 bits) (integer-range-p 0 (expt 2 bits) x)))

(defthm integer-range-p-forward
  (implies (and (integer-range-p lower (1+ upper-1) x) (integerp upper-1))
           (and (integerp x) (<= lower x) (<= x upper-1)))
  :rule-classes :forward-chaining)

(defthm signed-byte-p-forward-to-integerp
  (implies (signed-byte-p n x) (integerp x))
  :rule-classes :forward-chaining)

(defthm unsigned-byte-p-forward-to-nonnegative-integerp
  (implies (unsigned-byte-p n x) (and (integerp x) (<= 0 x)))
  :rule-classes :forward-chaining)

(defun zpf (x)
  (declare (xargs :guard (unsigned-byte-p 29 x)))
  (if (integerp x) (<= x 0) t))

(defun 32-bit-integerp (x)
  (declare (xargs :guard t))
  (and (integerp x) (<= x 2147483647) (<= -2147483648 x)))

(defthm 32-bit-integerp-forward-to-integerp
  (implies (32-bit-integerp x) (integerp x))
  :rule-classes :forward-chaining)

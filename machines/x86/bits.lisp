; Shifts, rotations, and the instructions that test, scan and count bits.
(in-package "X86")

(include-book "flags")

(defop masked-count (size n) (logand n (if (eql size 8) 63 31)))

; OF is defined only after a shift or rotation by one, and then says that the sign changed.
(defop shift-overflow (n a result)
  (if (eql n 1) (not (eq (< a 0) (< result 0))) :unknown))

(defop finish-shift ((to) size at a n shifted (carry) x86)
  (let ((result (wrap size shifted)))
    (in-turn (set-result-flags carry (shift-overflow n a result) :unknown result x86)
             (write-operand to size at result x86))))

(defop finish-rotation ((to) size at a n rotated (carry) x86)
  (let ((result (wrap size rotated)))
    (in-turn (update-cf carry x86)
             (update-of (shift-overflow n a result) x86)
             (write-operand to size at result x86))))

; The natural X of WIDTH bits, rotated left by N, which may be negative. Higher bits are left over.
(defop rotated (width x n)
  (if (<= width 0)
      (ifix x)
    (let ((n (- n (* width (floor n width)))))
      (logior (ash x n) (ash x (- n width))))))

(defop do-rotate ((to) size at a n (left) x86)
  (let* ((width (* 8 size))
         (result (rotated width (unsigned size a) (if left n (- n)))))
    (finish-rotation to size at a n result (bit-at (if left 0 (- width 1)) result) x86)))

(defop do-rotate-through-carry ((to) size at a n (left) x86)
  (let* ((width (* 8 size))
         (extended (+ (unsigned size a) (if (cf x86) (modulus size) 0)))
         (result (rotated (+ width 1) extended (if left n (- n)))))
    (if-known (cf x86) (finish-rotation to size at a n result (bit-at width result) x86))))

; N is masked already. FILL supplies the bits that SHLD and SHRD shift in.
(defop do-shift ((op) (to) size at a n fill x86)
  (let ((width (* 8 size)))
    (if (eql n 0)
        (write-operand to size at a x86)
      (case op
        (:shl (finish-shift to size at a n (ash a n)
                            (if (< n width) (bit-at (- width n) a) :unknown) x86))
        (:shr (finish-shift to size at a n (ash (unsigned size a) (- n))
                            (if (< n width) (bit-at (- n 1) a) :unknown) x86))
        (:sar (finish-shift to size at a n (ash a (- n)) (bit-at (- n 1) a) x86))
        ((:rol :ror) (do-rotate to size at a n (eq op :rol) x86))
        ((:rcl :rcr) (do-rotate-through-carry to size at a n (eq op :rcl) x86))
        (t (cond ((< width n) (stop :undefined-result x86))
                 ((eq op :shld)
                  (finish-shift to size at a n
                                (logior (ash a n) (ash (unsigned size fill) (- n width)))
                                (bit-at (- width n) a) x86))
                 (t (finish-shift to size at a n
                                  (logior (ash (unsigned size a) (- n)) (ash fill (- width n)))
                                  (bit-at (- n 1) a) x86))))))))

(defop test-bit-of-word ((op) (to) size at index x86)
  (let ((a (read-operand to size at x86))
        (mask (wrap size (ash 1 index))))
    (in-turn (set-flags (bit-at index a) :unknown :unknown (zf x86) :unknown :unknown x86)
             (case op
               (:bts (write-operand to size at (logior a mask) x86))
               (:btr (write-operand to size at (logand a (lognot mask)) x86))
               (:btc (write-operand to size at (logxor a mask) x86))
               (t x86)))))

; An offset in a register can reach beyond a word in memory, in either direction.
(defop do-bit-test ((op) (to) (from) size at x86)
  (let* ((offset (read-operand from size at x86))
         (index (logand offset (- (* 8 size) 1)))
         (at (if (integerp from) (wrap 8 (+ at (ash (- offset index) -3))) at)))
    (if (or (integerp to) (mappedp at size x86))
        (test-bit-of-word op to size at index x86)
      (fault at x86))))

(defop trailing-zeros (x) (integer-length (logand (lognot x) (- x 1))))

(defop finish-zero-count (to size x n x86)
  (in-turn (set-flags (eql x 0) :unknown :unknown (eql n 0) :unknown :unknown x86)
           (write-reg to size n x86)))

; X is unsigned. If it is 0, BSF and BSR leave their destination alone.
(defop do-bit-count ((op) to size x x86)
  (case op
    (:popcnt (in-turn (set-flags nil nil nil (eql x 0) nil nil x86)
                      (write-reg to size (logcount x) x86)))
    (:tzcnt (finish-zero-count to size x (if (eql x 0) (* 8 size) (trailing-zeros x)) x86))
    (:lzcnt (finish-zero-count to size x (- (* 8 size) (integer-length x)) x86))
    (t (in-turn (set-flags :unknown :unknown :unknown (eql x 0) :unknown :unknown x86)
                (cond ((eql x 0) x86)
                      ((eq op :bsf) (write-reg to size (trailing-zeros x) x86))
                      (t (write-reg to size (- (integer-length x) 1) x86)))))))

(defop reversed-bytes (n x done)
  (if (posp n) (reversed-bytes (- n 1) (ash x -8) (+ (* #x100 done) (low-byte x))) (ifix done)))

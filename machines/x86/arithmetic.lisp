; Addition, subtraction, logic, multiplication and division. A and B are the operands' words; the
; result goes to the operand TO, which may be NIL for none.
(in-package "X86")

(include-book "flags")

(defop deliver ((to) size at word x86)
  (if to (write-operand to size at word x86) x86))

(defop half-carry-p (a b result) (eql (logand (logxor a (logxor b result)) 16) 16))

(defop do-add ((to) size at a b (carry) x86)
  (let* ((exact (if carry (+ a b 1) (+ a b)))
         (result (wrap size exact)))
    (in-turn (set-result-flags (if carry (not (belowp a result)) (belowp result a))
                               (not (eql result exact)) (half-carry-p a b result) result x86)
             (deliver to size at result x86))))

(defop do-subtract ((to) size at a b (borrow) x86)
  (let* ((exact (if borrow (- (- a b) 1) (- a b)))
         (result (wrap size exact)))
    (in-turn (set-result-flags (if borrow (not (belowp b a)) (belowp a b))
                               (not (eql result exact)) (half-carry-p a b result) result x86)
             (deliver to size at result x86))))

(defop do-logic ((to) size at result x86)
  (in-turn (set-result-flags nil nil :unknown result x86)
           (deliver to size at result x86)))

; INC and DEC keep the carry.
(defop do-count ((to) size at a (down) x86)
  (let ((cf (cf x86)))
    (in-turn (if down (do-subtract to size at a 1 nil x86) (do-add to size at a 1 nil x86))
             (update-cf cf x86))))

; The sum is written last, so it wins if both operands are one register.
(defop do-exchange-add ((to) (from) size at a b x86)
  (in-turn (write-operand from size at a x86) (do-add to size at a b nil x86)))

(defop do-compare-exchange ((to) size at a b x86)
  (let ((expected (read-reg (rax) size x86)))
    (in-turn (do-subtract nil size at expected a nil x86)
             (if (eql expected a) (write-operand to size at b x86) (write-reg (rax) size a x86)))))

(defop set-product-flags ((overflow) x86)
  (set-flags overflow overflow :unknown :unknown :unknown :unknown x86))

(defop do-multiply ((to) size at a b x86)
  (let* ((exact (* a b))
         (result (wrap size exact)))
    (in-turn (set-product-flags (not (eql result exact)) x86)
             (write-operand to size at result x86))))

; The register that extends the accumulator to twice its size: AH, or else DX, EDX or RDX.
(defop upper-half (size) (if (eql size 1) 16 (rdx)))

(defop interpret ((signed) size word) (if signed (ifix word) (unsigned size word)))

(defop do-wide-multiply ((signed) size b x86)
  (let* ((exact (* (interpret signed size (read-reg (rax) size x86)) (interpret signed size b)))
         (low (wrap size exact)))
    (in-turn (set-product-flags (not (eql (interpret signed size low) exact)) x86)
             (write-reg (rax) size low x86)
             (write-reg (upper-half size) size (wrap size (ash exact (* -8 size))) x86))))

(defop do-divide ((signed) size b x86)
  (let ((dividend (+ (* (modulus size)
                        (interpret signed size (read-reg (upper-half size) size x86)))
                     (unsigned size (read-reg (rax) size x86))))
        (divisor (interpret signed size b)))
    (if (eql divisor 0)
        (stop :divide-error x86)
      (let* ((exact (truncate dividend divisor))
             (quotient (wrap size exact)))
        (if (eql (interpret signed size quotient) exact)
            (in-turn (set-product-flags :unknown x86)
                     (write-reg (rax) size quotient x86)
                     (write-reg (upper-half size) size (wrap size (- dividend (* exact divisor)))
                                x86))
          (stop :divide-error x86))))))

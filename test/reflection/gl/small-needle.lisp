; MUST BE REFUSED: the last form is false for exactly one input in 2^16.
; Counterexample: x = 57072 (#xdef0), which scrambles to the constant.

(in-package "ACL2")

(include-book "centaur/gl/gl" :dir :system)

; One-to-one on 16-bit words.
(defun scramble (x)
  (let ((y (logxor x (ash x -8))))
    (logand (+ y #x2468) #xffff)))

(def-gl-thm scramble-stays-a-word
  :hyp (unsigned-byte-p 16 x)
  :concl (unsigned-byte-p 16 (scramble x))
  :g-bindings (gl::auto-bindings (:nat x 16)))

(def-gl-thm scramble-misses-a-value
  :hyp (unsigned-byte-p 16 x)
  :concl (not (equal (scramble x) #x0296))
  :g-bindings (gl::auto-bindings (:nat x 16)))

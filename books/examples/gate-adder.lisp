; A 32-bit ripple-carry adder, built as an and-inverter graph, computes +.
(in-package "ACL2")

(include-book "centaur/gl/gl" :dir :system)

; The wires of an N-bit input are the graph variables START, START + 1, ...
(defun wires (start n)
  (if (zp n) nil (cons start (wires (+ start 1) (- n 1)))))

; One graph for each bit of the sum, lowest first, and one for the carry out.
(defun adder (xs ys carry)
  (if (atom xs)
      (list carry)
    (let ((differ (gl::aig-xor (car xs) (car ys))))
      (cons (gl::aig-xor differ carry)
            (adder (cdr xs) (cdr ys) (gl::aig-ite differ carry (car xs)))))))

; Puts the bits of WORD on the wires, in front of the alist REST.
(defun drive (wires word rest)
  (if (atom wires)
      rest
    (cons (cons (car wires) (logbitp 0 word)) (drive (cdr wires) (ash word -1) rest))))

(defun read-word (graphs inputs)
  (if (atom graphs)
      0
    (+ (if (gl::aig-eval (car graphs) inputs) 1 0) (* 2 (read-word (cdr graphs) inputs)))))

(def-gl-thm gate-adder-is-plus
  :hyp (and (unsigned-byte-p 32 x) (unsigned-byte-p 32 y))
  :concl (let ((xs (wires 0 32)) (ys (wires 32 32)))
           (equal (read-word (adder xs ys nil) (drive xs x (drive ys y nil)))
                  (+ x y)))
  :rule-classes nil)

; An integer as a low bit and the rest. Any other object counts as 0.
(in-package "BITS")

(defund lowp (x) (declare (xargs :guard (integerp x))) (logbitp 0 x))
(defund half (x) (declare (xargs :guard (integerp x))) (ash x -1))
(defund join (low rest) (declare (xargs :guard t)) (+ (if low 1 0) (* 2 (ifix rest))))

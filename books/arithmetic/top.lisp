; The arithmetic library: polynomials, inequalities, parity, powers, division and bitwise
; operations.
(in-package "ACL2")

(include-book "polynomials")
(include-book "inequalities")
(include-book "integers")
(include-book "expt")
(include-book "floor-mod")
(include-book "bitwise")

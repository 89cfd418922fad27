; The arithmetic library: polynomials, inequalities, powers, and division with a remainder.
(in-package "ACL2")

(include-book "polynomials")
(include-book "inequalities")
(include-book "expt")
(include-book "floor-mod")

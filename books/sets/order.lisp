; <<, the strict total order on all objects that LEXORDER gives.
(in-package "ACL2")

(defun << (x y)
  (declare (xargs :guard t))
  (and (lexorder x y) (not (equal x y))))

(defthm <<-is-irreflexive (not (<< x x)))

(defthm <<-is-asymmetric
  (implies (<< x y) (not (<< y x)))
  :rule-classes ((:rewrite :backchain-limit-lst 0)))

(defthm <<-is-transitive (implies (and (<< x y) (<< y z)) (<< x z)))

(defthm <<-is-total
  (implies (and (not (<< y x)) (not (equal x y))) (<< x y))
  :rule-classes ((:rewrite :backchain-limit-lst (0 nil))))

(in-theory (disable <<))

; Two rules undo each other, so rewriting stops at its depth limit.
(in-package "ACL2")

(defund left (x) (cons x x))
(defund right (x) (cons x x))

(defthm left-to-right (implies (consp x) (equal (left x) (right x)))
  :hints (("Goal" :in-theory (enable left right))))

(defthm right-to-left (implies (consp x) (equal (right x) (left x)))
  :hints (("Goal" :in-theory (e/d (left right) (left-to-right)))))

(defthm never-settles (implies (consp x) (equal (left x) x)) :rule-classes nil)

; The algebra of finite sets, each law proved by picking a point.
(in-package "ACL2")

(include-book "pick-a-point")

(local (set-default-hints '((pick-a-point))))

(defthm set-subset-is-reflexive (set-subset x x))

(defthm set-subset-is-transitive
  (implies (and (set-subset x y) (set-subset y z)) (set-subset x z)))

(defthm set-subset-is-antisymmetric
  (implies (and (setp x) (setp y) (set-subset x y) (set-subset y x)) (equal x y))
  :rule-classes nil)

(defthm empty-set-is-a-subset (implies (set-emptyp x) (set-subset x y)))

(defthm set-union-commutes (equal (set-union x y) (set-union y x)))

(defthm set-union-associates (equal (set-union (set-union x y) z) (set-union x (set-union y z))))

(defthm set-union-commutes-inside
  (equal (set-union x (set-union y z)) (set-union y (set-union x z))))

(defthm set-intersect-commutes (equal (set-intersect x y) (set-intersect y x)))

(defthm set-intersect-associates
  (equal (set-intersect (set-intersect x y) z) (set-intersect x (set-intersect y z))))

(defthm set-intersect-commutes-inside
  (equal (set-intersect x (set-intersect y z)) (set-intersect y (set-intersect x z))))

(defthm set-union-with-a-subset (implies (set-subset x y) (equal (set-union x y) (set-fix y))))

(defthm set-intersect-with-a-superset
  (implies (set-subset x y) (equal (set-intersect x y) (set-fix x))))

(defthmd set-intersect-distributes
  (equal (set-intersect x (set-union y z)) (set-union (set-intersect x y) (set-intersect x z))))

(defthmd set-union-distributes
  (equal (set-union x (set-intersect y z)) (set-intersect (set-union x y) (set-union x z))))

(defthm set-minus-of-union
  (equal (set-minus x (set-union y z)) (set-intersect (set-minus x y) (set-minus x z))))

(defthm set-minus-of-intersection
  (equal (set-minus x (set-intersect y z)) (set-union (set-minus x y) (set-minus x z))))

(defthm set-insert-commutes
  (equal (set-insert a (set-insert b x)) (set-insert b (set-insert a x))))

(defthm set-delete-commutes
  (equal (set-delete a (set-delete b x)) (set-delete b (set-delete a x))))

(defthm set-insert-of-a-member (implies (set-in a x) (equal (set-insert a x) (set-fix x))))

(defthm set-delete-of-a-non-member
  (implies (not (set-in a x)) (equal (set-delete a x) (set-fix x))))

(defthm set-insert-of-delete (equal (set-insert a (set-delete a x)) (set-insert a x)))

(defthm set-delete-of-insert (equal (set-delete a (set-insert a x)) (set-delete a x)))

(defthm set-insert-of-head-and-tail
  (implies (not (set-emptyp x)) (equal (set-insert (set-head x) (set-tail x)) (set-fix x)))
  :hints (("Goal" :use set-head-is-in :in-theory (disable set-head-is-in))))

(defthm subset-of-set-union
  (implies (or (set-subset x y) (set-subset x z)) (set-subset x (set-union y z))))

(defthm set-union-is-the-least
  (implies (and (set-subset x z) (set-subset y z)) (set-subset (set-union x y) z)))

(defthm parts-are-subsets
  (and (set-subset (set-intersect x y) x) (set-subset (set-intersect x y) y)
       (set-subset (set-minus x y) x) (set-subset (set-delete a x) x)))

(defthm set-intersect-is-the-greatest
  (implies (and (set-subset x y) (set-subset x z)) (set-subset x (set-intersect y z))))

(local (set-default-hints nil))

(defthm size-of-set-delete
  (equal (set-size (set-delete a x)) (if (set-in a x) (- (set-size x) 1) (set-size x)))
  :hints (("Goal" :use (:instance size-of-set-insert (x (set-delete a x)))
                  :in-theory (disable size-of-set-insert))))

(defthm size-of-a-subset
  (implies (set-subset x y) (<= (set-size x) (set-size y)))
  :rule-classes (:rewrite :linear)
  :hints (("Goal" :use (:instance size-of-set-minus (x y) (y x))
                  :in-theory (disable size-of-set-minus))))

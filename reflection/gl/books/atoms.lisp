; Choices among symbols, strings, characters and fractions: diagrams with those atoms as leaves.
(in-package "GL")

(include-book "bdd")

; Conses, integers and T have better representations, so as a leaf each stands for NIL.
(defun other (x) (if (or (consp x) (integerp x) (equal x t)) nil x))

(defun pick (f g h)
  (cond ((atom f) (if f g h))
        ((equal g h) g)
        (t (node (pick (high f) (high g) (high h)) (pick (low f) (low g) (low h))))))

(defthm leaf-of-pick
  (equal (leaf (pick f g h) env) (if (bev f env) (leaf g env) (leaf h env)))
  :hints (("Goal" :induct (descend f g h env) :expand ((pick f g h)) :in-theory (enable bev))))

(defun same-leaves (x y)
  (declare (xargs :measure (+ (acl2-count x) (acl2-count y))))
  (if (or (consp x) (consp y))
      (node (same-leaves (high x) (high y)) (same-leaves (low x) (low y)))
    (equal (other x) (other y))))

(defthm bev-of-same-leaves
  (equal (bev (same-leaves x y) env) (equal (other (leaf x env)) (other (leaf y env))))
  :hints (("Goal" :induct (descend x y h env)
                  :expand ((same-leaves x y))
                  :in-theory (e/d (bev) (other)))))

(defun kind-of (x)
  (cond ((symbolp x) :symbol)
        ((rationalp x) :rational)
        ((acl2-numberp x) :complex)
        ((stringp x) :string)
        ((characterp x) :character)
        (t nil)))

(defun leaves-of-kind (kind x)
  (if (consp x)
      (node (leaves-of-kind kind (high x)) (leaves-of-kind kind (low x)))
    (equal (kind-of (other x)) kind)))

(defthm bev-of-leaves-of-kind
  (equal (bev (leaves-of-kind kind x) env) (equal (kind-of (other (leaf x env))) kind))
  :hints (("Goal" :induct (descend x g h env)
                  :expand ((leaves-of-kind kind x))
                  :in-theory (e/d (bev) (other kind-of)))))

(in-theory (disable pick same-leaves leaves-of-kind leaf-of-node leaf-of-branch branches-are-smaller))

(memoize 'pick)
(memoize 'same-leaves)
(memoize 'leaves-of-kind)

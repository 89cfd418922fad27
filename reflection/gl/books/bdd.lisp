; The Boolean layer. A diagram is an atom, or a cons (high . low) on the variable that its depth
; numbers. An environment lists the variables' values. Every object is a diagram, so there is no
; invariant; that equal functions get equal diagrams matters only for speed and completeness.
;
; The other books know a diagram only by the theorems here. An atom is a constant.
(in-package "GL")

(defun high (x) (if (consp x) (car x) x))
(defun low (x) (if (consp x) (cdr x) x))
(defun node (high low) (if (consp high) (cons high low) (if (equal high low) high (cons high low))))

(defun leaf (x env)
  (if (consp x) (if (car env) (leaf (car x) (cdr env)) (leaf (cdr x) (cdr env))) x))

(defun bev (x env) (if (leaf x env) t nil))

(defthm leaf-is-an-atom (not (consp (leaf x env))) :rule-classes :type-prescription)
(defthm leaf-of-atom (implies (not (consp x)) (equal (leaf x env) x)))
(defthm bev-of-atom (implies (not (consp x)) (equal (bev x env) (if x t nil))))

(defthm leaf-of-node
  (equal (leaf (node high low) env) (if (car env) (leaf high (cdr env)) (leaf low (cdr env)))))

(defthm leaf-of-branch
  (and (implies (car env) (equal (leaf (high x) (cdr env)) (leaf x env)))
       (implies (not (car env)) (equal (leaf (low x) (cdr env)) (leaf x env)))))

(local (defthm bev-of-node
         (equal (bev (node high low) env)
                (if (car env) (bev high (cdr env)) (bev low (cdr env))))))

(local (defthm bev-of-branch
         (and (implies (car env) (equal (bev (high x) (cdr env)) (bev x env)))
              (implies (not (car env)) (equal (bev (low x) (cdr env)) (bev x env))))))

(defthm branches-are-smaller
  (and (<= (acl2-count (high x)) (acl2-count x))
       (<= (acl2-count (low x)) (acl2-count x))
       (implies (consp x) (< (acl2-count (high x)) (acl2-count x)))
       (implies (consp x) (< (acl2-count (low x)) (acl2-count x))))
  :rule-classes :linear)

(in-theory (disable high low node leaf bev))

(defun descend (f g h env)
  (declare (xargs :measure (+ (acl2-count f) (acl2-count g) (acl2-count h))))
  (cond ((and (atom f) (atom g) (atom h)) env)
        ((car env) (descend (high f) (high g) (high h) (cdr env)))
        (t (descend (low f) (low g) (low h) (cdr env)))))

;;; Connectives. The easy cases are settled before the call that is memoised.

(defun easy-p (f g h)
  (cond ((atom f) t)
        ((consp g) (equal g h))
        ((consp h) nil)
        (t (or g (not h)))))

(defun easy-ite (f g h)
  (cond ((atom f) (if f g h))
        (h h)
        (g f)
        (t nil)))

(local (defthm bev-of-easy-ite
         (implies (easy-p f g h)
                  (equal (bev (easy-ite f g h) env) (if (bev f env) (bev g env) (bev h env))))))

(local (defthm easy-p-of-atom (implies (not (consp f)) (easy-p f g h))))
(in-theory (disable easy-p easy-ite))

(defmacro bite-with (f g h)
  `(let ((f ,f) (g ,g) (h ,h)) (if (easy-p f g h) (easy-ite f g h) (bite-nodes f g h))))

(defun bite-nodes (f g h)
  (if (consp f)
      (node (bite-with (high f) (high g) (high h)) (bite-with (low f) (low g) (low h)))
    (if f g h)))

(defun bite (f g h) (bite-with f (if (equal g f) t g) (if (equal h f) nil h)))

(local (defthm bev-of-bite-nodes
         (equal (bev (bite-nodes f g h) env) (if (bev f env) (bev g env) (bev h env)))
         :hints (("Goal" :induct (descend f g h env) :expand ((bite-nodes f g h))))))

(defthm bev-of-bite
  (equal (bev (bite f g h) env) (if (bev f env) (bev g env) (bev h env))))

(defun easy-xor-p (x y) (or (not x) (not y) (equal x y)))
(defun easy-xor (x y) (if x (and (not y) x) y))

(local (defthm bev-of-easy-xor
         (implies (easy-xor-p x y) (equal (bev (easy-xor x y) env) (xor (bev x env) (bev y env))))))

(in-theory (disable easy-xor-p easy-xor))

(defmacro bxor-with (x y)
  `(let ((x ,x) (y ,y)) (if (easy-xor-p x y) (easy-xor x y) (bxor-nodes x y))))

(defun bxor-nodes (x y)
  (declare (xargs :measure (+ (acl2-count x) (acl2-count y))))
  (if (or (consp x) (consp y))
      (node (bxor-with (high x) (high y)) (bxor-with (low x) (low y)))
    (xor x y)))

(defun bxor (x y) (bxor-with x y))

(local (defthm bev-of-bxor-nodes
         (equal (bev (bxor-nodes x y) env) (xor (bev x env) (bev y env)))
         :hints (("Goal" :induct (descend x y h env) :expand ((bxor-nodes x y))))))

(defthm bev-of-bxor (equal (bev (bxor x y) env) (xor (bev x env) (bev y env))))

(defmacro bnot (x) `(bxor ,x t))
(defmacro band (x y) `(bite ,x ,y nil))
(defmacro bor (x y) `(bite ,x t ,y))

;;; Variables, and narrowing

(defconst *first-variable* '(t . nil))

; X, with each variable moved one place down the order.
(defun bskip (x) (node x x))

(defthm bev-of-first-variable
  (equal (bev *first-variable* env) (if (car env) t nil))
  :hints (("Goal" :in-theory (enable bev leaf))))

(defthm bev-of-bskip (equal (bev (bskip x) env) (bev x (cdr env))))

; Agrees with X wherever CARE holds, and elsewhere takes the nearest such value.
(defun bnarrow (x care)
  (cond ((or (atom x) (atom care)) x)
        ((not (high care)) (bskip (bnarrow (low x) (low care))))
        ((not (low care)) (bskip (bnarrow (high x) (high care))))
        (t (node (bnarrow (high x) (high care)) (bnarrow (low x) (low care))))))

(defthm bev-of-bnarrow
  (implies (bev care env) (equal (bev (bnarrow x care) env) (bev x env)))
  :hints (("Goal" :induct (descend x care h env) :expand ((bnarrow x care)))
          (and stable-under-simplificationp
               '(:use (:instance bev-of-branch (x care))))))

(in-theory (disable bite bite-nodes bxor bxor-nodes bskip bnarrow))

(memoize 'bite-nodes)
(memoize 'bxor-nodes)
(memoize 'bskip)
(memoize 'bnarrow)

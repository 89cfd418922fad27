; SAME-BINDINGS-P, the equivalence of alists in which ASSOC finds the same for every key, whatever
; their order and shadowed pairs. Enabling SAME-BINDINGS-BY-LOOKUP reduces it to one key.
(in-package "ACL2")

(include-book "lookup")

; The tail of KEYS that starts at the first key on which X and Y differ.
(defun disagreements (keys x y)
  (declare (xargs :guard (and (true-listp keys) (alistp x) (alistp y))))
  (cond ((endp keys) nil)
        ((equal (assoc-equal (car keys) x) (assoc-equal (car keys) y))
         (disagreements (cdr keys) x y))
        (t keys)))

(defun disputed-key (x y)
  (declare (xargs :guard (and (alistp x) (alistp y))))
  (car (disagreements (append (strip-cars x) (strip-cars y)) x y)))

(defun same-bindings-p (x y)
  (declare (xargs :guard (and (alistp x) (alistp y))))
  (let ((key (disputed-key x y)))
    (equal (assoc-equal key x) (assoc-equal key y))))

(local (defthm a-difference-is-found
         (implies (and (member-equal key keys)
                       (not (equal (assoc-equal key x) (assoc-equal key y))))
                  (let ((found (car (disagreements keys x y))))
                    (not (equal (assoc-equal found x) (assoc-equal found y)))))
         :rule-classes nil))

(local (defthm unlisted-key
         (implies (not (member-equal key (strip-cars x))) (equal (assoc-equal key x) nil))
         :hints (("Goal" :in-theory (disable member-of-strip-cars)))))

(local (defthm same-lookup
         (implies (same-bindings-p x y) (equal (equal (assoc-equal key x) (assoc-equal key y)) t))
         :hints (("Goal" :use (:instance a-difference-is-found
                                         (keys (append (strip-cars x) (strip-cars y))))
                         :in-theory (disable member-of-strip-cars)))))

(in-theory (disable disputed-key))
(local (in-theory (disable unlisted-key)))

(defequiv same-bindings-p
  :hints (("Goal" :use ((:instance same-lookup (key (disputed-key y x)))
                        (:instance same-lookup (key (disputed-key x z)))
                        (:instance same-lookup (key (disputed-key x z)) (x y) (y z)))
                  :in-theory (disable same-lookup))))

(defthmd same-bindings-by-lookup
  (equal (same-bindings-p x y)
         (equal (assoc-equal (disputed-key x y) x) (assoc-equal (disputed-key x y) y))))

(in-theory (disable same-bindings-p))

(defcong same-bindings-p equal (assoc-equal key x) 2)

(local (defmacro by-lookup (x y)
         `'(:use (:instance same-bindings-by-lookup (x ,x) (y ,y)) :do-not-induct t)))

(defcong same-bindings-p same-bindings-p (cons pair x) 2
  :hints ((by-lookup (cons pair x) (cons pair x-equiv))))

(defcong same-bindings-p same-bindings-p (put-assoc-equal key val x) 3
  :hints ((by-lookup (put-assoc-equal key val x) (put-assoc-equal key val x-equiv))))

(defcong same-bindings-p same-bindings-p (remove-assoc-equal key x) 2
  :hints ((by-lookup (remove-assoc-equal key x) (remove-assoc-equal key x-equiv))))

(defthmd put-assoc-binds-as-acons
  (same-bindings-p (put-assoc-equal key val x) (acons key val x))
  :hints (("Goal" :in-theory (enable same-bindings-by-lookup))))

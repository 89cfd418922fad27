; The hint (PICK-A-POINT) proves that sets are equal, or that one is a subset of another or empty,
; by showing it of one arbitrary member:
;   (defthm name (equal (set-union x y) (set-union y x)) :hints ((pick-a-point)))
; It waits until a goal is stable under simplification, so it also works under induction.
(in-package "ACL2")

(include-book "operations")

(program)

; The lemma that turns the conclusion LITERAL into a claim about membership.
(defun point-lemma (literal)
  (case-match literal
    (('set-subset x y) `(:instance subset-at-a-point (x ,x) (y ,y)))
    (('set-emptyp x) `(:instance set-head-is-in (x ,x)))
    (('equal x y) `(:instance set-extensionality (x ,x) (y ,y)))
    (('not x) (and (consp x)
                   (member-eq (car x) '(set-union set-intersect set-minus set-delete set-tail))
                   `(:instance set-extensionality (x ,x) (y 'nil))))))

(defun pick-a-point-hint (clause)
  (let ((lemma (point-lemma (car (last clause)))))
    (and lemma `(:use ,lemma :in-theory (disable set-head-is-in)))))

(defmacro pick-a-point () '(and stable-under-simplificationp (pick-a-point-hint clause)))

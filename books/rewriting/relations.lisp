; The relations that proofs define, with the laws that spare later books from building proofs.
;
;   (provable-p x y rules)    some proof leads from X to Y: a congruence, closed under instance
;   (reaches-p x y rules)     some proof does so by forward steps alone
;   (joinable-p x y rules)    X and Y reach one term

(in-package "ACL2")

(include-book "proofs")

(defun-sk provable-p (x y rules)
  (exists (p) (proof-p x p y rules)))

(defun-sk reaches-p (x y rules)
  (exists (p) (and (proof-p x p y rules) (descent-p p))))

(defun-sk joinable-p (x y rules)
  (exists (z) (and (reaches-p x z rules) (reaches-p y z rules))))

(in-theory (disable provable-p reaches-p joinable-p provable-p-suff reaches-p-suff joinable-p-suff))

; Hints that prove (RELATION X Y RULES) by the witness VALUE, opening the hypotheses OPEN.
(local (defmacro by-witness (relation x y value &rest open)
         `'(:use (:instance ,(packn (list relation "-SUFF"))
                            (x ,x) (y ,y) (,(if (eq relation 'joinable-p) 'z 'p) ,value))
            :expand ,open
            :do-not-induct t)))

;;; Provability

(defthm provable-p-is-reflexive
  (provable-p x x rules)
  :hints ((by-witness provable-p x x nil)))

(defthmd provable-p-is-symmetric
  (implies (provable-p x y rules) (provable-p y x rules))
  :hints ((by-witness provable-p y x (reverse-steps (provable-p-witness x y rules))
                      (provable-p x y rules))))

(defthmd provable-p-is-transitive
  (implies (and (provable-p x y rules) (provable-p y z rules))
           (provable-p x z rules))
  :hints ((by-witness provable-p x z
                      (append (provable-p-witness x y rules) (provable-p-witness y z rules))
                      (provable-p x y rules) (provable-p y z rules))))

(defthm provable-p-of-instance
  (implies (provable-p x y rules)
           (provable-p (apply-subst x s) (apply-subst y s) rules))
  :hints ((by-witness provable-p (apply-subst x s) (apply-subst y s)
                      (instantiate-proof (provable-p-witness x y rules) s)
                      (provable-p x y rules))))

(defthm provable-p-in-context
  (implies (and (provable-p x y rules) (position-p position context))
           (provable-p (replace-at position context x) (replace-at position context y) rules))
  :hints ((by-witness provable-p (replace-at position context x) (replace-at position context y)
                      (embed-proof position context (provable-p-witness x y rules))
                      (provable-p x y rules))))

(defun all-provable-p (equations rules)
  (or (atom equations)
      (and (provable-p (rule-left (car equations)) (rule-right (car equations)) rules)
           (all-provable-p (cdr equations) rules))))

(defthm all-provable-p-of-append
  (equal (all-provable-p (append some more) rules)
         (and (all-provable-p some rules) (all-provable-p more rules))))

;;; Reachability

(defthm reaches-p-is-reflexive
  (reaches-p x x rules)
  :hints ((by-witness reaches-p x x nil)))

(defthm reaches-p-in-one-step
  (implies (rewrites-p x y op rules) (reaches-p x y rules))
  :hints ((by-witness reaches-p x y (list (make-step x y t op)))))

(defthmd reaches-p-is-transitive
  (implies (and (reaches-p x y rules) (reaches-p y z rules))
           (reaches-p x z rules))
  :hints ((by-witness reaches-p x z
                      (append (reaches-p-witness x y rules) (reaches-p-witness y z rules))
                      (reaches-p x y rules) (reaches-p y z rules))))

(defthm reaches-p-of-instance
  (implies (reaches-p x y rules)
           (reaches-p (apply-subst x s) (apply-subst y s) rules))
  :hints ((by-witness reaches-p (apply-subst x s) (apply-subst y s)
                      (instantiate-proof (reaches-p-witness x y rules) s)
                      (reaches-p x y rules))))

(defthm reaches-p-in-context
  (implies (and (reaches-p x y rules) (position-p position context))
           (reaches-p (replace-at position context x) (replace-at position context y) rules))
  :hints ((by-witness reaches-p (replace-at position context x) (replace-at position context y)
                      (embed-proof position context (reaches-p-witness x y rules))
                      (reaches-p x y rules))))

(defthm left-side-reaches-right-side
  (implies (member-equal rule rules)
           (reaches-p (rule-left rule) (rule-right rule) rules))
  :hints (("Goal" :use (:instance reaches-p-in-one-step
                                  (x (rule-left rule)) (y (rule-right rule))
                                  (op (make-operator rule nil nil)))
           :in-theory (e/d (rewrites-p) (reaches-p-in-one-step)))))

(defthm what-is-reached-is-provable
  (implies (reaches-p x y rules) (provable-p x y rules))
  :hints ((by-witness provable-p x y (reaches-p-witness x y rules) (reaches-p x y rules))))

;;; Joinability

(defthmd joinable-p-is-symmetric
  (implies (joinable-p x y rules) (joinable-p y x rules))
  :hints ((by-witness joinable-p y x (joinable-p-witness x y rules) (joinable-p x y rules))))

(defthm joinable-p-of-instance
  (implies (joinable-p x y rules)
           (joinable-p (apply-subst x s) (apply-subst y s) rules))
  :hints ((by-witness joinable-p (apply-subst x s) (apply-subst y s)
                      (apply-subst (joinable-p-witness x y rules) s)
                      (joinable-p x y rules))))

(defthm joinable-p-in-context
  (implies (and (joinable-p x y rules) (position-p position context))
           (joinable-p (replace-at position context x) (replace-at position context y) rules))
  :hints ((by-witness joinable-p (replace-at position context x) (replace-at position context y)
                      (replace-at position context (joinable-p-witness x y rules))
                      (joinable-p x y rules))))

(defun-nx joining-valley (x y rules)
  (let ((z (joinable-p-witness x y rules)))
    (append (reaches-p-witness x z rules) (reverse-steps (reaches-p-witness y z rules)))))

(defthm joinable-terms-have-a-valley
  (implies (joinable-p x y rules)
           (and (proof-p x (joining-valley x y rules) y rules)
                (valley-p (joining-valley x y rules))))
  :hints (("Goal" :in-theory (enable joinable-p reaches-p))))

(in-theory (disable joining-valley))

(defthm what-is-joinable-is-provable
  (implies (joinable-p x y rules) (provable-p x y rules))
  :hints ((by-witness provable-p x y (joining-valley x y rules))))

; Whatever is provable has a valley proof.
(defun-sk church-rosser-p (rules)
  (forall (x y) (implies (provable-p x y rules) (joinable-p x y rules)))
  :rewrite :direct)

(in-theory (disable church-rosser-p church-rosser-p-necc))

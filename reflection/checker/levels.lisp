; How to add a level to the tower of checkers.
;
; A step is a new method of appeal, with a function that expands it into PROOFP's rules. DEFSTEP
; makes one, and DEFRULE one that is a pattern of formulas. DEFLEVEL makes a checker from an earlier
; one and some steps, and proves that whatever it accepts is PROVABLEP.
(in-package "CHECKER")

(include-book "proofp")

(defun all-prove (proofs as th)
  (if (consp as)
      (and (consp proofs) (proves (car proofs) (car as) th) (all-prove (cdr proofs) (cdr as) th))
    (null proofs)))

; What a proof of a step may assume, besides that the step is accepted.
(defun step-hypotheses (goal premises proofs th)
  (and (formulap goal (arities th))
       (formula-listp premises (arities th))
       (all-prove proofs premises th)))

; The names that the macros make are in this package, and the methods in ACL2.
(defun join-names (x y)
  (intern-in-package-of-symbol (string-append (symbol-name x) (symbol-name y)) 'join-names))

(defun method-named (name)
  (intern-in-package-of-symbol (symbol-name name) 'cut))

(defun obligation (accepted expansion)
  `(implies (and ,accepted (step-hypotheses goal premises proofs th))
            (proves ,expansion goal th)))

;;; The steps of PROOFP expand to themselves.

(defund proofp-step-expand (rule goal premises proofs extras th)
  (declare (ignore premises th))
  (appeal rule goal proofs extras))

(local (defthm all-prove-gives-proofs
         (implies (and (all-prove proofs as th) (true-listp as))
                  (and (proofp-list proofs th) (equal (conclusions proofs) as)))
         :hints (("Goal" :induct (all-prove proofs as th)
                  :in-theory (enable proves proofp proofp-list)))))

(defthm proofp-step-expands
  (implies (and (proofp-step-okp rule goal premises extras th)
                (true-listp premises)
                (step-hypotheses goal premises proofs th))
           (proves (proofp-step-expand rule goal premises proofs extras th) goal th))
  :hints (("Goal" :in-theory (enable proofp-step-expand proves proofp proofp-list))))

;;; Steps

; ACCEPTS and EXPANDS may mention GOAL, PREMISES (formulas), EXTRAS and TH. EXPANDS also has PROOFS,
; a primitive proof of each premise.
(defmacro defstep (name &key accepts expands hints)
  (let ((accepted `(,(join-names name '-okp) goal premises extras th))
        (expansion `(,(join-names name '-expand) goal premises proofs extras th)))
    `(progn
       (defun ,(car accepted) ,(cdr accepted)
         (declare (ignorable ,@(cdr accepted)))
         ,accepts)
       (defun ,(car expansion) ,(cdr expansion)
         (declare (ignorable ,@(cdr expansion)))
         ,expands)
       (defthm ,(join-names name '-expands)
         ,(obligation accepted expansion)
         :hints ,hints)
       (in-theory (disable ,(car accepted) ,(car expansion))))))

(defun each-call (fn xs last)
  (and (consp xs) (cons `(,fn ,@(car xs) ,last) (each-call fn (cdr xs) last))))

(defun singletons (xs)
  (and (consp xs) (cons (list (car xs)) (singletons (cdr xs)))))

; Defines (BUILD-NAME VAR... PROOF...) as BY, and proves that it proves INFER. VARS stand for
; formulas, and FROM lists each premise as (PROOF PATTERN).
(defmacro defbuilder (name vars &key from infer by hints)
  (let ((call `(,(join-names 'build- name) ,@vars ,@(strip-cars from))))
    `(progn
       (defund ,(car call) ,(cdr call)
         (declare (ignorable ,@vars))
         ,by)
       (defthm ,(join-names (car call) '-proves)
         (implies (and (equal goal ,infer)
                       ,@(each-call 'formulap (singletons vars) '(arities th))
                       ,@(each-call 'proves from 'th))
                  (proves ,call goal th))
         :hints ,(or hints `(("Goal" :in-theory (enable ,(car call)))))))))

; Adds to FOUND where each new variable of PATTERN lies in the formula PLACE.
(defun locate (pattern place found)
  (cond ((atom pattern) (if (assoc-equal pattern found) found (cons (list pattern place) found)))
        ((atom (cddr pattern)) (locate (cadr pattern) `(lhs ,place) found))
        (t (locate (caddr pattern) `(rhs ,place) (locate (cadr pattern) `(lhs ,place) found)))))

(defun locate-all (patterns places found)
  (if (consp patterns)
      (locate-all (cdr patterns) (cdr places) (locate (car patterns) (car places) found))
    found))

(defun elements (xs place)
  (and (consp xs) (cons `(car ,place) (elements (cdr xs) `(cdr ,place)))))

; A builder, and a step that accepts the instances of its patterns.
(defmacro defrule (name vars &key from infer by)
  (let* ((patterns (strip-cadrs from))
         (places (locate-all patterns (elements from 'premises) (locate infer 'goal nil)))
         (matches `(and (null extras) (equal goal ,infer) (equal premises (list ,@patterns))))
         (built `(,(join-names 'build- name) ,@vars ,@(elements from 'proofs)))
         (lemma (join-names name '-matched)))
    `(encapsulate ()
       (defbuilder ,name ,vars :from ,from :infer ,infer :by ,by)
       (local (defthm ,lemma ,(obligation matches built) :rule-classes nil))
       (defstep ,name
         :accepts (let ,places ,matches)
         :expands (let ,places ,built)
         :hints (("Goal" :use (:instance ,lemma ,@places)
                  :in-theory '(,(join-names name '-okp) ,(join-names name '-expand) null)))))))

;;; Levels

(defmacro defexpander (name list-name step-expand)
  `(progn
     (defund ,list-name (xs th)
       (and (consp xs)
            (let ((x (car xs)))
              (cons (,step-expand (rule-of x) (conclusion x) (conclusions (subproofs x))
                                  (,list-name (subproofs x) th) (extras x) th)
                    (,list-name (cdr xs) th)))))
     (defund ,name (x th)
       (car (,list-name (list x) th)))))

; The induction over appeals is done once, for any level.
(encapsulate (((any-step-okp * * * * *) => *) ((any-step-expand * * * * * *) => *))
  (local (defun any-step-okp (rule goal premises extras th)
           (proofp-step-okp rule goal premises extras th)))
  (local (defun any-step-expand (rule goal premises proofs extras th)
           (proofp-step-expand rule goal premises proofs extras th)))
  (defthm any-step-expands
    (implies (and (any-step-okp rule goal premises extras th)
                  (true-listp premises)
                  (step-hypotheses goal premises proofs th))
             (proves (any-step-expand rule goal premises proofs extras th) goal th))))

(defchecker any-proofp any-proofp-list any-step-okp)
(defexpander any-expand any-expand-list any-step-expand)

(local (defthm any-list-expands
         (implies (any-proofp-list xs th)
                  (and (formula-listp (conclusions xs) (arities th))
                       (all-prove (any-expand-list xs th) (conclusions xs) th)))
         :rule-classes nil
         :hints (("Goal" :induct (any-proofp-list xs th)
                  :in-theory (enable (:induction any-proofp-list))
                  :expand ((any-proofp-list xs th) (any-expand-list xs th)
                           (any-expand-list nil th) (conclusions xs))))))

(defthm any-proof-expands
  (implies (any-proofp x th) (proves (any-expand x th) (conclusion x) th))
  :hints (("Goal" :in-theory (enable any-proofp any-expand)
           :use (:instance any-list-expands (xs (list x))))))

(defthm a-proof-shows-provablep
  (implies (proves x a th) (provablep a th))
  :rule-classes nil)

(defun dispatch (steps suffix args)
  (and (consp steps)
       (cons `(,(method-named (car steps)) (,(join-names (car steps) suffix) ,@args))
             (dispatch (cdr steps) suffix args))))

; Defines the checker (NAME X TH), and (NAME-EXPAND X TH), which gives an appeal for PROOFP.
(defmacro deflevel (name &key extends steps)
  (let ((okp (join-names name '-step-okp))
        (step-expand (join-names name '-step-expand))
        (list-name (join-names name '-list))
        (expand (join-names name '-expand))
        (expand-list (join-names name '-expand-list))
        (step-expands (join-names name '-step-expands))
        (expands (join-names name '-expands))
        (checked '(goal premises extras th))
        (expanded '(goal premises proofs extras th)))
    `(progn
       (defund ,okp (rule ,@checked)
         (case rule
           ,@(dispatch steps '-okp checked)
           (t (,(join-names extends '-step-okp) rule ,@checked))))
       (defund ,step-expand (rule ,@expanded)
         (case rule
           ,@(dispatch steps '-expand expanded)
           (t (,(join-names extends '-step-expand) rule ,@expanded))))
       (defthm ,step-expands
         (implies (and (,okp rule ,@checked)
                       (true-listp premises)
                       (step-hypotheses goal premises proofs th))
                  (proves (,step-expand rule ,@expanded) goal th))
         :hints (("Goal" :in-theory (e/d (,okp ,step-expand) (step-hypotheses)))))
       (defchecker ,name ,list-name ,okp)
       (defexpander ,expand ,expand-list ,step-expand)
       (defthm ,expands
         (implies (,name x th) (proves (,expand x th) (conclusion x) th))
         :hints (("Goal" :by (:functional-instance any-proof-expands
                                                   (any-step-okp ,okp)
                                                   (any-step-expand ,step-expand)
                                                   (any-proofp ,name)
                                                   (any-proofp-list ,list-name)
                                                   (any-expand ,expand)
                                                   (any-expand-list ,expand-list))
                  :in-theory (e/d (,name ,expand) (step-hypotheses))
                  :expand ((,list-name xs th) (,expand-list xs th)))))
       (defthm ,(join-names name '-is-sound)
         (implies (,name x th) (provablep (conclusion x) th))
         :hints (("Goal" :use (:instance a-proof-shows-provablep
                                         (x (,expand x th)) (a (conclusion x)))))))))

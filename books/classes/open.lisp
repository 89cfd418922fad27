; The open view of a class: all that stays true whatever subclasses come later. Its recognizer and
; the methods that it introduces are constrained by its claims, and have no definition.
;
; A subclass constrains functions of its parent's, which no model of theirs need allow. So its
; witness is the empty class, and (CLASS-EXISTS T) is a hypothesis of each claim that would give it
; members. That holds once there is a member, and in each hierarchy that includes the class.
(in-package "ACL2")

(include-book "objects")

(program)

(defun class-abstractp (class)
  (member-equal nil (strip-cdrs (strip-cdrs (class-get :methods)))))

(defun class-parent (class)
  (cadr (reverse (class-get :lineage))))

; The functions that the class constrains.
(defun class-signatures (class)
  (append (list (list (class-recognizer (class-get :name)) '(x) t))
          (and (class-get :flag) (list (list (class-get :flag) '(x) t)))
          (pairlis$ (class-get :introduced)
                    (pairlis$ (strip-cars (modular-lookup-all (class-get :introduced)
                                                              (class-get :methods)))
                              (make-list (len (class-get :introduced)) :initial-element '(t))))))

(defun class-field-tests (fields)
  (and fields (cons (access class-field (car fields) :test) (class-field-tests (cdr fields)))))

; What makes X an instance of exactly this class, given its tag.
(defun class-membership (class)
  `(and (,(class-shape (class-get :name)) x)
        ,(class-with-fields (class-get :fields)
                            `(and ,@(class-field-tests (class-get :fields))
                                  ,@(strip-cadrs (class-get :invariants))))
        t))

(defun class-is (name object)
  `(equal (object-class ,object) ',name))

(defun class-is-none-of (names)
  (and names (cons `(not ,(class-is (car names) 'x)) (class-is-none-of (cdr names)))))

(defun class-field-claims (fields member)
  (cond ((endp fields) nil)
        ((member-equal (access class-field (car fields) :test) '(t 't))
         (class-field-claims (cdr fields) member))
        (t (cons (list (modular-name (access class-field (car fields) :accessor) "-TYPE")
                       nil
                       `(implies ,member
                                 ,(class-with-fields (list (car fields))
                                                     (access class-field (car fields) :test)))
                       '(:rewrite :forward-chaining))
                 (class-field-claims (cdr fields) member)))))

(defun class-invariant-claims (invariants fields member)
  (and invariants
       (cons (list (caar invariants)
                   nil
                   `(implies ,member ,(class-with-fields fields (cadar invariants)))
                   '(:rewrite :forward-chaining))
             (class-invariant-claims (cdr invariants) fields member))))

(defun class-method-claims (methods name)
  (and methods
       (let ((call (cons (caar methods) (cadar methods)))
             (object (car (cadar methods))))
         (cons (list (modular-name (car call) "-OF-STRICT-" name)
                     nil
                     `(implies (and ,(class-is name object) (,(class-recognizer name) ,object))
                               (equal ,call ,(caddar methods)))
                     :rewrite)
               (class-method-claims (cdr methods) name)))))

(defun class-sibling-claims (siblings name)
  (and siblings
       (let ((own `(,(class-recognizer name) x))
             (other `(,(class-recognizer (car siblings)) x)))
         (cons (list (modular-name name "-IS-NO-" (car siblings))
                     nil
                     `(and (implies ,own (not ,other)) (implies ,other (not ,own)))
                     :rewrite)
               (class-sibling-claims (cdr siblings) name)))))

; The claims that follow from the class's text with no proof by its author.
(defun class-structure-claims (class parent siblings)
  (let* ((name (class-get :name))
         (flag (class-get :flag))
         (recognizer (class-recognizer name))
         (member `(,recognizer x))
         (exact (class-is name 'x))
         (above (and parent `(,(class-recognizer (access class-info parent :name)) x)))
         (parent-flag (and parent (access class-info parent :flag)))
         (inherited-fields (and parent (access class-info parent :fields)))
         (inherited-invariants (and parent (access class-info parent :invariants))))
    `((,(class-prefixed "BOOLEANP-OF-" recognizer) nil (booleanp ,member) :type-prescription)
      (,(modular-name name "-LINEAGE") nil
       (implies ,member
                (and (object-class x)
                     ,@(and parent (list above))
                     ,@(and flag `((,flag t)))
                     ,@(class-is-none-of (if (class-abstractp class)
                                             (class-get :lineage)
                                           (butlast (class-get :lineage) 1)))))
       :forward-chaining)
      ,@(and parent
             `((,(modular-name name "-IS-A-" (access class-info parent :name)) nil
                (implies ,member ,above) :rewrite)
               (,(modular-name recognizer "-BY-ITS-TAG") ,flag
                (implies (and ,exact ,above) ,member) :rewrite)))
      ,@(and parent-flag
             `((,(modular-name flag "-WITH-ITS-PARENT") ,flag (,parent-flag t) :forward-chaining)))
      ,@(class-sibling-claims siblings name)
      ,@(class-field-claims (nthcdr (len inherited-fields) (class-get :fields)) member)
      ,@(class-invariant-claims (nthcdr (len inherited-invariants) (class-get :invariants))
                                (class-get :fields) member)
      ,@(and (not (class-abstractp class))
             `((,(modular-name recognizer "-BY-ITS-FIELDS") ,flag
                (implies (and ,exact ,(class-membership class)) ,member) :rewrite)
               (,(class-prefixed "SHAPE-OF-STRICT-" name) nil
                (implies (and ,exact ,member) (,(class-shape name) x)) :rewrite)
               ,@(class-method-claims (class-get :methods) name))))))

; Whether the hypothesis, with its macros expanded, asks for a member of the class.
(defun class-demands (recognizer hypothesis)
  (case-match hypothesis
    (('if left right else)
     (and (member-equal else '(nil 'nil))
          (or (class-demands recognizer left) (class-demands recognizer right))))
    ((fn &) (eq fn recognizer))
    (& nil)))

(defun class-theorem-claims (theorems class)
  (and theorems
       (let* ((term (cadar theorems))
              (of-members (case-match term
                            (('implies hypothesis &)
                             (class-demands (class-recognizer (class-get :name)) hypothesis))
                            (& nil))))
         (cons (list (caar theorems)
                     (and (not of-members) (class-get :flag))
                     term
                     (caddar theorems))
               (class-theorem-claims (cdr theorems) class)))))

(defun class-constraint-name (claim)
  (modular-name claim "/CONSTRAINT"))

; With a hierarchy's functions as witnesses, its theorems prove the constraints.
(defun class-constraints (claims hierarchy witnesses)
  (and claims
       (let ((name (class-constraint-name (caar claims))))
         (cons (modular-constraint name (cadar claims) (caddar claims)
                                   (modular-citing
                                    (and hierarchy (list (modular-name hierarchy "/" name)))
                                    `(modular-given booleanp ,@witnesses
                                                    ,@(pairlis$ witnesses nil))))
               (class-constraints (cdr claims) hierarchy witnesses)))))

(defun class-witnesses (signatures hierarchy)
  (and signatures
       (let ((fn (caar signatures)) (formals (cadar signatures)))
         (cons `(local (defun ,fn ,formals
                         (declare (ignorable ,@formals))
                         ,(and hierarchy (cons (modular-name hierarchy "/" fn) formals))))
               (class-witnesses (cdr signatures) hierarchy)))))

(defun class-rules (claims)
  (and claims
       (let ((name (caar claims)) (flag (cadar claims)) (classes (cadddr (car claims))))
         (cons (modular-rule name
                             (modular-assuming flag (caddar claims) classes)
                             (modular-classes-assuming flag classes)
                             (modular-citing (list (class-constraint-name name)) '(modular-given)))
               (class-rules (cdr claims))))))

; A class without a flag rests on no other, so the hierarchy of it alone is a witness.
(defun class-open-events (class)
  (let ((signatures (class-signatures class))
        (hierarchy (and (not (class-get :flag)) (class-get :name)))
        (claims (append (class-get :claims) (class-theorem-claims (class-get :theorems) class))))
    `((encapsulate ,signatures
        ,@(class-witnesses signatures hierarchy)
        ,@(class-constraints claims hierarchy (strip-cars signatures)))
      ,@(class-rules claims))))

; (defclass NAME PARENT (FIELD...) CLAUSE...) where PARENT may be NIL, and a field is
; (NAME [:type TYPE-OR-CLASS] [:initially FORM]).
;
;   (invariant NAME TERM)             of the fields as variables; it binds all subclasses
;   (defmethod NAME FORMALS [BODY])   dispatches on its first argument; SUPER is the parent's body
;   (defthm NAME TERM ...)            binds all subclasses
;   (inherit THEOREM :hints HINTS)    how to prove an earlier theorem now that this class exists
;   (local EVENT)                     a lemma or a theory for the next DEFTHM or INHERIT
;
; It proves every theorem of every related class, in the hierarchy NAME of all those known so far.
; (defhierarchy NAME (CLASS...) CLAUSE...) does only that, for classes that have not met.
(in-package "ACL2")

(include-book "hierarchies")

(program)

(defun class-clausep (form)
  (case-match form
    (('invariant name &) (modular-namep name))
    (('defmethod name formals . rest)
     (and (modular-namep name) (consp formals) (arglistp formals) (true-listp rest)
          (<= (len rest) 1)))
    (('defthm name & . options) (and (modular-namep name) (keyword-value-listp options)))
    (('inherit name . options) (and (modular-namep name) (keyword-value-listp options)))
    (('local (kind & . &)) (member-eq kind '(defthm defthmd in-theory include-book)))
    (& nil)))

(defun class-clauses (kind forms)
  (cond ((endp forms) nil)
        ((not (class-clausep (car forms)))
         (er hard 'defclass
             "~x0 is not (invariant NAME TERM), (defmethod NAME (OBJECT ...) [BODY]), ~
              (defthm ...), (inherit THEOREM ...) or a local theorem or theory."
             (car forms)))
        ((eq (caar forms) kind) (cons (cdar forms) (class-clauses kind (cdr forms))))
        (t (class-clauses kind (cdr forms)))))

(defun class-read-methods (clauses methods name world)
  (if (endp clauses)
      methods
    (let* ((method (caar clauses))
           (formals (cadar clauses))
           (old (assoc-eq method methods)))
      (cond ((and old (not (equal (len formals) (len (cadr old)))))
             (er hard 'defclass "The method ~x0 of ~x1 must take the arguments ~x2, as it inherits."
                 method name (cadr old)))
            ((and (not old) (logical-namep method world))
             (er hard 'defclass "~x0 is in use, and is not a method that ~x1 inherits."
                 method name))
            ((and (not (cddr old)) (modular-mentions '(super) (cddar clauses)))
             (er hard 'defclass "The method ~x0 of ~x1 inherits no body for SUPER." method name))
            (t (class-read-methods
                (cdr clauses)
                (put-assoc-eq method
                              (cons formals
                                    (modular-rename-all (cddar clauses)
                                                        (and old `((super lambda ,@(cdr old))))
                                                        world))
                              methods)
                name world))))))

(defun class-read-theorems (clauses world)
  (and clauses
       (let ((classes (assoc-keyword :rule-classes (cddar clauses))))
         (cons (list (caar clauses)
                     (modular-rename (cadar clauses) nil world)
                     (if classes (cadr classes) :rewrite))
               (class-read-theorems (cdr clauses) world)))))

(defun class-read-proofs (forms lemmas theorems)
  (let ((form (car forms)))
    (cond ((endp forms)
           (and lemmas (er hard 'defclass "No DEFTHM or INHERIT follows ~x0." (car lemmas))))
          ((eq (car form) 'local)
           (class-read-proofs (cdr forms) (cons (cadr form) lemmas) theorems))
          ((not (member-eq (car form) '(defthm inherit)))
           (class-read-proofs (cdr forms) lemmas theorems))
          ((not (member-eq (cadr form) theorems))
           (er hard 'defclass "~x0 is not a theorem of a related class." (cadr form)))
          (t (cons (list* (cadr form)
                          (reverse lemmas)
                          (if (eq (car form) 'inherit)
                              (cddr form)
                            (remove-keyword :rule-classes (cdddr form))))
                   (class-read-proofs (cdr forms) nil theorems))))))

(defun class-children (parent classes)
  (cond ((endp classes) nil)
        ((eq (class-parent (car classes)) parent)
         (cons (access class-info (car classes) :name) (class-children parent (cdr classes))))
        (t (class-children parent (cdr classes)))))

(defun class-initial-checks (conditions name fields renaming world)
  (and conditions
       (cons (modular-explained
              `(assert-event
                (let ((x (,(class-prefixed "MAKE-" name))))
                  ,(modular-rename (class-with-fields fields (cadar conditions)) renaming world)))
              "The initial values of the class ~x0 break ~@1." name (caar conditions))
             (class-initial-checks (cdr conditions) name fields renaming world))))

; What the initial values must meet, with words for each. NIL, unless every field has one.
(defun class-initial-conditions (fields invariants found)
  (cond (fields
         (and (access class-field (car fields) :initially)
              (class-initial-conditions
               (cdr fields) invariants
               (cons (list (msg "the type of the field ~x0" (access class-field (car fields) :name))
                           (access class-field (car fields) :test))
                     found))))
        (invariants
         (class-initial-conditions
          nil (cdr invariants)
          (cons (list (msg "the invariant ~x0" (caar invariants)) (cadar invariants)) found)))
        (t (reverse found))))

(defun class-behaviour (class parent forms world)
  (let* ((name (class-get :name))
         (methods (class-read-methods (class-clauses 'defmethod forms) (class-get :methods) name
                                      world))
         (class (change class-info class
                        :invariants (append (class-get :invariants)
                                            (class-clauses 'invariant forms))
                        :methods methods
                        :introduced (set-difference-eq (strip-cars methods)
                                                       (strip-cars (class-get :methods)))
                        :theorems (class-read-theorems (class-clauses 'defthm forms) world)))
         (related (class-closure (list (car (class-get :lineage)))
                                 (append (class-all world) (list class))
                                 world))
         (others (butlast related 1))
         (class (change class-info class
                        :flag (and others (modular-name name "-EXISTS"))
                        :proofs (class-read-proofs forms nil (class-theorem-names related))))
         (siblings (and parent (class-children (class-parent class) others)))
         (class (change class-info class :claims (class-structure-claims class parent siblings)))
         (classes (append others (list class))))
    `(progn
       ,(class-hierarchy-event name classes class nil world)
       ,@(class-initial-checks
          (class-initial-conditions (class-get :fields) (class-get :invariants) nil)
          name (class-get :fields) (class-hierarchy-renaming name classes world) world)
       ,@(class-open-events class)
       (table class-infos ',name ',class))))

(defun class-event (source world)
  (let* ((name (car source))
         (old (cdr (assoc-eq name (table-alist 'class-infos world))))
         (parent (and (cadr source) (class-named (cadr source) 'defclass world)))
         (class (or parent (make class-info)))
         (own (class-read-fields name (caddr source) world))
         (fields (append (class-get :fields) own))
         (forms (cdddr source))
         (twice (or (modular-first-duplicate (class-field-names fields))
                    (modular-first-duplicate (strip-cars (class-clauses 'defmethod forms)))))
         (started (make class-info
                        :name name
                        :source source
                        :lineage (append (class-get :lineage) (list name))
                        :fields fields
                        :invariants (class-get :invariants)
                        :methods (class-get :methods))))
    (cond ((and old (equal (access class-info old :source) source)) '(value-triple :redundant))
          ((assoc-eq name (table-alist 'class-hierarchies world))
           (er hard 'defclass "~x0 is already defined, and differently." name))
          (twice (er hard 'defclass "The class ~x0 has ~x1 twice." name twice))
          (t `(encapsulate ()
                (logic)
                ,@(class-layout name fields own)
                (make-event (class-behaviour ',started ',parent ',forms (w state))))))))

(defmacro defclass (name parent fields &rest forms)
  (if (and (modular-namep name) (symbolp parent) (true-listp fields))
      `(make-event (class-event '(,name ,parent ,fields ,@forms) (w state)))
    (er hard 'defclass "The form is (defclass NAME PARENT (FIELD...) CLAUSE...).")))

(defun class-roots (names world)
  (and (consp names)
       (cons (car (access class-info (class-named (car names) 'defhierarchy world) :lineage))
             (class-roots (cdr names) world))))

(defun class-defhierarchy (name names forms world)
  (let ((classes (class-closure (class-roots names world) (class-all world) world))
        (old (assoc-eq name (table-alist 'class-hierarchies world))))
    (cond ((not (and (modular-namep name)
                     classes
                     (equal (+ (len (class-clauses 'inherit forms))
                               (len (class-clauses 'local forms)))
                            (len forms))))
           (er hard 'defhierarchy
               "The form is (defhierarchy NAME (CLASS...) CLAUSE...), with INHERIT and LOCAL ~
                clauses."))
          ((and old (not (equal (cdr old) (class-hierarchy-renaming name classes world))))
           (er hard 'defhierarchy "~x0 is already defined, and differently." name))
          (t (class-hierarchy-event name classes nil
                                    (class-read-proofs forms nil (class-theorem-names classes))
                                    world)))))

(defmacro defhierarchy (name classes &rest forms)
  `(make-event (class-defhierarchy ',name ',classes ',forms (w state))))

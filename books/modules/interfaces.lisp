; (interface NAME SPECIFICATION...) says what a module may rely on, or must provide.
;
;   (extend INTERFACE)                   its names may be used here
;   (sig F FORMALS)                      a function known only by the contracts
;   (con NAME TERM [:rule-classes C])    a contract
;   (fun F FORMALS [(declare (xargs :measure M))] BODY)
;                                        a manifest function, whose body and induction are public
;
; That a recursive manifest function F terminates is one more contract, F-TERMINATES.
; An interface claims nothing. Its terms are kept over stubs, named INTERFACE.F.
(in-package "ACL2")

(include-book "copies")

(program)

; KIND is SIG, CON or FUN. ID is INTERFACE.NAME. Only a recursive function has a measure.
(defrec modular-spec (kind name id formals term classes measure) t)

; ANCESTORS are in an order in which each follows those that it extends.
(defrec modular-interface (ancestors specs) t)

(defun modular-interface (name context world)
  (or (cdr (assoc-equal name (table-alist 'modular-interfaces world)))
      (er hard context "~x0 is not an interface." name)))

(defun modular-specs (name world)
  (access modular-interface (modular-interface name 'interface world) :specs))

; The interfaces NAMES and all that they extend, each once and after its ancestors.
(defun modular-lineage (names context world)
  (and names
       (let* ((interface (modular-interface (car names) context world))
              (own (append (access modular-interface interface :ancestors) (list (car names)))))
         (append own (set-difference-eq (modular-lineage (cdr names) context world) own)))))

(defun modular-all-specs (interfaces world)
  (and interfaces
       (append (modular-specs (car interfaces) world) (modular-all-specs (cdr interfaces) world))))

(defun modular-spec-ids (specs)
  (and specs
       (acons (access modular-spec (car specs) :name)
              (access modular-spec (car specs) :id)
              (modular-spec-ids (cdr specs)))))

;;; Reading the specifications

(defun modular-spec-form-p (form)
  (case-match form
    (('extend name) (modular-namep name))
    (('sig name formals) (and (modular-namep name) (arglistp formals)))
    (('con name &) (modular-namep name))
    (('con name & ':rule-classes &) (modular-namep name))
    (('fun name formals &) (and (modular-namep name) (arglistp formals)))
    (('fun name formals ('declare ('xargs ':measure &)) &)
     (and (modular-namep name) (arglistp formals)))
    (& nil)))

(defun modular-named-by (kinds forms)
  (cond ((endp forms) nil)
        ((not (modular-spec-form-p (car forms)))
         (er hard 'interface
             "~x0 is not (extend INTERFACE), (sig NAME FORMALS), (con NAME TERM [:rule-classes ~
              CLASSES]) or (fun NAME FORMALS [(declare (xargs :measure TERM))] BODY)."
             (car forms)))
        ((member-eq (caar forms) kinds) (cons (cadar forms) (modular-named-by kinds (cdr forms))))
        (t (modular-named-by kinds (cdr forms)))))

(defun modular-stubs (interface forms)
  (cond ((endp forms) nil)
        ((member-eq (caar forms) '(sig fun))
         (cons `(defstub ,(modular-name interface "." (cadar forms)) ,(caddar forms) t)
               (modular-stubs interface (cdr forms))))
        (t (modular-stubs interface (cdr forms)))))

(defun modular-translate (form owner renaming context world)
  (mv-let (failed term)
    (translate-cmp (modular-rename form renaming world) t t nil context world nil)
    (if failed
        (er hard context "In ~x0: ~@1" owner term)
      (remove-guard-holders term world))))

(defun modular-always-changed (formal index calls)
  (or (endp calls)
      (and (not (eq (nth index (cdaar calls)) formal))
           (member-eq formal (all-vars (conjoin (cdar calls))))
           (modular-always-changed formal index (cdr calls)))))

; The size of the first formal that every call tests and changes.
(defun modular-guess-measure (name formals index calls)
  (cond ((endp formals) (er hard 'interface "The manifest function ~x0 needs a :measure." name))
        ((modular-always-changed (car formals) index calls) `(acl2-count ,(car formals)))
        (t (modular-guess-measure name (cdr formals) (1+ index) calls))))

(defun modular-manifest-specs (form id renaming world)
  (let* ((name (cadr form))
         (formals (caddr form))
         (body (modular-translate (car (last form)) name renaming 'interface world))
         (calls (modular-calls body (list id) nil))
         (given (modular-xargs :measure (butlast (cdddr form) 1)))
         (measure (cond ((endp calls) nil)
                        (given (modular-translate (car given) name renaming 'interface world))
                        (t (modular-guess-measure name formals 0 calls))))
         (claim (conjoin (cons `(o-p ,measure)
                               (modular-descents calls measure `((,id ,formals ,measure))))))
         (free (set-difference-eq (all-vars body) formals)))
    (cond (free (er hard 'interface "The variable ~x0 is free in ~x1." (car free) name))
          ((and calls (modular-mentions (list id) claim))
           (er hard 'interface "The measure of ~x0 must not depend on ~x0 itself." name))
          (t (append (and calls
                          (list (make modular-spec :kind 'con :term claim
                                      :classes (and (modular-nestedp calls (list id)) :rewrite)
                                      :name (modular-name name "-TERMINATES")
                                      :id (modular-name id "-TERMINATES"))))
                     (list (make modular-spec :kind 'fun :name name :id id :formals formals
                                 :term body :measure measure)))))))

; A specification may use the names before it, and a manifest function its own.
(defun modular-read-specs (interface forms renaming world)
  (and forms
       (let* ((form (car forms))
              (name (cadr form))
              (id (modular-name interface "." name))
              (wider (if (member-eq (car form) '(sig fun)) (acons name id renaming) renaming)))
         (append
          (case (car form)
            (sig (list (make modular-spec :kind 'sig :name name :id id :formals (caddr form))))
            (con (list (make modular-spec :kind 'con :name name :id id
                             :term (modular-translate (caddr form) name renaming 'interface world)
                             :classes (if (cdddr form)
                                          (modular-rename-options (nth 4 form) renaming world)
                                        :rewrite))))
            (fun (modular-manifest-specs form id wider world)))
          (modular-read-specs interface (cdr forms) wider world)))))

(defun modular-read-interface (name forms world)
  (let* ((ancestors (modular-lineage (modular-named-by '(extend) forms) 'interface world))
         (inherited (modular-spec-ids (modular-all-specs ancestors world)))
         (specs (modular-read-specs name forms inherited world))
         (twice (modular-first-duplicate (strip-cars (append inherited (modular-spec-ids specs))))))
    (if twice
        (er hard 'interface "~x0 specifies ~x1 twice." name twice)
      (make modular-interface :ancestors ancestors :specs specs))))

; A name keeps its meaning. Giving it the same one again changes nothing.
(defun modular-register (table name value context world)
  (let ((old (assoc-eq name (table-alist table world))))
    (if (and old (not (equal (cdr old) value)))
        (er hard context "~x0 is already defined, and differently." name)
      `(table ,table ',name ',value))))

(defmacro interface (name &rest forms)
  (let ((twice (modular-first-duplicate (modular-named-by '(sig con fun) forms))))
    (cond ((not (modular-namep name)) (er hard 'interface "~x0 cannot name an interface." name))
          (twice (er hard 'interface "~x0 specifies ~x1 twice." name twice))
          (t `(progn
                ,@(modular-stubs name forms)
                (make-event
                 (modular-register 'modular-interfaces ',name
                                   (modular-read-interface ',name ',forms (w state))
                                   'interface (w state))))))))

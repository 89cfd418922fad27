; A hierarchy H closes a set of classes. It defines H/F for each recognizer and method F, by cases
; on the class of the first argument, and proves every claim of every class about those functions.
; So they run, and whatever is proved of the open classes carries over to them.
(in-package "ACL2")

(include-book "dispatch")

(program)

(defun class-discharge (claim hints renaming world)
  (modular-discharge (modular-lookup (class-constraint-name (car claim)) renaming)
                     (modular-lookup (cadr claim) renaming)
                     (modular-rename (caddr claim) renaming world)
                     hints))

(defun class-all-claims (classes)
  (and classes
       (append (access class-info (car classes) :claims) (class-all-claims (cdr classes)))))

; A claim is about one object, on which its root's recognizer or one method must be opened.
(defun class-expansions (term roots renaming)
  (append (pairlis$ (modular-lookup-all roots renaming)
                    (make-list (len roots) :initial-element '(x)))
          (case-match term
            (('implies & ('equal (method . formals) &))
             (and (assoc-eq method renaming) `((,(modular-lookup method renaming) ,@formals))))
            (& nil))))

(defun class-structure-proofs (claims roots enabled renaming world)
  (and claims
       (cons (class-discharge
              (car claims)
              `(("Goal" :expand ,(class-expansions (caddar claims) roots renaming)
                        :do-not-induct t
                        :in-theory (union-theories ',enabled (theory 'modular-theory))))
              renaming world)
             (class-structure-proofs (cdr claims) roots enabled renaming world))))

; The prover seldom opens a recursive method, even where the class is known. These rules do. They
; cannot loop if the recursion is on the object.
(defun class-openers (methods name renaming world)
  (and methods
       (let* ((fn (modular-lookup (caar methods) renaming))
              (call (cons fn (cadar methods))))
         (append (and (recursivep fn t world)
                      (equal (all-vars (modular-measure fn world)) (list (car (formals fn world))))
                      `((defthm ,(modular-name fn "-OF-" name)
                          (implies ,(class-is name (cadr call))
                                   (equal ,call ,(modular-rename (caddar methods) renaming world)))
                          :hints (("Goal" :expand ,call :in-theory (theory 'modular-theory))))))
                 (class-openers (cdr methods) name renaming world)))))

(defun class-opener-events (classes renaming)
  (and classes
       (let ((class (car classes)))
         (cons `(make-event
                 (cons 'progn (class-openers ',(class-get :methods) ',(class-get :name) ',renaming
                                             (w state))))
               (class-opener-events (cdr classes) renaming)))))

(defun class-lemmas (forms optional renaming world)
  (and forms
       (let* ((form (car forms))
              (event (if (member-eq (car form) '(defthm defthmd))
                         `(,(car form) ,(modular-lookup (cadr form) renaming)
                           ,(modular-rename (caddr form) renaming world)
                           ,@(modular-rename-options (cdddr form) renaming world))
                       (modular-rename-options form renaming world))))
         (cons `(local ,(if optional `(make-event '(:or ,event (value-triple nil))) event))
               (class-lemmas (cdr forms) optional renaming world)))))

; PROOFS are in the order given, and the last LATEST of them are new. An old lemma may have been
; true only of the classes of its day, so it is passed over if it fails.
(defun class-proof-of (theorem proofs latest lemmas options renaming world)
  (cond ((endp proofs) (mv lemmas (modular-rename-options options renaming world)))
        ((eq (caar proofs) theorem)
         (class-proof-of theorem (cdr proofs) latest
                         (append lemmas (class-lemmas (cadar proofs) (< latest (len proofs))
                                                      renaming world))
                         (or (cddar proofs) options)
                         renaming world))
        (t (class-proof-of theorem (cdr proofs) latest lemmas options renaming world))))

(defun class-failure (theorem owner newest name)
  (cond ((not newest)
         (msg "The classes of the hierarchy ~x0 break the theorem ~x1 of the class ~x2."
              name theorem owner))
        ((eq owner name) (msg "The class ~x0 does not satisfy its theorem ~x1." name theorem))
        ((member-eq owner (access class-info newest :lineage))
         (msg "The class ~x0 breaks the theorem ~x1, which it inherits from ~x2."
              name theorem owner))
        (t (msg "The class ~x0 breaks the theorem ~x1 of the class ~x2." name theorem owner))))

(defun class-theorem-proofs (claims owner newest name proofs latest renaming world)
  (and claims
       (let* ((claim (car claims)) (theorem (modular-lookup (car claim) renaming)))
         (mv-let (lemmas options) (class-proof-of (car claim) proofs latest nil nil renaming world)
           (list* (modular-explained
                   `(progn ,@lemmas
                           (defthm ,theorem ,(modular-rename (caddr claim) renaming world)
                             :rule-classes ,(modular-rename-options (cadddr claim) renaming world)
                             ,@options))
                   "~@0" (class-failure (car claim) owner newest name))
                  (class-discharge claim (modular-citing (list theorem) '(modular-given)) renaming
                                   world)
                  (class-theorem-proofs (cdr claims) owner newest name proofs latest renaming
                                        world))))))

(defun class-all-theorem-proofs (classes newest name proofs latest renaming world)
  (and classes
       (let ((class (car classes)))
         (append (class-theorem-proofs (class-theorem-claims (class-get :theorems) class)
                                       (class-get :name) newest name proofs latest renaming world)
                 (class-all-theorem-proofs (cdr classes) newest name proofs latest renaming
                                           world)))))

(defun class-all-proofs (classes)
  (and classes
       (append (access class-info (car classes) :proofs) (class-all-proofs (cdr classes)))))

(defun class-theorem-names (classes)
  (and classes
       (append (strip-cars (access class-info (car classes) :theorems))
               (class-theorem-names (cdr classes)))))

(defun class-lemma-names (forms)
  (cond ((endp forms) nil)
        ((member-eq (caar forms) '(defthm defthmd))
         (cons (cadar forms) (class-lemma-names (cdr forms))))
        (t (class-lemma-names (cdr forms)))))

(defun class-proof-names (proofs)
  (and proofs (append (class-lemma-names (cadar proofs)) (class-proof-names (cdr proofs)))))

(defun class-constraint-names (names)
  (and names (cons (class-constraint-name (car names)) (class-constraint-names (cdr names)))))

(defun class-root-recognizers (classes)
  (and classes
       (add-to-set-eq (class-recognizer (car (access class-info (car classes) :lineage)))
                      (class-root-recognizers (cdr classes)))))

; From open names to those of the hierarchy NAME, which is kept as this renaming of its functions.
(defun class-hierarchy-renaming (name classes world)
  (modular-qualify name "/" (union-eq (class-functions classes)
                                      (class-support (class-texts classes) classes world))))

; NEWEST is the class that is being defined, if any. MORE are further proofs of theorems.
(defun class-hierarchy-event (name classes newest more world)
  (let* ((functions (class-hierarchy-renaming name classes world))
         (clients (set-difference-eq (strip-cars functions) (class-functions classes)))
         (proofs (append (class-all-proofs classes) more))
         (latest (len (if newest (access class-info newest :proofs) more)))
         (claims (class-all-claims classes))
         (theorems (class-theorem-names classes))
         (renaming (append functions
                           (modular-qualify name "/"
                                            (append theorems
                                                    (class-proof-names proofs)
                                                    (class-constraint-names
                                                     (append (strip-cars claims) theorems))))))
         (roots (class-root-recognizers classes))
         (defined (strip-cdrs functions)))
    `(encapsulate ()
       (logic)
       ,@(class-definition-events (append (class-own-definitions classes classes world)
                                          (class-client-definitions clients world))
                                  name renaming world)
       ,@(class-structure-proofs claims roots
                                 `(modular-given booleanp ,@defined ,@(pairlis$ defined nil))
                                 renaming world)
       ,@(class-opener-events (class-concrete classes) functions)
       ,@(class-all-theorem-proofs classes newest name proofs latest renaming world)
       (table class-hierarchies ',name ',functions))))

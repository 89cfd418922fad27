; (link NAME (MODULE...)) feeds the exports of the modules to their imports, by interface. What none
; of them exports stays open. Linking proves nothing.
;
; (invoke MODULE (NAME NEW-NAME)... [:prefix P]) needs every import closed. It defines the functions
; of the exported interfaces, which run, and gives their contracts as theorems.
(in-package "ACL2")

(include-book "modules")

(program)

; A module is kept as a list of atomic ones, each after those whose exports it imports.
(defun modular-parts (names context world)
  (and (consp names)
       (let ((own (or (cdr (assoc-equal (car names) (table-alist 'modular-modules world)))
                      (er hard context "~x0 is not a module." (car names)))))
         (append own (set-difference-equal (modular-parts (cdr names) context world) own)))))

(defun modular-exports (modules)
  (and modules
       (append (reverse (access modular-module (car modules) :exports))
               (modular-exports (cdr modules)))))

(defun modular-exporters (interface modules)
  (cond ((endp modules) nil)
        ((member-eq interface (access modular-module (car modules) :exports))
         (cons (car modules) (modular-exporters interface (cdr modules))))
        (t (modular-exporters interface (cdr modules)))))

(defun modular-module-names (modules)
  (and modules
       (cons (access modular-module (car modules) :name) (modular-module-names (cdr modules)))))

(defun modular-cycle-text (trail exporter start)
  (msg "~@0 imports ~x1 from ~x2"
       (if (eq (caar trail) start)
           ""
         (msg "~@0, which" (modular-cycle-text (cdr trail) (caar trail) start)))
       (cdar trail)
       exporter))

; The first of WAITING that needs none of them, found by following imports from MODULE. TRAIL has
; the modules passed, latest first, each with the interface that led on.
(defun modular-ready (module waiting trail link)
  (let* ((name (modular-get :name))
         (needed (car (intersection-eq (modular-get :imports) (modular-exports waiting))))
         (cycle (member-eq name (strip-cars trail))))
    (cond (cycle (er hard 'link "The imports of ~x0 form a cycle: ~x1~@2." link name
                     (modular-cycle-text trail name name)))
          ((not needed) module)
          (t (modular-ready (car (modular-exporters needed waiting)) waiting
                            (acons name needed trail) link)))))

(defun modular-in-order (waiting link)
  (and waiting
       (let ((next (modular-ready (car waiting) waiting nil link)))
         (cons next (modular-in-order (remove1-equal next waiting) link)))))

(defun modular-link (name names world)
  (let* ((modules (modular-parts names 'link world))
         (twice (modular-first-duplicate (modular-exports modules))))
    (if twice
        (er hard 'link "In ~x0, the modules ~&1 each export ~x2." name
            (modular-module-names (modular-exporters twice modules)) twice)
      (modular-register 'modular-modules name (modular-in-order modules name) 'link world))))

(defmacro link (name modules)
  (if (and (modular-namep name) (consp modules) (true-listp modules))
      `(make-event (modular-link ',name ',modules (w state)))
    (er hard 'link "The form is (link NAME (MODULE...)).")))

;;; Invocation

(defun modular-check-closed (name modules exports)
  (or (endp modules)
      (let* ((module (car modules))
             (open (set-difference-eq (reverse (modular-get :imports)) exports)))
        (if open
            (er hard 'invoke
                "~x0 has an open import: the module ~x1 imports ~&2, which nothing in ~x0 exports."
                name (modular-get :name) open)
          (modular-check-closed name (cdr modules) exports)))))

; From the id of each specification to its name in the book. A renaming may give the id.
(defun modular-public-names (ids renamings prefix)
  (and ids
       (let ((renaming (or (assoc-eq (cdar ids) renamings) (assoc-eq (caar ids) renamings))))
         (acons (cdar ids)
                (cond (renaming (cadr renaming))
                      (prefix (modular-name prefix (caar ids)))
                      (t (caar ids)))
                (modular-public-names (cdr ids) renamings prefix)))))

(defun modular-published (bindings publics)
  (and bindings
       (acons (cdar bindings)
              (modular-lookup (caar bindings) publics)
              (modular-published (cdr bindings) publics))))

; From the module's own names to those in the book. Its helpers are named after its first export.
(defun modular-renaming (module publics world)
  (let* ((published (modular-published (modular-get :bindings) publics))
         (specs (modular-all-specs (modular-exports (list module)) world))
         (anchor (modular-lookup (cdar (modular-spec-ids specs)) publics))
         (helpers (set-difference-eq (modular-get :functions) (strip-cars published))))
    (append published
            (modular-qualify (or anchor (modular-get :name)) "/" helpers)
            (pairlis$ (modular-get :flags)
                      (make-list (len (modular-get :flags)) :initial-element *modular-true*)))))

; Where FN is defined under a flag, the instance of its definition that the flag leaves.
(defun modular-flagged-equation (fn renaming world)
  (let ((body (modular-unflagged (body fn nil world) renaming))
        (copy (modular-lookup fn renaming)))
    (and body
         `((local (defthmd ,(modular-name fn "/INSTANCE")
                    (equal (,copy ,@(formals fn world))
                           (if t ,(modular-rename body renaming world) nil))
                    :hints (("Goal" :by ,copy :in-theory (theory 'modular-theory)))))))))

; The modules before this one have proved what it assumed.
(defun modular-discharge-imports (specs module publics renaming world)
  (and specs
       (let* ((spec (car specs))
              (id (access modular-spec spec :id))
              (own (modular-lookup id (modular-get :bindings))))
         (append (case (access modular-spec spec :kind)
                   (fun (modular-flagged-equation own renaming world))
                   (con `((local ,(modular-discharge
                                   (modular-name own "/INSTANCE")
                                   nil
                                   (modular-rename (access modular-spec spec :term) publics world)
                                   (modular-citing (list (modular-lookup id publics))
                                                   '(modular-given)))))))
                 (modular-discharge-imports (cdr specs) module publics renaming world)))))

(defun modular-copy-functions (fns renaming world)
  (and fns
       (append (and (eq (car fns) (car (modular-clique (car fns) world)))
                    `((make-event (modular-copy-function ',(car fns) ',renaming (w state)))))
               (modular-flagged-equation (car fns) renaming world)
               (modular-copy-functions (cdr fns) renaming world))))

(defun modular-copy-contracts (specs module publics renaming world)
  (and specs
       (let* ((spec (car specs))
              (id (access modular-spec spec :id)))
         (append (and (eq (access modular-spec spec :kind) 'con)
                      `((make-event
                         (modular-copy-theorem
                          ',(modular-lookup id (modular-get :bindings))
                          ',(modular-lookup id publics)
                          ',(modular-rename (access modular-spec spec :term) publics world)
                          ',(modular-rename-options (access modular-spec spec :classes) publics
                                                    world)
                          ',renaming
                          (w state)))))
                 (modular-copy-contracts (cdr specs) module publics renaming world)))))

(defun modular-manifest-ids (specs)
  (cond ((endp specs) nil)
        ((eq (access modular-spec (car specs) :kind) 'fun)
         (cons (access modular-spec (car specs) :id) (modular-manifest-ids (cdr specs))))
        (t (modular-manifest-ids (cdr specs)))))

; Afterwards, as inside an importer, only the manifest functions open.
(defun modular-instances (modules publics world)
  (and modules
       (let* ((module (car modules))
              (renaming (modular-renaming module publics world))
              (fns (reverse (modular-get :functions)))
              (exported (modular-all-specs (modular-exports (list module)) world))
              (opaque (set-difference-eq
                       (modular-lookup-all fns renaming)
                       (modular-lookup-all (modular-manifest-ids exported) publics))))
         (cons (modular-explained
                `(encapsulate ()
                   (logic)
                   ,@(modular-discharge-imports (modular-all-specs (modular-get :imports) world)
                                                module publics renaming world)
                   ,@(modular-copy-functions fns renaming world)
                   ,@(modular-copy-contracts exported module publics renaming world)
                   (in-theory (disable ,@opaque)))
                "The module ~x0 cannot be invoked under these names." (modular-get :name))
               (modular-instances (cdr modules) publics world)))))

(defun modular-invoke (name renamings prefix world)
  (let* ((modules (modular-parts (list name) 'invoke world))
         (exports (modular-exports modules))
         (ids (modular-spec-ids (modular-all-specs exports world)))
         (unknown (set-difference-eq (strip-cars renamings)
                                     (append (strip-cars ids) (strip-cdrs ids))))
         (publics (modular-public-names ids renamings prefix))
         (twice (modular-first-duplicate (strip-cdrs publics))))
    (prog2$ (modular-check-closed name modules exports)
            (cond (unknown (er hard 'invoke "~x0 exports no ~x1." name (car unknown)))
                  (twice (er hard 'invoke
                             "~x0 exports two things as ~x1. Rename one, as in (~x2 NEW-NAME)."
                             name twice (car (rassoc-eq twice publics))))
                  (t `(progn ,@(modular-instances modules publics world)))))))

(defun modular-renamingsp (x)
  (or (endp x)
      (and (true-listp (car x))
           (equal (len (car x)) 2)
           (modular-namep (caar x))
           (modular-namep (cadar x))
           (modular-renamingsp (cdr x)))))

(defmacro invoke (name &rest args)
  (mv-let (renamings options) (split-at-first-keyword args)
    (if (and (modular-renamingsp renamings)
             (case-match options (nil t) ((':prefix prefix) (modular-namep prefix)) (& nil)))
        `(make-event (modular-invoke ',name ',renamings ',(cadr options) (w state)))
      (er hard 'invoke "The form is (invoke MODULE (NAME NEW-NAME)... [:prefix SYMBOL])."))))

; The definitions of a closed set of classes: each recognizer and method by cases on the class of
; its first argument, with the ordinary functions through which they call each other.
(in-package "ACL2")

(include-book "open")

(program)

(defun class-all (world)
  (reverse (strip-cdrs (table-alist 'class-infos world))))

(defun class-functions (classes)
  (and classes
       (append (strip-cars (class-signatures (car classes))) (class-functions (cdr classes)))))

(defun class-owner (fn classes)
  (cond ((endp classes) nil)
        ((assoc-eq fn (class-signatures (car classes))) (car classes))
        (t (class-owner fn (cdr classes)))))

; The classes that have one of NAMES in their lineage.
(defun class-below (names classes)
  (cond ((endp classes) nil)
        ((intersectp-eq names (access class-info (car classes) :lineage))
         (cons (car classes) (class-below names (cdr classes))))
        (t (class-below names (cdr classes)))))

;;; Clients: the ordinary functions that call a recognizer or a method, however indirectly

; The symbols of FORM that name a function or are among NAMES, added to FOUND.
(defun class-callees (form names found world)
  (cond ((atom form)
         (if (and (symbolp form) (or (member-eq form names) (function-symbolp form world)))
             (add-to-set-eq form found)
           found))
        ((quotep form) found)
        (t (class-callees (cdr form) names (class-callees (car form) names found world) world))))

(defun class-definition-terms (fns world)
  (and fns
       (list* (body (car fns) nil world)
              (guard (car fns) nil world)
              (and (recursivep (car fns) t world) (modular-measure (car fns) world))
              (class-definition-terms (cdr fns) world))))

; Adds to REACHED those of FNS, and of what they call, that are in OPEN or are clients. Each comes
; before its callees.
(defun class-reach (fns open seen reached world)
  (cond ((endp fns) (mv seen reached))
        ((member-eq (car fns) seen) (class-reach (cdr fns) open seen reached world))
        ((member-eq (car fns) open)
         (class-reach (cdr fns) open (cons (car fns) seen) (cons (car fns) reached) world))
        (t (let* ((clique (modular-clique (car fns) world))
                  (callees (all-fnnames-lst (class-definition-terms clique world))))
             (mv-let (seen reached) (class-reach callees open (append clique seen) reached world)
               (class-reach (cdr fns) open seen
                            (if (intersectp-eq callees reached) (revappend clique reached) reached)
                            world))))))

; The recognizers, methods and clients on which FORM rests, each after its callees.
(defun class-support (form classes world)
  (let ((open (class-functions classes)))
    (mv-let (seen reached) (class-reach (class-callees form open nil world) open nil nil world)
      (declare (ignore seen))
      (reverse reached))))

(defun class-texts (classes)
  (and classes
       (let ((class (car classes)))
         (list* (class-field-tests (class-get :fields))
                (strip-cadrs (class-get :invariants))
                (strip-cdrs (strip-cdrs (class-get :methods)))
                (strip-cadrs (class-get :theorems))
                (class-texts (cdr classes))))))

(defun class-roots-of (fns classes)
  (and fns
       (let ((class (class-owner (car fns) classes)))
         (union-eq (and class (list (car (class-get :lineage))))
                   (class-roots-of (cdr fns) classes)))))

; Those of ALL that descend from ROOTS, or from the root of a class that such a one uses.
(defun class-closure (roots all world)
  (let* ((classes (class-below roots all))
         (used (class-roots-of (class-support (class-texts classes) all world) all)))
    (if (subsetp-eq used roots) classes (class-closure (union-eq used roots) all world))))

;;; The definitions, each as (name formals measure body) under its open name

(defun class-concrete (classes)
  (cond ((endp classes) nil)
        ((class-abstractp (car classes)) (class-concrete (cdr classes)))
        (t (cons (car classes) (class-concrete (cdr classes))))))

(defun class-tag-tests (classes)
  (and classes
       (cons (class-is (access class-info (car classes) :name) 'x)
             (class-tag-tests (cdr classes)))))

(defun class-subclass-body (class classes)
  `(and (,(class-recognizer (car (class-get :lineage))) x)
        (or ,@(class-tag-tests (class-concrete (class-below (list (class-get :name)) classes))))))

; With these written out, a root's recognizer calls itself alone, and only on fields.
(defun class-subclass-lambdas (rest classes)
  (cond ((endp rest) nil)
        ((class-parent (car rest))
         (acons (class-recognizer (access class-info (car rest) :name))
                `(lambda (x) ,(class-subclass-body (car rest) classes))
                (class-subclass-lambdas (cdr rest) classes)))
        (t (class-subclass-lambdas (cdr rest) classes))))

(defun class-recognizer-cases (classes)
  (and classes
       `(if ,(class-is (access class-info (car classes) :name) 'x)
            ,(class-membership (car classes))
          ,(class-recognizer-cases (cdr classes)))))

(defun class-method-cases (name formals classes)
  (and classes
       (let* ((class (car classes)) (method (assoc-eq name (class-get :methods))))
         `(if ,(class-is (class-get :name) (car formals))
              ,(if (equal (cadr method) formals)
                   (caddr method)
                 `((lambda ,@(cdr method)) ,@formals))
            ,(class-method-cases name formals (cdr classes))))))

(defun class-dispatchers (names class concrete)
  (and names
       (let ((formals (cadr (assoc-eq (car names) (class-get :methods)))))
         (cons (list (car names) formals nil (class-method-cases (car names) formals concrete))
               (class-dispatchers (cdr names) class concrete)))))

(defun class-own-definitions (rest classes world)
  (and rest
       (let* ((class (car rest))
              (concrete (class-concrete (class-below (list (class-get :name)) classes))))
         `((,(class-recognizer (class-get :name)) (x) nil
            ,(if (class-parent class)
                 (class-subclass-body class classes)
               (modular-rename (class-recognizer-cases concrete)
                               (class-subclass-lambdas classes classes)
                               world)))
           ,@(and (class-get :flag) `((,(class-get :flag) (x) nil t)))
           ,@(class-dispatchers (class-get :introduced) class concrete)
           ,@(class-own-definitions (cdr rest) classes world)))))

(defun class-client-definitions (fns world)
  (and fns
       (cons (list (car fns)
                   (formals (car fns) world)
                   (and (recursivep (car fns) t world) (modular-measure (car fns) world))
                   (body (car fns) nil world))
             (class-client-definitions (cdr fns) world))))

; Adds to FOUND the definitions that FORM calls, however indirectly.
(defun class-called (form rest definitions found)
  (cond ((endp rest) found)
        ((and (not (member-equal (car rest) found)) (modular-mentions (list (caar rest)) form))
         (class-called form (cdr rest) definitions
                       (class-called (cddar rest) definitions definitions (cons (car rest) found))))
        (t (class-called form (cdr rest) definitions found))))

; The fewest definitions that are closed under calls: one, or one mutual recursion.
(defun class-first-group (rest definitions)
  (if (endp rest)
      definitions
    (let ((own (class-called (caar rest) definitions definitions nil))
          (other (class-first-group (cdr rest) definitions)))
      (if (<= (len own) (len other)) own other))))

(defun class-defuns (group mutual renaming world)
  (and group
       (let* ((formals (cadar group))
              (measure (or (caddar group) (and mutual `(acl2-count ,(car formals))))))
         (cons `(defun ,(modular-lookup (caar group) renaming) ,formals
                  (declare (ignorable ,@formals)
                           (xargs :verify-guards nil
                                  :normalize nil
                                  ,@(and measure
                                         `(:measure ,(modular-rename measure renaming world)))))
                  ,(modular-rename (cadddr (car group)) renaming world))
               (class-defuns (cdr group) mutual renaming world)))))

(defun class-definition-events (definitions name renaming world)
  (and definitions
       (let ((group (class-first-group definitions definitions)))
         (cons (modular-explained
                (modular-together (class-defuns group (cdr group) renaming world))
                "~&0 cannot be defined for the classes of ~x1." (strip-cars group) name)
               (class-definition-events (set-difference-equal definitions group) name renaming
                                        world)))))

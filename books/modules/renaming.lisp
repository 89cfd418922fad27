; Renaming of functions and theorems in forms as users write them, which gives modules and classes
; their scopes. A renaming is an alist from names to names, or from functions to lambdas.
(in-package "ACL2")

(program)

; A name made of the parts, in the package of the first.
(defun modular-name-fn (parts)
  (packn-pos parts
             (if (member-equal (symbol-package-name (car parts)) '("COMMON-LISP" "KEYWORD"))
                 'modular-name
               (car parts))))

(defmacro modular-name (&rest parts)
  `(modular-name-fn (list ,@parts)))

(defun modular-namep (x)
  (and (symbolp x) x (not (eq x t)) (not (keywordp x))))

(defun modular-lookup (name renaming)
  (let ((pair (assoc-eq name renaming)))
    (if pair (cdr pair) name)))

(defun modular-lookup-all (names renaming)
  (and names
       (cons (modular-lookup (car names) renaming) (modular-lookup-all (cdr names) renaming))))

; The renaming of each of NAMES to OWNER, SEPARATOR and the name.
(defun modular-qualify (owner separator names)
  (and names
       (acons (car names)
              (modular-name owner separator (car names))
              (modular-qualify owner separator (cdr names)))))

(defun modular-first-duplicate (names)
  (cond ((endp names) nil)
        ((member-eq (car names) (cdr names)) (car names))
        (t (modular-first-duplicate (cdr names)))))

; Whether one of NAMES occurs in FORM outside a quotation.
(defun modular-mentions (names form)
  (cond ((atom form) (and (symbolp form) (member-eq form names) t))
        ((quotep form) nil)
        (t (or (modular-mentions names (car form)) (modular-mentions names (cdr form))))))

; One step of expansion, or FORM itself. A malformed call is left for its event to report.
(defun modular-expand (form world)
  (mv-let (failed expansion) (macroexpand1-cmp form 'modular-expand world nil)
    (if failed form expansion)))

; Macros are expanded, so that only calls are renamed, and neither variables nor data.
(mutual-recursion
 (defun modular-rename (form renaming world)
   (cond ((or (atom form) (not (true-listp form)) (member-eq (car form) '(quote declare))) form)
         ((consp (car form)) (modular-rename-all form renaming world))
         ((assoc-eq (car form) renaming)
          (cons (modular-lookup (car form) renaming)
                (modular-rename-all (cdr form) renaming world)))
         ((member-eq (car form) '(lambda mv-let :free))
          (list* (car form) (cadr form) (modular-rename-all (cddr form) renaming world)))
         ((eq (car form) 'let)
          (list* 'let
                 (modular-rename-bindings (cadr form) renaming world)
                 (modular-rename-all (cddr form) renaming world)))
         (t (let ((expansion (if (eq (car form) 'mv) form (modular-expand form world))))
              (if (equal expansion form)
                  (cons (car form) (modular-rename-all (cdr form) renaming world))
                (modular-rename expansion renaming world))))))
 (defun modular-rename-all (forms renaming world)
   (and (consp forms)
        (cons (modular-rename (car forms) renaming world)
              (modular-rename-all (cdr forms) renaming world))))
 (defun modular-rename-bindings (bindings renaming world)
   (and (consp bindings)
        (cons (if (consp (car bindings))
                  (cons (caar bindings) (modular-rename-all (cdar bindings) renaming world))
                (car bindings))
              (modular-rename-bindings (cdr bindings) renaming world)))))

(defconst *modular-term-options*
  '(:cases :corollary :expand :guard :induct :measure :pattern :condition :scheme :theorem
           :trigger-terms :typed-term))

; In hints, theories, rule classes and declarations, a symbol outside a term is a name.
(defun modular-rename-options (form renaming world)
  (cond ((atom form) (if (symbolp form) (modular-lookup form renaming) form))
        ((member-eq (car form) '(ignore ignorable type)) form)
        ((and (eq (car form) :instance) (consp (cdr form)))
         (list* :instance
                (modular-rename-options (cadr form) renaming world)
                (modular-rename-bindings (cddr form) renaming world)))
        ((and (member-eq (car form) *modular-term-options*) (consp (cdr form)))
         (list* (car form)
                (modular-rename (cadr form) renaming world)
                (modular-rename-options (cddr form) renaming world)))
        (t (cons (modular-rename-options (car form) renaming world)
                 (modular-rename-options (cdr form) renaming world)))))

(defun modular-option (key options)
  (cadr (assoc-keyword key options)))

; The values that the declarations give to the XARGS keyword KEY.
(defun modular-xargs (key declarations)
  (cond ((atom declarations) nil)
        ((eq (car declarations) 'xargs)
         (and (keyword-value-listp (cdr declarations))
              (assoc-keyword key (cdr declarations))
              (list (modular-option key (cdr declarations)))))
        (t (append (modular-xargs key (car declarations))
                   (modular-xargs key (cdr declarations))))))

; EVENT, with a sentence in the manner of FMT to head the message of its failure.
(defmacro modular-explained (event text &rest args)
  `(mv-let (column sentence)
     (fmt1-to-string ,text (pairlis$ '(#\0 #\1 #\2 #\3) (list ,@args)) 0)
     (declare (ignore column))
     (list 'make-event (kwote ,event) :on-behalf-of sentence)))

; Property-list worlds, and terms that are well formed in a world.
(in-package "ACL2")

;;; A world is a list of triples (SYMBOL PROPERTY . VALUE), the newest first.

(defconst *acl2-property-unbound* :acl2-property-unbound)

(defun plist-worldp (alist)
  (declare (xargs :guard t))
  (if (atom alist)
      (eq alist nil)
    (and (consp (car alist)) (symbolp (caar alist))
         (consp (cdar alist)) (symbolp (cadar alist))
         (plist-worldp (cdr alist)))))

(defun plist-worldp-with-formals (alist)
  (declare (xargs :guard t))
  (if (atom alist)
      (eq alist nil)
    (and (consp (car alist)) (symbolp (caar alist))
         (consp (cdar alist)) (symbolp (cadar alist))
         (or (not (eq (cadar alist) 'formals))
             (eq (cddar alist) *acl2-property-unbound*)
             (true-listp (cddar alist)))
         (plist-worldp-with-formals (cdr alist)))))

(defun putprop (symb key value world-alist)
  (declare (xargs :guard (and (symbolp symb) (symbolp key) (plist-worldp world-alist))))
  (cons (list* symb key value) world-alist))

(defun fgetprop (symb key default world-alist)
  (declare (xargs :guard (and (symbolp symb) (symbolp key) (plist-worldp world-alist))))
  (cond ((endp world-alist) default)
        ((and (eq symb (caar world-alist)) (eq key (cadar world-alist)))
         (let ((ans (cddar world-alist)))
           (if (eq ans *acl2-property-unbound*) default ans)))
        (t (fgetprop symb key default (cdr world-alist)))))

(defun sgetprop (symb key default world-name world-alist)
  (declare (xargs :guard (and (symbolp symb) (symbolp key) (symbolp world-name)
                              (plist-worldp world-alist)))
           (irrelevant world-name))
  (cond ((endp world-alist) default)
        ((and (eq symb (caar world-alist)) (eq key (cadar world-alist)))
         (let ((ans (cddar world-alist)))
           (if (eq ans *acl2-property-unbound*) default ans)))
        (t (sgetprop symb key default world-name (cdr world-alist)))))

(defun getprops (symb world-name world-alist)
  (declare (xargs :guard (and (symbolp symb) (symbolp world-name) (plist-worldp world-alist)))
           (irrelevant world-name))
  (cond ((endp world-alist) nil)
        ((eq symb (caar world-alist))
         (let ((older (getprops symb world-name (cdr world-alist)))
               (key (cadar world-alist)))
           (cond ((not (eq (cddar world-alist) *acl2-property-unbound*))
                  (add-pair key (cddar world-alist) older))
                 ((assoc-equal key older) (remove1-assoc-equal key older))
                 (t older))))
        (t (getprops symb world-name (cdr world-alist)))))

(defun extend-world (name wrld) (declare (xargs :guard t) (ignore name)) wrld)
(defun retract-world (name wrld) (declare (xargs :guard t) (ignore name)) wrld)

(defun global-val (var wrld)
  (declare (xargs :guard (and (symbolp var) (plist-worldp wrld))))
  (fgetprop var 'global-value '(:error "The world has no such global.") wrld))

(defun table-alist (name wrld)
  (declare (xargs :guard (and (symbolp name) (plist-worldp wrld))))
  (fgetprop name 'table-alist nil wrld))

(defun macro-aliases (wrld)
  (declare (xargs :guard (plist-worldp wrld)))
  (table-alist 'macro-aliases-table wrld))

(defun deref-macro-name (macro-name macro-aliases)
  (declare (xargs :guard (if (symbolp macro-name)
                             (alistp macro-aliases)
                           (symbol-alistp macro-aliases))))
  (let ((entry (assoc-equal macro-name macro-aliases)))
    (if entry (cdr entry) macro-name)))

;;; Functions

(defun function-symbolp (sym wrld)
  (declare (xargs :guard (and (symbolp sym) (plist-worldp wrld))))
  (not (eq (fgetprop sym 'formals t wrld) t)))

(defun formals (fn w)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp w))))
  (let ((temp (fgetprop fn 'formals t w)))
    (if (eq temp t)
        (hard-error 'formals "~x0 is not a function." (list (cons #\0 fn)))
      temp)))

(defun arity (fn w)
  (declare (xargs :guard (and (or (and (consp fn) (consp (cdr fn)) (true-listp (cadr fn)))
                                  (symbolp fn))
                              (plist-worldp-with-formals w))))
  (if (consp fn)
      (length (cadr fn))
    (let ((temp (fgetprop fn 'formals t w)))
      (if (eq temp t) nil (length temp)))))

(defun stobjs-in (fn w)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp w))))
  (if (eq fn 'cons) '(nil nil) (fgetprop fn 'stobjs-in nil w)))

; How many values these return depends on the call.
(defconst *stobjs-out-invalid* '(if return-last do$ read-user-stobj-alist))

(defun stobjs-out (fn w)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp w)
                              (not (member-equal fn *stobjs-out-invalid*)))))
  (cond ((eq fn 'cons) '(nil))
        ((member-equal fn *stobjs-out-invalid*) nil)
        (t (fgetprop fn 'stobjs-out '(nil) w))))

(defun symbol-class (sym wrld)
  (declare (xargs :guard (and (symbolp sym) (plist-worldp wrld))))
  (if (eq sym 'cons)
      :common-lisp-compliant
    (or (fgetprop sym 'symbol-class nil wrld)
        (if (fgetprop sym 'theorem nil wrld) :ideal :program))))

(defun defun-mode (name wrld)
  (declare (xargs :guard (plist-worldp wrld)))
  (and (and (symbolp name) (function-symbolp name wrld))
       (if (eq (symbol-class name wrld) :program) :program :logic)))

(defun logicp (fn wrld)
  (declare (xargs :guard (and (plist-worldp wrld) (symbolp fn))))
  (or (eq fn 'cons)
      (not (eq (fgetprop fn 'symbol-class nil wrld) :program))))

(in-theory (disable arity logicp))

(defun arity-alistp (alist)
  (declare (xargs :guard t))
  (if (atom alist)
      (eq alist nil)
    (and (and (consp (car alist)) (symbolp (caar alist)) (natp (cdar alist))
              (arity-alistp (cdr alist))
              (not (assoc-equal (caar alist) (cdr alist))))
         t)))

(defun arities-okp (user-table w)
  (declare (xargs :guard (and (symbol-alistp user-table) (plist-worldp-with-formals w))))
  (if (endp user-table)
      t
    (and (equal (arity (caar user-table) w) (cdar user-table))
         (logicp (caar user-table) w)
         (arities-okp (cdr user-table) w))))

(defthm arities-okp-implies-arity
  (implies (and (arities-okp user-table w) (assoc-equal fn user-table))
           (equal (arity fn w) (cdr (assoc-equal fn user-table)))))

(defthm arities-okp-implies-logicp
  (implies (and (arities-okp user-table w) (assoc-equal fn user-table))
           (logicp fn w)))

(in-theory (disable arities-okp))

;;; Names

; The symbol VARIABLE, the symbol CONSTANT, or NIL: what NAME may stand for in a term.
(defun legal-variable-or-constant-namep (name)
  (declare (xargs :guard t))
  (and (symbolp name)
       (if (or (eq name t) (eq name nil))
           'constant
         (let ((p (symbol-package-name name)))
           (and (not (equal p "KEYWORD"))
                (let ((s (symbol-name name)))
                  (cond ((and (not (= (length s) 0))
                              (eql (char s 0) #\*)
                              (eql (char s (1- (length s))) #\*))
                         (if (equal p *main-lisp-package-name*) nil 'constant))
                        ((and (not (= (length s) 0)) (eql (char s 0) #\&)) nil)
                        ((equal p *main-lisp-package-name*)
                         (and (not (member-equal name *common-lisp-specials-and-constants*))
                              (member-equal name *common-lisp-symbols-from-main-lisp-package*)
                              'variable))
                        (t 'variable))))))))

(defthm legal-variable-or-constant-namep-implies-symbolp
  (implies (not (symbolp x)) (not (legal-variable-or-constant-namep x))))

(in-theory (disable legal-variable-or-constant-namep))

(defun legal-variablep (name)
  (declare (xargs :guard t))
  (eq (legal-variable-or-constant-namep name) 'variable))

(defun legal-constantp (name)
  (declare (xargs :guard t))
  (eq (legal-variable-or-constant-namep name) 'constant))

(defun arglistp1 (lst)
  (declare (xargs :guard t))
  (if (atom lst)
      (null lst)
    (and (legal-variablep (car lst)) (arglistp1 (cdr lst)))))

(defun arglistp (lst)
  (declare (xargs :guard t))
  (and (arglistp1 lst) (no-duplicatesp-equal lst)))

;;; Well-formed terms

(mutual-recursion
 (defun termp (x w)
   (declare (xargs :guard (plist-worldp-with-formals w)))
   (cond ((atom x) (legal-variablep x))
         ((eq (car x) 'quote) (and (consp (cdr x)) (null (cddr x))))
         ((symbolp (car x))
          (let ((arity (arity (car x) w)))
            (and arity (term-listp (cdr x) w) (eql (length (cdr x)) arity))))
         (t (and (and (consp (car x))
                      (true-listp (car x))
                      (eq (caar x) 'lambda)
                      (eql 3 (length (car x)))
                      (arglistp (cadar x))
                      (termp (caddar x) w)
                      (null (set-difference-equal (all-vars (caddar x)) (cadar x)))
                      (term-listp (cdr x) w)
                      (eql (length (cadar x)) (length (cdr x))))
                 t))))
 (defun term-listp (x w)
   (declare (xargs :guard (plist-worldp-with-formals w)))
   (if (atom x)
       (equal x nil)
     (and (termp (car x) w) (term-listp (cdr x) w)))))

(defun term-list-listp (l w)
  (declare (xargs :guard (plist-worldp-with-formals w)))
  (if (atom l)
      (equal l nil)
    (and (term-listp (car l) w) (term-list-listp (cdr l) w))))

(local (defun term-induction (listp x)
         (cond ((atom x) listp)
               (listp (list (term-induction nil (car x)) (term-induction t (cdr x))))
               (t (list (term-induction nil (caddar x)) (term-induction t (cdr x)))))))

(local (defthm variables-are-symbols
         (implies (arglistp1 x) (symbol-listp x))))

(local (defthm well-formed-implies-pseudo
         (if listp
             (implies (term-listp x w) (pseudo-term-listp x))
           (implies (termp x w) (pseudo-termp x)))
         :rule-classes nil
         :hints (("Goal" :induct (term-induction listp x)
                         :in-theory (disable length all-vars)))))

(defthm termp-implies-pseudo-termp
  (implies (termp x w) (pseudo-termp x))
  :rule-classes (:rewrite :forward-chaining)
  :hints (("Goal" :use (:instance well-formed-implies-pseudo (listp nil))
                  :in-theory (disable termp pseudo-termp))))

(defthm term-listp-implies-pseudo-term-listp
  (implies (term-listp x w) (pseudo-term-listp x))
  :rule-classes (:rewrite :forward-chaining)
  :hints (("Goal" :use (:instance well-formed-implies-pseudo (listp t))
                  :in-theory (disable term-listp pseudo-term-listp))))

;;; Terms that call only :LOGIC functions

(mutual-recursion
 (defun logic-fnsp (term wrld)
   (declare (xargs :guard (and (plist-worldp wrld) (pseudo-termp term))))
   (cond ((atom term) t)
         ((eq 'quote (car term)) t)
         ((consp (car term))
          (and (logic-fnsp (caddar term) wrld) (logic-fns-listp (cdr term) wrld)))
         ((not (logicp (car term) wrld)) nil)
         (t (logic-fns-listp (cdr term) wrld))))
 (defun logic-fns-listp (lst wrld)
   (declare (xargs :guard (and (plist-worldp wrld) (pseudo-term-listp lst))))
   (if (endp lst)
       t
     (and (logic-fnsp (car lst) wrld) (logic-fns-listp (cdr lst) wrld)))))

(defun logic-fns-list-listp (x wrld)
  (declare (xargs :guard (and (plist-worldp wrld) (pseudo-term-list-listp x))))
  (if (endp x)
      t
    (and (logic-fns-listp (car x) wrld) (logic-fns-list-listp (cdr x) wrld))))

(defun logic-termp (x wrld)
  (declare (xargs :guard (plist-worldp-with-formals wrld)))
  (and (termp x wrld) (logic-fnsp x wrld)))

(defun logic-term-listp (x w)
  (declare (xargs :guard (plist-worldp-with-formals w)))
  (and (term-listp x w) (logic-fns-listp x w)))

(defun logic-term-list-listp (x w)
  (declare (xargs :guard (plist-worldp-with-formals w)))
  (and (term-list-listp x w) (logic-fns-list-listp x w)))

(defrec theory-invariant-record ((tterm . error) . (untrans-term . book)) t)

(defun theory-invariant-table-guard (val world)
  (declare (xargs :guard (plist-worldp-with-formals world)))
  (and (weak-theory-invariant-record-p val)
       (let ((book (access theory-invariant-record val :book))
             (test (access theory-invariant-record val :tterm)))
         (and (booleanp (access theory-invariant-record val :error))
              (or (stringp book) (null book))
              (termp test world)
              (subsetp-equal (all-vars test) '(ens state))))))

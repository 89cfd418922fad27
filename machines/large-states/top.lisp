; Symbolic execution on large states. See docs/large-states.md.
;
; A metafunction resolves READ-BYTES and WRITE-BYTES as the rewriter meets them. The hint
; :clause-processor resolve-state-cp does a whole goal at once, with bounds from its hypotheses.
(in-package "ACL2")

(include-book "accesses")
(include-book "../../reflection/clause-lemmas")
(local (def-clause-lemmas state-ev state-ev-list :namedp t))
(local (in-theory (disable register-address nth nfix)))

(defmacro register-term (r) `(read-term (quoted (register-address ,r)) 8 st facts))
(defmacro set-register-term (r v) `(write-term (quoted (register-address ,r)) 8 ,v st))

; RUN-INSTRUCTION, on terms.
(defund instruction-term (instruction st facts)
  (let ((d (nth 1 instruction))
        (x (nth 2 instruction))
        (y (nth 3 instruction))
        (n (nfix (nth 4 instruction))))
    (case (car instruction)
      (const (set-register-term d (quoted x)))
      (add (set-register-term d (sum-term (register-term x) (register-term y) facts)))
      (mul (set-register-term d (product-term (register-term x) (register-term y))))
      (and (set-register-term d (logand-term (register-term x) (register-term y))))
      (or (set-register-term d (logior-term (register-term x) (register-term y))))
      (xor (set-register-term d (logxor-term (register-term x) (register-term y))))
      (shift (set-register-term d (shift-term (register-term x) (quoted y) facts)))
      (load (let ((address (sum-term (quoted y) (register-term x) facts)))
              (set-register-term d (read-term address n st facts))))
      (store (write-term (sum-term (quoted y) (register-term x) facts) n (register-term d) st))
      (otherwise st))))

(local (defthm value-of-instruction-term
         (implies (facts-hold facts a)
                  (equal (state-ev (instruction-term instruction st facts) a)
                         (run-instruction instruction (state-ev st a))))
         :hints (("Goal" :in-theory (enable instruction-term)))))

(defun block-term (program st facts)
  (if (atom program) st (block-term (cdr program) (instruction-term (car program) st facts) facts)))

(local (defthm value-of-block-term
         (implies (facts-hold facts a)
                  (equal (state-ev (block-term program st facts) a)
                         (run-block program (state-ev st a))))
         :hints (("Goal" :in-theory (e/d (run-block) (run-instruction))))))

; Simplifies a call whose arguments are simplified already. HIDE keeps the rewriter out of a run.
(defund resolve-call (x facts)
  (let ((y (cadr x)) (z (caddr x)) (n (quoted-integer (caddr x))))
    (case (and (consp x) (car x))
      (read-bytes (if (natp n) (read-term y n (cadddr x) facts) x))
      (write-bytes (cond ((not (natp n)) x)
                         ((call-ofp hide (write-rest x))
                          (list 'hide (write-term y n (write-value x) (write-rest x))))
                         (t (write-term y n (write-value x) (write-rest x)))))
      (run-block (if (call-ofp quote y)
                     (list 'hide (block-term (cadr y) (without-hide z) facts))
                   x))
      (binary-+ (sum-term y z facts))
      (binary-* (product-term y z))
      (binary-logand (logand-term y z))
      (binary-logior (logior-term y z))
      (binary-logxor (logxor-term y z))
      (mod (mod-term y z facts))
      (ash (shift-term y z facts))
      (< (less-term y z facts))
      (equal (if (equal y z) ''t x))
      (otherwise x))))

(local (defthm value-of-hide
         (implies (call-ofp hide x) (equal (state-ev x a) (state-ev (cadr x) a)))
         :hints (("Goal" :expand ((:free (v) (hide v)))))))

(local (in-theory (disable state-ev-of-hide-call)))

(local (defthm value-of-resolve-call
         (implies (facts-hold facts a) (equal (state-ev (resolve-call x facts) a) (state-ev x a)))
         :hints (("Goal" :in-theory (enable resolve-call)))))

; The state term with its runs carried out.
(defun expand-runs (st)
  (cond ((and (call-ofp run-block st) (call-ofp quote (cadr st)))
         (block-term (cadr (cadr st)) (expand-runs (caddr st)) nil))
        ((call-ofp write-bytes st)
         (list 'write-bytes (write-address st) (caddr st) (write-value st)
               (expand-runs (write-rest st))))
        (t st)))

(local (defthm value-of-expand-runs
         (equal (state-ev (expand-runs st) a) (state-ev st a))
         :hints (("Goal" :in-theory (disable block-term)))))

; A run waits for a read, so that only the value read enters the goal and the certificate.
(defund resolve-state (x)
  (resolve-call (if (call-ofp read-bytes x)
                    (list 'read-bytes (cadr x) (caddr x) (expand-runs (cadddr x)))
                  x)
                nil))

(defthm resolve-state-is-sound
  (equal (state-ev x a) (state-ev (resolve-state x) a))
  :rule-classes ((:meta :trigger-fns (read-bytes write-bytes)))
  :hints (("Goal" :in-theory (enable resolve-state))))

; Only UNSIGNED-BYTE-P gives a variable an interval for the other facts to narrow, so it goes first.
(defun add-facts (x facts)
  (cond ((and (call-ofp if x) (equal (cadddr x) ''nil))
         (add-facts (cadr x) (add-facts (caddr x) facts)))
        ((and (call-ofp not x) (call-ofp not (cadr x))) (add-facts (cadr (cadr x)) facts))
        ((call-ofp unsigned-byte-p x) (cons x facts))
        (t (append facts (list x)))))

(local (defthm facts-hold-of-append
         (equal (facts-hold (append xs ys) a) (and (facts-hold xs a) (facts-hold ys a)))))

(local (defthm added-facts-hold
         (implies (and (facts-hold facts a) (state-ev x a)) (facts-hold (add-facts x facts) a))))

; BINDINGS gives the terms that stand for a lambda's variables. Outside every lambda it is T.
(defund bound-term (x bindings)
  (cond ((equal bindings t) x)
        ((and x (symbolp x)) (or (cdr (assoc-equal x bindings)) ''nil))
        (t ''nil)))

; Resolves a term from the inside out, or with LISTP a list of terms.
(defun resolve-all (listp x bindings facts)
  (declare (xargs :measure (acl2-count x)))
  (cond ((atom x) (if listp nil (bound-term x bindings)))
        (listp (cons (resolve-all nil (car x) bindings facts)
                     (resolve-all t (cdr x) bindings facts)))
        ((equal (car x) 'quote) x)
        ((consp (car x))
         (resolve-all nil (caddr (car x))
                      (pairlis$ (cadr (car x)) (resolve-all t (cdr x) bindings facts))
                      facts))
        ((equal (car x) 'implies)
         (let ((hypothesis (resolve-all nil (cadr x) bindings facts)))
           (list 'implies hypothesis
                 (resolve-all nil (caddr x) bindings (add-facts hypothesis facts)))))
        (t (resolve-call (cons (car x) (resolve-all t (cdr x) bindings facts)) facts))))

(local (defun bound-values (bindings a)
         (cond ((equal bindings t) a)
               ((atom bindings) nil)
               (t (acons (caar bindings)
                         (state-ev (cdar bindings) a)
                         (and (consp (cdr bindings)) (bound-values (cdr bindings) a)))))))

(local (defthm bound-values-of-pairs
         (equal (bound-values (pairlis$ formals terms) a)
                (pairlis$ formals (state-ev-list terms a)))))

(local (defthm look-up-among-bound-values
         (implies (and x (not (equal bindings t)))
                  (equal (cdr (assoc-equal x (bound-values bindings a)))
                         (state-ev (cdr (assoc-equal x bindings)) a)))))

(local (defthm value-of-bound-term
         (implies (atom x)
                  (equal (state-ev (bound-term x bindings) a)
                         (state-ev x (bound-values bindings a))))
         :hints (("Goal" :in-theory (enable bound-term state-ev-of-nonsymbol-atom)
                         :cases ((symbolp x))))))

(local (defthm equal-arguments-give-equal-calls
         (implies (and (consp x) (not (equal (car x) 'quote))
                       (equal (state-ev-list args a) (state-ev-list (cdr x) b)))
                  (equal (equal (state-ev (cons (car x) args) a) (state-ev x b)) t))
         :hints (("Goal" :in-theory (enable state-ev-of-fncall-args)))))

(local (defthm value-of-resolve-all
         (implies (facts-hold facts a)
                  (if listp
                      (equal (state-ev-list (resolve-all listp x bindings facts) a)
                             (state-ev-list x (bound-values bindings a)))
                    (equal (state-ev (resolve-all listp x bindings facts) a)
                           (state-ev x (bound-values bindings a)))))
         :rule-classes nil
         :hints (("Goal" :induct (resolve-all listp x bindings facts)
                         :expand ((:free (listp) (resolve-all listp x bindings facts)))
                         :in-theory (disable (:definition resolve-all) add-facts bound-values)))))

(local (defthm value-of-a-resolved-term
         (implies (facts-hold facts a)
                  (equal (state-ev (resolve-all nil x t facts) a) (state-ev x a)))
         :hints (("Goal" :use (:instance value-of-resolve-all (listp nil) (bindings t))))))

; Each literal is resolved with the denials of those before it as facts.
(defun resolve-literals (clause facts)
  (if (atom clause)
      nil
    (let ((literal (resolve-all nil (car clause) t facts)))
      (cons literal (resolve-literals (cdr clause) (add-facts (list 'not literal) facts))))))

(local (defthm resolve-literals-is-sound
         (implies (and (facts-hold facts a) (not (state-ev (disjoin clause) a)))
                  (not (state-ev (disjoin (resolve-literals clause facts)) a)))
         :hints (("Goal" :in-theory (disable add-facts resolve-all)))))

(defund resolve-state-cp (clause) (list (resolve-literals clause nil)))

(defthm resolve-state-cp-is-sound
  (implies (state-ev (conjoin-clauses (resolve-state-cp clause)) a)
           (state-ev (disjoin clause) a))
  :rule-classes :clause-processor
  :hints (("Goal" :in-theory (enable resolve-state-cp))))

(in-theory (disable block-term expand-runs resolve-all add-facts resolve-literals))

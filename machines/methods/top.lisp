; DEFSPEC says what a program must do. PROVE-BY-INVARIANT, PROVE-BY-CLOCK and PROVE-BY-CUTPOINTS
; each prove that it does, and end in the same theorems. See docs/programs.md.
(in-package "ACL2")

(include-book "names")
(include-book "theory")

; A specification is the list (name params step run).
(table program-specs)

(program)

; Writes (@ pre s) for (NAME-PRE param... s), and (@ pre) for the bare name.
(defun spec-fill (form spec)
  (cond ((atom form) form)
        ((eq (car form) '@)
         (let ((name (method-name (car spec) (cadr form))))
           (if (cddr form) `(,name ,@(cadr spec) ,@(spec-fill (cddr form) spec)) name)))
        ; The user's own text.
        ((eq (car form) '@user) (cadr form))
        (t (cons (spec-fill (car form) spec) (spec-fill (cdr form) spec)))))

(defun spec-define (part term spec)
  `(defun-nx (@ ,part) (,@(cadr spec) s) (declare (ignorable ,@(cadr spec) s)) (@user ,term)))

; A body must stay as theory.lisp has it, whatever is known of the types of the user's terms.
(defconst *spec-as-written* '(declare (xargs :normalize nil)))

(defun spec-counting (count)
  `(declare (xargs :normalize nil
                   :measure (nfix ,count)
                   :hints (("Goal" :in-theory (theory 'ground-zero))))))

; Hints that carry a theorem of theory.lisp over. RULES meet the constraints on what PAIRS add.
(defun spec-instance (theorem pairs rules spec)
  `(("Goal"
     :use (:functional-instance
           ,theorem
           (any-step (lambda (s) (,(third spec) s)))
           (any-run (lambda (s steps) (,(fourth spec) s steps)))
           (any-pre (lambda (s) (@ pre s)))
           (any-exit (lambda (s) (@ exit s)))
           (any-post (lambda (s) (@ post s)))
           (any-inside (lambda (s steps) (@ inside s steps)))
           (any-choice (lambda (s) (@ choice s)))
           (any-steps (lambda (s) (@ steps s)))
           (any-terminates (lambda (s) (@ terminates s)))
           ,@pairs)
     :in-theory (union-theories '((@ inside) (@ steps) (@ terminates) (:type-prescription zp)
                                  ,@rules)
                                (theory 'minimal-theory)))
    (and stable-under-simplificationp '(:use ((@ run-equation) (@ choice))))))

(defun spec-events (spec pre exit post)
  (let ((params (second spec)) (step (third spec)) (run (fourth spec)))
    `(progn
       (table program-specs ',(car spec) ',spec)
       ,(spec-define 'pre pre spec)
       ,(spec-define 'exit exit spec)
       ,(spec-define 'post post spec)
       (defthm (@ run-equation)
         (equal (,run s steps) (if (zp steps) s (,run (,step s) (1- steps))))
         :rule-classes nil
         :hints (("Goal" :expand ((,run s steps) (,run s (+ -1 steps))))))
       (defun-nx (@ inside) (,@params s steps)
         ,(spec-counting 'steps)
         (or (zp steps) (and (not (@ exit s)) (@ inside (,step s) (1- steps)))))
       (defchoose (@ choice) steps (,@params s)
         (and (@ inside s steps) (@ exit (,run s steps))))
       (defun-nx (@ steps) (,@params s) (nfix (@ choice s)))
       (defun-nx (@ terminates) (,@params s)
         ,*spec-as-written*
         (and (@ inside s (@ steps s)) (@ exit (,run s (@ steps s)))))
       (in-theory (disable (@ steps) (@ terminates)))
       (defthm (@ run-composes)
         (implies (and (natp steps) (natp more-steps))
                  (and (equal (,run s (+ steps more-steps)) (,run (,run s steps) more-steps))
                       (equal (@ inside s (+ steps more-steps))
                              (and (@ inside s steps) (@ inside (,run s steps) more-steps)))))
         :rule-classes nil
         :hints ,(spec-instance 'any-run-composes nil nil spec)))))

; What every method ends in, once the obligations that RULES name are proved.
(defun spec-conclusions (theorem switch total pairs rules spec)
  (let* ((run (fourth spec))
         (partial `(implies (and (@ pre s) (@ inside s steps) (@ exit (,run s steps)))
                            (@ post (,run s steps)))))
    `((local (defthm (@ by-the-method)
               (and ,partial (implies (and ,total (@ pre s)) (@ terminates s)))
               :rule-classes nil
               :hints ,(spec-instance theorem
                                      `((,switch (lambda () ,(if total :total :partial))) ,@pairs)
                                      rules spec)))
      (local (in-theory (theory 'minimal-theory)))
      (defthm (@ is-partially-correct)
        ,partial
        :rule-classes nil
        :hints (("Goal" :use (@ by-the-method))))
      ,@(and total
             `((defthm (@ is-totally-correct)
                 (implies (@ pre s)
                          (and (@ inside s (@ steps s))
                               (@ exit (,run s (@ steps s)))
                               (@ post (,run s (@ steps s)))))
                 :rule-classes nil
                 :hints (("Goal" :use (:instance (@ by-the-method) (steps (@ steps s)))
                                 :in-theory (enable (@ terminates))))))))))

(defun spec-obligation (name claim hints)
  `(local (defthmd (@ ,name) ,claim :hints (@user ,hints))))

(defun spec-rank (rank hints spec)
  (list (spec-define 'rank (or rank 0) spec)
        (spec-obligation 'rank-is-an-ordinal '(o-p (@ rank s)) hints)))

(defun invariant-events (spec invariant rank hints)
  (let ((next `(,(third spec) s)) (running '(and (@ invariant s) (not (@ exit s)))))
    `(encapsulate ()
       ,(spec-define 'invariant invariant spec)
       ,@(spec-rank rank hints spec)
       ,(spec-obligation 'invariant-starts '(implies (@ pre s) (@ invariant s)) hints)
       ,(spec-obligation 'invariant-persists `(implies ,running (@ invariant ,next)) hints)
       ,(spec-obligation 'invariant-suffices
                         '(implies (and (@ invariant s) (@ exit s)) (@ post s)) hints)
       ,@(and rank (list (spec-obligation 'rank-falls
                                          `(implies ,running (o< (@ rank ,next) (@ rank s)))
                                          hints)))
       ,@(spec-conclusions 'an-invariant-gives-correctness 'by-invariant (and rank t)
                           '((any-invariant (lambda (s) (@ invariant s)))
                             (any-rank (lambda (s) (@ rank s))))
                           `((@ rank-is-an-ordinal) (@ invariant-starts) (@ invariant-persists)
                             (@ invariant-suffices) ,@(and rank '((@ rank-falls))))
                           spec))))

(defun clock-events (spec clock partial exit-halts hints)
  (let ((end `(,(fourth spec) s (@ clock s))))
    `(encapsulate ()
       ,(spec-define 'clock clock spec)
       ,@(and exit-halts
              (list (spec-obligation 'exit-halts
                                     `(implies (@ exit s) (equal (,(third spec) s) s)) nil)))
       ,(spec-obligation 'clock-arrives
                         `(implies (and (@ pre s) ,@(and partial '((@ terminates s))))
                                   (and (@ exit ,end) (@ post ,end)
                                        ,@(and (not exit-halts) '((@ inside s (@ clock s))))))
                         hints)
       ,@(spec-conclusions 'a-clock-gives-correctness 'by-clock (not partial)
                           `((any-clock (lambda (s) (@ clock s)))
                             (any-exit-halts (lambda () ,(and exit-halts t))))
                           `((@ clock-arrives) ,@(and exit-halts '((@ exit-halts))))
                           spec))))

(defun cutpoint-events (spec cutpoint assertion rank limit hints)
  (let ((next `(,(third spec) s))
        (holds '(and (@ assertion s) (or (not bound) (o< (@ rank s) bound))))
        (opening '(("Goal" :expand ((@ arrives s bound fuel))
                           :in-theory (theory 'minimal-theory)))))
    `(encapsulate ()
       ,(spec-define 'cutpoint cutpoint spec)
       ,(spec-define 'assertion assertion spec)
       ,@(spec-rank rank hints spec)
       (defun-nx (@ arrives) (,@(second spec) s bound fuel)
         ,(spec-counting 'fuel)
         (cond ((@ exit s) (@ post s))
               ((@ cutpoint s) ,holds)
               ((zp fuel) nil)
               (t (@ arrives ,next bound (1- fuel)))))
       (in-theory (disable (@ arrives)))
       ; These rules are the symbolic simulator. Each waits until it is known where the machine is.
       (local (defthm (@ simulation)
                (and (implies (@ exit s) (equal (@ arrives s bound fuel) (@ post s)))
                     (implies (@ cutpoint s)
                              (equal (@ arrives s bound fuel) (if (@ exit s) (@ post s) ,holds)))
                     (implies (and (not (@ cutpoint s)) (not (@ exit s)) (not (zp fuel)))
                              (equal (@ arrives s bound fuel) (@ arrives ,next bound (1- fuel)))))
                :hints ,opening))
       (local (set-default-hints '('(:do-not-induct t))))
       ,(spec-obligation 'path-from-the-start `(implies (@ pre s) (@ arrives s nil ,limit)) hints)
       ,(spec-obligation 'paths-from-cutpoints
                         `(implies (and (@ cutpoint s) (@ assertion s) (not (@ exit s)))
                                   (@ arrives ,next ,(and rank '(@ rank s)) ,limit))
                         hints)
       (local (set-default-hints nil))
       ,@(spec-conclusions 'cutpoints-give-correctness 'by-cutpoints (and rank t)
                           `((any-cutpoint (lambda (s) (@ cutpoint s)))
                             (any-assertion (lambda (s) (@ assertion s)))
                             (any-rank (lambda (s) (@ rank s)))
                             (any-limit (lambda () ,limit))
                             (any-arrives (lambda (s bound fuel) (@ arrives s bound fuel))))
                           '((@ arrives) (@ rank-is-an-ordinal)
                             (@ path-from-the-start) (@ paths-from-cutpoints))
                           spec))))

(defun derived-invariant-events (spec partial)
  (let* ((next `(,(third spec) s))
         (ends-well `(implies (@ terminates s) (@ post (,(fourth spec) s (@ steps s))))))
    `(encapsulate ()
       (local (in-theory (theory 'minimal-theory)))
       (defun-nx (@ ends-well) (,@(second spec) s) ,*spec-as-written* ,ends-well)
       (defun-nx (@ derived-invariant) (,@(second spec) s)
         (and (@ ends-well s) ,(or partial '(@ terminates s))))
       (defthm (@ derived-invariant-starts)
         (implies (@ pre s) (@ derived-invariant s))
         :rule-classes nil
         :hints (("Goal" :use ,(if partial
                                   '(:instance (@ is-partially-correct) (steps (@ steps s)))
                                 '(@ is-totally-correct))
                         :in-theory (enable (@ terminates)))))
       (defthm (@ derived-invariant-works)
         (implies (@ derived-invariant s)
                  (if (@ exit s)
                      (@ post s)
                    (and (@ derived-invariant ,next)
                         ,(or partial `(< (@ steps ,next) (@ steps s))))))
         :rule-classes nil
         :hints ,(spec-instance 'correctness-gives-an-invariant
                                '((any-ends-well (lambda (s) (@ ends-well s))))
                                '((@ ends-well) (@ derived-invariant))
                                spec)))))

(defun spec-named (name world)
  (or (cdr (assoc-eq name (table-alist 'program-specs world)))
      (er hard 'defspec "No DEFSPEC has the name ~x0." name)))

(defun with-spec (name maker arguments)
  `(make-event (let ((spec (spec-named ',name (w state))))
                 (spec-fill (,maker spec ,@(kwote-lst arguments)) spec))))

(logic)

(defmacro defspec (name &key params step run (pre 't) exit post)
  (let ((spec (list name params step run)))
    (cond ((not (and step run exit post (symbolp step) (symbolp run)))
           (er hard 'defspec "DEFSPEC needs the functions :STEP and :RUN, :EXIT and :POST."))
          ((intersectp-eq params '(s steps more-steps bound fuel))
           (er hard 'defspec "No parameter may be named S, STEPS, MORE-STEPS, BOUND or FUEL."))
          (t (spec-fill (spec-events spec pre exit post) spec)))))

(defmacro prove-by-invariant (name &key invariant rank hints)
  (with-spec name 'invariant-events (list invariant rank hints)))

(defmacro prove-by-clock (name &key clock partial exit-halts hints)
  (with-spec name 'clock-events (list clock partial exit-halts hints)))

(defmacro prove-by-cutpoints (name &key cutpoint assertion rank (limit '100) hints)
  (with-spec name 'cutpoint-events (list cutpoint assertion rank limit hints)))

(defmacro derive-invariant (name &key partial)
  (with-spec name 'derived-invariant-events (list partial)))

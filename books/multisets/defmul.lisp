; DEFMUL defines the multiset extension of a well-founded relation REL, and proves it well founded.
;
;   (defmul THEOREM [:name NAME] [:verify-guards t])
;
; THEOREM names the :WELL-FOUNDED-RELATION theorem of REL, or is O<. The form of Ruiz-Reina, Alonso,
; Hidalgo and Martin, (defmul (REL THEOREM DOMAIN EMBEDDING X Y)), does the same. NAME, which is
; MUL-REL by default, may be the :WELL-FOUNDED-RELATION of a definition whose measure is a list.

(in-package "ACL2")

(include-book "extension")

; The embedding that shows O< itself to be well founded.
(defun ordinal-itself (x)
  (declare (xargs :guard t))
  x)

(defthm o<-is-well-founded
  (and (implies (o-p x) (o-p (ordinal-itself x)))
       (implies (and (o-p x) (o-p y) (o< x y))
                (o< (ordinal-itself x) (ordinal-itself y))))
  :rule-classes nil)

(program)

; (REL DOMAIN EMBEDDING X Y) if FORMULA says that REL is well founded. DOMAIN is T for everything.
(defun defmul-read-theorem (formula)
  (let ((parts (case-match formula
                 (('if ('implies (domain x) ('o-p (embedding x)))
                      ('implies ('if (domain x) ('if (domain y) (rel x y) ''nil) ''nil)
                                ('o< (embedding x) (embedding y)))
                    ''nil)
                  (list rel domain embedding x y))
                 (('if ('o-p (embedding x))
                      ('implies (rel x y) ('o< (embedding x) (embedding y)))
                    ''nil)
                  (list rel t embedding x y)))))
    (and (symbol-listp parts) (not (eq (nth 3 parts) (nth 4 parts))) parts)))

(mutual-recursion
 ; TERM with its functions renamed by ALIST. A call of one that ALIST sends to T becomes true.
 (defun defmul-rename (term alist)
   (if (or (atom term) (quotep term))
       term
     (let ((new (cdr (assoc-equal (car term) alist))))
       (if (eq new t) ''t (cons (or new (car term)) (defmul-rename-list (cdr term) alist))))))
 (defun defmul-rename-list (terms alist)
   (and terms
        (cons (defmul-rename (car terms) alist) (defmul-rename-list (cdr terms) alist)))))

(defun defmul-substitution (alist)
  (and alist
       (cons (list (caar alist) (if (eq (cdar alist) t) '(lambda (x) t) (cdar alist)))
             (defmul-substitution (cdr alist)))))

; Each rule that DEFMUL gives: the generic theorem, the end of the new name, and the rule class.
; Later rules are tried first.
(defconst *defmul-rules*
  '((multiset<-respects-perm-on-the-left "-RESPECTS-PERM-ON-THE-LEFT" :congruence)
    (multiset<-respects-perm-on-the-right "-RESPECTS-PERM-ON-THE-RIGHT" :congruence)
    (element<-is-irreflexive "-HAS-IRREFLEXIVE-BASE" :rewrite)
    (all-below-some-of-append "-ALL-BELOW-SOME-OF-APPEND" :rewrite)
    (multiset<-of-explicit-lists "-OF-EXPLICIT-LISTS" :rewrite)
    (multiset<-by-replacement "-BY-REPLACEMENT" :rewrite)
    (multiset<-cancels-first "-CANCELS-FIRST" :rewrite)
    (multiset<-cancels-prefix "-CANCELS-PREFIX" :rewrite)
    (multiset<-cancels-suffix "-CANCELS-SUFFIX" :rewrite)
    (multiset<-cancels-common-tail "-CANCELS-COMMON-TAIL" :rewrite)))

(defun defmul-symbol (name suffix)
  (packn-pos (list name suffix) name))

; The proofs see only the theory THEORY, so no rule of the user's can disturb them.
(defun defmul-instance-hints (generic alist theory)
  `(("Goal" :by (:functional-instance ,generic ,@(defmul-substitution alist))
     :in-theory (union-theories ',theory (theory 'minimal-theory)))))

(defun defmul-rules (rules name alist theory world)
  (and rules
       (let ((generic (caar rules)))
         (cons `(defthm ,(defmul-symbol name (cadar rules))
                  ,(defmul-rename (getpropc generic 'theorem nil world) alist)
                  :rule-classes ,(caddar rules)
                  :hints ,(defmul-instance-hints generic alist theory))
               (defmul-rules (cdr rules) name alist theory world)))))

(defun defmul-events (name theorem rel domain embedding x y verify-guards world)
  (let* ((everything (eq domain t))
         (listp (if everything t (defmul-symbol name "-DOMAIN-P")))
         (below (defmul-symbol name "-BELOW-SOME"))
         (all-below (defmul-symbol name "-ALL-BELOW-SOME"))
         (ordinal (defmul-symbol name "-ORDINAL"))
         (is-ordinal (defmul-symbol name "-BASE-IS-ORDINAL"))
         (descends (defmul-symbol name "-BASE-DESCENDS"))
         (alist `((element-p . ,domain) (element< . ,rel) (element-ordinal . ,embedding)
                  (multiset-p . ,listp) (below-some . ,below) (all-below-some . ,all-below)
                  (multiset< . ,name) (multiset-ordinal . ,ordinal)))
         (theory `(,is-ordinal ,descends ,below ,all-below ,name ,ordinal
                               ,@(and (not everything) (list listp))))
         (from-theorem `(("Goal" :use (:instance ,theorem (,x x) (,y y))
                          :in-theory (theory 'minimal-theory))))
         (descent `(o< (,ordinal n) (,ordinal m))))
    `(encapsulate ()
       (logic)
       (set-well-founded-relation o<)
       ,@(and (not everything)
              `((defun ,listp (m)
                  (declare (xargs :guard t :verify-guards ,verify-guards :measure (acl2-count m)))
                  (or (atom m) (and (,domain (car m)) (,listp (cdr m)))))))
       (defun ,below (x m)
         (declare (xargs :guard ,(or everything `(and (,domain x) (,listp m)))
                         :verify-guards ,verify-guards :measure (acl2-count m)))
         (and (consp m) (or (and (,rel x (car m)) t) (,below x (cdr m)))))
       (defun ,all-below (n m)
         (declare (xargs :guard ,(or everything `(and (,listp n) (,listp m)))
                         :verify-guards ,verify-guards :measure (acl2-count n)))
         (or (atom n) (and (,below (car n) m) (,all-below (cdr n) m))))
       (defun ,name (n m)
         (declare (xargs :guard (and (true-listp n) (true-listp m)
                                     ,@(and (not everything) `((,listp n) (,listp m))))
                         :verify-guards nil))
         (and (consp (multiset-diff m n)) (,all-below (multiset-diff n m) (multiset-diff m n))))
       (defun ,ordinal (m)
         (declare (xargs :verify-guards nil :measure (acl2-count m)))
         (if (atom m) 0 (add-omega-power (,embedding (car m)) (,ordinal (cdr m)))))
       (local (defthm ,is-ordinal
                ,(defmul-rename '(implies (element-p x) (o-p (element-ordinal x))) alist)
                :hints ,from-theorem))
       (local (defthm ,descends
                ,(defmul-rename (getpropc 'element-ordinal-descends 'theorem nil world) alist)
                :hints ,from-theorem))
       (defthm ,(defmul-symbol name "-IS-WELL-FOUNDED")
         ,(if everything
              `(and (o-p (,ordinal n)) (implies (,name n m) ,descent))
            `(and (implies (,listp n) (o-p (,ordinal n)))
                  (implies (and (,listp n) (,listp m) (,name n m)) ,descent)))
         :rule-classes :well-founded-relation
         :hints (("Goal" :use (:functional-instance multiset<-is-well-founded
                                                    ,@(defmul-substitution alist))
                  :in-theory (union-theories ',theory (theory 'minimal-theory)))))
       ,@(defmul-rules (if everything
                           *defmul-rules*
                         (list* '(multiset-p-of-append "-DOMAIN-P-OF-APPEND" :rewrite)
                                '(multiset-p-of-multiset-diff "-DOMAIN-P-OF-DIFF" :rewrite)
                                *defmul-rules*))
                       name alist theory world)
       ,@(and verify-guards `((verify-guards ,name)))
       (in-theory (disable ,name ,ordinal
                           ,(defmul-symbol name "-RESPECTS-PERM-ON-THE-LEFT")
                           ,(defmul-symbol name "-RESPECTS-PERM-ON-THE-RIGHT"))))))

(defun defmul-expand (spec name verify-guards world)
  (let* ((long (and (symbol-listp spec) (equal (len spec) 6)))
         (given (cond ((not long) spec) ((eq (car spec) 'o<) 'o<) (t (cadr spec))))
         (theorem (if (eq given 'o<) 'o<-is-well-founded given))
         (formula (and (symbolp theorem) (getpropc theorem 'theorem nil world)))
         (parts (defmul-read-theorem formula))
         (name (or name (and parts (packn-pos (list "MUL-" (car parts)) theorem)))))
    (cond ((not (symbolp given))
           (er hard 'defmul
               "~x0 is neither the name of a theorem nor (REL THEOREM DOMAIN EMBEDDING X Y)." spec))
          ((and (not formula) (function-symbolp theorem world))
           (er hard 'defmul
               "~x0 is a function. Give the name of the theorem that it is well founded." theorem))
          ((not formula) (er hard 'defmul "~x0 is not a theorem." theorem))
          ((not parts)
           (er hard 'defmul
               "~x0 does not say that a relation is well founded. It must have the form ~x1, or ~
                the same without DOMAIN."
               theorem
               '(and (implies (domain x) (o-p (embedding x)))
                     (implies (and (domain x) (domain y) (rel x y))
                              (o< (embedding x) (embedding y))))))
          ((and long (not (eq given 'o<))
                (not (equal (take 3 parts) (remove1 given (take 4 spec)))))
           (er hard 'defmul
               "~x0 is about the relation ~x1, the domain ~x2 and the embedding ~x3."
               theorem (car parts) (cadr parts) (caddr parts)))
          ((or (not (symbolp name)) (keywordp name))
           (er hard 'defmul "The :NAME ~x0 cannot name a function." name))
          (t (defmul-events name theorem (nth 0 parts) (nth 1 parts) (nth 2 parts) (nth 3 parts)
               (nth 4 parts) (and verify-guards t) world)))))

(defmacro defmul (spec &key name verify-guards)
  `(make-event (defmul-expand ',spec ',name ',verify-guards (w state))))

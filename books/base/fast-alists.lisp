; Hash-consing, fast alists and memo tables, in their logical meaning: plain conses and alists.
(in-package "ACL2")

(defun hons (x y) (declare (xargs :guard t)) (cons x y))
(memoize 'hons)

(defun hons-equal (x y) (declare (xargs :guard t)) (equal x y))
(defun hons-equal-lite (x y) (declare (xargs :guard t)) (equal x y))
(defun hons-copy (x) (declare (xargs :guard t)) x)
(defun hons-copy-persistent (x) (declare (xargs :guard t)) x)

; Unlike ASSOC-EQUAL, this passes over elements that are not pairs.
(defun hons-assoc-equal (key alist)
  (declare (xargs :guard t))
  (cond ((atom alist) nil)
        ((and (consp (car alist)) (hons-equal key (caar alist))) (car alist))
        (t (hons-assoc-equal key (cdr alist)))))

(defun hons-get (key alist) (declare (xargs :guard t)) (hons-assoc-equal key alist))
(defun hons-acons (key val alist) (declare (xargs :guard t)) (cons (cons key val) alist))
(defun hons-acons! (key val alist) (declare (xargs :guard t)) (cons (cons key val) alist))
(defun make-fast-alist (alist) (declare (xargs :guard t)) alist)
(defun fast-alist-free (alist) (declare (xargs :guard t)) alist)
(defun flush-hons-get-hash-table-link (alist) (declare (xargs :guard t)) (fast-alist-free alist))

; Pushes onto ANS the first pair for each key that ANS lacks.
(defun fast-alist-fork (alist ans)
  (declare (xargs :guard t))
  (cond ((atom alist) ans)
        ((atom (car alist)) (fast-alist-fork (cdr alist) ans))
        ((hons-assoc-equal (caar alist) ans) (fast-alist-fork (cdr alist) ans))
        (t (fast-alist-fork (cdr alist) (cons (car alist) ans)))))

(defun fast-alist-clean (alist)
  (declare (xargs :guard t))
  (fast-alist-fork alist (if (consp alist) (cdr (last alist)) alist)))

(defun fast-alist-fork! (alist ans) (declare (xargs :guard t)) (fast-alist-fork alist ans))
(defun fast-alist-clean! (alist) (declare (xargs :guard t)) (fast-alist-clean alist))
(defun fast-alist-len (alist) (declare (xargs :guard t)) (len (fast-alist-fork alist nil)))

(in-theory (disable (hons) (hons-copy) (hons-copy-persistent) (hons-get) (hons-acons) (hons-acons!)
                    (fast-alist-free) (flush-hons-get-hash-table-link) (fast-alist-fork)
                    (fast-alist-fork!) (fast-alist-clean) (fast-alist-clean!) (fast-alist-len)))

(defun hons-remove-assoc (k x)
  (declare (xargs :guard t))
  (cond ((atom x) nil)
        ((and (consp (car x)) (not (equal k (caar x))))
         (cons (car x) (hons-remove-assoc k (cdr x))))
        (t (hons-remove-assoc k (cdr x)))))

(local (defthm removing-a-key-does-not-grow
         (<= (acl2-count (hons-remove-assoc k x)) (acl2-count x))
         :rule-classes :linear))

(defun count-keys (al)
  (declare (xargs :guard t))
  (cond ((atom al) 0)
        ((consp (car al)) (+ 1 (count-keys (hons-remove-assoc (caar al) (cdr al)))))
        (t (count-keys (cdr al)))))

;;; Upkeep of tables that the logic does not see

(defun hons-clear (gc) (declare (xargs :guard t) (ignore gc)) nil)
(defun hons-wash () (declare (xargs :guard t)) nil)
(defun hons-summary () (declare (xargs :guard t)) nil)
(defun fast-alist-summary () (declare (xargs :guard t)) nil)
(in-theory (disable (hons-clear) (hons-wash) (hons-summary) (fast-alist-summary)))

(defun memoize-summary () (declare (xargs :guard t)) nil)
(defun clear-memoize-table (fn) (declare (xargs :guard t)) fn)
(defun clear-memoize-tables () (declare (xargs :guard t)) nil)
(defun clear-memoize-statistics () (declare (xargs :guard t)) nil)

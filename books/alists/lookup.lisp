; ASSOC over the built-in operations on association lists, and their keys and values. An atom in an
; alist reads as a binding of NIL that ASSOC cannot report, so some rules ask for ALISTP or a key
; other than NIL.
(in-package "ACL2")

(include-book "../lists/membership")

;;; Being an alist

(defthm alistp-of-append (equal (alistp (append x y)) (and (alistp (true-list-fix x)) (alistp y))))

(defthm alistp-of-rev (implies (alistp x) (alistp (rev x))))

(defthm alistp-of-pairlis$ (alistp (pairlis$ keys vals)))

(defthm alistp-of-put-assoc (implies (alistp x) (alistp (put-assoc-equal key val x))))

(defthm alistp-of-remove-assoc (implies (alistp x) (alistp (remove-assoc-equal key x))))

(defthm alistp-of-remove1-assoc (implies (alistp x) (alistp (remove1-assoc-equal key x))))

(defthm alistp-of-restrict-alist (implies (alistp x) (alistp (restrict-alist keys x))))

;;; Looking up

(defthm consp-of-assoc
  (implies (or key (alistp x)) (iff (consp (assoc-equal key x)) (assoc-equal key x))))

(defthm car-of-assoc (implies (assoc-equal key x) (equal (car (assoc-equal key x)) key)))

(defthm assoc-is-a-member (implies (assoc-equal key x) (member-equal (assoc-equal key x) x)))

(defthm assoc-of-append
  (implies (or key (alistp x))
           (equal (assoc-equal key (append x y)) (or (assoc-equal key x) (assoc-equal key y)))))

(defthm assoc-of-put-assoc
  (equal (assoc-equal a (put-assoc-equal b val x))
         (if (equal a b) (cons b val) (assoc-equal a x))))

(defthm assoc-of-remove-assoc
  (equal (assoc-equal a (remove-assoc-equal b x)) (if (equal a b) nil (assoc-equal a x))))

(defthm assoc-of-remove1-assoc
  (implies (not (equal a b)) (equal (assoc-equal a (remove1-assoc-equal b x)) (assoc-equal a x))))

(defthm assoc-of-restrict-alist
  (equal (assoc-equal key (restrict-alist keys x))
         (if (member-equal key keys) (assoc-equal key x) nil)))

(defthm assoc-of-pairlis$ (iff (assoc-equal key (pairlis$ keys vals)) (member-equal key keys)))

(defthm value-in-pairlis$
  (implies (and (no-duplicatesp-equal keys) (< (nfix n) (len keys)))
           (equal (cdr (assoc-equal (nth n keys) (pairlis$ keys vals))) (nth n vals))))

(defthm put-assoc-twice
  (equal (put-assoc-equal key a (put-assoc-equal key b x)) (put-assoc-equal key a x)))

(defthm put-assoc-of-its-value
  (implies (consp (assoc-equal key x))
           (equal (put-assoc-equal key (cdr (assoc-equal key x)) x) x)))

;;; Keys and values

(defthm member-of-strip-cars
  (implies (or key (alistp x)) (iff (member-equal key (strip-cars x)) (assoc-equal key x))))

(defthm value-is-in-strip-cdrs
  (implies (assoc-equal key x) (member-equal (cdr (assoc-equal key x)) (strip-cdrs x))))

(defthm len-of-strip-cars (equal (len (strip-cars x)) (len x)))

(defthm len-of-strip-cdrs (equal (len (strip-cdrs x)) (len x)))

(defthm len-of-pairlis$ (equal (len (pairlis$ keys vals)) (len keys)))

(defthm strip-cars-of-append
  (equal (strip-cars (append x y)) (append (strip-cars x) (strip-cars y))))

(defthm strip-cdrs-of-append
  (equal (strip-cdrs (append x y)) (append (strip-cdrs x) (strip-cdrs y))))

(defthm strip-cars-of-pairlis$ (equal (strip-cars (pairlis$ keys vals)) (true-list-fix keys)))

(defthm strip-cdrs-of-pairlis$ (equal (strip-cdrs (pairlis$ keys vals)) (take (len keys) vals)))

(defthm pairlis$-of-keys-and-values
  (implies (alistp x) (equal (pairlis$ (strip-cars x) (strip-cdrs x)) x)))

(defthm strip-cars-of-remove-assoc
  (equal (strip-cars (remove-assoc-equal key x)) (remove-equal key (strip-cars x))))

(defthm strip-cars-of-put-assoc
  (equal (strip-cars (put-assoc-equal key val x))
         (if (member-equal key (strip-cars x))
             (strip-cars x)
           (append (strip-cars x) (list key)))))

(defthm assoc-with-distinct-keys
  (implies (and (no-duplicatesp-equal (strip-cars x)) (member-equal pair x))
           (equal (assoc-equal (car pair) x) pair)))

; Lists by position: NTH, UPDATE-NTH, TAKE and NTHCDR, and equality proved position by position.
(in-package "ACL2")

(include-book "append")

(local (defun down-together (m n x)
         (if (or (zp m) (zp n)) x (down-together (- m 1) (- n 1) (cdr x)))))

;;; NTH

(defthm nth-past-the-end (implies (<= (len x) (nfix n)) (equal (nth n x) nil)))

(defthm nth-of-append
  (equal (nth n (append x y))
         (if (< (nfix n) (len x)) (nth n x) (nth (- (nfix n) (len x)) y)))
  :hints (("Goal" :induct (nth n x))))

(defthm nth-of-true-list-fix (equal (nth n (true-list-fix x)) (nth n x)))

(defthm nth-of-rev
  (implies (< (nfix n) (len x))
           (equal (nth n (rev x)) (nth (- (len x) (+ 1 (nfix n))) x)))
  :hints (("Goal" :induct (rev x))))

(defthm nth-of-repeat
  (equal (nth m (repeat n x)) (if (< (nfix m) (nfix n)) x nil))
  :hints (("Goal" :induct (down-together m n y) :expand ((repeat n x)))))

;;; UPDATE-NTH

(defthm update-nth-twice
  (equal (update-nth n a (update-nth n b x)) (update-nth n a x)))

(defthm update-nth-commutes
  (implies (not (equal (nfix m) (nfix n)))
           (equal (update-nth m a (update-nth n b x)) (update-nth n b (update-nth m a x))))
  :rule-classes ((:rewrite :loop-stopper ((m n update-nth))))
  :hints (("Goal" :induct (down-together m n x))))

(defthm update-nth-of-nth
  (implies (< (nfix n) (len x)) (equal (update-nth n (nth n x) x) x)))

(defthm update-nth-of-append
  (equal (update-nth n a (append x y))
         (if (< (nfix n) (len x))
             (append (update-nth n a x) y)
           (append x (update-nth (- (nfix n) (len x)) a y))))
  :hints (("Goal" :induct (nth n x))))

;;; TAKE and NTHCDR

(defthm len-of-take (equal (len (take n x)) (nfix n)))

(defthm len-of-nthcdr (equal (len (nthcdr n x)) (nfix (- (len x) (nfix n)))))

(defthm consp-of-take (equal (consp (take n x)) (posp n)))

(defthm consp-of-nthcdr (iff (consp (nthcdr n x)) (< (nfix n) (len x))))

(defthm car-of-nthcdr (equal (car (nthcdr n x)) (nth n x)))

(defthm nth-of-take
  (equal (nth m (take n x)) (if (< (nfix m) (nfix n)) (nth m x) nil))
  :hints (("Goal" :induct (down-together m n x))))

(defthm nth-of-nthcdr (equal (nth m (nthcdr n x)) (nth (+ (nfix m) (nfix n)) x)))

(defthm append-of-take-and-nthcdr
  (implies (<= (nfix n) (len x)) (equal (append (take n x) (nthcdr n x)) x)))

(defthm take-of-len (implies (equal n (len x)) (equal (take n x) (true-list-fix x))))

(defthm take-of-take
  (implies (<= (nfix m) (nfix n)) (equal (take m (take n x)) (take m x)))
  :hints (("Goal" :induct (down-together m n x))))

(defthm nthcdr-of-nthcdr
  (equal (nthcdr m (nthcdr n x)) (nthcdr (+ (nfix m) (nfix n)) x))
  :hints (("Goal" :induct (nthcdr n x))))

(defthm take-of-append
  (equal (take n (append x y))
         (if (<= (nfix n) (len x)) (take n x) (append x (take (- n (len x)) y))))
  :hints (("Goal" :induct (nth n x))))

(defthm nthcdr-of-append
  (equal (nthcdr n (append x y))
         (if (< (nfix n) (len x)) (append (nthcdr n x) y) (nthcdr (- (nfix n) (len x)) y)))
  :hints (("Goal" :induct (nth n x))))

(defthm take-of-update-nth
  (equal (take m (update-nth n a x))
         (if (< (nfix n) (nfix m)) (update-nth n a (take m x)) (take m x)))
  :hints (("Goal" :induct (down-together m n x))))

(defthm nthcdr-of-update-nth
  (equal (nthcdr m (update-nth n a x))
         (if (< (nfix n) (nfix m))
             (nthcdr m x)
           (update-nth (- (nfix n) (nfix m)) a (nthcdr m x))))
  :hints (("Goal" :induct (down-together m n x))))

;;; Equality, position by position

(defund first-difference (x y)
  (declare (xargs :guard t))
  (if (and (consp x) (consp y) (equal (car x) (car y)))
      (+ 1 (first-difference (cdr x) (cdr y)))
    0))

(defthm lists-differ-somewhere
  (implies (and (true-listp x) (true-listp y) (equal (len x) (len y)) (not (equal x y)))
           (let ((n (first-difference x y)))
             (and (< n (len x)) (not (equal (nth n x) (nth n y))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable first-difference))))

; The check of a claim, and the theorem that makes it a proof. The variables NAMES of the claim
; stand for the elements of one list, whose shape is SHAPE.
(in-package "GL")

(include-book "interpreter")
(include-book "shapes")

(defun spread (names v)
  (and (consp names) (cons (cons (car names) (car-of v)) (spread (cdr names) (cdr-of v)))))

(local (defthm val-alist-of-spread
         (equal (val-alist (spread names v) env) (pairlis$ names (val v env)))))

(defconst *depth* 100000)

(defun simulate (term names shape order definitions prefix care)
  (run nil term (spread names (input shape nil order prefix care)) t nil definitions *depth*))

(local (defthm val-of-simulate
         (implies (and (not (failed (simulate term names shape order definitions prefix care)))
                       (ev definitions (falsifier definitions))
                       (fits shape x)
                       (listed shape nil order)
                       (agrees order prefix x)
                       (bev care (environment order prefix x)))
                  (equal (val (simulate term names shape order definitions prefix care)
                              (environment order prefix x))
                         (ev term (pairlis$ names x))))
         :hints (("Goal" :do-not-induct t
                         :in-theory (disable run failed)
                         :use (:instance run-is-sound
                                         (list-p nil) (x term) (path t) (caller nil) (depth *depth*)
                                         (bindings (spread names (input shape nil order prefix care)))
                                         (env (environment order prefix x)))))))

(in-theory (disable simulate))

; A diagram of the inputs of one case that refute the claim, or else a keyword for a failure.
(defun refuters (hyp concl names shape order definitions prefix)
  (let ((given (simulate hyp names shape order definitions prefix t)))
    (cond ((failed given) given)
          ((not (listed shape nil order)) :unlisted)
          ((not (truth given)) nil)
          (t (let ((result (simulate concl names shape order definitions prefix (truth given))))
               (if (failed result) result (bite (truth result) nil (truth given))))))))

(local (defthm failures-are-true (implies (failed result) (bev result env))))

(local (in-theory (disable failed)))

(local (defthm truth-when-true
         (implies (val v env) (truth v))
         :rule-classes nil
         :hints (("Goal" :use bev-of-truth :in-theory (disable bev-of-truth)))))

(local (defthm bev-of-refuters
         (implies (and (ev definitions (falsifier definitions))
                       (fits shape x)
                       (agrees order prefix x)
                       (ev hyp (pairlis$ names x))
                       (not (ev concl (pairlis$ names x))))
                  (bev (refuters hyp concl names shape order definitions prefix)
                       (environment order prefix x)))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                         :use (:instance truth-when-true
                                         (v (simulate hyp names shape order definitions prefix t))
                                         (env (environment order prefix x)))))))

(in-theory (disable refuters))

; No case that extends PREFIX by SPLITS more variables has a refuter.
(defun settled (hyp concl names shape order definitions prefix splits)
  (declare (xargs :measure (nfix splits)))
  (if (zp splits)
      (not (refuters hyp concl names shape order definitions prefix))
    (and (settled hyp concl names shape order definitions (append prefix '(t)) (- splits 1))
         (settled hyp concl names shape order definitions (append prefix '(nil)) (- splits 1)))))

(local (defthm cases-are-sound
         (implies (and (ev definitions (falsifier definitions))
                       (fits shape x)
                       (agrees order prefix x)
                       (ev hyp (pairlis$ names x))
                       (not (ev concl (pairlis$ names x))))
                  (not (settled hyp concl names shape order definitions prefix splits)))
         :rule-classes nil
         :hints (("Goal" :induct (settled hyp concl names shape order definitions prefix splits))
                 (and stable-under-simplificationp '(:use bev-of-refuters)))))

(defthmd settled-claims-hold
  (implies (and (settled hyp concl names shape order definitions nil splits)
                (ev definitions (falsifier definitions))
                (fits shape x)
                (ev hyp (pairlis$ names x)))
           (ev concl (pairlis$ names x)))
  :hints (("Goal" :use (:instance cases-are-sound (prefix nil)) :in-theory (enable agrees))))

; With this, each case can be an evaluation of its own.
(defun halves-p (prefix splits left right fewer)
  (and (posp splits)
       (equal left (append prefix '(t)))
       (equal right (append prefix '(nil)))
       (equal fewer (- splits 1))))

(defthmd settled-by-halves
  (implies (and (settled hyp concl names shape order definitions left fewer)
                (settled hyp concl names shape order definitions right fewer)
                (halves-p prefix splits left right fewer))
           (settled hyp concl names shape order definitions prefix splits)))

(in-theory (disable settled halves-p))

; As much of STATE as a definition in the logic needs to read and set its globals. What makes an
; object a state is left open. The front end runs these functions on its own live state.
(in-package "ACL2")

(defstub state-p1 (x) t)

(defun state-p (state-state)
  (declare (xargs :guard t))
  (state-p1 state-state))

(defthm state-p-implies-and-forward-to-state-p1
  (implies (state-p state-state) (state-p1 state-state))
  :rule-classes (:forward-chaining :rewrite))

(defun global-table (st)
  (declare (xargs :guard (true-listp st)))
  (nth 2 st))

(defun update-global-table (x st)
  (declare (xargs :guard (true-listp st)))
  (update-nth 2 x st))

(defun boundp-global1 (x state-state)
  (declare (xargs :guard (and (symbolp x) (state-p1 state-state))))
  (if (assoc-equal x (global-table state-state)) t nil))

(defun boundp-global (x state-state)
  (declare (xargs :guard (and (symbolp x) (state-p1 state-state))))
  (boundp-global1 x state-state))

; The guard does not ask that X be bound, since STATE-P1 does not say which globals are.
(defun get-global (x state-state)
  (declare (xargs :guard (and (symbolp x) (state-p1 state-state))))
  (cdr (assoc-equal x (global-table state-state))))

(defun put-global (key value state-state)
  (declare (xargs :guard (and (symbolp key) (state-p1 state-state))))
  (update-global-table (add-pair key value (global-table state-state)) state-state))

(defun w (state)
  (declare (xargs :stobjs state))
  (get-global 'current-acl2-world state))

; The prover answers these while it tries a rule. The logic knows nothing of their values.
(defstub mfc-ts-fn (* * state *) => *)
(defstub mfc-rw+-fn (* * * * * state *) => *)

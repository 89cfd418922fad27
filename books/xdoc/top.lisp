; A stand-in for XDOC, the documentation system of ACL2's community books. It runs the events of a
; section, and passes over all documentation without evaluating it.

(in-package "ACL2")

; A section's arguments are events, mixed with keyword options and strings of documentation.
(defun xdoc::section-events (arguments)
  (declare (xargs :mode :program))
  (cond ((endp arguments) nil)
        ((keywordp (car arguments)) (xdoc::section-events (cddr arguments)))
        ((stringp (car arguments)) (xdoc::section-events (cdr arguments)))
        (t (cons (car arguments) (xdoc::section-events (cdr arguments))))))

; Local events end with the section.
(defmacro defsection (name &rest arguments)
  `(encapsulate () (value-triple ',name) ,@(xdoc::section-events arguments)))

; Local events last beyond the section.
(defmacro defsection-progn (name &rest arguments)
  `(progn (value-triple ',name) ,@(xdoc::section-events arguments)))

(defmacro xdoc::pass-over (&rest names)
  (if (endp names)
      '(value-triple nil)
    `(progn (defmacro ,(car names) (&rest documentation)
              (declare (ignore documentation))
              '(value-triple nil))
            (xdoc::pass-over ,@(cdr names)))))

(xdoc::pass-over defxdoc defxdoc+ defxdoc-raw defpointer set-default-parents xdoc-extend
                 xdoc::xdoc-prepend xdoc::order-subtopics xdoc::add-resource-directory)

; Macros that write documentation ask what there is so far.
(defun xdoc::get-xdoc-table (world)
  (declare (xargs :mode :program) (ignore world))
  nil)

(defun xdoc::get-default-parents (world)
  (declare (xargs :mode :program) (ignore world))
  nil)

(defun xdoc::find-topic (name topics)
  (declare (xargs :mode :program) (ignore name topics))
  nil)

; Strings of documentation may stand among events.
(defun xdoc::make-xdoc-fragments (arguments)
  (declare (xargs :mode :program))
  (cond ((atom arguments) nil)
        ((stringp (car arguments)) (xdoc::make-xdoc-fragments (cdr arguments)))
        (t (cons (car arguments) (xdoc::make-xdoc-fragments (cdr arguments))))))

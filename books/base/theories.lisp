; The built-in theories, and the tables that the prover and the theory functions consult.
(in-package "ACL2")

(defconst *expandable-boot-strap-non-rec-fns*
  '(not implies eq atom eql = /= null endp zerop synp plusp minusp listp return-last mv-list
    cons-with-hint the-check wormhole-eval force case-split double-rewrite))

(defconst *definition-minimal-theory*
  (list* 'mv-nth 'iff *expandable-boot-strap-non-rec-fns*))

(deftheory definition-minimal-theory *definition-minimal-theory*)

(defconst *built-in-executable-counterparts*
  '(acl2-numberp binary-* binary-+ unary-- unary-/ < car cdr char-code characterp code-char complex
    complex-rationalp coerce cons consp denominator equal if imagpart integerp
    intern-in-package-of-symbol numerator pkg-witness pkg-imports rationalp realpart stringp
    symbol-name symbol-package-name symbolp not))

(deftheory executable-counterpart-minimal-theory (pairlis$ *built-in-executable-counterparts* nil))

(deftheory minimal-theory
  (union-theories (theory 'definition-minimal-theory)
                  (union-theories '((force)) (theory 'executable-counterpart-minimal-theory))))

; Ordering the arguments of + or * looks through the inverse, so that X and (- X) come together.
(table invisible-fns-table nil
       '((binary-+ unary--) (binary-* unary-/) (unary-- unary--) (unary-/ unary-/))
       :clear)

; In a theory, each of these macros stands for a function.
(table macro-aliases-table nil
       '((+ . binary-+) (* . binary-*) (append . binary-append) (real/rationalp . rationalp)
         (logand . binary-logand) (logior . binary-logior)
         (logxor . binary-logxor) (logeqv . binary-logeqv)
         (first . car) (rest . cdr) (variablep . atom) (ffn-symb . car) (fargs . cdr)
         (digit-char-p . our-digit-char-p) (intern . intern-in-package-of-symbol)
         (fix-true-list . true-list-fix)
         (hons-shrink-alist . fast-alist-fork) (hons-shrink-alist! . fast-alist-fork!)
         (add-to-set . add-to-set-equal) (add-to-set-eq . add-to-set-equal)
         (add-to-set-eql . add-to-set-equal)
         (assoc . assoc-equal) (assoc-eq . assoc-equal)
         (intersection$ . intersection-equal) (intersection-eq . intersection-equal)
         (intersectp . intersectp-equal) (intersectp-eq . intersectp-equal)
         (member . member-equal) (member-eq . member-equal)
         (no-duplicatesp . no-duplicatesp-equal) (no-duplicatesp-eq . no-duplicatesp-equal)
         (position . position-equal) (position-eq . position-equal)
         (position-ac . position-equal-ac) (position-ac-eq . position-equal-ac)
         (position-eq-ac . position-equal-ac)
         (put-assoc . put-assoc-equal) (put-assoc-eq . put-assoc-equal)
         (put-assoc-eql . put-assoc-equal)
         (rassoc . rassoc-equal) (rassoc-eq . rassoc-equal)
         (remove . remove-equal) (remove-eq . remove-equal)
         (remove1 . remove1-equal) (remove1-eq . remove1-equal)
         (remove-assoc . remove-assoc-equal) (remove-assoc-eq . remove-assoc-equal)
         (remove1-assoc . remove1-assoc-equal) (remove1-assoc-eq . remove1-assoc-equal)
         (delete-assoc-equal . remove1-assoc-equal)
         (remove-duplicates . remove-duplicates-equal)
         (remove-duplicates-eq . remove-duplicates-equal)
         (set-difference$ . set-difference-equal) (set-difference-eq . set-difference-equal)
         (subsetp . subsetp-equal) (subsetp-eq . subsetp-equal)
         (union$ . union-equal) (union-eq . union-equal))
       :clear)

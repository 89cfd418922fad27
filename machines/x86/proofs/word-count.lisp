; The compiled loop of word-count-paths.lisp counts the lines, words and bytes of any text.
(in-package "X86")

(include-book "small-machine")
(include-book "word-count-paths")

(defun count-lines (text)
  (if (atom text) 0 (+ (if (equal (car text) 10) 1 0) (count-lines (cdr text)))))

; The letters that follow no letter. IN-WORD says whether a letter came just before TEXT.
(defun count-words (text in-word)
  (if (atom text)
      0
    (+ (if (and (letterp (car text)) (not in-word)) 1 0)
       (count-words (cdr text) (letterp (car text))))))

; The field in_word after TEXT, if it was FLAG before.
(defun final-flag (text flag)
  (if (atom text) flag (final-flag (cdr text) (if (letterp (car text)) 1 0))))

; A byte takes 16 steps, and one more if it ends a line or starts a word.
(defund loop-clock (text flag)
  (+ (* 16 (len text)) (count-lines text) (count-words text (not (equal flag 0)))))

(defund tally-clock (text flag) (+ (if (consp text) 4 2) (loop-clock text flag) 2))

; RDI points to the tally, and RSI to TEXT, whose length is in RDX.
(defun-nx tally-arguments-p (text base x86)
  (and (tally-layout-p text (reg (rsi) x86) base x86) (equal (reg (rdx) x86) (len text))))

(defthm some-state-has-tally-arguments
  (let* ((text '(116 111 32 98 101 10))
         (x86 (in-turn (load-code (append *tally-bytes* text (make-list 40)) (create-x86))
                       (set-reg (rsi) 97 x86)
                       (set-reg (rdi) 103 x86)
                       (set-reg (rsp) 135 x86)
                       (set-reg (rdx) 6 x86))))
    (and (tally-arguments-p text 0 x86) (atp 0 x86)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable create-x86))))

(local (in-theory (e/d (reachedp) (run-one-more preserved))))

(local (defthm first-byte
         (implies (and (pointp 41 0 text lines words flag constants a base x86) (consp text))
                  (and (pointp 41 1 (cdr text) lines words flag constants a base x86)
                       (mappedp (reg (rsi) x86) 1 x86)
                       (equal (car text) (byte-at (reg (rsi) x86) x86))))
         :rule-classes nil
         :hints (("Goal" :expand ((holdsp text (reg (rsi) x86) x86) (len text))
                         :in-theory (enable apartp)))))

(local (defthm point-facts
         (implies (pointp offset lag text lines words flag constants a base x86)
                  (and (integerp lines) (integerp words) (equal (loop-constants a x86) constants)))
         :rule-classes nil))

(local (defthm point-at-end
         (implies (and (pointp 92 0 text lines words flag constants a base x86) (atom text))
                  (pointp 92 0 nil lines words flag constants a base x86))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable holdsp)))))

(local (in-theory (disable pointp)))

(local (defthm classify
         (implies (and (pointp 41 0 text lines words flag constants a base x86) (consp text))
                  (let ((later (run 8 x86)) (letter (if (letterp (car text)) 1 0)))
                    (and (pointp 66 1 (cdr text) lines words flag constants a base later)
                         (natp (car text))
                         (< (car text) 256)
                         (equal (reg (rcx) later) (car text))
                         (equal (reg 8 later) letter)
                         (equal (wrap 1 (reg (rax) later)) letter))))
         :rule-classes nil
         :hints (("Goal" :use ((:instance run-in-two-parts (m 4) (n 4))
                               first-byte
                               (:instance tally-range-test (text (cdr text)) (in-word flag))
                               (:instance tally-space-test (text (cdr text)) (in-word flag)
                                          (x86 (run 4 x86))))
                         :in-theory (enable letterp)))))

(local (defthm runs-join
         (implies (and (natp m) (natp n)) (equal (run n (run m x86)) (run (+ m n) x86)))
         :hints (("Goal" :use run-in-two-parts))))

(local (defun new-lines (c lines) (if (equal c 10) (+ 1 lines) lines)))
(local (defun new-words (c flag words) (if (and (letterp c) (equal flag 0)) (+ 1 words) words)))
(local (defun round-clock (c flag) (new-lines c (new-words c flag 16))))

(local (defthm one-round
         (implies (and (pointp 41 0 text lines words flag constants a base x86) (consp text))
                  (pointp (if (consp (cdr text)) 41 92) 0 (cdr text) (new-lines (car text) lines)
                          (new-words (car text) flag words) (if (letterp (car text)) 1 0)
                          constants a base (run (round-clock (car text) flag) x86)))
         :rule-classes nil
         :hints (("Goal"
                  :use (classify
                        (:instance tally-blank (text (cdr text)) (in-word flag) (x86 (run 8 x86)))
                        (:instance tally-letter (text (cdr text)) (in-word flag) (x86 (run 8 x86)))
                        (:instance tally-newline (text (cdr text)) (in-word flag)
                                   (x86 (run 12 x86)))
                        (:instance tally-advance (text (cdr text)) (in-word flag)
                                   (words (new-words (car text) flag words))
                                   (x86 (run (new-words (car text) flag 12) x86))))))))

(local (defun-nx rounds (text lines words flag x86)
         (if (atom text)
             (list lines words flag x86)
           (rounds (cdr text) (new-lines (car text) lines) (new-words (car text) flag words)
                   (if (letterp (car text)) 1 0) (run (round-clock (car text) flag) x86)))))

(local (defthm all-rounds
         (implies (pointp (if (consp text) 41 92) 0 text lines words flag constants a base x86)
                  (pointp 92 0 nil (+ lines (count-lines text))
                          (+ words (count-words text (not (equal flag 0)))) (final-flag text flag)
                          constants a base (run (loop-clock text flag) x86)))
         :rule-classes nil
         :hints (("Goal" :induct (rounds text lines words flag x86) :in-theory (enable loop-clock))
                 ("Subgoal *1/2" :use (one-round (:instance point-facts (offset 41) (lag 0))))
                 ("Subgoal *1/1" :use (point-at-end (:instance point-facts (offset 92) (lag 0)))))))

(local (defthm loop-clock-is-natural
         (natp (loop-clock text flag))
         :rule-classes :type-prescription
         :hints (("Goal" :in-theory (enable loop-clock)))))

(local (defthm leave
         (implies (pointp 92 0 nil lines words in-word (loop-constants a start) a base x86)
                  (let ((tally (reg (rdi) start)) (final (run 2 x86)))
                    (and (not (status final))
                         (equal (rip final) (load-word 8 (reg (rsp) start) start))
                         (equal (reg (rsp) final) (+ 8 (reg (rsp) start)))
                         (equal (lines-at tally final) (wrap 8 lines))
                         (equal (words-at tally final) (wrap 8 words))
                         (equal (bytes-at tally final)
                                (wrap 8 (+ (bytes-at tally start) (reg (rdx) start))))
                         (equal (in-word-at tally final) in-word)
                         (equal (preserved a tally final) (preserved a tally start)))))
         :rule-classes nil
         :hints (("Goal" :use ((:instance tally-exit (constants (loop-constants a start)))
                               (:instance point-facts (offset 92) (lag 0) (text nil) (flag in-word)
                                          (constants (loop-constants a start))))))))

(defthm tally-bytes-counts
  (implies (and (tally-arguments-p text base x86) (atp base x86))
           (let* ((tally (reg (rdi) x86))
                  (flag (in-word-at tally x86))
                  (final (run (tally-clock text flag) x86)))
             (and (not (status final))
                  (equal (rip final) (load-word 8 (reg (rsp) x86) x86))
                  (equal (reg (rsp) final) (+ 8 (reg (rsp) x86)))
                  (equal (lines-at tally final)
                         (wrap 8 (+ (lines-at tally x86) (count-lines text))))
                  (equal (words-at tally final)
                         (wrap 8 (+ (words-at tally x86) (count-words text (not (equal flag 0))))))
                  (equal (bytes-at tally final) (wrap 8 (+ (bytes-at tally x86) (len text))))
                  (equal (in-word-at tally final) (final-flag text flag))
                  (equal (preserved a tally final) (preserved a tally x86)))))
  :rule-classes nil
  :hints (("Goal"
           :use (tally-entry
                 (:instance all-rounds (lines (lines-at (reg (rdi) x86) x86))
                            (words (words-at (reg (rdi) x86) x86))
                            (flag (in-word-at (reg (rdi) x86) x86))
                            (constants (loop-constants a x86))
                            (x86 (run (if (consp text) 4 2) x86)))
                 (:instance leave
                            (lines (+ (lines-at (reg (rdi) x86) x86) (count-lines text)))
                            (words (+ (words-at (reg (rdi) x86) x86)
                                      (count-words
                                       text (not (equal (in-word-at (reg (rdi) x86) x86) 0)))))
                            (in-word (final-flag text (in-word-at (reg (rdi) x86) x86)))
                            (start x86)
                            (x86 (run (+ (if (consp text) 4 2)
                                         (loop-clock text (in-word-at (reg (rdi) x86) x86)))
                                      x86))))
           :in-theory (e/d (tally-clock) (tally-layout-p loop-constants wrap-of-word)))))

; Invokes the example modules, runs them, and gives values that meet each theorem's hypotheses.
(in-package "ACL2")

(include-book "sets")
(include-book "interpreters")
(include-book "graphs")
(include-book "../testing/witness")

;;; Sets

(invoke one-or-many)

(assert-event (equal (add-all '(1 2 3) '(2 3 4)) '(1 2 3 4)))

(witness add-all-preserves-setp (xs '(1 2 3)) (ys '(2 3 4)))

;;; Interpreters

(invoke interpreters)

(assert-event (equal (single-step '(+ (* 2 3) (- 1 4))) '(+ 6 (- 1 4))))
(assert-event (equal (step-all '(+ (* 2 3) (- 1 4))) 3))
(assert-event (equal (evaluate '(+ (* 2 3) (- 1 4))) 3))

(witness step-all=evaluate (e '(+ (* 2 3) (- 1 4))))

;;; Graphs. There is a long way and a short one from A to D, a cycle, and no way to E.

(defconst *roads* '((a b) (b c) (c a) (c d) (a d) (e a)))

(invoke depth-first-on-edges)
(invoke breadth-first-on-edges :prefix edge-bfs-)
(invoke depth-first-on-neighbours :prefix list-dfs-)
(invoke breadth-first-on-neighbours :prefix list-bfs-)

(assert-event (equal (find-path 'a 'd (graph-of *roads*)) '(a b c d)))
(assert-event (equal (edge-bfs-find-path 'a 'd (edge-bfs-graph-of *roads*)) '(a d)))
(assert-event (equal (list-dfs-find-path 'a 'd (list-dfs-graph-of *roads*)) '(a b c d)))
(assert-event (equal (list-bfs-find-path 'a 'd (list-bfs-graph-of *roads*)) '(a d)))
(assert-event (equal (list-bfs-graph-of *roads*) '((e a) (a b d) (c a d) (b c))))

(witness find-path-is-sound (from 'a) (to 'd) (g (graph-of *roads*)))
(witness find-path-is-complete (path '(a d)) (from 'a) (to 'd) (g (graph-of *roads*)))

; A failed search proves that there is no path.
(defthm no-road-leads-to-e
  (not (list-bfs-path-p path 'a 'e (list-bfs-graph-of *roads*)))
  :rule-classes nil
  :hints (("Goal" :use (:instance list-bfs-find-path-is-complete
                                  (from 'a) (to 'e) (g (list-bfs-graph-of *roads*))))))

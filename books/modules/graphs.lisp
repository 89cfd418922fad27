; Depth-first and breadth-first search over edge lists and neighbour lists. The search is proved
; sound and complete once, for any graph and any order of work; the four programs are links.
(in-package "ACL2")

(include-book "top")
(include-book "../lists/membership")

(interface igraph
  (sig empty-graph ())
  (sig add-edge (from to g))
  (sig neighbours (node g))
  (sig sources (g))
  (con empty-graph-has-no-edges
    (not (member-equal b (neighbours a (empty-graph)))))
  (con neighbours-of-add-edge
    (iff (member-equal b (neighbours a (add-edge from to g)))
         (or (and (equal a from) (equal b to)) (member-equal b (neighbours a g)))))
  (con edges-start-at-sources
    (implies (member-equal b (neighbours a g)) (member-equal a (sources g))))
  (fun graph-of (edges)
    (if (endp edges) (empty-graph) (add-edge (caar edges) (cadar edges) (graph-of (cdr edges)))))
  (fun path-p (path from to g)
    (and (consp path)
         (equal (car path) from)
         (if (consp (cdr path))
             (and (member-equal (cadr path) (neighbours from g))
                  (path-p (cdr path) (cadr path) to g))
           (equal from to)))))

; The order in which a search takes up its work.
(interface ischedule
  (sig schedule (new old))
  (con schedule-invents-nothing
    (subsetp-equal (schedule new old) (append new old)))
  (con schedule-loses-nothing
    (and (subsetp-equal new (schedule new old)) (subsetp-equal old (schedule new old)))))

(interface isearch
  (extend igraph)
  (sig find-path (from to g))
  (con find-path-is-sound
    (implies (find-path from to g) (path-p (find-path from to g) from to g)))
  (con find-path-is-complete
    (implies (path-p path from to g) (find-path from to g))))

;;; Representations

(module edge-list
  (defun empty-graph () nil)
  (defun add-edge (from to g) (acons from to g))
  (defun neighbours (node g)
    (cond ((endp g) nil)
          ((equal (caar g) node) (cons (cdar g) (neighbours node (cdr g))))
          (t (neighbours node (cdr g)))))
  (defun sources (g) (strip-cars g))
  (export igraph))

(module neighbour-list
  (defun empty-graph () nil)
  (defun neighbours (node g)
    (cond ((endp g) nil)
          ((equal (caar g) node) (cdar g))
          (t (neighbours node (cdr g)))))
  (defun add-edge (from to g)
    (cond ((endp g) (list (list from to)))
          ((equal (caar g) from) (cons (list* from to (cdar g)) (cdr g)))
          (t (cons (car g) (add-edge from to (cdr g))))))
  (defun sources (g) (strip-cars g))
  (export igraph))

;;; Searches

(module stack
  (defun schedule (new old) (append new old))
  (export ischedule))

(module queue
  (defun schedule (new old) (append old new))
  (export ischedule))

; The work is a list of trails: paths from the start, kept backwards.
(module worklist
  (import igraph)
  (import ischedule)

  (defun extensions (nodes trail)
    (if (endp nodes) nil (cons (cons (car nodes) trail) (extensions (cdr nodes) trail))))

  (defun advance (trails g)
    (schedule (extensions (neighbours (caar trails) g) (car trails)) (cdr trails)))

  (in-theory (disable advance))

  (defun work (trails unseen to g)
    (declare (xargs :measure (make-ord 1 (+ 1 (len unseen)) (len trails))))
    (cond ((endp trails) nil)
          ((equal (caar trails) to) (cons to (cdar trails)))
          ((member-equal (caar trails) unseen)
           (work (advance trails g) (remove-equal (caar trails) unseen) to g))
          (t (work (cdr trails) unseen to g))))

  (defun find-path (from to g)
    (rev (work (list (list from)) (sources g) to g)))

  ;; Soundness: every trail is a path.

  (defun trails-p (trails from g)
    (or (endp trails)
        (and (path-p (rev (car trails)) from (caar trails) g) (trails-p (cdr trails) from g))))

  (defthm a-path-extends
    (implies (and (path-p path from to g) (member-equal next (neighbours to g)))
             (path-p (append path (list next)) from next g)))

  (defthm trails-p-of-extensions
    (implies (and (path-p (rev trail) from (car trail) g)
                  (subsetp-equal nodes (neighbours (car trail) g))
                  (trails-p old from g))
             (trails-p (append (extensions nodes trail) old) from g)))

  (defthm member-of-trails
    (implies (and (member-equal trail trails) (trails-p trails from g))
             (path-p (rev trail) from (car trail) g)))

  (defthm trails-p-of-a-subset
    (implies (and (subsetp-equal some trails) (trails-p trails from g)) (trails-p some from g))
    :rule-classes nil)

  (defthm trails-p-of-schedule
    (implies (trails-p (append new old) from g) (trails-p (schedule new old) from g))
    :hints (("Goal" :use (:instance trails-p-of-a-subset
                                    (some (schedule new old)) (trails (append new old))))))

  (defthm trails-p-of-advance
    (implies (and (consp trails) (trails-p trails from g)) (trails-p (advance trails g) from g))
    :hints (("Goal" :in-theory (enable advance))))

  (defthm work-yields-a-trail
    (implies (and (trails-p trails from g) (work trails unseen to g))
             (path-p (rev (work trails unseen to g)) from to g)))

  ;; Completeness: while a route through unseen nodes starts at the head of a trail, the search
  ;; succeeds. When it leaves a node, the route is cut down to what follows that node.

  (defun route-p (route unseen to g)
    (if (consp (cdr route))
        (and (member-equal (car route) unseen)
             (member-equal (cadr route) (neighbours (car route) g))
             (route-p (cdr route) unseen to g))
      (and (consp route) (equal (car route) to))))

  (defun beyond (node route)
    (if (member-equal node route) (beyond node (cdr route)) route))

  (defthm a-path-is-a-route
    (implies (path-p path from to g) (route-p path (sources g) to g)))

  (defthm route-p-without-another-node
    (implies (and (route-p route unseen to g) (not (member-equal node route)))
             (route-p route (remove-equal node unseen) to g)))

  (defthm route-p-of-beyond
    (implies (and (route-p route unseen to g) (not (equal node to)))
             (route-p (beyond node route) (remove-equal node unseen) to g)))

  (defthm beyond-starts-at-a-neighbour
    (implies (and (route-p route unseen to g) (member-equal node route) (not (equal node to)))
             (member-equal (car (beyond node route)) (neighbours node g))))

  (defthm heads-of-extensions
    (equal (strip-cars (extensions nodes trail)) (true-list-fix nodes)))

  (defthm heads-of-a-superset
    (implies (and (subsetp-equal some trails) (member-equal node (strip-cars some)))
             (member-equal node (strip-cars trails)))
    :rule-classes nil)

  (defthm heads-of-schedule
    (implies (or (member-equal node (strip-cars new)) (member-equal node (strip-cars old)))
             (member-equal node (strip-cars (schedule new old))))
    :hints (("Goal" :use ((:instance heads-of-a-superset (some new) (trails (schedule new old)))
                          (:instance heads-of-a-superset (some old) (trails (schedule new old)))))))

  (defthm advance-keeps-a-route
    (implies (and (route-p route unseen to g)
                  (member-equal (car route) (strip-cars trails))
                  (not (equal (caar trails) to)))
             (member-equal (car (beyond (caar trails) route)) (strip-cars (advance trails g))))
    :hints (("Goal" :cases ((member-equal (caar trails) route))
                    :do-not-induct t
                    :in-theory (enable advance))))

  (defun follow (route trails unseen g)
    (declare (xargs :measure (make-ord 1 (+ 1 (len unseen)) (len trails))))
    (cond ((endp trails) route)
          ((member-equal (caar trails) unseen)
           (follow (beyond (caar trails) route) (advance trails g)
                   (remove-equal (caar trails) unseen) g))
          (t (follow route (cdr trails) unseen g))))

  (defthm work-follows-a-route
    (implies (and (route-p route unseen to g) (member-equal (car route) (strip-cars trails)))
             (consp (work trails unseen to g)))
    :rule-classes nil
    :hints (("Goal" :induct (follow route trails unseen g) :in-theory (disable beyond))))

  (export isearch
          (:contract find-path-is-complete
                     :hints (("Goal" :use (:instance work-follows-a-route
                                                     (route path)
                                                     (trails (list (list from)))
                                                     (unseen (sources g)))
                                     :in-theory (disable work route-p))))))

; These two still import IGRAPH.
(link depth-first (stack worklist))
(link breadth-first (queue worklist))

(link depth-first-on-edges (edge-list depth-first))
(link depth-first-on-neighbours (neighbour-list depth-first))
(link breadth-first-on-edges (edge-list breadth-first))
(link breadth-first-on-neighbours (neighbour-list breadth-first))

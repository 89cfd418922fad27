; First-order terms: substitutions, matching, renaming apart, positions and replacement.

(in-package "ACL2")

(include-book "terms")
(include-book "substitutions")
(include-book "matching")
(include-book "renaming")
(include-book "positions")

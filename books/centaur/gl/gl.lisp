; GL, under the name by which existing books include it.
(in-package "ACL2")

(include-book "../../../reflection/gl/books/top")

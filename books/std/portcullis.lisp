; The package XDOC, for our stand-in of xdoc/top. Where ACL2's system books are given, their book of
; this name is found first, so that XDOC has one definition.

(in-package "ACL2")

; Modules, after Eastlund and Felleisen's Modular ACL2, with nothing assumed: the macros INTERFACE,
; MODULE, LINK and INVOKE.
(in-package "ACL2")

(include-book "linking")

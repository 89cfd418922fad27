; Objects are values: a list of the class and then the fields, the inherited ones first. This book
; reads the fields of a class, and makes its accessors and constructors.
(in-package "ACL2")

(include-book "../modules/copies")

(defund object-class (x)
  (declare (xargs :guard t))
  (and (consp x) (car x)))

(defund object-field (index x)
  (declare (xargs :guard (natp index)))
  (and (consp x) (if (zp index) (car x) (object-field (- index 1) (cdr x)))))

(defthm object-field-is-smaller
  (and (<= (acl2-count (object-field index x)) (acl2-count x))
       (implies (object-class x) (< (acl2-count (object-field index x)) (acl2-count x))))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable object-field object-class))))

(defthmd object-field-of-cons
  (equal (object-field index (cons a x)) (if (zp index) a (object-field (- index 1) x)))
  :hints (("Goal" :in-theory (enable object-field))))

(program)

; TEST is a term about the variable NAME. INITIALLY is a list of the default form, or NIL.
(defrec class-field (name accessor test initially) t)

(defrec class-info
  (name
   source
   lineage ; the root first, and the class itself last
   fields ; with the inherited ones
   invariants ; (name term) with the inherited ones
   methods ; (name formals [body]) with the inherited ones
   introduced ; the names of the methods that no ancestor has
   theorems ; its own, as (name term rule-classes)
   proofs ; (theorem lemmas . options) for its own theorems and inherited ones
   flag ; see "open"
   claims) ; what the logic knows of the open class, as (name flag term rule-classes)
  t)

(defmacro class-get (field)
  `(access class-info class ,field))

(defun class-named (name context world)
  (or (cdr (assoc-equal name (table-alist 'class-infos world)))
      (er hard context "~x0 is not a class." name)))

(defun class-recognizer (name) (modular-name name "-P"))

(defun class-shape (name) (modular-name name "-SHAPE-P"))

(defun class-prefixed (prefix name)
  (packn-pos (list prefix name) (class-recognizer name)))

(defun class-constructor (name) (class-prefixed "NEW-" name))

(defun class-field-names (fields)
  (and fields (cons (access class-field (car fields) :name) (class-field-names (cdr fields)))))

(defun class-field-values (fields object)
  (and fields
       (cons (list (access class-field (car fields) :accessor) object)
             (class-field-values (cdr fields) object))))

; FORM speaks of the fields as variables. The result speaks of the object X.
(defun class-with-fields (fields form)
  (let ((names (class-field-names fields)))
    `(let ,(pairlis$ names (pairlis$ (class-field-values fields 'x) nil))
       (declare (ignorable ,@names))
       ,form)))

(defun class-read-field (class form world)
  (let* ((name (if (consp form) (car form) form))
         (options (and (consp form) (cdr form))))
    (if (not (and (legal-variablep name)
                  (keyword-value-listp options)
                  (subsetp-eq (evens options) '(:type :initially))))
        (er hard 'defclass "~x0 is not a field (NAME [:type TYPE] [:initially FORM])." form)
      (let* ((type (or (modular-option :type options) t))
             (test (if (or (eq type class) (assoc-equal type (table-alist 'class-infos world)))
                       (list (class-recognizer type) name)
                     (translate-declaration-to-guard type name world))))
        (if test
            (make class-field
                  :name name
                  :accessor (modular-name class "->" name)
                  :test test
                  :initially (and (assoc-keyword :initially options)
                                  (list (modular-option :initially options))))
          (er hard 'defclass "The type ~x0 of the field ~x1 is neither a type nor a class."
              type name))))))

(defun class-read-fields (class forms world)
  (and (consp forms)
       (cons (class-read-field class (car forms) world)
             (class-read-fields class (cdr forms) world))))

(defun class-accessors (fields index)
  (and fields
       (let ((accessor (access class-field (car fields) :accessor)))
         `((defund ,accessor (x)
             (declare (xargs :guard t))
             (object-field ,index x))
           (defthm ,(modular-name accessor "-IS-SMALLER")
             (implies (object-class x) (< (acl2-count (,accessor x)) (acl2-count x)))
             :rule-classes :linear
             :hints (("Goal" :in-theory (enable ,accessor))))
           ,@(class-accessors (cdr fields) (1+ index))))))

(defun class-field-equations (fields object)
  (and fields
       (cons `(equal (,(access class-field (car fields) :accessor) ,object)
                     ,(access class-field (car fields) :name))
             (class-field-equations (cdr fields) object))))

(defun class-field-defaults (fields)
  (and fields
       (cons (list (access class-field (car fields) :name)
                   (kwote (car (access class-field (car fields) :initially))))
             (class-field-defaults (cdr fields)))))

; The events that concern the layout alone. FIELDS are all, and the last of them are OWN.
(defun class-layout (name fields own)
  (let* ((names (class-field-names fields))
         (new (class-constructor name))
         (object (cons new names))
         (values (class-field-values fields 'x))
         (shape (class-shape name))
         (hints `(("Goal" :in-theory (enable ,new ,shape object-class object-field-of-cons
                                             ,@(strip-cars values))))))
    `(,@(class-accessors own (+ 1 (- (len fields) (len own))))
      (defund ,new ,names
        (declare (xargs :guard t))
        (list ',name ,@names))
      (defmacro ,(class-prefixed "MAKE-" name) (&key ,@(class-field-defaults fields))
        (list ',new ,@names))
      (defmacro ,(class-prefixed "STRICT-" (class-recognizer name)) (x)
        (list 'and (list ',(class-recognizer name) x) (list 'equal (list 'object-class x) '',name)))
      (defund ,shape (x)
        (declare (xargs :guard t))
        (equal (,new ,@values) x))
      (defthm ,(class-prefixed "PARTS-OF-" new)
        (and (equal (object-class ,object) ',name)
             (,shape ,object)
             ,@(class-field-equations fields object))
        :hints ,hints)
      (defthm ,(modular-name new "-OF-PARTS")
        (implies (,shape x) (equal (,new ,@values) x))
        :rule-classes ,(and fields :rewrite)
        :hints ,(modular-citing nil (list shape))))))

/** The definitions that are added to a module where no form of Joopathon keeps Python's meaning. */
export const HELPERS = {
  'lazy-zip': `# Like zip, but it reads its sources only as it is asked for items.
defun (lazy-zip (* sources)) (var readers row) do (
set readers (lyst (iter source) for source in sources);
while readers do (
set row (lyst);
for reader in readers do (
: row (append (next reader readers));
if (is (slice row -1) readers) do (return;);
);
yield (totuple row);
);
);`,
  'print-values': `# Python's print, as a function.
defun (print-values (* values) (** options)) (var sep end) do (
set (tuple sep end) (tuple (: options (get "sep")) (: options (get "end")));
: (or (: options (get "file")) (: sys-module stdout))
(write (+ (: (? (is sep null) " " sep) (join (map str values))) (? (is end null) "\\n" end)));
);`,
  'read-or': `# What a function reads, or the fallback if there is no such member.
defun (read-or read fallback) do (
try do (return (read);) except AttributeError do (return fallback;);
);`,
  'read-set-or': `# What a function reads, or the fallback if there is no such member or it is still null.
defun (read-set-or read fallback) (var value) do (
try do (set value (read);) except AttributeError do ();
return (? (is value null) fallback value);
);`,
  'can-read': `# Whether a function can read its member.
defun (can-read read) do (
try do (read;) except AttributeError do (return false;);
return true;
);`,
  'has-member': `# Whether a helper for getattr finds a member.
defun (has-member read it name) (var missing) do (
set missing (lyst);
return (not (is (read it name missing) missing));
);`,
  'no-member': `# The exception for a member that a value lacks.
defun (no-member it name) do (
return (AttributeError (strcat "'" (slice (: (typeof it) (split "-")) 0) "' object has no attribute '" name "'"));
);`,
  'can-apply': `# Whether a function, such as iter, takes a value.
defun (can-apply f value) do (
try do (f value;) except TypeError do (return false;);
return true;
);`,
  'add-item': `# Adds to a hashset, or to an object that has its own add.
defun (add-item target item) do (
return (? (isinstance target hashset) (: target (insert item)) (: target (add_ item)));
);`,
  'type-name': `# The name that Python has for the type of a value.
defun (type-name value) do (
return (swix (typeof value) (case "null" "NoneType") (case "hashset" "set") else (slice (: (typeof value) (split "-")) 0));
);`,
  'type-of': `# The class of an object, or the function that makes values of a built-in type.
defun (type-of value) do (
if (isinstance value (tuple bool int float str list totuple todict frozenset hashset range)) do (
for kind in (tuple bool int float str list totuple todict frozenset hashset range) do (
if (isinstance value kind) do (return kind;);
);
);
return (? (is value null) null (: value (own-class)));
);`,
  'as-number': `# A bool as 0 or 1, and any other value as it is.
defun (as-number value) do (return (? (isinstance value bool) (int value) value););`,
  'sort-key': `# A key for sorting, in which each bool is 0 or 1.
defun (sort-key value) do (
if (isinstance value (tuple list totuple)) do (return (lyst (sort-key item) for item in value););
return (? (isinstance value bool) (int value) value);
);`,
  'member-with': `# The member of an enumeration that has a value.
defun (member-with members value) do (
for member in members do (
if (or (is member value) (== (: member value) value)) do (return member;);
);
raise (ValueError (strcat (repr value) " is not a valid " (typeof member)));
);`,
  'system-exit': `# Python's SystemExit. It has this base so that a handler for Exception lets it pass.
class system-exit KeyboardInterrupt (var code) do (
defun (__init__ (= status null)) do (
set code status;
set message (? (is status null) "" status);
);
);`,
  'fail-with': `# Raises an exception from within an expression.
defun (fail-with problem) do (raise problem;);`,
} as const;

export type Helper = keyof typeof HELPERS;

oo::class create Shape {
    variable sides
    constructor {{n 3}} {set sides $n}
    destructor {unset sides}
    method area {scale args} {return 0}
    method Secret {} {}
    forward show puts stdout
}
oo::class create Square {superclass Shape}
oo::class create Coloured
Square create tile

test "methods can be renamed and deleted" {
    oo::class create Edited {method a {} {}; method b {} {}; renamemethod a c; deletemethod b}
    info class methods Edited
} c

fails "a rename does not overwrite" {
    oo::define Shape renamemethod area show
} {method called show already exists} {TCL OO RENAME_OVER}

test "defining commands may be abbreviated" {
    oo::define Edited {meth d {} {}}
    oo::define Edited forw e list
    lsort [info class methods Edited]
} {c d e}

test "self defines on the class as an object" {
    oo::define Shape self method kind {} {return shapes}
    Shape kind
} shapes

fails "defining commands work nowhere else" {
    oo::define::method m {} {}
} {this command may only be called from within the context of an ::oo::define or ::oo::objdefine command} {TCL OO MONKEY_BUSINESS}

test "slots append, set and clear" {
    lmap operation {{a b} c {-set d} {-append e} -clear} {
        oo::define Edited variable {*}$operation
        info class variables Edited
    }
} {{a b} {a b c} d {d e} {}}

test "scripts can make slots" {
    oo::objdefine [oo::Slot create stack] {
        method Get {} {return $::items}
        method Set list {set ::items $list}
    }
    stack -set a
    stack b c
} {a b c}

test "classes are named from outside the definition" {
    namespace eval inner {oo::class create Local; oo::class create User {superclass Local}}
    info class superclasses inner::User
} ::inner::Local

fails "inheritance has no cycles" {
    oo::define Shape superclass Square
} {attempt to form circular dependency graph} {TCL OO CIRCULARITY}

fails "a class is not its own mixin" {
    oo::define Shape mixin Square
} {may not mix a class into itself} {TCL OO SELF_MIXIN}

fails "declared variables have plain names" {
    oo::define Shape variable a(b)
} {invalid declared variable name "a(b)": must not refer to an array element} {TCL OO BAD_DECLVAR}

test "an object can change class" {
    set o [Coloured new]
    oo::objdefine $o class Edited
    list [info object class $o] [info class instances Coloured]
} {::Edited {}}

test "info class shows definitions" {
    list [info class constructor Shape] [info class destructor Shape] [info class definition Shape area] [info class forward Shape show]
} {{{{n 3}} {set sides $n}} {unset sides} {{scale args} {return 0}} {puts stdout}}

test "info class shows relatives" {
    oo::define Square {mixin Coloured; filter Check}
    lmap question {superclasses mixins filters instances} {info class $question Square}
} {::Shape ::Coloured Check ::tile}

test "info class filters subclasses by pattern" {
    list [info class subclasses Shape] [info class subclasses Shape x*]
} {::Square {}}

test "info class lists methods" {
    list [lsort [info class methods Shape -private]] [info class methods Square -all] [info class methodtype Shape show]
} {{Secret area show} {area destroy show} forward}

test "info class shows call chains" {
    list [info class call Square area] [info class call Square missing]
} {{{method area ::Shape method}} {{unknown unknown ::oo::object {core method: "unknown"}}}}

test "info object shows what is the object's own" {
    oo::objdefine tile {method m x {}; forward f list; mixin Edited; filter m; variable v}
    list [info object definition tile m] [info object forward tile f] [info object methodtype tile m] \
        [lmap question {mixins filters variables vars} {info object $question tile}]
} {{x {}} list method {::Edited m v sides}}

test "info object lists methods and chains" {
    list [info object methods tile -all] [info object call tile area]
} {{area c d destroy e f m show} {{filter m object method} {method area ::Shape method}}}

test "info object classifies" {
    list [info object isa object nothing] [info object isa class Shape] [info object isa metaclass oo::class] \
        [info object isa typeof tile Shape] [info object isa mixin tile Edited] [info object class tile Coloured]
} {0 1 1 1 1 1}

fails "info class wants a class" {
    info class methods tile
} {"tile" is not a class} {TCL LOOKUP CLASS tile}

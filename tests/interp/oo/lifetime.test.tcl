oo::class create Noisy {
    variable tag
    constructor {name} {set tag $name}
    destructor {lappend ::log $tag}
}

test "every way of deleting an object runs the destructor once" {
    set log {}
    [Noisy new destroyed] destroy
    rename [Noisy new renamed] {}
    namespace delete [info object namespace [Noisy new emptied]]
    list $log [info class instances Noisy]
} {{destroyed renamed emptied} {}}

test "the namespace goes with the object" {
    set home [info object namespace [Noisy create brief x]]
    brief destroy
    list [namespace exists $home] [info commands brief]
} {0 {}}

test "a class takes its subclasses and instances along" {
    set log {}
    oo::class create Doomed {superclass Noisy}
    oo::class create Heir {superclass Doomed}
    Doomed new first
    Heir new second
    Doomed destroy
    list $log [info commands Heir]
} {{second first} {}}

test "a failed constructor leaves no object" {
    oo::class create Faulty {constructor {} {error no}}
    list [catch {Faulty create faulty}] [info commands faulty]
} {1 {}}

fails "a constructor may not destroy its object" {
    [oo::class create Brief {constructor {} {my destroy}}] new
} {object deleted in constructor} {TCL OO STILLBORN}

fails "constructor arguments are checked" {
    Noisy create thing
} {wrong # args: should be "Noisy create thing name"} {TCL WRONGARGS}

test "destroy passes on the destructor's error" {
    oo::class create Bitter {destructor {error bitter}}
    list [catch {[Bitter create bitter] destroy} message] $message [info commands bitter]
} {1 bitter {}}

test "a method outlives its object" {
    oo::class create Quitter {variable v; method quit {} {set v 1; my destroy; return $v}}
    [Quitter new] quit
} 1

fails "next finds nothing once the object has gone" {
    oo::class create Late {superclass Quitter; method quit {} {my destroy; next}}
    [Late new] quit
} {no next method implementation} {TCL OO NOTHING_NEXT}

fails "an object does not replace a command" {
    Noisy create set x
} {can't create object "set": command already exists with that name} {TCL OO OVERWRITE_OBJECT}

test "a renamed object knows its name" {
    oo::objdefine [oo::object create old] method name {} self
    rename old young
    young name
} ::young

test "an object may be given a namespace" {
    oo::objdefine Noisy export createWithNamespace
    info object namespace [Noisy createWithNamespace housed ::house x]
} ::house

test "a metaclass makes classes" {
    oo::class create Meta {superclass oo::class; method twice {} {list [my new] [my new]}}
    Meta create Made {method m {} {}}
    Made twice
    llength [info class instances Made]
} 2

test "a copy has its own variables and methods" {
    oo::object create original
    oo::objdefine original {variable n a; method up {} {incr a(x); list [incr n] $a(x)}}
    original up
    oo::copy original twin
    list [twin up] [twin up] [original up]
} {{2 2} {3 3} {2 2}}

test "a class can be copied" {
    set log {}
    [[oo::copy Noisy] new copied] destroy
    set log
} copied

test "a failed copy is removed" {
    oo::objdefine original method <cloned> origin {error refused}
    list [catch {oo::copy original reject}] [info commands reject]
} {1 {}}

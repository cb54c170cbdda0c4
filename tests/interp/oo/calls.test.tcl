oo::class create Base {
    method who {} {return base}
    method Hidden {} {return hidden}
    method reveal {} {my Hidden}
    method add {a {b 1}} {expr {$a + $b}}
}
oo::class create Left {superclass Base; method who {} {list left {*}[next]}}
oo::class create Right {superclass Base; method who {} {list right {*}[next]}}
oo::class create Both {superclass Left Right; method who {} {list both {*}[next]}}
oo::class create Extra {method who {} {list extra {*}[next]}}
Base create plain

test "a shared ancestor comes last" {
    [Both new] who
} {both left right base}

test "mixins come before the object's own method" {
    set o [Left new]
    oo::objdefine $o {mixin Extra; method who {} {list own {*}[next]}}
    $o who
} {extra own left base}

test "a class may have mixins" {
    oo::class create Mixed {superclass Left; mixin Extra}
    [Mixed new] who
} {extra left base}

test "nextto skips ahead" {
    oo::class create Skipper {superclass Both; method who {} {nextto Right}}
    [Skipper new] who
} {right base}

fails "nextto cannot go back" {
    oo::class create Stuck {superclass Base; method who {} {nextto Stuck}}
    [Stuck new] who
} {method implementation by "Stuck" not reachable from here} {TCL OO CLASS_NOT_REACHABLE}

fails "next fails at the end of the chain" {
    [Extra new] who
} {no next method implementation} {TCL OO NOTHING_NEXT}

test "my reaches unexported methods" {
    plain reveal
} hidden

fails "callers do not" {
    plain Hidden
} {unknown method "Hidden": must be add, destroy, reveal or who} {TCL LOOKUP METHOD Hidden}

test "an object may export an inherited method" {
    set o [Base new]
    oo::objdefine $o {export Hidden; unexport who}
    list [$o Hidden] [catch {$o who}]
} {hidden 1}

fails "wrong arguments show the call" {
    plain add
} {wrong # args: should be "plain add a ?b?"} {TCL WRONGARGS}

test "a change to a class reaches its instances" {
    oo::class create Parent {method m {} {return 1}}
    oo::class create Child {superclass Parent}
    Child create kid
    set first [kid m]
    oo::define Parent method m {} {return 2}
    list $first [kid m]
} {1 2}

test "unknown takes the other calls" {
    oo::class create Echo {method unknown args {return $args}}
    list [[Echo new] a b] [[Echo new]]
} {{a b} {}}

test "filters wrap calls, but not their own" {
    oo::class create Logged {
        superclass Base
        filter Log
        method Log args {list [self target] [self filter] [my who] [next {*}$args]}
    }
    [Logged new] add 2
} {{::Base add} {::Logged class Log} base 3}

test "forwards are found from the object's namespace" {
    oo::class create Relay {superclass Base; forward double my add 2; forward size string length}
    Relay create relay
    list [relay double 3] [relay size abc]
} {5 3}

fails "forwards hide their prefix from usage messages" {
    relay double 1 2
} {wrong # args: should be "relay double ?b?"} {TCL WRONGARGS}

test "self describes the call" {
    oo::class create Curious {
        superclass Base
        method who {} {list [self] [self class] [self method] [self next] [self call] [my Asked]}
        method Asked {} {self caller}
    }
    [Curious create curious] who
} {::curious ::Curious who {::Base who} {{{method who ::Curious method} {method who ::Base method}} 0} {::Curious ::curious who}}

test "next runs in the caller's frame" {
    oo::class create Setter {method put name {upvar 1 $name v; set v done}}
    oo::class create Wrapper {superclass Setter; method put name {next $name}}
    apply {{} {[Wrapper new] put local; set local}}
} done

test "a method's level shows the whole call" {
    oo::objdefine plain method level args {info level 0}
    plain level a b
} {plain level a b}

test "methods and constructors can yield" {
    oo::class create Slow {constructor {} {yield made}; method m {} {yield inner}}
    oo::class create Slower {superclass Slow; method m {} {list [next] outer}}
    list [coroutine stepper apply {{} {[Slower new] m}}] [stepper] [stepper sent]
} {made inner {sent outer}}

test "a method can make a tail call" {
    oo::objdefine plain method count n {if {$n == 0} {return done}; tailcall my count [incr n -1]}
    plain count 2000
} done

test "errors name the method" {
    oo::define Base method fail {} {error oops}
    catch {plain fail}
    lindex [split $errorInfo \n] 3
} {    (class "::Base" method "fail" line 1)}

test "declared variables belong to the object" {
    oo::class create Counter {
        variable count
        method up {} {incr count}
        method get name {set $name}
        method shadow count {return $count}
    }
    Counter create counter
    counter up
    list [counter up] [counter get count] [counter shadow 9] [[Counter new] up]
} {2 2 9 1}

test "declarations do not reach subclasses" {
    oo::class create Outsider {superclass Counter; method sees {} {my up; info exists count}}
    [Outsider new] sees
} 0

test "variable, varname and eval reach the same variables" {
    oo::objdefine counter {export eval varname; method bump {} {my variable count; incr count}}
    list [counter bump] [counter eval {set count}] [set [counter varname count]]
} {3 3 3}

test "one object's commands do not hide those of another" {
    oo::class create Sorter {method sort {} {lreverse {a b}}}
    set sorters [list [Sorter new] [Sorter new]]
    set before [lmap o $sorters {$o sort}]
    proc [info object namespace [lindex $sorters 1]]::lreverse list {return own}
    list $before [lmap o $sorters {$o sort}]
} {{{b a} {b a}} {{b a} own}}

test "a full name stops working after a rename" {
    Base create ::moving
    ::moving who
    rename ::moving ::moved
    list [catch {::moving who}] [::moved who]
} {1 base}

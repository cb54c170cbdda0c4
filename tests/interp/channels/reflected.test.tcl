source [file join [file dirname [info script]] ../../support/files.tcl]

# A handler whose methods are the scripts in an array. It logs each call.
proc handle {method channel args} {
    lappend ::calls [list $method {*}$args]
    if {$method eq "initialize"} {
        return [list initialize finalize {*}[array names ::methods]]
    }
    if {[info exists ::methods($method)]} {
        apply [list args $::methods($method)] {*}$args
    }
}

proc define {definitions} {
    set ::calls {}
    array unset ::methods
    array set ::methods $definitions
}

proc reflected {mode definitions script} {
    define [list watch {} {*}$definitions]
    uplevel 1 [list withChannel [chan create $mode handle] {} $script]
}

test {reading asks for a buffer at a time} {
    set chunks {"a\n" "b\n"}
    list [reflected read {read {set ::chunks [lassign $::chunks chunk]; return $chunk}} {lines $f}] $calls
} {{a b} {{initialize read} {read 4096} {read 4096} {read 4096} finalize}}
test {a partial write is continued} {reflected write {write {return 2}} {puts $f abc}; set calls} "{initialize write} {write {abc\n}} {write {c\n}} finalize"
test {EAGAIN means that a read would block} {
    reflected read {read {error EAGAIN} blocking {}} {fconfigure $f -blocking 0; list [gets $f] [fblocked $f] [eof $f]}
} {{} 1 0}
test {seek and tell reach the handler} {reflected read {read {} seek {return 7}} {list [seek $f 3 end] [tell $f] [lrange $calls 1 end]}} {{} 7 {{seek 3 end} {seek 0 current}}}
test {options reach the handler} {
    reflected read {read {} configure {} cget {return v} cgetall {list -a v}} {
        list [fconfigure $f -a 1] [fconfigure $f -a] [lrange [fconfigure $f] end-1 end] [lindex $calls 1]
    }
} {{} v {-a v} cgetall}
test {posted events run the event script} {
    reflected read {read {}} {fileevent $f readable {lappend calls fired}; chan postevent $f read; update}
    set calls
} {{initialize read} {watch read} fired {watch {}} finalize}
fails {an event that nobody waits for} {reflected read {read {}} {chan postevent $f read}} {tried to post events channel "CHANNEL" is not interested in}
fails {an error passes with its code} {reflected read {read {throw {MY CODE} broken}} {gets $f}} broken {MY CODE}
fails {too much is read} {reflected read {read {string repeat a 5000}} {gets $f}} {read delivered more than requested}
fails {too much is written} {reflected write {write {return 9}} {puts $f a; flush $f}} {write wrote more than requested}
fails {a missing method} {reflected write {read {}} {}} {chan handler "handle" lacks a "write" method}
fails {an unknown method} {reflected read {other {}} {}} {chan handler "handle initialize" returned bad method "other": must be blocking, cget, cgetall, configure, finalize, initialize, read, seek, watch, or write} {TCL LOOKUP INDEX method other}
fails {cget without cgetall} {reflected read {read {} cget {}} {}} {chan handler "handle" supports "cget" but not "cgetall"}
fails {an empty mode} {chan create {} handle} {bad mode list: is empty}

test {a transformation converts output until it is popped} {
    define {write {string toupper [lindex $args 0]} flush {return !}}
    written {} {puts $f a; chan push $f handle; puts $f b; chan pop $f; puts $f c}
} "a\nB\n!c\n"
test {a transformation gets input that was already buffered} {
    define {read {string toupper [lindex $args 0]} drain {return !}}
    reading "a\nb\nc" {} {list [gets $f] [chan push $f handle; read $f]}
} "a {B\nC!}"
test {a limit keeps the rest from a transformation} {
    set left 2
    define {read {incr ::left -1; string toupper [lindex $args 0]} limit? {expr {$::left > 0}}}
    reading abcd {} {list [chan push $f handle; read $f] [chan pop $f] [read $f]}
} {AB {} cd}
test {transformations stack} {
    define {write {return <[lindex $args 0]>}}
    written {} {chan push $f handle; chan push $f handle; puts -nonewline $f a}
} <<a>>
test {a transformation is told of a seek and of the close} {
    define {read {lindex $args 0} write {lindex $args 0} clear {} flush {}}
    withChannel [open data w+] {} {chan push $f handle; seek $f 0}
    set calls
} {{initialize {read write}} clear flush flush finalize}
test {popping a plain channel does nothing} {reading a {} {chan pop $f; read $f}} a
fails {a transformation without conversions} {define {}; reading {} {} {chan push $f handle}} {chan handler "handle" makes the channel inaccessible}
fails {drain without read} {define {write {} drain {}}; written {} {chan push $f handle}} {chan handler "handle" supports "drain" but not "read"}

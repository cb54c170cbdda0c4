# Answers a fuzzer's questions, under tswish or stock: SHELL answer.tcl < QUESTIONS.
# A question is a line of words, each as "x" and hexadecimal UTF-8: a procedure below, and its arguments. An answer is
# a line too: "ok", "error" or "exception" (from JavaScript), and the result in hexadecimal.

set sandbox [interp create -safe]
$sandbox eval {
    proc reset {} {
        uplevel 1 {
            unset -nocomplain a b l m
            lassign {1 {} {x {y z}}} a b l
            array set m {1 one {} empty one 1}
        }
    }
    proc binaryScan {data format} {
        lassign {} first second
        list [binary scan $data $format first second] $first $second
    }
}

namespace eval ask {}

proc ask::call {args} {
    $::sandbox eval reset
    $::sandbox eval $args
}

proc ask::eval {script} {
    call eval $script
}

# Runs a script as a procedure, often enough for that to be compiled.
proc ask::hot {script} {
    call proc hot {} "reset\n$script"
    call eval {for {set turn 0} {$turn < 40} {incr turn} {catch hot}}
    call hot
}

proc ask::subst {text} {
    call subst $text
}

proc ask::complete {script} {
    info complete $script
}

proc ask::parse {text} {
    list [string is list -failindex at $text] [info exists at] [catch {dict size $text} why] $why [lrange $text 0 end]
}

proc ask::quote {args} {
    list [list {*}$args] [concat {*}$args]
}

proc ask::expr {text} {
    call expr $text
}

proc ask::hotExpr {text} {
    hot [list expr $text]
}

proc ask::regexp {switches pattern text} {
    ::regexp -inline -indices {*}$switches -- $pattern $text
}

proc ask::regsub {switches pattern text} {
    ::regsub {*}$switches -- $pattern $text {<&|\1>}
}

proc ask::clock {args} {
    ::clock scan {*}$args
}

proc makeText {} {
    pack [text .text -font {{DejaVu Sans Mono} -12} -width 12 -height 20 -wrap word]
    .text tag configure hidden -elide 1
    .text insert end "one two_2, three four five\n\n\tsix " {} "seven\neight" hidden " nine\nten"
    .text image create 1.5 -name picture -image [::image create photo -width 7 -height 7]
    .text mark set middle 3.2
    .text mark set odd.name 1.9
    .text mark set insert 1.14
    .text tag add sel 1.2 3.1
    update
    .text mark set current 1.0
}

proc ask::index {index} {
    if {![winfo exists .text]} makeText
    .text index $index
}

proc ask::bind {sequence} {
    ::bind Fuzzed $sequence script
    set sequences [::bind Fuzzed]
    ::bind Fuzzed $sequence {}
    list $sequences [::bind Fuzzed]
}

proc ask::virtual {sequence} {
    event delete <<Fuzzed>>
    event add <<Fuzzed>> $sequence
    event info <<Fuzzed>>
}

proc ask::photo {format data} {
    set size [image photo [binary format a* $data] -format $format]
    if {[tcl::mathop::* {*}$size] > 1000} {
        return $size
    }
    list $size [fuzzed data] [fuzzed data -background red]
}

proc ask::image {type data args} {
    if {$type eq "pixmap"} {
        package require Tix
    }
    catch {::image delete ::fuzzed}
    ::image create $type ::fuzzed -data $data {*}$args
    list [::image width ::fuzzed] [::image height ::fuzzed]
}

fconfigure stdout -buffering line
while {[gets stdin line] >= 0} {
    set words [lmap word $line {encoding convertfrom utf-8 [binary decode hex [string range $word 1 end]]}]
    set verdict ok
    if {[catch {ask::[lindex $words 0] {*}[lrange $words 1 end]} result options] == 1} {
        set verdict [expr {[string match JAVASCRIPT* [dict get $options -errorcode]] ? "exception" : "error"}]
    }
    puts "$verdict [binary encode hex [encoding convertto utf-8 $result]]"
}
exit

# Ordinary library code, from an installed tcllib. Usage: SHELL tcllib.tcl ?NAME ?SCALE??. Without NAME, lists the names.
# Prints microseconds and a checksum. The time includes compilation and warm-up, but not loading the package.
namespace eval work {}

set packages {snit snit tree struct::tree json json csv csv sha256 sha256}

proc work::snit {scale} {
    snit::type ::Tally {
        option -step 1
        variable total 0
        method add {amount} {incr total [expr {$amount * $options(-step)}]}
        method total {} {return $total}
    }
    snit::type ::Till {
        delegate method add to tally
        delegate option -step to tally
        constructor {args} {
            install tally using Tally %AUTO%
            $self configurelist $args
        }
        destructor {$tally destroy}
        method report {} {expr {[$tally total] + [$self cget -step]}}
    }
    for {set i 0} {$i < 3000 * $scale} {incr i} {
        set till [Till create %AUTO% -step 2]
        for {set j 0} {$j < 60} {incr j} {
            $till add $j
            if {$j % 10 == 0} {$till configure -step $j}
            incr sum [$till report]
        }
        $till destroy
    }
    return $sum
}

proc work::tree {scale} {
    for {set round 0} {$round < 10 * $scale} {incr round} {
        set tree [struct::tree]
        $tree insert root end n0
        for {set i 1} {$i < 4000} {incr i} {
            $tree insert n[expr {$i / 5}] end n$i
            $tree set n$i weight [expr {$i % 17}]
        }
        $tree walk root node {
            if {[$tree keyexists $node weight]} {incr sum [expr {[$tree get $node weight] * [$tree depth $node]}]}
        }
        incr sum [string length [$tree serialize]]
        $tree destroy
    }
    return $sum
}

proc work::json {scale} {
    for {set i 0} {$i < 500} {incr i} {
        lappend records [format {{"id": %d, "name": "item \"%d\"", "tags": ["a", "b"], "at": {"x": %d.5, "ok": true}}} $i $i $i]
    }
    set document "\[[join $records ,\n]\]"
    for {set round 0} {$round < 20 * $scale} {incr round} {
        foreach record [json::json2dict $document] {
            incr sum [expr {[dict get $record id] + [string length [dict get $record name]]}]
        }
    }
    return $sum
}

proc work::csv {scale} {
    for {set i 0} {$i < 60000 * $scale} {incr i} {
        set line [csv::join [list $i "Smith, J." "says \"$i\"" plain {} [expr {$i % 13}]]]
        incr sum [expr {[string length $line] + [lindex [csv::split $line] end]}]
    }
    return $sum
}

proc work::sha256 {scale} {
    sha2::SwitchTo tcl
    sha2::sha256 -hex [string repeat "0123456789abcdef" [expr {30000 * $scale}]]
}

if {$argc == 0} {
    puts [lsort [dict keys $packages]]
} else {
    lassign [concat $argv 1] name scale
    package require [dict get $packages $name]
    set start [clock microseconds]
    set checksum [work::$name $scale]
    puts "[expr {[clock microseconds] - $start}] $checksum"
}

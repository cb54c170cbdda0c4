# Ordinary library code, from an installed tcllib.

workload snit -needs snit {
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

workload tree -needs struct::tree {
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

workload json -needs json {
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

workload csv -needs csv {
    for {set i 0} {$i < 60000 * $scale} {incr i} {
        set line [csv::join [list $i "Smith, J." "says \"$i\"" plain {} [expr {$i % 13}]]]
        incr sum [expr {[string length $line] + [lindex [csv::split $line] end]}]
    }
    return $sum
}

workload sha256 -needs sha256 {
    sha2::SwitchTo tcl
    sha2::sha256 -hex [string repeat "0123456789abcdef" [expr {30000 * $scale}]]
}

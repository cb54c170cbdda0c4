# What programs do with the language itself.

proc sentence {number} {
    set words {when the ferry reached its harbour nobody had noticed that seven gulls were missing}
    join [lrange $words [expr {$number % 3}] [expr {4 + $number % 10}]]
}

proc ackermann {m n} {
    if {$m == 0} {
        return [expr {$n + 1}]
    }
    ackermann [expr {$m - 1}] [expr {$n == 0 ? 1 : [ackermann $m [expr {$n - 1}]]}]
}

workload calls {
    for {set round 0} {$round < 100 * $scale} {incr round} {
        incr sum [ackermann 3 4]
    }
    return $sum
}

workload integers {
    for {set a 1} {$a < 1000 * $scale} {incr a} {
        for {set b 1} {$b < 1000} {incr b} {
            set x $a
            for {set y $b} {$y != 0} {set y $rest} {
                set rest [expr {$x % $y}]
                set x $y
            }
            incr sum $x
        }
    }
    return $sum
}

workload floats {
    lassign {1.0 0.0 0.0 1.1} x y vx vy
    for {set step 0} {$step < 2000000 * $scale} {incr step} {
        set pull [expr {0.001 / ($x * $x + $y * $y) / sqrt($x * $x + $y * $y)}]
        set vx [expr {$vx - $x * $pull}]
        set vy [expr {$vy - $y * $pull}]
        set x [expr {$x + 0.001 * $vx}]
        set y [expr {$y + 0.001 * $vy}]
    }
    format "%.4f %.4f" $x $y
}

workload lists {
    for {set index 0} {$index < 300000 * $scale} {incr index} {
        lappend records [list [expr {$index * 7919 % 10007}] $index]
    }
    set records [lsort -integer -index 0 $records]
    for {set index 1} {$index < [llength $records]} {incr index} {
        lset records $index 1 [expr {([lindex $records $index-1 1] + [lindex $records $index 1]) % 9973}]
    }
    lindex $records end
}

workload dicts {
    set stock {}
    for {set order 0} {$order < 600000 * $scale} {incr order} {
        set shelf shelf[expr {$order % 503}]
        set part [expr {$order % 97}]
        set count [expr {[dict exists $stock $shelf $part] ? [dict get $stock $shelf $part] : 0}]
        dict set stock $shelf $part [expr {$count + $order % 5}]
    }
    dict get $stock shelf7 7
}

workload arrays {
    for {set line 0} {$line < 150000 * $scale} {incr line} {
        foreach word [sentence $line] {
            incr seen($word,[expr {$line % 1000}])
        }
    }
    list [array size seen] $seen(ferry,7)
}

workload strings {
    for {set line 0} {$line < 150000 * $scale} {incr line} {
        set text [string map {ferry boat gulls terns} [string totitle [sentence $line]]]
        append page [format "%6d %-40s|\n" $line [string range $text 0 [string last " " $text]]]
    }
    list [string length $page] [llength [split $page \n]]
}

workload patterns {
    for {set line 0} {$line < 60000 * $scale} {incr line} {
        set entry "2024-03-[format %02d [expr {$line % 28 + 1}]] pier[expr {$line % 7}]: [sentence $line]"
        regexp {^(\d+)-(\d+)-(\d+) (\w+): (.*)$} $entry -> year month day pier message
        incr sum [string length $day$pier[regsub -all {[aeiou]+} $message _]]
    }
    return $sum
}

workload objects {
    oo::class create Account {
        variable balance
        constructor {} {set balance 0}
        method deposit {amount} {incr balance $amount}
    }
    oo::class create Savings {
        superclass Account
        method deposit {amount} {next [expr {$amount + $amount / 10}]}
    }
    for {set customer 0} {$customer < 20000 * $scale} {incr customer} {
        set account [Savings new]
        for {set month 0} {$month < 36} {incr month} {
            incr sum [$account deposit $month]
        }
        $account destroy
    }
    return $sum
}

workload coroutines {
    coroutine nextSquare apply {{} {
        for {set root 0} true {incr root} {
            yield [expr {$root * $root % 1009}]
        }
    }}
    for {set turn 0} {$turn < 1000000 * $scale} {incr turn} {
        incr sum [nextSquare]
    }
    return $sum
}

workload files {
    set channel [file tempfile path]
    for {set line 0} {$line < 200000 * $scale} {incr line} {
        puts $channel "$line\tof the harbour's log"
    }
    seek $channel 0
    while {[gets $channel text] >= 0} {
        incr sum [lindex [split $text \t] 0]
    }
    close $channel
    file delete $path
    return $sum
}

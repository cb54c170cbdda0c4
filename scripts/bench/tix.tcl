# Tix's lists. Each pair scrolls through a small widget and a huge one, and should take the same time.

proc fillHList {folders} {
    pack [tixHList .list -columns 2 -width 60 -height 30]
    for {set folder 0} {$folder < $folders} {incr folder} {
        .list add $folder -text "folder $folder"
        for {set file 1} {$file < 100} {incr file} {
            .list add $folder.$file -text "file $file"
            .list item create $folder.$file 1 -text $file
        }
    }
}

proc fillGrid {size} {
    pack [tixGrid .list -width 10 -height 30 -formatcmd rule]
    for {set y 0} {$y < $size} {incr y} {
        for {set x 0} {$x < $size} {incr x} {
            .list set $x $y -text [expr {$x * $y % 9973}]
        }
    }
}

proc rule {region args} {
    .list format [expr {$region eq "main" ? "grid" : "border"}] {*}$args
}

# Jumps about, and goes on line by line from each place. Each `update` is a frame.
proc scroll {scale} {
    for {set jump 0} {$jump < 50 * $scale} {incr jump} {
        .list yview moveto [expr {$jump * 37 % 50 / 100.0}]
        update
        for {set line 0} {$line < 9} {incr line} {
            .list yview scroll 1 units
            update
        }
    }
    winfo geometry .list
}

workload hlist-fill -needs Tix {
    fillHList [expr {3000 * $scale}]
    llength [.list info children]
}
workload hlist-1000 -needs Tix -setup {fillHList 10} {scroll $scale}
workload hlist-300000 -needs Tix -setup {fillHList 3000} {scroll $scale}

workload grid-fill -needs Tix {
    fillGrid [expr {int(1000 * sqrt($scale))}]
    .list index max max
}
workload grid-10000 -needs Tix -setup {fillGrid 100} {scroll $scale}
workload grid-1000000 -needs Tix -setup {fillGrid 1000} {scroll $scale}

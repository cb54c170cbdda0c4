source [file join [file dirname [info script]] ../support/transcript.tcl]

proc sheet {args} {
    tixGrid .g -width 4 -height 5 {*}$args
    for {set x 0} {$x < 8} {incr x} {
        for {set y 0} {$y < 20} {incr y} {.g set $x $y -text $x,$y}
    }
    show .g
}

proc cells {args} {
    lmap {x y} $args {expr {[.g info exists $x $y] ? [.g entrycget $x $y -text] : "-"}}
}

transcript "moves and deletes rows and columns" {
    sheet
    .g move row 2 4 1; cells 1 2 1 3 1 5 1 6 => - 1,2 1,4 1,6
    .g move column 1 1 2; cells 1 0 2 0 3 0 => - 2,0 1,0
    .g delete row 7 8; cells 0 6 0 7 0 8 0 9 => 0,6 - - 0,9
    .g delete column 5; cells 4 0 5 0 6 0 => 4,0 - 6,0
}

transcript "sizes rows and columns" {
    sheet
    list [size .g] [.g size column default] [.g size row default] [.g size row 1] => 302x116 {-size 10.000000char -pad0 2 -pad1 2} {-size 1.200000char -pad0 2 -pad1 2} {-size default -pad0 2 -pad1 2}
    .g size column 1 -size 30 -pad0 1 -pad1 5; list [size .g] [.g size column 1] => 264x116 {-size 30 -pad0 1 -pad1 5}
    .g size column 2 -size auto; list [size .g] [.g size column 2] => 226x116 {-size auto -pad0 2 -pad1 2}
    .g size row default -size 2char; size .g => 226x176
    .g size row 0 -nonsense 1 => error: Unknown option "-nonsense"; must be -pad0, -pad1 or -size
    .g size row x => error: unknown option "x"; must be an integer or "default"
}

transcript "asks its -formatcmd about each region" {
    sheet -formatcmd note
    lsort -unique [notes] => {main 1 1 3 4} {s-margin 0 0 0 0} {x-margin 1 0 3 0} {y-margin 0 1 0 4}
    .g format border 0 0 1 1 => error: the "format" command can only be called by the -formatcmd handler of the tixGrid widget
    .g configure -formatcmd {apply {{area args} {.g format grid {*}$args -anchor se; note [catch {.g format border {*}$args -x 1}]}}}
    lsort -unique [notes] => 1
}

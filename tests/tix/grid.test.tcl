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

transcript "sets, configures and clears cells" {
    sheet
    .g entryconfigure 1 2 -text changed
    list [.g entrycget 1 2 -text] [.g entryconfigure 1 2 -text] => changed {-text text Text {} changed}
    .g set 100 200 -itemtype imagetext -text far; .g unset 1 2
    cells 100 200 1 2 99 200 => far - -
    list [.g index max max] [.g index end end] [.g index 3 4] => {100 200} {101 201} {3 4}
    .g entrycget 1 2 -text => error: entry "1,2" does not exist
    .g set x 1 => error: expected integer but got "x"
    # Stock has no "see".
    .g nonsense ~> error: unknown option "nonsense". Must be anchor, bdtype, cget, configure, delete, dragsite, dropsite, entrycget, edit, entryconfigure, format, geometryinfo, info, index, move, nearest, see, selection, set, size, sort, unset, xview or yview.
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

transcript "finds cells" {
    sheet
    # Stock finds no box and no border.
    list [.g nearest 100 50] [.g nearest 0 0] [.g info bbox 1 1] ~> {1 2} {0 0} {77 25 74 22}
    .g bdtype 77 30 ~> x 0 1
    .g bdtype 40 35 =>
    .g anchor get => -1 -1
    .g anchor set 2 3; .g dragsite set 1 1; .g dropsite set 3 3
    list [.g anchor get] [.g dragsite get] [.g dropsite get] => {2 3} {1 1} {3 3}
    .g anchor clear; .g anchor get => -1 -1
}

transcript "scrolls all but its margins" {
    sheet -leftmargin 1 -topmargin 2
    list [.g xview] [.g yview] => {0.000000 0.428571} {0.000000 0.166667}
    .g xview scroll 2 units; .g yview scroll 3 units; update
    list [.g nearest 10 10] [.g nearest 100 55] [.g xview] [.g yview] => {0 0} {3 5} {0.285714 0.714286} {0.166667 0.333333}
    .g yview scroll 1 pages; update; .g nearest 100 55 => 3 8
    .g yview moveto 1; .g xview moveto 0; update; .g nearest 100 55 => 1 17
    # Stock gives the horizontal view from before the last scroll.
    .g geometryinfo ~> {0.000000 0.428571} {0.833333 1.000000}
}

transcript "asks its -formatcmd about each region" {
    sheet -formatcmd note
    lsort -unique [notes] => {main 1 1 3 4} {s-margin 0 0 0 0} {x-margin 1 0 3 0} {y-margin 0 1 0 4}
    .g format border 0 0 1 1 => error: the "format" command can only be called by the -formatcmd handler of the tixGrid widget
    .g configure -formatcmd {apply {{area args} {.g format grid {*}$args -anchor se; note [catch {.g format border {*}$args -x 1}]}}}
    lsort -unique [notes] => 1
}

transcript "follows the mouse and keys" {
    sheet -selectunit cell -selectmode browse
    click .g 100 50; .g anchor get => 1 2
    # Stock does not move the anchor.
    press .g Down Right; .g anchor get ~> 2 3
    press .g Up Left Left; .g anchor get => 1 2
}

transcript "edits a cell in place" {
    sheet -editnotifycmd {apply {{x y} {note may $x $y; expr {$x == 1}}}} -editdonecmd {note done}
    .g edit set 2 2; list [notes] [winfo children .g] => {{may 2 2}} {}
    .g edit set 1 2; list [notes] [lmap child [winfo children .g] {list $child [winfo class $child]}] => {{may 1 2}} {{.g.tixpriv__edit TixFloatEntry}}
    set entry [[lindex [winfo children .g] 0] subwidget entry]
    # Stock leaves the entry in the corner.
    list [$entry get] [geometries {*}[winfo children .g]] ~> 1,2 74x22+77+47
    $entry delete 0 end; $entry insert 0 typed; .g edit apply; list [notes] [cells 1 2] => {{done 1 2}} typed
    click .g 100 30; notes => {may 1 1}
}

transcript "sorts rows" {
    sheet
    .g sort row 1 19 -key 1 -order decreasing; cells 1 1 1 2 1 19 => 1,9 1,8 1,1
}

transcript "selects by its -selectunit" {
    # Stock's "selection includes" returns nothing.
    sheet -selectmode extended -selectunit cell; proc chosen {args} {lmap {x y} $args {.g selection includes $x $y}}
    drag .g 100 30 180 50; chosen 1 1 2 2 3 2 0 1 ~> 1 1 0 0
    .g configure -selectunit row; click .g 100 50; click .g 100 100 Control-; chosen 0 2 7 2 1 3 1 4 ~> 1 1 0 1
    .g configure -selectunit column -selectmode single; click .g 100 50; chosen 1 0 1 19 2 2 ~> 1 1 0
}

transcript "tells its scroll commands" {
    sheet -xscrollcommand {note x} -yscrollcommand {note y}; notes
    .g yview scroll 2 units; lsort -unique [notes] => {x 0.000000 0.428571} {y 0.105263 0.315789}
}

source [file join [file dirname [info script]] ../support/transcript.tcl]

proc words {args} {
    tixTList .t -width 20 -height 5 {*}$args
    foreach word {one two three four five six seven eight nine ten eleven twelve} {.t insert end -text $word}
    show .t
}

transcript "inserts, configures and deletes" {
    words
    .t insert 1 -text new -state disabled => 1
    list [.t info size] [.t entrycget 1 -text] [.t entrycget 1 -state] [.t entrycget end -text] => 13 new disabled twelve
    .t entryconfigure 1 -text changed
    .t entryconfigure 1 -text => -text text Text {} changed
    .t delete 0; .t delete 2 4
    list [.t info size] [.t entrycget 2 -text] [.t index end] [.t index @60,10] => 9 six 8 3
    .t entrycget x -text => error: expected integer but got "x"
    .t insert end -itemtype nonsense => error: unknown display type "nonsense"
    .t nonsense => error: unknown option "nonsense". Must be active, anchor, cget, configure, delete, dragsite, dropsite, entrycget, entryconfigure, geometryinfo, index, info, insert, nearest, see, selection, xview or yview.
}

transcript "marks sites and selects" {
    words
    .t anchor set 2; .t active set 3
    list [.t info anchor] [.t info active] => 2 3
    .t dragsite set 4; .t dropsite set 5; .t dragsite clear; .t dropsite clear; .t anchor clear
    .t info anchor =>
    .t selection set 2 6; .t selection clear 3 4
    # Stock starts these lists with a space.
    list [.t info selection] [.t selection includes 2] [.t selection includes 3] ~> {2 5 6} 1 0
    .t selection clear; .t info selection =>
}

transcript "arranges its entries down or across" {
    words
    list [size .t] [.t nearest 10 30] [.t nearest 60 10] [.t info down 0] [.t info right 0] [.t info left 4] [.t info up 1] => 140x75 1 3 1 3 1 0
    .t configure -orient horizontal; update
    list [.t nearest 10 30] [.t nearest 60 10] [.t info down 0] [.t info right 0] => 2 1 2 1
    .t configure -orient sideways => error: bad orientation "sideways": must be vertical or horizontal
}

transcript "tells of changes of size, and scrolls to an entry" {
    words -sizecmd {note size} -yscrollcommand {note y} -orient horizontal -padx 3 -pady 4 -itemtype imagetext; notes
    .t configure -height 6; lsort -unique [notes] => size {y 0.000000 0.500000} {y 0.000000 0.608696}
    .t entrycget 0 -itemtype => imagetext
}

transcript "scrolls" {
    words -xscrollcommand note
    lindex [notes] end => 0.000000 0.728261
    .t xview moveto 0.2; lindex [notes] end => 0.195652 0.923913
    .t xview scroll 1 units; update; .t xview => {0.233696 0.961957}
    .t xview scroll -1 pages; update; .t xview => {0.000000 0.728261}
    .t see end; update; .t xview => {0.271739 1.000000}
    .t configure -orient horizontal; update
    .t yview moveto 0.25; update; .t yview => {0.245614 0.850877}
    .t yview scroll 1 pages; update; .t yview => {0.394737 1.000000}
    .t geometryinfo => {0.000000 1.000000} {0.394737 1.000000}
}

transcript "follows the mouse and keys" {
    words -browsecmd {note browse} -command {note invoke}
    # Stock starts these lists with a space.
    click .t 10 30; list [notes] [.t info selection] [.t info anchor] ~> {{browse 1} {browse 1}} 1 1
    press .t Right; list [notes] [.t info selection] ~> {{browse 4}} 4
    press .t Return; notes => {invoke 4}
    multiClick .t 2 10 10; notes => {browse 0} {browse 0} {invoke 0}
    .t configure -selectmode extended
    drag .t 10 10 10 50; click .t 60 30 Control-; .t info selection => 0 1 2 4
    .t configure -state disabled; notes; click .t 60 10; list [notes] [.t info selection] => {} {0 1 2 4}
}

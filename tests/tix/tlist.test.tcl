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

transcript "arranges its entries down or across" {
    words
    list [size .t] [.t nearest 10 30] [.t nearest 60 10] [.t info down 0] [.t info right 0] [.t info left 4] [.t info up 1] => 140x75 1 3 1 3 1 0
    .t configure -orient horizontal; update
    list [.t nearest 10 30] [.t nearest 60 10] [.t info down 0] [.t info right 0] => 2 1 2 1
    .t configure -orient sideways => error: bad orientation "sideways": must be vertical or horizontal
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

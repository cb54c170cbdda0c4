source [file join [file dirname [info script]] ../support/transcript.tcl]

proc family {args} {
    tixHList .h {*}$args
    foreach path {a a.x a.y a.y.z b c c.x} {.h add $path -text $path}
    show .h
}

proc numbers {args} {
    tixHList .h -height 5 -width 10 {*}$args
    for {set row 0} {$row < 50} {incr row} {.h add $row -text "entry number $row"}
    show .h
}

proc middle {row} {expr {12 + 21 * $row}}

transcript "adds entries where it is told to" {
    family
    .h add d -at 1 => d
    .h add e -before a => e
    .h add f -after b -data {1 2} -state disabled => f
    .h info children => e a d b f c
    .h addchild a => a.2
    .h addchild {} -text new => 6
    .h add a => error: element "a" already exists
    .h add q.r => error: parent element "q" does not exist
    # Stock puts another message in front.
    .h add g -before a.x ~> error: cannot add entry before "a.x"
    .h add g -at 1 -after a => error: No more than one of the -after, -before and -at options can be used
    .h add g -text => error: value for "-text" missing
    .h add g -nonsense 1 => error: unknown option "-nonsense"
    .h add g -itemtype nonsense => error: unknown display type "nonsense"
    .h addchild q => error: parent element "q" does not exist
    .h add => error: wrong # args: should be ".h add entryPath"
    .h nonsense => error: unknown option "nonsense". Must be add, addchild, anchor, cget, column, configure, delete, dragsite, dropsite, entrycget, entryconfigure, geometryinfo, header, hide, item, indicator, info, nearest, see, selection, show, xview or yview.
    .h => error: wrong # args: should be ".h ?option? arg ?arg ...?".
}

transcript "tells of the tree" {
    family
    .h info children a => a.x a.y
    list [.h info parent a.y.z] [.h info parent a] => a.y {}
    list [.h info next a.y.z] [.h info next a] [.h info next c.x] => b a.x {}
    list [.h info prev b] [.h info prev a.x] [.h info prev a] => a.y.z a {}
    list [.h info exists a.y] [.h info exists q] => 1 0
    .h entryconfigure b -data {some data}
    .h info data b => some data
    .h hide entry a.y
    list [.h info hidden a.y] [.h info hidden a.y.z] [.h info next a.x] => 1 0 a.y
    .h show entry a.y
    .h info hidden a.y => 0
    .h info parent q => error: Entry "q" not found
    .h info nonsense => error: unknown option "nonsense": must be anchor, bbox, children, data, dragsite, dropsite, exists, hidden, item, next, parent, prev or selection
    .h info exists => error: wrong # of arguments, should be ".h info exists entryPath".
    # Stock accepts any word.
    .h hide all a ~> error: unknown option "all": must be entry
}

transcript "deletes entries" {
    family
    .h anchor set a.y.z
    .h selection set a.y
    .h delete siblings a.x
    list [.h info children a] [.h info anchor] [.h info selection] => a.x {} {}
    .h delete offsprings c
    .h info children c =>
    .h delete entry a
    .h info children => b c
    .h delete entry a => error: Entry "a" not found
    .h delete entry => error: wrong # of arguments, should be pathName delete entry entryPath
    # Stock complains of the number of arguments.
    .h delete nonsense b ~> error: unknown option "nonsense" must be all, entry, offsprings or siblings
    .h delete all
    .h info children =>
}

transcript "splits paths at its separator" {
    tixHList .h -separator /
    foreach path {/ /usr /usr/lib a.b} {.h add $path}
    list [.h info children] [.h info children /] [.h info parent /usr/lib] => {/ a.b} /usr /usr
}

transcript "marks the anchor and the sites of a drag" {
    family
    .h anchor set b; .h dragsite set a.x; .h dropsite set c
    list [.h info anchor] [.h info dragsite] [.h info dropsite] => b a.x c
    .h anchor clear; .h dragsite clear; .h dropsite clear
    list [.h info anchor] [.h info dragsite] [.h info dropsite] => {} {} {}
    .h anchor set q => error: Entry "q" not found
    .h anchor set => error: wrong # of arguments, must be: .h anchor set entryPath
    .h anchor nonsense => error: wrong option "nonsense", must be clear or set
}

transcript "selects ranges" {
    family
    .h selection set b a.y
    .h selection get => a.y a.y.z b
    .h selection clear a.y.z
    list [.h info selection] [.h selection includes b] [.h selection includes c] => {a.y b} 1 0
    .h selection set a c.x
    .h selection clear a.x b
    .h info selection => a c c.x
    .h selection clear
    .h entryconfigure b -state disabled
    .h selection set a.y.z c
    .h info selection => a.y.z b c
    # Stock lists "anchor" too, which it does not have.
    .h selection nonsense a ~> error: unknown option "nonsense": must be clear, get, includes or set
}

transcript "configures entries" {
    family
    .h entryconfigure a -text changed -underline 2 -data d
    list [.h entrycget a -text] [.h entrycget a -underline] [.h entrycget a -data] [.h entrycget a -state] => changed 2 d normal
    .h entryconfigure a -text => -text text Text {} changed
    lmap option [.h entryconfigure a] {lindex $option 0} => -data -state -itemtype -style -text -underline
    .h entrycget a -itemtype => text
    .h entrycget a -nonsense => error: unknown option "-nonsense"
    .h entryconfigure a -underline x => error: expected integer but got "x"
}

transcript "has items in columns" {
    family -columns 3
    .h item create a 1 -text {a long piece of text}
    .h item create b 2 -itemtype imagetext -bitmap info -text x
    list [.h item exists a 1] [.h item exists a 2] [.h item cget a 1 -text] => 1 0 {a long piece of text}
    update; lmap column {0 1 2} {.h column width $column} => 59 144 23
    .h item configure a 1 -text short
    .h item configure a 1 -text => -text text Text {} short
    .h column width 0 100; .h column width 2 -char 5
    update; lmap column {0 1 2} {.h column width $column} => 100 39 35
    .h column width 0 {}; .h item delete a 1
    update; lmap column {0 1 2} {.h column width $column} => 59 0 35
    .h item delete a 0 => error: Cannot delete item at column 0
    .h item cget a 1 -text => error: entry "a" does not have an item at column 1
    .h item create a 3 => error: Column "3" does not exist
    .h column width 9 => error: Column "9" does not exist
    .h configure -columns 2 => error: Cannot change the number of columns
}

transcript "has headers" {
    family -columns 2 -header 1
    .h header create 0 -text {Name of the thing} -relief groove -borderwidth 3 -headerbackground red
    # Stock knows only "exist".
    list [.h header exists 0] [.h header exists 1] [.h header size 0] ~> 1 0 {123 19}
    lmap option {-text -relief -borderwidth -headerbackground} {.h header cget 0 $option} => {Name of the thing} groove 3 red
    .h header configure 0 -text Name
    .h header configure 0 -text => -text text Text {} Name
    list [size .h] [.h column width 0] [.h nearest 40] => 146x181 59 a
    .h header delete 0
    .h header size 0 => error: Column "0" does not have a header
    .h header create 2 => error: Column "2" does not exist
}

transcript "has indicators" {
    family -indicator 1 -indent 20
    .h indicator create a -itemtype imagetext -bitmap gray50
    list [.h indicator exists a] [.h indicator exists b] [.h indicator size a] => 1 0 {31 20}
    .h indicator configure a -text x
    list [.h indicator cget a -text] [.h indicator configure a -bitmap] => x {-bitmap bitmap Bitmap {} gray50}
    .h indicator delete a
    .h indicator cget a -text => error: entry "a" does not have an indicator
}

transcript "asks for a size" {
    family
    size .h => 146x156
    .h configure -width 0 -height 0; size .h => 65x139
    .h configure -indent 30 -padx 5 -pady 4; size .h => 111x167
    .h configure -selectborderwidth 3 -borderwidth 0 -highlightthickness 0; size .h => 111x203
    .h configure -indicator 1 -font {{DejaVu Sans Mono} -20}; size .h => 166x266
}

transcript "finds what is at a point" {
    family
    lmap y {-5 10 30 50 500} {.h nearest $y} => a a a.x a.y c.x
    .h info bbox a.x => 3 22 142 40
    .h info item 20 30 => a.x 0 text body
    .h hide entry a; update
    # Stock gives a box for an entry whose parent is hidden.
    list [.h nearest 10] [.h info bbox a.x] ~> b {}
}

transcript "scrolls" {
    numbers -yscrollcommand {note y} -xscrollcommand {note x} -sizecmd {note size}
    # Stock gives negative fractions before the window has a size.
    lsort -unique [notes] ~> size {x 0 0} {x 0 0.608696} {y 0 0} {y 0 0.0784519}
    .h yview 10; list [.h yview] [lindex [notes] end] => 190 {y 0.198745 0.277197}
    .h yview scroll 2 units; update; .h nearest 5 => 12
    .h yview scroll 1 pages; update; .h yview => 303
    .h yview moveto 0.5; update; .h yview => 478
    .h yview moveto 2; update; .h yview => 881
    .h see 3; update; .h yview => 29
    .h see 6; update; .h yview => 58
    .h see 30; update; .h yview => 542
    .h xview scroll 2 units; update; .h xview => 14
    .h xview moveto 0.1; update; .h xview => 11
    .h xview 3; update; .h xview => 0
    .h geometryinfo => {0.000000 0.608696} {0.566946 0.645397}
    # Stock goes beyond 1.
    .h geometryinfo 500 500 ~> {0.000000 1.000000} {0.483264 1.000000}
    .h yview scroll 1 miles => error: bad argument "miles": must be units or pages
}

transcript "shows windows as items" {
    family
    .h add w -itemtype window -window [frame .h.f -width 40 -height 12] -at 1
    list [geometries .h.f] [winfo manager .h.f] => 40x12+5+81 tixWindowItem
    .h hide entry w; geometries .h.f => hidden
    .h delete entry w; update; winfo exists .h.f => 1
}

transcript "follows the mouse in browse mode" {
    family -selectmode browse -browsecmd {note browse} -command {note invoke}
    mouse .h Button-1 30 [middle 1]; list [notes] [.h info selection] [.h info anchor] => {{browse a.x}} a.x a.x
    mouse .h B1-Motion 30 [middle 2]; list [notes] [.h info selection] [.h info anchor] => {{browse a.y}} a.y a.y
    mouse .h ButtonRelease-1 30 [middle 2]; list [notes] [.h info selection] => {{browse a.y}} a.y
    multiClick .h 2 30 [middle 4]; list [notes] [.h info selection] => {{browse b} {browse b} {invoke b}} b
    .h entryconfigure a -state disabled; click .h 30 [middle 0]; list [notes] [.h info selection] => {} b
}

transcript "follows the mouse in single mode" {
    family -selectmode single -browsecmd {note browse} -command {note invoke}
    mouse .h Button-1 30 [middle 1]; list [notes] [.h info selection] [.h info anchor] => {} {} a.x
    mouse .h B1-Motion 30 [middle 2]; list [notes] [.h info selection] [.h info anchor] => {} {} a.y
    mouse .h ButtonRelease-1 30 [middle 2]; list [notes] [.h info selection] => {{browse a.y}} a.y
    press .h Down; list [notes] [.h info selection] [.h info anchor] => {} a.y a.y.z
    press .h space; list [notes] [.h info selection] => {{browse a.y.z}} a.y.z
}

transcript "follows the mouse in multiple mode" {
    family -selectmode multiple -browsecmd {note browse}
    drag .h 30 [middle 1] 30 [middle 3]; list [notes] [.h info selection] [.h info anchor] => {{browse a.x} {browse a.y.z} {browse a.x}} {a.x a.y a.y.z} a.x
    click .h 30 [middle 5]; list [notes] [.h info selection] => {{browse c.x} {browse c.x}} c.x
    click .h 30 [middle 0] Control-; list [notes] [.h info selection] => {{browse a} {browse a}} a
    click .h 30 [middle 2] Shift-; list [notes] [.h info selection] => {{browse a.y} {browse a}} {a a.x a.y}
}

transcript "follows the mouse in extended mode" {
    family -selectmode extended -browsecmd {note browse}
    drag .h 30 [middle 1] 30 [middle 3]; list [notes] [.h info selection] [.h info anchor] => {{browse a.x} {browse a.y.z} {browse a.x}} {a.x a.y a.y.z} a.x
    click .h 30 [middle 5] Control-; list [notes] [.h info selection] [.h info anchor] => {{browse c.x} {browse c.x}} {a.x a.y a.y.z c.x} c.x
    click .h 30 [middle 2] Control-; list [notes] [.h info selection] => {{browse a.y} {browse a.y}} {a.x a.y.z c.x}
    click .h 30 [middle 4]; click .h 30 [middle 6] Shift-; list [notes] [.h info selection] => {{browse b} {browse b} {browse c.x} {browse b}} {b c c.x}
    press .h Shift-Up; list [notes] [.h info selection] [.h info anchor] => {{browse a.y.z}} {a.y.z b} a.y.z
}

transcript "follows the keys" {
    family -selectmode browse -browsecmd {note browse} -command {note invoke}
    press .h Down; list [notes] [.h info selection] [.h info anchor] => {{browse a}} a a
    press .h Down Down Up; list [notes] [.h info selection] => {{browse a.x} {browse a.y} {browse a.x}} a.x
    press .h Left; list [notes] [.h info selection] => {{browse a}} a
    press .h Right; list [notes] [.h info selection] => {{browse a.x}} a.x
    # Stock moves into the hidden branch.
    .h hide entry a.y; press .h Down; list [notes] [.h info selection] ~> {{browse b}} b
    press .h Return; notes ~> {invoke b}
    press .h space; notes ~> {browse b}
}

transcript "tells its -indicatorcmd of each stage of a click" {
    family -indicator 1 -indent 20 -indicatorcmd {apply {path {note $path [tixEvent type]}}} -browsecmd {note browse}
    .h indicator create a -itemtype image -image [tix getimage plus]; update
    .h info item 16 12 => a indicator image body
    click .h 16 12; list [notes] [.h info selection] => {{a <Arm>} {a <Activate>}} a
    drag .h 16 12 60 60; notes => {a <Arm>} {a <Disarm>}
}

transcript "tells callbacks of the event" {
    family -browsecmd {apply {path {note [tixEvent type] [tixEvent value] [tixEvent flag V]}}}
    click .h 30 12; notes => {<ButtonPress-1> a a} {<ButtonRelease-1> a a}
    tixEvent type => error: tixEvent called when no event is being processed
}

transcript "keeps its size right as single entries change" {
    family -width 0 -height 0 -columns 2
    .h add c.y -text {the widest so far}; .h item create c.y 1 -text two; size .h => 164x158
    .h entryconfigure c.y -text y; size .h => 90x158
    .h entryconfigure a -text "two\nlines"; size .h => 90x173
    .h item configure c.y 1 -text longer; size .h => 111x173
    .h hide entry c; update; .h add c.z -text {hidden with its parent}; size .h => 65x116
    .h add d -text d; .h add d.x -text x; .h add a.z -text z; list [size .h] [.h nearest 1000] => 65x173 d.x
}

transcript "carries an entry in dragdrop mode" {
    # The manual has no dragging, and stock gives these commands its internal arguments.
    family -selectmode dragdrop -dragcmd {string toupper} -dropcmd note
    drag .h 30 [middle 1] 30 [middle 4]; list [notes] [.h info dragsite] [.h info dropsite] ~> {{b A.X}} {} {}
}

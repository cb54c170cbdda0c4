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

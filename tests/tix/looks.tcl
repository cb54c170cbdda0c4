# What the widgets paint. looks.test.js runs this, and defines `screenshot`, for which stock uses ImageMagick.
source [file join [file dirname [info script]] ../support/transcript.tcl]

if {[info commands screenshot] eq ""} {
    proc screenshot {} {
        pause 100
        set pipe [open "|import -window root -crop 400x400+0+0 png24:-" rb]
        return [read $pipe][close $pipe]
    }
}

# For each colour, the box around the pixels of a window that have it.
proc ink {w args} {
    update
    set screen [image create photo -data [screenshot]]
    lassign [list [winfo rootx $w] [winfo rooty $w]] x y
    set rows [$screen data -from $x $y [expr {$x + [winfo width $w]}] [expr {$y + [winfo height $w]}]]
    image delete $screen
    lmap color $args {
        set pixel [format #%02x%02x%02x {*}[lmap level [winfo rgb . $color] {expr {$level >> 8}}]]
        set lines [lsearch -all -glob $rows *$pixel*]
        set columns [lsort -integer [concat {*}[lmap line $lines {lsearch -all -exact [lindex $rows $line] $pixel}]]]
        expr {$lines eq "" ? "none" : [list [lindex $columns 0] [lindex $lines 0] [lindex $columns end] [lindex $lines end]]}
    }
}

# Whether text is painted in each colour. Its smoothed edges vary, but the middle of a full block does not.
proc shows {w args} {
    lmap box [ink $w {*}$args] {expr {$box ne "none"}}
}

set block \u2588
image create photo square -width 16 -height 12
square put red -to 0 0 16 12
image create photo knob -width 9 -height 9
knob put blue -to 0 0 9 9

transcript "an HList paints its selection, lines and indicators" {
    show [tixHList .h -background white -foreground green -selectbackground yellow -indicator 1 -indent 20 -highlightcolor cyan]
    foreach path {a a.x a.y} {.h add $path}
    .h indicator create a -itemtype image -image knob; .h selection set a.x
    list [shows .h white] [ink .h green yellow blue cyan] => 1 {{34 21 44 49} {3 22 142 40} {9 7 17 15} {0 0 145 155}}
    .h configure -drawbranch 0 -indicator 0 -selectborderwidth 0 -highlightthickness 3 -relief flat; ink .h green blue yellow cyan => none none {5 24 144 42} {0 0 149 159}
    .h configure -wideselection 0; ink .h yellow => {25 24 35 42}
    .h configure -selectforeground magenta; .h entryconfigure a.x -text $block; shows .h magenta green => 1 0
}

transcript "an HList paints its header" {
    show [tixHList .h -header 1 -columns 2]; .h column width 0 50
    .h header create 0 -headerbackground yellow -borderwidth 3; .h header create 1 -itemtype image -image square
    list [ink .h yellow] [shows .h red] => {{6 6 49 24}} 1
    # Stock leaves the old border.
    .h header configure 0 -relief flat; ink .h yellow ~> {3 3 52 27}
}

transcript "a style colours and places its items" {
    show [tixHList .h -columns 2]; .h column width 0 100; .h add a -itemtype imagetext -image square -text $block
    set style [tixDisplayStyle imagetext -refwindow .h -background yellow -foreground green -anchor e -padx 5 -pady 3]
    .h entryconfigure a -style $style; list [ink .h yellow red] [shows .h green] => {{3 3 102 23} {71 8 86 19}} 1
    # Stock ignores a style's -selectbackground here, and its disabled colours.
    $style configure -selectbackground cyan -selectforeground blue; .h selection set a; list [ink .h cyan] [shows .h blue green] ~> {{3 3 102 23}} {1 0}
    $style configure -disabledbackground orange -disabledforeground magenta; .h selection clear; .h entryconfigure a -state disabled
    list [ink .h orange] [shows .h magenta] ~> {{3 3 102 23}} 1
    .h entryconfigure a -state normal -showimage 0; shows .h red green => 0 1
    .h entryconfigure a -showimage 1 -showtext 0; shows .h red green => 1 0
}

transcript "a style without colours of its own leaves the selection to the widget" {
    show [tixHList .h -selectbackground yellow]; .h add a -style [tixDisplayStyle text -refwindow .h -padx 200]
    .h selection set a; ink .h yellow => {3 3 142 21}
}

transcript "a TList paints its entries" {
    show [tixTList .t -background white -foreground green -selectbackground yellow -selectforeground blue -highlightcolor cyan]
    .t insert end -itemtype image -image square; .t insert end -text $block; .t insert end -text $block; .t selection set 2
    list [ink .t yellow cyan] [shows .t white red green blue] => {{3 41 13 59} {0 0 139 149}} {1 1 1 1}
    .t entryconfigure 1 -style [tixDisplayStyle text -refwindow .t -activebackground orange -activeforeground magenta]; .t active set 1
    # Stock ignores the active colours.
    list [ink .t orange] [shows .t magenta] ~> {{3 22 13 40}} 1
}

transcript "what is scrolled looks as if it were painted afresh" {
    proc isFresh {w} {update; set before [screenshot]; $w configure -background [$w cget -background]; update; expr {[screenshot] eq $before}}
    show [tixHList .h -header 1 -indicator 1 -width 8 -height 6]; .h header create 0 -text Heading
    foreach a {a b c d} {.h add $a -text $a; .h indicator create $a -itemtype image -image knob; foreach b {x y z} {.h add $a.$b -text "a long name"}}
    .h selection set a.z b.x; update; .h yview scroll 2 units; .h xview scroll 2 units; isFresh .h ~> 1
    .h selection clear; .h see c; isFresh .h ~> 1
    destroy .h; show [tixTList .t -width 12 -height 4]; foreach a {1 2 3 4 5 6 7 8 9} {.t insert end -text "entry $a"}
    update; .t xview scroll 3 units; isFresh .t ~> 1
}

transcript "a Grid paints what its -formatcmd asks for" {
    proc paint {area args} {if {$area eq $::area} {.g format [lindex $::format 0] {*}$args {*}[lrange $::format 1 end]}}
    lassign {main {grid -bordercolor red -anchor se}} area format
    show [tixGrid .g -width 4 -height 4 -background white -selectbackground yellow -formatcmd paint]; list [shows .g white] [ink .g red] => 1 {{77 25 298 90}}
    set format {grid -bordercolor red -anchor nw -xon 1 -xoff 5 -yon 2 -yoff 5}; .g configure -formatcmd paint; ink .g red => {77 25 150 68}
    lassign {x-margin {border -filled 1 -background blue -relief raised -borderwidth 3}} area format; .g configure -formatcmd paint; ink .g blue => {80 6 295 21}
    .g selection set 1 2 2 3; .g set 2 1 -itemtype image -image square; ink .g yellow red => {3 47 298 90} {155 30 170 41}
}

transcript "a NoteBook paints its tabs" {
    show [tixNoteBook .n]; pack [frame [.n add a -label A].f -width 200 -height 50]; .n add b -label $block -state disabled; .n add c -image square
    .n.nbframe configure -background white -backpagecolor yellow -inactivebackground cyan -focuscolor blue -disabledforeground magenta
    update; focus -force .n.nbframe
    list [ink .n yellow cyan red] [shows .n magenta] => {{0 0 203 28} {29 4 87 28} {64 9 79 20}} 1
    # Stock does not use -focuscolor.
    shows .n blue ~> 1
}

transcript "a compound image paints its parts" {
    show [label .l -borderwidth 0 -padx 0 -pady 0]; .l configure -image [image create compound mixed -window .l -background yellow -foreground green]
    mixed add space -width 5 -height 30; mixed add image -image square -anchor s; mixed add bitmap -bitmap gray50 -foreground blue -background cyan -anchor n
    mixed add line -anchor w; mixed add text -text $block
    list [ink .l yellow red blue cyan] [shows .l green] => {none {5 18 20 29} {21 0 36 15} {21 0 36 15}} 1
    mixed configure -showbackground 1 -padx 2; ink .l yellow => {2 0 38 44}
}

transcript "a pixmap has transparent pixels, and an input-only window has no others" {
    set xpm "/* XPM */\nstatic char *x\[] = {\n\"3 2 2 1\",\n\". c None\",\n\"# c red\",\n\"..#\",\n\".##\"};"
    show [label .l -borderwidth 0 -background yellow -image [image create pixmap -data $xpm]]; ink .l red yellow => {1 0 2 1} {0 0 1 1}
    place [tixInputOnly .i -width 50 -height 50] -x 0 -y 0; ink .l red => {1 0 2 1}
}

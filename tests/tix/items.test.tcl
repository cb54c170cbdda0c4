source [file join [file dirname [info script]] ../support/transcript.tcl]

set arrow {/* XPM */
static char *arrow[] = {"3 2 2 1", ". c None", "# c red", ".#.", "###"};
}

transcript "styles are made, configured and deleted" {
    tixDisplayStyle text -stylename loud -foreground red -padx 10 => loud
    list [loud cget -fg] [loud configure -padx] => red {-padx padX Pad 2 10}
    tixDisplayStyle text -stylename loud => error: style "loud" already exists
    tixDisplayStyle nonsense => error: unknown display type "nonsense"
    tixDisplayStyle text -gap 1 => error: unknown option "-gap"
    pack [tixHList .h -width 0 -height 0]; .h add a -text abc -style loud; size .h => 47x25
    loud configure -pady 8 -wraplength 8; size .h => 33x67
    .h add b -itemtype imagetext -style loud => error: Style type mismatch Needed imagetext style but got text style
    .h add c -style missing => error: Display style "missing" not found
    loud delete; list [info commands loud] [size .h] => {} 31x25
}

transcript "a style follows its -refwindow" {
    frame .f; option add *f*disabledForeground blue
    set style [tixDisplayStyle text -refwindow .f]
    $style cget -disabledforeground => blue
    destroy .f; update; info commands $style =>
}

transcript "each type of item has its size" {
    pack [tixHList .h -width 0 -height 0 -bd 0 -highlightthickness 0 -selectborderwidth 0]
    image create photo square -width 20 -height 24
    .h add a -itemtype imagetext -image square -text abc; size .h => 49x28
    .h entryconfigure a -showimage 0; size .h => 49x28
    .h entryconfigure a -showimage 1 -showtext 0; size .h => 49x28
    .h entryconfigure a -showtext 1 -image {} -bitmap questhead; size .h => 49x26
    .h entryconfigure a -style [tixDisplayStyle imagetext -gap 15 -refwindow .h]; size .h => 60x26
    .h item create a 0 -itemtype image -image square; size .h => 24x28
    square configure -width 50; size .h => 54x28
    .h item create a 0 -itemtype text -text "two\nlines"; size .h => 39x34
    # Stock does not know -widget.
    .h item create a 0 -itemtype window -widget [frame .h.f -width 33 -height 11]; size .h ~> 37x15
}

transcript "a compound image is as large as its lines" {
    pack [label .l]; image create compound mixed -window .l; .l configure -image mixed
    proc extent {} {update; list [image width mixed] [image height mixed]}
    mixed add text -text abc -underline 0; extent => 21 15
    mixed add space -width 7 -height 30; mixed add bitmap -bitmap info -padx 2; extent => 40 30
    mixed add line -anchor e -padx 3; mixed add image -image [image create photo -width 60 -height 5] -pady 1; extent => 66 37
    mixed add text -text {aa bb} -wraplength 20 -justify left -font {{DejaVu Sans Mono} -20} -foreground red; extent => 78 126
    mixed configure -padx 4 -pady 2 -borderwidth 3 -relief raised -showbackground 1; extent => 92 136
    list [mixed cget -relief] [mixed cget -window] [image type mixed] => raised .l compound
    # Stock lists "widget" too, which it does not have.
    mixed add nonsense ~> error: unknown option "nonsense", must be bitmap, image, line, space or text
    image create compound => error: no value given for -window option.
    destroy .l; update; info commands mixed =>
}

transcript "a pixmap is read from XPM" {
    image create pixmap picture -data $arrow => picture
    # Stock garbles -data.
    list [image width picture] [image height picture] [image type picture] [expr {[picture cget -data] eq $arrow}] ~> 3 2 pixmap 1
    image create pixmap -data {/* XPM */ nonsense} => error: File format error
    image create pixmap => error: must specify one of -data, -file or -id
    catch {image create pixmap -file /nonexistent.xpm} => 1
}

transcript "an input-only window takes its size" {
    pack [tixInputOnly .i -width 30 -height 20 -cursor watch]
    list [size .i] [.i cget -cursor] [winfo class .i] => 30x20 watch TixInputOnly
    .i configure -width 50; size .i => 50x20
}

transcript "a notebook's frame has tabs" {
    tixNoteBookFrame .n; .n add a -label First; .n add b -label Second -state disabled; .n add c -bitmap info
    place .n -width 300 -height 100; update
    list [.n geometryinfo] [.n info pages] [.n identify 60 10] [.n identify 290 10] => {133 35} {a b c} {} {}
    # Stock stops at a disabled tab.
    .n activate a; list [.n info active] [.n info focus] [.n info focusnext] [.n info focusprev] ~> a a c c
    .n focus c; .n pageconfigure a -label Changed; list [.n info focus] [.n pagecget a -label] => c Changed
    .n configure -tabpadx 1 -tabpady 10; .n delete b; update; .n geometryinfo => 77 49
    # Stock names the widget instead.
    .n activate q ~> error: Unknown tab "q"
}

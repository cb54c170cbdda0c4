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

transcript "an input-only window takes its size" {
    pack [tixInputOnly .i -width 30 -height 20 -cursor watch]
    list [size .i] [.i cget -cursor] [winfo class .i] => 30x20 watch TixInputOnly
    .i configure -width 50; size .i => 50x20
}

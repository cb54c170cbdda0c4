# World: Keyboards
# Type with dead keys, Compose, AltGr or another layout. Each key is listed with the text that it gives.

proc report {keysym text} {
    variable w
    set codes [lmap unit [split $text ""] {
        format U+%04X [scan $unit %c]
    }]
    $w.keys insert 0 [format "%-20s %s" $keysym $codes]
}

entry $w.entry -font {sans-serif 16}
listbox $w.keys -font TkFixedFont -takefocus 0
bind $w.entry <Key> {page::report %K %A}

pack $w.entry -fill x -pady {0 6p}
pack $w.keys -fill both -expand 1
focus $w.entry

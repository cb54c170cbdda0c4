# tixFloatEntry: an entry over part of its parent, until Return accepts what it holds or Escape discards it.

tixWidgetClass tixFloatEntry {
    -superclass tixPrimitive
    -classname TixFloatEntry
    -method {invoke post unpost}
    -configspec {{-command command Command {}} {-value value Value {}}}
    -default {{.entry.highlightThickness 0} {.entry.borderWidth 1}}
}

tix::method tixFloatEntry ConstructWidget {} {
    set data(w:entry) [adopt [entry $w.entry] TixFloatEntry.entry]
    pack $w.entry -fill both -expand 1
}

tix::on TixFloatEntry.entry {<Return> <KP_Enter>} {%O invoke; break}
tix::on TixFloatEntry.entry <Escape> {%O unpost; break}

tix::changed tixFloatEntry -value {
    setText $data(w:entry) $value
}

tix::method tixFloatEntry post {x y {width {}} {height {}}} {
    place $w -x $x -y $y -width $width -height $height -bordermode ignore
    $data(w:entry) selection range 0 end
    focus $data(w:entry)
}

tix::method tixFloatEntry unpost {} {
    if {[focus -lastfor $w] eq $data(w:entry)} {
        focus [winfo parent $w]
    }
    place forget $w
}

tix::method tixFloatEntry invoke {} {
    if {[winfo manager $w] eq ""} return
    my unpost
    notify -command [set data(-value) [$data(w:entry) get]]
}

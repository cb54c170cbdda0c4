# The bindings of the themed button, checkbutton and radiobutton.

apply {{} {
    foreach class {TButton TCheckbutton TRadiobutton} {
        bind $class <Enter> {%W instate !disabled {%W state active}}
        bind $class <Leave> {%W state !active}
        bind $class <Button-1> {ttk::button::Press %W}
        bind $class <B1-Leave> {%W state !pressed}
        bind $class <B1-Enter> {%W instate {active !disabled} {%W state pressed}}
        bind $class <ButtonRelease-1> {ttk::button::Release %W}
        bind $class <space> {ttk::button::activate %W}
        bind $class <<Invoke>> {ttk::button::activate %W}
    }
}}
bind TRadiobutton <Up> {ttk::button::RadioTraverse %W -1}
bind TRadiobutton <Down> {ttk::button::RadioTraverse %W +1}

proc ::ttk::button::Press {w} {
    if {[$w instate !disabled]} {
        ttk::clickToFocus $w
        $w state pressed
    }
}

# The command runs only if the button is still pressed, which it is not once the pointer has left.
proc ::ttk::button::Release {w} {
    if {[$w state !pressed] ne "" && [$w instate !disabled]} {
        $w invoke
    }
}

# Shows the button pressed for a moment, during which no event is handled, and invokes it.
proc ::ttk::button::activate {w} {
    if {[$w instate disabled]} {
        return
    }
    set undo [$w state pressed]
    update idletasks
    after 100
    if {[winfo exists $w]} {
        $w state $undo
        $w invoke
    }
}

# Moves the focus to the next or previous enabled sibling that has the same variable.
proc ::ttk::button::RadioTraverse {w dir} {
    set variable [$w cget -variable]
    set peers [lmap peer [winfo children [winfo parent $w]] {
        if {[winfo class $peer] ne "TRadiobutton" || [$peer instate disabled]} continue
        if {[$peer cget -variable] ne $variable} continue
        set peer
    }]
    if {[llength $peers]} {
        tk::TabToWindow [lindex $peers [expr {([lsearch -exact $peers $w] + $dir) % [llength $peers]}]]
    }
}

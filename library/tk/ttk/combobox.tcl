# Class bindings for comboboxes, and the list that drops down from them. Programs reach into that by its paths:
#
#   $cb.popdown       a toplevel of class ComboboxPopdown, made on first need, which holds a global grab while mapped
#   $cb.popdown.f.l   the listbox, whose -listvariable is Values($cb)
#   $cb.popdown.f.sb  its scrollbar

namespace eval ::ttk::combobox {
    variable Values

    # Whether button 1 went down on editable text, so that a drag selects.
    variable State
    set State(entryPress) 0
}

# Just below widgetDefault, so that a program's own entries win although this file is read after them.
option add *TCombobox*Listbox.background white 19
option add *TCombobox*Listbox.font TkTextFont 19
option add *TCombobox*Listbox.highlightThickness 0 19
option add *TCombobox*Listbox.relief flat 19

ttk::entry::BindEditing TCombobox
ttk::bindMouseWheel TCombobox {ttk::combobox::Scroll %W}
bind TCombobox <Down> {ttk::combobox::Post %W}
bind TCombobox <Escape> {ttk::combobox::Unpost %W}
bind TCombobox <<TraverseIn>> {ttk::combobox::TraverseIn %W}
bind TCombobox <Motion> {ttk::combobox::Motion %W %x %y}
bind TCombobox <Button-1> {ttk::combobox::Press "" %W %x %y}
bind TCombobox <Shift-Button-1> {ttk::combobox::Press s %W %x %y}
bind TCombobox <Double-Button-1> {ttk::combobox::Press 2 %W %x %y}
bind TCombobox <Triple-Button-1> {ttk::combobox::Press 3 %W %x %y}
bind TCombobox <B1-Motion> {ttk::combobox::Drag %W %x}

bind ComboboxPopdown <Map> {ttk::combobox::MapPopdown %W}
bind ComboboxPopdown <Unmap> {ttk::combobox::UnmapPopdown %W}
bind ComboboxPopdown <Button> {ttk::combobox::Unpost [winfo parent %W]}

bind ComboboxListbox <Map> {focus -force %W}
bind ComboboxListbox <Motion> {ttk::combobox::LBHover %W %x %y}
bind ComboboxListbox <ButtonRelease-1> {ttk::combobox::LBSelected %W}
bind ComboboxListbox <Return> {ttk::combobox::LBSelected %W}
bind ComboboxListbox <Escape> {ttk::combobox::LBCancel %W}
bind ComboboxListbox <Tab> {ttk::combobox::LBTab %W next}
bind ComboboxListbox <<PrevWindow>> {ttk::combobox::LBTab %W prev}
bind ComboboxListbox <Destroy> {ttk::combobox::LBCleanup %W}

# The combobox itself.

# The mode is "" for a plain click, s with Shift, or the number of clicks.
proc ::ttk::combobox::Press {mode w x y} {
    variable State
    if {[$w instate disabled]} {
        return
    }
    focus $w
    set State(entryPress) [expr {[string match *textarea [$w identify element $x $y]] && [$w instate !readonly]}]
    if {!$State(entryPress)} {
        Post $w
    } elseif {$mode eq "s"} {
        ttk::entry::Shift-Press $w $x
    } elseif {$mode in {2 3}} {
        ttk::entry::Select $w $x [expr {$mode == 2 ? "word" : "line"}]
    } else {
        ttk::entry::Press $w $x
    }
}

proc ::ttk::combobox::Drag {w x} {
    variable State
    if {$State(entryPress)} {
        ttk::entry::Drag $w $x
    }
}

proc ::ttk::combobox::Motion {w x y} {
    ttk::entry::ShowCursorFor $w $x $y ::ttk::combobox::State(userConfCursor)
}

proc ::ttk::combobox::TraverseIn {w} {
    if {[ttk::entry::IsEditable $w]} {
        ttk::entry::LineSelect $w 0 end
    }
}

# The event waits, so that its bindings run after the list has gone and has given up its grab.
proc ::ttk::combobox::SelectEntry {cb index} {
    $cb current $index
    ttk::entry::LineSelect $cb 0 end
    event generate $cb <<ComboboxSelected>> -when mark
}

proc ::ttk::combobox::Scroll {cb dir} {
    set index [expr {[$cb current] + $dir}]
    if {[$cb instate !disabled] && $index >= 0 && $index < [llength [$cb cget -values]]} {
        SelectEntry $cb $index
    }
}

# Showing and hiding the list.

proc ::ttk::combobox::Post {cb} {
    if {[$cb instate !disabled]} {
        uplevel #0 [$cb cget -postcommand]
        ShowAbove [PreparePopdown $cb] [winfo toplevel $cb]
    }
}

# Gives the list's toplevel, filled and in its place but still hidden.
proc ::ttk::combobox::PreparePopdown {cb} {
    set top [PopdownWindow $cb]
    ConfigureListbox $cb
    # The list's height is known only once grid has run.
    update idletasks
    PlacePopdown $cb $top
    return $top
}

proc ::ttk::combobox::ShowAbove {top owner} {
    wm transient $top $owner
    wm attributes $top -topmost 1
    wm deiconify $top
    raise $top
}

proc ::ttk::combobox::Unpost {cb} {
    if {[winfo exists $cb.popdown]} {
        wm withdraw $cb.popdown
        grab release $cb.popdown
    }
}

proc ::ttk::combobox::MapPopdown {w} {
    [winfo parent $w] state pressed
    ttk::globalGrab $w
}

proc ::ttk::combobox::UnmapPopdown {w} {
    [winfo parent $w] state !pressed
    ttk::releaseGrab $w
}

proc ::ttk::combobox::PopdownToplevel {w} {
    toplevel $w -class ComboboxPopdown -borderwidth 0 -relief flat
    wm withdraw $w
    wm overrideredirect $w 1
    wm attributes $w -type combo
    return $w
}

proc ::ttk::combobox::PopdownWindow {cb} {
    if {[winfo exists $cb.popdown]} {
        return $cb.popdown
    }
    set popdown [PopdownToplevel $cb.popdown]
    set f [ttk::frame $popdown.f -style ComboboxPopdownFrame]
    ttk::scrollbar $f.sb -orient vertical -command [list $f.l yview]
    listbox $f.l -listvariable ttk::combobox::Values($cb) -yscrollcommand [list $f.sb set] \
        -selectmode browse -exportselection 0 -activestyle none

    # The toplevel's tag is left out, since a press there means one outside the list.
    bindtags $f.l [list $f.l ComboboxListbox Listbox $f all]

    grid $f -sticky nsew
    grid $f.l $f.sb -sticky nsew -pady 1
    grid configure $f.l -padx {1 0}
    grid configure $f.sb -padx {0 1} -sticky ns
    foreach container [list $popdown $f] {
        grid rowconfigure $container 0 -weight 1
        grid columnconfigure $container 0 -weight 1
    }
    return $popdown
}

# Fills the list, and marks the current value, or else the first.
proc ::ttk::combobox::ConfigureListbox {cb} {
    variable Values
    set f [PopdownWindow $cb].f
    set Values($cb) [$cb cget -values]
    set current [expr {max([$cb current], 0)}]
    Highlight $f.l $current
    $f.l see $current

    set count [llength $Values($cb)]
    set limit [$cb cget -height]
    $f.l configure -height [expr {min($count, $limit)}]
    grid configure $f.l -padx [list 1 [expr {$count <= $limit}]]
    grid [expr {$count <= $limit ? "remove" : "configure"}] $f.sb
}

# Below the combobox, or above where the screen ends too soon. The style's -postoffset adjusts x, y, width and height.
proc ::ttk::combobox::PlacePopdown {cb popdown} {
    set style [expr {[$cb cget -style] eq "" ? "TCombobox" : [$cb cget -style]}]
    set offsets [ttk::style lookup $style -postoffset {} {0 0 0 0}]
    lassign [lmap query {rootx rooty width height} offset $offsets {
        expr {[winfo $query $cb] + $offset}
    }] x top width height

    set needed [winfo reqheight $popdown]
    set fitsBelow [expr {$top + $height + $needed <= [winfo screenheight $popdown]}]
    wm geometry $popdown ${width}x$needed+$x+[expr {$fitsBelow ? $top + $height : $top - $needed}]
}

# The listbox.

proc ::ttk::combobox::LBMaster {lb} {
    winfo parent [winfo toplevel $lb]
}

proc ::ttk::combobox::Highlight {lb index} {
    $lb selection clear 0 end
    $lb selection set $index
    $lb activate $index
}

proc ::ttk::combobox::LBHover {w x y} {
    Highlight $w @$x,$y
}

proc ::ttk::combobox::LBSelect {lb} {
    if {[llength [set chosen [$lb curselection]]] == 1} {
        SelectEntry [LBMaster $lb] {*}$chosen
    }
}

proc ::ttk::combobox::LBSelected {lb} {
    LBSelect $lb
    LBCancel $lb
    focus [LBMaster $lb]
}

proc ::ttk::combobox::LBCancel {lb} {
    Unpost [LBMaster $lb]
}

# The focus moves on later, because ending the grab first gives it back to the combobox.
proc ::ttk::combobox::LBTab {lb dir} {
    set neighbour [tk_focus[string totitle $dir] [LBMaster $lb]]
    if {$neighbour ne ""} {
        LBSelect $lb
        LBCancel $lb
        after 0 [list ttk::traverseTo $neighbour]
    }
}

proc ::ttk::combobox::LBCleanup {lb} {
    variable Values
    unset -nocomplain Values([LBMaster $lb])
}

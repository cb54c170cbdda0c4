# tixComboBox: an entry with a list of choices. What the entry shows is the -selection, which becomes the -value when
# the widget is invoked.

tixWidgetClass tixComboBox {
    -superclass tixValueWidget
    -classname TixComboBox
    -method {addhistory align appendhistory flash invoke insert pick popdown}
    -static {-dropdown -fancy}
    -configspec {
        {-anchor anchor Anchor w}
        {-arrowbitmap arrowBitmap ArrowBitmap {}}
        {-browsecmd browseCmd BrowseCmd {}}
        {-crossbitmap crossBitmap CrossBitmap {}}
        {-disabledforeground disabledForeground DisabledForeground #606060}
        {-dropdown dropDown DropDown true tixVerifyBoolean}
        {-editable editable Editable false tixVerifyBoolean}
        {-fancy fancy Fancy false tixVerifyBoolean}
        {-grab grab Grab global}
        {-history history History false tixVerifyBoolean}
        {-historylimit historyLimit HistoryLimit {}}
        {-listcmd listCmd ListCmd {}}
        {-listwidth listWidth ListWidth {}}
        {-prunehistory pruneHistory PruneHistory true tixVerifyBoolean}
        {-selection selection Selection {}}
        {-selectmode selectMode SelectMode browse}
        {-tickbitmap tickBitmap TickBitmap {}}
    }
    -alias {{-histlimit -historylimit}}
    -default {{*Button.takeFocus 0} {*Button.padX 0} {*Button.padY 0} {*Button.highlightThickness 0}}
}

tix::method tixComboBox ConstructFramedWidget {frame} {
    set data(isPosted) 0
    if {$data(-history)} {
        set data(-editable) 1
    }
    foreach name {arrow cross tick} bitmap {cbxarrow cross tick} {
        if {$data(-${name}bitmap) eq ""} {
            set data(-${name}bitmap) [tix getbitmap $bitmap]
        }
    }
    if {$data(-dropdown)} {
        set row $frame
        set data(w:shell) [toplevel $w.shell -borderwidth 2 -relief raised -cursor arrow]
        wm withdraw $w.shell
        wm overrideredirect $w.shell 1
        pack [set data(w:slistbox) [tixScrolledListBox $w.shell.slistbox -anchor $data(-anchor)]] \
            -fill both -expand 1 -padx 2 -pady 2
    } else {
        pack [set row [frame $frame.top]] -fill x -pady {0 4}
        pack [set data(w:slistbox) [tixScrolledListBox $frame.slistbox -anchor $data(-anchor)]] \
            -fill both -expand 1 -pady {0 4}
    }
    set data(w:listbox) [adopt [$data(w:slistbox) subwidget listbox] TixComboBox.listbox before]
    $data(w:listbox) configure -exportselection 0 -takefocus 0
    my ConstructRow $row
    my PassFocusTo $data(w:entry)
    adopt $w TixComboBox.root
}

tix::method tixComboBox ConstructRow {row} {
    set data(w:entry) [adopt [entry $row.entry] TixComboBox.entry]
    set data(buttons) {}
    if {$data(-dropdown)} {
        my AddButton $row arrow right -width 15 -height 18 -command [callback Toggle]
        adopt $row.arrow TixComboBox.arrow before
    }
    pack $row.entry -side right -fill x -expand 1 -padx 1
    if {$data(-fancy)} {
        my AddButton $row cross left -width 18 -height 18 -command [callback Browse {}]
        my AddButton $row tick left -width 18 -height 18 -command [callback invoke]
    }
}

tix::method tixComboBox AddButton {row name side args} {
    lappend data(buttons) [set data(w:$name) [button $row.$name -bitmap $data(-${name}bitmap) {*}$args]]
    pack $row.$name -side $side -padx 1
}

tix::method tixComboBox Destructor {} {
    if {$data(isPosted) && $data(isGrabbing)} {
        tixPopGrab
    }
    tixChainMethod $w Destructor
}

tix::changed tixComboBox {-arrowbitmap -crossbitmap -tickbitmap} {
    set name [string range $option 1 end-6]
    if {[info exists data(w:$name)]} {
        $data(w:$name) configure -bitmap $value
    }
}

tix::changed tixComboBox {-state -editable -disabledforeground} {
    set entry $data(w:entry)
    set isEnabled [expr {$data(-state) ne "disabled"}]
    my popdown
    my ShowState [list $entry $data(w:slistbox) {*}$data(buttons)]
    $entry configure -takefocus $isEnabled -disabledforeground [$entry cget -foreground] \
        -state [expr {$isEnabled && $data(-editable) ? "normal" : "disabled"}]
}

tix::changed tixComboBox -anchor {
    my align
}

tix::changed tixComboBox -selection {
    my ShowSelection $value
    notify -browsecmd $value
}

tix::method tixComboBox Display {} {
    my ShowSelection $data(-value)
}

tix::method tixComboBox ShowSelection {text} {
    set data(-selection) $text
    if {[$data(w:entry) get] ne $text} {
        setText $data(w:entry) $text
        my align
    }
}

tix::method tixComboBox align {} {
    $data(w:entry) xview moveto [expr {$data(-anchor) eq "e"}]
}

tix::method tixComboBox flash {} {
    set entry $data(w:entry)
    set colors [list -background [$entry cget -background] -disabledbackground [$entry cget -disabledbackground]]
    $entry configure -background [$entry cget -selectbackground] -disabledbackground [$entry cget -selectbackground]
    update idletasks
    after 50
    $entry configure {*}$colors
}

tix::method tixComboBox insert {index text} {
    $data(w:listbox) insert $index $text
}

tix::method tixComboBox pick {index} {
    my Highlight $index
    my SetValue [$data(w:listbox) get $index]
}

tix::method tixComboBox invoke {} {
    if {$data(-state) eq "disabled"} return
    my popdown
    my SetValue [$data(w:entry) get]
    if {![winfo exists $w]} return
    if {$data(-history) && $data(-value) ne ""} {
        my addhistory $data(-value)
    }
    my SelectText
}

# What is typed next then replaces the text.
tix::method tixComboBox SelectText {} {
    $data(w:entry) selection range 0 end
    $data(w:entry) icursor end
}

tix::method tixComboBox addhistory {text} {
    my Remember $text 0 end
}

tix::method tixComboBox appendhistory {text} {
    my Remember $text end 0
}

# Adds a line at one end of the list, and takes any beyond the limit from the other.
tix::method tixComboBox Remember {text newest oldest} {
    set listbox $data(w:listbox)
    if {$data(-prunehistory)} {
        foreach index [lreverse [lsearch -all -exact [$listbox get 0 end] $text]] {
            $listbox delete $index
        }
    }
    $listbox insert $newest $text
    while {[string is integer -strict $data(-historylimit)] && [$listbox size] > max($data(-historylimit), 0)} {
        $listbox delete $oldest
    }
}

# Browsing

tix::on TixComboBox.entry <Up> {%O Move -1; break}
tix::on TixComboBox.entry <Down> {%O Move 1; break}
tix::on TixComboBox.entry <Prior> {%O Move -10; break}
tix::on TixComboBox.entry <Next> {%O Move 10; break}
tix::on TixComboBox.entry {<Return> <KP_Enter>} {if {[%O Confirm]} break}
tix::on TixComboBox.entry <Escape> {if {[%O Cancel]} break}
tix::on TixComboBox.entry {<Tab> <FocusOut>} {%O Leave}
tix::on TixComboBox.entry {<KeyPress> <<Paste>> <<Cut>> <<PasteSelection>>} {%O Typed %K}
tix::on TixComboBox.entry <ButtonPress-1> {%O PressEntry}
tix::on TixComboBox.arrow <ButtonPress-1> {%O Toggle; break}
tix::on TixComboBox.root <ButtonPress> {%O PressOutside}
tix::on TixComboBox.listbox {<ButtonPress-1> <B1-Motion>} {%O Point %x %y; break}
tix::on TixComboBox.listbox <Double-ButtonPress-1> {%O invoke; break}
tix::on TixComboBox.listbox <ButtonRelease-1> {%O Release %X %Y; break}

tix::method tixComboBox Browse {text} {
    if {$data(-selectmode) eq "immediate"} {
        my SetValue $text
    } else {
        $w configure -selection $text
    }
}

tix::method tixComboBox Highlight {index} {
    set listbox $data(w:listbox)
    $listbox selection clear 0 end
    $listbox selection set $index
    $listbox activate $index
    $listbox see $index
}

tix::method tixComboBox BrowseTo {index} {
    set listbox $data(w:listbox)
    if {$data(-state) eq "disabled" || [$listbox size] == 0} return
    my Highlight $index
    my Browse [$listbox get $index]
    if {[winfo exists $w]} {
        my SelectText
    }
}

tix::method tixComboBox Point {x y} {
    set index [$data(w:listbox) index @$x,$y]
    if {![tixEvent match *Motion*] || ![$data(w:listbox) selection includes $index]} {
        focus $data(w:entry)
        my BrowseTo $index
    }
}

tix::method tixComboBox Release {rootX rootY} {
    if {$data(isPosted) && [covers $data(w:listbox) $rootX $rootY]} {
        my invoke
    }
}

tix::method tixComboBox Move {by} {
    if {$data(-dropdown) && !$data(isPosted)} {
        return [my Post]
    }
    set current [lindex [$data(w:listbox) curselection] 0]
    my BrowseTo [expr {$current eq "" ? 0 : [clamp [incr current $by] 0 [expr {[$data(w:listbox) size] - 1}]]}]
}

tix::method tixComboBox Typed {key} {
    if {$key eq "space" && !$data(-editable)} {
        my Toggle
    } elseif {[$data(w:entry) get] ne $data(-selection)} {
        $data(w:listbox) selection clear 0 end
        my Browse [$data(w:entry) get]
    }
}

# These two return whether they have closed the list, in which case the key means nothing to the dialog around it.
tix::method tixComboBox Confirm {} {
    set wasPosted $data(isPosted)
    my invoke
    return $wasPosted
}

tix::method tixComboBox Cancel {} {
    set wasPosted $data(isPosted)
    my popdown
    if {[$data(w:entry) get] ne $data(-value)} {
        $w configure -selection $data(-value)
    }
    if {[winfo exists $w]} {
        my SelectText
    }
    return $wasPosted
}

# What has been typed counts when the focus moves on within the toplevel, but not when another window gets it.
tix::method tixComboBox Leave {} {
    set focus [focus -displayof $w]
    if {[tixEvent match <Tab>] || ($focus ne "" && $focus ne $data(w:entry) && [winfo toplevel $focus] eq [winfo toplevel $w])} {
        my popdown
        if {[$data(w:entry) get] ne $data(-value)} {
            my invoke
        }
    }
}

# The list that drops down

tix::method tixComboBox PressEntry {} {
    if {$data(-state) eq "disabled"} return
    focus $data(w:entry)
    if {!$data(-editable)} {
        my Toggle
    }
}

# The grab is on the megawidget, so a press anywhere else is reported to it.
tix::method tixComboBox PressOutside {} {
    if {$data(isPosted)} {
        my Cancel
    }
}

tix::method tixComboBox Toggle {} {
    my [expr {$data(isPosted) ? "Cancel" : "Post"}]
}

tix::method tixComboBox Post {} {
    if {!$data(-dropdown) || $data(-state) eq "disabled"} return
    notify -listcmd
    set index [lsearch -exact [$data(w:listbox) get 0 end] [$data(w:entry) get]]
    if {$index >= 0} {
        my Highlight $index
    }
    update idletasks
    my PlaceShell
    focus $data(w:entry)
    set scope [expr {$data(-grab) eq "global" ? "-global" : ""}]
    set data(isGrabbing) [expr {$data(-grab) ne "none" && ![catch {tixPushGrab {*}$scope $w}]}]
    set data(isPosted) 1
}

# Below the entry, or above it if there is no room.
tix::method tixComboBox PlaceShell {} {
    set entry $data(w:entry)
    set x [winfo rootx $entry]
    set width [expr {[winfo rootx $data(w:arrow)] + [winfo width $data(w:arrow)] - $x}]
    if {$data(-listwidth) ne ""} {
        set width [winfo pixels $w $data(-listwidth)]
    }
    set height [winfo reqheight $w.shell]
    set y [expr {[winfo rooty $entry] + [winfo height $entry]}]
    if {$y + $height > [winfo screenheight $w]} {
        set y [expr {max([winfo rooty $entry] - $height, 0)}]
    }
    wm geometry $w.shell [expr {max($width, 1)}]x$height+[expr {min($x, [winfo screenwidth $w] - $width)}]+$y
    wm deiconify $w.shell
    raise $w.shell
}

tix::method tixComboBox popdown {} {
    if {!$data(isPosted)} return
    set data(isPosted) 0
    wm withdraw $w.shell
    if {$data(isGrabbing)} {
        tixPopGrab
    }
}

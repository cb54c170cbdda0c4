# Procedures that dialogs and class bindings share. Programs call them too, so they keep stock's names and arguments.

# Positions a toplevel and shows it: centred on the screen, at the pointer ("pointer", with the anchor "center" or
# none), or centred on another window ("widget", with that window as the anchor). It is kept within the screen.
proc ::tk::PlaceWindow {w {place ""} {anchor ""}} {
    wm withdraw $w
    update idletasks
    set size [list [winfo reqwidth $w] [winfo reqheight $w]]
    set screen [list [winfo screenwidth $w] [winfo screenheight $w]]
    set origin {0 0}
    set extent $screen
    if {$place ne "" && [string first $place pointer] == 0} {
        set origin [winfo pointerxy $w]
        set extent [expr {[string first $anchor center] == 0 || $anchor eq "" ? {0 0} : $size}]
    } elseif {$place ne "" && [string first $place widget] == 0 && [winfo exists $anchor] && [winfo ismapped $anchor]} {
        set origin [list [winfo rootx $anchor] [winfo rooty $anchor]]
        set extent [list [winfo width $anchor] [winfo height $anchor]]
    }
    set position [lmap start $origin room $extent length $size limit $screen {
        expr {max(0, min($start + ($room - $length) / 2, $limit - $length))}
    }]
    wm maxsize $w [winfo vrootwidth $w] [winfo vrootheight $w]
    wm geometry $w +[join $position +]
    wm deiconify $w
}

# Gives one window the grab and another the focus, remembering for RestoreFocusGrab which had them.
proc ::tk::SetFocusGrab {grab {focus {}}} {
    variable FocusGrab
    set holder [grab current $grab]
    set FocusGrab($grab,$focus) [list [focus] $holder [expr {$holder eq "" ? "" : [grab status $holder]}]]
    # A dialog is of use even if another application will not let go of the grab.
    catch {grab $grab}
    if {[winfo exists $focus]} {
        focus $focus
    }
}

# Undoes SetFocusGrab, and destroys the window that had the grab, or with "withdraw" only hides it.
proc ::tk::RestoreFocusGrab {grab focus {destroy destroy}} {
    variable FocusGrab
    lassign {} oldFocus holder status
    if {[info exists FocusGrab($grab,$focus)]} {
        lassign $FocusGrab($grab,$focus) oldFocus holder status
        unset FocusGrab($grab,$focus)
    }
    catch {focus $oldFocus}
    grab release $grab
    if {$destroy ne "withdraw"} {
        destroy $grab
    } elseif {[winfo exists $grab]} {
        wm withdraw $grab
    }
    if {[winfo exists $holder] && [winfo ismapped $holder]} {
        catch {grab set {*}[expr {$status eq "global" ? "-global" : ""}] $holder}
    }
}

# The text of a selection, as Unicode if its owner offers that.
proc ::tk::GetSelection {w {sel PRIMARY}} {
    foreach type {UTF8_STRING STRING} {
        if {![catch {selection get -displayof $w -selection $sel -type $type} text]} {
            return $text
        }
    }
    return -code error -errorcode {TK SELECTION NONE} "could not find default selection"
}

# Stops the timer of auto-repeat or auto-scrolling.
proc ::tk::CancelRepeat {} {
    variable Priv
    after cancel $Priv(afterId)
    set Priv(afterId) {}
}

# Moves the focus as the Tab key does, telling the window that loses it and the one that gets it.
proc ::tk::TabToWindow {w} {
    if {[focus] ne ""} {
        event generate [focus] <<TraverseOut>>
    }
    focus $w
    event generate $w <<TraverseIn>>
}

# Splits a label such as "&Open" into its text and the index of the marked character, or -1. "&&" is an ampersand.
proc ::tk::UnderlineAmpersand {text} {
    set index -1
    if {[regexp {^((?:[^&]|&&)*)&(?!&)} $text -> before]} {
        set index [string length [string map {&& &} $before]]
    }
    list [string map {&& & & {}} $text] $index
}

proc ::tk::SetAmpText {widget text} {
    lassign [UnderlineAmpersand $text] plain index
    $widget configure -text $plain -underline $index
}

# Expands the option `marked` among some options into that option and -underline.
proc ::tk::ExpandAmpersand {marked options} {
    set expanded {}
    foreach {option value} $options {
        if {$option eq $marked} {
            lassign [UnderlineAmpersand $value] plain index
            lappend expanded $option $plain -underline $index
        } else {
            lappend expanded $option $value
        }
    }
    return $expanded
}

# Creates a widget whose -text has an ampersand. A button is invoked by AltKeyInDialog.
proc ::tk::AmpWidget {class path args} {
    set widget [$class $path {*}[ExpandAmpersand -text $args]]
    if {[string match *button $class]} {
        bind $path <<AltUnderlined>> [string map {% %%} [list $path invoke]]
    }
    return $widget
}

# Adds or configures a menu entry whose -label has an ampersand.
proc ::tk::AmpMenuArgs {widget cmd type args} {
    $widget $cmd $type {*}[ExpandAmpersand -label $args]
}

# The first managed window, from `path` inwards, in whose text that character is underlined.
proc ::tk::FindAltKeyTarget {path char} {
    for {set waiting [list $path]} {$char ne "" && [llength $waiting]} {} {
        set waiting [lassign $waiting window]
        if {[string equal -nocase $char [MnemonicOf $window]]} {
            return $window
        }
        set waiting [list {*}[WindowsShownIn $window] {*}$waiting]
    }
}

# The underlined character of a label or button, or nothing.
proc ::tk::MnemonicOf {w} {
    if {[regexp {^T?(Label|Button|Checkbutton|Radiobutton)$} [winfo class $w]] && [$w cget -underline] ne ""} {
        string index [$w cget -text] [$w cget -underline]
    }
}

# The windows that a geometry manager arranges in this one, and then those that are embedded in it.
proc ::tk::WindowsShownIn {w} {
    set groups [lmap manager {grid pack place} {$manager slaves $w}]
    switch -- [winfo class $w] {
        Text {lappend groups [$w window names]}
        Canvas {
            lappend groups {*}[lmap id [$w find all] {expr {[$w type $id] eq "window" ? [$w itemcget $id -window] : ""}}]
        }
    }
    concat {*}$groups
}

# What a dialog binds to <Alt-Key>.
proc ::tk::AltKeyInDialog {path key} {
    set target [FindAltKeyTarget $path $key]
    if {$target ne ""} {
        event generate $target <<AltUnderlined>>
    }
}

# Translates one of Tk's own messages, by msgcat's catalogue for the namespace ::tk.
proc ::tk::mc {src args} {
    variable HasMessages
    if {![info exists HasMessages]} {
        # A safe interpreter cannot read the translations, and may have no way to load msgcat.
        set HasMessages [expr {![catch {package require msgcat}]}]
        catch {::msgcat::mcload [file join $::tk_library msgs]}
    }
    if {$HasMessages} {
        return [::msgcat::mc $src {*}$args]
    }
    if {[llength $args]} {
        return [format $src {*}$args]
    }
    return $src
}

# The length of the longest of some messages, once translated.
proc ::tk::mcmax {args} {
    tcl::mathfunc::max 0 {*}[lmap message $args {string length [mc $message]}]
}

# The same, not counting ampersands that mark a character.
proc ::tk::mcmaxamp {args} {
    tcl::mathfunc::max 0 {*}[lmap message $args {string length [lindex [UnderlineAmpersand [mc $message]] 0]}]
}

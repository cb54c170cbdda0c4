# The standard dialogs' commands, and what their windows have in common. Each dialog has a file of its own, which is
# auto-loaded. Programs and test drivers reach into the dialogs, so their windows, and the variables that they wait
# for, have stock's names.

proc ::tk_messageBox {args} {
    tailcall ::tk::MessageBox {*}$args
}

proc ::tk_chooseColor {args} {
    tailcall ::tk::dialog::color:: {*}$args
}

proc ::tk_getOpenFile {args} {
    tailcall ::tk::dialog::file:: open {*}$args
}

proc ::tk_getSaveFile {args} {
    tailcall ::tk::dialog::file:: save {*}$args
}

proc ::tk_chooseDirectory {args} {
    tailcall ::tk::dialog::file::chooseDir:: {*}$args
}

# Fills the global array `array` from a dialog's arguments. `defaults` is a dictionary of its options, -parent aside.
proc ::tk::DialogOptions {array defaults arguments} {
    upvar #0 $array options
    set specs [lmap {option value} [dict merge $defaults {-parent .}] {list $option {} {} $value}]
    tclParseConfigSpec $array $specs {} $arguments
    if {![winfo exists $options(-parent)]} {
        return -code error -errorcode [list TK LOOKUP WINDOW $options(-parent)] \
            "bad window path name \"$options(-parent)\""
    }
}

proc ::tk::ChildPath {parent name} {
    return [string trimright $parent .].$name
}

# Makes a dialog's toplevel, as yet unseen. Closing it runs `cancel`.
proc ::tk::DialogWindow {w class title cancel} {
    destroy $w
    toplevel $w -class $class
    wm withdraw $w
    wm title $w $title
    wm attributes $w -type dialog
    wm protocol $w WM_DELETE_WINDOW $cancel
    # The transient of a hidden window would be hidden too.
    set owner [winfo toplevel [winfo parent $w]]
    if {[winfo viewable $owner]} {
        wm transient $w $owner
    }
    bind $w <Alt-Key> {::tk::AltKeyInDialog [winfo toplevel %W] %A}
    return $w
}

# Binds a command that is to run as it is, though its words (such as a window's name) may hold percent signs.
proc ::tk::BindCommand {w sequence args} {
    bind $w $sequence [string map {% %%} $args]
}

# Makes a label whose marked letter, with Alt, gives the focus to `target`.
proc ::tk::DialogLabel {class path text target args} {
    AmpWidget $class $path -text [mc $text] {*}$args
    BindCommand $path <<AltUnderlined>> ::tk::TabToWindow $target
    return $path
}

# Gives a dialog that is on the screen the grab, and waits until the global variable `answer` is set. Returns its
# value, or `lost` if the dialog is destroyed first. The dialog is gone afterwards.
proc ::tk::AwaitAnswer {w focus answer lost} {
    set tag DialogAnswer$w
    bindtags $w [linsert [bindtags $w] end $tag]
    BindCommand $tag <Destroy> set $answer $lost
    if {![winfo viewable $w]} {
        # Waiting for the window manager here could be for ever, as when the dialog's owner is iconified.
        BindCommand $tag <Visibility> ::tk::GrabIfUngrabbed $w
    }
    SetFocusGrab $w $focus
    vwait $answer
    set result [set $answer]
    # The whole application may be gone.
    catch {
        bind $tag <Destroy> {}
        bind $tag <Visibility> {}
        RestoreFocusGrab $w $focus
    }
    return $result
}

proc ::tk::GrabIfUngrabbed {w} {
    bind DialogAnswer$w <Visibility> {}
    catch {grab $w}
}

# Megawidgets that are toplevels. They start withdrawn.

tixWidgetClass tixShell {
    -superclass tixPrimitive
    -classname TixShell
    -forcecall {-title}
    -configspec {{-title title Title {}}}
}

tix::method tixShell CreateRootWidget {args} {
    toplevel $w -class $data(ClassName)
    wm withdraw $w
}

tix::changed tixShell -title {
    wm title $w $value
}

tixWidgetClass tixDialogShell {
    -superclass tixShell
    -classname TixDialogShell
    -method {popdown popup center}
    -forcecall {-minwidth}
    -configspec {
        {-mapped mapped Mapped 0}
        {-minheight minHeight MinHeight 0}
        {-minwidth minWidth MinWidth 0}
        {-parent parent Parent {}}
        {-transient transient Transient true}
    }
}

tix::method tixDialogShell ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    if {$data(-parent) eq ""} {
        set data(-parent) [winfo parent $w]
    }
    if {$data(-title) eq ""} {
        set data(-title) [winfo name $w]
    }
    wm protocol $w WM_DELETE_WINDOW [callback popdown]
    adopt $w TixDialogShell.root
}

tix::on TixDialogShell.root <Escape> {%O popdown}

tix::changed tixDialogShell {-minwidth -minheight} {
    wm minsize $w [expr {max($data(-minwidth), 1)}] [expr {max($data(-minheight), 1)}]
}

# A dialog is centred only the first time, so that it comes back where the user left it.
tix::method tixDialogShell popup {{parent {}}} {
    set master [winfo toplevel [expr {$parent eq "" ? $data(-parent) : $parent}]]
    wm transient $w [expr {$data(-transient) && [winfo viewable $master] ? $master : ""}]
    if {!$data(-mapped)} {
        my center $parent
    }
    set data(-mapped) 1
    wm deiconify $w
    raise $w
    if {[info exists data(focusTarget)]} {
        focus $data(focusTarget)
    }
}

tix::method tixDialogShell popdown {args} {
    wm withdraw $w
}

tix::method tixDialogShell center {{parent {}}} {
    update idletasks
    set over [winfo toplevel [expr {$parent eq "" ? $data(-parent) : $parent}]]
    set corner [lmap axis {x y} length {width height} {
        set slack [expr {[winfo screen$length $w] - [winfo req$length $w]}]
        if {[winfo viewable $over]} {
            clamp [expr {[winfo root$axis $over] + ([winfo $length $over] - [winfo req$length $w]) / 2}] 0 $slack
        } else {
            expr {max($slack / 2, 0)}
        }
    }]
    wm geometry $w +[join $corner +]
}

# Closes the dialog, and gives its -command what has been chosen.
tix::method tixDialogShell Deliver {choice} {
    my popdown
    notify -command $choice
}

# A dialog with the standard buttons. A subclass fills in ConstructTopFrame.
tixWidgetClass tixStdDialogShell {
    -superclass tixDialogShell
    -classname TixStdDialogShell
}

tix::method tixStdDialogShell ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    frame $w.tframe
    pack [set data(w:btns) [tixStdButtonBox $w.btns -cancelcmd [callback popdown]]] -side bottom -fill both
    pack $w.tframe -fill both -expand 1
    my ConstructTopFrame $w.tframe
}

tix::method tixStdDialogShell ConstructTopFrame {frame} {}

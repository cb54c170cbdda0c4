# tixOptionMenu, which chooses one of its entries, and tixPopupMenu, a menu with a title that any window can post.

tixWidgetClass tixOptionMenu {
    -superclass tixValueWidget
    -classname TixOptionMenu
    -method {add delete disable enable entrycget entryconfigure entries}
    -configspec {{-dynamicgeometry dynamicGeometry DynamicGeometry 0 tixVerifyBoolean}}
    -default {
        {*menubutton.anchor w} {*menubutton.borderWidth 2} {*menubutton.highlightThickness 2}
        {*menubutton.indicatorOn 1} {*menubutton.relief raised} {*menubutton.takeFocus 1} {*menu.tearOff 0}
    }
}

tix::method tixOptionMenu ConstructFramedWidget {frame} {
    set data(names) {}
    set data(w:menubutton) [menubutton $frame.menubutton -menu $frame.menubutton.menu -direction flush]
    set data(w:menu) [menu $frame.menubutton.menu]
    set data(fittedWidth) 0
    pack $frame.menubutton -side left -fill both -expand 1
    my PassFocusTo $frame.menubutton
}

tix::method tixOptionMenu IndexOf {name} {
    set index [lsearch -exact $data(names) $name]
    if {$index < 0} {
        return -code error "item $name does not exist in $w"
    }
    expr {$index + [$data(w:menu) cget -tearoff]}
}

tix::method tixOptionMenu Choices {} {
    lmap name $data(names) {
        if {[$data(w:menu) type [my IndexOf $name]] ne "command"} continue
        set name
    }
}

# The first command becomes the value, unless one has been given.
tix::method tixOptionMenu add {type name args} {
    if {$name in $data(names)} {
        return -code error "item $name already exists in the option menu $w"
    }
    switch -- $type {
        command {$data(w:menu) add command -label $name {*}$args -command [callback SetValue $name]}
        separator {$data(w:menu) add separator {*}$args}
        default {return -code error {only types "separator" and "command" are allowed}}
    }
    lappend data(names) $name
    later Fit
    if {$type eq "command" && $data(-value) eq ""} {
        my SetValue $name
    } elseif {$name eq $data(-value)} {
        my Display
    }
    return
}

tix::method tixOptionMenu delete {name} {
    $data(w:menu) delete [my IndexOf $name]
    set data(names) [lsearch -all -inline -not -exact $data(names) $name]
    later Fit
    if {$name eq $data(-value)} {
        my SetValue [lindex [my Choices] 0]
    }
}

tix::method tixOptionMenu disable {name} {
    my entryconfigure $name -state disabled
}

tix::method tixOptionMenu enable {name} {
    my entryconfigure $name -state normal
}

tix::method tixOptionMenu entrycget {name option} {
    $data(w:menu) entrycget [my IndexOf $name] $option
}

tix::method tixOptionMenu entryconfigure {name args} {
    set answer [$data(w:menu) entryconfigure [my IndexOf $name] {*}$args]
    my Display
    later Fit
    return $answer
}

tix::method tixOptionMenu entries {} {
    return $data(names)
}

tix::method tixOptionMenu Accept {value} {
    set value [tixChainMethod $w Accept $value]
    if {$value ne "" && $value ni $data(names)} {
        return -code error "item \"$value\" does not exist"
    }
    return $value
}

tix::method tixOptionMenu Display {} {
    foreach from {-label -image -bitmap} to {-text -image -bitmap} {
        if {[catch {my entrycget $data(-value) $from} shown]} {
            set shown {}
        }
        $data(w:menubutton) configure $to $shown
    }
}

# Makes the button wide enough for any label, unless the program has given it a width.
tix::method tixOptionMenu Fit {} {
    set button $data(w:menubutton)
    if {[$button cget -width] != $data(fittedWidth)} return
    set widest 0
    if {!$data(-dynamicgeometry) && [$button cget -image] eq "" && [$button cget -bitmap] eq ""} {
        foreach name [my Choices] {
            set widest [expr {max($widest, [font measure [$button cget -font] [my entrycget $name -label]])}]
        }
    }
    set data(fittedWidth) [expr {int(ceil(double($widest) / [font measure [$button cget -font] 0]))}]
    $button configure -width $data(fittedWidth)
}

tix::changed tixOptionMenu -dynamicgeometry {
    later Fit
}

tix::changed tixOptionMenu -state {
    my ShowState [list $data(w:menubutton)]
}

tixWidgetClass tixPopupMenu {
    -superclass tixShell
    -classname TixPopupMenu
    -method {bind post unbind}
    -static {-buttons}
    -configspec {
        {-buttons buttons Buttons {{3 {Any}}}}
        {-cursor cursor Cursor arrow}
        {-postcmd postCmd PostCmd {}}
        {-spring spring Spring 1 tixVerifyBoolean}
        {-state state State normal}
    }
    -default {{*menubutton.anchor w} {*Menu.tearOff 0}}
}

tix::method tixPopupMenu ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    wm overrideredirect $w 1
    set data(w:menubutton) [menubutton $w.menubutton -menu $w.menubutton.menu -relief raised]
    set data(w:menu) [adopt [menu $w.menubutton.menu] TixPopupMenu.menu before]
    $data(rootCmd) configure -cursor $data(-cursor)
    pack $w.menubutton -fill both -expand 1
    set data(tag) TixPopupMenu$w
    foreach trigger $data(-buttons) {
        lassign $trigger button modifiers
        foreach modifier [expr {$modifiers eq "" ? "Any" : $modifiers}] {
            on $data(tag) <$modifier-ButtonPress-$button> {%O PostAt %X %Y}
        }
    }
}

tix::method tixPopupMenu Destructor {} {
    foreach event [bind $data(tag)] {
        bind $data(tag) $event {}
    }
    tixChainMethod $w Destructor
}

tix::changed tixPopupMenu -title {
    $data(w:menubutton) configure -text $value
}

tix::method tixPopupMenu bind {args} {
    foreach window $args {
        adopt $window $data(tag)
    }
}

tix::method tixPopupMenu unbind {args} {
    foreach window $args {
        tixDeleteBindTag $window $data(tag)
        disown $data(tag) $window
    }
}

tix::method tixPopupMenu post {window x y} {
    my PostAt [expr {[winfo rootx $window] + $x}] [expr {[winfo rooty $window] + $y}]
}

tix::method tixPopupMenu PostAt {x y} {
    if {$data(-state) eq "disabled"} return
    if {$data(-postcmd) ne "" && ![tixGetBoolean -nocomplain [notify -postcmd $x $y]]} return
    update idletasks
    set menu $data(w:menu)
    set width [expr {max([winfo reqwidth $menu], [winfo reqwidth $w.menubutton])}]
    set height [expr {$data(-title) eq "" ? 0 : [winfo reqheight $w.menubutton]}]
    set x [clamp $x 0 [expr {[winfo screenwidth $w] - $width}]]
    set y [clamp $y 0 [expr {[winfo screenheight $w] - $height - [winfo reqheight $menu]}]]
    tk_popup $menu $x [expr {$y + $height}]
    if {$height > 0 && [winfo ismapped $menu]} {
        wm geometry $w ${width}x$height+$x+$y
        wm deiconify $w
        raise $w
    }
    set data(corner) [list $x $y]
    set data(isFresh) 1
}

tix::on TixPopupMenu.menu <Unmap> {%O Withdraw}
tix::on TixPopupMenu.menu <ButtonPress> {%O Settle}
tix::on TixPopupMenu.menu <ButtonRelease> {if {[%O StaysUp %X %Y]} break}

tix::method tixPopupMenu Withdraw {} {
    if {![winfo ismapped $data(w:menu)]} {
        wm withdraw $w
    }
}

tix::method tixPopupMenu Settle {} {
    set data(isFresh) 0
}

# Letting go of the button that posted the menu leaves it up on the title, and without -spring anywhere outside.
tix::method tixPopupMenu StaysUp {x y} {
    if {![info exists data(isFresh)] || !$data(isFresh)} {
        return 0
    }
    my Settle
    if {[list $x $y] eq $data(corner) || ([winfo ismapped $w] && [covers $w $x $y])} {
        return 1
    }
    if {[covers $data(w:menu) $x $y]} {
        return 0
    }
    if {$data(-spring)} {
        tk::MenuUnpost $data(w:menu)
    }
    return 1
}

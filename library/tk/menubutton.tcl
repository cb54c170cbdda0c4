# Class bindings for menubuttons, and option menus.
#
#   Priv(inMenubutton)  the menubutton that the pointer is in
#   Priv(postedMb)      the menubutton whose menu is up; it holds the grab
#   Priv(postedAt)      when that menu was posted, and which entry was active then

bind Menubutton <Enter> {tk::MbEnter %W}
bind Menubutton <Leave> {tk::MbLeave %W}
bind Menubutton <Motion> {tk::MbMotion %W up %X %Y}
bind Menubutton <B1-Motion> {tk::MbMotion %W down %X %Y}
bind Menubutton <Button-1> {if {$tk::Priv(inMenubutton) ne ""} {tk::MbPost $tk::Priv(inMenubutton) %X %Y}}
bind Menubutton <ButtonRelease-1> {tk::MbButtonUp %W}
bind Menubutton <space> {tk::MbOpen %W}
bind Menubutton <<Invoke>> {tk::MbOpen %W}

proc ::tk::MbEnter {w} {
    variable Priv
    MbLeave $Priv(inMenubutton)
    set Priv(inMenubutton) $w
    if {[IsEnabled $w]} {
        $w configure -state active
    }
}

proc ::tk::MbLeave {w} {
    variable Priv
    set Priv(inMenubutton) ""
    if {[winfo exists $w] && [$w cget -state] eq "active"} {
        $w configure -state normal
    }
}

# During a grab all motion is reported to the posted menubutton, so crossings into its neighbours are worked out here.
proc ::tk::MbMotion {w upDown rootx rooty} {
    variable Priv
    if {$w eq $Priv(inMenubutton)} {
        return
    }
    set target [winfo containing $rootx $rooty]
    if {$target eq $Priv(inMenubutton)} {
        return
    }
    MbLeave $Priv(inMenubutton)
    if {$target eq "" || [winfo class $target] ne "Menubutton" || [$target cget -indicatoron] || [$w cget -indicatoron]} {
        return
    }
    if {$upDown eq "down"} {
        MbPost $target $rootx $rooty
    } else {
        MbEnter $target
    }
}

# A release over the menubutton leaves its menu up, for the keyboard or a second click.
proc ::tk::MbButtonUp {w} {
    variable Priv
    unset -nocomplain Priv(postedAt)
    if {$w eq $Priv(postedMb) && $w eq $Priv(inMenubutton) && [$w cget -menu] ne ""} {
        MenuFirstEntry [$w cget -menu]
    } else {
        MenuUnpost ""
    }
}

# Whether a release only ends the quick click that put a menu under the pointer, and so chooses nothing.
proc ::tk::MbIsEndOfClick {menu} {
    variable Priv
    if {$Priv(postedMb) eq "" || ![info exists Priv(postedAt)]} {
        return 0
    }
    lassign $Priv(postedAt) time entry
    unset Priv(postedAt)
    expr {[clock milliseconds] - $time < 300 && [$menu index active] eq $entry}
}

# Posts the menu from the keyboard.
proc ::tk::MbOpen {w} {
    MbPost $w
    MenuFirstEntry [$w cget -menu]
}

proc ::tk::MbPost {w {x {}} {y {}}} {
    variable Priv
    set menu [$w cget -menu]
    if {$menu eq "" || $w eq $Priv(postedMb) || ![IsEnabled $w]} {
        return
    }
    if {[string first $w. $menu] != 0} {
        return -code error -errorcode {TK MENUBUTTON POST_NONCHILD} \
            "can't post $menu: it isn't a descendant of $w"
    }
    if {$Priv(postedMb) ne ""} {
        MenuUnpost ""
    }
    BorrowOption $w -cursor arrow
    BorrowOption $w -relief raised
    array set Priv [list postedMb $w focus [focus]]
    MenuActivate $menu none
    update idletasks
    try {
        PostMenubuttonMenu $w $menu $x $y
    } on error {message options} {
        MenuUnpost ""
        return -options $options $message
    }
    set Priv(postedAt) [list [clock milliseconds] [$menu index active]]
    focus $menu
    if {[winfo viewable $w]} {
        SaveGrabInfo $w
        grab -global $w
    }
}

# Places the menu as -direction says. An option menu lines its current entry up with the button or the pointer.
proc ::tk::PostMenubuttonMenu {button menu cx cy} {
    set left [winfo rootx $button]
    set top [winfo rooty $button]
    set bottom [expr {$top + [winfo height $button]}]
    set above [expr {$top - [winfo reqheight $menu]}]
    set fitsBelow [expr {$bottom + [winfo reqheight $menu] <= [winfo screenheight $button]}]
    set direction [$button cget -direction]
    set entry ""
    if {[$button cget -indicatoron]} {
        set entry [MenuFindName $menu [$button cget -text]]
    } elseif {$direction eq "flush"} {
        set direction below
    }
    switch -- $direction {
        above {$menu post $left [expr {$above < 0 ? $bottom : $above}]}
        below {$menu post $left [expr {$fitsBelow ? $bottom : $above}]}
        left {PostOverPoint $menu [expr {$left - [winfo reqwidth $menu]}] $top $entry}
        right {PostOverPoint $menu [expr {$left + [winfo width $button]}] $top $entry}
        flush {
            set width [winfo reqwidth $menu]
            if {$cy eq ""} {
                PostOverPoint $menu [expr {$left + ([winfo width $button] - $width) / 2}] $top $entry
            } else {
                set rise [expr {[font metrics [$menu cget -font] -linespace] / 2 + 2}]
                PostOverPoint $menu [expr {$cx - $width / 2}] [expr {$cy - $rise}] $entry
            }
        }
    }
}

# Makes a menubutton that shows a variable, with a menu of the values it may take. Returns the menu.
proc ::tk_optionMenu {w varName firstValue args} {
    upvar #0 $varName choice
    if {![info exists choice]} {
        set choice $firstValue
    }
    menubutton $w -menu $w.menu -textvariable $varName -indicatoron 1 -direction flush \
        -relief raised -highlightthickness 1 -anchor c
    menu $w.menu -tearoff 0
    foreach value [list $firstValue {*}$args] {
        $w.menu add radiobutton -label $value -variable $varName
    }
    return $w.menu
}

# The bindings of the themed menubutton. A press only shows the menu. When the button is released or the pointer
# leaves, the menu takes over as a popup menu, so that both clicking and dragging work.

namespace eval ::ttk::menubutton {
    # pulldown: whether a press has shown a menu that has not yet taken over. oldcursor: the button's own meanwhile.
    variable State
    array set State {pulldown 0 oldcursor {}}
}

bind TMenubutton <Enter> {%W instate !disabled {%W state active}}
bind TMenubutton <Leave> {%W state !active}
bind TMenubutton <Button-1> {ttk::menubutton::Pulldown %W}
bind TMenubutton <B1-Leave> {ttk::menubutton::TransferGrab %W}
bind TMenubutton <ButtonRelease-1> {ttk::menubutton::TransferGrab %W}
bind TMenubutton <space> {ttk::menubutton::Popdown %W}
bind TMenubutton <<Invoke>> {ttk::menubutton::Popdown %W}

# The words for posting a button's menu: x, y, and the entry to put there, or "" for the menu's corner. Above or below,
# the menu goes to the other side if the screen has no room.
proc ::ttk::menubutton::PostPosition {mb menu} {
    set left [winfo rootx $mb]
    set top [winfo rooty $mb]
    set above [expr {$top - [winfo reqheight $menu]}]
    set below [expr {$top + [winfo height $mb]}]
    set slack [expr {[winfo width $mb] - [winfo reqwidth $menu]}]
    set entry [::tk::MenuFindName $menu [$mb cget -text]]
    if {![string is digit -strict $entry]} {
        set entry 0
    }
    switch -glob -- [$mb cget -direction] {
        a* {list $left [expr {$above < 0 ? $below : $above}] {}}
        b* {
            set fits [expr {$below + [winfo reqheight $menu] <= [winfo vrootheight $mb]}]
            list $left [expr {$fits ? $below : max($above, 0)}] {}
        }
        l* {list [expr {$left - [winfo reqwidth $menu]}] $top $entry}
        r* {list [expr {$left + [winfo width $mb]}] $top $entry}
        default {list [expr {$left + $slack / 2}] $top $entry}
    }
}

proc ::ttk::menubutton::CanPost {mb} {
    expr {[$mb instate !disabled] && [$mb cget -menu] ne ""}
}

proc ::ttk::menubutton::Popdown {mb} {
    if {[CanPost $mb]} {
        tk_popup [$mb cget -menu] {*}[PostPosition $mb [$mb cget -menu]]
    }
}

proc ::ttk::menubutton::Pulldown {mb} {
    variable State
    if {![CanPost $mb]} {
        return
    }
    set menu [$mb cget -menu]
    array set State [list pulldown 1 oldcursor [$mb cget -cursor]]
    $mb state pressed
    $mb configure -cursor [$menu cget -cursor]
    lassign [PostPosition $mb $menu] x y entry
    $menu post $x $y {*}$entry
    tk_menuSetFocus $menu
}

proc ::ttk::menubutton::TransferGrab {mb} {
    variable State
    if {!$State(pulldown)} {
        return
    }
    set State(pulldown) 0
    if {[winfo exists $mb]} {
        $mb configure -cursor $State(oldcursor)
        $mb state {!pressed !active}
        set menu [$mb cget -menu]
        tk_popup $menu [winfo rootx $menu] [winfo rooty $menu]
    }
}

# Class bindings for themed panedwindows.
#
#   State(pressed)                whether a sash is being dragged
#   State(sash), State(sashPos)   which one, and where it was
#   State(pressX), State(pressY)  where the drag began
#   State(userConfCursor)         the widget's own cursor, while a sash's is shown

namespace eval ::ttk::panedwindow {
    variable State
    array set State {pressed 0 sash - sashPos - pressX - pressY -}
}

bind TPanedwindow <Button-1> {ttk::panedwindow::Press %W %x %y}
bind TPanedwindow <B1-Motion> {ttk::panedwindow::Drag %W %x %y}
bind TPanedwindow <ButtonRelease-1> {ttk::panedwindow::Release %W %x %y}
bind TPanedwindow <Enter> {ttk::panedwindow::SetCursor %W %x %y}
bind TPanedwindow <Motion> {ttk::panedwindow::SetCursor %W %x %y}
bind TPanedwindow <Leave> {ttk::panedwindow::ResetCursor %W}

# Bindings see no <Leave> when the pointer goes into a pane, so the widget sends this.
bind TPanedwindow <<EnteredChild>> {ttk::panedwindow::ResetCursor %W}

proc ::ttk::panedwindow::IsHorizontal {w} {
    string match h* [$w cget -orient]
}

proc ::ttk::panedwindow::Press {w x y} {
    variable State
    set sash [$w identify $x $y]
    if {[set State(pressed) [expr {$sash ne ""}]]} {
        array set State [list sash $sash sashPos [$w sashpos $sash] pressX $x pressY $y]
    }
}

proc ::ttk::panedwindow::Drag {w x y} {
    variable State
    if {$State(pressed)} {
        set distance [expr {[IsHorizontal $w] ? $x - $State(pressX) : $y - $State(pressY)}]
        $w sashpos $State(sash) [expr {$State(sashPos) + $distance}]
    }
}

proc ::ttk::panedwindow::Release {w x y} {
    variable State
    set State(pressed) 0
    SetCursor $w $x $y
}

proc ::ttk::panedwindow::OwnCursor {w} {
    variable State
    ttk::saveCursor $w State(userConfCursor) [list [ttk::cursor hresize] [ttk::cursor vresize]]
    return $State(userConfCursor)
}

proc ::ttk::panedwindow::SetCursor {w x y} {
    set cursor [OwnCursor $w]
    if {[$w identify $x $y] ne ""} {
        set cursor [expr {[IsHorizontal $w] ? "hresize" : "vresize"}]
    }
    ttk::setCursor $w $cursor
}

proc ::ttk::panedwindow::ResetCursor {w} {
    variable State
    if {!$State(pressed)} {
        ttk::setCursor $w [OwnCursor $w]
    }
}

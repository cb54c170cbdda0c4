# Class bindings for buttons, checkbuttons and radiobuttons.
#
#   Priv(window)        the button that the pointer is in
#   Priv(buttonWindow)  the button in which mouse button 1 went down
#   Priv(repeated)      how often that button has invoked itself while held

set ::tk::Priv(repeated) 0

bind Button <Enter> {tk::ButtonEnter %W}
bind Button <Leave> {tk::ButtonLeave %W}
bind Button <Button-1> {tk::ButtonDown %W}
bind Button <ButtonRelease-1> {tk::ButtonUp %W}
bind Button <space> {tk::ButtonInvoke %W}
bind Button <<Invoke>> {tk::ButtonInvoke %W}

bind Checkbutton <Enter> {tk::CheckEnter %W}
bind Checkbutton <Leave> {tk::CheckLeave %W}
bind Checkbutton <Button-1> {tk::CheckInvoke %W}
bind Checkbutton <Return> {if {!$tk_strictMotif} {tk::CheckInvoke %W}}
bind Checkbutton <space> {tk::CheckRadioInvoke %W}
bind Checkbutton <<Invoke>> {tk::CheckRadioInvoke %W}

bind Radiobutton <Enter> {tk::ButtonEnter %W}
bind Radiobutton <Leave> {tk::ButtonLeave %W}
bind Radiobutton <Button-1> {tk::CheckRadioInvoke %W}
bind Radiobutton <Return> {if {!$tk_strictMotif} {tk::CheckRadioInvoke %W}}
bind Radiobutton <space> {tk::CheckRadioInvoke %W}
bind Radiobutton <<Invoke>> {tk::CheckRadioInvoke %W}

proc ::tk::ButtonEnter {w} {
    variable Priv
    set Priv(window) $w
    if {![IsEnabled $w]} {
        return
    }
    $w configure -state active
    set relief [expr {$w eq $Priv(buttonWindow) ? "sunken" : [$w cget -overrelief]}]
    if {$relief ne ""} {
        BorrowOption $w -relief $relief
    }
}

proc ::tk::ButtonLeave {w} {
    variable Priv
    set Priv(window) ""
    if {[IsEnabled $w]} {
        $w configure -state normal
    }
    ReturnOption $w -relief
}

proc ::tk::ButtonDown {w} {
    variable Priv
    if {![IsEnabled $w]} {
        return
    }
    BorrowOption $w -relief sunken
    CancelRepeat
    array set Priv [list buttonWindow $w repeated 0]
    if {![catch {$w cget -repeatdelay} delay] && $delay > 0} {
        set Priv(afterId) [after $delay [list tk::ButtonAutoInvoke $w]]
    }
}

# A button that has repeated while it was held is not invoked once more when it is let go.
proc ::tk::ButtonUp {w} {
    variable Priv
    if {$w ne $Priv(buttonWindow)} {
        return
    }
    set Priv(buttonWindow) ""
    CancelRepeat
    ReturnOption $w -relief
    if {$w eq $Priv(window) && $Priv(repeated) == 0 && [IsEnabled $w]} {
        uplevel #0 [list $w invoke]
    }
}

proc ::tk::ButtonAutoInvoke {w} {
    variable Priv
    CancelRepeat
    if {![winfo exists $w]} {
        return
    }
    if {$w eq $Priv(window)} {
        incr Priv(repeated)
        uplevel #0 [list $w invoke]
    }
    if {[winfo exists $w] && $w eq $Priv(buttonWindow) && [$w cget -repeatinterval] > 0} {
        set Priv(afterId) [after [$w cget -repeatinterval] [list tk::ButtonAutoInvoke $w]]
    }
}

# Invokes a button from the keyboard, after showing it pressed for a moment.
proc ::tk::ButtonInvoke {w} {
    if {[IsEnabled $w]} {
        after 100 [list tk::ButtonInvokeEnd $w [$w cget -state] [$w cget -relief]]
        $w configure -state active -relief sunken
    }
}

proc ::tk::ButtonInvokeEnd {w oldState oldRelief} {
    if {[winfo exists $w]} {
        $w configure -state $oldState -relief $oldRelief
        uplevel #0 [list $w invoke]
    }
}

proc ::tk::CheckRadioInvoke {w {cmd invoke}} {
    if {[IsEnabled $w]} {
        uplevel #0 [list $w $cmd]
    }
}

proc ::tk::CheckEnter {w} {
    ButtonEnter $w
    if {[IsEnabled $w]} {
        TintCheckbutton $w [CheckIsOn $w]
    }
}

proc ::tk::CheckLeave {w} {
    ReturnOption $w -selectcolor
    ButtonLeave $w
}

proc ::tk::CheckInvoke {w} {
    variable Priv
    if {$w eq $Priv(window) && [IsEnabled $w]} {
        TintCheckbutton $w [expr {![CheckIsOn $w]}]
    }
    CheckRadioInvoke $w
}

proc ::tk::CheckIsOn {w} {
    upvar #0 [$w cget -variable] value
    expr {[info exists value] && $value eq [$w cget -onvalue]}
}

# Without an indicator, a checkbutton that is on is filled with its select colour, which would hide that the pointer is
# over it. So that colour is mixed with the active background for the while.
proc ::tk::TintCheckbutton {w isOn} {
    ReturnOption $w -selectcolor
    if {!$isOn || [$w cget -indicatoron] || [$w cget -selectcolor] eq ""} {
        return
    }
    set mixture #
    foreach select [winfo rgb $w [$w cget -selectcolor]] active [winfo rgb $w [$w cget -activebackground]] {
        append mixture [format %04x [expr {($select + $active) / 2}]]
    }
    BorrowOption $w -selectcolor $mixture
}

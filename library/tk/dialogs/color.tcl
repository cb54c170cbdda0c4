# tk_chooseColor. The state is in the array __tk__color: the options, `rgb` (the colour, as three numbers up to 255),
# and the text of the entries, in `selection` and in `red,intensity` and its kin.

namespace eval ::tk::dialog::color {
    namespace path ::tk
    variable Channels {red green blue}
    variable __tk__color
    # A bar is drawn in so many steps.
    variable Steps 16
    # Half the width of a marker, by which its track sticks out on both sides of the bar.
    variable Margin 5
}

proc ::tk::dialog::color:: {args} {
    upvar #0 ::tk::dialog::color::__tk__color data
    if {![info exists data(chosen)]} {
        set data(chosen) [. cget -background]
    }
    DialogOptions ::tk::dialog::color::__tk__color [list -initialcolor $data(chosen) -title [mc Color]] $args
    set data(rgb) [Components [expr {$data(-initialcolor) eq "" ? $data(chosen) : $data(-initialcolor)}]]

    set w [ChildPath $data(-parent) __tk__color]
    DialogWindow $w TkColorDialog $data(-title) [list $w.bot.cancel invoke]
    pack [::tk::frame $w.top -relief raised -borderwidth 1] -fill both -expand 1 -anchor nw
    pack [BuildStrips $w $w.top.colorStrip] -side left -fill both -padx 4 -pady 10
    pack [BuildSample $w $w.top.sel] -side left -anchor nw
    pack [BuildButtons $w $w.bot] -side bottom -fill x
    BindCommand $w <Escape> $data(cancelBtn) invoke
    SetRGBValue $w $data(rgb)

    PlaceWindow $w widget $data(-parent)
    set color [AwaitAnswer $w $data(okBtn) ::tk::Priv(selectColor) {}]
    if {$color ne ""} {
        set data(chosen) $color
    }
    return $color
}

proc ::tk::dialog::color::Components {color} {
    lmap value [winfo rgb . $color] {expr {$value >> 8}}
}

proc ::tk::dialog::color::Hex {rgb} {
    format #%02x%02x%02x {*}$rgb
}

# For each channel: an entry, a bar of the colours that the channel's values would give, and a marker under it.
proc ::tk::dialog::color::BuildStrips {w frame} {
    variable Channels
    variable Margin
    upvar #0 ::tk::dialog::color::__tk__color data
    ::tk::frame $frame
    set labels {&Red &Green &Blue}
    set width [expr {max(6, [mcmaxamp {*}$labels] + 1)}]
    foreach channel $Channels label $labels {
        set strip [::tk::frame $frame.$channel]
        set box [::tk::frame $strip.box]
        DialogLabel ::tk::label $box.label [mc $label]: $box.entry -width $width -anchor ne
        set data($channel,entry) [::tk::entry $box.entry -width 4 \
            -textvariable ::tk::dialog::color::__tk__color($channel,intensity)]
        set height [expr {[winfo reqheight $box.entry] - 4}]
        ::tk::canvas $strip.color -width 160 -height $height -relief sunken -borderwidth 2
        ::tk::canvas $strip.sel -width 170 -height [expr {2 * $Margin}] -highlightthickness 0
        $strip.sel create polygon 0 0 0 0 0 0 -fill black -tags marker

        pack $box.label -side left -fill y -padx 2 -pady 3
        pack $box.entry -side left -anchor n
        pack $box -side left -fill both
        pack $strip.color $strip.sel -fill both -expand 1
        pack $strip -fill x -pady 2

        BindCommand $box.entry <Return> ::tk::dialog::color::HandleRGBEntry $w
        BindCommand $strip.color <Configure> ::tk::dialog::color::DrawStrip $w $channel
        foreach canvas [list $strip.color $strip.sel] {
            BindCommand $canvas <Enter> $strip.sel itemconfigure marker -fill red
            BindCommand $canvas <Leave> $strip.sel itemconfigure marker -fill black
            foreach sequence {<Button-1> <B1-Motion>} {
                bind $canvas $sequence [list ::tk::dialog::color::Slide %W $channel %x]
            }
        }
    }
    return $frame
}

proc ::tk::dialog::color::BuildSample {w frame} {
    ::tk::frame $frame
    DialogLabel ::tk::label $frame.lab &Selection: $frame.ent -anchor sw
    ::tk::entry $frame.ent -width 16 -textvariable ::tk::dialog::color::__tk__color(selection)
    ::tk::frame $frame.f1 -relief sunken -borderwidth 2
    pack [::tk::frame $frame.f1.demo -width 100 -height 70] -fill both -expand 1
    pack $frame.lab $frame.ent -fill x -padx 4 -pady 2
    pack $frame.f1 -fill both -expand 1 -anchor nw -padx 6 -pady 10
    BindCommand $frame.ent <Return> ::tk::dialog::color::HandleSelEntry $w
    return $frame
}

proc ::tk::dialog::color::BuildButtons {w frame} {
    upvar #0 ::tk::dialog::color::__tk__color data
    ::tk::frame $frame -relief raised -borderwidth 1
    set data(okBtn) [AmpWidget ::tk::button $frame.ok -text [mc &OK] -command [namespace code [list OkCmd $w]]]
    set data(cancelBtn) [AmpWidget ::tk::button $frame.cancel -text [mc &Cancel] \
        -command {set ::tk::Priv(selectColor) {}}]
    grid x $frame.ok x $frame.cancel x -sticky ew -padx 10 -pady 10
    grid columnconfigure $frame {1 3} -weight 1 -uniform button
    grid columnconfigure $frame {0 4} -weight 1 -uniform space
    grid columnconfigure $frame 2 -weight 2 -uniform space
    foreach button [winfo children $frame] {
        bind $button <Return> {%W invoke}
    }
    return $frame
}

# Makes a colour the current one, in every part of the dialog.
proc ::tk::dialog::color::SetRGBValue {w rgb} {
    variable Channels
    upvar #0 ::tk::dialog::color::__tk__color data
    array set data [list rgb $rgb selection [Hex $rgb]]
    $w.top.sel.f1.demo configure -background $data(selection)
    foreach channel $Channels value $rgb {
        set data($channel,intensity) $value
        DrawStrip $w $channel
    }
}

proc ::tk::dialog::color::DrawStrip {w channel} {
    variable Channels
    variable Margin
    variable Steps
    set rgb $::tk::dialog::color::__tk__color(rgb)
    set index [lsearch -exact $Channels $channel]
    set strip $w.top.colorStrip.$channel
    set length [TrackLength $strip.color]

    set x [expr {$Margin + [lindex $rgb $index] * $length / 256}]
    $strip.sel coords marker [expr {$x - $Margin}] [expr {2 * $Margin}] [expr {$x + $Margin}] [expr {2 * $Margin}] $x 0

    $strip.color delete all
    set bottom [winfo height $strip.color]
    for {set step 0} {$step < $Steps} {incr step} {
        set color [Hex [lreplace $rgb $index $index [expr {$step * 256 / $Steps}]]]
        set left [expr {3 + $step * $length / $Steps}]
        $strip.color create rectangle $left 3 [expr {$left + $length / $Steps}] $bottom -fill $color -outline $color
    }
}

proc ::tk::dialog::color::TrackLength {canvas} {
    variable Margin
    expr {max(1, [winfo width $canvas] - 2 * $Margin)}
}

proc ::tk::dialog::color::Slide {canvas channel x} {
    variable Margin
    set ::tk::dialog::color::__tk__color($channel,intensity) [expr {($x - $Margin) * 256 / [TrackLength $canvas]}]
    HandleRGBEntry [winfo toplevel $canvas]
}

# Takes the colour from the channels' entries. One that holds no number goes back to its value.
proc ::tk::dialog::color::HandleRGBEntry {w} {
    variable Channels
    upvar #0 ::tk::dialog::color::__tk__color data
    SetRGBValue $w [lmap channel $Channels value $data(rgb) {
        regexp {^\s*(-?\d+)\s*$} $data($channel,intensity) -> value
        expr {max(0, min([scan $value %lld], 255))}
    }]
}

# Takes the colour from its name. A bad one goes back to the current colour's.
proc ::tk::dialog::color::HandleSelEntry {w} {
    upvar #0 ::tk::dialog::color::__tk__color data
    if {[catch {Components [string trim $data(selection)]} rgb]} {
        set rgb $data(rgb)
    }
    SetRGBValue $w $rgb
}

# What has been typed counts, even without Return.
proc ::tk::dialog::color::OkCmd {w} {
    upvar #0 ::tk::dialog::color::__tk__color data
    if {$data(selection) ne [Hex $data(rgb)]} {
        HandleSelEntry $w
    } else {
        HandleRGBEntry $w
    }
    set ::tk::Priv(selectColor) $data(selection)
}

# Changing the colour scheme of all the classic widgets, present and future.

# Takes a background colour, or pairs of option database names and colours. The others are derived from those.
proc ::tk_setPalette {args} {
    if {[llength $args] == 1} {
        set args [list background {*}$args]
    }
    if {![dict exists $args background]} {
        return -code error -errorcode {TK SET_PALETTE BACKGROUND} "must specify a background color"
    }
    array set colors [dict merge [::tk::DerivedColors $args] $args]
    ::tk::RecolorTree . colors
    foreach {name color} [array get colors] {
        option add *$name $color widgetDefault
    }
    array set ::tk::Palette [array get colors]
}

# The colours that go with a background, and with the foreground if one is given.
proc ::tk::DerivedColors {given} {
    set background [dict get $given background]
    lassign [winfo rgb . $background] red green blue
    set foreground [expr {$red + 1.5 * $green + 0.5 * $blue > 100000 ? "black" : "white"}]
    if {[dict exists $given foreground]} {
        set foreground [dict get $given foreground]
    }
    foreach back [winfo rgb . $background] fore [winfo rgb . $foreground] {
        set byte [expr {$back / 256}]
        lappend disabled [expr {(3 * $back + $fore) / 1024}]
        lappend active [expr {min(255, max($byte * 115 / 100, $byte + (255 - $byte) / 3))}]
        lappend darker [expr {9 * $back / 2560}]
    }
    set derived [dict create highlightBackground $background]
    foreach name {foreground activeForeground insertBackground selectForeground highlightColor} {
        dict set derived $name $foreground
    }
    foreach name {disabledForeground activeBackground selectBackground troughColor} \
            bytes [list $disabled $active $darker $darker] {
        dict set derived $name [format #%02x%02x%02x {*}$bytes]
    }
    return $derived
}

# Applies the array named `colors` to a window and its descendants. A colour that the program chose itself stays: one
# that is neither the widget's default nor the option database's.
proc ::tk::RecolorTree {w colors} {
    upvar 1 $colors palette
    foreach {name color} [array get palette] {
        set option -[string tolower $name]
        if {[catch {$w configure $option} description]} {
            continue
        }
        lassign $description - - class default current
        set usual [option get $w $name $class]
        if {$usual eq ""} {
            set usual $default
        }
        if {$usual eq "" || $current eq "" || [winfo rgb . $usual] eq [winfo rgb . $current]} {
            $w configure $option $color
        }
    }
    foreach child [winfo children $w] {
        RecolorTree $child palette
    }
}

# A colour at some percentage of its brightness. Above 100, it is moved that much further towards white.
proc ::tk::Darken {color percent} {
    format #%02x%02x%02x {*}[lmap part [winfo rgb . $color] {
        if {$percent <= 100} {
            expr {int($part / 256 * max($percent, 0) / 100)}
        } else {
            expr {255 - int((65535 - $part) / 256 * (200 - min($percent, 200)) / 100)}
        }
    }]
}

# The light brown scheme of Tk 3.6.
proc ::tk_bisque {} {
    tk_setPalette background #ffe4c4 foreground black activeBackground #e6ceb1 selectBackground #e6ceb1 \
        disabledForeground #b0b0b0 troughColor #cdb79e
}

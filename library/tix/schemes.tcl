# The schemes of colours and the sets of fonts. WmDefault names Tk's own looks, and leaves the option database alone.

namespace eval ::tix {
    variable colorNames {
        bg active_bg dark1_bg dark2_bg inactive_bg light1_bg light2_bg input1_bg input2_bg output1_bg output2_bg
        select_bg select_fg disabled_fg selector
    }
    variable schemes {
        TK {
            #d9d9d9 #c3c3c3 #c3c3c3 #a3a3a3 #a3a3a3 #ececec #fcfcfc #d9d9d9 #d9d9d9 #c3c3c3 #d9d9d9
            #c3c3c3 black gray55 #b03060
        }
        Gray {
            lightgray gray gray gray50 gray50 gray90 gray95 gray lightgray gray lightgray
            lightblue black gray55 yellow
        }
        SGIGray {
            lightgray lightgray gray gray50 gray50 gray90 gray95 rosybrown rosybrown gray lightgray
            lightblue black gray35 yellow
        }
        TixGray {
            lightgray gray86 gray86 gray77 gray77 gray92 gray95 gray95 gray95 gray86 lightgray
            lightblue black gray55 yellow
        }
        Blue {
            #9090f0 #8080d0 #8080d0 #7070c0 #8080da #a8a8ff #c0c0ff #a8a8ff #9090f0 #a8a8ff #9090f0
            black white gray25 yellow
        }
        Bisque {
            bisque1 bisque2 bisque2 bisque3 bisque3 bisque1 bisque1 bisque2 bisque2 bisque2 bisque1
            bisque2 black gray55 #b03060
        }
    }

    # Which of the scheme's values each pattern of the option database gets. The later ones win.
    variable colorUses {
        bg {*Background *background *highlightBackground *inactiveBackground *Scale.troughColor}
        fg {*foreground *activeForeground *insertBackground}
        active_bg {*activeBackground}
        select_bg {*selectBackground}
        select_fg {*selectForeground}
        selector {*selectColor}
        input1_bg {*Entry.background *Text.background *Spinbox.background}
        light1_bg {*Listbox.background *TixHList.background *tlist.background *Scrollbar.troughColor}
    }
    variable fontUses {font {*font} menu_font {*Menu.font} bold_font {*Label.font} italic_font {*Scale.font}}
}

proc tix::applyScheme {scheme fontset priority} {
    global tixOption
    variable colorNames
    variable schemes
    array set tixOption [list prioLevel $priority courier_font Courier border1 2]
    foreach name {fg active_fg dark1_fg dark2_fg inactive_fg} {
        set tixOption($name) black
    }
    set tixOption(light1_fg) [set tixOption(light2_fg) [expr {$scheme eq "Blue" ? "black" : "white"}]]
    set hasColors [dict exists $schemes $scheme]
    foreach name $colorNames color [dict get $schemes [expr {$hasColors ? $scheme : "TK"}]] {
        set tixOption($name) $color
    }
    set hasFonts [regexp {^(\d+)Point$} $fontset -> size]
    set face [list helvetica [expr {$hasFonts ? -$size : -12}]]
    array set tixOption [list font $face menu_font $face bold_font "$face bold" italic_font "$face bold italic"]
    set tixOption(fixed_font) [expr {$hasFonts ? "courier -$size" : "Courier"}]

    # The megawidgets' own defaults have priority 20, and a scheme overrides them.
    if {$priority eq "20"} {
        set priority 21
    }
    foreach {name patterns} [concat [if {$hasColors} {set ::tix::colorUses}] [if {$hasFonts} {set ::tix::fontUses}]] {
        foreach pattern $patterns {
            option add $pattern $tixOption($name) $priority
        }
    }
}

# The theme "classic", after Motif. It is current while this file is read.

apply {{} {
    ttk::style layout TButton {Button.highlight -children {
        Button.border -border 1 -children {Button.padding -children Button.label}
    }}
    foreach kind {Checkbutton Radiobutton} {
        ttk::style layout T$kind [string map [list * $kind] {
            *.highlight -children {*.border -children {*.padding -children {
                *.indicator -side left -sticky {}
                *.label -side left
            }}}
        }]
    }
    ttk::style layout TMenubutton {Menubutton.highlight -children {Menubutton.border -children {
        Menubutton.indicator -side right -sticky {}
        Menubutton.padding -sticky we -children {Menubutton.label -sticky {}}
    }}}
    ttk::style layout TEntry {Entry.highlight -children {
        Entry.field -border 1 -children {Entry.padding -children Entry.textarea}
    }}
    ttk::style layout Tab {Notebook.tab -children {Notebook.padding -children Notebook.label}}

    variable colors
    array set colors {
        -frame #d9d9d9  -activebg #ececec  -troughbg #c3c3c3  -window #ffffff  -disabledfg #a3a3a3
        -selectbg #c3c3c3  -selectfg #000000  -indicator #b03060  -altindicator #b05e5e
    }
    foreach {key color} [array get colors] {
        set [string trimleft $key -] $color
    }

    ttk::style configure . -font TkDefaultFont -background $frame -foreground black -selectbackground $selectbg \
        -selectforeground $selectfg -troughcolor $troughbg -indicatorcolor $frame -highlightcolor $frame \
        -highlightthickness 1 -selectborderwidth 1 -insertwidth 2
    ttk::style map . -background "disabled $frame active $activebg" -foreground "disabled $disabledfg" \
        -highlightcolor {focus black}

    ttk::style configure TButton -anchor center -padding {3m 1m} -relief raised -shiftrelief 1
    ttk::style map TButton -relief {{!disabled pressed} sunken}
    ttk::style configure Toolbutton -padding 2 -relief flat -shiftrelief 2
    ttk::style map Toolbutton -relief {disabled flat selected sunken pressed sunken active raised} \
        -background "pressed $troughbg active $activebg"
    ttk::style configure TMenubutton -relief raised -padding {3m 1m}
    foreach style {TCheckbutton TRadiobutton} {
        ttk::style configure $style -indicatorrelief raised
        ttk::style map $style -indicatorcolor "pressed $frame alternate $altindicator selected $indicator" \
            -indicatorrelief {alternate raised selected sunken pressed sunken}
    }

    ttk::style configure TEntry -relief sunken -padding 1 -font TkTextFont
    ttk::style configure TCombobox -padding 1
    ttk::style configure ComboboxPopdownFrame -relief solid -borderwidth 1
    ttk::style configure TSpinbox -arrowsize 10 -padding {2 0 10 0}
    foreach style {TEntry TCombobox TSpinbox} {
        ttk::style map $style -fieldbackground "readonly $frame disabled $frame"
    }

    foreach {style option} {TScrollbar -relief TScale -sliderrelief} {
        ttk::style configure $style $option raised
        ttk::style map $style $option {{pressed !disabled} sunken}
    }
    ttk::style configure TProgressbar -background SteelBlue
    ttk::style configure TLabelframe -borderwidth 2 -relief groove
    ttk::style configure TNotebook.Tab -padding {3m 1m} -background $troughbg
    ttk::style map TNotebook.Tab -background "selected $frame"
    ttk::style configure Heading -font TkHeadingFont -relief raised
    ttk::style configure Treeview -background $window
    ttk::style map Treeview -background "disabled $frame selected $selectbg" \
        -foreground "disabled $disabledfg selected $selectfg"
} ::ttk::theme::classic}

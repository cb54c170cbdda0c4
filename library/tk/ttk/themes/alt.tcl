# The theme "alt", after Windows 95. It is current while this file is read.

apply {{} {
    variable colors
    array set colors {
        -frame #d9d9d9  -activebg #ececec  -darker #c3c3c3  -window #ffffff  -border #414141
        -disabledfg #a3a3a3  -selectbg #4a6984  -selectfg #ffffff  -altindicator #aaaaaa
    }
    foreach {key color} [array get colors] {
        set [string trimleft $key -] $color
    }

    ttk::style configure . -background $frame -foreground black -troughcolor $darker -bordercolor $border \
        -selectbackground $selectbg -selectforeground $selectfg -font TkDefaultFont
    ttk::style map . -background "disabled $frame active $activebg" -foreground "disabled $disabledfg" \
        -embossed {disabled 1}

    ttk::style configure TButton -anchor center -width -11 -padding {1 1} -relief raised -shiftrelief 1 \
        -highlightthickness 1 -highlightcolor $frame
    ttk::style map TButton -relief {{pressed !disabled} sunken {active !disabled} raised} \
        -highlightcolor {alternate black}
    ttk::style configure Toolbutton -relief flat -padding 2
    ttk::style map Toolbutton -relief {disabled flat selected sunken pressed sunken active raised} \
        -background "pressed $darker active $activebg"
    ttk::style configure TMenubutton -width -11 -padding {3 3} -relief raised
    foreach style {TCheckbutton TRadiobutton} {
        ttk::style configure $style -indicatorcolor $window -padding 2
        ttk::style map $style -indicatorcolor "pressed $frame alternate $altindicator disabled $frame"
    }

    ttk::style configure TSpinbox -arrowsize 10
    ttk::style configure ComboboxPopdownFrame -relief solid -borderwidth 1
    foreach {style padding} {TEntry 1 TCombobox 1 TSpinbox {2 0 10 0}} {
        ttk::style configure $style -padding $padding
        ttk::style map $style -fieldbackground "readonly $frame disabled $frame"
    }
    foreach style {TCombobox TSpinbox} {
        ttk::style map $style -arrowcolor "disabled $disabledfg"
    }

    ttk::style configure TScrollbar -relief raised
    ttk::style configure TScale -groovewidth 4 -troughrelief sunken -sliderwidth raised -borderwidth 2
    ttk::style configure TProgressbar -background $selectbg -borderwidth 0
    ttk::style configure TLabelframe -relief groove -borderwidth 2
    ttk::style configure TNotebook -tabmargins {2 2 1 0}
    ttk::style configure TNotebook.Tab -padding {4 2} -background $darker
    ttk::style map TNotebook.Tab -background "selected $frame" -expand {selected {2 2 1 0}}
    ttk::style configure Heading -font TkHeadingFont -relief raised
    ttk::style configure Treeview -background $window
    ttk::style map Treeview -background "disabled $frame selected $selectbg" \
        -foreground "disabled $disabledfg selected $selectfg"
} ::ttk::theme::alt}

# The theme "clam". It is current while this file is read.

apply {{} {
    ttk::style layout TCombobox {
        Combobox.downarrow -side right -sticky ns
        Combobox.field -children {Combobox.padding -children Combobox.textarea}
    }
    ttk::style layout Horizontal.Sash {Sash.hsash -children Sash.hgrip}
    ttk::style layout Vertical.Sash {Sash.vsash -children Sash.vgrip}

    variable colors
    array set colors {
        -lightest #ffffff  -lighter #eeebe7  -frame #dcdad5  -dark #cfcdc8  -darker #bab5ab  -darkest #9e9a91
        -window #ffffff  -disabledfg #999999  -selectbg #4a6984  -selectfg #ffffff
        -altindicator #5895bc  -disabledaltindicator #a0a0a0
    }
    foreach {key color} [array get colors] {
        set [string trimleft $key -] $color
    }

    ttk::style configure . -background $frame -foreground black -bordercolor $darkest -darkcolor $dark \
        -lightcolor $lighter -troughcolor $darker -selectbackground $selectbg -selectforeground $selectfg \
        -selectborderwidth 0 -font TkDefaultFont
    ttk::style map . -background "disabled $frame active $lighter" -foreground "disabled $disabledfg" \
        -selectbackground "!focus $darkest" -selectforeground {!focus white}

    ttk::style configure TButton -anchor center -width -11 -padding 5 -relief raised
    ttk::style configure Toolbutton -anchor center -padding 2 -relief flat
    ttk::style map Toolbutton -relief {disabled flat selected sunken pressed sunken active raised}
    foreach style {TButton Toolbutton} {
        ttk::style map $style -background "disabled $frame pressed $darker active $lighter" \
            -lightcolor "pressed $darker" -darkcolor "pressed $darker"
    }
    ttk::style map TButton -bordercolor {alternate #000000}
    ttk::style configure TMenubutton -width -11 -padding 5 -relief raised
    foreach style {TCheckbutton TRadiobutton} {
        ttk::style configure $style -indicatorbackground $window -indicatormargin {1 1 4 1} -padding 2
        ttk::style map $style -indicatorbackground [list pressed $frame \
            {!disabled alternate} $altindicator {disabled alternate} $disabledaltindicator disabled $frame]
    }

    foreach style {TEntry TCombobox} {
        ttk::style configure $style -padding 1 -insertwidth 1
    }
    ttk::style map TEntry -background "readonly $frame" -bordercolor "focus $selectbg" \
        -lightcolor {focus #6f9dc6} -darkcolor {focus #6f9dc6}
    ttk::style map TCombobox -background "active $lighter pressed $lighter" \
        -fieldbackground "{readonly focus} $selectbg readonly $frame" -foreground "{readonly focus} $selectfg" \
        -arrowcolor "disabled $disabledfg"
    ttk::style configure ComboboxPopdownFrame -relief solid -borderwidth 1
    ttk::style configure TSpinbox -arrowsize 10 -padding {2 0 10 0}
    ttk::style map TSpinbox -background "readonly $frame" -arrowcolor "disabled $disabledfg"

    ttk::style configure TProgressbar -background $frame
    ttk::style configure TLabelframe -labeloutside true -labelmargins {0 0 0 4} -borderwidth 2 -relief raised
    ttk::style configure Sash -sashthickness 6 -gripcount 10
    ttk::style configure TNotebook.Tab -padding {6 2 6 2}
    ttk::style map TNotebook.Tab -padding {selected {6 4 6 2}} -background "selected $frame {} $darker" \
        -lightcolor "selected $lighter {} $dark"
    ttk::style configure Heading -font TkHeadingFont -relief raised -padding 3
    ttk::style configure Treeview -background $window
    ttk::style map Treeview -background "disabled $frame selected $selectbg" \
        -foreground "disabled $disabledfg selected $selectfg"
} ::ttk::theme::clam}

# Themed: Themes
# A theme redraws every themed widget at once. The one called gallery is defined in look.tcl.

variable theme [ttk::style theme use]

ttk::labelframe $w.themes -text "Theme" -padding 6p
foreach name [lsort [ttk::style theme names]] {
    pack [ttk::radiobutton $w.themes.$name -text $name \
        -variable page::theme -value $name \
        -command [list ttk::style theme use $name]] \
        -anchor w
}

ttk::labelframe $w.sample -text "Sample" -padding 6p
ttk::button $w.sample.button -text "Button"
ttk::combobox $w.sample.choice -values {One Two} -width 12
ttk::scale $w.sample.scale -value 0.4
ttk::progressbar $w.sample.bar -value 70
$w.sample.choice current 0
pack {*}[winfo children $w.sample] -fill x -pady 4p

grid $w.themes $w.sample -sticky news -padx {0 9p}
grid columnconfigure $w all -weight 1

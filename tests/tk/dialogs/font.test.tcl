source [file join [file dirname [info script]] driver.tcl]

set w .__tk__fontchooser

proc choosing {font} {
    set ::chosen {}
    tk fontchooser configure -font $font -command {lappend ::chosen}
    tk fontchooser show
    update
}

test {the fields start from -font} {
    choosing {{DejaVu Serif} 14 bold italic}
    list [$w.efont get] [$w.estyle get] [$w.esize get] [tk fontchooser configure -visible]
} {{DejaVu Serif} {Bold Italic} 14 1}

test {Apply and OK run the command, and OK closes the dialog} {
    choosing {{DejaVu Sans} 10}
    retype $w.esize 18
    $w.apply invoke
    set styles $w.lstyles.list
    click $styles {*}[lrange [$styles bbox 2] 0 1]
    $w.effects.under invoke
    $w.ok invoke
    list $chosen [tk fontchooser configure -visible]
} {{{{DejaVu Sans} 18} {{DejaVu Sans} 18 bold underline}} 0}

test {Cancel chooses nothing} {
    choosing {{DejaVu Sans} 10}
    retype $w.esize 18
    $w.cancel invoke
    list $chosen [tk fontchooser configure -font]
} {{} {{DejaVu Sans} 10}}

test {the parent hears of the dialog's coming and going} {
    set heard {}
    bind . <<TkFontchooserVisibility>> {lappend heard [tk fontchooser configure -visible]}
    choosing TkDefaultFont
    tk fontchooser hide
    update
    set heard
} {1 0}

# Classic: Buttons and scales
# The widgets that Tk has always had. Each takes its colours and borders as options.

variable red 47 green 111 blue 176 relief raised on 1

label $w.swatch -height 4 -borderwidth 4 -fg white
pack $w.swatch -fill x

proc paint {args} {
    set color [format #%02x%02x%02x \
        $page::red $page::green $page::blue]
    $page::w.swatch configure -background $color \
        -relief $page::relief \
        -text [expr {$page::on ? $color : ""}]
}

foreach channel {red green blue} {
    pack [scale $w.$channel -label $channel -to 255 \
        -orient horizontal -variable page::$channel \
        -command page::paint] -fill x
}

pack [frame $w.reliefs] -pady 9p
foreach kind {raised sunken groove ridge} {
    pack [radiobutton $w.reliefs.$kind -text $kind \
        -variable page::relief -value $kind \
        -command page::paint] -side left
}
pack [checkbutton $w.on -text "Show the name" \
    -variable page::on -command page::paint]
pack [button $w.copy -text "Copy the name" -command {
    clipboard clear
    clipboard append [$page::w.swatch cget -background]
}] -pady 9p
paint

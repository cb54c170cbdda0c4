# Makes the library's images from the drawings beside this file:  tswish --headless scripts/images/draw.tcl
# The icons go into scripts, because a safe interpreter cannot read files, and not every host can read SVG.

set drawings [file dirname [file normalize [info script]]]
set target [file join $drawings .. .. library tk]

proc draw {name args} {
    image create photo -file [file join $::drawings $name.svg] -format [list svg {*}$args]
}

proc writeIcons {file purpose names} {
    set script [open [file join $::target $file] w]
    puts $script "# $purpose Made by scripts/images/draw.tcl."
    foreach name $names {
        set data [binary encode base64 -maxlen 116 -wrapchar "\n    " [[draw $name] data -format png]]
        puts $script "\nimage create photo ::tk::icons::$name -format png -data {\n    $data\n}"
    }
    close $script
}

# Centres a drawing in a GIF, which has no partial transparency and few colours.
proc writeGif {file name width height} {
    set drawing [draw $name -scaletoheight $height]
    set gif [image create photo -width $width -height $height]
    set shift [expr {([image width $drawing] - $width) / 2}]
    for {set y 0} {$y < $height} {incr y} {
        for {set x [expr {max(0, $shift)}]} {$x < min([image width $drawing], $width + $shift)} {incr x} {
            if {![$drawing transparency get $x $y]} {
                set rgb [lmap value [$drawing get $x $y] {expr {($value + 8) / 17 * 17}}]
                $gif put [format #%02x%02x%02x {*}$rgb] -to [expr {$x - $shift}] $y
            }
        }
    }
    $gif write [file join $::target images $file.gif] -format gif
}

writeIcons icons.tcl "The icons of message boxes, which programs use too." {error information question warning}
writeIcons file-icons.tcl "The icons of the file dialogs." {file folder parentFolder}

# Programs load these from $tk_library/images, so they have stock's names and sizes.
foreach {file name width height} {
    logo64 quill 43 64          logo100 quill 68 100       logoMed quill 120 181      logoLarge quill 354 520
    pwrdLogo75 badge 48 75      pwrdLogo100 badge 64 100   pwrdLogo150 badge 97 150   pwrdLogo175 badge 113 175
    pwrdLogo200 badge 130 200   tai-ku circle 100 100
} {
    writeGif $file $name $width $height
}
exit

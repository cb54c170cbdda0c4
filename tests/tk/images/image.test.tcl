set checks {#define c_width 3
#define c_height 2
static char c_bits[] = { 0x05, 0x02};}

test "the built-in types" {lsort [image types]} {bitmap photo}
test "an image has a type, a size and a command" {
    image create bitmap checks -data $checks
    list [image type checks] [image width checks] [image height checks] [info commands checks]
} {bitmap 3 2 checks}
test "a generated name avoids commands" {
    regexp {\d+} [image create photo] serial
    proc image[incr serial] {} {}
    expr {[image create photo] eq "image[incr serial]"}
} 1
test "deleting the command deletes the image" {
    rename [image create photo doomed] {}
    expr {"doomed" in [image names]}
} 0
test "an image is in use while a widget shows it" {
    set before [image inuse checks]
    label .l -image checks
    list $before [image inuse checks] [destroy .l] [image inuse checks]
} {0 1 {} 0}
test "a widget takes up the next image of the same name" {
    label .l -image [image create photo swap -width 5 -height 5] -bd 0
    image delete swap
    image create photo swap -width 9 -height 7
    list [winfo reqwidth .l] [winfo reqheight .l]
} {9 7}
fails "an unknown image" {image width none} {image "none" doesn't exist} {TK LOOKUP IMAGE none}
fails "an unknown type" {image create none} {image type "none" doesn't exist} {TK LOOKUP IMAGE_TYPE none}
fails "the main window's name" {image create photo .} {images may not be named the same as the main window}

test "a bitmap's options" {
    checks configure -foreground red -maskdata $checks
    list [checks cget -foreground] [checks configure -background]
} {red {-background {} {} {} {}}}
test "a bitmap from a file" {
    set channel [file tempfile path]
    puts $channel $checks
    close $channel
    image create bitmap fromFile -file $path -maskfile $path
    label .l -bitmap @$path -bd 0
    file delete $path
    list [image width fromFile] [winfo reqwidth .l]
} {3 3}
fails "a bitmap with too few bytes" {
    image create bitmap -data [string map {"height 2" "height 2000000000"} $checks]
} {format error in bitmap data}
fails "a mask alone" {image create bitmap -maskdata $checks} {can't have mask without bitmap}
fails "a mask of another size" {
    image create bitmap -data $checks -maskdata [string map {"width 3" "width 4"} $checks]
} {bitmap and mask have different sizes}
fails "a missing bitmap file" {image create bitmap -file none} {couldn't read bitmap file "none": no such file or directory}

test "the built-in bitmaps have stock's sizes" {
    label .l -bd 0
    lmap name {error gray12 gray25 gray50 gray75 hourglass info questhead question warning} {
        .l configure -bitmap $name
        string cat [winfo reqwidth .l] x [winfo reqheight .l]
    }
} {17x17 16x16 16x16 16x16 16x16 19x21 8x21 20x22 17x27 6x19}
fails "an unknown bitmap" {label .l -bitmap none} {bitmap "none" not defined} {TK LOOKUP BITMAP none}

close [file tempfile scratch]

# Enough variety for GIF's codes to fill their table.
image create photo noise
expr {srand(1)}
noise put [lmap y [lrepeat 120 {}] {lmap x [lrepeat 120 {}] {format #%02x8040 [expr {int(rand() * 200)}]}}]

foreach format {png gif ppm} {
    test "$format survives a string" {
        expr {[[image create photo -data [noise data -format $format]] data] eq [noise data]}
    } 1
    test "$format survives a file, chosen by its extension" {
        noise write $scratch.$format -from 10 10 30 20
        set image [image create photo -file $scratch.$format -format $format]
        $image read $scratch.$format -to 1 0
        file delete $scratch.$format
        list [image width $image] [image height $image] [expr {[$image get 1 0] eq [noise get 10 10]}]
    } {21 10 1}
}
test "part of a file is read" {
    noise write $scratch
    set image [image create photo -file $scratch]
    $image read $scratch -from 1 1 3 3 -to 1 0 -shrink
    close [open $scratch w]
    list [image width $image] [image height $image] [expr {[$image get 1 0] eq [noise get 1 1]}]
} {3 2 1}
foreach format {png gif} {
    test "$format keeps transparency, also in base64" {
        set image [image create photo -width 2]
        $image put red
        set copy [image create photo -data [binary encode base64 -maxlen 20 [$image data -format $format]]]
        list [$copy transparency get 0 0] [$copy transparency get 1 0]
    } {0 1}
}
test "a PNG may be made translucent" {
    set image [image create photo]
    $image put black
    [image create photo -data [$image data -format png] -format {png -alpha 0.5}] data -background white
} {{#808080}}
test "PGM with a small range" {[image create photo -data "P5 2 1 3\n\1\3"] data} {{#555555 #ffffff}}

fails "a cut PNG" {image create photo -data [string range [noise data -format png] 0 99]} {unexpected end of image data}
fails "a cut PPM" {image create photo -data "P6 9 9 255\nabc"} {truncated PPM data}
fails "a damaged PNG" {
    image create photo -data [string replace [[image create photo -data "P5 1 1 9\n\1"] data -format png] end-1 end-1 x]
} {CRC check failed}
fails "a GIF with too few frames" {
    image create photo -data [noise data -format gif] -format {gif -index 1}
} {no image data for this index}
fails "a GIF with too many colours" {
    set image [image create photo]
    for {set x 0} {$x < 300} {incr x} {$image put [format #%06x $x] -to $x 0}
    $image data -format gif
} {too many colors}
fails "unknown data" {image create photo -data nonsense} {couldn't recognize image data}
fails "an unknown file" {image create photo -file $scratch} "couldn't recognize data in image file \"$scratch\""
fails "an unknown format" {noise data -format tga} {image string format "tga" is unknown}
file delete $scratch

# What stock has only with the Img package, or answers by exhausting memory.

set svg {<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"><rect width="4" height="4" fill="red"/></svg>}
image create photo grey
grey put #808080 -to 0 0 40 30

test "Img and its formats can be required" {
    lmap name {Img img::png img::gif img::ppm img::jpeg} {package vsatisfies [package require $name] 1.4}
} {1 1 1 1 1}
test "JPEG is written and read" {
    set image [image create photo -data [grey data -format {jpeg -quality 90}]]
    list [image width $image] [image height $image] [$image get 20 20]
} {40 30 {128 128 128}}
test "SVG is read, with transparency" {
    set image [image create photo -data $svg]
    list [image width $image] [$image get 1 1] [$image transparency get 6 1]
} {8 {255 0 0} 1}
test "SVG may hold any characters, as text or as bytes" {
    set labelled [string map [list <rect "<rect id=\"\u00e9\u2022\""] $svg]
    lmap data [list $labelled [encoding convertto utf-8 $labelled]] {[image create photo -data $data] get 1 1}
} {{255 0 0} {255 0 0}}
test "SVG is scaled" {
    lmap options {{-scale 2} {-scaletowidth 4} {-scaletoheight 12}} {
        set image [image create photo -data $svg -format [list svg {*}$options]]
        list [image width $image] [$image get [expr {[image width $image] / 2 - 1}] 0]
    }
} {{16 {255 0 0}} {4 {255 0 0}} {24 {255 0 0}}}

fails "a cut JPEG" {
    image create photo -data [string range [grey data -format jpeg] 0 end-5]
} {couldn't read JPEG image: premature end of data}
fails "a cut SVG" {image create photo -data [string range $svg 0 end-12]} {cannot parse SVG image}
fails "a cut GIF" {
    image create photo -data [string range [grey data -format gif] 0 end-9]
} {premature end of image data for this index}
fails "SVG cannot be written" {grey data -format svg} {image string format "svg" is not supported}

foreach {what script} {
    photo {image create photo -width 100000 -height 100000}
    zoom {[image create photo] copy grey -zoom 100000}
    GIF {image create photo -data [string replace [grey data -format gif] 6 9 \xff\xff\xff\xff]}
    SVG {image create photo -data $svg -format {svg -scale 1e6}}
} {
    fails "an oversized $what" $script {not enough free memory for image buffer}
}

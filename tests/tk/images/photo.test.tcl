proc photo {{data {}} args} {
    set image [image create photo {*}$args]
    $image put $data
    return $image
}

# The rows of an image, with a letter for each pixel.
proc show {image} {
    string map {#ff0000 r #00ff00 g #0000ff b #ffffff w #000000 . " " ""} [join [$image data] /]
}

proc copied {args} {
    set target [photo]
    $target copy $::square {*}$args
    show $target
}

set square [photo {{red #0f0} {blue white}}]

test "put and get" {list [$square get 0 0] [$square get 1 1] [show $square]} {{255 0 0} {255 255 255} rg/bw}
test "put tiles an area, and the image grows" {
    set image [photo]
    $image put {{red blue}} -to 1 1 4 2
    show $image
} ..../.rbr
test "a fixed size cuts off what is put" {show [photo {{red red red} {red red red}} -width 2 -height 1]} rr
test "options are described" {[photo {} -gamma 2 -palette 4] configure} [list {-data {} {} {} {}} {-format {} {} {} {}} \
    {-file {} {} {} {}} {-gamma {} {} 1 2.0} {-height {} {} 0 0} {-palette {} {} {} 4} {-width {} {} 0 0}]
test "blank keeps the size" {
    set image [photo red]
    $image blank
    $image redither
    list [image width $image] [$image transparency get 0 0]
} {1 1}
fails "ragged rows" {photo {red {red red}}} {all elements of color list must have the same number of elements}
fails "a bad colour" {photo {{red reed}}} {can't parse color "reed"}
fails "a pixel outside" {$square get 2 0} "$square get: coordinates out of range"
fails "a negative corner" {$square put red -to -1 0} {value(s) for the -to option must be non-negative}

test "copy a part" {copied -from 1 0} g/w
test "copy with zoom" {copied -zoom 2 1} rrgg/bbww
test "copy with subsampling" {copied -subsample 2 1} r/b
test "copy mirrored" {copied -subsample -1 1} gr/wb
test "copy tiled" {copied -to 0 0 3 3} rgr/bwb/rgr
test "copy with shrinking" {
    set image [photo {} ]
    $image put red -to 0 0 5 5
    $image copy $square -shrink
    show $image
} rg/bw
test "copy onto itself" {
    set image [photo {{red blue}}]
    $image copy $image -to 1 0
    show $image
} rrb
test "only the rule set copies transparency" {
    set hole [photo blue]
    $hole transparency set 0 0 true
    lmap rule {overlay set} {
        set image [photo red]
        $image copy $hole -compositingrule $rule
        $image transparency get 0 0
    }
} {0 1}
fails "copy from outside" {copied -from 0 0 3 3} {coordinates for -from option extend outside source image}
fails "copy with no zoom" {copied -zoom 0} {value(s) for the -zoom option must be positive}

test "data of a part, in grey" {[photo {{red blue}} -width 4] data -from 1 0 3 1 -grayscale} {{#282828 #000000}}
test "data over a background" {[photo red -width 2] data -background blue} {{#ff0000 #0000ff}}

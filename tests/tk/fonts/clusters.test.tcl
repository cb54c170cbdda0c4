# Editing by grapheme clusters, which stock does not do. The clusters are those of Unicode's annex 29.

source [file dirname [info script]]/editors.tcl

set clusters [list \
    "a letter beyond the basic plane" \U1d538 \
    "a letter with two accents" e\u0323\u0302 \
    "an emoji with a skin tone" \U1f44d\U1f3fd \
    "a family" \U1f468\u200d\U1f469\u200d\U1f467 \
    "a flag" \U1f1e7\U1f1f7 \
    "a keycap" 1\ufe0f\u20e3 \
    "a Korean syllable in letters" \u1112\u1161\u11ab \
    "a Devanagari syllable" \u0928\u093f]

foreach class $editors {
    dict for {name cluster} $clusters {
        set n [string length $cluster]
        set between [expr {1 + $n}]
        set after [expr {1 + 2 * $n}]

        test "$class: the arrows step over $name" {
            editor $class <$cluster$cluster>
            concat [stops Right 3] [stops Left 2]
        } [list 1 $between $after $between 1]

        test "$class: BackSpace and Delete remove all of $name" {
            editor $class <$cluster$cluster$cluster>
            press .e Right Delete End Left BackSpace
            content
        } <$cluster>

        test "$class: Shift and an arrow select all of $name" {
            editor $class <$cluster$cluster>
            press .e Right Shift-Right
            selection get
        } $cluster

        test "$class: no click lands inside $name" {
            editor $class <$cluster$cluster>
            set places {}
            for {set x 0} {$x < 120} {incr x 2} {
                click .e $x 8
                lappend places [cursor]
            }
            lsort -integer -unique $places
        } [list 0 1 $between $after [expr {$after + 1}]]
    }
}

foreach class $wordSelectors {
    test "$class: a double click takes a word with its accents" {
        editor $class "un e\u0301te\u0301 chaud"
        multiClick .e 2 {*}[across 5 0.5]
        selection get
    } e\u0301te\u0301
}

foreach class {entry spinbox text} {
    test "$class: Control-t swaps whole clusters" {
        editor $class e\u0301\U1f44d\U1f3fd!
        press .e Right Control-t
        content
    } \U1f44d\U1f3fde\u0301!
}

test "a text's indices count graphemes" {
    editor text a\U1f44d\U1f3fde\u0301z
    list [.e get 1.0+1graphemes 1.0+2graphemes] [.e get {1.end - 2 graphemes} 1.end]
} [list \U1f44d\U1f3fd e\u0301z]

test "a script can find a cluster's ends" {
    list [tk::startOfCluster ae\u0301z 2] [tk::endOfCluster ae\u0301z 1] [tk::endOfCluster abc end]
} {1 3 3}

test "an accent adds no width" {
    font measure $mono e\u0301e\u0323\u0302
} 14

test "no point of a canvas's text lies inside a cluster" {
    canvas .c
    .c create text 0 0 -anchor nw -font $mono -text <\U1f44d\U1f3fde\u0301>
    set places {}
    for {set x 0} {$x < 80} {incr x} {
        lappend places [.c index 1 @$x,5]
    }
    lsort -integer -unique $places
} {0 1 5 7 8}

test "a line is never wrapped inside a cluster" {
    editor text [string repeat e\u0323\u0302 5] -width 2 -wrap char
    lmap line {1 2} {.e index "1.0 + $line display lines"}
} {1.6 1.12}

tk scaling [expr {96 / 72.0}]
set sans {{DejaVu Sans} -13}
set mono {{DejaVu Sans Mono} -12}

test "the standard fonts exist" {lsort [font names]} [list TkCaptionFont TkDefaultFont TkFixedFont TkHeadingFont \
    TkIconFont TkMenuFont TkSmallCaptionFont TkTextFont TkTooltipFont]
test "the default font" {font configure TkDefaultFont} \
    {-family sans-serif -size 10 -weight normal -slant roman -underline 0 -overstrike 0}
test "heights are rounded up" {font metrics $sans} {-ascent 13 -descent 4 -linespace 17 -fixed 0}
test "one metric" {list [font metrics $mono -fixed] [font metrics $mono -displayof . -line]} {1 15}
test "a width is the sum of rounded advances, with no kerning" {
    list [font measure $sans AV] [font measure $sans A] [font measure $sans V] [font measure $sans {}]
} {18 9 9 0}
test "a text may look like an option" {font measure $mono -displayof} 70
test "a size in points follows the scaling" {
    tk scaling 2
    set height [font metrics {{DejaVu Sans} 10} -linespace]
    tk scaling [expr {96 / 72.0}]
    set height
} 24

test "a font as family, size and styles" {font actual {{DejaVu Sans} 11 bold italic underline overstrike}} \
    {-family {DejaVu Sans} -size 11 -weight bold -slant italic -underline 1 -overstrike 1}
test "styles may be one list" {font actual {{DejaVu Sans} 11 {bold italic}} -slant} italic
test "a font as options" {font actual {-family {dejavu serif} -size -16 -weight bold}} \
    {-family {DejaVu Serif} -size 12 -weight bold -slant roman -underline 0 -overstrike 0}
test "a font as an X logical name" {font actual {-*-dejavu sans mono-bold-o-*-*-16-*}} \
    {-family {DejaVu Sans Mono} -size 12 -weight bold -slant italic -underline 0 -overstrike 0}
test "the family that draws a character" {font actual $sans -family -- -} {DejaVu Sans}
test "the shipped families are listed" {expr {"DejaVu Serif" in [font families -displayof .]}} 1
fails "an unknown style" {font actual {a 1 wide}} {unknown font style "wide"} {TK LOOKUP FONT_STYLE wide}
fails "an empty description" {font actual {}} {font "" doesn't exist}
fails "a size that is no integer" {font actual {a big}} {expected integer but got "big"}
fails "a sample of two characters" {font actual a -- ab} {expected a single character but got "ab"}
fails "an unknown metric" {font metrics a -x} {bad metric "-x": must be -ascent, -descent, -linespace, or -fixed}

test "unnamed fonts take the first free number" {
    set names [list [font create] [font create -size 3]]
    font delete font1
    lappend names [font create]
    font delete font1 font2
    set names
} {font1 font2 font1}
test "widgets follow a named font" {
    font create zoom -family {DejaVu Sans Mono} -size -12
    label .l -font zoom -text abc -bd 0 -padx 0
    font configure zoom -size -24
    update
    list [winfo reqwidth .l] [font configure zoom -size]
} {42 -24}
test "widgets are told when a named font changes" {
    pack [label .l -font zoom]
    update
    bind .l <<TkWorldChanged>> {set change %d}
    font configure zoom -size -12
    update
    set change
} FontChanged
test "a deleted font lasts while it is used" {
    font configure zoom -underline 1
    label .l -font zoom
    font delete zoom
    set before [font actual zoom -underline]
    destroy .l
    list $before [font actual zoom -underline] [expr {"zoom" in [font names]}]
} {1 0 0}
fails "a name is taken" {font create TkFixedFont} {named font "TkFixedFont" already exists} {TK FONT EXISTS}
fails "deleting an unknown font" {font delete none} {named font "none" doesn't exist}
fails "a bad weight" {font create -weight heavy} {bad -weight value "heavy": must be normal, or bold}
fails "a missing value" {font create -size} {value for "-size" option missing}

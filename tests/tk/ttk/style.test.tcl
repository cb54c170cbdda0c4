source [file join [file dirname [info script]] ../../support/input.tcl]

# Runs a script in a new child of the default theme, which has no settings, and goes back afterwards.
proc inNewTheme {script} {
    set name scratch[incr ::themeCount]
    ttk::style theme create $name
    ttk::style theme use $name
    try {uplevel 1 $script} finally {
        destroy {*}[winfo children .]
        ttk::style theme use default
        update
    }
}

test "a new application announces its theme once" {
    set count 0
    bind [ttk::frame .f] <<ThemeChanged>> {incr count}
    update
    set count
} 1
test "a built-in theme's colours can be read before it is used" {set ttk::theme::clam::colors(-frame)} #dcdad5
test "the built-in themes are packages" {list [ttk::themes] [package present ttk::theme::alt]} {{classic default clam alt} 8.6}
test "setTheme loads a theme from its package" {
    package ifneeded ttk::theme::late 1 {ttk::style theme create late; package provide ttk::theme::late 1}
    ttk::setTheme late
    list [ttk::style theme use] $ttk::currentTheme [ttk::setTheme default]
} {late late default}
fails "an unknown theme" {ttk::style theme use nothing} {theme "nothing" doesn't exist} {TTK LOOKUP THEME nothing}
fails "a theme is made once" {ttk::style theme create alt} {Theme alt already exists} {TTK THEME EXISTS}
test "settings go to the named theme, and an error leaves the current one as it was" {
    catch {ttk::style theme settings alt {ttk::style configure Mine -a 1; error stop}}
    list [ttk::style theme use] [ttk::style lookup Mine -a] [ttk::style theme settings alt {ttk::style lookup Mine -a}]
} {default {} 1}
test "a theme inherits layouts and elements, but no settings" {
    inNewTheme {list [ttk::style layout TFrame] [ttk::style element options Frame.border] [ttk::style lookup . -background]}
} {{Frame.border -sticky nswe} {-background -borderwidth -relief} {}}

test "a style falls back on more general ones" {
    inNewTheme {
        ttk::style configure . -a root -b root -c root
        ttk::style configure X -a general -b general
        ttk::style configure Big.X -a special
        lmap option {-a -b -c -d} {ttk::style lookup Very.Big.X $option {} none}
    }
} {special general root none}
test "the first matching state of a map wins over what is configured" {
    inNewTheme {
        ttk::style configure X -a plain
        ttk::style map X -a {{active !disabled} lit disabled grey}
        lmap state {{} active {active disabled}} {ttk::style lookup X -a $state}
    }
} {plain lit grey}
test "a map hides the maps of more general styles" {
    inNewTheme {
        ttk::style map . -a {active general}
        ttk::style map X -a {pressed special}
        ttk::style lookup X -a active
    }
} {}
fails "a map has pairs" {ttk::style map X -a active} {State map must have an even number of elements} {TTK VALUE STATEMAP}
fails "a map has real states" {ttk::style map X -a {!sleepy 1}} {Invalid state name sleepy} {TTK VALUE STATE}

test "a layout is shown in full" {
    inNewTheme {
        ttk::style layout X {a -unit 1 -border 1 -sticky {} -children {b -side left -expand 1 c -side top -sticky WN}}
        ttk::style layout Any.X
    }
} {a -sticky {} -border 1 -unit 1 -children {b -expand 1 -sticky nswe c -side top -sticky nw}}
fails "a layout's sticky" {ttk::style layout X {a -sticky up}} {Bad -sticky specification up} {TTK VALUE STICKY}
fails "a layout's children" {ttk::style layout X {a -children {b -bad}}} {Invalid -children value} {TTK VALUE CHILDREN}
fails "a widget needs a layout" {ttk::label .l -style Nothing} {Layout Nothing not found} {TTK LOOKUP LAYOUT Nothing}

image create photo block -width 10 -height 6
image create photo tall -width 4 -height 20

test "elements are packed against their sides, and found there" {
    inNewTheme {
        foreach name {west north rest} {ttk::style element create $name image block}
        ttk::style layout X {west -side left north -side top -sticky {} rest -sticky se}
        show [ttk::label .l -style X] -ipadx 10 -ipady 10
        list [size .l] {*}[lmap {x y} {5 20  25 3  12 3  35 30} {.l identify $x $y}]
    }
} {20x12 west north background rest}
test "an image element asks for its image's size, or its own, or its children's" {
    inNewTheme {
        lmap options {{} {-width 30 -height 2} {-border 4} {-border 4 -padding {1 2 3 4}}} {
            ttk::style element create e[incr n] image block {*}$options
            ttk::style layout X "e$n -children image"
            size [ttk::label .l$n -style X -image tall]
        }
    }
} {10x20 30x20 12x28 10x26}
test "an element can come from another theme" {
    inNewTheme {
        ttk::style element create Mine.border from clam
        ttk::style element options Mine.border
    }
} {-bordercolor -lightcolor -darkcolor -relief -borderwidth}
fails "an element's images exist" {ttk::style element create e image {block active none}} {image "none" doesn't exist}
fails "an element is made once" {ttk::style element create label image block} {Duplicate element label}

test "widgets take up a change of style at idle time, and every window is told once" {
    inNewTheme {
        show [ttk::label .l -image block]
        show [frame .f]
        set told {}
        foreach w {.l .f} {bind $w <<ThemeChanged>> {lappend ::told %W}}
        ttk::style configure TLabel -padding 5
        ttk::style configure TLabel -borderwidth 1
        list [winfo reqwidth .l] [size .l] $told
    }
} {14 22x18 {.l .f}}
test "a style that is changed while a change is told of is not told of again" {
    inNewTheme {
        set count 0
        bind [ttk::frame .f] <<ThemeChanged>> {if {[incr count] < 9} {ttk::style configure TLabel -padding 5}}
        winfo id .f
        ttk::style configure TLabel -padding 1
        update
        set count
    }
} 1
test "an element that is made after its widget is taken up too" {
    inNewTheme {
        ttk::style layout X later
        ttk::label .l -style X
        ttk::style element create later image block
        size .l
    }
} 10x6
test "a widget keeps its elements under a theme that lacks its layout" {
    inNewTheme {
        ttk::style layout X image
        show [ttk::label .l -style X -image tall]
        ttk::style theme use alt
        size .l
    }
} 4x20
test "a widget's own option overrides the style, until it is emptied" {
    inNewTheme {
        ttk::style configure TLabel -padding 5 -borderwidth 0
        ttk::label .l -image block -padding 1
        list [size .l] [.l configure -padding {}; size .l]
    }
} {12x8 20x16}
test "a style follows its named font" {
    inNewTheme {
        font create styled -family {DejaVu Sans Mono} -size -12
        ttk::style configure TLabel -font styled -borderwidth 0
        ttk::label .l -text abc
        list [size .l] [font configure styled -size -20; size .l]
    }
} {21x15 36x24}
test "a bad colour in a style is one background error" {
    inNewTheme {
        backgroundErrors {
            ttk::style configure TLabel -foreground nocolor
            foreach w {.a .b} {pack [ttk::label $w -text x]}
        }
    }
} {{unknown color name "nocolor"}}
test "a huge negative border is drawn in finite time" {
    inNewTheme {
        ttk::style configure . -borderwidth -2000000000
        place [ttk::button .b -text x] -width 40 -height 20
        .b state focus
        update
        winfo ismapped .b
    }
} 1
test "any other bad value in a style is ignored" {
    inNewTheme {
        ttk::style configure TLabel -padding {a b} -compound sideways -borderwidth {}
        list [backgroundErrors {pack [ttk::label .l -image block]}] [size .l]
    }
} {{} 10x6}

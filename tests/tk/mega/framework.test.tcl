source [file dirname [info script]]/support.tcl

mega::Class create Gauge {
    option -level 0 -type integer -changed Redraw
    option -limit 10 -type integer -changed Redraw
    option -shape round -choices {round square} -fixed 1
    alias entry field_entry
    group Light
    delegate field

    method Build {} {
        next
        pack [my AddComponent field mega::EntryField $interior.field -entry_width 5]
        my addlight red
        my addlight green
    }
    method addlight {name} {
        pack [my AddComponent $name label $interior.$name -group Light -text $name]
    }
    method later {} {
        my Schedule idle Redraw
    }
    method Redraw {} {
        if {$options(-level) > $options(-limit)} {
            error "over the limit"
        }
        note redraw $options(-level)
    }
}

mega::Class create FineGauge {
    superclass Gauge
    option -limit 1000
    option -unit mm
    option -entry_width 9
    method Redraw {} {
        next
        note $options(-unit)
    }
}

test {a class creates a window of its name, with default options} {
    list [Gauge .g] [winfo class .g] [.g cget -level] [.g cget -shape] [noted]
} {.g Gauge 0 round {{redraw 0}}}

test {a change callback runs once for several options} {
    Gauge .g
    noted
    .g configure -level 20 -limit 30
    noted
} {{redraw 20}}

test {configure describes options as Tk does, and takes abbreviations} {
    Gauge .g -lev 3 -shape sq
    list [.g config -level] [.g cget -shape] [llength [.g configure]] [.g configure -red_text]
} {{-level level Level 0 3} square 6 {-red_text text Text {} red}}

test {the option database gives defaults} {
    option add *Gauge.limit 77
    Gauge .g
    option clear
    .g cget -limit
} 77

fails {a creation-only option cannot change} {
    [Gauge .g] configure -shape square
} {can't modify -shape option after widget is created} {MEGA FIXED -shape}

fails {an option checks its type} {Gauge .g -level high} {expected integer for -level but got "high"}
fails {an option checks its choices} {Gauge .g -shape oval} {bad shape "oval": must be round or square}
fails {an unknown option is refused} {[Gauge .g] cget -colour} {unknown option "-colour"} {TK LOOKUP OPTION -colour}
fails {an option for no component is refused} {Gauge .g -blue_text x} {unknown option "-blue_text"}
fails {an option needs its value} {Gauge .g -level} {value for "-level" missing}
fails {a class needs a path} {Gauge} {wrong # args: should be "::Gauge pathName ?-option value ...?"}

test {a failed creation leaves nothing behind} {
    list [catch {Gauge .g -red_relief wavy}] [winfo exists .g] [info commands .g] [info class instances Gauge]
} {1 0 {} {}}

test {a path that is taken keeps its widget} {
    label .g -text old
    list [catch {Gauge .g} message] $message [.g cget -text]
} {1 {window name "g" already exists in parent} old}

test {a failed configure changes nothing} {
    Gauge .g -level 2
    list [catch {.g configure -red_text stop -Light_relief sunken -level 11} message] $message \
        [.g cget -level] [.g cget -red_text] [.g cget -green_relief] [lindex [noted] end]
} {1 {over the limit} 2 red flat {redraw 2}}

test {options reach components at any depth, also through aliases} {
    Gauge .g -field_entry_state disabled -entry_justify right
    .g configure -entry_width 12 -hull_padding 3
    list [.g cget -entry_state] [.g.field.entry cget -justify] [.g cget -field_entry_width] [.g cget -hull_padding]
} {disabled right 12 3}

test {components are found by path and by alias, and can be called} {
    Gauge .g
    list [.g components] [.g component field_entry] [.g component entry] [.g component red cget -text]
} {{field green hull red} .g.field.entry .g.field.entry red}

fails {a plain widget has no components} {[Gauge .g] component red_text} {unknown component "red_text"}

test {a group's options reach present and future members} {
    Gauge .g -Light_width 7 -red_width 8
    .g configure -Light_relief sunken
    .g addlight blue
    lmap name {red green blue} {list [.g cget -${name}_width] [.g cget -${name}_relief]}
} {{8 sunken} {7 sunken} {7 sunken}}

test {a component's class can be replaced} {
    Gauge .g -red_widgetclass button -entry_widgetclass ttk::spinbox
    list [winfo class [.g component red]] [winfo class [.g component entry]]
} {Button TSpinbox}

test {methods are forwarded through any depth} {
    Gauge .g
    .g setvalue abc
    .g insert end d
    .g getvalue
} abcd

test {a subclass inherits, overrides and adds} {
    noted
    FineGauge .g -level 500
    list [winfo class .g] [noted] [.g cget -entry_width] [catch {.g configure -limit many}]
} {FineGauge {{redraw 500} mm} 9 1}

test {the window and the object end together} {
    lmap end {{destroy .g} {.g destroy} {rename .g {}}} {
        Gauge .g
        {*}$end
        list [winfo exists .g] [info commands .g] [info class instances Gauge]
    }
} {{0 {} {}} {0 {} {}} {0 {} {}}}

test {scheduled calls merge, and end with the widget} {
    Gauge .g
    Gauge .h
    noted
    .g later
    .g later
    .h later
    destroy .h
    update
    noted
} {{redraw 0}}

test {a path may hold spaces and percent signs} {
    set w [Gauge {.a %W [b]}]
    $w setvalue x
    destroy $w
    info class instances Gauge
} {}

test {a label goes on any side} {
    lmap position {n s w e} {
        destroy .w
        pack [mega::LabeledWidget .w -labelpos $position -label_text Label]
        pack [frame [.w interior].f -width 100 -height 100]
        update
        lmap axis {x y} {
            set offset [expr {[winfo $axis [.w component label]] - [winfo $axis [.w interior]]}]
            expr {$offset < 0 ? "before" : $offset >= 100 ? "after" : "beside"}
        }
    }
} {{beside before} {beside after} {before beside} {after beside}}

test {labels align across widgets} {
    pack [mega::EntryField .a -labelpos w -label_text A] [mega::Counter .b -labelpos w -label_text {Much longer}] -fill x
    mega::alignlabels {.a .b}
    update
    expr {[winfo rootx [.a component entry]] - [winfo rootx [.b component entry]]}
} 0

test {traversal passes through megawidgets to their entries} {
    pack [mega::EntryField .a] [mega::Counter .b]
    update
    tk_focusNext [.a component entry]
} .b.entryfield.entry

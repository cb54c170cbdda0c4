source [file join [file dirname [info script]] ../support/transcript.tcl]

tixClass counter {
    -superclass {}
    -classname Counter
    -method {cget configure step}
    -flag {-by -fixed -serial}
    -static {-fixed}
    -readonly {-serial}
    -configspec {{-by 1 tixGetInt} {-fixed yes} {-serial 7}}
    -alias {{-increment -by}}
}
proc counter:Constructor {w} {set ::${w}(count) 0}
proc counter:Destructor {w} {note destroyed $w}
proc counter:step {w} {upvar #0 $w data; incr data(count) $data(-by)}

tixWidgetClass badge {
    -superclass tixLabelWidget
    -classname Badge
    -method {shout}
    -flag {-text}
    -forcecall {-text}
    -configspec {{-text text Text hello}}
    -default {{*mark.relief sunken} {.borderWidth 3}}
}
proc badge:ConstructFramedWidget {w frame} {
    tixChainMethod $w ConstructFramedWidget $frame
    pack [set ::${w}(w:mark) [label $frame.mark]]
}
proc badge:config-text {w value} {$w subwidget mark configure -text $value; string toupper $value}
proc badge:shout {w args} {list badge {*}$args}
proc badge:Destructor {w} {note destroyed $w; tixChainMethod $w Destructor}

tixWidgetClass medal {-superclass badge -classname Medal}
proc medal:shout {w args} {list medal [tixChainMethod $w shout {*}$args]}

transcript "an object has methods and options" {
    counter tally -increment 2.2 => tally
    list [tally step] [tally st] [tally cget -by] => 2 4 2
    tally configure -by 5; tally step => 9
    tally configure -by => -by {} {} 1 5
    tally configure -by x => error: "x" cannot be converted to integer
    tally configure -fixed no => error: cannot assigned to static variable "-fixed"
    tally configure -serial 1 => error: cannot assigned to readonly variable "-serial"
    tally configure -nonsense 1 => error: unknown option "-nonsense"
    tally nonsense => error: unknown option "nonsense": must be cget, configure or step
    tally => error: wrong # of arguments, should be "tally option ...".
    tixDestroy tally; list [notes] [info commands tally] [info exists tally] => {{destroyed tally}} {} 0
}

transcript "a megawidget has defaults, config methods and subwidgets" {
    badge .b -label Name => .b
    list [winfo class .b] [.b cget -text] [.b cget -bd] [.b subwidget mark cget -relief] [.b subwidget mark] => Badge hello 3 sunken .b.frame.mark
    .b configure -text new -relief ridge; list [.b cget -text] [.b subwidget mark cget -text] [.b:root cget -relief] => hello new ridge
    lsort [.b subwidgets -class Label] => .b.frame.mark .b.label
    lsort [.b subwidgets -all] => .b .b.frame .b.frame.mark .b.label
    .b subwidgets -class Label configure -fg red; .b subwidget label cget -fg => red
    .b subwidget nonsense => error: no such subwidget nonsense
    .b subwidget => error: wrong # args: should be "tixPrimitive:subwidget w name ?arg ...?"
    .b configure -b 1 => error: ambiguous option "-b"
    .b configure -text => -text text Text hello hello
    # Stock leaves the array behind.
    destroy .b; list [notes] [info commands .b*] [info exists .b] ~> {{destroyed .b}} {} 0
    badge .b -nonsense 1 => error: unknown option "-nonsense"
    badge .b -text => error: missing argument for "-text"
    winfo exists .b => 0
}

transcript "methods chain up the classes" {
    medal .m
    .m shout a b => medal {badge a b}
    list [tixGetMethod .m medal config-text] [tixCallMethod .m shout] => badge:config-text {medal badge}
    tixCallMethod .m missing => error: cannot call method "missing" for context "medal".
}

transcript "-options reaches the subwidgets" {
    badge .c -options {mark.width 12 label.anchor e}
    list [.c subwidget mark cget -width] [.c subwidget label cget -anchor] => 12 e
    .c configure -options {} => error: cannot assigned to static variable "-options"
}

transcript "converts booleans and numbers" {
    lmap word {yes off 1 TRUE 0} {tixGetBoolean $word} => 1 0 1 1 0
    list [tixGetBoolean -nocomplain maybe] [tixGetInt -nocomplain x] => 0 0
    list [tixGetInt 2.5] [tixGetInt -2.5] [tixGetInt -trunc 2.9] [tixGetInt 1e2] [tixGetInt 0x10] => 3 -3 2 100 16
    tixGetBoolean maybe => error: "maybe" is not a valid boolean
    tixGetInt x => error: "x" cannot be converted to integer
    tixGetInt => error: wrong # args: must be tixGetInt ?-nocomplain? ?-trunc? string
    tixGetBoolean => error: wrong # args: must be tixGetBoolean ?-nocomplain? string
}

transcript "walks, disables and enables descendants" {
    frame .f; button .f.b; tixControl .f.c; entry .f.e
    tixDescendants .f => .f .f.b .f.c .f.c.frame .f.c.frame.entry .f.c.frame.incr .f.c.frame.decr .f.c.label .f.e
    tixDisableAll .f; lmap w {.f.b .f.c .f.e} {$w cget -state} => disabled disabled disabled
    tixEnableAll .f; lmap w {.f.b .f.c .f.e} {$w cget -state} => normal normal normal
}

transcript "stacks grabs" {
    pack [frame .a -width 9 -height 9] [frame .b -width 9 -height 9]; update
    tixPushGrab .a; tixPushGrab -global .b; list [grab current] [grab status .b] => .b global
    tixPopGrab; list [grab current] [grab status .a] => .a local
    tixPopGrab; grab current =>
    tixPopGrab => error: no window is grabbed by tixGrab
}

transcript "keeps Motif's hints" {
    toplevel .t; update
    tixMwm ismwmrunning .t => 0
    tixMwm decorations .t -title 0 -border 1; list [tixMwm decorations .t -title] [tixMwm decorations .t -border] => 0 1
    tixMwm decorations .t -menu 0 -maximize 1 -minimize 0 -resizeh 1; lmap name {-menu -maximize -minimize -resizeh} {tixMwm decorations .t $name} => 0 1 0 1
    tixMwm protocol .t add HELLO Hello; tixMwm protocol .t deactivate HELLO; tixMwm protocol .t activate HELLO; tixMwm protocol .t => HELLO
    tixMwm protocol .t delete HELLO; tixMwm protocol .t =>
    tixMwm decorations [frame .f] => error: .f is not a toplevel window.
}

transcript "takes options into an array" {
    tixHandleOptions given {-name -size} {-name x -size 3}; lsort -stride 2 [array get given] => -name x -size 3
}

transcript "tixBusy destroys nothing" {
    toplevel .t; bind .t <Destroy> {note destroyed %W}; update
    tixBusy .t on; update; tixBusy .t off; notes =>
}

# These come last, since stock crashes at the next update after them.
transcript "the tix command finds pictures and dialogs" {
    lmap name {folder openfold act_fold file textfile srcfile plus minus info warning no_entry harddisk network} {set image [tix getimage $name]; list [image type $image] [image width $image] [image height $image]} => {pixmap 16 12} {pixmap 16 12} {pixmap 16 12} {pixmap 12 12} {pixmap 12 12} {pixmap 12 12} {pixmap 9 9} {pixmap 9 9} {pixmap 32 32} {pixmap 32 32} {pixmap 32 32} {bitmap 32 32} {bitmap 32 32}
    expr {[tix getimage folder] eq [tix getimage folder]} => 1
    list [file tail [tix getbitmap tick]] [string index [tix getbitmap tick] 0] [tix getbitmap unknown] => tick.xbm @ unknown
    tix getimage unknown => error: image file "unknown" cannot be found
    list [tix filedialog] [tix filedialog tixExFileSelectDialog] [winfo class [tix filedialog]] => .tixapp_filedialog_tixFileSelectDialog .tixapp_filedialog_tixExFileSelectDialog TixFileSelectDialog
    lmap option {-binding -debug -fontset -scheme -schemepriority} {tix cget $option} => TK 0 WmDefault WmDefault 20
    tix configure -debug 1; tix configure -debug => -debug {} {} 0 1
    tix nonsense => error: unknown option "nonsense": must be cget, configure, addbitmapdir, filedialog, getbitmap, getimage, option, platform, resetoptions, setbitmap or initstyle
}

transcript "the tix command changes schemes" {
    tix resetoptions Gray 14Point
    list [tix cget -scheme] [tix cget -fontset] [tix option get bold_font] [tix option get select_bg] => Gray 14Point {helvetica -14 bold} lightblue
    list [[button .b] cget -background] [[entry .e] cget -background] [[tixHList .h] cget -background] => lightgray gray gray90
}

source [file join [file dirname [info script]] ../support/transcript.tcl]

proc panes {args} {
    tixPanedWindow .p -command note {*}$args
    foreach name {a b c} {pack [frame [.p add $name].f -width 50 -height 30]}
    show .p
}

proc fill {listbox count} {
    for {set row 0} {$row < $count} {incr row} {$listbox insert end "row $row"}
}

transcript "a label stands on any side" {
    foreach side {left right top bottom acrosstop} {pack [tixLabelEntry .$side -label Name -labelside $side -padx 3 -pady 2]}
    geometries .left .left.label .left.frame => 97x25+0+0 30x21+3+2 55x21+39+2
    geometries .right .right.label .right.frame => 97x25+0+25 30x17+64+4 55x21+3+2
    geometries .top .top.label .top.frame => 61x46+18+50 55x17+3+2 55x21+3+23
    geometries .bottom .bottom.label .bottom.frame => 61x46+18+96 55x17+3+27 55x21+3+2
    geometries .acrosstop .acrosstop.label .acrosstop.border [.acrosstop subwidget frame] => 63x43+17+142 30x17+11+2 56x30+3+10 55x21+0+8
    .left configure -label Other -disabledforeground red -state disabled; list [.left.label cget -text] [.left subwidget entry cget -state] [.left.label cget -fg] => Other disabled red
    .left configure -state normal; .left.label cget -fg => #000000
    .left configure -labelside top => error: cannot assigned to static variable "-labelside"
}

transcript "a LabelFrame surrounds its content" {
    pack [tixLabelFrame .l -label Title]; pack [frame [.l subwidget frame].f -width 100 -height 50]
    geometries .l .l.label .l.border [.l subwidget frame] => 118x84+0+0 39x19+14+6 105x62+6+15 100x50+2+9
    .l frame => .l.border.frame
}

transcript "a ButtonBox holds buttons" {
    pack [tixButtonBox .b -orientation vertical -padx 3 -pady 4]
    list [.b add yes -text Yes -command {note yes}] [.b add no -text No] => .b.yes .b.no
    .b invoke yes; list [notes] [geometries .b .b.yes .b.no] => yes {55x96+0+0 37x29+9+15 37x29+9+52}
    .b configure -state disabled; .b invoke yes; list [notes] [.b subwidget no cget -state] => {} disabled
    .b buttons => .b.yes .b.no
    .b button no cget -text => No
    .b configure -padx 10; geometries .b .b.yes => 69x96+0+0 37x29+16+15
}

transcript "a StdButtonBox has four buttons" {
    pack [tixStdButtonBox .b -okcmd {note ok} -applycmd {note apply} -cancelcmd {note cancel} -helpcmd {note help}]
    foreach name {ok apply cancel help} {.b invoke $name}
    list [notes] [geometries .b .b.help] => {ok apply cancel help} {284x71+0+0 58x29+215+21}
}

transcript "a Meter shows a fraction" {
    pack [tixMeter .m -value 0.25 -fillcolor red]; set canvas [.m subwidget canvas]
    proc shown {} {update; lmap item [$::canvas find all] {list [$::canvas type $item] [$::canvas coords $item] [winfo rgb . [$::canvas itemcget $item -fill]]}}
    proc caption {} {update; $::canvas itemcget [lindex [$::canvas find all] end] -text}
    list [size .m] [shown] [caption] => 154x29 {{rectangle {0.0 0.0 37.0 1000.0} {65535 0 0}} {text {74.0 13.0} {0 0 0}}} 25%
    .m configure -value 1 -text Done; list [shown] [caption] => {{rectangle {0.0 0.0 148.0 1000.0} {65535 0 0}} {text {74.0 13.0} {0 0 0}}} Done
}

transcript "a NoteBook raises pages" {
    pack [tixNoteBook .n -ipadx 3 -ipady 4]
    .n add a -label First -raisecmd {note raise a} -createcmd {note create a} -underline 0 => .n.nbframe.a
    .n add b -label Second -raisecmd {note raise b} -createcmd {note create b}; .n add c -label Third -state disabled
    pack [frame .n.nbframe.a.f -width 200 -height 50]; pack [frame .n.nbframe.b.f -width 100 -height 90]
    list [notes] [.n pages] [.n raised] [geometries .n .n.nbframe.a .n.nbframe.b] => {{create a} {raise a}} {a b c} a {210x137+0+0 200x90+5+41 hidden}
    .n raise b; .n raise a; .n raise b; list [notes] [.n raised] => {{create b} {raise b} {raise a} {raise b}} b
    click .n.nbframe 20 10; list [notes] [.n raised] => {{raise a}} a
    click .n.nbframe 150 10; .n raised => a
    focus -force .n.nbframe; update; press .n.nbframe Right Return; list [notes] [.n raised] => {{raise b}} b
    .n pageconfigure a -label Changed -raisecmd {}; list [.n pagecget a -label] [.n pagecget b -raisecmd] [.n pagecget c -state] => Changed {note raise b} disabled
    .n pageconfigure a -label => -label {} {} {} Changed
    .n configure -dynamicgeometry 1; .n raise a; geometries .n => 210x97+0+0
    .n delete a; list [notes] [.n pages] [.n raised] [winfo exists .n.nbframe.a] => {{raise b}} {b c} b 0
    .n raise q => error: page q does not exist
    .n add b => error: window name "b" already exists in parent
    .n pagecget q -label => error: page "q" does not exist in .n
    .n delete q => error: page q does not exist
}

transcript "a ListNoteBook raises pages" {
    pack [tixListNoteBook .n -ipadx 3 -ipady 4]; set hlist [.n subwidget hlist]
    $hlist add a -text First; $hlist add b -text Second
    list [.n add a] [.n add b -raisecmd {note raise} -createcmd {note create}] => .n.pane.p2.a .n.pane.p2.b
    pack [frame [.n subwidget a].f -width 200 -height 250]
    # Stock ignores -ipadx and -ipady here.
    list [notes] [.n pages] [.n raised] [geometries .n [.n subwidget a]] ~> {} {a b} a {375x260+0+0 200x250+4+5}
    click $hlist 20 30; list [notes] [.n raised] => {create raise} b
    .n raise a; list [.n raised] [$hlist info selection] [.n pagecget b -raisecmd] => a a {note raise}
    .n pageconfigure b -raisecmd {}; .n delete a; list [notes] [.n pages] => {} b
    .n add q => .n.pane.p2.q
}

transcript "a PanedWindow arranges panes" {
    panes
    # Stock wraps the sizes in one more list.
    list [lindex [notes] end] [.p panes] [geometries .p .p.a .p.b .p.c .p.sep1 .p.btn1] ~> {{32 32 32}} {a b c} {52x96+0+0 52x32+0+0 52x32+0+32 52x32+0+64 52x2+0+31 9x9+39+28}
    .p add d -before b -size 20 -min 10 -max 40; list [.p panes] [geometries .p .p.d] => {a d b c} {52x116+0+0 52x20+0+32}
    lmap option {-size -min -max} {.p panecget d $option} => 20 10 40
    # Stock does not know this option.
    .p panecget d -expand ~> 0
    .p paneconfigure d => {-bd -borderwidth} {-borderwidth borderWidth BorderWidth 0 1} {-class class Class Frame Frame} {-relief relief Relief flat raised} {-background background Background #d9d9d9 #d9d9d9} {-bg -background} {-colormap colormap Colormap {} {}} {-container container Container 0 0} {-cursor cursor Cursor {} {}} {-height height Height 0 0} {-highlightbackground highlightBackground HighlightBackground #d9d9d9 #d9d9d9} {-highlightcolor highlightColor HighlightColor #000000 #000000} {-highlightthickness highlightThickness HighlightThickness 0 0} {-padx padX Pad 0 0} {-pady padY Pad 0 0} {-takefocus takeFocus TakeFocus 0 0} {-visual visual Visual {} {}} {-width width Width 0 0} {-allowresize {} {} {} 1} {-expand {} {} {} 0} {-max {} {} {} 40} {-min {} {} {} 10} {-size {} {} {} 20}
    .p paneconfigure d -size 100; geometries .p .p.d => 52x136+0+0 52x40+0+32
    .p forget a; list [.p panes] [geometries .p .p.a] => {d b c} {52x104+0+0 hidden}
    .p manage a -at 1; .p add e -after a; .p panes => d a e b c
    .p delete d; list [.p panes] [winfo exists .p.d] => {a e b c} 0
    .p add a => error: Pane a is already managed
    .p delete q => error: Pane q does not exist
    .p panecget a -nonsense => error: unknown option "-nonsense"
}

transcript "a PanedWindow shares out a change of size" {
    panes -orientation horizontal -paneborderwidth 0
    place .p -width 210 -height 50; geometries .p.a .p.b .p.c .p.sep1 .p.btn1 => 50x50+0+0 50x50+50+0 110x50+100+0 2x50+49+0 9x9+45+9
    .p paneconfigure a -expand 1; .p paneconfigure b -expand 3; update
    place .p -width 290; geometries .p.a .p.b .p.c => 70x50+0+0 110x50+70+0 110x50+180+0
    .p setsize a 40; geometries .p.a .p.b .p.c => 40x50+0+0 140x50+40+0 110x50+180+0
    .p setsize c 60 prev; geometries .p.a .p.b .p.c => 40x50+0+0 190x50+40+0 60x50+230+0
    # Stock lets a pane fall below its -min.
    .p paneconfigure b -min 150; .p setsize a 200; geometries .p.a .p.b .p.c ~> 140x50+0+0 150x50+140+0 hidden
    place .p -width 100; geometries .p.a .p.b .p.c ~> hidden 150x50+0+0 hidden
}

transcript "a PanedWindow has the size that it is given" {
    panes -width 80 -height 200 -panerelief sunken -handlebg red -separatorbg blue
    list [geometries .p .p.c] [.p.a cget -relief] [.p.btn1 cget -bg] [.p.sep1 cget -bg] => {80x200+0+0 80x136+0+64} sunken red blue
    destroy .p; panes; .p.a.f configure -height 60 -width 70; geometries .p .p.a => 72x126+0+0 72x32+0+0
    .p.a.f configure -height 10 -width 10; geometries .p .p.a => 52x76+0+0 52x32+0+0
    destroy .p; panes -dynamicgeometry 0; .p.a.f configure -height 10; geometries .p .p.a => 52x96+0+0 52x32+0+0
}

transcript "scrollbars come and go by their policy" {
    show [tixScrolledListBox .s]; fill .s.listbox 5
    geometries .s .s.listbox .s.hsb .s.vsb => 157x177+0+0 157x177+0+0 hidden hidden
    fill .s.listbox 30; update; geometries .s .s.listbox .s.hsb .s.vsb => 157x177+0+0 144x177+0+0 hidden 13x177+144+0
    .s configure -scrollbar both; geometries .s .s.listbox .s.hsb .s.vsb => 157x177+0+0 144x164+0+0 144x13+0+164 13x164+144+0
    .s configure -scrollbar none; geometries .s .s.listbox .s.hsb .s.vsb => 157x177+0+0 157x177+0+0 hidden hidden
    .s configure -scrollbar x; geometries .s .s.listbox .s.hsb .s.vsb => 157x177+0+0 157x164+0+0 157x13+0+164 hidden
    .s configure -scrollbar y; geometries .s .s.listbox .s.hsb .s.vsb => 157x177+0+0 144x177+0+0 hidden 13x177+144+0
    .s configure -scrollbar {auto +x -y}; geometries .s .s.listbox .s.hsb .s.vsb => 157x177+0+0 157x164+0+0 157x13+0+164 hidden
    .s configure -width 100 -height 80 -scrollbar auto; geometries .s .s.listbox .s.hsb .s.vsb => 100x80+0+0 87x80+0+0 hidden 13x80+87+0
}

transcript "a ScrolledListBox tells of clicks and keys" {
    show [tixScrolledListBox .s -browsecmd {note browse} -command {note invoke}]; fill .s.listbox 5; update
    click .s.listbox 10 25; list [notes] [.s.listbox curselection] => {browse browse} 1
    multiClick .s.listbox 2 10 5; notes => browse browse invoke browse
    focus -force .s.listbox; update; press .s.listbox Down; list [notes] [.s.listbox curselection] => browse 1
    press .s.listbox Return; notes => invoke
    .s configure -state disabled; click .s.listbox 10 45; list [notes] [.s.listbox curselection] => {} 1
}

transcript "the other scrolled widgets hold their clients" {
    pack [tixScrolledHList .h] [tixScrolledTList .t] [tixScrolledGrid .g] [tixScrolledText .x -width 100 -height 60]
    for {set row 0} {$row < 60} {incr row} {.h subwidget hlist add $row -text $row; .t.tlist insert end -text "row $row"; .g.grid set 1 $row}
    update; geometries .h .h.f1 .h.hsb .h.vsb => 159x169+77+0 146x169+0+0 hidden 13x169+146+0
    geometries .t .t.tlist .t.hsb .t.vsb => 153x163+80+169 153x150+0+0 153x13+0+150 hidden
    geometries .g .g.grid .g.hsb .g.vsb => 313x237+0+332 300x237+0+0 hidden 13x237+300+0
    geometries .x .x.text .x.hsb .x.vsb => 100x60+106+569 87x47+0+0 87x13+0+47 13x47+87+0
}

transcript "a ScrolledWindow scrolls its content" {
    pack [tixScrolledWindow .s -width 100 -height 80 -xscrollincrement 7 -yscrollincrement 9]; set window [.s subwidget window]
    pack [frame $window.f -width 300 -height 200]; update
    list [geometries .s $window .s.hsb .s.vsb] [.s.vsb get] => {100x80+0+0 300x200+0+0 87x13+0+67 13x67+87+0} {0.0 0.325}
    eval [.s.vsb cget -command] scroll 2 units; eval [.s.hsb cget -command] scroll 1 units; geometries $window => 300x200+-7+-18
    eval [.s.vsb cget -command] scroll 1 pages; eval [.s.hsb cget -command] moveto 1; geometries $window => 300x200+-215+-83
    $window.f configure -width 20 -height 20; update; geometries $window .s.hsb .s.vsb => 98x78+0+0 hidden hidden
    # Stock waits for the next change of size.
    .s configure -expandmode static; geometries $window ~> 20x20+0+0
}

transcript "a Balloon shows help" {
    pack [label .status] [frame .f -width 100 -height 50]; update; tixBalloon .b -statusbar .status -initwait 1
    .b bind .f -msg both -statusmsg status
    proc hover {w x y} {event generate $w <Motion> -warp 1 -x $x -y $y; pause 300}
    hover .f 20 20; list [.status cget -text] [.b subwidget message cget -text] [winfo ismapped .b] => status both 1
    hover .status 1 1; list [.status cget -text] [winfo ismapped .b] => {} 0
    .b configure -state status; hover .f 20 20; list [.status cget -text] [winfo ismapped .b] => status 0
    hover .status 1 1; .b unbind .f; hover .f 20 20; .status cget -text =>
}

transcript "a NoteBook's tabs show text, an image or a bitmap" {
    pack [tixNoteBook .n]; proc tabs {} {update; .n subwidget nbframe geometryinfo}
    .n add a -label {one two three} -wraplength 50 -justify left -anchor n; tabs => 69 48
    .n add b -image [image create photo -width 30 -height 40]; tabs => 119 58
    .n add c -bitmap gray50; tabs => 155 58
    lmap option {-wraplength -justify -anchor -underline -state} {.n pagecget a $option} => 50 left n -1 normal
}

transcript "a PanedWindow's handle is dragged" {
    panes -panebd 2 -handlebg blue -handleactivebg green -separatorbg yellow -separatoractivebg red
    event generate .p.btn1 <Enter>; .p.btn1 cget -bg => green
    mouse .p.btn1 Button-1 4 4 -rootx 40 -rooty 34; .p.sep1 cget -bg => red
    mouse .p.btn1 B1-Motion 4 14 -rootx 40 -rooty 44; mouse .p.btn1 ButtonRelease-1 4 14 -rootx 40 -rooty 44; geometries .p.a .p.b .p.c => 54x44+0+0 54x24+0+44 54x34+0+68
    event generate .p.btn1 <Leave>; list [.p.btn1 cget -bg] [.p.sep1 cget -bg] => blue yellow
}

transcript "a ScrolledListBox shows the ends of its lines" {
    pack [tixScrolledListBox .s -anchor e -scrollbar none]; .s.listbox insert end [string repeat x 60]; update
    .s configure -width 100; update; lindex [.s.listbox xview] 1 => 1.0
}

transcript "a Balloon has a message for each place" {
    pack [label .status] [frame .f -width 100 -height 50]; update; tixBalloon .b -statusbar .status -initwait 1 -state balloon
    .b bind .f -balloonmsg tip -statusmsg status
    hover .f 20 20; list [.status cget -text] [.b subwidget message cget -text] [winfo ismapped .b] => {} tip 1
    hover .status 1 1; .b configure -state none; hover .f 20 20; list [.status cget -text] [winfo ismapped .b] => {} 0
}

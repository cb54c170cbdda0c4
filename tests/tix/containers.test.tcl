source [file join [file dirname [info script]] ../support/transcript.tcl]

proc panes {args} {
    tixPanedWindow .p -command note {*}$args
    foreach name {a b c} {pack [frame [.p add $name].f -width 50 -height 30]}
    show .p
}

proc fill {listbox count} {
    for {set row 0} {$row < $count} {incr row} {$listbox insert end "row $row"}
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

transcript "a Balloon shows help" {
    pack [label .status] [frame .f -width 100 -height 50]; update; tixBalloon .b -statusbar .status -initwait 1
    .b bind .f -msg both -statusmsg status
    proc hover {w x y} {event generate $w <Motion> -warp 1 -x $x -y $y; after 400 {set ::waited 1}; vwait ::waited}
    hover .f 20 20; list [.status cget -text] [.b subwidget message cget -text] [winfo ismapped .b] => status both 1
    hover .status 1 1; list [.status cget -text] [winfo ismapped .b] => {} 0
    .b configure -state status; hover .f 20 20; list [.status cget -text] [winfo ismapped .b] => status 0
    hover .status 1 1; .b unbind .f; hover .f 20 20; .status cget -text =>
}

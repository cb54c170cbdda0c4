source [file join [file dirname [info script]] ../support/transcript.tcl]

proc boxes {} {
    pack [frame .f]
    foreach name {a b c} {frame .f.$name -width 40 -height 20}
}

proc fixed {} {
    boxes
    place .f -width 200 -height 100
}

transcript "attaches to the grid, and to opposite and parallel sides" {
    fixed
    tixForm .f.a -left 10 -top %50
    tixForm configure .f.b -left {.f.a 5} -right -10 -top {&.f.a 3}
    tixForm .f.c -r %50 -b .f.a -l none -t 0
    geometries .f.a .f.b .f.c => 40x20+10+50 135x20+55+53 40x50+60+0
    tixForm slaves .f => .f.a .f.b .f.c
    # Stock leaves out the space after "none".
    tixForm info .f.b ~> -left {.f.a 5} -padleft 0 -right {%100 -10} -padright 0 -top {&.f.a 3} -padtop 0 -bottom none -padbottom 0
    tixForm info .f.b -left => {.f.a 5}
    tixForm grid .f => 100 100
    tixForm grid .f 200 400; tixForm .f.a -left 10; list [tixForm grid .f] [geometries .f.a] => {200 400} 40x20+10+12
}

transcript "pads" {
    fixed
    tixForm .f.a -padx 3 -pady 4
    tixForm .f.b -l .f.a -padleft 1 -padright 2 -padtop 5 -padbottom 6 -r %100 -t 0 -b %100
    tixForm .f.c -t .f.a -lp 7 -rp 1 -tp 2 -bp 3
    geometries .f.a .f.b .f.c => 40x20+3+4 151x89+47+5 40x20+7+30
}

transcript "asks for the room that its windows need" {
    boxes
    tixForm .f.a -left 5 -top 5; tixForm .f.b -left .f.a -top .f.a; update; size .f => 85x45
    tixForm .f.c -left %50 -right %75; update; size .f => 160x45
}

transcript "shares spare room among springs" {
    fixed
    tixForm .f.a -left 0 -right .f.b -leftspring 1 -rightspring 1 -top 0 -bottom %100 -topspring 1 -bottomspring 3
    tixForm .f.b -left .f.a -right %100 -ls 1 -rs 2 -top 0 -bottom %100 -ts 1 -bs 1 -fill y
    # Stock never finished springs, and shows neither window.
    geometries .f.a .f.b ~> 40x20+30+20 40x100+100+0
}

transcript "forgets, and keeps the others in place" {
    fixed
    tixForm .f.a -left 10; tixForm .f.b -left .f.a; update
    tixForm forget .f.a; list [geometries .f.a .f.b] [tixForm slaves .f] [winfo manager .f.b] => {hidden 40x20+50+0} .f.b tixForm
    frame .other -width 5 -height 5; tixForm .other -in .f -left 20; geometries .other => 5x5+20+0
}

transcript "finds circles and rejects nonsense" {
    fixed
    tixForm .f.a -left .f.b; tixForm .f.b -top .f.a; tixForm check .f => 0
    tixForm .f.b -right .f.a; tixForm check .f => 1
    tixForm .f.b -right none
    tixForm .f.a -nonsense 1 => error: Wrong option "-nonsense".
    tixForm .f.a -left {1 2 3} => error: Malformed attachment value "1 2 3"
    tixForm .f.a -fill z => error: bad fill style "z": must be none, x, y, or both
    tixForm .f.a -left 0 -in .f => error: "-in " must be the first option given to tixForm
    tixForm info .f.c => error: Window ".f.c" is not managed by the tixForm manager
    tixForm nonsense => error: unknown option "nonsense". Must be check, configure, forget, grid, info, slaves or spring.
}

transcript "shares spare room between the springs of one window" {
    fixed
    tixForm .f.a -left 0 -right %100 -leftspring 1 -rightspring 3 -top 0 -bottom %100 -ts 1 -bs 1; geometries .f.a => 40x20+40+40
    tixForm .f.a -fill x; geometries .f.a => 200x20+0+40
}

transcript "reports a circle in the background" {
    fixed
    # Stock says only "circular dependency."
    backgroundErrors {tixForm .f.a -left .f.b; tixForm .f.b -right .f.a} ~> {circular dependency among the attachments in ".f"}
    tixForm forget .f.a .f.b
}

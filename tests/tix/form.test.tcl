source [file join [file dirname [info script]] ../support/transcript.tcl]

proc boxes {} {
    pack [frame .f]
    foreach name {a b c} {frame .f.$name -width 40 -height 20}
}

proc fixed {} {
    boxes
    place .f -width 200 -height 100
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

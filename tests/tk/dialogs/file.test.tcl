source [file join [file dirname [info script]] driver.tcl]
source [file join [file dirname [info script]] .. .. support files.tcl]

file mkdir inner/deep
foreach name {a.txt b.txt {c d.txt} {$e[f].txt} picture.png ./~g.txt inner/h.txt} {
    writeBytes $name {}
}
set w .__tk_filedialog
set list $w.contents.icons
set entry $w.contents.f2.ent
set types {{Text .txt} {Pictures {.png .gif}} {All *}}

proc relative {paths} {
    string map [list [pwd]/ {}] $paths
}

proc opening {args} {
    relative [tk_getOpenFile -initialdir [pwd] {*}$args]
}

proc saving {args} {
    relative [tk_getSaveFile -initialdir [pwd] {*}$args]
}

proc listed {list} {
    update
    set canvas $list.cHull.canvas
    lmap item [$canvas find all] {
        expr {[$canvas type $item] eq "text" ? [$canvas itemcget $item -text] : [continue]}
    }
}

# The canvas of a list, and a point on one of its names.
proc at {list name} {
    update
    set canvas $list.cHull.canvas
    foreach item [$canvas find all] {
        if {[$canvas type $item] eq "text" && [$canvas itemcget $item -text] eq $name} {
            return [list $canvas {*}[lmap coordinate [$canvas coords $item] {expr {int($coordinate) + 2}}]]
        }
    }
    error "\"$name\" is not listed"
}

proc doubleClick {w x y} {
    multiClick $w 2 $x $y
}

test {folders come first, then the files of the first type} {
    answering $w {set shown [listed $list]; keys Escape} {list [opening -filetypes $types] $shown}
} {{} {inner {$e[f].txt} a.txt b.txt {c d.txt} ~g.txt}}

test {a double click opens a file, whatever its name} {
    lmap name {{$e[f].txt} ~g.txt} {answering $w {doubleClick {*}[at $list $name]} opening}
} {{$e[f].txt} ~g.txt}

test {a double click enters a folder, and the arrow leaves it} {
    answering $w {
        doubleClick {*}[at $list inner]
        set shown [listed $list]
        $w.contents.f1.up invoke
        click {*}[at $list b.txt]
        keys Alt-o
    } {list [opening] $shown}
} {b.txt {deep h.txt}}

test {the list follows typed letters and the arrow keys} {
    answering $w {focus $list.cHull.canvas; update; keys b Down Return} opening
} {c d.txt}

test {another type changes the list, and is told to -typevariable} {
    set type All
    answering $w {
        $w.contents.f2.menu.m invoke 1
        set shown [listed $list]
        doubleClick {*}[at $list picture.png]
    } {list [opening -filetypes $types -typevariable type] $shown $type}
} {picture.png {inner picture.png} Pictures}

test {Shift and Control choose several files} {
    answering $w {
        click {*}[at $list a.txt]
        click {*}[at $list {c d.txt}] Shift-
        click {*}[at $list b.txt] Control-
        keys Alt-o
    } {opening -multiple 1}
} {a.txt {c d.txt}}

test {Tab completes each part of a path} {
    answering $w {retype $entry in; keys Tab h Tab Return} opening
} inner/h.txt

test {a pattern filters the list} {
    answering $w {retype $entry ?.txt; keys Return; set shown [listed $list]; keys Escape} {opening; set shown}
} {inner a.txt b.txt}

test {a missing file is refused, and the dialog stays} {
    set box $w.__tk__messagebox
    answering $w {
        retype $entry lost.txt
        answering $box {set shown [$box.msg cget -text]; keys Return} {keys Return}
        retype $entry a.txt
        keys Return
    } {list [opening] [relative $shown]}
} {a.txt {File "lost.txt"  does not exist.}}

test {a name to save gets the default extension, or else the type's} {
    lmap options [list {-defaultextension .log} [list -filetypes $types] {}] {
        answering $w {keys Return} {saving -initialfile new {*}$options}
    }
} {new.log new.txt new}

test {overwriting needs consent} {
    answering $w {
        answering $w.__tk__messagebox {keys Alt-n} {keys Return}
        retype $entry b.txt
        answering $w.__tk__messagebox {keys Alt-y} {keys Return}
    } {saving -initialfile a.txt}
} b.txt

test {unless -confirmoverwrite is off} {
    answering $w {keys Return} {saving -initialfile a.txt -confirmoverwrite 0}
} a.txt

test {a dialog that is destroyed gives nothing} {
    answering $w {destroy $w} opening
} {}

set w .__tk_choosedir

test {a directory is entered, and then chosen} {
    answering $w {
        set shown [listed $w.contents.icons]
        doubleClick {*}[at $w.contents.icons inner]
        keys Alt-o
    } {list [relative [tk_chooseDirectory -initialdir [pwd]]] $shown}
} {inner inner}

test {a directory need not exist, unless -mustexist says so} {
    lmap must {0 1} {
        answering $w {
            retype $w.contents.f2.ent [pwd]/new
            keys Return Return
            after idle [list after 0 [list destroy $w]]
        } {relative [tk_chooseDirectory -initialdir [pwd] -mustexist $must]}
    }
} {new {}}

fails {a malformed type} {tk_getOpenFile -filetypes Text} \
    {bad file type "Text", should be "typeName {extension ?extensions ...?} ?{macType ?macTypes ...?}?"}
fails {an option of the other dialog} {tk_getSaveFile -multiple 1} [string cat {bad option "-multiple": must be } \
    {-confirmoverwrite, -defaultextension, -filetypes, -initialdir, -initialfile, -parent, -title, or -typevariable}]

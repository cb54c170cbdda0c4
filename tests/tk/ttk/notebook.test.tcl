source [file join [file dirname [info script]] ../../support/input.tcl]

ttk::style configure TNotebook.Tab -font $mono

proc notebook {args} {
    ttk::notebook .n {*}$args
    foreach name {a b c} width {120 150 60} {
        .n add [frame .n.$name -width $width -height 40] -text $name$name -underline 0
    }
    show .n
    set ::changes 0
    bind .n <<NotebookTabChanged>> {incr changes}
}

test "a notebook has room for its largest page and its tabs" {
    notebook; list [size .n] [winfo geometry .n.a]
} {152x64 150x40+1+23}
test "-width and -padding change that" {
    notebook -width 90 -padding 3; list [size .n] [winfo geometry .n.a]
} {98x70 90x40+4+26}
test "a page has its own -padding and -sticky" {
    notebook; .n tab 0 -padding 4 -sticky e; update; winfo geometry .n.a
} 120x40+27+27
test "the style puts the tabs on any side" {
    lmap side {s wn e} {
        destroy .n
        ttk::style configure $side.TNotebook -tabposition $side
        notebook -style $side.TNotebook
        winfo geometry .n.a
    }
} {150x40+1+1 150x66+27+1 150x66+1+1}
test "tabs are squeezed into a narrow notebook" {
    notebook
    place .n -width 45
    update
    lmap x {14 15 29 30 44} {.n identify tab $x 10}
} {0 1 1 2 2}
test "a click selects a tab, unless it is disabled" {
    notebook
    .n tab 2 -state disabled
    click .n 35 10
    click .n 60 10
    update
    list [.n select] $changes [winfo ismapped .n.a] [winfo ismapped .n.b]
} {.n.b 1 0 1}
test "the arrows go round, past hidden tabs" {
    notebook; .n hide 1; lmap key {Right Right Left} {press .n $key; .n select}
} {.n.c .n.a .n.c}
test "when the current page goes, the next is shown, or else the one before" {
    notebook
    .n select 1
    list [destroy .n.b; .n select] [.n forget .n.c; .n select] [pack .n.a; .n select] [.n tabs]
} {.n.c .n.a {} {}}
test "insert moves a tab, which stays current" {
    notebook; .n insert end 0; list [.n tabs] [.n index current]
} {{.n.b .n.c .n.a} 2}
test "a page need not be a child, and follows the notebook" {
    notebook
    .n add [frame .page]
    .n select .page
    update
    list [winfo ismapped .page] [pack forget .n; update; winfo ismapped .page]
} {1 0}
test "enableTraversal lets keys turn the pages from inside them" {
    notebook
    foreach page [.n tabs] {pack [ttk::entry $page.e]}
    ttk::notebook::enableTraversal .n
    update
    focus -force .n.a.e
    update
    lmap key {Control-Tab Alt-c Control-Prior} {press [focus] $key; update; focus}
} {.n.b.e .n.c.e .n.b.e}
fails "a toplevel is no page" {[ttk::notebook .n] add [toplevel .n.t]} {can't add .n.t as slave of .n}
fails "a window that is no page is no tab" {notebook; .n select .} {. is not managed by .n}
test "a page that goes may take the next one with it" {
    notebook
    bind .n.a <Unmap> {destroy .n.b}
    .n forget 0
    .n select
} .n.c

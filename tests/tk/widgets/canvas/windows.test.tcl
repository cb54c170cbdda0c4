test {a window that asks for a size is placed before its canvas is shown} {
    canvas .c
    .c create window 0 0 -anchor nw -window [frame .c.f]
    pack [frame .c.f.g -width 50 -height 900]
    update
    list [winfo ismapped .c.f] [winfo height .c.f]
} {1 900}

test {windows are placed before the view is reported} {
    canvas .c -height 100 -highlightthickness 0 -yscrollcommand {lappend views}
    .c create window 0 0 -anchor nw -window [frame .c.f -width 50 -height 400]
    update
    bind .c.f <Map> {.c configure -scrollregion {0 0 50 400}}
    set views {}
    pack .c
    update
    lrange $views 0 1
} {0.0 0.25}

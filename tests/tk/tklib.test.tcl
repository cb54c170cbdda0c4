# tklib's widgets, which build on the class bindings and on Tk's internal procedures.

if {[catch {package require tablelist_tile}]} {
    if {[info exists env(CI)] && $env(CI) eq "true"} {
        error "tklib is not installed"
    }
    puts "skip needs tklib"
    return
}
source [file join [file dirname [info script]] dialogs driver.tcl]
option add *font $mono

test {a tablelist sorts, and edits a cell} {
    show [tablelist::tablelist .t -columns {0 Name 0 Count}]
    .t insertlist end {{pear 10} {fig 9}}
    .t columnconfigure 1 -sortmode integer -editable 1
    .t sortbycolumn 1
    .t editcell 0,1
    update
    keys End Key-5 Return
    .t get 0 end
} {{fig 95} {pear 10}}

test {a ctext highlights what is typed} {
    package require ctext
    show [ctext .t]
    ctext::addHighlightClass .t keyword blue {if}
    focus .t.t
    update
    keys x space i f space
    .t highlight 1.0 end
    .t tag ranges keyword
} {1.2 1.4}

test {autoscroll shows a scrollbar only while it is needed} {
    package require autoscroll
    grid [listbox .l -height 2 -yscrollcommand {.s set}] [scrollbar .s] -sticky ns
    autoscroll::autoscroll .s
    lmap items {{a} {b c d e f}} {.l insert end {*}$items; update; winfo ismapped .s}
} {0 1}

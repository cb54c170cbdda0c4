# Classic: Entries and lists
# The list of Tcl's commands follows what is typed in the entry. The spinbox accepts only digits.

variable pattern "" limit 200 matches {}

label $w.find -text "Find:"
entry $w.pattern -textvariable page::pattern
spinbox $w.limit -textvariable page::limit -width 4 \
    -from 0 -to 999 -validate key \
    -validatecommand {regexp {^\d{0,3}$} %P}
listbox $w.list -listvariable page::matches \
    -selectmode extended -yscrollcommand [list $w.bar set]
scrollbar $w.bar -command [list $w.list yview]

grid $w.find $w.pattern $w.limit x -sticky ew -pady 4p
grid $w.list - - $w.bar -sticky news
grid columnconfigure $w 1 -weight 1
grid rowconfigure $w 1 -weight 1

proc filter {args} {
    set all [lsort [info commands ::*$page::pattern*]]
    set all [lsearch -all -inline -not $all ::.*]
    set count [scan 0$page::limit %d]
    set page::matches [lmap name [lrange $all 0 $count-1] {
        namespace tail $name
    }]
}
trace add variable pattern write page::filter
trace add variable limit write page::filter
filter

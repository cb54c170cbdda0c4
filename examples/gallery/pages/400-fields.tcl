# Mega: Fields
# Entries that check what is typed, and counters for numbers, dates and times. Pink means not yet complete.

package require mega

proc field {class name args} {
    variable w
    $class $w.[string tolower $name] -labelpos w \
        -label_text $name: {*}$args
}

set fields [list \
    [field mega::EntryField Real -value 2.9979e8 \
        -validate real] \
    [field mega::EntryField Birthday -value 1999-12 \
        -validate date] \
    [field mega::Counter Percent -increment 5 \
        -datatype integer -entryfield_value 50 \
        -entryfield_validate {integer -min 0 -max 100}] \
    [field mega::Counter Day -entryfield_value 28.02.2028 \
        -datatype {date -format dmy -separator .}] \
    [field mega::TimeCounter Time -value 11:59:58] \
    [field mega::ComboBox History -items {red green}] \
    [field mega::OptionMenu Size -sticky w \
        -items {Small Medium Large}] \
    [field mega::ScrolledField Fixed \
        -text "This cannot be edited."]]

pack {*}$fields -fill x -pady 3p
mega::alignlabels $fields

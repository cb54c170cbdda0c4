# Themed: Controls
# Buttons, entries and sliders, each tied to a variable. Two widgets that share a variable move together.

variable name Ada size Medium cups 2
variable milk 1 roast dark strength 65

ttk::entry $w.name -textvariable page::name
ttk::combobox $w.size -textvariable page::size \
    -values {Small Medium Large} -state readonly
ttk::spinbox $w.cups -textvariable page::cups \
    -from 1 -to 9
ttk::scale $w.strength -variable page::strength \
    -to 100
ttk::progressbar $w.bar -variable page::strength

ttk::frame $w.roast
foreach kind {light medium dark} {
    pack [ttk::radiobutton $w.roast.$kind \
        -text [string totitle $kind] \
        -variable page::roast -value $kind] -side left
}
ttk::checkbutton $w.milk -text "With milk" \
    -variable page::milk
ttk::button $w.order -text "Order" -command page::order \
    -style Accent.TButton
ttk::label $w.status

foreach {label part} {
    Name name  Size size  Cups cups  Strength strength
    {} bar  Roast roast  {} milk
} {
    grid [ttk::label $w.l$part -text $label] $w.$part \
        -sticky ew -padx {0 9p} -pady 4p
}
grid x $w.order -sticky w -pady 9p
grid x $w.status -sticky w
grid columnconfigure $w 1 -weight 1

proc order {} {
    $page::w.status configure -text \
        "$page::cups × $page::size for $page::name"
}

# The second window of form.tcl: ttk's and Tix's tabs, trees and lists.

package require Tix
toplevel .catalogue
wm title .catalogue Catalogue
wm geometry .catalogue +420+20
pack [ttk::notebook .catalogue.book]

set page [ttk::frame .catalogue.book.themed]
.catalogue.book add $page -text Themed
grid [ttk::label $page.label -text Colour] [ttk::combobox $page.colour -values {Red Green} -state readonly]
bind $page.colour <<ComboboxSelected>> {puts "colour: [%W get]"}
grid [ttk::treeview $page.goods -show tree -height 4] -
$page.goods insert {} end -id fruit -text Fruit
$page.goods insert fruit end -id pear -text Pear
bind $page.goods <<TreeviewSelect>> {puts "goods: [%W selection]"}

set book [tixNoteBook .catalogue.book.tix]
.catalogue.book add $book -text Tix
pack [tixTree [$book add tree -label Places].places -browsecmd {puts} -height 100]
set hlist [[$book subwidget tree].places subwidget hlist]
$hlist add europe -text Europe
$hlist add europe.oslo -text Oslo
$hlist hide entry europe.oslo
[$book subwidget tree].places autosetmode

pack [set list [tixTList [$book add list -label Boxes].boxes -height 4]]
foreach size {Small Large} {$list insert end -itemtype text -text $size}

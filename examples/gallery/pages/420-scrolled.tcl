# Mega: Scrolled widgets
# Scrollbars come when they are needed. Drag the sash, or type, to see them come and go.

package require mega

pack [mega::PanedWidget $w.panes] -fill both -expand 1
set upper [$w.panes add upper -height 4c -minsize 1c]
set lower [$w.panes add lower -minsize 3c]

pack [mega::ScrolledText $upper.text -text_wrap none \
    -labelpos nw -label_text Notes] -fill both -expand 1
$upper.text setvalue "Type a long line here."

set book [mega::NoteBook $lower.book]
pack $book -fill both -expand 1

pack [mega::ScrolledListBox [$book add Listbox].list \
    -items [lsort [encoding names]]] -fill both -expand 1

set canvas [mega::ScrolledCanvas [$book add Canvas].view \
    -canvasmargin 10 -canvas_background white]
for {set r 20} {$r < 400} {incr r 20} {
    $canvas create oval 0 0 $r $r -outline steelblue
}
$canvas resizescrollregion
pack $canvas -fill both -expand 1

set form [mega::ScrolledFrame [$book add Frame].form \
    -horizflex elastic]
for {set i 10} {$i < 30} {incr i} {
    pack [mega::EntryField [$form interior].f$i \
        -labelpos w -label_text "Field $i"] -fill x -pady 1p
}
pack $form -fill both -expand 1

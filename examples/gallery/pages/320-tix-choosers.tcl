# Tix: Choosers
# Megawidgets that hold a value, on the first page of a NoteBook. The second has a DirTree and a TList in a PanedWindow.

package require Tix

pack [tixNoteBook $w.book -ipadx 6 -ipady 6] \
    -fill both -expand 1
set form [$w.book add form -label Order -underline 0]
set paper [$form cget -background]
$w.book subwidget nbframe configure -background $paper \
    -backpagecolor $paper
set looks {label.width 9 label.anchor w}

tixComboBox $form.tea -label Tea: -options $looks
foreach tea {Assam Darjeeling Sencha} {
    $form.tea insert end $tea
}
$form.tea pick 0

tixOptionMenu $form.size -label Size: -options $looks
foreach size {Small Medium Large} {
    $form.size add command $size
}

tixSelect $form.with -label With: -allowzero 1 \
    -options $looks
foreach extra {milk sugar lemon} {
    $form.with add $extra -text [string totitle $extra]
}
$form.with invoke milk

tixMeter $form.pot -value 0.25
tixControl $form.cups -label Cups: -integer 1 \
    -min 0 -max 8 -value 2 -options $looks \
    -command {apply {cups {
        $::page::form.pot configure -value [expr {$cups / 8.0}]
    }}}
pack $form.tea $form.size $form.with $form.cups $form.pot \
    -anchor w -pady 3p

set panes [tixPanedWindow \
    [$w.book add files -label Files -underline 0].panes \
    -orientation horizontal]
set files [tixScrolledTList [$panes add right -expand 1].files]
set folders [tixDirTree [$panes add left -at 0].folders \
    -browsecmd page::showFiles]
pack $panes $folders $files -fill both -expand 1

proc showFiles {folder} {
    variable files
    set tlist [$files subwidget tlist]
    $tlist delete 0 end
    if {[catch {
        glob -tails -types f -directory $folder *
    } names]} return
    foreach name [lsort $names] {
        $tlist insert end -itemtype imagetext -text $name \
            -image [tix getimage file]
    }
}

source [file join [file dirname [info script]] ../support/transcript.tcl]

# Each option's name, its name and class in the database, and its default, leaving out those named in `known`.
proc described {options {known {}}} {
    lmap option [lsort -index 0 $options] {
        if {[lindex $option 0] in $known} continue
        lrange $option 0 3
    }
}

proc native {class} {
    destroy .w
    described [[$class .w] configure]
}

# The same for what a megawidget has beyond the options of a frame, stock's three that do nothing, and `args`, which
# are in the manual but not in stock.
proc own {class args} {
    destroy .w
    set frame {
        -background -bd -bg -borderwidth -cursor -height -highlightbackground -highlightcolor -highlightthickness
        -options -relief -takefocus -width
    }
    described [[$class .w] configure] [concat $frame {-cached -installcolormap -sizebox} $args]
}

proc parts {args} {
    lmap name $args {winfo class [.w subwidget $name]}
}

transcript "the native widgets have stock's options" {
    native tixGrid =>
    native tixHList =>
    native tixInputOnly =>
    native tixNoteBookFrame =>
    native tixTList =>
}

transcript "items and styles have stock's options" {
    tixHList .w; .w add a; .w header create 0; .w indicator create a
    .w item create a 0 -itemtype text; described [.w item configure a 0] {-style -widget} =>
    described [[tixDisplayStyle text -refwindow .w] configure] =>
    .w item create a 0 -itemtype imagetext; described [.w item configure a 0] {-style -widget} =>
    described [[tixDisplayStyle imagetext -refwindow .w] configure] =>
    .w item create a 0 -itemtype image; described [.w item configure a 0] {-style -widget} =>
    described [[tixDisplayStyle image -refwindow .w] configure] =>
    .w item create a 0 -itemtype window; described [.w item configure a 0] {-style -widget} =>
    described [[tixDisplayStyle window -refwindow .w] configure] =>
    described [.w header configure 0] -style =>
    described [.w indicator configure a] -style =>
    described [[image create compound -window .w] configure] =>
    described [[tix getimage folder] configure] =>
    tixNoteBookFrame .n; .n add a; described [.n pageconfigure a] =>
}

transcript "every megawidget has the options of a frame" {
    described [[tixPrimitive .p] configure] =>
    tixLabelEntry .w -bg red -bd 3 -relief groove -cursor watch -highlightthickness 2 -highlightcolor blue
    .w configure -highlightbackground green -takefocus 1 -width 30 -height 20
    lmap option {-bg -bd -relief -cursor -highlightthickness -highlightcolor -highlightbackground -width -height} {.w:root cget $option} =>
}

transcript "the megawidgets have stock's options and subwidgets" {
    own tixBalloon =>
    parts label message =>
    own tixButtonBox =>
    own tixCheckList =>
    parts hlist hsb vsb =>
    own tixComboBox =>
    parts arrow entry label listbox slistbox =>
    own tixControl =>
    parts decr entry incr label =>
    own tixDirList -directory =>
    parts hlist hsb vsb =>
    own tixDirSelectBox =>
    parts dircbx dirlist =>
    own tixDirSelectDialog =>
    parts dirbox cancel ok =>
    own tixDirTree -dircmd =>
    parts hlist hsb vsb =>
    own tixExFileSelectBox =>
    parts cancel dir dirlist file filelist hidden ok types =>
    own tixExFileSelectDialog =>
    parts fsbox =>
    own tixFileEntry =>
    parts button entry =>
    own tixFileSelectBox =>
    parts dirlist filelist filter selection =>
    own tixFileSelectDialog =>
    parts btns fsbox =>
    own tixLabelEntry =>
    parts label entry =>
    own tixLabelFrame =>
    parts frame label =>
    own tixListNoteBook =>
    parts hlist shlist =>
    own tixMeter =>
    own tixNoteBook =>
    parts nbframe =>
    own tixOptionMenu =>
    parts menu menubutton =>
    own tixPanedWindow =>
    own tixPopupMenu =>
    parts menu menubutton =>
    own tixScrolledGrid =>
    parts grid hsb vsb =>
    own tixScrolledHList =>
    parts hlist hsb vsb =>
    own tixScrolledListBox =>
    parts listbox hsb vsb =>
    own tixScrolledText =>
    parts text hsb vsb =>
    own tixScrolledTList =>
    parts tlist hsb vsb =>
    own tixScrolledWindow =>
    parts window hsb vsb =>
    own tixSelect =>
    parts label =>
    own tixStdButtonBox =>
    parts ok apply cancel help =>
    own tixTree =>
    parts hlist hsb vsb =>
}

source [file join [file dirname [info script]] ../support/transcript.tcl]

close [file tempfile scratch]
file delete $scratch
set scratch [file normalize $scratch]
file mkdir $scratch/a/deep $scratch/b $scratch/.secret
foreach name {one.txt two.c .hidden a/three.txt} {close [open $scratch/$name w]}
cd $scratch
set aliases [list $scratch SCRATCH]

proc listed {w name} {[$w subwidget $name] subwidget listbox get 0 end}

proc below {w folder} {lmap path [$w subwidget hlist info children $folder] {$w subwidget hlist entrycget $path -text}}

proc enter {combobox text} {
    set entry [$combobox subwidget entry]
    focus -force $entry
    update
    $entry delete 0 end
    $entry insert 0 ${text}_
    press $entry BackSpace
    update
    press $entry Return
    update
}

proc choose {w name row count} {
    set listbox [$w subwidget $name subwidget listbox]
    multiClick $listbox $count 8 [expr {[lindex [$listbox bbox $row] 1] + 3}]
    update
}

transcript "a DirList shows a folder and those above it" {
    show [tixDirList .d -command {note invoke} -browsecmd {note browse}]; set hlist [.d subwidget hlist]
    list [notes] [.d cget -value] [below .d $scratch] [$hlist info selection] [$hlist info children] => {{invoke SCRATCH}} SCRATCH {a b} SCRATCH /
    .d configure -showhidden 1; update; below .d $scratch => .secret a b
    # Stock goes on showing the old folder.
    .d chdir $scratch/a; list [notes] [.d cget -value] [below .d $scratch] [below .d $scratch/a] ~> {{invoke SCRATCH/a}} SCRATCH/a a deep
    .d configure -value $scratch; list [notes] [.d cget -value] => {{invoke SCRATCH}} SCRATCH
    focus -force $hlist; update; $hlist anchor set $scratch/b; press $hlist space; list [notes] [.d cget -value] => {{browse SCRATCH/b}} SCRATCH/b
    press $hlist Return; list [notes] [.d cget -value] [below .d $scratch] => {{invoke SCRATCH/b}} SCRATCH/b b
    .d configure -disablecallback 1; .d chdir $scratch; notes =>
}

transcript "a DirTree opens folders" {
    show [tixDirTree .d -command {note invoke} -browsecmd {note browse}]; set hlist [.d subwidget hlist]
    list [notes] [.d cget -value] [below .d $scratch] [$hlist info selection] => {} SCRATCH {a b} {}
    lmap name {a b} {$hlist indicator exists $scratch/$name} => 1 0
    # Stock does not open the folder.
    .d chdir $scratch/a; list [notes] [.d cget -directory] [below .d $scratch] [below .d $scratch/a] ~> {} SCRATCH/a {a b} deep
    focus -force $hlist; update; $hlist anchor set $scratch/b; press $hlist space; list [notes] [.d cget -value] => {{browse SCRATCH/b}} SCRATCH/b
    press $hlist Return; list [notes] [.d cget -value] => {{invoke SCRATCH/b}} SCRATCH/b
    # Stock does not read the folder again.
    .d configure -showhidden 1 -value $scratch; notes; below .d $scratch ~> .secret a b
}

transcript "a DirSelectDialog gives a folder" {
    tixDirSelectDialog .d -command note; .d popup; update
    list [wm state .d] [wm title .d] [.d subwidget dirbox cget -value] => normal {Select A Directory} SCRATCH
    # Stock has called -command by now, although nothing has been chosen.
    .d subwidget dirbox subwidget dirlist chdir $scratch/a; list [notes] [.d subwidget dirbox cget -value] ~> {} SCRATCH/a
    .d subwidget ok invoke; list [notes] [wm state .d] => SCRATCH/a withdrawn
    .d popup; .d subwidget cancel invoke; list [notes] [wm state .d] => {} withdrawn
}

transcript "a FileSelectBox filters and chooses" {
    show [tixFileSelectBox .f -command {note invoke} -browsecmd {note browse}]
    list [listed .f dirlist] [listed .f filelist] [.f subwidget filter cget -value] [.f subwidget selection cget -value] => {.. .secret a b} {one.txt two.c} SCRATCH/* {}
    # Stock does not read the folder again.
    .f configure -pattern *.txt; update; list [listed .f filelist] [.f subwidget filter cget -value] ~> one.txt SCRATCH/*.txt
    choose .f filelist 0 1; list [notes] [.f cget -value] [.f subwidget selection cget -selection] => {{browse SCRATCH/one.txt} {browse SCRATCH/one.txt}} SCRATCH/one.txt SCRATCH/one.txt
    choose .f filelist 0 2; list [notes] [.f cget -value] => {{browse SCRATCH/one.txt} {browse SCRATCH/one.txt} {invoke SCRATCH/one.txt} {browse SCRATCH/one.txt}} SCRATCH/one.txt
    choose .f dirlist 2 1; list [.f cget -directory] [.f subwidget filter cget -selection] => SCRATCH SCRATCH/a/*.txt
    .f filter; update; list [.f cget -directory] [listed .f filelist] => SCRATCH/a three.txt
    choose .f dirlist 1 2; .f cget -directory => SCRATCH/a/deep
    enter [.f subwidget filter] $scratch/*.c; list [.f cget -pattern] [listed .f filelist] => *.c two.c
    notes; enter [.f subwidget selection] new.c; list [notes] [.f cget -value] => {{invoke SCRATCH/new.c}} SCRATCH/new.c
    .f invoke; notes => {invoke SCRATCH/new.c}
    .f configure -value $scratch/two.c; list [notes] [.f cget -selection] => {} SCRATCH/two.c
    # Stock does not read the folder again.
    .f configure -dir $scratch/a -pattern {}; update; list [listed .f filelist] [.f cget -pattern] ~> three.txt *
}

transcript "a FileSelectDialog gives a file" {
    tixFileSelectDialog .d -command note; .d popup; update
    list [wm state .d] [lmap name {ok apply cancel help} {.d subwidget btns subwidget $name cget -text}] => normal {OK Filter Cancel Help}
    choose [.d subwidget fsbox] filelist 1 1; .d subwidget btns invoke ok; list [notes] [wm state .d] => SCRATCH/two.c withdrawn
    .d popup; .d popdown; wm state .d => withdrawn
}

transcript "an ExFileSelectBox filters and chooses" {
    show [tixExFileSelectBox .f -command {note invoke} -browsecmd {note browse} -filetypes {{* All} {{*.c *.h} Sources}}]
    # Stock shows no type until one is chosen.
    list [listed .f filelist] [.f subwidget dir cget -value] [.f subwidget file cget -value] [.f subwidget types cget -value] ~> {one.txt two.c} SCRATCH * All
    lmap name {dir file types} {.f subwidget $name cget -label} => Directories: Files: {List Files of Type:}
    .f subwidget types pick 1; update; list [listed .f filelist] [.f cget -pattern] => two.c {*.c *.h}
    .f configure -pattern *; .f subwidget hidden invoke; update; listed .f filelist => .hidden one.txt two.c
    .f configure -showhidden 0; .f filter; update; listed .f filelist => one.txt two.c
    notes; choose .f filelist 0 1; list [notes] [.f cget -value] [.f subwidget file cget -selection] => {{browse SCRATCH/one.txt} {browse SCRATCH/one.txt}} SCRATCH/one.txt one.txt
    .f invoke; list [notes] [.f cget -value] => {{invoke SCRATCH/one.txt}} SCRATCH/one.txt
    choose .f filelist 1 2; notes => {browse SCRATCH/two.c} {browse SCRATCH/two.c} {invoke SCRATCH/two.c} {browse SCRATCH/two.c}
    enter [.f subwidget file] *.txt; list [notes] [listed .f filelist] => {} one.txt
    enter [.f subwidget dir] $scratch/a; list [.f cget -directory] [listed .f filelist] => SCRATCH/a three.txt
    .f configure -dir $scratch/b; update; .f subwidget dirlist cget -value => SCRATCH/b
}

transcript "an ExFileSelectDialog gives a file" {
    tixExFileSelectDialog .d -command note; .d popup; update
    choose [.d subwidget fsbox] filelist 0 2; list [notes] [wm state .d] => SCRATCH/one.txt withdrawn
    .d popup; .d subwidget fsbox subwidget cancel invoke; list [notes] [wm state .d] => {} withdrawn
}

transcript "a FileEntry takes a name that is typed or chosen" {
    set name start; show [tixFileEntry .f -variable name -command note -activatecmd {note activate} -dialogtype tixExFileSelectDialog]
    set entry [.f subwidget entry]; list [notes] [$entry get] => {} start
    enter .f typed; list [notes] $name => typed typed
    $entry insert end 2; list $name [.f update] $name [notes] => typed {} typed2 typed2
    .f invoke; notes => typed2
    .f configure -validatecmd {string toupper} -value abc; list [notes] $name => ABC ABC
    .f configure -validatecmd {}; .f subwidget button invoke; list [notes] [.f filedialog] [wm state [.f filedialog]] => activate .tixapp_filedialog_tixExFileSelectDialog normal
    # Stock calls -command twice.
    choose [.f filedialog subwidget fsbox] filelist 0 2; list [notes] $name ~> SCRATCH/one.txt SCRATCH/one.txt
    .f configure -state disabled; list [$entry cget -state] [.f subwidget button cget -state] => disabled disabled
}

# Stock accepts -dircmd, -root and -rootname, but does not use them.
transcript "a program lists the folders and files itself" {
    proc remote {directory args} {expr {$directory eq "/far" ? "x y" : ""}}
    show [tixDirList .d -value /far -dircmd remote]; below .d /far ~> x y
    show [tixDirTree .t -value /far -dircmd remote]; below .t /far ~> x y
    show [tixExFileSelectBox .f -directory $scratch -pattern *.c -dircmd list]; listed .f filelist ~> SCRATCH *.c 0
}

transcript "a DirList stays below its -root" {
    show [tixDirList .d -root $scratch -rootname Top -value $scratch/a]; set hlist [.d subwidget hlist]
    list [$hlist entrycget / -text] [below .d /] [below .d /a] [.d cget -value] ~> Top a deep SCRATCH/a
    .d chdir /; .d cget -value ~> SCRATCH
}

transcript "the file boxes can be silenced" {
    show [tixFileSelectBox .f -command note -disablecallback 1]; choose .f filelist 0 2; list [notes] [.f cget -value] => {} SCRATCH/one.txt
    show [tixExFileSelectBox .x -command note -disablecallback 1]; choose .x filelist 0 2; list [notes] [.x cget -selection] => {} SCRATCH/one.txt
    show [tixFileEntry .e -command note -disablecallback 1 -filebitmap gray50 -label File -labelside top -selectmode immediate]
    enter .e typed; pause; list [notes] [.e cget -value] [.e subwidget button cget -bitmap] [.e subwidget label cget -text] => {} typed gray50 File
}

transcript "the tix command looks in more folders" {
    set file [open $scratch/b/dot.xbm w]; puts $file "#define d_width 1\n#define d_height 1\nstatic char d_bits\[] = {0x01};"; close $file
    # Stock does not take a bitmap from an added folder as an image.
    tix addbitmapdir $scratch/b; list [tix getbitmap dot] [image type [tix getimage dot]] ~> @SCRATCH/b/dot.xbm bitmap
    set image [image create pixmap -file $tix_library/bitmaps/folder.xpm]; $image configure -file $tix_library/bitmaps/plus.xpm; image width $image => 9
}

cd /
file delete -force $scratch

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

transcript "a FileSelectDialog gives a file" {
    tixFileSelectDialog .d -command note; .d popup; update
    list [wm state .d] [lmap name {ok apply cancel help} {.d subwidget btns subwidget $name cget -text}] => normal {OK Filter Cancel Help}
    choose [.d subwidget fsbox] filelist 1 1; .d subwidget btns invoke ok; list [notes] [wm state .d] => SCRATCH/two.c withdrawn
    .d popup; .d popdown; wm state .d => withdrawn
}

transcript "an ExFileSelectDialog gives a file" {
    tixExFileSelectDialog .d -command note; .d popup; update
    choose [.d subwidget fsbox] filelist 0 2; list [notes] [wm state .d] => SCRATCH/one.txt withdrawn
    .d popup; .d subwidget fsbox subwidget cancel invoke; list [notes] [wm state .d] => {} withdrawn
}

cd /
file delete -force $scratch

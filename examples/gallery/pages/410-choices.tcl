# Mega: Choices and help
# Rows of buttons in a group that folds away. Rest the pointer on a button for a balloon, and watch the message bar.

package require mega

set bar [mega::MessageBar $w.bar]
$bar message state Ready
mega::Balloon $w.help \
    -statuscommand [list $bar helpmessage]

proc say {args} {
    variable bar
    $bar message userevent [join $args]
}

set open 1
mega::Group $w.order -tag_widgetclass ttk::checkbutton \
    -tag_text Order -tag_variable page::open \
    -tag_command [list $w.order toggle]
foreach {type names} {
    button {Tea Coffee Juice}
    radiobutton {Hot Iced}
    checkbutton {Milk Sugar Lemon}
} {
    set row [mega::RadioSelect [$w.order interior].$type \
        -buttontype $type -command page::say]
    foreach name $names {$row add $name}
    $row setvalue 0
    pack $row -anchor w
}

mega::ButtonBox $w.box
foreach name {Send Clear Help} {
    $w.help bind \
        [$w.box add $name -command [list page::say $name]] \
        "This is the $name button."
}
$w.box setdefault Send

pack $w.order $w.box -fill x -pady 3p
pack $bar -side bottom -fill x

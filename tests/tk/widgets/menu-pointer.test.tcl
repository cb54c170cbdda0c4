# Menus under the display's pointer.
package require tswish::testing

proc fill {menu} {
    [menu $menu -tearoff 0] add command -label Open -command [list set chosen $menu]
    return $menu
}

proc scene {} {
    set ::chosen {}
    . configure -menu {}
    menu .bar -tearoff 0
    .bar add cascade -label File -menu [fill .bar.file]
    .bar add cascade -label Edit -menu [fill .bar.edit]
    .bar.edit add cascade -label More -menu [fill .bar.edit.more]
    . configure -menu .bar
    wm geometry . 300x200+100+100
    foreach {name x} {a 0 b 100} {
        place [menubutton .$name -text $name -menu .$name.menu] -x $x -y 100
        fill .$name.menu
    }
}

test {after one click, the pointer opens neighbours and cascades by itself} {
    scene
    testing click {-text File}
    testing hover {-text Edit}
    testing hover {-text More}
    testing click {-text Open -index 1}
    list $chosen [grab current] [testing count {-role menu}]
} {.bar.edit.more {} 0}

test {a drag goes from one menubutton to the next, and into its menu} {
    scene
    testing hover .a
    testing mouse down
    testing hover .b
    testing hover {-text Open}
    testing mouse up
    list $chosen [grab current]
} {.b.menu {}}

test {a click elsewhere chooses nothing, and gives an earlier grab back} {
    scene
    update
    grab .
    testing click .a
    set during [grab current]
    testing mouse move 900 900
    testing mouse down
    testing mouse up
    list $during $chosen [grab current] [winfo ismapped .a.menu]
} {.a {} . 0}

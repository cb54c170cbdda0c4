# Mega: A widget of your own
# Declare its options, add its components, and it has cget, configure and a label like any other.

package require mega

mega::Class create Dial {
    option -value 0 -type double -changed Show
    option -unit {} -changed Show

    method Build {} {
        next
        pack [my AddComponent reading ttk::label \
            $interior.reading -width 7] -side right
        pack [my AddComponent scale ttk::scale \
            $interior.scale -to 100 \
            -command [my Callback configure -value]] \
            -fill x -expand 1 -padx 6p
    }

    method Show {} {
        set value $options(-value)
        my configure -scale_value $value -reading_text \
            "[expr {round($value)}] $options(-unit)"
    }
}

Dial $w.heat -labelpos w -label_text Heat -value 65 \
    -unit °C -reading_foreground firebrick
Dial $w.fan -labelpos w -label_text "Fan speed" -unit %
pack $w.heat $w.fan -fill x -pady 6p
mega::alignlabels [list $w.heat $w.fan]

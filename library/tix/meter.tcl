# tixMeter: a bar that shows how far some work has come.

tixWidgetClass tixMeter {
    -superclass tixPrimitive
    -classname TixMeter
    -configspec {
        {-fillcolor fillColor FillColor #8080ff}
        {-foreground foreground Foreground black}
        {-text text Text {}}
        {-value value Value 0 tix::verifyNumber}
    }
    -default {{.borderWidth 2} {.relief sunken} {.width 150}}
}

tix::method tixMeter ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    set data(w:canvas) [adopt [canvas $w.canvas] TixMeter.canvas]
    pack $w.canvas -fill both -expand 1
    $w.canvas create rectangle 0 0 0 0 -outline {} -tags bar
    $w.canvas create text 0 0 -tags caption
    my Draw
}

tix::on TixMeter.canvas <Configure> {%O Draw}

tix::changed tixMeter {-fillcolor -foreground -text -value -width} {
    my Draw
}

tix::method tixMeter Draw {} {
    set canvas $w.canvas
    set height [expr {[font metrics [$canvas itemcget caption -font] -linespace] + 4}]
    $canvas configure -width [expr {[winfo pixels $w $data(-width)] - 2}] -height [expr {max($height, 23)}]
    set size [expr {[winfo ismapped $canvas] ? "" : "req"}]
    set width [expr {[winfo ${size}width $canvas] - 2}]
    set fraction [clamp $data(-value) 0 1]
    $canvas coords bar 0 0 [expr {int($width * $fraction)}] 1000
    $canvas coords caption [expr {$width / 2}] [expr {([winfo ${size}height $canvas] + 1) / 2}]
    $canvas itemconfigure bar -fill $data(-fillcolor)
    set caption [expr {$data(-text) eq "" ? "[expr {round(100 * $fraction)}]%" : $data(-text)}]
    $canvas itemconfigure caption -fill $data(-foreground) -text $caption
}

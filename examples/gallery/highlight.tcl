# Colours the Tcl in a text widget. It goes by patterns, which is good enough for the pages.

proc gallery::highlight {text} {
    # Later rules win. The part of a match that is coloured is its first group.
    set rules {
        command #7cb8f2 {(?:^\s*|\[)([a-zA-Z_][\w:]*)}
        option #c9a6f0 {\s(-[a-z]+)\M}
        string #a5d68a {("(?:[^"\\]|\\.)*")}
        variable #f2c57c {(\$[\w:]+)}
        comment #7c8ca0 {^\s*(#.*)$}
    }
    set lines [split [$text get 1.0 end] \n]
    foreach {tag color pattern} $rules {
        $text tag configure $tag -foreground $color
        $text tag remove $tag 1.0 end
        set number 0
        foreach line $lines {
            incr number
            foreach {- range} [regexp -all -inline -indices $pattern $line] {
                lassign $range first last
                $text tag add $tag $number.$first $number.[incr last]
            }
        }
    }
    $text tag raise sel
}

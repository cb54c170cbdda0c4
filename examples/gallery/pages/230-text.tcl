# Classic: Text
# An editor whose ranges carry tags, for their look and their bindings. It can hold images and other widgets.

set t [text $w.text -wrap word -undo 1 -padx 9p -pady 9p \
    -font TkTextFont -spacing3 6p]
pack $t -fill both -expand 1

$t tag configure title -font {serif 18 bold}
$t tag configure quote -font {serif 11 italic} \
    -lmargin1 18p -lmargin2 18p -foreground gray35
$t tag configure marked -background #fff2a8
$t tag configure code -font TkFixedFont
$t tag configure link -foreground #2f6fb0 -underline 1
$t tag bind link <Button-1> {
    %W insert end "\nYou followed the link." marked
}

$t insert end "Tags\n" title \
    "Text can be " {} "marked" marked ", set as " {} \
    "code" code ", or made into " {} "a link" link \
    ". Type anywhere, and undo with Ctrl+Z.\n" {} \
    "A quotation has margins and a font of its own,\
    however many lines it takes.\n" quote

$t image create end -image ::tk::icons::information
$t insert end " Images and widgets flow with the words: "
$t window create end -window [button $t.select \
    -text "Select all" -cursor arrow -command {
        focus $page::t
        $page::t tag add sel 1.0 end
    }]

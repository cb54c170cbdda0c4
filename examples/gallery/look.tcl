# The gallery's colours and fonts, and a theme of its own, derived from clam.

proc gallery::color {name} {
    dict get {
        paper #f6f8fa  field #ffffff  line #c5ced8  shade #e4e9ef  ink #1f2933  faded #5f6c7b
        accent #2f6fb0  pressed #255a90  slate #232f3e  night #19222d  muted #8496ab  code #dce3ea
    } $name
}

proc gallery::defineLook {} {
    font create GalleryTitle {*}[font actual TkDefaultFont] -size 17 -weight bold
    font create GalleryFamily {*}[font actual TkDefaultFont] -size 8 -weight bold
    font create GalleryCode {*}[font actual TkFixedFont] -size 9

    ttk::style theme create gallery -parent clam
    ttk::style theme settings gallery [namespace code styleWidgets]
    foreach theme [ttk::style theme names] {
        ttk::style theme settings $theme [namespace code styleGallery]
    }
    ttk::style theme use gallery

    foreach class {Checkbutton Frame Label Labelframe Message Panedwindow Radiobutton Scale} {
        option add *page*$class.background [color paper]
    }
    foreach class {Button Menubutton Scrollbar} {
        option add *page*$class.background [color shade]
    }
    option add *page*highlightBackground [color paper]
}

proc gallery::styleWidgets {} {
    ttk::style configure . -font TkDefaultFont -background [color paper] -foreground [color ink] \
        -bordercolor [color line] -lightcolor [color paper] -darkcolor [color paper] -troughcolor [color shade] \
        -fieldbackground [color field] -selectbackground [color accent] -selectforeground white -arrowcolor [color faded]
    ttk::style map . -foreground [list disabled [color muted]]
    foreach style {TButton TMenubutton} {
        ttk::style configure $style -background [color field] -relief raised -padding {9p 3p} -anchor center
        ttk::style map $style -background [list pressed [color line] active [color shade]]
    }
    ttk::style configure Toolbutton -padding {6p 2p}
    ttk::style map Toolbutton -background [list selected [color line] active [color shade]]
    foreach style {TCheckbutton TRadiobutton} {
        ttk::style configure $style -padding 2p -indicatormargin {0 0 6 0} -indicatorbackground [color field]
    }
    foreach style {TEntry TCombobox TSpinbox} {
        ttk::style configure $style -padding 3p -lightcolor [color field]
        ttk::style map $style -bordercolor [list focus [color accent]]
    }
    foreach style {TProgressbar TScale} {
        ttk::style configure $style -background [color accent] -lightcolor [color accent] -darkcolor [color accent] \
            -gripcount 0
    }
    ttk::style configure TScrollbar -gripcount 0
    ttk::style configure TLabelframe -relief raised -borderwidth 2 -labeloutside 1 -labelmargins {0 0 0 4}
    ttk::style configure TNotebook.Tab -padding {9p 3p} -background [color shade]
    ttk::style map TNotebook.Tab -background [list selected [color paper]]
    ttk::style configure Heading -font TkHeadingFont -background [color shade] -relief raised -padding 3
    ttk::style configure Treeview -background [color field] \
        -rowheight [expr {[font metrics TkDefaultFont -linespace] + 4}]
    ttk::style map Treeview -background [list selected [color accent]] -foreground {selected white}
    ttk::style configure Sash -sashthickness 4 -gripcount 0
}

# The gallery's own parts, which look the same in every theme.
proc gallery::styleGallery {} {
    ttk::style configure Description.TLabel -foreground [color faded]
    ttk::style configure Accent.TButton -background [color accent] -foreground white \
        -bordercolor [color accent] -lightcolor [color accent] -darkcolor [color accent]
    ttk::style map Accent.TButton -background [list active [color pressed]]

    ttk::style configure Contents.TFrame -background [color slate]
    ttk::style configure Contents.TLabel -background [color slate] -foreground white -font GalleryTitle -padding 12p
    ttk::style layout Contents.Treeview {Treeview.treearea -sticky news}
    ttk::style layout Contents.Treeview.Item {Treeitem.padding -sticky news -children {Treeitem.text -sticky news}}
    ttk::style configure Contents.Treeview.Item -padding {9p 0}
    ttk::style configure Contents.Treeview -background [color slate] -foreground [color code] -indent 8 \
        -rowheight [expr {[font metrics TkDefaultFont -linespace] + 3}]
    ttk::style map Contents.Treeview -background [list selected [color accent]] -foreground {selected white}

    ttk::style configure Source.TFrame -background [color night]
    ttk::style configure Source.TLabel -background [color night] -foreground [color muted]
    styleScrollbar Source Horizontal night
    styleScrollbar Source Vertical night
    styleScrollbar Contents Vertical slate
}

# A slim scrollbar on a dark ground, which is unseen when there is nothing to scroll.
proc gallery::styleScrollbar {part axis ground} {
    set style $part.$axis.TScrollbar
    ttk::style layout $style [list $axis.Scrollbar.trough -sticky news -children [list $axis.Scrollbar.thumb -sticky news]]
    ttk::style configure $style -troughcolor [color $ground] -bordercolor [color $ground] -arrowsize 10
    foreach option {-background -lightcolor -darkcolor} {
        ttk::style configure $style $option #3a4a5e
        ttk::style map $style $option [list disabled [color $ground]]
    }
}

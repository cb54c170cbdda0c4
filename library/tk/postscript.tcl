# The prolog of what a canvas prints. It opens a dictionary, which the document's trailer closes. The document sets CL
# to 2 for colour, 1 for grey, or 0 for black and white.

set ::tk::ps_preamble {
40 dict begin

% font ISOEncode font
% The same font for Latin-1 text. PostScript's own table curls the two ASCII quotes, and has a minus for the hyphen.
/ISOEncode {
    dup maxlength dict copy
    dup /FID undef
    dup /Encoding ISOLatin1Encoding 256 array copy
        dup 39 /quotesingle put  dup 45 /hyphen put  dup 96 /grave put
    put
    /CanvasFont exch definefont
} bind def

% gray ToMonochrome gray
/ToMonochrome { 0.5 ge { 1 } { 0 } ifelse } bind def

% AdjustColor
% Reduces the current colour to what CL allows.
/AdjustColor {
    CL 1 eq { currentgray setgray } if
    CL 0 eq { currentgray ToMonochrome setgray } if
} bind def

% width height bits StippleFill
% Tiles the clipping region with a bitmap.
/StippleFill {
    8 dict begin
    /bits exch def  /high exch def  /wide exch def
    clippath pathbbox newpath
    /top exch def  /right exch def
    high div floor high mul /bottom exch def
    wide div floor wide mul wide right {
        /left exch def
        bottom high top {
            high add /tileTop exch def
            wide high true [1 0 0 -1 left neg tileTop] { bits } imagemask
        } for
    } for
    end
} bind def

% left top width height DrawBitmap
% The rows follow in hexadecimal.
/DrawBitmap {
    gsave
    4 2 roll translate
    /row 2 index 7 add 8 idiv string def
    true [1 0 0 -1 0 0] { currentfile row readhexstring pop } imagemask
    grestore
} bind def

% left top count DrawPixels
% One row of pixels, which follow in hexadecimal: three bytes for each in colour, and otherwise one.
/DrawPixels {
    gsave
    3 1 roll translate
    /row 1 index CL 2 eq { 3 mul } if string def
    CL 0 eq { { ToMonochrome } settransfer } if
    1 8 [1 0 0 -1 0 0] { currentfile row readhexstring pop }
    CL 2 eq { false 3 colorimage } { image } ifelse
    grestore
} bind def

% A row of text is an array of pieces. A piece is a string, the name of a glyph, or a picture of one:
% [scale advance left top width height bits].

% name AsString string
% Makes the current font one in which the string shows that glyph.
/AsString {
    currentfont dup maxlength dict copy
    dup /FID undef
    exch [ exch 255 { /.notdef } repeat ] 1 index exch /Encoding exch put
    /CanvasGlyph exch definefont setfont
    (\000)
} bind def

% piece PieceWidth width
/PieceWidth {
    dup type /arraytype eq {
        dup 0 get exch 1 get mul
    } {
        gsave dup type /nametype eq { AsString } if stringwidth pop grestore
    } ifelse
} bind def

% row RowWidth width
/RowWidth { 0 exch { PieceWidth add } forall } bind def

% piece isStippled DrawPiece
% Draws at the origin. Stippled text needs StippleText to fill the clipping region.
/DrawPiece {
    gsave
    1 index type /arraytype eq {
        pop aload pop
        7 -1 roll dup scale
        5 -2 roll neg translate
        true [1 0 0 -1 0 0] 3 -1 roll [ exch ] cvx
        4 index 4 index mul 0 gt { imagemask } { pop pop pop pop pop } ifelse
        pop
    } {
        exch dup type /nametype eq { AsString } if
        newpath 0 0 moveto
        exch { true charpath clip StippleText } { show } ifelse
    } ifelse
    grestore
} bind def

% angle x y rows spacing across down justification isStippled DrawText
% The text is moved by "across" times its width and "down" times its height, and turned about x and y.
/DrawText {
    12 dict begin
    /isStippled exch def  /justification exch def  /down exch def  /across exch def
    /spacing exch def  /rows exch def
    translate rotate

    % Rows are spaced as on the screen, but the ends of the block follow the ink of the printer's font.
    newpath 0 0 moveto (Hdjp) false charpath flattenpath pathbbox newpath
    /ascent exch def pop neg /descent exch def pop
    /widest 0 rows { RowWidth 2 copy lt { exch } if pop } forall def
    /tall rows length 1 sub spacing mul ascent add descent add def
    widest across mul  tall down mul ascent sub  translate

    rows {
        gsave
        dup RowWidth widest exch sub justification mul 0 translate
        { dup isStippled DrawPiece PieceWidth 0 translate } forall
        grestore
        0 spacing neg translate
    } forall
    end
} bind def
}

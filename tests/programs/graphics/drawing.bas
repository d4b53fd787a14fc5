#DIM ALL
#INCLUDE "checks.inc"

TYPE Figure
  count AS LONG
  xy(1 TO 10) AS SINGLE
END TYPE

FUNCTION Fresh(BYVAL wide AS LONG, BYVAL high AS LONG) AS DWORD
  LOCAL handle AS DWORD
  GRAPHIC BITMAP NEW wide, high TO handle
  GRAPHIC ATTACH handle, 0
  GRAPHIC CLEAR
  FUNCTION = handle
END FUNCTION

SUB MakeFigure(shape AS Figure, BYVAL numbers AS STRING)
  LOCAL index AS LONG
  shape.count = PARSECOUNT(numbers) \ 2
  FOR index = 1 TO shape.count * 2
    shape.xy(index) = VAL(PARSE$(numbers, index))
  NEXT
END SUB

SUB Lines()
  LOCAL x, y AS SINGLE
  LOCAL shape AS Figure
  Fresh 60, 60
  GRAPHIC LINE (0, 0) - (3, 0)
  GRAPHIC LINE - STEP (0, 2), %RED
  GRAPHIC LINE STEP (-1, 0) - (0, 2), %BLUE
  Reads "lines leave out their ends", Corner(5, 3), "###R. ...R. .BB.."
  GRAPHIC GET POS TO x, y
  Same "a line moves the position", x * 10 + y, 2
  GRAPHIC CLEAR
  GRAPHIC SET OVERLAP
  GRAPHIC COLOR %GREEN
  GRAPHIC LINE (0, 0) - (3, 0)
  GRAPHIC BOX (0, 1) - (2, 3), , %RED
  Reads "overlap", Corner(5, 4), "GGGG. RRR.. R.R.. RRR.."
  Holds "overlap is on", GRAPHIC(OVERLAP)
  GRAPHIC SET OVERLAP 0
  GRAPHIC COLOR -1
  GRAPHIC CLEAR
  GRAPHIC WIDTH 3
  GRAPHIC LINE (0, 2) - (20, 2)
  Same "width", Counted(GRAPHIC(DC), %BLACK, 10, 0, 11, 9), 3
  GRAPHIC WIDTH 1
  GRAPHIC STYLE 2
  GRAPHIC LINE (0, 10) - (60, 10)
  Same "dots", Counted(GRAPHIC(DC), %BLACK, 0, 10, 60, 11), 30
  GRAPHIC STYLE 0
  GRAPHIC CLEAR
  MakeFigure shape, "0,0,3,0,3,2"
  GRAPHIC POLYLINE shape, %RED
  Reads "polyline", Corner(5, 3), "RRRR. ...R. ....."
  GRAPHIC SET MIX %MIX_XORSRC
  GRAPHIC LINE (0, 0) - (5, 0), %WHITE
  Reads "mix", Corner(6, 1), "CCCC#."
  Same "get mix", GRAPHIC(MIX), %MIX_XORSRC
  GRAPHIC SET MIX %MIX_COPYSRC
  GRAPHIC CLEAR
  GRAPHIC SET PIXEL (1, 0), %RED
  GRAPHIC SET PIXEL STEP (1, 1)
  GRAPHIC SET POS STEP (-1, 0)
  Reads "pixels", Corner(3, 2), ".R. ..#"
  GRAPHIC GET PIXEL STEP (0, -1) TO x
  Same "get pixel", x, %RED
  Same "pixel function", GRAPHIC(PIXEL, 1, 0) + GRAPHIC(PIXEL STEP, 0, -1), 2 * %RED
  Same "outside", GRAPHIC(PIXEL, 60, 0), -1
  GRAPHIC BITMAP END
  Done "lines"
END SUB

SUB Shapes()
  LOCAL shape AS Figure
  Fresh 60, 60
  GRAPHIC BOX (0, 0) - (4, 3), 0, %RED, %BLUE
  GRAPHIC BOX (7, 3) - (4, 0), , %GREEN, -1
  Reads "boxes", Corner(8, 4), "RRRRGGG. RBBRGGG. RRRRGGG. ........"
  GRAPHIC CLEAR
  GRAPHIC BOX (0, 0) - (60, 60), 50, %RED, %BLUE
  Reads "round corners", Letter(GRAPHIC(PIXEL, 1, 1)) + Letter(GRAPHIC(PIXEL, 18, 0)) + Letter(GRAPHIC(PIXEL, 7, 7)), ".RB"
  GRAPHIC CLEAR
  GRAPHIC BOX (0, 0) - (60, 10), 100, %RED, %BLUE
  Reads "corners follow the shorter side", Letter(GRAPHIC(PIXEL, 0, 0)) + Letter(GRAPHIC(PIXEL, 7, 0)) + Letter(GRAPHIC(PIXEL, 4, 2)), ".RB"
  GRAPHIC CLEAR
  GRAPHIC ELLIPSE (0, 0) - (60, 60), %RED, %BLUE
  Reads "ellipse", Letter(GRAPHIC(PIXEL, 6, 6)) + Letter(GRAPHIC(PIXEL, 30, 0)) + Letter(GRAPHIC(PIXEL, 30, 30)), ".RB"
  GRAPHIC CLEAR
  GRAPHIC PIE (0, 0) - (60, 60), 0, ATN(1) * 2, %RED, %BLUE
  Reads "pie", Letter(GRAPHIC(PIXEL, 40, 20)) + Letter(GRAPHIC(PIXEL, 20, 20)) + Letter(GRAPHIC(PIXEL, 40, 40)), "B.."
  GRAPHIC CLEAR
  GRAPHIC ARC (0, 0) - (60, 60), ATN(1) * 4, ATN(1) * 6, %RED
  Holds "arc", Counted(GRAPHIC(DC), %RED, 0, 32, 28, 60) > 30
  Same "rest of the arc", Counted(GRAPHIC(DC), %RED, 0, 0, 60, 28) + Counted(GRAPHIC(DC), %RED, 32, 0, 60, 60), 0
  GRAPHIC CLEAR
  MakeFigure shape, "30,0,48,56,0,20,59,20,12,56"
  GRAPHIC POLYGON shape, %RED, %BLUE
  Reads "a star's middle is open", Letter(GRAPHIC(PIXEL, 30, 12)) + Letter(GRAPHIC(PIXEL, 30, 30)), "B."
  GRAPHIC POLYGON shape, %RED, %BLUE, 0, %WINDING
  Same "winding", GRAPHIC(PIXEL, 30, 30), %BLUE
  GRAPHIC CLEAR %RED, 1
  Same "hatch", Counted(GRAPHIC(DC), %RED, 0, 0, 8, 8), 8
  Same "behind the hatch", Counted(GRAPHIC(DC), %WHITE, 0, 0, 8, 8), 56
  GRAPHIC COLOR -3, %CYAN
  GRAPHIC CLEAR
  GRAPHIC BOX (0, 0) - (5, 3), , %RED
  GRAPHIC SET PIXEL (2, 1), %GREEN
  GRAPHIC PAINT REPLACE (1, 1), %BLUE, %CYAN
  Reads "paint over a colour", Corner(6, 3), "RRRRRC RBGCRC RRRRRC"
  GRAPHIC PAINT BORDER STEP (1, 0), , %RED
  Reads "paint up to a border", Corner(6, 3), "RRRRRC R###RC RRRRRC"
  GRAPHIC BITMAP END
  Done "shapes"
END SUB

SUB Coordinates()
  LOCAL x1, y1, x2, y2 AS SINGLE
  Fresh 8, 4
  GRAPHIC SCALE (-1, 1) - (1, -1)
  GRAPHIC BOX (0, 0) - (1, 1), , %RED, -1
  Reads "scale", Corner(8, 3), "....RRRR ....RRRR ........"
  GRAPHIC SCALE (1, 1) - (1, 5)
  GRAPHIC GET SCALE TO x1, y1, x2, y2
  Reads "get scale", STR$(x1) + STR$(y1) + STR$(x2) + STR$(y2), "-1 1 1-1"
  GRAPHIC GET CANVAS TO x1, y1
  Same "canvas", x1 * 10 + y1, 22
  GRAPHIC GET CLIENT TO x1, y1
  Same "client", x1 * 10 + y1, 84
  GRAPHIC SET POS (0.5, 0)
  GRAPHIC SCALE PIXELS
  Same "the position stays in place", GRAPHIC(POS.X) * 10 + GRAPHIC(POS.Y), 62
  GRAPHIC CLEAR
  GRAPHIC SET CLIP 1, 1, 4, 1
  GRAPHIC CLEAR %BLUE
  GRAPHIC LINE (0, 0) - (1E20, 0), %RED
  Reads "clip", Corner(5, 4), "..... .RRR. .BBB. ....."
  GRAPHIC GET CLIP TO x1, y1
  Same "get clip", x1 * 10 + y1, 32
  GRAPHIC SET CLIP 0, 0, 0, 0
  Same "no clip", GRAPHIC(CLIP.X) + GRAPHIC(CANVAS.Y) + GRAPHIC(SIZE.X), 20
  GRAPHIC GET PPI TO x1, y1
  Same "ppi", x1 + GRAPHIC(PPI.Y), 2 * GetDeviceCaps(GRAPHIC(DC), %LOGPIXELSX)
  GRAPHIC DETACH
  GRAPHIC GET CANVAS TO x1, y1
  Same "detached", x1 + y1 + GRAPHIC(DC), 0
  Done "coordinates"
END SUB

SUB Pictures()
  LOCAL source, loaded, images AS DWORD
  LOCAL picture AS STRING
  GRAPHIC BITMAP NEW 2, 2 TO source
  Reads "the first bitmap attaches itself", Corner(2, 2), "## ##"
  GRAPHIC SET BITS MKL$(2) + MKL$(2) + MKL$(BGR(%RED)) + MKL$(BGR(%GREEN)) + MKL$(BGR(%BLUE)) + MKL$(0)
  Same "set bits", GRAPHIC(PIXEL, 0, 0), %RED
  GRAPHIC SET BITS MKL$(2) + MKL$(2) + "short"
  Same "too few bits", ERRCLEAR, 5
  GRAPHIC SAVE "four.bmp"
  GRAPHIC SAVE "nowhere\four.bmp"
  Same "no folder", ERRCLEAR, 76
  Fresh 6, 4
  GRAPHIC COPY source, 0
  GRAPHIC COPY source, 0 TO (3, 1)
  GRAPHIC COPY source, 0, (0, 0) - (1, 2) TO (5, 2), %MIX_NOTCOPYSRC
  Reads "copy", Corner(6, 3), "RG.... B#.RG. ...B#C"
  GRAPHIC STRETCH source, 0, (0, 0) - (2, 1) TO (4, 0) - (0, 1)
  Reads "stretch in a mirror", Corner(6, 1), "GGRR.."
  GRAPHIC STRETCH PAGE source, 0, %MIX_COPYSRC, %COLORONCOLOR
  Reads "stretch page", Corner(6, 4), "RRRGGG RRRGGG BBB### BBB###"
  GRAPHIC CLEAR
  GRAPHIC RENDER BITMAP "four.bmp", (1, 0) - (5, 2)
  GRAPHIC RENDER "missing.bmp", (0, 0) - (5, 2)
  Reads "render", Corner(6, 3), ".RRGG. .BB##. ......"
  GRAPHIC CLEAR
  GRAPHIC RENDER 7, (0, 0) - (2, 2)
  GRAPHIC RENDER ICON "DOT", (2, 0) - (4, 2)
  Reads "resources", Corner(5, 2), "RGBB. B#BB."
  GRAPHIC CLEAR
  IMAGELIST NEW BITMAP 2, 2, 24, 1 TO images
  IMAGELIST ADD BITMAP images, source
  GRAPHIC IMAGELIST (1, 1), images, 1, 0, %ILD_NORMAL
  Reads "image list", Corner(4, 3), ".... .RG. .B#."
  GRAPHIC SET STRETCHMODE %HALFTONE
  Same "stretch mode", GRAPHIC(STRETCHMODE), %HALFTONE
  GRAPHIC BITMAP LOAD "four.bmp", 0, 0 TO loaded
  GRAPHIC ATTACH loaded, 0
  GRAPHIC GET BITS TO picture
  GRAPHIC ATTACH source, 0
  Holds "saved and loaded", picture = GRAPHIC$(BITS)
  GRAPHIC BITMAP LOAD "#7", 4, 2, %COLORONCOLOR TO loaded
  GRAPHIC ATTACH loaded, 0
  Reads "loaded larger", Corner(4, 2), "RRGG BB##"
  GRAPHIC BITMAP END
  GRAPHIC ATTACH loaded, 0
  Same "ended", GRAPHIC(DC), 0
  GRAPHIC BITMAP LOAD "missing.bmp", 0, 0 TO loaded
  Same "missing", loaded, 0
  GRAPHIC BITMAP NEW 100000, 100000 TO loaded
  Same "too large", loaded, 0
  Done "pictures"
END SUB

SUB Writing()
  LOCAL typeface AS DWORD
  LOCAL across, down, wide, high AS SINGLE
  LOCAL row, column AS LONG
  LOCAL first, rest, picture AS STRING
  Fresh 400, 100
  FONT NEW "Courier New", 10, 0, 0, %FIXED_PITCH TO typeface
  GRAPHIC SET FONT typeface
  FONT END typeface
  GRAPHIC CELL SIZE TO across, down
  GRAPHIC CHR SIZE TO wide, high
  Holds "sizes", wide = across AND high > 8 AND high <= down AND GRAPHIC(CELL.SIZE.Y) = down AND GRAPHIC(CHR.SIZE.X) = wide
  GRAPHIC TEXT SIZE "four" TO wide, high
  Holds "text size", wide = 4 * across AND GRAPHIC(TEXT.SIZE.X, CHR$$(937)) = across AND GRAPHIC(TEXT.SIZE.Y, "a") = high
  GRAPHIC GET LINES TO row
  Same "lines", row, 100 \ down
  GRAPHIC COLOR %RED, %BLUE
  GRAPHIC PRINT " H";
  Same "background", Counted(GRAPHIC(DC), %BLUE, 0, 0, across, high), across * high
  Holds "ink", Counted(GRAPHIC(DC), %BLUE, across, 0, 2 * across, high) < across * high - 8
  GRAPHIC COLOR -3, -2
  GRAPHIC PRINT " "; 12; -1.5;
  Same "no background", GRAPHIC(PIXEL, 2.5 * across, 2), %WHITE
  Same "numbers", GRAPHIC(COL), 13
  GRAPHIC PRINT , SPC(2);
  Same "zone", GRAPHIC(COL), 17
  GRAPHIC PRINT TAB(5);
  GRAPHIC CELL TO row, column
  Same "tab", row * 10 + column, 25
  GRAPHIC PRINT POS(101) "x";
  Same "pos", GRAPHIC(POS.X), 101 + across
  GRAPHIC PRINT
  GRAPHIC CELL = 0, 4
  GRAPHIC ROW TO row
  GRAPHIC COL TO column
  Same "cell", row * 10 + column, 34
  GRAPHIC SPLIT "one two three", 6 * across TO first, rest
  Reads "split", first + "|" + rest, "one tw|o three"
  GRAPHIC SPLIT WORD rest + " four", 10 * across TO first, rest
  Reads "split words", first + "|" + rest, "o three |four"
  GRAPHIC COLOR -1, -1
  GRAPHIC CLEAR
  GRAPHIC SET CLIP 0, 0, 400 - 10 * across, 100 - 3 * down
  GRAPHIC PRINT "12345 789012";
  Same "no wrap", GRAPHIC(ROW), 1
  GRAPHIC SET WRAP
  GRAPHIC CLEAR
  GRAPHIC PRINT "12345 789012";
  Same "wrap", GRAPHIC(ROW) * 10 + GRAPHIC(COL), 23
  GRAPHIC SET WORDWRAP 1
  GRAPHIC CLEAR
  GRAPHIC PRINT "12345 789012";
  Same "word wrap", GRAPHIC(ROW) * 10 + GRAPHIC(COL), 27
  GRAPHIC CLEAR
  GRAPHIC PRINT "two" : GRAPHIC PRINT "three"
  GRAPHIC GET BITS TO picture
  GRAPHIC SET SCROLLTEXT
  GRAPHIC CLEAR
  GRAPHIC PRINT "one" : GRAPHIC PRINT "two" : GRAPHIC PRINT "three"
  Holds "scrolled", picture = GRAPHIC$(BITS) AND GRAPHIC(ROW) = 3
  GRAPHIC GET SCROLLTEXT TO row
  Holds "modes", row AND GRAPHIC(WRAP) AND GRAPHIC(WORDWRAP)
  GRAPHIC FONT "Courier New", 20, 1
  Holds "font by name", GRAPHIC(CHR.SIZE.Y) > 1.5 * high
  GRAPHIC SET FONT 0
  Holds "first font", GRAPHIC(CHR.SIZE.Y) <= high
  Done "writing"
END SUB

THREAD FUNCTION DrawApart(BYVAL unused AS LONG) AS LONG
  FUNCTION = GRAPHIC(DC) = 0
  Fresh 3, 3
  GRAPHIC BITMAP END
END FUNCTION

SUB Threads()
  LOCAL worker, result AS LONG
  Fresh 7, 7
  THREAD CREATE DrawApart(0) TO worker
  WaitForSingleObject worker, %INFINITE
  THREAD STATUS worker TO result
  Holds "a thread starts without a target", result
  Same "and leaves ours alone", GRAPHIC(CANVAS.X), 7
  Done "threads"
END SUB

#RESOURCE BITMAP, 7, "four.bmp"
#RESOURCE ICON, DOT, "dot.ico"

FUNCTION PBMAIN () AS LONG
  Lines
  Shapes
  Coordinates
  Pictures
  Writing
  Threads
END FUNCTION

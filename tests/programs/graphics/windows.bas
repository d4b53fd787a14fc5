#DIM ALL
#INCLUDE "checks.inc"

%PICTURE = 100

' The colour that a view shows at a point. It leaves the given target attached.
FUNCTION Shown(BYVAL owner AS DWORD, BYVAL id AS LONG, BYVAL x AS LONG, BYVAL y AS LONG) AS LONG
  Snapshot GetDlgItem(owner, id)
  FUNCTION = GRAPHIC(PIXEL, x, y)
  GRAPHIC BITMAP END
  GRAPHIC ATTACH owner, id
END FUNCTION

SUB Frames()
  LOCAL frame, other, typeface AS DWORD
  LOCAL x, y AS LONG
  LOCAL title AS WSTRING
  GRAPHIC WINDOW NEW "First", 30, 40, 200, 100 TO frame
  Holds "it has a thread of its own", GetWindowThreadProcessId(frame, BYVAL 0) <> GetCurrentThreadId()
  Same "which the program does not count", THREADCOUNT, 1
  Reads "style", HEX$(GetWindowLong(frame, %GWL_STYLE), 8), "96CA0000"
  Holds "icon", GetClassLong(frame, %GCL_HICON) = LoadIcon(0, BYVAL %IDI_INFORMATION)
  GRAPHIC GET CLIENT TO x, y
  Same "client", x * 1000 + y, 200100
  GRAPHIC GET SIZE TO x, y
  Holds "size", x >= 200 AND y > 100
  Same "background", GRAPHIC(PIXEL, 0, 0), GetSysColor(%COLOR_3DFACE)
  GRAPHIC GET LOC TO x, y
  Same "place", x * 1000 + y, 30040
  GRAPHIC SET LOC 50, 60
  Same "moved", GRAPHIC(LOC.X) * 1000 + GRAPHIC(LOC.Y), 50060
  GRAPHIC SET CAPTION CHR$$(937) + "mega"
  GRAPHIC GET CAPTION TO title
  Reads "caption", title + GRAPHIC$(CAPTION), REPEAT$(2, CHR$$(937) + "mega")
  GRAPHIC BOX (0, 0) - (10, 10), , %RED, -1
  GRAPHIC COLOR -1, %BLUE
  GRAPHIC SET CLIENT 300, 150
  Reads "grown", Letter(Shown(frame, 0, 5, 5)) + Letter(Shown(frame, 0, 299, 149)), "RB"
  GRAPHIC SET SIZE 250, 140
  Same "set size", GRAPHIC(SIZE.X) * 1000 + GRAPHIC(SIZE.Y), 250140
  GRAPHIC WINDOW HIDE
  Same "hidden", IsWindowVisible(frame), 0
  GRAPHIC WINDOW NORMALIZE frame
  Holds "shown", IsWindowVisible(frame)
  GRAPHIC WINDOW MINIMIZE
  Holds "minimized", IsIconic(frame)
  GRAPHIC WINDOW NORMALIZE
  Same "the picture lasts", Shown(frame, 0, 5, 5), %RED
  GRAPHIC WINDOW STABILIZE
  SendMessage frame, %WM_CLOSE, 0, 0
  Holds "stable", IsWindow(frame)
  FONT NEW "Courier New", 12, 0, 0, %FIXED_PITCH TO typeface
  GRAPHIC WINDOW TEXT "", 0, 0, 3, 20, typeface TO other, HIDE
  Same "a second one is not attached", GRAPHIC(SIZE.X), 250
  GRAPHIC ATTACH other, 0
  Holds "rows and columns", GRAPHIC(LINES) = 3 AND GRAPHIC(SIZE.X) = 20 * GRAPHIC(TEXT.SIZE.X, "i") AND IsWindowVisible(other) = 0
  GRAPHIC WINDOW END
  GRAPHIC WINDOW NONSTABLE frame
  GRAPHIC ATTACH frame, 0
  PostMessage frame, %WM_CLOSE, 0, 0
  Reads "closing ends a wait", GRAPHIC$(WAITKEY$), ""
  Same "closed", IsWindow(other) + GRAPHIC(DC), 0
  Done "frames"
END SUB

SUB Viewports()
  LOCAL frame, view AS DWORD
  LOCAL x, y AS SINGLE
  LOCAL clicks AS LONG
  GRAPHIC WINDOW "Views", 0, 0, 200, 100 TO frame, HIDE
  view = GetWindow(frame, %GW_CHILD)
  GRAPHIC SET VIRTUAL 600, 400, USERSIZE
  Holds "scroll bars", (GetWindowLong(view, %GWL_STYLE) AND (%WS_HSCROLL OR %WS_VSCROLL)) = (%WS_HSCROLL OR %WS_VSCROLL)
  Holds "user size", GetWindowLong(frame, %GWL_STYLE) AND %WS_THICKFRAME
  GRAPHIC SET PIXEL (305, 206), %RED
  GRAPHIC SET VIEW 300, 200
  GRAPHIC GET VIEW TO x, y
  Same "view", x * 1000 + y, 300200
  Same "scrolled", Shown(frame, 0, 5, 6), %RED
  SendMessage view, %WM_LBUTTONDOWN, 0, MAK(LONG, 5, 6)
  GRAPHIC WINDOW CLICK TO clicks, x, y
  Same "click", clicks * 1000000 + x * 1000 + y, 1305206
  GRAPHIC WINDOW CLICK frame TO clicks, x, y
  Same "a click is read once", clicks, 0
  SendMessage view, %WM_VSCROLL, %SB_BOTTOM, 0
  Same "bottom", GRAPHIC(VIEW.Y), 400 - GRAPHIC(CLIENT.Y)
  SendMessage frame, %WM_KEYDOWN, %VK_HOME, 0
  SendMessage frame, %WM_MOUSEWHEEL, MAK(LONG, 0, -120), 0
  Same "wheel", GRAPHIC(VIEW.Y), 3 * GRAPHIC(CELL.SIZE.Y)
  GRAPHIC SET FIXED
  Same "fixed", GRAPHIC(CANVAS.X) * 1000 + GRAPHIC(CANVAS.Y) + GRAPHIC(VIEW.X), 200100
  GRAPHIC SET AUTOSIZE 20, 10
  GRAPHIC SET PIXEL (10, 5), %BLUE
  Same "stretched", Shown(frame, 0, 108, 58), %BLUE
  SendMessage view, %WM_LBUTTONDBLCLK, 0, MAK(LONG, 100, 50)
  GRAPHIC WINDOW CLICK TO clicks, x, y
  Same "double click", clicks * 1000000 + x * 1000 + y, 2010005
  GRAPHIC WINDOW END frame
  Done "viewports"
END SUB

SUB Keys()
  LOCAL frame AS DWORD
  LOCAL key, blank, typed AS STRING
  LOCAL wideLine AS WSTRING
  LOCAL number AS LONG
  GRAPHIC WINDOW "Keys", 0, 0, 300, 100 TO frame, HIDE
  GRAPHIC SET FOCUS
  GRAPHIC INKEY$ TO key
  GRAPHIC INSTAT TO number
  Reads "nothing yet", key + STR$(number) + GRAPHIC$(WAITKEY$, , 20) + GRAPHIC$(WAITKEY$, 20), " 0"
  SendMessage frame, %WM_CHAR, 97, 0
  SendMessage frame, %WM_KEYDOWN, %VK_F1, 0
  SendMessage frame, %WM_CHAR, 98, 0
  Holds "waiting", GRAPHIC(INSTAT)
  Reads "a key", GRAPHIC$(INKEY$), "a"
  GRAPHIC WAITKEY$ TO key
  Reads "an extended key", key, CHR$(0, 59)
  GRAPHIC INPUT FLUSH
  Same "flushed", GRAPHIC(INSTAT), 0
  TypeKeys frame, "abY"
  GRAPHIC WAITKEY$("YN") TO key
  Reads "mask", key, "Y"
  GRAPHIC PRINT "Name? ";
  GRAPHIC PRINT "a";
  GRAPHIC GET BITS TO blank
  GRAPHIC CLEAR
  TypeKeys frame, "ax" + $BS + $CR
  GRAPHIC LINE INPUT "Name? " typed
  Holds "line input and its echo", typed = "a" AND blank = GRAPHIC$(BITS) AND GRAPHIC(ROW) = 2
  TypeKeys frame, CHR$$(937) + $CR + "pears, 12" + $CR
  GRAPHIC LINE INPUT wideLine
  GRAPHIC INPUT "What? ", typed, number
  Reads "input", wideLine + typed + STR$(number), CHR$$(937) + "pears 12"
  GRAPHIC WINDOW END
  Done "keys"
END SUB

SUB Controls()
  LOCAL owner, view AS DWORD
  LOCAL x, y AS LONG
  DIALOG NEW 0, "Controls", 0, 0, 200, 100 TO owner
  CONTROL ADD GRAPHIC, owner, %PICTURE, "", 0, 0, 80, 40
  CONTROL HANDLE owner, %PICTURE TO view
  Same "style", GetWindowLong(view, %GWL_STYLE), &H5000000D
  DIALOG SHOW MODELESS owner
  GRAPHIC ATTACH owner, %PICTURE, REDRAW
  Same "dialog units", GRAPHIC(CLIENT.X) * 1000 + GRAPHIC(CANVAS.Y), 80040
  GRAPHIC BOX (40, 16) - (80, 40), , %RED, -1
  GRAPHIC REDRAW
  DIALOG UNITS owner, 40, 16 TO PIXELS x, y
  Holds "drawn in units", Shown(owner, %PICTURE, x, y) = %RED AND Shown(owner, %PICTURE, x - 1, y) <> %RED
  CONTROL SET SIZE owner, %PICTURE, 120, 48
  Holds "resized", GRAPHIC(CANVAS.X) = 120 AND GRAPHIC(PIXEL, 50, 20) = %RED
  GRAPHIC SET FOCUS
  Same "focus", GetFocus(), view
  TypeKeys view, "k"
  Reads "a control's keys", GRAPHIC$(WAITKEY$), "k"
  CONTROL KILL owner, %PICTURE
  Same "killed", GRAPHIC(DC), 0
  DIALOG END owner
  Done "controls"
END SUB

' Whether the text window shows anything in a row.
FUNCTION RowHas(BYVAL frame AS DWORD, BYVAL row AS LONG, BYVAL ink AS LONG) AS LONG
  Snapshot GetWindow(frame, %GW_CHILD)
  FUNCTION = Counted(GRAPHIC(DC), ink, 0, (row - 1) * GRAPHIC(CANVAS.Y) / 3, GRAPHIC(CANVAS.X), row * GRAPHIC(CANVAS.Y) / 3)
  GRAPHIC BITMAP END
END FUNCTION

SUB TextWindow()
  LOCAL frame, second AS DWORD
  LOCAL row, column, blank AS LONG
  LOCAL typed AS STRING
  TXT.PRINT "nowhere"
  TXT.WINDOW("Text", 0, 0, 3, 10) TO frame
  second = TXT.WINDOW("Again", 0, 0)
  Holds "one at a time", frame <> 0 AND second = 0 AND GRAPHIC(DC) = 0
  blank = RowHas(frame, 1, %WHITE)
  TXT.PRINT "0123456789"
  TXT.PRINT("a"; 1;)
  Same "a full row and its end", TXT.ROW * 10 + TXT.COL, 25
  TXT.PRINT "wraps around";
  TXT.CELL TO row, column
  Same "wrapped", row * 10 + column, 37
  TXT.CLS
  TXT.CELL = 3, 2
  TXT.COLOR = %RED
  TXT.PRINT CHR$$(&H2588)
  Holds "scrolled", RowHas(frame, 1, %WHITE) = blank AND RowHas(frame, 2, %RED) > 0 AND RowHas(frame, 3, %WHITE) = blank
  TypeKeys frame, "qtyped" + $CR
  Reads "wait", TXT.WAITKEY$, "q"
  TXT.LINE.INPUT("> ", typed)
  Reads "line", typed + TXT.WAITKEY$("", 10), "typed"
  SendMessage frame, %WM_CHAR, 122, 0
  TXT.INSTAT TO row
  TXT.INKEY$ TO typed
  Holds "inkey", row AND typed = "z" AND TXT.INSTAT = 0 AND TXT.INKEY$ = ""
  TXT.END
  Same "ended", IsWindow(frame), 0
  Done "text window"
END SUB

FUNCTION PBMAIN () AS LONG
  Frames
  Viewports
  Keys
  Controls
  TextWindow
END FUNCTION

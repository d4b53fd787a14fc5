' Colours, fonts, images and image lists, read back from pixels.
#INCLUDE "checks.inc"
#RESOURCE BITMAP, HALVES, "red-blue.bmp"
#RESOURCE ICON, 7, "green.ico"
#RESOURCE RCDATA, BITMAPFILE, "red-blue.bmp"
#RESOURCE RCDATA, PNGFILE, "red-blue.png"
#RESOURCE RCDATA, ICONFILE, "green.ico"

%PURE_GREEN = &H00FF00

GLOBAL hOwnBrush AS DWORD

CALLBACK FUNCTION OnDialog()
  IF CB.MSG = %WM_CTLCOLORSTATIC AND CB.LPARAM = Ctl(104) THEN FUNCTION = hOwnBrush
  IF CB.MSG = %WM_PAINT THEN Note "dialog"
  IF CB.MSG = %WM_DRAWITEM THEN Note "control"
END FUNCTION

SUB Colors()
  LOCAL hDC AS DWORD, parts AS COMBOBOXINFO
  hOwnBrush = CreateSolidBrush(%CYAN)
  CONTROL ADD LABEL, hDlg, 101, "", 0, 0, 20, 20
  CONTROL ADD TEXTBOX, hDlg, 102, "", 0, 0, 40, 20
  CONTROL ADD LABEL, hDlg, 103, "", 0, 0, 20, 20
  CONTROL ADD LABEL, hDlg, 104, "", 0, 0, 20, 20
  CONTROL ADD COMBOBOX, hDlg, 105, , 0, 0, 60, 60
  CONTROL ADD LISTVIEW, hDlg, 106, "", 0, 0, 60, 60
  DIALOG SET COLOR hDlg, -1, %YELLOW : Same "dialog", PixelOf(hDlg, 200, 150), %YELLOW
  CONTROL SET COLOR hDlg, 101, %RED, %BLUE : Same "label", PixelOf(Ctl(101), 5, 5), %BLUE
  CONTROL SET COLOR hDlg, 102, -1, %MAGENTA : Same "text box", PixelOf(Ctl(102), 25, 5), %MAGENTA
  CONTROL SET COLOR hDlg, 104, -1, %BLUE : Same "the callback's brush wins", PixelOf(Ctl(104), 5, 5), %CYAN
  CONTROL SET COLOR hDlg, 106, %RED, %BLUE : Same "list view", ListView_GetBkColor(Ctl(106)), %BLUE
  hDC = CreateCompatibleDC(0)
  DIALOG SEND hDlg, %WM_CTLCOLORSTATIC, hDC, Ctl(101) : Same "text", GetTextColor(hDC), %RED
  CONTROL SET COLOR hDlg, 103, -1, -2
  DIALOG SEND hDlg, %WM_CTLCOLORSTATIC, hDC, Ctl(103) : Same "no background", GetBkMode(hDC), %TRANSPARENT
  CONTROL SET COLOR hDlg, 105, -1, %RED
  parts.cbSize = SIZEOF(parts)
  GetComboBoxInfo Ctl(105), parts
  DIALOG SEND hDlg, %WM_CTLCOLORLISTBOX, hDC, parts.hwndList : Same "a combo box's list", GetBkColor(hDC), %RED
  CONTROL SET COLOR hDlg, 101, -1, -1 : Same "the usual colour", PixelOf(Ctl(101), 5, 5), GetSysColor(%COLOR_3DFACE)
  CONTROL ADD BUTTON, hDlg, 107, "", 100, 100, 20, 20, %BS_OWNERDRAW
  Pump
  events = ""
  CONTROL REDRAW hDlg, 107 : UpdateWindow Ctl(107) : Happened "a control is redrawn", "control"
  DIALOG REDRAW hDlg : Happened "a dialog is redrawn", "dialog control"
END SUB

SUB Fonts()
  LOCAL hFont AS DWORD, description AS LOGFONT
  FONT NEW "Tahoma", 13.5, 1 OR 4, 0, 0, 900 TO hFont
  CONTROL SET FONT hDlg, 101, hFont
  GetObject SendMessage(Ctl(101), %WM_GETFONT, 0, 0), SIZEOF(description), description
  DESKTOP GET PPI TO n, m
  SameText "face", description.lfFaceName, "Tahoma"
  Same "height", description.lfHeight, -CLNG(13.5 * m / 72)
  Same "style", description.lfWeight + description.lfItalic * 10 + description.lfUnderline, 701
  Same "angle", description.lfEscapement, 900
  CONTROL SET FONT hDlg, 101, 0 : Same "the dialog's font", SendMessage(Ctl(101), %WM_GETFONT, 0, 0), SendMessage(hDlg, %WM_GETFONT, 0, 0)
  FONT END hFont : Same "freed", GetObjectType(hFont), 0
END SUB

SUB Images()
  CONTROL ADD IMAGE, hDlg, 201, "HALVES", 0, 0, 90, 90
  CONTROL GET SIZE hDlg, 201 TO n, m : Same "an image keeps its size", n * 100 + m, 1608
  Same "image", PixelOf(Ctl(201), 12, 4), %BLUE
  CONTROL ADD IMAGEX, hDlg, 202, "halves.bmp", 0, 0, 80, 40
  Same "stretched, from a file", PixelOf(Ctl(202), 20, 35), %RED : Same "its other half", PixelOf(Ctl(202), 70, 35), %BLUE
  CONTROL SET IMAGEX hDlg, 202, "#7" : Same "a stretched icon", PixelOf(Ctl(202), 70, 35), %PURE_GREEN
  CONTROL SET IMAGE hDlg, 201, "green.ico" : Same "an icon from a file", PixelOf(Ctl(201), 12, 12), %PURE_GREEN
  CONTROL SET IMAGEX hDlg, 202, "halves.png"
  CONTROL SET IMAGEX hDlg, 202, "broken.png" : Same "a PNG, which a bad file leaves alone", PixelOf(Ctl(202), 70, 35), %BLUE
  CONTROL ADD IMAGE, hDlg, 203, "missing", 0, 0, 9, 9 : Same "no image, yet a control", GetWindowLong(GetDlgItem(hDlg, 203), %GWL_STYLE) AND %SS_TYPEMASK, %SS_ICON
  CONTROL ADD IMGBUTTON, hDlg, 209, "missing", 0, 0, 9, 9 : Same "no image, yet a button for one", StyleOf(209) AND %BS_ICON, %BS_ICON
  CONTROL ADD IMGBUTTON, hDlg, 204, "#7", 0, 0, 60, 60
  Same "button", PixelOf(Ctl(204), 30, 30), %PURE_GREEN : Same "around its icon", PixelOf(Ctl(204), 10, 10), GetSysColor(%COLOR_3DFACE)
  CONTROL SET IMGBUTTON hDlg, 204, "HALVES" : Same "button's new image", PixelOf(Ctl(204), 26, 30), %RED
  CONTROL ADD IMGBUTTONX, hDlg, 205, "HALVES", 0, 0, 60, 60 : Same "stretched button", PixelOf(Ctl(205), 50, 10), %BLUE
  CONTROL SET IMGBUTTONX hDlg, 205, "#7" : Same "stretched button's icon", PixelOf(Ctl(205), 10, 10), %PURE_GREEN
  DIALOG SET ICON hDlg, "#7" : Same "dialog's icon", SendMessage(hDlg, %WM_GETICON, %ICON_SMALL, 0) <> 0, -1
END SUB

' Draws over white.
FUNCTION PixelInList(BYVAL hList AS DWORD, BYVAL image AS LONG, BYVAL flags AS LONG) AS LONG
  LOCAL hDC AS DWORD
  hDC = CreateCompatibleDC(0)
  SelectObject hDC, CreateCompatibleBitmap(GetDC(0), 8, 8)
  PatBlt hDC, 0, 0, 8, 8, %WHITENESS
  ImageList_Draw hList, image - 1, hDC, 0, 0, %ILD_TRANSPARENT OR flags
  FUNCTION = GetPixel(hDC, 4, 4)
END FUNCTION

SUB ImageLists()
  LOCAL hList, hBitmap, hCanvas AS DWORD
  hBitmap = LoadBitmap(GetModuleHandle(BYVAL 0), "HALVES")
  IMAGELIST NEW BITMAP 8, 8, 24, 1 TO hList
  IMAGELIST ADD BITMAP hList, "HALVES" TO n : Same "first image", n, 1
  IMAGELIST ADD BITMAP hList, hBitmap TO n : Same "a strip is cut up", n, 3
  Same "its second image", PixelInList(hList, 4, 0), %BLUE
  IMAGELIST ADD BITMAP hList, "missing" TO n : Same "missing", n, 0
  GRAPHIC BITMAP NEW 32, 32 TO hCanvas
  GRAPHIC ATTACH hCanvas, 0
  GRAPHIC CLEAR %CYAN
  IMAGELIST ADD BITMAP hList, hCanvas TO n : Same "a GRAPHIC BITMAP, shrunk", PixelInList(hList, n, 0), %CYAN
  IMAGELIST KILL hList
  IMAGELIST NEW ICON 8, 8, 24, 1 TO hList
  IMAGELIST ADD ICON hList, "#7"
  IMAGELIST ADD ICON hList, LoadIcon(0, BYVAL %IDI_ERROR)
  IMAGELIST ADD MASKED hList, "halves.bmp", %RED
  IMAGELIST ADD MASKED hList, hBitmap, %BLUE
  IMAGELIST GET COUNT hList TO n : Same "count", n, 6
  Same "icon", PixelInList(hList, 1, 0), %PURE_GREEN
  Same "masked", PixelInList(hList, 3, 0), %WHITE
  Same "not masked", PixelInList(hList, 5, 0), %RED
  IMAGELIST SET OVERLAY hList, 4, 2 : Same "overlay", PixelInList(hList, 1, &H200), %BLUE
  CONTROL ADD TREEVIEW, hDlg, 300, "", 0, 0, 50, 50
  TREEVIEW SET IMAGELIST hDlg, 300, hList : Same "a tree's images", TreeView_GetImageList(Ctl(300), %TVSIL_NORMAL), hList
END SUB

FUNCTION PBMAIN() AS LONG
  SaveFile "halves.bmp", RESOURCE$(RCDATA, "BITMAPFILE")
  SaveFile "halves.png", RESOURCE$(RCDATA, "PNGFILE")
  SaveFile "broken.png", "not a picture"
  SaveFile "green.ico", RESOURCE$(RCDATA, "ICONFILE")
  DIALOG NEW PIXELS, 0, "Looks", , , 300, 200 TO hDlg
  DIALOG SHOW MODELESS hDlg CALL OnDialog
  Colors
  Fonts
  Images
  ImageLists
  STDOUT "done"
END FUNCTION

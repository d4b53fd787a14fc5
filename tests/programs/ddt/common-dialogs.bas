' DISPLAY, INPUTBOX$ and CLIPBOARD. A timer plays the user.
#INCLUDE "checks.inc"

%FILE_NAME_BOX = &H480
%FILE_NAME_COMBO = &H47C
%FILE_TYPE_COMBO = &H470

TYPE CustomColors
  colors(15) AS LONG
END TYPE

' What the user is to type and press, and what the user saw.
GLOBAL typed, seenTitle AS WSTRING
GLOBAL pressed, seenFilters AS LONG
GLOBAL seenAt AS RECT

FUNCTION Answer(BYVAL hWnd AS DWORD, BYVAL unused AS LONG) AS LONG
  LOCAL id AS LONG
  FUNCTION = 1
  IF pressed = 0 OR IsWindowVisible(hWnd) = 0 OR GetDlgItem(hWnd, %IDCANCEL) = 0 THEN EXIT FUNCTION
  DIALOG GET TEXT hWnd TO seenTitle
  COMBOBOX GET COUNT hWnd, %FILE_TYPE_COMBO TO seenFilters
  GetWindowRect hWnd, seenAt
  id = IIF&(ISWIN(hWnd, %FILE_NAME_COMBO), %FILE_NAME_COMBO, IIF&(ISWIN(hWnd, %FILE_NAME_BOX), %FILE_NAME_BOX, 100))
  IF LEN(typed) THEN CONTROL SET TEXT hWnd, id, typed
  DIALOG POST hWnd, %WM_COMMAND, pressed, 0
  pressed = 0
END FUNCTION

SUB OnTimer(BYVAL hWnd AS DWORD, BYVAL message AS DWORD, BYVAL id AS DWORD, BYVAL ticks AS DWORD)
  EnumThreadWindows GetCurrentThreadId(), CODEPTR(Answer), 0
END SUB

SUB UserWill(BYVAL text AS WSTRING, BYVAL button AS LONG)
  typed = text
  pressed = button
END SUB

FUNCTION CurrentFolder() AS STRING
  LOCAL path AS STRINGZ * %MAX_PATH
  GetCurrentDirectory %MAX_PATH, path
  FUNCTION = path
END FUNCTION

SUB FileDialogs()
  LOCAL home, folder AS STRING
  home = CurrentFolder()
  folder = home & "\notes"
  CreateDirectory BYCOPY folder, BYVAL 0
  SaveFile folder & "\a.txt", ""
  SaveFile folder & "\b.txt", ""
  UserWill "a.txt", %IDOK
  DISPLAY OPENFILE , 30, 40, "Pick", folder, CHR$("Text", 0, "*.txt", 0, "All", 0, "*.*", 0), "", "", %OFN_FILEMUSTEXIST TO s, n
  SameText "one file", s, folder & "\a.txt" : Same "its count", n, 1
  SameText "title", seenTitle, "Pick" : Same "filters", seenFilters, 2 : Same "place", seenAt.nLeft * 1000 + seenAt.nTop, 30040
  SameText "the current folder stays", CurrentFolder(), home
  UserWill """a.txt"" ""b.txt""", %IDOK
  DISPLAY OPENFILE 0, , , "", folder, "", "", "", %OFN_ALLOWMULTISELECT TO s, n
  SameText "two files", s, folder & $NUL & "a.txt" & $NUL & "b.txt" : Same "their count", n, 2
  Same "centred", ABS(seenAt.nLeft + seenAt.nRight - GetSystemMetrics(%SM_CXSCREEN)) < 8, -1
  UserWill "", %IDCANCEL
  DISPLAY OPENFILE 0, , , "", "", "", "a.txt", "", 0 TO s, n : SameText "no file", s, "" : Same "no count", n, 0
  UserWill "", %IDOK
  DISPLAY SAVEFILE 0, , , "", folder, "", Foreign, "txt", 0 TO w : SameText "saved", w, folder & "\" & Foreign & ".txt"
  UserWill "", %IDOK
  DISPLAY BROWSE 0, , , "Where?", "C:\windows", %BIF_RETURNONLYFSDIRS TO s : SameText "folder", s, "C:\windows"
  UserWill "", %IDCANCEL
  DISPLAY BROWSE 0, , , "", "", 0 TO s : SameText "no folder", s, ""
END SUB

SUB Choices()
  LOCAL custom AS CustomColors, points, style, shade, charset AS LONG, face AS STRINGZ * 32
  n = CreateCompatibleDC(0)
  SelectObject n, CreateFont(20, 0, 0, 0, 0, 0, 0, 0, 0, %OUT_TT_ONLY_PRECIS, 0, 0, %FF_SWISS, "")
  GetTextFace n, 32, face
  UserWill "", %IDOK
  DISPLAY COLOR 0, , , &H123456, custom, %CC_FULLOPEN TO n : Same "colour", n, &H123456
  UserWill "", %IDCANCEL
  DISPLAY COLOR 0, , , %RED, 0, 0 TO n : Same "no colour", n, -1
  UserWill "", %IDOK
  DISPLAY FONT 0, , , face, 12, 1 OR 4, %CF_EFFECTS TO s, points, style, shade, charset
  SameText "font", s & STR$(points) & STR$(style), face & " 12 5"
  UserWill "", %IDCANCEL
  DISPLAY FONT 0, , , face, 12, 1, 0 TO s, points, style : SameText "no font", s & STR$(points) & STR$(style), " 0 0"
  UserWill Foreign, %IDOK
  SameText "answer", INPUTBOX$("Name?", "Question"), Foreign : SameText "question's title", seenTitle, "Question"
  UserWill "", %IDOK
  SameText "proposal", INPUTBOX$("Name?", , "Ann", 10, 10), "Ann" : Same "question's place", seenAt.nLeft < 30, -1
  UserWill "Bob", %IDCANCEL
  SameText "no answer", INPUTBOX$("Name?"), ""
END SUB

SUB Copies()
  LOCAL hData, format AS DWORD
  CLIPBOARD SET TEXT "plain", n : Same "stored", n, -1
  CLIPBOARD GET TEXT TO s : SameText "text", s, "plain"
  CLIPBOARD SET UNICODE Foreign
  CLIPBOARD GET UNICODE w, n : SameText "wide text", w, Foreign : Same "fetched", n, -1
  CLIPBOARD SET OEMTEXT CHR$(&H81)
  CLIPBOARD GET TEXT w : SameText "converted", w, CHR$$(&HFC)
  CLIPBOARD GET OEMTEXT TO s : SameText "as it was", s, CHR$(&H81)
  format = RegisterClipboardFormat("Kilowatt test")
  CLIPBOARD SET ITEM format, GlobalAlloc(%GHND, 24) TO n
  CLIPBOARD GET ITEM format TO hData : Same "item", GlobalSize(hData), 24
  GRAPHIC BITMAP NEW 4, 4 TO hData
  GRAPHIC ATTACH hData, 0
  GRAPHIC SET PIXEL (3, 0), %RED
  CLIPBOARD SET BITMAP hData
  GRAPHIC BITMAP END
  CLIPBOARD GET BITMAP TO hData, m
  GRAPHIC ATTACH hData, 0
  GRAPHIC GET PIXEL (3, 0) TO n : Same "bitmap", n, %RED : Same "bitmap fetched", m, -1
  Same "formats add up", IsClipboardFormatAvailable(%CF_TEXT), 1
  DIALOG NEW PIXELS, 0, "", , , 9, 9 TO hData
  CONTROL ADD GRAPHIC, hData, 100, "", 0, 0, 4, 4
  GRAPHIC ATTACH hData, 100
  GRAPHIC CLEAR %BLUE
  CLIPBOARD SET BITMAP GetDlgItem(hData, 100)
  CLIPBOARD GET BITMAP TO hData
  GRAPHIC ATTACH hData, 0
  GRAPHIC GET PIXEL (3, 0) TO n : Same "a graphic control's picture", n, %BLUE
  CLIPBOARD RESET TO n : Same "emptied", n, -1
  CLIPBOARD GET TEXT TO s, n : SameText "no text", s, "" : Same "not fetched", n, 0
END SUB

FUNCTION PBMAIN() AS LONG
  SetTimer 0, 0, 20, CODEPTR(OnTimer)
  FileDialogs
  Choices
  Copies
  STDOUT "done"
END FUNCTION

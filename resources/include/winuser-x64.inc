' On x64, Windows' GetWindowLong and its kin refuse to handle addresses. These pass such requests to the Ptr
' functions, so that 32-bit subclassing code runs unchanged. A window's own extra bytes stay four to a value.

#IF %DEF(%PB_WIN64)
%DWL_DLGPROC = %DWLP_DLGPROC
%DWL_USER = %DWLP_USER

FUNCTION IsPointerSizedWindowLong (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS LONG
  IF index < 0 THEN
    FUNCTION = index <> %GWL_STYLE AND index <> %GWL_EXSTYLE
  ELSE
    FUNCTION = index <= %DWLP_USER AND GetClassWord(hWnd, %GCW_ATOM) = %WC_DIALOG
  END IF
END FUNCTION

' Programs keep the window procedure that they replace in a DWORD. Where it would not fit they get the address of its
' place in this table, which SetWindowLong, SetClassLong and CallWindowProc take for the procedure.
TYPE DistantWindowProcedures
  address(255) AS INTPTR
  lock AS INTPTR
END TYPE

GLOBAL distantWindowProcedureTable AS DistantWindowProcedures

FUNCTION ShortWindowProcedure (BYVAL isProcedure AS LONG, BYVAL address AS INTPTR) AS INTPTR
  LOCAL place AS INTPTR PTR, count AS LONG
  FUNCTION = address
  IF isProcedure = 0 OR (address >= 0 AND address <= &H7FFFFFFF) THEN EXIT FUNCTION
  place = VARPTR(distantWindowProcedureTable)
  AcquireSRWLockExclusive BYVAL VARPTR(distantWindowProcedureTable.lock)
  FOR count = 0 TO 255
    IF @place = 0 THEN @place = address
    IF @place = address THEN FUNCTION = place : EXIT FOR
    INCR place
  NEXT
  ReleaseSRWLockExclusive BYVAL VARPTR(distantWindowProcedureTable.lock)
END FUNCTION

FUNCTION FullWindowProcedure (BYVAL address AS INTPTR) AS INTPTR
  LOCAL offset AS INTPTR
  offset = address - VARPTR(distantWindowProcedureTable)
  IF offset >= 0 AND offset < SIZEOF(DistantWindowProcedures) THEN FUNCTION = PEEK(INTPTR, address) ELSE FUNCTION = address
END FUNCTION

DECLARE FUNCTION CallFullWindowProcA LIB "user32.dll" ALIAS "CallWindowProcA" (BYVAL lpPrevWndFunc AS INTPTR, BYVAL hWnd AS INTPTR, BYVAL Msg AS DWORD, BYVAL wParam AS INTPTR, BYVAL lParam AS INTPTR) AS INTPTR
DECLARE FUNCTION CallFullWindowProcW LIB "user32.dll" ALIAS "CallWindowProcW" (BYVAL lpPrevWndFunc AS INTPTR, BYVAL hWnd AS INTPTR, BYVAL Msg AS DWORD, BYVAL wParam AS INTPTR, BYVAL lParam AS INTPTR) AS INTPTR

FUNCTION CallWindowProcA (BYVAL lpPrevWndFunc AS INTPTR, BYVAL hWnd AS INTPTR, BYVAL Msg AS DWORD, BYVAL wParam AS INTPTR, BYVAL lParam AS INTPTR) AS INTPTR
  FUNCTION = CallFullWindowProcA(FullWindowProcedure(lpPrevWndFunc), hWnd, Msg, wParam, lParam)
END FUNCTION

FUNCTION CallWindowProcW (BYVAL lpPrevWndFunc AS INTPTR, BYVAL hWnd AS INTPTR, BYVAL Msg AS DWORD, BYVAL wParam AS INTPTR, BYVAL lParam AS INTPTR) AS INTPTR
  FUNCTION = CallFullWindowProcW(FullWindowProcedure(lpPrevWndFunc), hWnd, Msg, wParam, lParam)
END FUNCTION

#IF %DEF(%UNICODE)
FUNCTION CallWindowProc (BYVAL lpPrevWndFunc AS INTPTR, BYVAL hWnd AS INTPTR, BYVAL Msg AS DWORD, BYVAL wParam AS INTPTR, BYVAL lParam AS INTPTR) AS INTPTR
  FUNCTION = CallWindowProcW(lpPrevWndFunc, hWnd, Msg, wParam, lParam)
END FUNCTION
#ELSE
FUNCTION CallWindowProc (BYVAL lpPrevWndFunc AS INTPTR, BYVAL hWnd AS INTPTR, BYVAL Msg AS DWORD, BYVAL wParam AS INTPTR, BYVAL lParam AS INTPTR) AS INTPTR
  FUNCTION = CallWindowProcA(lpPrevWndFunc, hWnd, Msg, wParam, lParam)
END FUNCTION
#ENDIF

DECLARE FUNCTION GetNarrowWindowLong LIB "user32.dll" ALIAS "GetWindowLongW" (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS LONG
DECLARE FUNCTION SetNarrowWindowLong LIB "user32.dll" ALIAS "SetWindowLongW" (BYVAL hWnd AS INTPTR, BYVAL index AS LONG, BYVAL newValue AS LONG) AS LONG

FUNCTION GetWindowLongA (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS INTPTR
  IF IsPointerSizedWindowLong(hWnd, index) = 0 THEN FUNCTION = GetNarrowWindowLong(hWnd, index) : EXIT FUNCTION
  FUNCTION = ShortWindowProcedure(index = %GWL_WNDPROC, GetWindowLongPtrA(hWnd, index))
END FUNCTION

FUNCTION SetWindowLongA (BYVAL hWnd AS INTPTR, BYVAL index AS LONG, BYVAL newValue AS INTPTR) AS INTPTR
  IF IsPointerSizedWindowLong(hWnd, index) = 0 THEN FUNCTION = SetNarrowWindowLong(hWnd, index, newValue) : EXIT FUNCTION
  FUNCTION = ShortWindowProcedure(index = %GWL_WNDPROC, SetWindowLongPtrA(hWnd, index, FullWindowProcedure(newValue)))
END FUNCTION

FUNCTION GetWindowLongW (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS INTPTR
  IF IsPointerSizedWindowLong(hWnd, index) = 0 THEN FUNCTION = GetNarrowWindowLong(hWnd, index) : EXIT FUNCTION
  FUNCTION = ShortWindowProcedure(index = %GWL_WNDPROC, GetWindowLongPtrW(hWnd, index))
END FUNCTION

FUNCTION SetWindowLongW (BYVAL hWnd AS INTPTR, BYVAL index AS LONG, BYVAL newValue AS INTPTR) AS INTPTR
  IF IsPointerSizedWindowLong(hWnd, index) = 0 THEN FUNCTION = SetNarrowWindowLong(hWnd, index, newValue) : EXIT FUNCTION
  FUNCTION = ShortWindowProcedure(index = %GWL_WNDPROC, SetWindowLongPtrW(hWnd, index, FullWindowProcedure(newValue)))
END FUNCTION

#IF %DEF(%UNICODE)
FUNCTION GetWindowLong (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS INTPTR
  FUNCTION = GetWindowLongW(hWnd, index)
END FUNCTION

FUNCTION SetWindowLong (BYVAL hWnd AS INTPTR, BYVAL index AS LONG, BYVAL newValue AS INTPTR) AS INTPTR
  FUNCTION = SetWindowLongW(hWnd, index, newValue)
END FUNCTION
#ELSE
FUNCTION GetWindowLong (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS INTPTR
  FUNCTION = GetWindowLongA(hWnd, index)
END FUNCTION

FUNCTION SetWindowLong (BYVAL hWnd AS INTPTR, BYVAL index AS LONG, BYVAL newValue AS INTPTR) AS INTPTR
  FUNCTION = SetWindowLongA(hWnd, index, newValue)
END FUNCTION
#ENDIF

DECLARE FUNCTION GetNarrowClassLong LIB "user32.dll" ALIAS "GetClassLongW" (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS DWORD
DECLARE FUNCTION SetNarrowClassLong LIB "user32.dll" ALIAS "SetClassLongW" (BYVAL hWnd AS INTPTR, BYVAL index AS LONG, BYVAL newValue AS LONG) AS DWORD

FUNCTION GetClassLongA (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS INTPTR
  IF index >= 0 THEN FUNCTION = GetNarrowClassLong(hWnd, index) : EXIT FUNCTION
  FUNCTION = ShortWindowProcedure(index = %GCL_WNDPROC, GetClassLongPtrA(hWnd, index))
END FUNCTION

FUNCTION SetClassLongA (BYVAL hWnd AS INTPTR, BYVAL index AS LONG, BYVAL newValue AS INTPTR) AS INTPTR
  IF index >= 0 THEN FUNCTION = SetNarrowClassLong(hWnd, index, newValue) : EXIT FUNCTION
  FUNCTION = ShortWindowProcedure(index = %GCL_WNDPROC, SetClassLongPtrA(hWnd, index, FullWindowProcedure(newValue)))
END FUNCTION

FUNCTION GetClassLongW (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS INTPTR
  IF index >= 0 THEN FUNCTION = GetNarrowClassLong(hWnd, index) : EXIT FUNCTION
  FUNCTION = ShortWindowProcedure(index = %GCL_WNDPROC, GetClassLongPtrW(hWnd, index))
END FUNCTION

FUNCTION SetClassLongW (BYVAL hWnd AS INTPTR, BYVAL index AS LONG, BYVAL newValue AS INTPTR) AS INTPTR
  IF index >= 0 THEN FUNCTION = SetNarrowClassLong(hWnd, index, newValue) : EXIT FUNCTION
  FUNCTION = ShortWindowProcedure(index = %GCL_WNDPROC, SetClassLongPtrW(hWnd, index, FullWindowProcedure(newValue)))
END FUNCTION

#IF %DEF(%UNICODE)
FUNCTION GetClassLong (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS INTPTR
  FUNCTION = GetClassLongW(hWnd, index)
END FUNCTION

FUNCTION SetClassLong (BYVAL hWnd AS INTPTR, BYVAL index AS LONG, BYVAL newValue AS INTPTR) AS INTPTR
  FUNCTION = SetClassLongW(hWnd, index, newValue)
END FUNCTION
#ELSE
FUNCTION GetClassLong (BYVAL hWnd AS INTPTR, BYVAL index AS LONG) AS INTPTR
  FUNCTION = GetClassLongA(hWnd, index)
END FUNCTION

FUNCTION SetClassLong (BYVAL hWnd AS INTPTR, BYVAL index AS LONG, BYVAL newValue AS INTPTR) AS INTPTR
  FUNCTION = SetClassLongA(hWnd, index, newValue)
END FUNCTION
#ENDIF

DECLARE FUNCTION MsgWaitForWideHandles LIB "user32.dll" ALIAS "MsgWaitForMultipleObjects" (BYVAL nCount AS DWORD, BYVAL pHandles AS INTPTR, BYVAL fWaitAll AS LONG, BYVAL dwMilliseconds AS DWORD, BYVAL dwWakeMask AS DWORD) AS DWORD

' Takes handles of either size, as WaitForMultipleObjects does.
FUNCTION MsgWaitForMultipleObjects (BYVAL nCount AS DWORD, pHandles AS ANY, BYVAL fWaitAll AS LONG, BYVAL dwMilliseconds AS DWORD, BYVAL dwWakeMask AS DWORD) AS DWORD
  LOCAL widened AS WidenedWaitHandles
  FUNCTION = MsgWaitForWideHandles(nCount, WaitHandlesAddress(nCount, VARPTR(pHandles), widened), fWaitAll, dwMilliseconds, dwWakeMask)
END FUNCTION
#ENDIF

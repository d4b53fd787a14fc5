' Calls the hand-written helpers and some generated ones, and prints what they return.
#INCLUDE "pbforms.inc"
#INCLUDE "mdi32.inc"

GLOBAL gOldProcedure AS INTPTR

SUB Show (BYVAL label AS STRING, BYVAL answer AS QUAD)
  STDOUT label & "=" & FORMAT$(answer)
END SUB

SUB TestPacking ()
  Show "langid", MAKELANGID(%LANG_GERMAN, %SUBLANG_GERMAN_SWISS)
  Show "primary", PRIMARYLANGID(&H807)
  Show "y", GET_Y_LPARAM(MAKELPARAM(3, -4))
  Show "green", GetGValue(&H030201)
  Show "hresult", HRESULT_FROM_WIN32(%ERROR_ACCESS_DENIED) = %E_ACCESSDENIED
  Show "failed", FAILED(%E_FAIL)
  Show "ioctl", CTL_CODE(&H2D, &H202, 0, 1)
  Show "address", THIRD_IPADDRESS(MAKEIPADDRESS(200, 2, 3, 4))
END SUB

SUB TestStructures ()
  LOCAL area, copied AS RECT
  LOCAL place AS POINTAPI
  LOCAL raw AS VARIANTAPI
  LOCAL port AS DCB
  LOCAL sockets AS fd_setstruc

  SetRect area, 1, 2, 30, 40
  MoveMemory copied, area, SIZEOF(area)
  Show "rect", copied.nRight + copied.Bottom
  place.x = 29 : place.y = 39
  Show "inside", PtInRect(area, place)
  raw.vd.lVal = 77
  Show "variant", raw.lVal
  port.fDtrControl = 2
  Show "bits", port.fBits
  FD_SET 8, sockets : FD_SET 12, sockets : FD_SET 8, sockets : FD_CLR 8, sockets
  Show "sockets", sockets.fd_count * 100 + sockets.fd_array(0)
END SUB

SUB TestInterlocked ()
  LOCAL counter AS LONG
  Show "increment", InterlockedIncrement(counter)
  Show "add", InterlockedExchangeAdd(counter, 10)
  Show "decrement", InterlockedDecrement(counter)
  Show "exchange", InterlockedExchange(counter, 5)
  Show "compare", InterlockedCompareExchange(counter, 9, 5) * 10 + counter
END SUB

FUNCTION NewWindow (BYVAL className AS STRING, BYVAL styles AS DWORD) AS INTPTR
  FUNCTION = CreateWindow(className & "", "", %WS_POPUP OR styles, 0, 0, 200, 200, 0, 0, GetModuleHandle(BYVAL 0), 0)
END FUNCTION

SUB TestListView ()
  LOCAL hList AS INTPTR
  LOCAL heading AS LV_COLUMN
  LOCAL entry AS LV_ITEM
  LOCAL bounds AS RECT
#IF %DEF(%UNICODE)
  LOCAL buffer AS WSTRINGZ * 20
#ELSE
  LOCAL buffer AS STRINGZ * 20
#ENDIF

  hList = NewWindow($WC_LISTVIEW, %LVS_REPORT)
  ListView_SetExtendedListViewStyle hList, %LVS_EX_CHECKBOXES
  heading.mask = %LVCF_WIDTH
  heading.cx = 60
  ListView_InsertColumn hList, 0, heading
  ListView_InsertColumn hList, 1, heading
  ListView_InsertItem hList, entry
  ListView_SetItemText hList, 0, 1, "second"
  ListView_GetItemText hList, 0, 1, buffer, 20
  STDOUT "text=" & buffer
  ListView_SetCheckState hList, 0, %TRUE
  Show "checked", ListView_GetCheckState(hList, 0)
  ListView_GetSubItemRect hList, 0, 1, %LVIR_BOUNDS, bounds
  Show "column", bounds.nLeft
END SUB

SUB TestTreeView ()
  LOCAL hTree, hItem AS INTPTR
  LOCAL insertion AS TV_INSERTSTRUCT
  LOCAL bounds AS RECT

  hTree = NewWindow($WC_TREEVIEW, %TVS_CHECKBOXES)
  insertion.hParent = %TVI_ROOT
  insertion.hInsertAfter = %TVI_LAST
  hItem = TreeView_InsertItem(hTree, insertion)
  Show "root", hItem <> 0 AND TreeView_GetRoot(hTree) = hItem
  TreeView_SetCheckState hTree, hItem, %TRUE
  Show "tree checked", TreeView_GetCheckState(hTree, hItem)
  Show "tree rect", TreeView_GetItemRect(hTree, hItem, bounds, %FALSE) <> 0 AND bounds.nBottom > 0
END SUB

FUNCTION Subclassed (BYVAL hWnd AS DWORD, BYVAL message AS DWORD, BYVAL wParam AS INTPTR, BYVAL lParam AS INTPTR) AS INTPTR
  IF message = %WM_APP THEN FUNCTION = 42 ELSE FUNCTION = CallWindowProc(gOldProcedure, hWnd, message, wParam, lParam)
END FUNCTION

SUB TestWindows ()
  LOCAL hPicker AS INTPTR
  LOCAL chosen, shown AS SYSTEMTIME
  LOCAL description AS LOGFONTA

  hPicker = NewWindow($DATETIMEPICK_CLASS, 0)
  gOldProcedure = SetWindowLong(hPicker, %GWL_WNDPROC, CODEPTR(Subclassed))
  SetWindowLongA hPicker, %GWL_WNDPROC, gOldProcedure
  SetWindowLongW hPicker, %GWL_WNDPROC, CODEPTR(Subclassed)
  Show "subclassed", SendMessage(hPicker, %WM_APP, 0, 0) * -(GetWindowLongW(hPicker, %GWL_WNDPROC) = CODEPTR(Subclassed))
  chosen.wYear = 1999 : chosen.wMonth = 2 : chosen.wDay = 3
  DateTime_SetSystemTime hPicker, %GDT_VALID, chosen
  DateTime_GetSystemTime hPicker, shown
  Show "year", shown.wYear
  Show "rich edit", NewWindow(PBFormsRichEdit(), 0) <> 0
  GetObjectA PBFormsMakeFont("Arial", 9, %FW_BOLD, %FALSE, %FALSE, %TRUE, %ANSI_CHARSET), SIZEOF(description), description
  Show "font", description.lfWeight + description.lfStrikeOut
END SUB

SUB TestClasses ()
  LOCAL hSample, hBrush AS INTPTR
  LOCAL kept AS DWORD

  hSample = NewWindow($PROGRESS_CLASS, 0)
  hBrush = CreateSolidBrush(%RED)
  SetClassLongA hSample, %GCL_HBRBACKGROUND, hBrush
  Show "class brush", GetClassLongW(hSample, %GCL_HBRBACKGROUND) = hBrush
  kept = SetClassLongW(hSample, %GCL_WNDPROC, CODEPTR(Subclassed))
  gOldProcedure = kept
  Show "class procedure", GetClassLongW(hSample, %GCL_WNDPROC) = CODEPTR(Subclassed)
  Show "new window of the class", SendMessage(NewWindow($PROGRESS_CLASS, 0), %WM_APP, 0, 0)
  SetClassLongW hSample, %GCL_WNDPROC, kept
  Show "class restored", SendMessage(NewWindow($PROGRESS_CLASS, 0), %PBM_GETRANGE, 0, 0)
END SUB

SUB TestWaiting ()
  LOCAL index AS LONG
  DIM narrow(2) AS LONG, full(2) AS INTPTR

  FOR index = 0 TO 2
    full(index) = CreateEvent(BYVAL 0, %TRUE, -(index = 2), BYVAL 0)
    narrow(index) = full(index)
  NEXT
  Show "set among LONGs", WaitForMultipleObjects(3, BYVAL VARPTR(narrow(0)), %FALSE, 0)
  Show "set among INTPTRs", WaitForMultipleObjects(3, full(0), %FALSE, 0)
  Show "not all set", WaitForMultipleObjectsEx(3, narrow(0), %TRUE, 0, %FALSE) = %WAIT_TIMEOUT
  Show "one LONG", WaitForMultipleObjects(1, narrow(1), %TRUE, 0) = %WAIT_TIMEOUT
  Show "with messages", MsgWaitForMultipleObjects(2, narrow(1), %FALSE, 0, 0)
  Show "no handles", MsgWaitForMultipleObjects(0, BYVAL 0, %FALSE, 0, 0) = %WAIT_TIMEOUT
END SUB

SUB TestPointerArguments ()
  LOCAL area AS RECT
  LOCAL wideText AS WSTRING
  LOCAL printed AS STRINGZ * 20

  Show "no text", GetModuleHandle("") = GetModuleHandle(BYVAL 0)
  SetRect VARPTR(area), 1, 2, 3, 4
  Show "address for a structure", area.nBottom
  wideText = "four"
  Show "address for a string", lstrlenW(STRPTR(wideText) + 2)
  MoveMemory VARPTR(area), STRPTR(wideText), 1
  Show "address for anything", area.nLeft
  ZeroMemory area, SIZEOF(area)
  Show "structure for an address", area.nBottom
  SetRect area, -5, 10, 0, 20
  Show "two numbers for a point", PtInRect(area, -1, 19) * 10 + PtInRect(area, 19, -1)
  Show "number for a COORD", SetConsoleCursorPosition(0, MAKELONG(1, 2))
  wsprintfA printed, "%d %s", -12, "apples"
  STDOUT "printed=" & printed
  Show "null for anything", WideCharToMultiByte(%CP_ACP, 0, "abc", 3, %NULL, 0, %NULL, BYVAL 0)
END SUB

FUNCTION PBMAIN () AS LONG
  Show "controls", PBFormsInitComCtls(%ICC_WIN95_CLASSES OR %ICC_DATE_CLASSES)
  TestPacking
  TestStructures
  TestInterlocked
  TestListView
  TestTreeView
  TestWindows
  TestClasses
  TestWaiting
  TestPointerArguments
END FUNCTION

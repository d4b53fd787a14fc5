' TAB, TOOLBAR, STATUSBAR, PROGRESSBAR, SCROLLBAR, MENU and ACCEL.
#INCLUDE "checks.inc"

CALLBACK FUNCTION OnItem()
  IF CB.MSG = %WM_COMMAND THEN Note "item:" & FORMAT$(CB.CTL) : FUNCTION = 1
END FUNCTION

CALLBACK FUNCTION OnPage()
  IF CB.MSG = %WM_INITDIALOG THEN Note "page" & FORMAT$(TAB(PAGE, CB.HNDL))
  IF CB.MSG = %WM_COMMAND THEN Note "page:" & FORMAT$(CB.CTL)
END FUNCTION

CALLBACK FUNCTION OnDialog()
  IF CB.MSG = %WM_COMMAND THEN Note "dialog:" & FORMAT$(CB.CTL)
END FUNCTION

SUB Tabs()
  LOCAL hOne, hTwo, hThree, hImages, found AS DWORD
  LOCAL frame, inside AS RECT
  CONTROL ADD TAB, hDlg, 100, "", 10, 50, 200, 100
  TAB INSERT PAGE hDlg, 100, 1, 0, "One" TO hOne
  TAB INSERT PAGE hDlg, 100, 2, 0, "Three" TO hThree
  TAB INSERT PAGE hDlg, 100, 2, 0, Foreign CALL OnPage TO hTwo
  Happened "a page starts", "page2"
  CONTROL ADD BUTTON, hTwo, 110, "", 0, 0, 40, 20
  Same "the first page shows", IsWindowVisible(hOne) * 10 + IsWindowVisible(hTwo), 10
  TAB SELECT hDlg, 100, 2
  Same "the second page shows", IsWindowVisible(hOne) * 10 + IsWindowVisible(hTwo), 1
  CONTROL SEND hTwo, 110, %BM_CLICK, 0, 0 : Happened "a page's callback", "page:110"
  Same "Tab reaches into the page", GetNextDlgTabItem(hDlg, Ctl(100), 0), GetDlgItem(hTwo, 110)
  CONTROL SEND hDlg, 100, %WM_KEYDOWN, %VK_RIGHT, 0
  Same "the user turns a page", IsWindowVisible(hThree), 1
  TAB GET SELECT hDlg, 100 TO n : Same "selection", n * 10 + TAB(SELECT, hDlg, 100), 33
  TAB GET COUNT hDlg, 100 TO n : Same "count", n * 10 + TAB(COUNT, hDlg, 100), 33
  TAB GET DIALOG hDlg, 100, 2 TO found : Same "dialog", found, hTwo : Same "dialog", TAB(DIALOG, hDlg, 100, 3), hThree
  TAB GET PAGE hThree TO n : Same "page", n, 3
  TAB GET TEXT hDlg, 100, 2 TO w : SameText "text", w, Foreign
  TAB SET TEXT hDlg, 100, 1, "First" : SameText "new text", TAB$(TEXT, hDlg, 100, 1), "First"
  IMAGELIST NEW ICON 16, 16, 32, 1 TO hImages
  TAB SET IMAGELIST hDlg, 100, hImages : Same "image list", TabCtrl_GetImageList(Ctl(100)), hImages
  TAB SET IMAGE hDlg, 100, 1, 4
  TAB GET IMAGE hDlg, 100, 1 TO n : Same "images", n * 10 + TAB(IMAGE, hDlg, 100, 2), 40
  CONTROL SET LOC hDlg, 100, 30, 60
  CONTROL SET SIZE hDlg, 100, 250, 120
  GetWindowRect Ctl(100), frame
  TabCtrl_AdjustRect Ctl(100), 0, frame
  GetWindowRect hThree, inside : Same "pages follow the control", EqualRect(frame, inside), 1
  CONTROL HIDE hDlg, 100 : Same "and hide with it", IsWindowVisible(hThree), 0
  CONTROL NORMALIZE hDlg, 100
  TAB DELETE hDlg, 100, 3 : Same "deleted", ISWIN(hThree), 0 : Same "its neighbour shows", IsWindowVisible(hTwo), 1
  TAB RESET hDlg, 100 : Same "no pages", ISWIN(hOne) + ISWIN(hTwo) + TAB(COUNT, hDlg, 100), 0
END SUB

SUB ToolsAndStatus()
  LOCAL hImages AS DWORD, text AS STRINGZ * 20, area AS RECT, wide AS WSTRINGZ * 20
  DIM edges(2) AS LONG
  CONTROL ADD TOOLBAR, hDlg, 200, "", , , ,
  IMAGELIST NEW ICON 16, 16, 32, 1 TO hImages
  TOOLBAR SET IMAGELIST hDlg, 200, hImages, 2 : Same "hot images", SendMessage(Ctl(200), %TB_GETHOTIMAGELIST, 0, 0), hImages
  TOOLBAR ADD BUTTON hDlg, 200, 1, 201, %BTNS_BUTTON, "Open"
  TOOLBAR ADD BUTTON hDlg, 200, 2, 202, %BTNS_BUTTON, "New" AT 1 CALL OnItem
  TOOLBAR ADD SEPARATOR hDlg, 200, 12 AT 2
  TOOLBAR GET COUNT hDlg, 200 TO n : Same "buttons", n, 3
  Same "order", SendMessage(Ctl(200), %TB_COMMANDTOINDEX, 201, 0), 2
  CONTROL SEND hDlg, 200, %TB_GETBUTTONTEXT, 202, VARPTR(text) : SameText "button's text", text, "New"
  DIALOG SEND hDlg, %WM_COMMAND, 202, Ctl(200)
  DIALOG SEND hDlg, %WM_COMMAND, 201, Ctl(200) : Happened "buttons", "item:202 dialog:201"
  TOOLBAR SET STATE hDlg, 200, BYCMD 201, %TBSTATE_DISABLED : Same "disabled", SendMessage(Ctl(200), %TB_ISBUTTONENABLED, 201, 0), 0
  TOOLBAR SET STATE hDlg, 200, 1, %TBSTATE_ENABLED OR %TBSTATE_CHECKED
  TOOLBAR GET STATE hDlg, 200, BYCMD 202 TO n : Same "state", n, %TBSTATE_ENABLED OR %TBSTATE_CHECKED
  TOOLBAR DELETE BUTTON hDlg, 200, BYCMD 999
  TOOLBAR DELETE BUTTON hDlg, 200, 2 : Same "one less", SendMessage(Ctl(200), %TB_COMMANDTOINDEX, 201, 0), 1

  CONTROL ADD STATUSBAR, hDlg, 300, "", 0, 0, 0, 0
  STATUSBAR SET PARTS hDlg, 300, 50, 70, 99999
  SendMessage Ctl(300), %SB_GETPARTS, 3, VARPTR(edges(0)) : SameText "parts", STR$(edges(0)) & STR$(edges(1)) & STR$(edges(2)), " 50 120-1"
  STATUSBAR SET TEXT hDlg, 300, 2, %SBT_POPOUT, Foreign
  Same "part's style", HI(WORD, SendMessage(Ctl(300), %SB_GETTEXTW, 1, VARPTR(wide))), %SBT_POPOUT : SameText "part's text", wide, Foreign
  DIALOG SET CLIENT hDlg, 350, 280
  GetWindowRect Ctl(300), area
  MapWindowPoints 0, hDlg, BYVAL VARPTR(area), 2 : Same "keeps to its edge", area.nRight * 1000 + area.nBottom, 350280

  CONTROL ADD STATUSBAR, hDlg, 301, "", 0, 0, 0, 0, %CCS_TOP
  CONTROL GET LOC hDlg, 301 TO n, m : Same "at the top", m, 0
  DIALOG SET CLIENT hDlg, 360, 290
  CONTROL GET LOC hDlg, 301 TO n, m : Same "stays at the top", m, 0
  CONTROL GET SIZE hDlg, 301 TO n, m : Same "as wide as the dialog", n, 360
  CONTROL KILL hDlg, 301
END SUB

SUB Ranges()
  CONTROL ADD PROGRESSBAR, hDlg, 400, "", 0, 200, 100, 10
  PROGRESSBAR SET RANGE hDlg, 400, -5, 100000
  PROGRESSBAR GET RANGE hDlg, 400 TO n, m : Same "low", n, -5 : Same "high", m, 100000
  PROGRESSBAR SET POS hDlg, 400, 70000
  PROGRESSBAR STEP hDlg, 400
  PROGRESSBAR SET STEP hDlg, 400, 3
  PROGRESSBAR STEP hDlg, 400
  PROGRESSBAR STEP hDlg, 400, 100
  PROGRESSBAR GET POS hDlg, 400 TO n : Same "progress", n, 70113
  CONTROL ADD SCROLLBAR, hDlg, 500, "", 0, 220, 100, 15
  SCROLLBAR GET RANGE hDlg, 500 TO n, m : Same "usual range", n * 1000 + m, 100
  SCROLLBAR SET RANGE hDlg, 500, 10, 90
  SCROLLBAR SET PAGESIZE hDlg, 500, 20
  SCROLLBAR SET POS hDlg, 500, 99
  SCROLLBAR GET RANGE hDlg, 500 TO n, m : Same "range", n * 1000 + m, 10090
  SCROLLBAR GET PAGESIZE hDlg, 500 TO n : Same "page", n, 20
  SCROLLBAR GET POS hDlg, 500 TO n : Same "the last position", n, 71
  SCROLLBAR GET TRACKPOS hDlg, 500 TO n : Same "thumb at rest", n, 71
END SUB

SUB ChooseFromMenu(BYVAL hWnd AS DWORD, BYVAL message AS DWORD, BYVAL id AS DWORD, BYVAL ticks AS DWORD)
  PostMessage FindWindow("#32768", BYVAL 0), %WM_CHAR, ASC("b"), 0
END SUB

SUB Menus()
  LOCAL hBar, hFile, hContextMenu, hKeys, timerId AS DWORD
  DIM keys(1) AS ACCELAPI
  MENU NEW BAR TO hBar
  MENU NEW POPUP TO hFile
  MENU ADD POPUP, hBar, "&File", hFile AS 600, %MF_ENABLED
  MENU ADD STRING, hFile, "E&xit", 603, %MF_GRAYED
  MENU ADD STRING, hFile, "-", 0, 0, AT 1
  MENU ADD STRING, hFile, Foreign, 601, %MFS_CHECKED, AT 1, CALL OnItem
  MENU ADD STRING, hFile, "&Save", 602, 0, AT BYCMD 603
  MENU ATTACH hBar, hDlg : Same "attached", GetMenu(hDlg), hBar
  Same "order", GetMenuItemID(hFile, 0) * 1000 + GetMenuItemID(hFile, 2), 601602
  Same "separator", GetMenuState(hFile, 1, %MF_BYPOSITION) AND %MF_SEPARATOR, %MF_SEPARATOR
  MENU GET TEXT hFile, 1 TO w : SameText "item's text", w, Foreign
  MENU SET TEXT hBar, BYCMD 600, "&Book"
  MENU DRAW BAR hDlg
  MENU GET TEXT hBar, 1 TO s : SameText "popup's text", s, "&Book"
  MENU GET STATE hBar, BYCMD 601 TO n : Same "checked", n, %MFS_CHECKED
  MENU SET STATE hFile, 4, %MFS_ENABLED : Same "enabled", GetMenuState(hFile, 603, %MF_BYCOMMAND), 0
  MENU DELETE hBar, BYCMD 603
  MENU GET STATE hBar, BYCMD 603 TO n : Same "deleted", n, -1
  DIALOG SEND hDlg, %WM_COMMAND, 601, 0
  DIALOG SEND hDlg, %WM_COMMAND, 602, 0 : Happened "items", "item:601 dialog:602"

  keys(0).fVirt = %FVIRTKEY : keys(0).key = %VK_F5 : keys(0).cmd = 601
  keys(1).fVirt = %FVIRTKEY : keys(1).key = %VK_F6 : keys(1).cmd = 777
  ACCEL ATTACH hDlg, keys() TO hKeys : Same "table", CopyAcceleratorTable(hKeys, BYVAL 0, 0), 2
  Press Ctl(500), %VK_F5
  Press hDlg, %VK_F6 : Happened "accelerators", "item:601 dialog:777"

  MENU NEW POPUP TO hContextMenu
  MENU ADD STRING, hContextMenu, "&a", 701, 0
  MENU ADD STRING, hContextMenu, "&b", 702, 0
  timerId = SetTimer(0, 0, 20, CODEPTR(ChooseFromMenu))
  ' A menu closes when another program takes the focus.
  FOR m = 1 TO 20
    MENU CONTEXT hContextMenu, 10, 10, %TPM_LEFTBUTTON TO n
    IF n THEN EXIT FOR
  NEXT
  KillTimer 0, timerId
  Same "context menu", n, 702
END SUB

FUNCTION PBMAIN() AS LONG
  DIALOG NEW PIXELS, 0, "Bars", , , 300, 250 TO hDlg
  DIALOG SHOW MODELESS hDlg CALL OnDialog
  Tabs
  ToolsAndStatus
  Ranges
  Menus
  STDOUT "done"
END FUNCTION

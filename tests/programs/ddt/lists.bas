' LISTBOX, COMBOBOX, LISTVIEW, HEADER and TREEVIEW.
#INCLUDE "checks.inc"

MACRO CheckList(KIND, id)
  KIND ADD hDlg, id, "pear"
  KIND ADD hDlg, id, "Apple" TO n : Same "sorted in", n, 1
  KIND INSERT hDlg, id, 3, "apple pie" TO n : Same "inserted", n, 3
  KIND GET COUNT hDlg, id TO n : Same "count", n, 3
  KIND FIND hDlg, id, 1, "APP" TO n : Same "found", n, 1
  KIND FIND hDlg, id, 2, "app" TO n : Same "found later", n, 3
  KIND FIND EXACT hDlg, id, 1, "PEAR" TO n : Same "found exactly", n, 2
  KIND FIND EXACT hDlg, id, 2, "apple" TO n : Same "no wrapping", n, 0
  KIND GET SELECT hDlg, id TO n : Same "no selection", n, 0
  KIND SELECT hDlg, id, 2
  KIND GET SELECT hDlg, id TO n : Same "selection", n, 2
  KIND GET SELCOUNT hDlg, id TO n : Same "selected", n, 1
  KIND GET STATE hDlg, id, 2 TO n : Same "state", n, -1
  KIND SET USER hDlg, id, 2, -9
  KIND SET TEXT hDlg, id, 2, Foreign
  KIND GET TEXT hDlg, id TO w : SameText "selected text", w, Foreign
  KIND GET USER hDlg, id, 2 TO n : Same "value", n, -9
  KIND GET USER hDlg, id, 9 TO n : Same "no value", n, 0
  KIND UNSELECT hDlg, id
  KIND GET SELCOUNT hDlg, id TO n : Same "unselected", n, 0
  KIND DELETE hDlg, id, 1
  KIND GET TEXT hDlg, id, 2 TO s : SameText "text", s, "apple pie"
  KIND GET TEXT hDlg, id, 3 TO s : SameText "no text", s, ""
  KIND RESET hDlg, id
  KIND GET COUNT hDlg, id TO n : Same "empty", n, 0
  KIND GET SELECT hDlg, 999 TO n : Same "no control", n, 0
END MACRO

SUB Boxes()
  CONTROL ADD LISTBOX, hDlg, 101, , 0, 0, 90, 90
  CONTROL ADD COMBOBOX, hDlg, 102, , 0, 0, 90, 90
  CONTROL ADD LISTBOX, hDlg, 103, , 0, 0, 90, 90, %LBS_EXTENDEDSEL
  CheckList(LISTBOX, 101)
  CheckList(COMBOBOX, 102)
  CONTROL SET TEXT hDlg, 102, "typed"
  COMBOBOX GET TEXT hDlg, 102 TO s : SameText "typed text", s, "typed"
  FOR n = 1 TO 4
    LISTBOX ADD hDlg, 103, FORMAT$(n)
    LISTBOX SELECT hDlg, 103, n
  NEXT
  LISTBOX UNSELECT hDlg, 103, 2
  LISTBOX GET SELCOUNT hDlg, 103 TO n : Same "several", n, 3
  LISTBOX GET SELECT hDlg, 103, 2 TO n : Same "next of several", n, 3
  LISTBOX UNSELECT hDlg, 103
  Same "none of several", SendMessage(Ctl(103), %LB_GETSELCOUNT, 0, 0), 0
END SUB

FUNCTION FirstColumn() AS STRING
  LOCAL row AS LONG
  LISTVIEW GET COUNT hDlg, 200 TO m
  FOR row = 1 TO m
    LISTVIEW GET TEXT hDlg, 200, row, 1 TO s
    FUNCTION = FUNCTION & s
  NEXT
END FUNCTION

SUB AddRow(BYVAL first AS STRING, BYVAL second AS STRING, BYVAL third AS STRING)
  LISTVIEW GET COUNT hDlg, 200 TO m
  LISTVIEW INSERT ITEM hDlg, 200, m + 1, 0, first
  LISTVIEW SET TEXT hDlg, 200, m + 1, 2, second
  LISTVIEW SET TEXT hDlg, 200, m + 1, 3, third
END SUB

SUB Sorting()
  AddRow "b", "10", "01/02/2021"
  AddRow "C", "9.5", "02/01/2021"
  AddRow "a", "-1", "12/12/2020"
  LISTVIEW SET USER hDlg, 200, 3, 33
  LISTVIEW SORT hDlg, 200, 1 : SameText "by code", FirstColumn(), "Cab"
  LISTVIEW SORT hDlg, 200, 1, UCASE, DESCEND : SameText "by letter, descending", FirstColumn(), "Cba"
  LISTVIEW SORT hDlg, 200, 2, ASCEND, NUMERIC : SameText "by number", FirstColumn(), "aCb"
  LISTVIEW SORT hDlg, 200, 3, MMDDYYYY : SameText "month first", FirstColumn(), "abC"
  LISTVIEW SORT hDlg, 200, 3, DDMMYYYY : SameText "day first", FirstColumn(), "aCb"
  LISTVIEW GET USER hDlg, 200, 1 TO n : Same "the value moves along", n, 33
END SUB

SUB Columns()
  LOCAL heading AS HDITEM, text AS STRINGZ * 20, hView AS DWORD, headerId AS LONG
  LISTVIEW GET COLUMN hDlg, 200, 2 TO n : Same "width", n, 60
  LISTVIEW SET COLUMN hDlg, 200, 2, 300 : Same "new width", ListView_GetColumnWidth(Ctl(200), 1), 300
  LISTVIEW FIT CONTENT hDlg, 200, 2 : m = ListView_GetColumnWidth(Ctl(200), 1) : Same "fits the cells", m < 60, -1
  LISTVIEW SET HEADER hDlg, 200, 2, "A rather long heading"
  LISTVIEW FIT HEADER hDlg, 200, 2 : Same "fits the heading", ListView_GetColumnWidth(Ctl(200), 1) > m + 30, -1
  LISTVIEW GET HEADERID hDlg, 200 TO hView, headerId
  HEADER GET COUNT hView, headerId TO n : Same "headings", n, 3
  heading.mask = %HDI_TEXT OR %HDI_FORMAT : heading.pszText = VARPTR(text) : heading.cchTextMax = 20
  HEADER GET ITEM hView, headerId, 3, VARPTR(heading) TO n : SameText "heading's item", text, "Date" : Same "success", n, -1
  Same "alignment", heading.fmt AND %HDF_JUSTIFYMASK, %HDF_CENTER
  text = "Day"
  HEADER SET ITEM hView, headerId, 3, VARPTR(heading)
  LISTVIEW DELETE COLUMN hDlg, 200, 2
  LISTVIEW GET HEADER hDlg, 200, 2 TO s : SameText "heading", s, "Day"
  CONTROL ADD HEADER, hDlg, 201, "", 0, 0, 90, 20
  HEADER SEND hDlg, 201, %HDM_INSERTITEM, 0, VARPTR(heading)
  HEADER SEND hDlg, 201, %HDM_GETITEMCOUNT, 0, 0 TO n : Same "a header of its own", n, 1
END SUB

SUB Rows()
  LOCAL cell AS LVITEM, hImages AS DWORD
  LISTVIEW SET TEXT hDlg, 200, 2, 2, REPEAT$(700, Foreign)
  LISTVIEW GET TEXT hDlg, 200, 2, 2 TO w : SameText "long wide text", w, REPEAT$(700, Foreign)
  AddRow "cherry", "", ""
  LISTVIEW FIND hDlg, 200, 3, "C" TO n : Same "found", n, 4
  LISTVIEW FIND EXACT hDlg, 200, 1, "c" TO n : Same "found exactly", n, 2
  LISTVIEW FIND EXACT hDlg, 200, 3, "c" TO n : Same "not found", n, 0
  LISTVIEW SELECT hDlg, 200, 1
  LISTVIEW SELECT hDlg, 200, 2
  LISTVIEW SELECT hDlg, 200, 4, 1
  LISTVIEW UNSELECT hDlg, 200, 2
  LISTVIEW GET SELCOUNT hDlg, 200 TO n : Same "selected rows", n, 2
  LISTVIEW GET SELECT hDlg, 200 TO n : Same "first selected", n, 1
  LISTVIEW GET SELECT hDlg, 200, 2 TO n : Same "next selected", n, 4
  LISTVIEW GET STATE hDlg, 200, 4, 1 TO n : Same "row's state", n, -1
  LISTVIEW SET STYLEXX hDlg, 200, %LVS_EX_GRIDLINES
  LISTVIEW GET STYLEXX hDlg, 200 TO n : Same "extended styles", n, %LVS_EX_GRIDLINES
  IMAGELIST NEW ICON 16, 16, 32, 1 TO hImages
  LISTVIEW SET IMAGELIST hDlg, 200, hImages, %LVSIL_SMALL : Same "image list", ListView_GetImageList(Ctl(200), %LVSIL_SMALL), hImages
  LISTVIEW SET IMAGE hDlg, 200, 1, 5
  LISTVIEW SET IMAGE2 hDlg, 200, 1, 2
  LISTVIEW SET OVERLAY hDlg, 200, 1, 3
  cell.mask = %LVIF_IMAGE OR %LVIF_STATE : cell.stateMask = &HFF00
  ListView_GetItem Ctl(200), cell : Same "images", cell.iImage + cell.state, &H2304
  LISTVIEW DELETE ITEM hDlg, 200, 2 : SameText "deleted", FirstColumn(), "abcherry"
  FOR n = 1 TO 50
    AddRow "", "", ""
  NEXT
  LISTVIEW VISIBLE hDlg, 200, 50 : Same "scrolled", ListView_GetTopIndex(Ctl(200)) > 30, -1
  LISTVIEW SET MODE hDlg, 200, 3
  LISTVIEW GET MODE hDlg, 200 TO n : Same "mode", n, %LVS_LIST
  LISTVIEW RESET hDlg, 200 : SameText "no rows", FirstColumn(), ""
END SUB

SUB Tree()
  LOCAL hRoot, hFirst, hMiddle, hLast, found, atStart AS DWORD
  atStart = %TVI_FIRST
  CONTROL ADD TREEVIEW, hDlg, 300, "", 0, 0, 90, 90, %TVS_CHECKBOXES
  TREEVIEW INSERT ITEM hDlg, 300, 0, %TVI_LAST, 0, 0, "root" TO hRoot
  TREEVIEW SET EXPANDED hDlg, 300, hRoot, 1
  TREEVIEW INSERT ITEM hDlg, 300, hRoot, 0, 1, 2, "last" TO hLast
  TREEVIEW INSERT ITEM hDlg, 300, hRoot, atStart, 0, 0, "first" TO hFirst
  TREEVIEW INSERT ITEM hDlg, 300, hRoot, hFirst, 0, 0, Foreign TO hMiddle
  TREEVIEW GET COUNT hDlg, 300 TO n : Same "items", n, 4
  TREEVIEW GET ROOT hDlg, 300 TO found : Same "root", found, hRoot
  TREEVIEW GET CHILD hDlg, 300, hRoot TO found : Same "child", found, hFirst
  TREEVIEW GET NEXT hDlg, 300, hMiddle TO found : Same "next", found, hLast
  TREEVIEW GET PREVIOUS hDlg, 300, hMiddle TO found : Same "previous", found, hFirst
  TREEVIEW GET PARENT hDlg, 300, hLast TO found : Same "parent", found, hRoot
  TREEVIEW GET EXPANDED hDlg, 300, hRoot TO n : Same "expanded", n, -1
  TREEVIEW SET EXPANDED hDlg, 300, hRoot, 0
  TREEVIEW GET EXPANDED hDlg, 300, hRoot TO n : Same "collapsed", n, 0
  TREEVIEW GET TEXT hDlg, 300, hMiddle TO w : SameText "item's text", w, Foreign
  TREEVIEW SET TEXT hDlg, 300, hLast, "end"
  TREEVIEW GET TEXT hDlg, 300, hLast TO s : SameText "new text", s, "end"
  TREEVIEW SET BOLD hDlg, 300, hLast, -1
  TREEVIEW GET BOLD hDlg, 300, hLast TO n : Same "bold", n, -1
  TREEVIEW GET CHECK hDlg, 300, hLast TO n : Same "clear", n, 0
  TREEVIEW SET CHECK hDlg, 300, hLast, 1
  TREEVIEW GET CHECK hDlg, 300, hLast TO n : Same "checked", n, -1
  SendMessage Ctl(300), %WM_PAINT, 0, 0
  TREEVIEW GET CHECK hDlg, 300, hLast TO n : Same "checked after painting", n, -1
  TREEVIEW SET USER hDlg, 300, hLast, 12
  TREEVIEW GET USER hDlg, 300, hLast TO n : Same "item's value", n, 12
  events = ""
  TREEVIEW SELECT hDlg, 300, hLast : Happened "notifications are ANSI", "narrow"
  TREEVIEW GET SELECT hDlg, 300 TO found : Same "selected item", found, hLast
  TREEVIEW UNSELECT hDlg, 300
  TREEVIEW GET SELECT hDlg, 300 TO found : Same "no item selected", found, 0
  TREEVIEW DELETE hDlg, 300, 0
  TREEVIEW DELETE hDlg, 300, hMiddle : Same "one less", TreeView_GetCount(Ctl(300)), 3
  TREEVIEW RESET hDlg, 300 : Same "no items", TreeView_GetCount(Ctl(300)), 0
END SUB

CALLBACK FUNCTION OnDialog()
  IF CB.MSG = %WM_NOTIFY AND CB.NMCODE = %TVN_SELCHANGED THEN Note "narrow"
END FUNCTION

FUNCTION PBMAIN() AS LONG
  DIALOG NEW PIXELS, 0, "Lists", , , 300, 200 TO hDlg
  DIALOG SHOW MODELESS hDlg CALL OnDialog
  Boxes
  CONTROL ADD LISTVIEW, hDlg, 200, "", 0, 0, 250, 120
  LISTVIEW INSERT COLUMN hDlg, 200, 1, "Name", 50, 0
  LISTVIEW INSERT COLUMN hDlg, 200, 2, "Size", 60, 1
  LISTVIEW INSERT COLUMN hDlg, 200, 3, "Date", 70, 2
  Sorting
  Columns
  Rows
  Tree
  STDOUT "done"
END FUNCTION

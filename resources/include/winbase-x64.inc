' Programs keep their threads' handles in arrays of LONGs or DWORDs, where Windows on x64 wants eight bytes for each.
' These take either kind of array, so that 32-bit code that waits for its threads runs unchanged.

#IF %DEF(%PB_WIN64)
TYPE WidenedWaitHandles ALIGN 8
  item(%MAXIMUM_WAIT_OBJECTS - 1) AS INTPTR
END TYPE

' A handle has 32 bits that count, so in a wide array the second four bytes only repeat the sign of the first.
FUNCTION WaitHandlesAddress (BYVAL count AS DWORD, BYVAL given AS LONG PTR, widened AS WidenedWaitHandles) AS INTPTR
  LOCAL index AS LONG
  FUNCTION = given
  IF given = 0 OR count = 0 OR count > %MAXIMUM_WAIT_OBJECTS THEN EXIT FUNCTION
  IF count > 1 AND @given[1] = (@given < 0) THEN EXIT FUNCTION
  FOR index = 0 TO count - 1
    widened.item(index) = @given[index]
  NEXT
  FUNCTION = VARPTR(widened)
END FUNCTION

DECLARE FUNCTION WaitForWideHandles LIB "kernel32.dll" ALIAS "WaitForMultipleObjectsEx" (BYVAL nCount AS DWORD, BYVAL lpHandles AS INTPTR, BYVAL bWaitAll AS LONG, BYVAL dwMilliseconds AS DWORD, BYVAL bAlertable AS LONG) AS DWORD

FUNCTION WaitForMultipleObjectsEx (BYVAL nCount AS DWORD, lpHandles AS ANY, BYVAL bWaitAll AS LONG, BYVAL dwMilliseconds AS DWORD, BYVAL bAlertable AS LONG) AS DWORD
  LOCAL widened AS WidenedWaitHandles
  FUNCTION = WaitForWideHandles(nCount, WaitHandlesAddress(nCount, VARPTR(lpHandles), widened), bWaitAll, dwMilliseconds, bAlertable)
END FUNCTION

FUNCTION WaitForMultipleObjects (BYVAL nCount AS DWORD, lpHandles AS ANY, BYVAL bWaitAll AS LONG, BYVAL dwMilliseconds AS DWORD) AS DWORD
  FUNCTION = WaitForMultipleObjectsEx(nCount, lpHandles, bWaitAll, dwMilliseconds, 0)
END FUNCTION
#ENDIF

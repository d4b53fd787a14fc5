#DIM ALL
#INCLUDE "win32api.inc"

MACRO Shown(title) = STDOUT title + STR$(ERRCLEAR)

TYPE Owning
  text AS STRING
END TYPE

FUNCTION PBMAIN () AS LONG
  LOCAL owner AS Owning
  LOCAL text AS STRING, number AS LONG, handle, written AS DWORD
  OPEN "absent.txt" FOR INPUT AS #1 : Shown("no file")
  OPEN "absent\a.txt" FOR OUTPUT AS #1 : Shown("no folder")
  OPEN "a.txt" FOR OUTPUT AS #32768 : Shown("bad number")
  OPEN "" FOR OUTPUT AS #1 : Shown("no name")
  OPEN "X", #1, "a.txt" : Shown("bad letter")
  OPEN "a.txt" FOR OUTPUT AS #1 : Shown("opened")
  PRINT #1, "kept"
  OPEN "b.txt" FOR OUTPUT AS #1 : Shown("number in use")
  OPEN "a.txt" FOR INPUT AS #2 : Shown("locked")
  KILL "a.txt" : Shown("kill open")
  LINE INPUT #1, text : Shown("wrong mode")
  PRINT #2, "x" : Shown("not open")
  number = EOF(2) : Shown("EOF" + STR$(number))
  PRINT FILEATTR(1, 0); FILEATTR(2, 0); FILEATTR(1, 3); FILEATTR(2, 3); ISFILE("b.txt"); FREEFILE <> FREEFILE
  FLUSH #1
  CLOSE #1, #7 : Shown("closed")

  OPEN "a.txt" FOR BINARY ACCESS READ AS #1
  PUT$ #1, "x" : Shown("read only")
  GET #1, 1, owner : Shown("a TYPE with a string")
  CLOSE
  OPEN "a.txt" FOR BINARY LOCK SHARED AS #1
  OPEN "a.txt" FOR BINARY LOCK SHARED AS #2
  LOCK #1, 2 TO 3 : Shown("lock")
  LOCK #2, 3 : Shown("overlap")
  LOCK #2, 4 : Shown("beside")
  UNLOCK #1, 2 TO 3
  UNLOCK #2, 4
  LOCK #2 : Shown("all")
  UNLOCK #1 : Shown("not mine")
  CLOSE

  ' Windows and the file number see one file and one position.
  OPEN "b.txt" FOR BINARY AS #1
  PUT$ #1, "ab"
  handle = FILEATTR(1, 2)
  WriteFile handle, "cd", 2, written, BYVAL 0
  PUT$ #1, "ef"
  OPEN HANDLE handle FOR BINARY AS #2
  PUT$ #2, "g"
  CLOSE #2
  SEEK #1, 1
  GET$ #1, 99, text : Shown(text)
  CLOSE #1
  OPEN HANDLE GETSTDOUT FOR OUTPUT AS #1
  PRINT #1, "through a handle"
  STDOUT "after it"
  TRY
    KILL "absent.*"
  CATCH
    Shown("caught")
  END TRY
END FUNCTION

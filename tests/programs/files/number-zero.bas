' A program that forgets FREEFILE opens file 0, which works like any other.
#DIM ALL

FUNCTION PBMAIN () AS LONG
  LOCAL file, count AS LONG, text AS STRING
  OPEN "zero.txt" FOR OUTPUT AS #file
  OPEN "other.txt" FOR OUTPUT AS #1
  PRINT #file, "one" + $LF + "line"
  PRINT #1, "other"
  PRINT #file, "two"
  OPEN "third.txt" FOR OUTPUT AS #file : STDOUT "in use" + STR$(ERRCLEAR)
  CLOSE
  PRINT #file, "lost" : STDOUT "closed" + STR$(ERRCLEAR)

  OPEN "zero.txt" FOR INPUT AS #file
  FILESCAN #file, RECORDS TO count
  STDOUT FILENAME$(file) + STR$(count)
  DO UNTIL EOF(file)
    LINE INPUT #file, text
    STDOUT "length" + STR$(LEN(text))
  LOOP
  CLOSE #file
  KILL "zero.txt" : STDOUT "deleted" + STR$(ERRCLEAR)
END FUNCTION

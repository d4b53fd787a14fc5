' Local strings that loops build, and those of one character, behave as GLOBAL ones do.
#COMPILER PBCC
#DIM ALL

GLOBAL plain AS STRING, plainWide AS WSTRING, seed AS DWORD, changing AS STRING

FUNCTION Pick(BYVAL count AS LONG) AS LONG
  seed = seed * 1664525 + 1013904223
  FUNCTION = seed \ 256 MOD count
END FUNCTION

FUNCTION Measured(BYVAL text AS STRING) AS LONG
  FUNCTION = LEN(text) * 256 + ASC(text, -1)
END FUNCTION

FUNCTION Change() AS STRING
  changing = REPEAT$(20, "new")
  FUNCTION = "!"
END FUNCTION

DECLARE FUNCTION ByteCount LIB "OLEAUT32.DLL" ALIAS "SysStringByteLen" (text AS STRING) AS LONG
DECLARE FUNCTION CountToNul LIB "KERNEL32.DLL" ALIAS "lstrlenA" (text AS STRINGZ) AS LONG

MACRO Edit(s)
  SELECT CASE choice
    CASE 0 TO 5 : s += CHR$(65 + n MOD 26)
    CASE 6 : s = s + MID$(source, n, 1) + "," + MID$(source, 2, n)
    CASE 7 : s = s + FORMAT$(n) + "/" + LEFT$(source, n)
    CASE 8 : s = s + s
    CASE 9 : s = s + "<" + RIGHT$(s, n) + LEFT$(s, 1)
    CASE 10 : s = CHR$(97 + n MOD 26) + s
    CASE 11 : s = LEFT$(s, n) + "-" + s
    CASE 12 : s = MID$(s, n \ 4 + 1)
    CASE 13 : s = MID$(s, 3) + LEFT$(s, 2)
    CASE 14 : s = "(" + s + ")"
    CASE 15 : s = LCASE$(s)
    CASE 16 : MID$(s, n) = "xyz"
    CASE 17 : s = TRIM$(IIF$(n > 20, s, source), ANY "()")
    CASE 18 : s = s + REPEAT$(n, source)
    CASE 19 : IF n < 9 THEN s = "" ELSE IF n < 14 THEN RESET s ELSE IF n < 20 THEN s = source ELSE s = s
  END SELECT
  IF LEN(s) > 70000 THEN s = LEFT$(s, 600)
END MACRO

SUB EditAtRandom()
  LOCAL s, source AS STRING, wide AS WSTRING, turn, choice, n, wrong AS LONG
  source = "the quick brown fox jumps over"
  FOR turn = 1 TO 6000
    choice = Pick(20) : n = Pick(40)
    Edit(s)
    Edit(plain)
    Edit(wide)
    Edit(plainWide)
    IF s <> plain OR wide <> plainWide THEN INCR wrong
    IF Pick(4) = 0 AND Measured(s) <> Measured(plain) THEN INCR wrong
    IF Pick(4) = 0 AND (ByteCount(BYVAL s) <> LEN(plain) OR CountToNul(BYVAL s) <> LEN(plain)) THEN INCR wrong
  NEXT
  STDOUT "differences:" + STR$(wrong)
END SUB

SUB Swapped()
  LOCAL a, b AS STRING, i AS LONG
  FOR i = 1 TO 5
    a = a + FORMAT$(i)
    SWAP a, b
  NEXT
  STDOUT a + " " + b
END SUB

SUB InOrder()
  LOCAL s AS STRING, i AS LONG
  FOR i = 1 TO 2
    changing = "old"
    s = s + changing + Change()
  NEXT
  STDOUT s
END SUB

SUB Characters(text AS STRING)
  LOCAL c, d, e, grown, result AS STRING, i AS LONG
  FOR i = 1 TO LEN(text) + 1
    c = UCASE$(MID$(text, i, 1))
    d = LCASE$(c)
    e = grown
    grown = LEFT$(text, 2)
    result = result + c + d + FORMAT$(LEN(d)) + e
    MID$(text, i, 1) = c
  NEXT
  STDOUT result + " " + text
  c = UCASE$(CHR$(233))
  STDOUT FORMAT$(ASC(c)) + STR$(ASC(LCASE$(c)))
END SUB

#DEBUG ERROR ON
SUB CutShort()
  LOCAL s AS STRING, i AS LONG
  DIM parts(1 TO 2) AS STRING
  parts(1) = "one" : parts(2) = "two"
  FOR i = 1 TO 3
    s = "[" + parts(i) + "]"
    s = s + "." + parts(i)
  NEXT
  STDOUT s + STR$(ERRCLEAR)
  FOR i = 1 TO 3
    s = s + "<" + MID$(parts(i), 1, 1)
    s = s + "-" + CHR$(48 + LEN(s) MOD 10)
  NEXT
  STDOUT s + STR$(ERR)
END SUB

FUNCTION PBMAIN () AS LONG
  EditAtRandom
  Swapped
  InOrder
  Characters "aB-"
  CutShort
END FUNCTION

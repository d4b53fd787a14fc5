' Fixed strings of each short length are equal to themselves, and to nothing that differs in a character or in length.
#COMPILER PBCC
#DIM ALL

MACRO Compare(kind, length)
  MACROTEMP fixed, other, text, place
  DIM fixed AS kind * length, other AS kind * length, text AS kind, place AS LONG
  fixed = "abcdefghi"
  text = fixed
  other = text
  STDOUT STR$(length) + ":" + STR$(other = fixed) + STR$(text = fixed) + STR$(text + " " = fixed) + STR$("" = fixed);
  FOR place = 1 TO length
    other = fixed
    MID$(other, place, 1) = "?"
    STDOUT STR$(other <> fixed);
  NEXT
  STDOUT
END MACRO

FUNCTION PBMAIN () AS LONG
  Compare(STRING, 1)
  Compare(STRING, 2)
  Compare(STRING, 3)
  Compare(STRING, 4)
  Compare(STRING, 5)
  Compare(STRING, 8)
  Compare(STRING, 9)
  Compare(WSTRING, 1)
  Compare(WSTRING, 3)
  Compare(WSTRING, 4)
  Compare(WSTRING, 5)
END FUNCTION

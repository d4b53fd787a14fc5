' Work written as older programs have it: GOSUB, INTEGER and SINGLE, REDIM PRESERVE, fixed strings, string functions.
#INCLUDE "harness.inc"

TYPE Part
  code AS STRING * 8
  stock AS LONG
END TYPE

TYPE Vector
  x AS SINGLE
  y AS SINGLE
  z AS SINGLE
END TYPE

FUNCTION DigitSums() AS LONG
  LOCAL i, rest, total AS LONG
  FOR i = 1 TO 2000000
    rest = i
    GOSUB AddDigits
  NEXT
  FUNCTION = total
  EXIT FUNCTION
AddDigits:
  WHILE rest
    total = total + rest MOD 10
    rest = rest \ 10
  WEND
  RETURN
END FUNCTION

FUNCTION BubbleSort() AS LONG
  LOCAL i, j AS INTEGER
  DIM numbers(1 TO 4000) AS INTEGER
  FOR i = 1 TO 4000 : numbers(i) = (i * 7919&) MOD 10007 : NEXT
  FOR i = 4000 TO 2 STEP -1
    FOR j = 1 TO i - 1
      IF numbers(j) > numbers(j + 1) THEN SWAP numbers(j), numbers(j + 1)
    NEXT
  NEXT
  FUNCTION = numbers(1234)
END FUNCTION

FUNCTION GrowingList() AS LONG
  LOCAL i, turn, total AS LONG
  FOR turn = 1 TO 100
    REDIM items(0) AS LONG
    FOR i = 1 TO 5000
      REDIM PRESERVE items(i)
      items(i) = i XOR turn
    NEXT
    total += items(UBOUND(items))
  NEXT
  FUNCTION = total
END FUNCTION

FUNCTION FindParts() AS LONG
  LOCAL i, j, total AS LONG, wanted AS STRING * 8
  DIM parts(1999) AS Part
  FOR i = 0 TO 1999 : parts(i).code = "PART" + DEC$(i, 4) : parts(i).stock = i : NEXT
  FOR i = 1 TO 10000
    wanted = parts(i * 37 MOD 2000).code
    FOR j = 0 TO 1999
      IF parts(j).code = wanted THEN total += parts(j).stock : EXIT FOR
    NEXT
  NEXT
  FUNCTION = total
END FUNCTION

SUB Advance(place AS Vector, speed AS Vector, BYVAL time AS SINGLE)
  place.x = place.x + speed.x * time
  place.y = place.y + speed.y * time
  place.z = place.z + speed.z * time
  IF place.y > 100 OR place.y < 0 THEN speed.y = -speed.y
END SUB

FUNCTION Particles() AS LONG
  LOCAL i, turn AS LONG
  DIM places(999) AS Vector, speeds(999) AS Vector
  FOR i = 0 TO 999 : speeds(i).x = i MOD 7 : speeds(i).y = i MOD 5 : speeds(i).z = 1 : NEXT
  FOR turn = 1 TO 5000
    FOR i = 0 TO 999 : Advance places(i), speeds(i), 0.25 : NEXT
  NEXT
  FUNCTION = places(993).x + places(993).y * 4 + places(993).z
END FUNCTION

FUNCTION IsPalindrome(text AS STRING) AS LONG
  LOCAL i AS LONG
  FOR i = 1 TO LEN(text) \ 2
    IF MID$(text, i, 1) <> MID$(text, LEN(text) - i + 1, 1) THEN EXIT FUNCTION
  NEXT
  FUNCTION = 1
END FUNCTION

FUNCTION InBinary(BYVAL number AS LONG) AS STRING
  LOCAL digits AS STRING
  DO
    digits = CHR$(48 + (number AND 1)) + digits
    number = number \ 2
  LOOP WHILE number
  FUNCTION = digits
END FUNCTION

FUNCTION Palindromes() AS LONG
  LOCAL i, total AS LONG
  FOR i = 1 TO 200000 : total += IsPalindrome(InBinary(i)) : NEXT
  FUNCTION = total
END FUNCTION

FUNCTION Primes() AS LONG
  LOCAL n, divisor, total AS LONG
  FOR n = 3 TO 400000 STEP 2
    FOR divisor = 3 TO SQR(n) STEP 2
      IF n MOD divisor = 0 THEN GOTO Composite
    NEXT
    INCR total
Composite:
  NEXT
  FUNCTION = total
END FUNCTION

SUB Measure()
  Report "digit sums by GOSUB", DigitSums()
  Report "bubble sort of INTEGERs", BubbleSort()
  Report "REDIM PRESERVE", GrowingList()
  Report "search of fixed strings", FindParts()
  Report "particles in SINGLEs", Particles()
  Report "binary palindromes", Palindromes()
  Report "trial division", Primes()
END SUB

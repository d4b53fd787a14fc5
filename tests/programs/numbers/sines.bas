' SIN and COS of a DOUBLE agree with those of an EXT, which the x87 works out, to the last places of an EXT.
#COMPILER PBCC
#DIM ALL

FUNCTION Differs(BYVAL first AS EXT, BYVAL second AS EXT) AS LONG
  FUNCTION = ABS(first - second) > ABS(second) * 3E-19##
END FUNCTION

FUNCTION PBMAIN () AS LONG
  LOCAL i, wrong AS LONG, angle AS DOUBLE, exact AS EXT
  FOR i = -2000 TO 2000
    angle = CHOOSE(ABS(i) MOD 4 + 1, i * 0.0137#, i * 1.5707963267948966#, i * 613.7#, i * 1E-12#)
    exact = angle
    IF Differs(SIN(angle), SIN(exact)) OR Differs(COS(angle), COS(exact)) THEN INCR wrong
    IF Differs(SIN(angle / 3), SIN(exact / 3)) THEN INCR wrong
  NEXT
  STDOUT FORMAT$(wrong) + STR$(SIN(0)) + STR$(COS(0)) + STR$(SIN(1), 16) + STR$(COS(1E9#), 9)
END FUNCTION

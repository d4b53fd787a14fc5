' Heat that spreads over a plate, a table that is walked row by row, and a scan of an array of TYPEs.
#INCLUDE "harness.inc"

TYPE Employee
  id AS LONG
  department AS LONG
  salary AS DOUBLE
  age AS INTEGER
  surname AS STRING * 14
END TYPE

FUNCTION Heat() AS LONG
  LOCAL x, y, turn AS LONG
  DIM plate(101, 101) AS DOUBLE, later(101, 101) AS DOUBLE
  FOR x = 0 TO 101 : plate(x, 0) = 100 : NEXT
  FOR turn = 1 TO 1000
    FOR y = 1 TO 100
      FOR x = 1 TO 100
        later(x, y) = (plate(x - 1, y) + plate(x + 1, y) + plate(x, y - 1) + plate(x, y + 1)) / 4
      NEXT
    NEXT
    FOR y = 1 TO 100
      FOR x = 1 TO 100 : plate(x, y) = later(x, y) : NEXT
    NEXT
  NEXT
  FUNCTION = INT(plate(50, 10) * 100)
END FUNCTION

' The same loops as in C, and so against the order of memory.
FUNCTION TableByRows() AS LONG
  LOCAL i, j, turn, total AS LONG
  DIM table(247, 247) AS LONG
  FOR turn = 1 TO 200
    FOR i = 0 TO 247
      FOR j = 0 TO 247 : table(i, j) = table(i, j) + (i XOR j) : NEXT
    NEXT
    FOR i = 0 TO 247
      FOR j = 0 TO 247 : total = total + table(i, j) : NEXT
    NEXT
    total = total AND 65535
  NEXT
  FUNCTION = total
END FUNCTION

FUNCTION Payroll() AS QUAD
  LOCAL i, turn AS LONG, total AS DOUBLE
  DIM staff(1 TO 10000) AS Employee
  FOR i = 1 TO 10000
    staff(i).department = NextNumber() MOD 10
    staff(i).salary = NextNumber() MOD 5000
    staff(i).age = 20 + NextNumber() MOD 40
  NEXT
  FOR turn = 1 TO 500
    FOR i = 1 TO 10000
      IF staff(i).department = turn MOD 10 AND staff(i).age > 30 THEN total = total + staff(i).salary
    NEXT
  NEXT
  FUNCTION = total
END FUNCTION

SUB Measure()
  Report "heat on a plate", Heat()
  Report "table by rows", TableByRows()
  Report "scan of TYPEs", Payroll()
END SUB

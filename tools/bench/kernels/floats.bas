' The Mandelbrot set, and a product of matrices.
#INCLUDE "harness.inc"

%SIDE = 240

SUB Multiply(a() AS DOUBLE, b() AS DOUBLE, c() AS DOUBLE)
  LOCAL i, j, k AS LONG, sum AS DOUBLE
  FOR i = 0 TO UBOUND(a, 1)
    FOR j = 0 TO UBOUND(b, 2)
      sum = 0
      FOR k = 0 TO UBOUND(a, 2)
        sum = sum + a(i, k) * b(k, j)
      NEXT
      c(i, j) = sum
    NEXT
  NEXT
END SUB

SUB Measure()
  LOCAL i, j, n, total AS LONG, x, y, cx, cy, kept AS DOUBLE
  FOR i = 0 TO 383
    FOR j = 0 TO 255
      cx = i / 128 - 2 : cy = j / 128 - 1
      x = 0 : y = 0 : n = 0
      DO WHILE n < 100 AND x * x + y * y <= 4
        kept = x * x - y * y + cx
        y = 2 * x * y + cy
        x = kept
        INCR n
      LOOP
      total += n
    NEXT
  NEXT
  Report "Mandelbrot", total \ 1000
  ' Static, as in C, so that neither side pays for fresh pages in each round.
  STATIC a(), b(), c() AS DOUBLE
  DIM a(%SIDE - 1, %SIDE - 1), b(%SIDE - 1, %SIDE - 1), c(%SIDE - 1, %SIDE - 1)
  FOR i = 0 TO %SIDE - 1
    FOR j = 0 TO %SIDE - 1
      a(i, j) = NextNumber() MOD 100 : b(i, j) = NextNumber() MOD 100
    NEXT
  NEXT
  Multiply a(), b(), c()
  Report "matrix product", c(17, 101)
END SUB

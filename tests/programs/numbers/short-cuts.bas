' Powers of two, whole remainders and sums of currency take short cuts, which must give what the long way does.
#COMPILER PBCC
#DIM ALL

GLOBAL two, ten AS LONG

FUNCTION PBMAIN () AS LONG
  LOCAL i, wrong AS LONG, short, plain AS QUAD, x AS DOUBLE, total, price AS CURRENCY, cents AS CURRENCYX
  two = 2 : ten = 10
  FOR i = -70 TO 70
    short = 2 ^ i : plain = two ^ i
    IF short <> plain OR 2 ^ i <> two ^ i OR (1000 AND 2 ^ i) <> (1000 AND two ^ i) THEN INCR wrong
    x = i * i * i * 12345.67#
    IF INT(x) MOD 10 <> INT(x) MOD ten OR FIX(x) MOD 10 <> FIX(x) MOD ten THEN INCR wrong
  NEXT
  STDOUT FORMAT$(wrong)
  price = 0.0001@ : cents = 0.25
  FOR i = 1 TO 1000
    total = total + price + price - price
    price = price + 0.0001@
  NEXT
  STDOUT STR$(total)
  total = total + cents
  cents = total - cents
  STDOUT STR$(total) + STR$(cents)
END FUNCTION

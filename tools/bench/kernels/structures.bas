' Data structures and bit work, written with GLOBALs, BYREF parameters and the built-ins that come to hand.
#INCLUDE "harness.inc"

TYPE TreeNode
  key AS LONG
  lower AS LONG
  higher AS LONG
END TYPE

GLOBAL state AS DWORD, heap() AS LONG, heapSize AS LONG

FUNCTION Shuffled() AS LONG
  LOCAL moved AS DWORD
  moved = state : SHIFT LEFT moved, 13 : state = state XOR moved
  moved = state : SHIFT RIGHT moved, 17 : state = state XOR moved
  moved = state : SHIFT LEFT moved, 5 : state = state XOR moved
  FUNCTION = state AND &H0FFFFF
END FUNCTION

SUB HeapPush(value AS LONG)
  LOCAL place AS LONG
  INCR heapSize
  place = heapSize
  heap(place) = value
  WHILE place > 1 AND heap(place \ 2) > heap(place)
    SWAP heap(place \ 2), heap(place)
    place = place \ 2
  WEND
END SUB

FUNCTION HeapPop() AS LONG
  LOCAL place, child AS LONG
  FUNCTION = heap(1)
  heap(1) = heap(heapSize)
  DECR heapSize
  place = 1
  DO
    child = place * 2
    IF child > heapSize THEN EXIT DO
    IF child < heapSize AND heap(child + 1) < heap(child) THEN INCR child
    IF heap(place) <= heap(child) THEN EXIT DO
    SWAP heap(place), heap(child)
    place = child
  LOOP
END FUNCTION

FUNCTION PriorityQueue() AS LONG
  LOCAL i, total AS LONG
  DIM heap(20000)
  state = 1 : heapSize = 0
  FOR i = 1 TO 300000
    HeapPush Shuffled()
    IF heapSize = 20000 THEN total = (total * 3 + HeapPop()) AND 65535
  NEXT
  FUNCTION = total
END FUNCTION

FUNCTION SearchTree() AS LONG
  LOCAL i, key, place, count AS LONG
  DIM nodes(70000) AS TreeNode
  state = 7 : count = 1 : nodes(1).key = 32768
  FOR i = 1 TO 300000
    key = Shuffled() MOD 65536
    place = 1
    DO UNTIL nodes(place).key = key
      IF key < nodes(place).key THEN
        IF nodes(place).lower = 0 THEN INCR count : nodes(place).lower = count : nodes(count).key = key
        place = nodes(place).lower
      ELSE
        IF nodes(place).higher = 0 THEN INCR count : nodes(place).higher = count : nodes(count).key = key
        place = nodes(place).higher
      END IF
    LOOP
  NEXT
  FUNCTION = count
END FUNCTION

FUNCTION Interpreter() AS LONG
  LOCAL i, turn, a, b AS LONG
  DIM program(199) AS BYTE
  state = 3
  FOR i = 0 TO 199 : program(i) = Shuffled() MOD 7 : NEXT
  FOR turn = 1 TO 50000
    FOR i = 0 TO 199
      SELECT CASE program(i)
        CASE 0 : a = a + b
        CASE 1 : b = b XOR turn
        CASE 2 : a = a AND 65535
        CASE 3 : SWAP a, b
        CASE 4 : b = ABS(a - b) AND 65535
        CASE 5 : a = a \ 3
        CASE ELSE : INCR b
      END SELECT
    NEXT
  NEXT
  FUNCTION = a + b
END FUNCTION

FUNCTION Life() AS LONG
  LOCAL x, y, dx, dy, turn, near, total AS LONG
  DIM cells(65, 65) AS BYTE, later(65, 65) AS BYTE
  state = 5
  FOR y = 1 TO 64 : FOR x = 1 TO 64 : cells(x, y) = Shuffled() AND 1 : NEXT : NEXT
  FOR turn = 1 TO 400
    FOR y = 1 TO 64
      FOR x = 1 TO 64
        near = 0
        FOR dy = -1 TO 1
          FOR dx = -1 TO 1 : near += cells(x + dx, y + dy) : NEXT
        NEXT
        IF near = 3 OR (near = 4 AND cells(x, y) = 1) THEN later(x, y) = 1 ELSE later(x, y) = 0
      NEXT
    NEXT
    FOR y = 1 TO 64 : FOR x = 1 TO 64 : cells(x, y) = later(x, y) : total += cells(x, y) : NEXT : NEXT
  NEXT
  FUNCTION = total
END FUNCTION

FUNCTION Knapsack() AS LONG
  LOCAL item, room, weight, worth AS LONG
  DIM best(10000) AS LONG
  state = 9
  FOR item = 1 TO 2000
    weight = 1 + Shuffled() MOD 300 : worth = Shuffled() MOD 1000
    FOR room = 10000 TO weight STEP -1
      best(room) = MAX(best(room), best(room - weight) + worth)
    NEXT
  NEXT
  FUNCTION = best(10000)
END FUNCTION

FUNCTION Fnv() AS LONG
  LOCAL text AS STRING, hash AS DWORD, i, turn AS LONG, letter AS BYTE PTR
  text = REPEAT$(1000, "abcdefghij")
  hash = 2166136261
  FOR turn = 1 TO 1500
    letter = STRPTR(text)
    FOR i = 0 TO LEN(text) - 1
      hash = (hash XOR @letter[i]) * 16777619
    NEXT
    ROTATE LEFT hash, 5
  NEXT
  FUNCTION = hash AND 65535
END FUNCTION

FUNCTION Base64() AS LONG
  LOCAL text, coded, digits AS STRING, i, turn, group, total AS LONG
  digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
  text = REPEAT$(900, "abcdefghij")
  FOR turn = 1 TO 1500
    MID$(text, turn, 1) = CHR$(turn AND 255)
    coded = ""
    FOR i = 1 TO LEN(text) STEP 3
      group = ASC(text, i) * 65536 + ASC(text, i + 1) * 256 + ASC(text, i + 2)
      coded = coded + MID$(digits, group \ 262144 + 1, 1) + MID$(digits, (group \ 4096 AND 63) + 1, 1) + _
        MID$(digits, (group \ 64 AND 63) + 1, 1) + MID$(digits, (group AND 63) + 1, 1)
    NEXT
    total += ASC(coded, turn)
  NEXT
  FUNCTION = total
END FUNCTION

FUNCTION Curve(x AS DOUBLE) AS DOUBLE
  FUNCTION = SQR(1 - x ^ 2) / (1 + x)
END FUNCTION

FUNCTION Integral() AS LONG
  LOCAL i AS LONG, total AS DOUBLE
  FOR i = 0 TO 4999999
    total += IIF(i MOD 2, 4, 2) * Curve(i / 5000000)
  NEXT
  FUNCTION = INT(total / 100)
END FUNCTION

SUB Measure()
  Report "priority queue", PriorityQueue()
  Report "search tree", SearchTree()
  Report "interpreter", Interpreter()
  Report "game of life", Life()
  Report "knapsack", Knapsack()
  Report "FNV hash", Fnv()
  Report "Base64", Base64()
  Report "integral", Integral()
END SUB

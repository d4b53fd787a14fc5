' Reads and changes a text one character at a time, and takes a line apart with PARSE$.
#INCLUDE "harness.inc"

%LENGTH = 1000000

FUNCTION WordCount(text AS STRING) AS LONG
  LOCAL i, count, isInWord AS LONG, character AS STRING
  FOR i = 1 TO LEN(text)
    character = MID$(text, i, 1)
    IF character = " " OR character = "," THEN
      isInWord = 0
    ELSEIF isInWord = 0 THEN
      isInWord = 1
      INCR count
    END IF
  NEXT
  FUNCTION = count
END FUNCTION

SUB Encipher(text AS STRING)
  LOCAL i, code AS LONG
  FOR i = 1 TO LEN(text)
    code = ASC(text, i)
    IF code >= 97 AND code <= 122 THEN MID$(text, i, 1) = CHR$((code - 97 + 3) MOD 26 + 97)
  NEXT
END SUB

FUNCTION FieldTotal(record AS STRING) AS LONG
  LOCAL i, total AS LONG
  FOR i = 1 TO PARSECOUNT(record, ",")
    total += LEN(PARSE$(record, ",", i))
  NEXT
  FUNCTION = total + VAL(PARSE$(record, ",", 4))
END FUNCTION

SUB Measure()
  LOCAL i, code, total AS LONG, text, record AS STRING
  text = SPACE$(%LENGTH)
  FOR i = 1 TO %LENGTH
    code = NextNumber() \ 524288
    IF code < 26 THEN ASC(text, i) = 97 + code
  NEXT
  Report "", 0
  FOR i = 1 TO 3 : total += WordCount(text) : NEXT
  Report "word count", total
  FOR i = 1 TO 3 : Encipher text : NEXT
  Report "MID$ statement", ASC(text, 1000)
  record = "1234,Smith,John,42,London,99,some longer remark,7"
  FOR i = 1 TO 50000
    ASC(record, 18) = 48 + i MOD 10
    total += FieldTotal(record)
  NEXT
  Report "fields by PARSE$", total
END SUB

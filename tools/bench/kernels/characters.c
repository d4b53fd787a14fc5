/* The twin of characters.bas. */
#include "harness.h"

enum { LENGTH = 1000000 };

/* Or else three calls would be taken for one. */
__attribute__((noipa)) static int wordCount(const char *text, int length) {
  int count = 0, isInWord = 0;
  for (int i = 0; i < length; i++) {
    if (text[i] == ' ' || text[i] == ',') isInWord = 0;
    else if (!isInWord) isInWord = 1, count++;
  }
  return count;
}

static void encipher(char *text, int length) {
  for (int i = 0; i < length; i++)
    if (text[i] >= 97 && text[i] <= 122) text[i] = (text[i] - 97 + 3) % 26 + 97;
}

static int fieldCount(const char *record) {
  int count = 1;
  for (; *record; record++) count += *record == ',';
  return count;
}

static const char *fieldAt(const char *record, int index, int *length) {
  for (; index > 1 && *record; record++) index -= *record == ',';
  for (*length = 0; record[*length] && record[*length] != ',';) ++*length;
  return record;
}

static int fieldTotal(const char *record) {
  int total = 0, length;
  for (int i = 1, count = fieldCount(record); i <= count; i++) {
    fieldAt(record, i, &length);
    total += length;
  }
  return total + atoi(fieldAt(record, 4, &length));
}

void measure(void) {
  int total = 0;
  char *text = malloc(LENGTH);
  for (int i = 0; i < LENGTH; i++) {
    int code = nextNumber() / 524288;
    text[i] = code < 26 ? 97 + code : ' ';
  }
  report("", 0);
  for (int i = 1; i <= 3; i++) total += wordCount(text, LENGTH);
  report("word count", total);
  for (int i = 1; i <= 3; i++) encipher(text, LENGTH);
  report("MID$ statement", text[999]);
  char record[] = "1234,Smith,John,42,London,99,some longer remark,7";
  for (int i = 1; i <= 50000; i++) {
    record[17] = 48 + i % 10;
    total += fieldTotal(record);
  }
  report("fields by PARSE$", total);
  free(text);
}

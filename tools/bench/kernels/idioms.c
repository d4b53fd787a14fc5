/* The twin of idioms.bas. */
#include "harness.h"

typedef struct {
  char code[8];
  int stock;
} Part;

typedef struct {
  float x, y, z;
} Vector;

static int digitSums(void) {
  int total = 0;
  for (int i = 1; i <= 2000000; i++)
    for (int rest = i; rest; rest /= 10) total += rest % 10;
  return total;
}

static int bubbleSort(void) {
  short numbers[4001];
  for (int i = 1; i <= 4000; i++) numbers[i] = i * 7919 % 10007;
  for (int i = 4000; i >= 2; i--) {
    for (int j = 1; j < i; j++) {
      short held = numbers[j];
      if (held > numbers[j + 1]) numbers[j] = numbers[j + 1], numbers[j + 1] = held;
    }
  }
  return numbers[1234];
}

static int growingList(void) {
  int total = 0;
  for (int turn = 1; turn <= 100; turn++) {
    int *items = calloc(1, sizeof *items);
    for (int i = 1; i <= 5000; i++) {
      items = realloc(items, (i + 1) * sizeof *items);
      items[i] = i ^ turn;
    }
    total += items[5000];
    free(items);
  }
  return total;
}

static int findParts(void) {
  Part parts[2000];
  char wanted[16];
  int total = 0;
  for (int i = 0; i < 2000; i++) {
    sprintf(wanted, "PART%04d", i);
    memcpy(parts[i].code, wanted, 8);
    parts[i].stock = i;
  }
  for (int i = 1; i <= 10000; i++) {
    memcpy(wanted, parts[i * 37 % 2000].code, 8);
    for (int j = 0; j < 2000; j++) {
      if (memcmp(parts[j].code, wanted, 8) == 0) {
        total += parts[j].stock;
        break;
      }
    }
  }
  return total;
}

/* An expression of SINGLEs is rounded only where it is stored, so the same sums need a double here. */
static void advance(Vector *place, Vector *speed, double time) {
  place->x += speed->x * time;
  place->y += speed->y * time;
  place->z += speed->z * time;
  if (place->y > 100 || place->y < 0) speed->y = -speed->y;
}

static int particles(void) {
  Vector places[1000] = {0}, speeds[1000];
  for (int i = 0; i < 1000; i++) speeds[i] = (Vector){i % 7, i % 5, 1};
  for (int turn = 1; turn <= 5000; turn++)
    for (int i = 0; i < 1000; i++) advance(&places[i], &speeds[i], 0.25);
  return (int)lrint(places[993].x + places[993].y * 4 + places[993].z);
}

static int isPalindrome(const char *text) {
  int length = strlen(text);
  for (int i = 0; i < length / 2; i++)
    if (text[i] != text[length - 1 - i]) return 0;
  return 1;
}

static char *inBinary(int number, char *digits) {
  int length = 0;
  digits[0] = 0;
  do {
    memmove(digits + 1, digits, ++length);
    digits[0] = '0' + (number & 1);
  } while (number /= 2);
  return digits;
}

static int palindromes(void) {
  char digits[40];
  int total = 0;
  for (int i = 1; i <= 200000; i++) total += isPalindrome(inBinary(i, digits));
  return total;
}

static int primes(void) {
  int total = 0;
  for (int n = 3; n <= 400000; n += 2) {
    int divisor = 3, last = (int)lrint(sqrt(n));
    while (divisor <= last && n % divisor) divisor += 2;
    total += divisor > last;
  }
  return total;
}

void measure(void) {
  report("digit sums by GOSUB", digitSums());
  report("bubble sort of INTEGERs", bubbleSort());
  report("REDIM PRESERVE", growingList());
  report("search of fixed strings", findParts());
  report("particles in SINGLEs", particles());
  report("binary palindromes", palindromes());
  report("trial division", primes());
}

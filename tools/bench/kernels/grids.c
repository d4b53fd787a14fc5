/* The twin of grids.bas. */
#include "harness.h"

typedef struct {
  int id, department;
  double salary;
  short age;
  char surname[14];
} Employee;

static int heat(void) {
  static double plate[102][102], later[102][102];
  memset(plate, 0, sizeof plate);
  for (int x = 0; x <= 101; x++) plate[0][x] = 100;
  for (int turn = 1; turn <= 1000; turn++) {
    for (int y = 1; y <= 100; y++)
      for (int x = 1; x <= 100; x++)
        later[y][x] = (plate[y][x - 1] + plate[y][x + 1] + plate[y - 1][x] + plate[y + 1][x]) / 4;
    for (int y = 1; y <= 100; y++)
      for (int x = 1; x <= 100; x++) plate[y][x] = later[y][x];
  }
  return plate[10][50] * 100;
}

static int tableByRows(void) {
  static int table[248][248];
  unsigned total = 0;
  memset(table, 0, sizeof table);
  for (int turn = 1; turn <= 200; turn++) {
    for (int i = 0; i <= 247; i++)
      for (int j = 0; j <= 247; j++) table[i][j] += i ^ j;
    for (int i = 0; i <= 247; i++)
      for (int j = 0; j <= 247; j++) total += table[i][j];
    total &= 65535;
  }
  return total;
}

static double payroll(void) {
  double total = 0;
  Employee *staff = calloc(10000, sizeof *staff);
  for (int i = 0; i < 10000; i++) {
    staff[i].department = nextNumber() % 10;
    staff[i].salary = nextNumber() % 5000;
    staff[i].age = 20 + nextNumber() % 40;
  }
  for (int turn = 1; turn <= 500; turn++)
    for (int i = 0; i < 10000; i++)
      if (staff[i].department == turn % 10 && staff[i].age > 30) total += staff[i].salary;
  free(staff);
  return total;
}

void measure(void) {
  report("heat on a plate", heat());
  report("table by rows", tableByRows());
  report("scan of TYPEs", payroll());
}

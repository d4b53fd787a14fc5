/* The twin of structures.bas. */
#include "harness.h"

#define SWAP(a, b) do { int held = a; a = b; b = held; } while (0)

typedef struct {
  int key, lower, higher;
} TreeNode;

static unsigned state;
static int heap[20001], heapSize;

static int shuffled(void) {
  state ^= state << 13;
  state ^= state >> 17;
  state ^= state << 5;
  return state & 0xfffff;
}

static void heapPush(int value) {
  int place = ++heapSize;
  heap[place] = value;
  for (; place > 1 && heap[place / 2] > heap[place]; place /= 2) SWAP(heap[place / 2], heap[place]);
}

static int heapPop(void) {
  int least = heap[1], place = 1;
  heap[1] = heap[heapSize--];
  for (;;) {
    int child = place * 2;
    if (child > heapSize) break;
    if (child < heapSize && heap[child + 1] < heap[child]) child++;
    if (heap[place] <= heap[child]) break;
    SWAP(heap[place], heap[child]);
    place = child;
  }
  return least;
}

static int priorityQueue(void) {
  int total = 0;
  state = 1, heapSize = 0;
  for (int i = 1; i <= 300000; i++) {
    heapPush(shuffled());
    if (heapSize == 20000) total = (total * 3 + heapPop()) & 65535;
  }
  return total;
}

static int searchTree(void) {
  TreeNode *nodes = calloc(70001, sizeof *nodes);
  int count = 1;
  state = 7, nodes[1].key = 32768;
  for (int i = 1; i <= 300000; i++) {
    int key = shuffled() % 65536, place = 1;
    while (nodes[place].key != key) {
      if (key < nodes[place].key) {
        if (!nodes[place].lower) nodes[place].lower = ++count, nodes[count].key = key;
        place = nodes[place].lower;
      } else {
        if (!nodes[place].higher) nodes[place].higher = ++count, nodes[count].key = key;
        place = nodes[place].higher;
      }
    }
  }
  free(nodes);
  return count;
}

static int interpreter(void) {
  unsigned char program[200];
  int a = 0, b = 0;
  state = 3;
  for (int i = 0; i < 200; i++) program[i] = shuffled() % 7;
  for (int turn = 1; turn <= 50000; turn++) {
    for (int i = 0; i < 200; i++) {
      switch (program[i]) {
        case 0: a += b; break;
        case 1: b ^= turn; break;
        case 2: a &= 65535; break;
        case 3: SWAP(a, b); break;
        case 4: b = abs(a - b) & 65535; break;
        case 5: a /= 3; break;
        default: b++;
      }
    }
  }
  return a + b;
}

static int life(void) {
  unsigned char cells[66][66] = {0}, later[66][66] = {0};
  int total = 0;
  state = 5;
  for (int y = 1; y <= 64; y++)
    for (int x = 1; x <= 64; x++) cells[y][x] = shuffled() & 1;
  for (int turn = 1; turn <= 400; turn++) {
    for (int y = 1; y <= 64; y++) {
      for (int x = 1; x <= 64; x++) {
        int count = 0;
        for (int dy = -1; dy <= 1; dy++)
          for (int dx = -1; dx <= 1; dx++) count += cells[y + dy][x + dx];
        later[y][x] = count == 3 || (count == 4 && cells[y][x] == 1);
      }
    }
    for (int y = 1; y <= 64; y++)
      for (int x = 1; x <= 64; x++) total += cells[y][x] = later[y][x];
  }
  return total;
}

static int knapsack(void) {
  int best[10001] = {0};
  state = 9;
  for (int item = 1; item <= 2000; item++) {
    int weight = 1 + shuffled() % 300, worth = shuffled() % 1000;
    for (int room = 10000; room >= weight; room--) {
      int taken = best[room - weight] + worth;
      best[room] = taken > best[room] ? taken : best[room];
    }
  }
  return best[10000];
}

static int fnv(void) {
  unsigned char text[10000];
  unsigned hash = 2166136261;
  for (int i = 0; i < 10000; i++) text[i] = 'a' + i % 10;
  for (int turn = 1; turn <= 1500; turn++) {
    for (int i = 0; i < 10000; i++) hash = (hash ^ text[i]) * 16777619;
    hash = hash << 5 | hash >> 27;
  }
  return hash & 65535;
}

static int base64(void) {
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  unsigned char text[9000], coded[12000];
  int total = 0;
  for (int i = 0; i < 9000; i++) text[i] = 'a' + i % 10;
  for (int turn = 1; turn <= 1500; turn++) {
    int length = 0;
    text[turn - 1] = turn;
    for (int i = 0; i < 9000; i += 3) {
      int group = text[i] * 65536 + text[i + 1] * 256 + text[i + 2];
      coded[length++] = digits[group / 262144];
      coded[length++] = digits[group / 4096 & 63];
      coded[length++] = digits[group / 64 & 63];
      coded[length++] = digits[group & 63];
    }
    total += coded[turn - 1];
  }
  return total;
}

static double curve(double x) {
  return sqrt(1 - x * x) / (1 + x);
}

static int integral(void) {
  double total = 0;
  for (int i = 0; i < 5000000; i++) total += (i % 2 ? 4 : 2) * curve(i / 5000000.0);
  return (int)floor(total / 100);
}

void measure(void) {
  report("priority queue", priorityQueue());
  report("search tree", searchTree());
  report("interpreter", interpreter());
  report("game of life", life());
  report("knapsack", knapsack());
  report("FNV hash", fnv());
  report("Base64", base64());
  report("integral", integral());
}

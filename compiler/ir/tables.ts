// Typed arrays of zeros, cut from larger buffers. A function needs dozens of small ones, and a buffer for each would
// cost a quarter of the time that it takes to compile. Only `withScratchTables` hands a piece out twice.
const CHUNK_SIZE = 1 << 18;

let chunk = new ArrayBuffer(0);
let used = 0;

/** Returns the offset of the piece in `chunk`, which it may replace. */
function cut(size: number): number {
  if (used + size > chunk.byteLength) {
    chunk = new ArrayBuffer(Math.max(size, CHUNK_SIZE));
    used = 0;
  }
  const offset = used;
  used += (size + 7) & ~7;
  return offset;
}

let scratch: ArrayBuffer | undefined;

/** Runs something whose tables all die with it, in memory that is used again, and so is likely to be in the cache. */
export function withScratchTables<T>(run: () => T): T {
  const [outerChunk, outerUsed] = [chunk, used];
  chunk = scratch ??= new ArrayBuffer(CHUNK_SIZE);
  used = 0;
  try {
    return run();
  } finally {
    new Uint8Array(scratch, 0, chunk === scratch ? used : CHUNK_SIZE).fill(0);
    [chunk, used] = [outerChunk, outerUsed];
  }
}

export function byteTable(length: number): Uint8Array {
  const offset = cut(length);
  return new Uint8Array(chunk, offset, length);
}

export function integerTable(length: number): Int32Array {
  const offset = cut(4 * length);
  return new Int32Array(chunk, offset, length);
}

export function realTable(length: number): Float64Array {
  const offset = cut(8 * length);
  return new Float64Array(chunk, offset, length);
}

/** A growing list that the garbage collector need not look into. */
export class IntegerList {
  items = integerTable(512);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = integerTable(4 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }
}

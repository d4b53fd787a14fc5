import type { Block, Value } from '../../function.ts';
import { Op } from '../../ops.ts';

const MAX_SIZE = 1 << 13;
const PROBES = 4;

export function isCommutative(op: Op): boolean {
  return op === Op.Add || op === Op.Mul || (op >= Op.MulHighS && op <= Op.Xor);
}

/**
 * Finds an earlier value that computes the same thing. It forgets old values once it is full, which in a huge function
 * keeps it in the cache, and keeps values from being held for very long.
 */
export class ValueTable {
  private readonly entries: (Value | undefined)[];
  private readonly shift: number;
  private vacancy = 0;

  constructor(
    expectedCount: number,
    private readonly reaches: (from: Block, to: Block) => boolean,
  ) {
    this.shift = Math.clz32(Math.min(MAX_SIZE - 1, expectedCount | 15));
    this.entries = new Array<Value | undefined>(1 << (32 - this.shift)).fill(undefined);
  }

  find(value: Value): Value | undefined {
    const { entries } = this;
    const start = hash(value) >>> this.shift;
    let oldest = start;
    for (let probe = 0; probe < PROBES; probe++) {
      const index = (start + probe) & (entries.length - 1);
      const entry = entries[index];
      if (entry === undefined || isSame(entry, value)) {
        this.vacancy = index;
        return entry !== undefined && this.reaches(entry.block, value.block) ? entry : undefined;
      }
      if (entry.id < entries[oldest]!.id) oldest = index;
    }
    this.vacancy = oldest;
    return undefined;
  }

  /** Only straight after `find` has failed for this value. */
  add(value: Value): void {
    this.entries[this.vacancy] = value;
  }

  clear(): void {
    this.entries.fill(undefined);
  }
}

function hash({ op, args, imm }: Value): number {
  let sum = op + (imm << 7);
  for (let index = 0; index < args.length; index++) {
    const mixed = Math.imul(args[index].id + 1, 0x85eb_ca6b);
    sum = (sum + (mixed ^ (mixed >>> 15))) | 0;
  }
  return Math.imul(sum, 0x9e37_79b1);
}

function isSame(a: Value, b: Value): boolean {
  if (a.op !== b.op || a.type !== b.type || a.imm !== b.imm || a.aux !== b.aux) return false;
  let index = 0;
  while (index < a.args.length && a.args[index] === b.args[index]) index++;
  return index === a.args.length || (isCommutative(a.op) && a.args[0] === b.args[1] && a.args[1] === b.args[0]);
}

// Code generation as plain data, so that another thread can do it.
import { type Extra, PackedBody, type PackedData } from '../ir/passes/packed-body.ts';
import type { Callee, DataSymbol, FunctionSymbol, LinkSymbol, Signature } from '../ir/symbols.ts';
import { type CodeRelocation, type MachineCode, THREAD_INDEX } from '../pe/object.ts';
import { type TargetName, TARGETS } from '../target.ts';
import { encodeFunction } from './index.ts';

/** As much of a symbol as the back end looks at. */
interface StandIn {
  readonly kind: LinkSymbol['kind'];
  readonly number: number;
}

export interface Job {
  readonly target: TargetName;
  readonly symbol: StandIn & { readonly name: string; readonly signature: Signature };
  readonly body: PackedData;
}

export interface JobResult extends Pick<MachineCode, 'bytes' | 'alignment' | 'unwindInfo'> {
  readonly number: number;
  /** Four numbers each: the offset, the index of its kind, the symbol and the addend. */
  readonly relocations: Int32Array;
  /** The back end's own. A relocation names one by the complement of its index. */
  readonly constants: readonly DataSymbol[];
}

const RELOCATION_KINDS: readonly CodeRelocation['kind'][] = ['absolute', 'relative', 'threadOffset'];
const THREAD_INDEX_NUMBER = 0;

/** Writes jobs and reads their results, and remembers which symbol each number stands for. */
export class JobDesk {
  private readonly symbols: LinkSymbol[] = [THREAD_INDEX];
  private readonly standIns = new Map<LinkSymbol, StandIn>();

  constructor(private readonly target: TargetName) {}

  write(symbol: FunctionSymbol, { data }: PackedBody): Job {
    const { kind, name, signature } = symbol;
    const { code, slots, blockCount } = data;
    const extras = data.extras.map((extra) => this.plain(extra) as Extra);
    const { number } = this.standIn(symbol);
    return {
      target: this.target,
      symbol: { kind, number, name, signature },
      body: { code, extras, slots, blockCount },
    };
  }

  read({ number, bytes, alignment, unwindInfo, relocations: numbers, constants }: JobResult): MachineCode {
    const relocations: CodeRelocation[] = [];
    for (let at = 0; at < numbers.length; at += 4) {
      const to = numbers[at + 2];
      const symbol = to < 0 ? constants[~to] : this.symbols[to];
      relocations.push({
        offset: numbers[at],
        kind: RELOCATION_KINDS[numbers[at + 1]],
        symbol,
        addend: numbers[at + 3],
      });
    }
    return { symbol: this.symbols[number] as FunctionSymbol, bytes, relocations, alignment, unwindInfo };
  }

  private standIn(symbol: LinkSymbol): StandIn {
    let standIn = this.standIns.get(symbol);
    if (!standIn) this.standIns.set(symbol, (standIn = { kind: symbol.kind, number: this.symbols.push(symbol) - 1 }));
    return standIn;
  }

  private plain(extra: Extra): unknown {
    // The tags of accesses are for the optimiser.
    if (typeof extra !== 'object') return typeof extra === 'symbol' ? undefined : extra;
    if ('kind' in extra) return this.standIn(extra);
    if (!('signature' in extra)) return extra;
    const { symbol, signature }: Callee = extra;
    return { symbol: symbol && this.standIn(symbol), signature };
  }
}

export function runJob({ target, symbol, body }: Job): JobResult {
  const fn = new PackedBody(body).unpack(symbol as unknown as FunctionSymbol);
  const { bytes, alignment, unwindInfo, relocations: list } = encodeFunction(fn, TARGETS[target]);
  const constants: DataSymbol[] = [];
  const numberOf = (to: LinkSymbol | StandIn): number => {
    if ('number' in to) return to.number;
    if (to === THREAD_INDEX) return THREAD_INDEX_NUMBER;
    const index = constants.indexOf(to as DataSymbol);
    return ~(index < 0 ? constants.push(to as DataSymbol) - 1 : index);
  };
  const relocations = new Int32Array(4 * list.length);
  list.forEach(({ offset, kind, symbol: to, addend }, index) => {
    relocations[4 * index] = offset;
    relocations[4 * index + 1] = RELOCATION_KINDS.indexOf(kind);
    relocations[4 * index + 2] = numberOf(to);
    relocations[4 * index + 3] = addend;
  });
  return { number: symbol.number, bytes, alignment, unwindInfo, relocations, constants };
}

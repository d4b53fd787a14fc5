import type { AsmCode, IrFunction } from './ir/function.ts';
import { Op } from './ir/ops.ts';
import { Optimizer, type PassOptions } from './ir/optimizer.ts';
import type { Callee, FunctionSymbol, IrModule, LinkSymbol } from './ir/symbols.ts';
import { link } from './pe/link.ts';
import type { ImageOptions } from './pe/object.ts';
import { reach, walkSymbols } from './pe/reach.ts';
import { CodeQueue, type CodeWorker } from './x86/code-queue.ts';
import { callSupportRoutines } from './x86/prepare/support-routines.ts';

export interface EmitOptions extends PassOptions {
  /** The program has enough code to keep a second thread busy. */
  readonly isLarge: boolean;
  readonly startWorker?: () => CodeWorker | undefined;
}

/**
 * Builds, optimises and encodes each function that the program reaches, one at a time, and links the result.
 * Throws a LinkError where the program cannot be made into an image.
 */
export function emitImage(module: IrModule, image: ImageOptions, options: EmitOptions): Uint8Array {
  const { target } = image;
  const queue = new CodeQueue(target);
  const named = new Map<FunctionSymbol, readonly LinkSymbol[]>();
  const deliver = (fn: IrFunction): readonly LinkSymbol[] => {
    callSupportRoutines(fn, target);
    const symbols = symbolsIn(fn);
    named.set(fn.symbol, symbols);
    queue.add(fn);
    return symbols;
  };
  const isStreamed = options.isLarge && options.optimize;
  const optimizer = new Optimizer(target, options, isStreamed ? deliver : undefined);
  try {
    if (isStreamed) queue.shareWith(options.startWorker?.());
    // This follows the functions and not their code, so that the order does not depend on who encodes them, or when.
    walkSymbols(module, (symbol) => named.get(symbol) ?? deliver(optimizer.finish(symbol)));
    const code = queue.finish();
    return link(
      module,
      reach(module, (symbol) => code.get(symbol)!),
      image,
    );
  } finally {
    queue.close();
  }
}

function symbolsIn(fn: IrFunction): LinkSymbol[] {
  const symbols: LinkSymbol[] = [];
  for (const { values } of fn.blocks) {
    for (let index = 0; index < values.length; index++) {
      const { op, aux } = values[index];
      if (op === Op.SymbolAddress || op === Op.ThreadAddress) symbols.push(aux as LinkSymbol);
      else if (op === Op.Call && (aux as Callee).symbol) symbols.push((aux as Callee).symbol!);
      else if (op === Op.Asm) {
        for (const fixup of (aux as AsmCode).fixups) {
          if (fixup.kind !== 'frame' && 'kind' in fixup.target) symbols.push(fixup.target);
        }
      }
    }
  }
  return symbols;
}

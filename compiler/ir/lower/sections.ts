import type { Body } from '../../semantics/bound.ts';
import type { Variable } from '../../semantics/symbols.ts';
import { LONG } from '../../semantics/types.ts';
import { IrFunction, type Value } from '../function.ts';
import { Condition, Exit, IrType, Op } from '../ops.ts';
import type { FunctionSymbol, Signature } from '../symbols.ts';
import { ErrorFlow } from './errors.ts';
import { Frame } from './frame.ts';
import { openLocals, releaseVariables } from './locals.ts';
import { loadValue, storeValue } from './places.ts';
import type { Section, SectionPlan } from './section-plan.ts';
import { lowerStatements } from './statements.ts';

// A section takes the number of the label to start at, and the addresses of its shared variables. It returns the number
// of the label at which the procedure goes on. In both, 0 is the top of a section.

/** Stands for the statements of the procedure. A jump to a later section skips those in between. */
export function callSections(frame: Frame, body: Body, plan: SectionPlan): void {
  const { b, fn, module, sharesMemory } = frame;
  const entry = b.slotAddress(frame.newSlot('entry', LONG));
  let lastEntry = 0;
  b.store(entry, b.int32(0));
  for (const section of plan.sections) {
    const [call, next] = [fn.newBlock(), fn.newBlock()];
    lastEntry += section.entries.length;
    b.branch(b.compare(Condition.LessOrEqual, b.load(IrType.I32, entry), b.int32(lastEntry)), call, next);
    const params = [IrType.I32, ...section.shared.map(() => b.addressType)];
    const signature: Signature = { convention: 'internal', params, result: IrType.I32 };
    const symbol: FunctionSymbol = {
      kind: 'function',
      name: fn.symbol.name,
      signature,
      build() {
        const own = new Frame(module, new IrFunction(symbol));
        own.sharesMemory = sharesMemory;
        return lowerSection(own, body, plan, section);
      },
    };
    b.enter(call);
    const addresses = section.shared.map((variable) => frame.addressOfVariable(variable));
    const result = b.call({ symbol, signature }, [b.load(IrType.I32, entry), ...addresses]);
    b.store(entry, result);

    b.enter(next);
  }
}

/** Such a variable can be in a register while the section runs. */
function isCopied({ type, escapes }: Variable): boolean {
  return !escapes && (type.kind === 'integer' || type.kind === 'float' || type.kind === 'pointer');
}

function copy(frame: Frame, { type }: Variable, to: Value, from: Value): void {
  storeValue(frame, type, { base: to, offset: 0 }, loadValue(frame, type, { base: from, offset: 0 }));
}

function lowerSection(frame: Frame, body: Body, { entryNumbers }: SectionPlan, section: Section): IrFunction {
  const { b, fn } = frame;
  const [entry, ...addresses] = fn.symbol.signature.params.map((type, index) => b.emit(Op.Param, type, [], index));
  b.shareConstants();
  section.shared.forEach((variable, index) => {
    if (!isCopied(variable)) return frame.bindAddress(variable, addresses[index]);
    frame.bind(variable, frame.newSlot(variable.name, variable.type));
    copy(frame, variable, frame.addressOfVariable(variable), addresses[index]);
  });
  openLocals(frame, section.own);
  const next = b.slotAddress(frame.newSlot('next', LONG));
  b.store(next, b.int32(0));
  frame.errors = new ErrorFlow(frame, body, false);

  const [top, exit] = [fn.newBlock(), fn.newBlock()];
  b.switch(
    entry,
    section.entries.map((label) => [entryNumbers.get(label)!, frame.blockOf(label)]),
    top,
  );
  b.enter(top);
  lowerStatements(frame, section.statements);
  b.jump(exit);
  for (const [label, block] of frame.labelBlocks) {
    if (block.exit !== Exit.Open) continue;
    b.enter(block);
    b.store(next, b.int32(entryNumbers.get(label)!));
    b.jump(exit);
  }

  b.enter(exit);
  section.shared.forEach((variable, index) => {
    const isChanged = variable.written || variable === body.errorCode;
    if (isCopied(variable) && isChanged) copy(frame, variable, addresses[index], frame.addressOfVariable(variable));
  });
  releaseVariables(frame, section.own);
  b.return(b.load(IrType.I32, next));
  return fn;
}

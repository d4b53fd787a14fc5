import type { Stmt } from './bound.ts';
import type { Checker } from './checker.ts';
import { callRoutine } from './expressions/calls.ts';
import { evaluate, read } from './make.ts';
import type { Program } from './program.ts';
import { type Procedure, Variable } from './symbols.ts';

function mayStartThread({ form, addressGivenOut, exportName, declaration }: Procedure): boolean {
  return form === 'THREAD' || declaration.modifiers.includes('THREAD') || addressGivenOut || exportName !== undefined;
}

const knownAnswers = new WeakMap<Program, boolean>();

/** Whether the program's code can run on more than one thread. Known once all of the user's procedures are checked. */
export function mayRunThreads(program: Program): boolean {
  if (!knownAnswers.has(program))
    knownAnswers.set(program, program.output.kind !== 'exe' || program.procedures.some(mayStartThread));
  return knownAnswers.get(program)!;
}

/** The user's, and those of the runtime that code has been made for so far. */
export function threadedVariables(program: Program): Variable[] {
  const scopes = new Set(program.procedures.map(({ scope }) => scope).filter(({ isUsers }) => isUsers));
  const users = [...scopes].flatMap(({ variables }) => [...variables.values()].flat());
  const runtimes = [...program.reachedThreadNames].sort().flatMap((key) => program.runtime.findVariables(key));
  return [...runtimes, ...users].filter(({ storage }) => storage === 'thread');
}

/** The statements of a THREADSAFE procedure stand between taking and giving up a lock of its own. */
export function guardIfThreadSafe(checker: Checker, statements: readonly Stmt[]): readonly Stmt[] {
  const { procedure, program } = checker;
  if (!procedure.declaration.modifiers.includes('THREADSAFE')) return statements;
  const lock = read(new Variable(`${procedure.name}.lock`, program.runtimeRecord('ProcedureLock'), 'static'));
  const call = (routine: string): Stmt => evaluate(callRoutine(checker, routine, lock));
  return [call('ProcedureLockEnter'), ...statements, call('ProcedureLockLeave')];
}

import type { Builtin } from '../../syntax/pattern.ts';
import { func, statement } from './entries.ts';

/** What the runtime needs and BASIC cannot say. Programs do not see these. */
export const RUNTIME_ONLY: readonly Builtin[] = [
  func('PEEKTEXT$(address, count)', '@peekText', "A view of characters in the routine's own width.", 'runtime'),
  statement('POKE TEXTCHAR, address {, value}...', '@poke', "Stores characters of the routine's own width.", 'runtime'),
  func(
    'MACHINE.TIMESLOG2(number, number) <op=timesLog2>',
    '@x87',
    'The first times the binary logarithm of the second.',
    'runtime',
  ),
  func('MACHINE.EXP2MINUS1(number) <op=exp2Minus1>', '@x87', 'Two to a power from -1 to 1, less one.', 'runtime'),
  func(
    'MACHINE.SCALE(number, number) <op=scale>',
    '@x87',
    'The first times two to the whole part of the second.',
    'runtime',
  ),
  func('MACHINE.ROUND(number) <op=round>', '@x87', 'The nearest whole number, ties to even.', 'runtime'),
  func('MACHINE.ATOMICADD(address, amount)', '@atomicAdd', 'Adds to a LONG; returns its earlier value.', 'runtime'),
  func(
    'MACHINE.EXCHANGE(type:type, address, value, value)',
    '@atomicExchange',
    'Stores the second value if the first is there; returns what was there.',
    'runtime',
  ),
  func('MACHINE.MATCHBYTES(address, pattern)', '@matchBytes', 'A bit for each of 16 bytes that matches.', 'runtime'),
  func('MACHINE.MATCHWORDS(address, pattern)', '@matchWords', 'Two bits for each of 8 words that matches.', 'runtime'),
  func('MACHINE.LOWESTBIT(bits)', '@lowestBit', 'The place of the lowest bit set in a LONG that is not 0.', 'runtime'),
  statement('MACHINE.RARELY', '@rarely', 'Says that the rest of this branch is seldom run.', 'runtime'),
  func('MACHINE.THREADS', '@mayRunThreads', 'A constant: whether the program can have a second thread.', 'runtime'),
  statement('MACHINE.RELEASETHREADED', '@releaseThreaded', "Frees what this thread's variables own.", 'runtime'),
  func('MACHINE.TIMESTAMP', '@timeStamp', "The processor's count of cycles.", 'runtime'),
  statement('MACHINE.FPUCONTROL control', '@setFpuControl', 'Sets the x87 control word.', 'runtime'),
  func('PROGRAM.OWNSSTRINGS', '@ownsStrings', 'A constant: whether nothing else can free a string.', 'runtime'),
  func('PROGRAM.IGNORESBREAK', '@ignoresBreak', 'Whether the program has #BREAK OFF.', 'runtime'),
  func(
    'ENTRYPOINT(argument [, argument]...)',
    '@callEntryPoint',
    "Calls the program's PBMAIN, WINMAIN or LIBMAIN.",
    'runtime',
  ),
  func('DDT.WIDEMESSAGES', '@wideMessages', "Whether the program's own messages carry wide text.", 'runtime'),
  func('DDT.WIDENOTIFICATIONS', '@wideNotifications', 'Whether it expects the W notifications.', 'runtime'),
  func('DDT.ROUTESNOTIFY', '@routesNotify', "Whether a control's callback gets %WM_NOTIFY.", 'runtime'),
];

import { writeSync } from 'node:fs';
import { errorCode } from '../errors.ts';

let isOpen = false;

/** The stream, for which a reader that has seen enough, such as `head`, is no failure. */
export function standardOutput(): NodeJS.WriteStream {
  if (!isOpen) {
    process.stdout.on('error', (error) => {
      if (errorCode(error) !== 'EPIPE') throw error;
    });
  }
  isOpen = true;
  return process.stdout;
}

/** Spares a small build the several milliseconds that the stream takes to open. Consoles agree only on ASCII. */
export function printLine(line: string): void {
  let rest = `${line}\n`;
  try {
    if (!isOpen && /^[ -~]*$/.test(line)) rest = rest.slice(writeSync(1, rest));
  } catch {
    // The stream knows how to wait, and which failures count.
  }
  if (rest !== '') standardOutput().write(rest);
}

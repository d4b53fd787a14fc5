import path from 'node:path';
import { expect } from 'vitest';
import { compilerPath, diskHost } from '../../app/build/disk-host.ts';
import type { BuildOptions } from '../../compiler/api.ts';
import { build, check } from '../../compiler/index.ts';
import { runImage, type RunOptions } from './wine.ts';

type Options = Partial<BuildOptions>;

/** A file that exists only in memory. */
const SOURCE_PATH = compilerPath(path.join(import.meta.dirname, 'source.bas'));

/** With KILOWATT_OPTIMIZE=0, a program is built without optimisation unless its test says otherwise. */
const DEFAULTS: Options = { verify: true, ...(process.env.KILOWATT_OPTIMIZE === '0' && { optimize: false }) };

function hostWith(source: string) {
  return diskHost(new Map([[SOURCE_PATH, source]]));
}

function imageOf(options: BuildOptions, host = diskHost()) {
  const { diagnostics, output } = build({ ...DEFAULTS, ...options }, host);
  const errors = diagnostics.filter((each) => each.severity === 'error');
  expect(errors.map((each) => `${each.path}:${each.line}:${each.column}: ${each.message}`)).toEqual([]);
  return output!.bytes;
}

/** Builds a file, and fails the test if that brings errors. */
export function buildFile(file: string, options: Options = {}) {
  return imageOf({ path: compilerPath(file), ...options });
}

export function buildSource(source: string, options: Options = {}) {
  return imageOf({ path: SOURCE_PATH, ...options }, hostWith(source));
}

export function runSource(source: string, options: Options & RunOptions = {}) {
  return runImage(buildSource(source, options), options);
}

/** The diagnostics of a source, each as `line:column code message`. */
export function problemsOf(source: string, options: Options = {}) {
  return check({ path: SOURCE_PATH, ...options }, hostWith(source)).map(
    ({ line, column, code, message }) => `${line}:${column} ${code} ${message}`,
  );
}

/** A program whose PBMAIN has these lines, the first of them on line 2. */
export function inMain(...lines: string[]) {
  return ['FUNCTION PBMAIN () AS LONG', ...lines, 'END FUNCTION', ''].join('\n');
}

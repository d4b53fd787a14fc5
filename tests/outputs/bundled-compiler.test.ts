// The bundle's loops are rewritten as it is built, and most tests run the source. The two must agree.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { diskHost } from '../../app/build/disk-host.ts';
import { build } from '../../compiler/index.ts';
import { withIndexedLoops } from '../../tools/build/indexed-loops.js';
import { folderWith, kilowatt } from '../support/cli.ts';
import { REPRODUCIBLE_SAMPLES } from '../support/samples.ts';
import { TARGET_NAMES } from '../support/wine.ts';

const LOOPS = `
const seen: unknown[] = [];
const rows: readonly (readonly [number, string])[] = [[1, 'a'], [2, 'b'], [3, 'c']];
outer: for (const [count, name] of rows)
  for (const other of [1, 2, 3]) {
    if (other === count) continue outer;
    seen.push(name + other);
  }
const growing = [1];
for (const each of growing) if (each < 4) growing.push(each + 1);
const later: (() => number)[] = [];
for (const each of growing) later.push(() => each);
for (const each of new Set([7, 8])) seen.push(each);
for (const each of 'é😀') seen.push(each);
const [first, ...rest] = growing;
const [one, [two]] = [1, [2]] as const;
JSON.stringify([seen, later.map((get) => get()), first, rest, one, two]);
`;

test('only loops over arrays are rewritten, and they keep their meaning', () => {
  const name = `${folderWith({ 'loops.ts': LOOPS })}/loops.ts`;
  const options = { target: ts.ScriptTarget.ES2023, types: [] };
  const program = ts.createProgram([name], options);
  const rewritten = withIndexedLoops(program.getSourceFile(name), program.getTypeChecker());
  const result = (text: string) => (0, eval)(ts.transpile(`{${text}}`, options));
  expect(rewritten.match(/ of [^)]*\)/g)).toEqual([' of new Set([7, 8])', " of 'é😀')"]);
  expect(result(rewritten)).toBe(result(LOOPS));
  expect(result(LOOPS)).toBe('[["b1","c1","c2",7,8,"é","😀"],[1,2,3,4],1,[2,3,4],1,2]');
});

test.each(TARGET_NAMES)('the command line gives the bytes that the source gives, on %s', async (target) => {
  const output = `${folderWith({})}/built.exe`;
  const built = REPRODUCIBLE_SAMPLES.filter((_, index) => index % 12 === TARGET_NAMES.indexOf(target))
    .map((path) => ({ path, bytes: build({ path, target }, diskHost()).output?.bytes }))
    .filter(({ bytes }) => bytes);
  expect(built.length).toBeGreaterThan(5);
  for (const { path, bytes } of built) {
    expect(await kilowatt(['build', path, '--target', target, '-o', output])).toMatchObject({ status: 0 });
    expect(readFileSync(output).equals(bytes!), path).toBe(true);
  }
});

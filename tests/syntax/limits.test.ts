import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { diskHost } from '../../app/build/disk-host.ts';
import { build, check } from '../../compiler/index.ts';
import { LIMITS } from '../../compiler/limits.ts';
import { buildSource, inMain, problemsOf } from '../support/compile.ts';
import { mutatedSample } from '../support/samples.ts';
import { scratchFolder } from '../support/wine.ts';

const doubling = Array.from({ length: 40 }, (_, level) => `MACRO M${level + 1}\nM${level}\nM${level}\nEND MACRO`).join(
  '\n',
);
const growing = Array.from({ length: 40 }, (_, level) => `MACRO M${level + 1} = M${level} + M${level}`).join('\n');
const longStrings = Array.from({ length: 40 }, (_, level) => `$S${level + 1} = $S${level} + $S${level}`).join('\n');

test.each([
  ['parentheses', inMain(`n& = ${'('.repeat(50_000)}1`), 'KW0105'],
  ['built-in functions', inMain(`n& = ${'ABS('.repeat(50_000)}1`), 'KW0105'],
  ['signs', inMain(`n& = ${'-'.repeat(50_000)}1`), 'KW0105'],
  ['blocks', inMain('IF 1 THEN\n'.repeat(50_000)), 'KW0105'],
  ['a recursive macro', `MACRO Ping = Pong\nMACRO Pong = Ping\n${inMain('n& = Ping')}`, 'KW0131 The macro P'],
  ['macros that double', `MACRO M0 = n& = 1\n${doubling}\n${inMain('M40')}`, 'KW0132'],
  ['a line that doubles', `MACRO M0 = 1\n${growing}\n${inMain('n& = M40')}`, 'KW0132'],
  ['a constant that doubles', `$S0 = "x"\n${longStrings}\n${inMain()}`, 'KW0144'],
  ['a huge number', inMain('x## = 1E999999999'), 'KW0108'],
  ['a huge TYPE', `TYPE Vast\n cells(99999, 99999) AS QUAD\nEND TYPE\n${inMain()}`, 'KW0207'],
])('runaway %s end in a clear error', (_, source, expected) => {
  const problems = problemsOf(source);
  expect(problems.some((problem) => problem.includes(expected))).toBe(true);
  expect(problems.length).toBeLessThanOrEqual(LIMITS.errors);
});

test('thousands of terms in one statement are real use', () => {
  expect(
    buildSource(inMain(`s$ = s$${' + t$ + "x"'.repeat(3000)}`, `n& = n&${' + n&'.repeat(500)}`)).length,
  ).toBeGreaterThan(0);
});

test('an include cycle is named, and a guarded one is none', () => {
  const folder = scratchFolder();
  const problemsWith = (second: string) => {
    const files = { 'main.bas': `#INCLUDE "a.inc"\n${inMain()}`, 'a.inc': '#INCLUDE "b.inc"', 'b.inc': second };
    for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
    return check({ path: `${folder}/main.bas` }, diskHost()).map((each) => each.message);
  };
  expect(problemsWith('#INCLUDE "a.inc"')).toEqual([
    'These files include each other without end: a.inc -> b.inc -> a.inc.',
  ]);
  expect(problemsWith('#IF NOT %DEF(%B)\n%B = 1\n#INCLUDE "a.inc"\n#ENDIF')).toEqual([]);
});

test('seeded mutations of the sample programs never crash the compiler', () => {
  const rounds = Number(process.env.KILOWATT_MUTATIONS ?? 300);
  const crashes: string[] = [];
  for (let seed = 1; seed <= rounds; seed++) {
    const { file, text } = mutatedSample(seed);
    try {
      build(
        { path: file, target: seed % 2 ? 'x86' : 'x64', verify: true, optimize: false },
        diskHost(new Map([[file, text]])),
      );
    } catch (thrown) {
      crashes.push(`seed ${seed}, ${file}: ${(thrown as Error).stack?.split('\n').slice(0, 3).join(' ')}`);
    }
  }
  expect(crashes).toEqual([]);
});

// A large build parses each procedure only when it checks it. That must change neither the EXE nor the diagnostics.

import { describe, expect, test } from 'vitest';
import { diskHost } from '../../app/build/disk-host.ts';
import { build, check } from '../../compiler/index.ts';
import { analyze } from '../../compiler/semantics/analyze.ts';
import { mutatedSample, REPRODUCIBLE_SAMPLES as samples } from '../support/samples.ts';

const KEPT = { longestKeptSource: Infinity };
const DEFERRED = { longestKeptSource: 0 };
const PATH = '/project/main.bas';

const hostWith = (text: string, file = PATH) => diskHost(new Map([[file, text]]));

test('the sample programs build to the same bytes', () => {
  const differing = samples.filter((path) => {
    const [kept, deferred] = [KEPT, DEFERRED].map(
      (mode) => build({ path, optimize: false, ...mode }, diskHost()).output,
    );
    return !Buffer.from(kept?.bytes ?? []).equals(deferred?.bytes ?? Buffer.alloc(0));
  });
  expect(samples.length).toBeGreaterThan(40);
  expect(differing).toEqual([]);
});

test('damaged programs get the same diagnostics', () => {
  for (let seed = 1; seed <= Number(process.env.KILOWATT_MUTATIONS ?? 200); seed++) {
    const { file, text } = mutatedSample(seed);
    const [kept, deferred] = [KEPT, DEFERRED].map((mode) => check({ path: file, ...mode }, hostWith(text, file)));
    expect(new Set(deferred), `seed ${seed}`).toEqual(new Set(kept));
  }
});

describe.each([
  ['plain statements', 'LOCAL n AS LONG : n = 1\nIF n THEN FUNCTION = 2 : EXIT FUNCTION', 2],
  ['macros and DATA', 'MACRO Twice(x) = x * 2\nDATA 1, 2\nFUNCTION = Twice(VAL(READ$(2)))', 2],
  ['an equate that a #IF tests', '%On = 1\n#IF %On\nFUNCTION = 1\n#ENDIF', 1],
  ['the first console statement', 'STDOUT "text"', 1],
  ['ERL, which changes the other procedures too', 'FUNCTION = ERL', 1],
])('a body with %s', (_, body, deferredCount) => {
  const text = `SUB Other\n10 EXIT SUB\nEND SUB\nFUNCTION PBMAIN\nOther\n${body}\nEND FUNCTION\n`;

  test('is put off only if nothing else depends on it', () => {
    expect(analyze({ path: PATH, ...DEFERRED }, hostWith(text)).deferredBodies).toHaveLength(deferredCount);
  });

  test('builds the same', () => {
    const [kept, deferred] = [KEPT, DEFERRED].map((mode) => build({ path: PATH, ...mode }, hostWith(text)));
    expect(kept.diagnostics).toEqual([]);
    expect(deferred).toEqual(kept);
  });
});

test('syntax errors are found under a heading that cannot be used', () => {
  const text = 'SUB Twin\nEND SUB\nSUB Twin\nIF THEN\nEND IF\nEND SUB\nFUNCTION PBMAIN\nEND FUNCTION\n';
  expect(check({ path: PATH, ...DEFERRED }, hostWith(text)).map(({ line }) => line)).toEqual([3, 4]);
});

test.each([
  ['a macro that is used before it is defined', 'n = Later', 'MACRO Later = 7'],
  ['a macro in a line that is continued', 'n = 1 + _\r\n 2 + _ Early\r\n Early', ''],
  ['an equate after a line number', '10 %Local = 3\nn = %Local', '#IF %Local\nSUB Needed\nEND SUB\n#ENDIF'],
  ['an equate after a continuation', 'n = 1 : _\r%Local = 3', '#IF %Local\nSUB Needed\nEND SUB\n#ENDIF'],
  ['a prefix', 'PREFIX "n = "\nn + 1\nn * 2\nEND PREFIX', ''],
  ['an old metastatement', '$IF 0\nnonsense here\n$ENDIF', ''],
])('passing over plain lines does not miss %s', (_, lines, after) => {
  const call = after.includes('Needed') ? 'Needed' : '';
  const body = `LOCAL n AS LONG\nn = 5\n${lines}\nINCR n\n${call}\nFUNCTION = n`;
  const text = `MACRO Early = 4\nFUNCTION PBMAIN\n${body}\nEND FUNCTION\n${after}\n`;
  const [kept, deferred] = [KEPT, DEFERRED].map((mode) => build({ path: PATH, ...mode }, hostWith(text)));
  expect(kept.diagnostics).toEqual([]);
  expect(deferred).toEqual(kept);
});

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inMain, problemsOf } from '../support/compile.ts';

test('three mistakes get three errors, each with its line and column', () => {
  expect(problemsOf(inMain('  LOCAL n AS LONG', '  n = (1 + ', '  missing = 2', '  n = "text"'))).toEqual([
    '3:11 KW0100 Expected an expression, but found the end of the line.',
    '4:3 KW0200 missing is not declared.',
    '5:7 KW0220 Expected a number, but this is a STRING.',
  ]);
});

const SHOW = 'SUB Show(n AS LONG)\nEND SUB\n';

test.each([
  ['a block left open', inMain('IF 1 THEN', 'FOR i& = 1 TO 2', 'END IF'), '3:1 KW0102 This FOR has no NEXT.'],
  ['a stray closer', inMain('LOOP'), '2:1 KW0103 LOOP does not belong'],
  ['a procedure left open', `SUB First\n${inMain()}`, '1:1 KW0102 This SUB has no END SUB.'],
  ['a faulty condition', inMain('IF 1 + THEN', 'END IF'), '2:8 KW0100 Expected an expression'],
  ['a fault before a closer on its line', inMain('DO : n& = * : LOOP'), '2:11 KW0100'],
  ['a faulty heading', `SUB Show(n AS)\nEND SUB\n${inMain('Show 1')}`, '1:14 KW0100 Expected a type'],
  ['a statement outside procedures', `x& = 1\n${inMain()}`, '1:1 KW0104'],
  ['the wrong counter', inMain('FOR i& = 1 TO 2', 'NEXT j&'), '3:6 KW0107'],
  [
    'a built-in of the wrong form',
    inMain('SHIFT UP n&, 1'),
    '2:7 KW0101 Expected SIGNED, LEFT or RIGHT, but found "UP".',
  ],
  ['an unknown metastatement', `#FROBNICATE\n${inMain()}`, '1:2 KW0106'],
  ['a missing include', `#INCLUDE "absent.inc"\n${inMain()}`, '1:1 KW0120 Cannot find the file "absent.inc".'],
  ['an open #IF', `${inMain()}#IF 1\n`, '3:1 KW0102 This #IF has no #ENDIF.'],
  ['an equate with two values', `%A = 1\n%A = 2\n${inMain()}`, '2:1 KW0141'],
  ['an undefined equate', inMain('n& = %NOWHERE'), '2:6 KW0140'],
  ['a character outside the code page', inMain('s$ = "Ω"'), '2:6 KW0146 Code page 1252 has no "Ω".'],
  ['the wrong number of macro arguments', `MACRO Two(a, b) = a + b\n${inMain('n& = Two(1)')}`, '3:6 KW0130'],
  [
    'an undeclared variable under #DIM ALL',
    `#DIM ALL\n${inMain('n& = 1', 'n& = 2')}`,
    '3:1 KW0200 n& is not declared.',
  ],
  ['a built-in function as a statement', inMain('UCASE$(s$)'), '2:1 KW0237 UCASE$ is a built-in function'],
  ['a member of EXE as a statement', inMain('EXE.PATH$'), '2:1 KW0237 EXE.PATH$ is a built-in function'],
  ['an unknown type, reported once', inMain('LOCAL p AS Nowhere', 'p.x = 1'), '2:12 KW0201'],
  ['a variable declared twice', inMain('LOCAL n AS LONG', 'LOCAL n AS LONG'), '3:7 KW0202'],
  [
    'a TYPE declared again, but only if differently',
    `${'TYPE Spot\n x AS LONG\nEND TYPE\n'.repeat(2)}TYPE Spot\n y AS LONG\nEND TYPE\n${inMain()}`,
    '7:6 KW0202',
  ],
  ['a TYPE inside itself', `TYPE Knot\n inner AS Knot\n n AS LONG\nEND TYPE\n${inMain()}`, '1:6 KW0206'],
  ['an unknown member', `TYPE Spot\n x AS LONG\nEND TYPE\n${inMain('LOCAL p AS Spot', 'p.y = 1')}`, '6:3 KW0205'],
  [
    'a class whose only interface is faulty',
    `CLASS C\nCLASS METHOD M\nEND METHOD\nINTERFACE I\nINHERIT Nowhere\nEND INTERFACE\nEND CLASS\n${inMain()}`,
    '5:9 KW',
  ],
  ['an undefined label', inMain('GOTO Nowhere'), '2:6 KW0212'],
  ['a DECLARE with no body', `DECLARE SUB Ghost()\n${inMain('Ghost')}`, '3:1 KW0213'],
  ['no entry point', SHOW, '1:1 KW0214'],
  ['a BYREF variable of another type', SHOW + inMain('Show x#'), '4:6 KW0227'],
  ['too many arguments', SHOW + inMain('Show 1, 2'), '4:1 KW0226 Show takes 1 argument, but is given 2.'],
  ['a SUB as a value', SHOW + inMain('n& = Show(1)'), '4:6 KW0222'],
  ['the wrong number of subscripts', inMain('DIM a(1, 2) AS LONG', 'a(1, 2, 3) = 0'), '3:1 KW0224'],
  ['EXIT with no such block', inMain('EXIT FOR'), '2:1 KW0229'],
  ['CB.MSG outside a callback', inMain('n& = CB.MSG'), '2:6 KW0216'],
  ['a name that #UNIQUE forbids', `#UNIQUE VAR ON\nGLOBAL n AS LONG\n${inMain('LOCAL n AS LONG')}`, '4:7 KW0202'],
])('%s', (_, source, expected) => {
  expect(problemsOf(source).map((problem) => problem.slice(0, expected.length))).toEqual([expected]);
});

test('on x64, an address that may not fit its DWORD brings a warning', () => {
  const lines = ['LOCAL address AS DWORD', 'address = VARPTR(address)', 'address = GetProcAddress(0, "Name")'];
  const warned = (heading: string, target: 'x86' | 'x64') =>
    problemsOf(`${heading}\n#INCLUDE "WIN32API.INC"\n${inMain(...lines)}`, { target }).map((problem) =>
      problem.slice(0, 11),
    );
  expect(warned('#COMPILE EXE', 'x64')).toEqual(['6:11 KW0235']);
  expect(warned('#COMPILE DLL', 'x64')).toEqual(['5:11 KW0235', '6:11 KW0235']);
  expect(warned('#COMPILE DLL', 'x86')).toEqual([]);
});

test('no two messages share a code', () => {
  const folder = new URL('../../compiler/diagnostics/', import.meta.url);
  const codes = readdirSync(folder).flatMap((name) =>
    [...readFileSync(new URL(name, folder), 'utf8').matchAll(/\b(?:error|warning)\(\s*(\d+),/g)].map(
      (match) => match[1],
    ),
  );
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
});

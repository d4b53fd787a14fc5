import { expect, test } from 'vitest';
import { fromTableFile, toTableFile } from '../../app/cli/table-file.ts';

const data = { names: [{ name: 'é' }], first: Int32Array.of(1, -2, 3).subarray(1), none: null, last: Int32Array.of(7) };

test.each([0, 1, 4])('tables come back from offset %i of a file', (offset) => {
  expect(fromTableFile(Buffer.concat([Buffer.alloc(offset), toTableFile(data)]).subarray(offset))).toEqual(data);
});

test('a file that is cut short is refused', () => {
  const file = toTableFile(data);
  for (let length = 0; length < file.length; length++) expect(() => fromTableFile(file.subarray(0, length))).toThrow();
});

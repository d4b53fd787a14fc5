import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Random } from './random.ts';

const FOLDER = path.join(import.meta.dirname, '../programs');

export const SAMPLES = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.bas'))
  .toSorted()
  .map((name) => path.join(FOLDER, name));

export const REPRODUCIBLE_SAMPLES = SAMPLES.filter((file) => !/%PB_COMPILETIME/i.test(readFileSync(file, 'utf8')));

/** One of the sample programs, with a few words dropped or replaced. */
export function mutatedSample(seed: number) {
  const random = new Random(seed);
  const file = random.pick(SAMPLES);
  const pieces = readFileSync(file, 'utf8').match(/[\w$%]+|\s+|[^]/g)!;
  for (let count = 1 + random.below(3); count > 0; count--) {
    const replacement = random.below(3) === 0 ? [] : [random.pick(pieces)];
    pieces.splice(random.below(pieces.length), random.below(3), ...replacement);
  }
  return { file, text: pieces.join('') };
}

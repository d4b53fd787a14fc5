// A large program is encoded on two threads. Whatever the second one does, the EXE must be the same.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startCodeWorker } from '../../app/build/code-worker.ts';
import { diskHost } from '../../app/build/disk-host.ts';
import { build } from '../../compiler/index.ts';
import { runJob } from '../../compiler/x86/jobs.ts';
import { twinPrograms } from '../../tools/bench/harness/twin-programs.js';
import { ensureBuilt, folderWith, kilowatt, ROOT } from '../support/cli.ts';
import { buildSource } from '../support/compile.ts';
import { REPRODUCIBLE_SAMPLES as SAMPLES } from '../support/samples.ts';
import { runImage, TARGET_NAMES } from '../support/wine.ts';

/** A worker on this thread, which answers the batches that `answers` picks. */
function pretendWorker(answers: (batch: number) => boolean) {
  const results = [];
  const worker = {
    batches: 0,
    send(jobs) {
      if (answers(worker.batches++)) results.push(...structuredClone(structuredClone(jobs).map(runJob)));
    },
    receive: () => results.splice(0),
    wait: () => results.length > 0,
    stop() {},
  };
  return worker;
}

function digest(path: string, target, worker?) {
  const host = { ...diskHost(), startCodeWorker: () => worker };
  return Buffer.from(build({ path, target, mostSerialStatements: 0 }, host).output!.bytes).toString('base64');
}

/** The program's total, in full. */
const printing = (basic: string) => basic.replace('FUNCTION = total', 'STDOUT STR$(total)');

describe.each(TARGET_NAMES)('on %s', (target) => {
  test('the bytes are the same with no worker, a quick one and one that loses jobs', () => {
    const samples = SAMPLES.filter((file) => /\bTHREADED\b|^\s*!|\bCLASS\b|\bEXT\b/m.test(readFileSync(file, 'utf8')))
      .filter((path) => build({ path, target, optimize: false }, diskHost()).output)
      .filter((_, index) => index % 4 === 0);
    expect(samples.length).toBeGreaterThan(4);
    for (const path of samples) {
      const workers = [pretendWorker(() => true), pretendWorker((batch) => batch % 2 === 0)];
      const alone = digest(path, target);
      for (const worker of workers) expect(digest(path, target, worker) === alone, path).toBe(true);
      expect(workers[0].batches).toBeGreaterThan(0);
    }
  });

  test.each(['many procedures', 'one procedure'])(
    'a large program in %s computes what it does unoptimised',
    async (shape) => {
      const source = printing(twinPrograms(22_000, shape === 'one procedure').basic);
      const cwd = folderWith({ 'large.bas': source });
      expect(await kilowatt(['build', 'large.bas', '--target', target, '--quiet'], { cwd })).toMatchObject({
        status: 0,
      });
      const whole = { longestWhole: Infinity, least: 0 };
      const plain = await runImage(
        buildSource(source, { target, optimize: false, verify: false, sectionSizes: whole }),
      );
      expect(plain.output).toMatch(/^[ -]\d+\n$/);
      expect(await runImage(readFileSync(`${cwd}/large.exe`))).toMatchObject({ output: plain.output, status: 0 });
    },
  );
});

test('the real worker answers, and is not waited for once it has nothing to say', async () => {
  await ensureBuilt('node');
  const jobs = [];
  digest(SAMPLES[0], 'x64', { send: (batch) => jobs.push(...batch), receive: () => [], wait: () => false, stop() {} });
  const worker = startCodeWorker(`${ROOT}/dist`, 2)!;
  const results = [];
  worker.send(jobs);
  await expect.poll(() => worker.wait()).toBe(true);
  results.push(...worker.receive());
  expect(worker.wait()).toBe(false);
  worker.stop();
  expect(jobs.length).toBeGreaterThan(0);
  expect(results).toEqual(jobs.map(runJob));
});

// The second thread of a large build.
import { workerData } from 'node:worker_threads';
import { type Job, runJob } from '../../compiler/x86/jobs.ts';
import type { WorkerLink } from './code-worker.ts';

const { port, answered } = workerData as WorkerLink;
port.on('message', (jobs: readonly Job[]) => {
  port.postMessage(jobs.map(runJob));
  Atomics.add(answered, 0, 1);
  Atomics.notify(answered, 0);
});

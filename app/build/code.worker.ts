// The second thread of a large build.
import { type MessagePort, workerData } from 'node:worker_threads';
import { type Job, runJob } from '../../compiler/x86/jobs.ts';

const port = workerData as MessagePort;
port.on('message', (jobs: readonly Job[]) => port.postMessage(jobs.map(runJob)));

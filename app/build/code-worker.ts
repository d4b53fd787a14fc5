import path from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import type { CodeWorker } from '../../compiler/x86/code-queue.ts';
import type { JobResult } from '../../compiler/x86/jobs.ts';

/** A worker that is silent for longer is taken to have failed, or to be too slow to wait for. */
const PATIENCE_MS = 500;

/** What `code.worker.ts` is started with. */
export interface WorkerLink {
  readonly port: MessagePort;
  /** Holds the number of batches that it has answered. */
  readonly answered: Int32Array;
}

export function startCodeWorker(dist: string, processorCount?: number): CodeWorker | undefined {
  // Loaded here, so that a small build does not pay for them. Node before 20.16 cannot, and builds on one thread.
  if (!process.getBuiltinModule) return undefined;
  const { availableParallelism } = process.getBuiltinModule('node:os');
  const { MessageChannel, receiveMessageOnPort, Worker } = process.getBuiltinModule('node:worker_threads');
  if ((processorCount ?? availableParallelism()) < 2) return undefined;
  const { port1: port, port2 } = new MessageChannel();
  const workerData: WorkerLink = { port: port2, answered: new Int32Array(new SharedArrayBuffer(4)) };
  let received = 0;
  const worker = new Worker(path.join(dist, 'code.worker.cjs'), {
    workerData,
    transferList: [port2],
    execArgv: [],
  });
  // The build then does the worker's jobs itself, and reports the fault if it was in one of them.
  worker.on('error', () => {});
  worker.unref();
  return {
    send: (jobs) => port.postMessage(jobs),
    receive() {
      const results: JobResult[] = [];
      for (let next; (next = receiveMessageOnPort(port)); received++) results.push(...(next.message as JobResult[]));
      return results;
    },
    wait: () => Atomics.wait(workerData.answered, 0, received, PATIENCE_MS) !== 'timed-out',
    stop() {
      port.close();
      void worker.terminate();
    },
  };
}

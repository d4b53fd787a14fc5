import path from 'node:path';
import type { CodeWorker } from '../../compiler/x86/code-queue.ts';
import type { JobResult } from '../../compiler/x86/jobs.ts';

export function startCodeWorker(dist: string, processorCount?: number): CodeWorker | undefined {
  // Loaded here, so that a small build does not pay for them. Node before 20.16 cannot, and builds on one thread.
  if (!process.getBuiltinModule) return undefined;
  const { availableParallelism } = process.getBuiltinModule('node:os');
  const { MessageChannel, receiveMessageOnPort, Worker } = process.getBuiltinModule('node:worker_threads');
  if ((processorCount ?? availableParallelism()) < 2) return undefined;
  const { port1: port, port2: workerData } = new MessageChannel();
  const worker = new Worker(path.join(dist, 'code.worker.cjs'), {
    workerData,
    transferList: [workerData],
    execArgv: [],
  });
  // The build then does the worker's jobs itself, and reports the fault if it was in one of them.
  worker.on('error', () => {});
  worker.unref();
  return {
    send: (jobs) => port.postMessage(jobs),
    receive() {
      const results: JobResult[] = [];
      for (let next; (next = receiveMessageOnPort(port));) results.push(...(next.message as JobResult[]));
      return results;
    },
    stop() {
      port.close();
      void worker.terminate();
    },
  };
}

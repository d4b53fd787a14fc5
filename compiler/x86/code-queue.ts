import type { IrFunction } from '../ir/function.ts';
import { PackedBody } from '../ir/passes/packed-body.ts';
import type { FunctionSymbol } from '../ir/symbols.ts';
import type { MachineCode } from '../pe/object.ts';
import type { Target } from '../target.ts';
import { encodeFunction } from './index.ts';
import { type Job, JobDesk, type JobResult } from './jobs.ts';

/** Another thread, which gives each job to `runJob`. It may be slow or fail: the build can do without it. */
export interface CodeWorker {
  send(jobs: readonly Job[]): void;
  /** The results that have arrived since the last call. */
  receive(): readonly JobResult[];
  /** Waits a short while for results, and tells whether any have arrived. */
  wait(): boolean;
  stop(): void;
}

const JOBS_IN_BATCH = 8;
/** With up to this share of all jobs left, the worker is done before this thread would have warmed up to help. */
const MOST_AWAITED = 0.25;

/** Turns functions into machine code, at once or on a worker. The code is the same either way. */
export class CodeQueue {
  private readonly done = new Map<FunctionSymbol, MachineCode>();
  /** Those that the worker has been given, the latest last. */
  private readonly sent: FunctionSymbol[] = [];
  private readonly unanswered = new Map<FunctionSymbol, PackedBody>();
  private readonly desk: JobDesk;
  private batch: Job[] = [];
  private worker: CodeWorker | undefined = undefined;

  constructor(private readonly target: Target) {
    this.desk = new JobDesk(target.name);
  }

  shareWith(worker: CodeWorker | undefined): void {
    this.worker = worker;
  }

  /** The function calls its support routines already. With a worker, its blocks must be in reverse postorder. */
  add(fn: IrFunction): void {
    const { symbol } = fn;
    if (!this.worker || fn.opaque) return void this.done.set(symbol, encodeFunction(fn, this.target));
    const body = new PackedBody(fn);
    this.sent.push(symbol);
    this.unanswered.set(symbol, body);
    if (this.batch.push(this.desk.write(symbol, body)) === JOBS_IN_BATCH) this.sendBatch();
  }

  /** Does what the worker has not, starting from the other end. */
  finish(): ReadonlyMap<FunctionSymbol, MachineCode> {
    if (this.batch.length > 0) this.sendBatch();
    if (this.unanswered.size <= MOST_AWAITED * this.sent.length) {
      while (this.unanswered.size > 0 && this.worker!.wait()) this.collect();
    }
    for (this.collect(); this.unanswered.size > 0; this.collect()) {
      const symbol = this.sent.pop()!;
      const body = this.unanswered.get(symbol);
      if (!body) continue;
      this.unanswered.delete(symbol);
      this.done.set(symbol, encodeFunction(body.unpack(symbol), this.target));
    }
    return this.done;
  }

  close(): void {
    this.worker?.stop();
  }

  private sendBatch(): void {
    this.worker!.send(this.batch);
    this.batch = [];
    this.collect();
  }

  private collect(): void {
    for (const result of this.worker?.receive() ?? []) {
      const code = this.desk.read(result);
      if (this.unanswered.delete(code.symbol)) this.done.set(code.symbol, code);
    }
  }
}

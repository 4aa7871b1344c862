import { type ChildProcess, spawn } from 'node:child_process';
import { OWN_GROUP } from '../../system/leftovers.js';
import type { Scratch } from '../../system/scratch.js';
import type { Request } from '../protocol.js';
import { envelopeOf, messageIn } from './envelope.js';
import { RemoteWorker } from './remote-worker.js';

export interface ProcessLaunch {
  readonly path: string;
  readonly args: readonly string[];
  /** Beside the advisor's own. */
  readonly env?: NodeJS.ProcessEnv;
  /** Open files, which it gets as its descriptors from 4 on. */
  readonly files?: readonly number[];
}

function launch({ path, args, env, files = [] }: ProcessLaunch, scratch: Scratch): ChildProcess {
  return spawn(path, args, {
    // Coverage that the caller collects for its own tests would slow the candidates, and some more than others.
    // Reading extra certificates can double the time that Node takes to start.
    env: {
      ...process.env,
      NODE_V8_COVERAGE: '',
      NODE_EXTRA_CA_CERTS: undefined,
      CONTAINER_ADVISOR_SCRATCH: scratch.folder,
      ...env,
    },
    detached: OWN_GROUP,
    // The one form that Node, Bun and Deno all speak.
    serialization: 'json',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc', ...files],
  });
}

/** A worker in a child process of Node, Bun or Deno, which cannot reach our stdout. */
export class ProcessWorker extends RemoteWorker {
  private readonly process: ChildProcess;
  private readonly killGroup: () => void;

  constructor(how: ProcessLaunch, scratch: Scratch) {
    super(scratch.signal);
    const child = launch(how, scratch);
    this.process = child;
    this.killGroup = child.pid === undefined ? () => {} : scratch.adopt(child.pid);
    let stderr = '';
    let isOutOfMemory = false;
    child.stderr?.on('data', (chunk: Buffer) => {
      stderr = stderr.slice(-200) + chunk.toString();
      isOutOfMemory ||=
        /(heap|JavaScript) out of memory|Allocation failed|invalid (size|table size|array length)/i.test(stderr);
    });
    child.on('message', (envelope) => messageIn(envelope, this.receive.bind(this)));
    const end = (message: string): void =>
      this.end(isOutOfMemory ? { cause: 'memory', message: 'ran out of memory' } : { cause: 'exited', message });
    child.on('error', (error) => child.pid === undefined && end(`could not be started (${error.message})`));
    child.once('exit', (code, signal) => {
      this.kill();
      // Its last words may still be in the pipe, which a process that has left its group could hold open for ever.
      const finish = (): void => {
        clearTimeout(timer);
        child.stderr?.destroy();
        end(signal ? `was ended by ${signal}` : `ended its process with exit code ${code}`);
      };
      const timer = setTimeout(finish, 100);
      if (child.stderr?.closed === false) child.stderr.once('close', finish);
      else finish();
    });
  }

  protected send(request: Request): void {
    this.process.send(envelopeOf(request), () => {});
  }

  protected kill(): void {
    this.killGroup();
  }
}

// V8's sampling profiler says where the rest of the time went, and how long the thread was blocked.
import type { Profiler as Protocol, Session } from 'node:inspector';
import type { Profile } from '../protocol.cjs';
import { isOwnFile, pathOfScript } from './callers.cjs';

const INTERVAL_US = 2000;
const MOST_LINES = 200;

type Line = Profile['lines'][number];

function isBlocking({ functionName, url }: Protocol.ProfileNode['callFrame']): boolean {
  return (functionName === 'spawnSync' && url.startsWith('node:')) || (functionName === 'wait' && url === '');
}

export class Profiler {
  private readonly lines: Map<string, Line> = new Map();
  private busyMs = 0;
  private blockedMs = 0;

  private constructor(private readonly session: Session) {}

  /** Null where there is no inspector, as in the first process of `node --test`. */
  static start(): Profiler | null {
    try {
      const session = new (require('node:inspector') as typeof import('node:inspector')).Session();
      session.connect();
      session.post('Profiler.enable');
      session.post('Profiler.setSamplingInterval', { interval: INTERVAL_US });
      session.post('Profiler.start');
      return new Profiler(session);
    } catch {
      return null;
    }
  }

  /** Folds the samples so far into totals, so that they do not pile up. A session in its own thread answers at once. */
  collect(goesOn: boolean): Profile {
    this.session.post('Profiler.stop', (error, result) => {
      if (!error) this.fold(result.profile);
    });
    if (goesOn) this.session.post('Profiler.start');
    const lines = [...this.lines.values()].sort((a, b) => b.ms - a.ms).slice(0, MOST_LINES);
    return { busyMs: this.busyMs, blockedMs: this.blockedMs, lines };
  }

  private fold({ nodes, samples = [], startTime, endTime }: Protocol.Profile): void {
    const msPerSample = (endTime - startTime) / 1000 / Math.max(1, samples.length);
    const byId = new Map(nodes.map((node) => [node.id, node]));
    // Time in a builtin or in Node's own code goes to the function that called it.
    const pending: [Protocol.ProfileNode, Protocol.ProfileNode | null, boolean][] = [[nodes[0], null, false]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, above, wasBlocked] = next;
      const path = pathOfScript(node.callFrame.url);
      const owner = path === null ? above : node;
      // The parser is a package like any other, and is told from the program's own copy by who called it.
      if (path !== null && isOwnFile(path) && node.callFrame.functionName === 'instrument') continue;
      const isBlocked = wasBlocked || isBlocking(node.callFrame);
      for (const child of node.children ?? []) pending.push([byId.get(child)!, owner, isBlocked]);
      const ms = (node.hitCount ?? 0) * msPerSample;
      if (isBlocked) this.blockedMs += ms;
      else if (ms > 0 && node.callFrame.functionName !== '(idle)') this.charge(owner, node, ms);
    }
  }

  private charge(owner: Protocol.ProfileNode | null, node: Protocol.ProfileNode, ms: number): void {
    const path = pathOfScript(owner?.callFrame.url);
    if (path !== null && isOwnFile(path)) return;
    this.busyMs += ms;
    if (owner === null || path === null) return;
    const { functionName, lineNumber, columnNumber } = owner.callFrame;
    const ticks = (owner === node && node.positionTicks) || [{ line: lineNumber + 1, ticks: node.hitCount! }];
    for (const { line, ticks: count } of ticks) {
      // Ticks have no column. In minified code, the function's own is the best there is.
      const column = line === lineNumber + 1 ? columnNumber : 0;
      const key = `${line}:${column}:${path}`;
      const entry = this.lines.get(key) ?? { frame: [path, Math.max(1, line), column], function: functionName, ms: 0 };
      entry.ms += (ms * count) / node.hitCount!;
      this.lines.set(key, entry);
    }
  }
}

// Where a Node process spends its time, by V8's sampling profiler. Workers and the probe of a command share it.
import inspector = require('node:inspector');
import modules = require('node:module');
import path = require('node:path');
import url = require('node:url');

import type { FunctionSamples } from './benchmark.js';

const INTERVAL_US = 200;
const OURS: string = path.dirname(__dirname) + path.sep;
/** The methods of our tasks that make inputs, which are not timed. */
const UNTIMED: readonly string[] = ['inputs', 'prepare'];

type Frame = inspector.Runtime.CallFrame;

function fileOf(address: string): string | null {
  if (address.startsWith('file:')) return url.fileURLToPath(address);
  return path.isAbsolute(address) ? address : null;
}

function placeOf(file: string, { url: address, functionName, lineNumber, columnNumber }: Frame): FunctionSamples {
  const map = modules.findSourceMap(address) ?? modules.findSourceMap(file);
  const origin: Partial<modules.SourceMapping> = map?.findEntry(lineNumber, columnNumber) ?? {};
  return {
    file: fileOf(origin.originalSource ?? '') ?? file,
    line: Math.max(0, origin.originalLine ?? lineNumber) + 1,
    function: functionName,
    samples: 0,
  };
}

/** Time in a builtin or in Node's own code goes to the function that called it. What has no such caller has no file. */
function fold({ nodes }: inspector.Profiler.Profile): FunctionSamples[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const nobody: FunctionSamples = { file: null, line: 1, function: '', samples: 0 };
  const places = new Map([['', nobody]]);
  const pending: [inspector.Profiler.ProfileNode, FunctionSamples][] = [[nodes[0], nobody]];
  for (const [{ callFrame, hitCount = 0, children = [] }, above] of pending) {
    const { functionName, lineNumber, columnNumber } = callFrame;
    const file = fileOf(callFrame.url);
    let owner = above;
    if (file?.startsWith(OURS) && UNTIMED.includes(functionName)) continue;
    if (file !== null && !file.startsWith(OURS)) {
      const key = `${lineNumber}:${columnNumber}:${file}`;
      if (!places.has(key)) places.set(key, placeOf(file, callFrame));
      owner = places.get(key)!;
    }
    if (functionName !== '(idle)') owner.samples += hitCount;
    for (const child of children) pending.push([byId.get(child)!, owner]);
  }
  return [...places.values()].filter(({ samples }) => samples > 0);
}

/** Gives the function that stops it. A session in its own thread answers at once. */
function startProfiling(): () => FunctionSamples[] {
  const session = new inspector.Session();
  session.connect();
  session.post('Profiler.enable');
  session.post('Profiler.setSamplingInterval', { interval: INTERVAL_US });
  session.post('Profiler.start');
  return () => {
    let functions: FunctionSamples[] = [];
    session.post('Profiler.stop', (error, result) => {
      if (!error) functions = fold(result.profile);
    });
    session.disconnect();
    return functions;
  };
}

export = { startProfiling };

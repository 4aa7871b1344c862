// Preloaded into the Node processes of a command, in runs that are not timed. Each leaves a note as it exits.
import fs = require('node:fs');
import path = require('node:path');
import threads = require('node:worker_threads');

const folder: string | undefined = process.env.CONTAINER_ADVISOR_NOTES;

function peakBytes(): number {
  if (process.platform !== 'linux') return 1024 * process.resourceUsage().maxRSS;
  // There, maxRSS starts from that of the parent.
  return 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(fs.readFileSync('/proc/self/status', 'latin1'))?.[1] ?? 0);
}

if (folder !== undefined && threads.isMainThread) {
  const profiles = process.env.CONTAINER_ADVISOR_PROBE === 'profile';
  if (profiles) process.setSourceMapsEnabled(true);
  const stop = profiles ? (require('./profile.cjs') as typeof import('./profile.cjs')).startProfiling() : () => [];
  process.on('exit', () => {
    try {
      fs.writeFileSync(
        path.join(folder, `${process.pid}.json`),
        JSON.stringify({ peakBytes: peakBytes(), functions: stop() }),
      );
    } catch {
      // A process that may not write gives no figure, and ends as it would have.
    }
  });
}

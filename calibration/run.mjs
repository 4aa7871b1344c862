// Checks the advisor against known answers on this machine, and prints the figures that the docs quote.
// Each folder here with a calibrate.mjs is a part: `npm run calibrate -- complexity` runs one, and no name runs all.
// Flags are passed on to the parts. Nothing else should run meanwhile.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const entryOf = (part) => join(import.meta.dirname, part, 'calibrate.mjs');
const parts = readdirSync(import.meta.dirname).filter((part) => existsSync(entryOf(part)));
const args = process.argv.slice(2);
const firstFlag = args.findIndex((arg) => arg.startsWith('-'));
const [named, flags] = firstFlag < 0 ? [args, []] : [args.slice(0, firstFlag), args.slice(firstFlag)];

const unknown = named.find((part) => !parts.includes(part));
if (unknown !== undefined) {
  console.error(`"${unknown}" is not a part of the calibration. Choose from: ${parts.join(', ')}.`);
  process.exit(2);
}
for (const part of named.length > 0 ? named : parts) {
  console.log(`\n# ${part}\n`);
  const { status } = spawnSync(process.execPath, [entryOf(part), ...flags], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}

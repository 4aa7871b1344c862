import { fstatSync, openSync, readSync } from 'node:fs';

/** Where V8 was told to log what it optimises: see v8.ts. */
const FILE: string | undefined = process.env.CONTAINER_ADVISOR_COMPILE_LOG;

let descriptor: number | undefined;
let offset = 0;

/** The milliseconds that V8's optimiser has taken since the last call, by its own account. */
export function takeCompileMs(): number {
  if (FILE === undefined) return 0;
  descriptor ??= openSync(FILE, 'r');
  const { size } = fstatSync(descriptor);
  // Another thread, such as the one that loads TypeScript, empties the log when it first optimises.
  if (size < offset) offset = 0;
  if (size === offset) return 0;
  const added = Buffer.alloc(size - offset);
  offset += readSync(descriptor, added, 0, added.length, offset);
  const jobs = [...added.toString('latin1').matchAll(/completed compiling .* took ([\d.]+), ([\d.]+), ([\d.]+) ms/g)];
  return jobs.reduce(
    (sum, [, prepare, execute, finish]) => sum + Number(prepare) + Number(execute) + Number(finish),
    0,
  );
}

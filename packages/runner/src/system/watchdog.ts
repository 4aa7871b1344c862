// A process that reads lists of leftovers, one a line, and removes the last list once its parent has gone.
import { createInterface } from 'node:readline';
import { remove } from './leftovers.js';

let last = '[]';
for await (const line of createInterface({ input: process.stdin })) last = line;
remove(JSON.parse(last));

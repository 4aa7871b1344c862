// A plain loop in a process of its own.
import { batch, begin, type Job } from './plain-loop.js';

const job: Job = JSON.parse(process.argv[2]);
const isWritten = await begin(job);
process.on('message', () => process.send!(batch(job.batchMs)));
process.send!({ isWritten });

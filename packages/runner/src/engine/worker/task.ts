import type { Jobs } from '../protocol.js';
import type { StepCounter } from './host.js';

type Method<Job extends keyof Jobs> = (input: Jobs[Job][0], report: Report) => Jobs[Job][1] | Promise<Jobs[Job][1]>;

/** Tells the advisor which size a job has turned to, and that the worker is still alive. */
export type Report = (size: number) => void;

/** The worker's half of a `Session`. It needs only the methods of the metrics that it is asked for. */
export type Task = { [Job in Exclude<keyof Jobs, 'call' | 'load' | 'profile'>]?: Method<Job> };

/** What a task's module exports. Only a worker that counts steps has a counter. */
export type CreateTask<Setup = never> = (setup: Setup, counter: StepCounter | undefined) => Promise<Task>;

import type { Faulty } from './cases.js';

export const HELD_OUT: readonly Faulty[] = [];

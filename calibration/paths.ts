import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// These modules run from dist/, and in tests from their sources, so no path starts from the module's own.
const MANIFEST = createRequire(import.meta.url).resolve('container-advisor/package.json');

export const RUNNER: string = dirname(MANIFEST);
export const ROOT: string = join(RUNNER, '..', '..');
export const CLI: string = join(RUNNER, 'bin', 'container-advisor.js');
/** The programs that are measured. They are plain JavaScript, and run as they are written. */
export const PROGRAMS: string = join(ROOT, 'calibration', 'programs');
/** Git ignores it, and the dot hides it from `report results`. */
export const RESULTS: string = join(ROOT, 'results', '.calibration');

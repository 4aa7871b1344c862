import { createRequire } from 'node:module';

/** A peer's CommonJS build. A new name needs a line in required.browser.ts. */
export const required = async (name: string): Promise<ReturnType<NodeJS.Require>> =>
  createRequire(import.meta.url)(name);

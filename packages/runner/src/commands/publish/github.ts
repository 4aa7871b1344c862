// What GitHub Actions tells a job, and GitHub's REST API.
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { InputError, messageOf } from '../../base/errors.js';
import { quote } from '../../base/quote.js';

const TIMEOUT_MS = 30_000;

export const pullRequestSchema = z.object({ number: z.int(), head: z.object({ sha: z.string().regex(/^\w+$/) }) });
export type PullRequest = z.infer<typeof pullRequestSchema>;

/** The token may not do this. */
export class Forbidden extends InputError {}

/** The pull request that started this job, as it was then. */
export function pullRequestOfJob(): PullRequest | null {
  const file = process.env.GITHUB_EVENT_PATH;
  if (!file) return null;
  try {
    const event = z.object({ pull_request: pullRequestSchema.optional() });
    return event.parse(JSON.parse(readFileSync(file, 'utf8'))).pull_request ?? null;
  } catch {
    throw new InputError(`GITHUB_EVENT_PATH: ${quote(file)} does not hold an event of GitHub Actions. Unset it.`);
  }
}

/** There are no defaults: a token goes only to the server that the job names. */
export function variable(name: 'GITHUB_API_URL' | 'GITHUB_REPOSITORY' | 'GITHUB_TOKEN'): string {
  const value = process.env[name];
  if (value) return value;
  const mend =
    name === 'GITHUB_TOKEN'
      ? `Give the step "env: { GITHUB_TOKEN: \${{ github.token }} }".`
      : 'GitHub Actions sets it.';
  throw new InputError(`--comment: ${name} is not set. ${mend}`);
}

export async function request<Answer>(
  method: 'GET' | 'POST' | 'PATCH',
  path: string,
  answer: z.ZodType<Answer>,
  body?: object,
): Promise<Answer> {
  const url = variable('GITHUB_API_URL').replace(/\/$/, '') + path;
  const headers = {
    accept: 'application/vnd.github+json',
    authorization: `Bearer ${variable('GITHUB_TOKEN').trim()}`,
    'content-type': 'application/json',
    'user-agent': 'container-advisor',
  };
  const failure = (problem: string): string => `--comment: ${method} ${url} failed (${problem}). Run the job again.`;
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(url, { method, headers, body: JSON.stringify(body), signal }).catch((error: Error) => {
    throw new InputError(failure(messageOf(error.cause ?? error)));
  });
  const value: unknown = await response.json().catch(() => null);
  if (response.ok) {
    const { success, data } = answer.safeParse(value);
    if (success) return data;
    throw new InputError(failure('the answer is not one of GitHub’s API'));
  }
  const { message = response.statusText } = Object(value) as { message?: string };
  // A spent rate limit is a 403 too.
  if (response.status === 403 && !/rate limit/i.test(message)) throw new Forbidden(message);
  throw new InputError(failure(`${response.status} ${message}`));
}

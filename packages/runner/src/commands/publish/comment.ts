// One comment on a pull request for each job, which later runs rewrite.
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { Forbidden, type PullRequest, pullRequestSchema, request, variable } from './github.js';

const PAGE = 100;

const userSchema = z.object({ login: z.string(), type: z.string() });
const commentSchema = z.object({ id: z.int(), body: z.string().nullish(), user: userSchema.nullable() });

/** The hidden first line by which a job knows its comment. It is a hash, as a name could end the HTML comment. */
function markerOf(id: string): string {
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  const hash = createHash('sha256').update(JSON.stringify([GITHUB_WORKFLOW, GITHUB_JOB, id]));
  return `<!-- container-advisor ${hash.digest('hex').slice(0, 16)} -->`;
}

/** A job's own token acts as a bot, and may not ask who it is. A personal token may. */
async function isOurs({ login, type }: z.infer<typeof userSchema>): Promise<boolean> {
  if (type === 'Bot') return true;
  try {
    return (await request('GET', '/user', userSchema)).login === login;
  } catch (error) {
    if (error instanceof Forbidden) return false;
    throw error;
  }
}

async function findComment(comments: string, marker: string): Promise<number | null> {
  for (let page = 1; ; page++) {
    const found = await request('GET', `${comments}?per_page=${PAGE}&page=${page}`, z.array(commentSchema));
    // A person may have pasted the marker along with the text.
    for (const { id, body, user } of found) if (body?.startsWith(marker) && user && (await isOurs(user))) return id;
    if (found.length < PAGE) return null;
  }
}

function footerOf({ head }: PullRequest): string {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: run } = process.env;
  const link = server && run ? ` [The job and its files](${server}/${repository}/actions/runs/${run}).` : '';
  return `<sub>For ${head.sha}.${link}</sub>`;
}

/** Gives a sentence that says what was done. */
export async function updateComment(pullRequest: PullRequest, id: string, markdown: string): Promise<string> {
  const { number, head } = pullRequest;
  const repository = `/repos/${variable('GITHUB_REPOSITORY')}`;
  const comments = `${repository}/issues/${number}/comments`;
  const marker = markerOf(id);
  const body = `${marker}\n\n${markdown}\n${footerOf(pullRequest)}`;
  try {
    const now = await request('GET', `${repository}/pulls/${number}`, pullRequestSchema);
    if (now.head.sha !== head.sha) return 'No comment was written, as the pull request has a newer commit.';
    const old = await findComment(comments, marker);
    if (old === null) await request('POST', comments, z.unknown(), { body });
    else await request('PATCH', `${repository}/issues/comments/${old}`, z.unknown(), { body });
    return `${old === null ? 'Wrote a' : 'Updated the'} comment on pull request ${number}.`;
  } catch (error) {
    if (!(error instanceof Forbidden)) throw error;
    return `No comment was written (${error.message}). A fork’s token is read-only, and any other needs "pull-requests: write". The result is in the job’s summary.`;
  }
}

import { existsSync } from 'node:fs';
import { InputError } from '../../base/errors.js';
import { isTracked } from '../../documents/history.js';
import { readDocument } from '../../documents/read.js';
import { type Context, EXIT } from '../command.js';
import { addToBranch } from './branch.js';
import type { PublishFlags } from './command.js';
import { updateComment } from './comment.js';
import { pullRequestOfJob } from './github.js';

const NO_RESULT = '## No result\n\nThe measurement ended without a report. The job’s log says why.\n';

async function comment({ report, commentId = '' }: PublishFlags, { render }: Context): Promise<string> {
  const pullRequest = pullRequestOfJob();
  if (pullRequest === null) return 'No comment was written, as this is not a pull request’s job in GitHub Actions.';
  // Without this, the verdict on an earlier commit would stay up.
  const markdown = existsSync(report) ? render([readDocument(report)], 'markdown') : NO_RESULT;
  return updateComment(pullRequest, commentId, markdown);
}

async function keep(branch: string, { report, historyFolder }: PublishFlags, context: Context): Promise<string> {
  if (pullRequestOfJob() !== null || process.env.GITHUB_EVENT_NAME === 'merge_group')
    return 'The history was left as it is, as this code is not merged yet.';
  const document = readDocument(report);
  if (!isTracked(document))
    throw new InputError(
      `--history: a ${document.type} makes no history. Give it a report of bench, run or complexity.`,
    );
  context.exitOnSignals();
  return addToBranch(document, { branch, folder: historyFolder || 'container-advisor' }, context);
}

export async function action(flags: PublishFlags, context: Context): Promise<number> {
  if (!flags.comment && !flags.history)
    throw new InputError('publish was not told where to put the report. Add --comment, or --history with a branch.');
  if (flags.comment) context.tell(await comment(flags, context));
  if (flags.history) context.tell(await keep(flags.history, flags, context));
  return EXIT.done;
}

// What every format for people says about a subject, as plain text.

import { figure } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import type { SubjectResult } from '../../documents/complexity.js';

/** The class, then any that the data cannot tell from it. */
export function growthText({ status, complexity }: SubjectResult): string {
  if (complexity === null) return status === 'too-steep' ? 'worse than O(n^3)' : 'not measured';
  return [complexity.class, ...complexity.plausible.filter((name) => name !== complexity.class)].join(' or ');
}

/** The heading of a container's operations. */
export function containerTitle({ id, kind, keys }: NonNullable<SubjectResult['container']>): string {
  return `${id} (${kind}${keys === null ? '' : `, ${keys} keys`})`;
}

/** Its reason, cliffs and expectation, as sentences. */
export function subjectFindings(subject: SubjectResult): string[] {
  const { id, status, reason, complexity, expected, holds } = subject;
  const name = subject.container?.operation ?? id;
  const sentences = (complexity?.cliffs ?? []).map(
    ({ from, to, factor }) =>
      `${name} slows down ${figure(Number(factor.toPrecision(2)))}x between ${grouped(from)} and ${grouped(to)} elements`,
  );
  if (reason !== null) sentences.unshift(`${name}${status === 'ok' ? ':' : ''} ${reason}`);
  if (holds) sentences.push(`As expected: ${name} is not clearly worse than ${expected}`);
  else if (holds === false) {
    const found = status === 'failed' ? 'could not be measured' : `is ${growthText(subject)}`;
    sentences.push(`EXPECTATION BROKEN: ${name} ${found}, and ${expected} was expected`);
  }
  return sentences.map((sentence) => (/[.!?]$/.test(sentence) ? sentence : `${sentence}.`));
}

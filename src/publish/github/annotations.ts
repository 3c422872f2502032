import type { Checkout } from '../../results/checkout.ts';
import { type Finding, isFailure, levelOf, placeOf } from '../../results/finding.ts';
import { mostUseful } from '../../results/findings.ts';
import { clip } from '../../text/words.ts';
import { firstLines, inert, oneLine } from '../plain-text.ts';
import { commandsOf, remarksOn } from '../wording.ts';
import { pathInRepository } from './context.ts';
import { annotateInLog, freeSlots } from './log.ts';

/** The runner cuts a message at 4,096 characters. */
const MESSAGE_LIMIT = 4000;
const TITLE_LIMIT = 255;

function levelInLog(finding: Finding): keyof typeof freeSlots {
  const level = levelOf(finding);
  return level === 'allowed' ? 'warning' : level;
}

/** The assertion, then the cells. A long assertion gives way to them. */
function messageOf(finding: Finding): string {
  const cells = clip([oneLine(finding.spread, 1200), ...remarksOn(finding)].join('\n'), MESSAGE_LIMIT / 2);
  const assertion = firstLines(finding.message, 40, MESSAGE_LIMIT - cells.length - 200);
  return [assertion, cells].filter(Boolean).join('\n\n') || 'No message was given.';
}

/** GitHub's paths start at the repository's root. A place outside the repository goes into the message. */
function inRepository(finding: Finding, checkout: Checkout): Finding {
  const { location, message } = finding;
  if (!location) return finding;
  const file = pathInRepository(checkout, location.file);
  if (file) return { ...finding, location: { ...location, file } };
  return { ...finding, location: undefined, message: `${placeOf(location)}: ${message}` };
}

/** An annotation as the Checks API takes it. */
export function checkAnnotation(inWorkspace: Finding, checkout: Checkout) {
  const finding = inRepository(inWorkspace, checkout);
  const line = Math.max(1, finding.location?.line ?? 1);
  const details = firstLines([commandsOf(finding), finding.output].filter(Boolean).join('\n\n'), 200, 12_000);
  return {
    // The API needs a path. This is the one that the runner gives to annotations without a file.
    path: finding.location?.file ?? '.github',
    start_line: line,
    end_line: (finding.location && finding.endLine) ?? line,
    annotation_level: isFailure(finding) ? 'failure' : levelInLog(finding),
    title: oneLine(finding.title, TITLE_LIMIT),
    message: messageOf(finding),
    ...(details && finding.kind !== 'warning' && { raw_details: details }),
  };
}

/** Fills the log's free slots with the most useful findings, and returns how many found none. */
export function annotateThroughLog(findings: readonly Finding[], checkout: Checkout): number {
  let shown = 0;
  for (const level of ['error', 'warning', 'notice'] as const) {
    const ofLevel = findings.filter((finding) => levelInLog(finding) === level);
    // One notice is kept for saying that some did not fit.
    const room = freeSlots[level] - Number(level === 'notice' && findings.length - shown > freeSlots.notice);
    for (const finding of mostUseful(ofLevel, room).map((one) => inRepository(one, checkout))) {
      annotateInLog(level, messageOf(finding), {
        title: clip(inert(oneLine(finding.title, TITLE_LIMIT)), TITLE_LIMIT),
        file: finding.location && inert(finding.location.file),
        startLine: finding.location?.line,
        endLine: finding.location && finding.endLine,
      });
      shown++;
    }
  }
  return findings.length - shown;
}

import type { UpgradeDifference } from '#proof';
import { plural } from '#values';

export function upgradeReportOf(differences: readonly UpgradeDifference[]): string {
  if (differences.length === 0) {
    return "The latest engines would calculate no live index's history differently.";
  }
  const indices = plural(differences.length, 'live index', 'live indices');
  const revisions = differences.flatMap(({ engine, revisions }) =>
    revisions.map((revision) => `  ${engine}: ${revision}`),
  );
  return [
    `The latest engines would calculate the history of ${indices} differently:`,
    ...differences.map((difference) => `  ${lineOf(difference)}`),
    'What has changed:',
    ...new Set(revisions),
    'The published levels stand. To restate an index, put a restatement with these terms to its committee.',
  ].join('\n');
}

function lineOf(difference: UpgradeDifference): string {
  const { index, latestVersion, dependants } = difference;
  const readers = dependants.length > 0 ? ` It is read by ${dependants.join(', ')}.` : '';
  if ('problem' in difference) {
    return `${index}: the versions cannot be compared. ${difference.problem}${readers}`;
  }
  const { from, changedLevels, impactBps } = difference;
  const effect =
    changedLevels > 0
      ? `${plural(changedLevels, 'level')} would change, by up to ${impactBps} bps`
      : 'no published level would change, but later ones may';
  const terms = JSON.stringify({ date: from, engineVersion: latestVersion });
  return `${index}: from ${from}, ${effect}.${readers} Terms: ${terms}`;
}

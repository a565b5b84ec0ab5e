import type { DayInputs } from './day-inputs.js';

/** A back-test goes on without the committee's approval. A live index waits for it. */
export function needApproval({ index, journal }: DayInputs, subject: string): void {
  if (index.isApproved(subject)) return;
  const message = `the committee's approval of the ${subject}`;
  journal.lack({ kind: 'approval', subject, message });
}

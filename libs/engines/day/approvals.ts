import type { ApprovalSubject } from '#facts';
import type { DayInputs } from './day-inputs.js';

/** A back-test goes on without the committee's approval. A live index waits for it. */
export function needApproval({ index, journal }: DayInputs, needed: ApprovalSubject): void {
  if (index.approvalOf(needed)) return;
  const message = `the committee's approval of the ${needed.subject}`;
  journal.lack({ kind: 'approval', ...needed, message });
}

import type { ReactNode } from 'react';
import { wordsOf } from '../format/words.js';

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'bad';

/** A word has one colour wherever it appears. Any other is neutral. */
const TONES: [Tone, string[]][] = [
  [
    'good',
    [
      'live',
      'published',
      'succeeded',
      'approved',
      'approve',
      'active',
      'delivered',
      'released',
      'received',
    ],
  ],
  [
    'info',
    ['draft', 'queued', 'running', 'assessing', 'open', 'pending', 'restated', 'indicative'],
  ],
  [
    'warning',
    ['waiting', 'held', 'carried', 'awaiting-committee', 'due', 'missing', 'needs-approval'],
  ],
  ['bad', ['failed', 'rejected', 'reject']],
];

export function Status({ of, tone, children }: { of: string; tone?: Tone; children?: ReactNode }) {
  const usual = TONES.find(([, words]) => words.includes(of))?.[0] ?? 'neutral';
  return (
    <span className="status" data-tone={tone ?? usual}>
      {children ?? wordsOf(of)}
    </span>
  );
}

/** How a key of a definition is spoken of. `lower` and `higher` say what follows from moving it. */
export interface RuleWords {
  readonly label: string;
  readonly isPercent?: boolean;
  readonly lower?: string;
  readonly higher?: string;
}

const charge = (label: string, isPercent = true): RuleWords => ({
  label,
  isPercent,
  lower: 'Less is deducted from the index, so it will return more than under the old rule.',
  higher: 'More is deducted from the index, so it will return less than under the old rule.',
});

const exposureLimit = (label: string, isPercent = true): RuleWords => ({
  label,
  isPercent,
  lower: 'The index can take less exposure than before.',
  higher: 'The index can take more exposure than before.',
});

const threshold = (label: string): RuleWords => ({
  label,
  isPercent: true,
  lower: 'The index trades on smaller changes of its target exposure, and so more often.',
  higher: 'The index trades only on larger changes of its target exposure, and so less often.',
});

/** By path. Each of these keys has one meaning in every engine that has it. */
const KNOWN = new Map<string, RuleWords>(
  Object.entries({
    percent: charge('yearly decrement'),
    points: charge('yearly decrement in points', false),
    decrement: charge('decrement'),
    deduction: charge('deduction'),
    transactionCost: charge('transaction cost'),
    spread: { label: 'spread', isPercent: true },
    target: {
      label: 'volatility target',
      isPercent: true,
      lower: 'The index will aim at less risk, and so tend to hold less exposure.',
      higher: 'The index will aim at more risk, and so tend to hold more exposure.',
    },
    maxLeverage: exposureLimit('maximum exposure'),
    'exposure.max': exposureLimit('maximum exposure'),
    'exposure.min': { label: 'minimum exposure', isPercent: true },
    'exposure.threshold.absolute': threshold('trading threshold'),
    'exposure.threshold.relative': threshold('relative trading threshold'),
    leverageCap: exposureLimit('leverage cap', false),
    'hedge.ratio': {
      label: 'hedge ratio',
      isPercent: true,
      lower: 'Less of the currency exposure is sold forward.',
      higher: 'More of the currency exposure is sold forward.',
    },
    'weighting.cap': {
      label: 'weight cap',
      isPercent: true,
      lower: 'From the next rebalance, the largest members are held to a smaller weight.',
      higher: 'From the next rebalance, the largest members may have a larger weight.',
    },
    'weighting.floor': { label: 'weight floor', isPercent: true },
    'universe.selection.count': { label: 'number of members' },
    'publication.cutOff': { label: 'cut-off time' },
    'publication.carryAtCutOff': { label: 'carry of missing prices at the cut-off' },
    'publication.maxMove': {
      label: 'largest daily move without a review',
      isPercent: true,
      lower: 'Smaller moves will be held for review before they are published.',
      higher: 'Larger moves will be published without being held for review.',
    },
    'corrections.thresholdBps': {
      label: 'restatement threshold in basis points',
      lower: 'Smaller errors will be restated.',
      higher: 'Larger errors will be left as they were published.',
    },
    'corrections.windowDays': { label: 'correction window in business days' },
    'governance.noticeDays': { label: 'notice in business days' },
    'governance.review': { label: 'methodology review' },
  }),
);

/** Any other key is spelt out: `universe.minMarketCap` is "universe min market cap". */
export function ruleWordsOf(path: string): RuleWords {
  const words = path.split('.').map((key) => {
    if (/^\d+$/.test(key)) return `no. ${Number(key) + 1}`;
    return key.replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (capital) => ` ${capital.toLowerCase()}`);
  });
  return KNOWN.get(path) ?? { label: words.join(' ') };
}

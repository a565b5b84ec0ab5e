/** Each change to a row is sealed by the transaction that makes it. */
interface SealedByRow {
  /** The unique columns by which a finding names the row. The primary key if absent. */
  readonly key?: readonly string[];
  /** Columns of bookkeeping, which change often and decide nothing. */
  readonly ignore?: readonly string[];
}

/**
 * The rows of one batch share a seal. The table needs a `batch` column with an index on it, and may have
 * no enum, whose binary form changes with a restore.
 */
interface SealedByBatch {
  /** Rows with one value of this column are hashed together, which bounds the memory needed. */
  readonly part: string;
  /** A column that orders the rows of a part. Without it they are sorted whole, which is slower. */
  readonly order?: string;
}

export type Sealing = SealedByRow & Partial<SealedByBatch>;

/**
 * The tables that `verify` compares with the audit log. To add one, list it here and write to it only
 * inside `Database.transaction`. The next start seals the rows that it has.
 */
export const SEALED_TABLES: Readonly<Record<string, Sealing>> = {
  users: { key: ['email'] },
  api_keys: {},
  identities: {},
  password_links: {},
  second_factors: { ignore: ['last_step'] },
  dual_control_settings: {},
  // Rotating the encryption key rewrites the terms.
  sign_offs: { ignore: ['encrypted_terms'] },

  batches: {},
  imports: {},
  uploads: {},
  // A file's bytes are checked against its name, which is their SHA-256.
  upload_chunks: { ignore: ['bytes'] },
  column_mappings: {},
  sources: { ignore: ['turn', 'next_poll_at', 'busy_until', 'polled_at', 'failures', 'error'] },
  source_files: { ignore: ['rank', 'first_day', 'last_day', 'wait_until'] },
  // Using a close as a fallback changes `is_tried`, and that seal shows an alteration for good.
  second_closes: { ignore: ['wanted_at'] },
  batch_changes: { part: 'batch' },
  series: { part: 'batch' },
  observations: { part: 'series', order: 'date' },
  ticks: { part: 'time' },
  option_quotes: { part: 'time' },
  attributes: { part: 'symbol' },
  corporate_actions: { part: 'ex_date' },
  instruments: { part: 'symbol' },
  rebalance_files: { part: 'index' },
  calendar_days: { part: 'calendar' },
  rulings: { part: 'batch' },
  held_values: { part: 'date' },
  hold_outcomes: { part: 'batch' },

  indices: {},
  definitions: {},
  histories: {},
  index_inputs: {},
  engine_upgrades: {},
  chain_links: {},
  solutions: {},
  fixings: {},
  carries: {},
  level_holds: {},
  level_releases: {},

  feed_events: {},
  recipients: { ignore: ['cursor', 'busy_until'] },
  webhooks: {},
  destinations: {},
  notice_choices: {},

  restatements: {},
  restatement_causes: {},
  restatement_events: {},

  committees: {},
  governed_indices: {},
  proposals: {},
  proposal_previews: {},
  votes: {},
  recusals: {},
  methodology_reviews: {},
  settings_changes: {},

  documents: {},
  document_withdrawals: {},
  consultations: {},
  consultation_replies: {},
  consultation_outcomes: {},

  conflicts: {},
  complaints: {},
  reconciliations: {},
  signing_keys: {},
  signed_heads: {},
};

const REPLAYED =
  'Verification replays it from the sealed inputs, or checks it against the audit log';
const DELIVERY_LOG = 'It tracks what has been sent, and the sealed feed says what there is to send';
const THROTTLE = 'It holds counts that last minutes';

/** Why each other table has no seal. A test requires every table to be in one of the two lists. */
export const UNSEALED_TABLES: Readonly<Record<string, string>> = {
  _prisma_migrations: 'Each start compares it with the migrations of the release',
  audit_entries: 'It is the chain that holds the seals',
  calculations: REPLAYED,
  levels: REPLAYED,
  holding_changes: REPLAYED,
  divisor_changes: REPLAYED,
  files: REPLAYED,
  sessions: 'They last hours, and whatever is done in one is in the audit log',
  sign_in_attempts: THROTTLE,
  request_counts: THROTTLE,
  runs: 'A run asks for work, which meets the usual checks',
  stalls: 'It says why a day waits, which each attempt works out again',
  alerts: 'An alert decides nothing',
  indicative_ticks: 'No official level reads them',
  source_listings: 'It says when to fetch a file, whose content is then hashed',
  deliveries: DELIVERY_LOG,
  delivery_attempts: DELIVERY_LOG,
  notices: 'A notice decides nothing',
  notice_items: 'A notice decides nothing',
};

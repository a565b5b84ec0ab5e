/** One CSV file of the auditor's export. */
export interface ExportFile {
  readonly name: string;
  /** SQL for each column, by its header. */
  readonly columns: Readonly<Record<string, string>>;
  readonly from: string;
  /** When the matter began and, if it takes time, when it ended. Null there means not yet. */
  readonly began: string;
  readonly ended?: string;
  /** Orders the rows that began together. */
  readonly key: string;
}

/** Each column's header is its name in camel case. */
function columnsOf(alias: string, names: string): Record<string, string> {
  const headerOf = (name: string) =>
    name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(
    names.split(/\s+/).map((name) => [headerOf(name), `${alias}."${name}"`]),
  );
}

/** Votes and recusals go with their proposal, whenever they were given. */
const OF_PROPOSAL = { began: 'p.opened_at', ended: 'p.closed_at' };

const OF_RESTATEMENT = {
  began: 'r.opened_at',
  ended: `CASE WHEN r.status NOT IN ('assessing', 'awaiting-committee') THEN
    (SELECT max(at) FROM restatement_events WHERE restatement_id = r.id) END`,
};

const BY_BATCH = { by: 'b.actor', reason: 'b.reason', at: 'b.recorded_at' };

export const EXPORT_FILES: readonly ExportFile[] = [
  {
    name: 'decisions.csv',
    columns: columnsOf(
      'p',
      `id kind status title indices effective_date terms rationale announcement notice_waiver
       proposers correctors committee_id quorum restatement_id opened_at closed_at`,
    ),
    from: 'proposals p',
    ...OF_PROPOSAL,
    key: 'p.id',
  },
  {
    name: 'votes.csv',
    columns: columnsOf(
      'v',
      'proposal_id assessment voter decision comment waives_notice credential cast_at',
    ),
    from: 'votes v JOIN proposals p ON p.id = v.proposal_id',
    ...OF_PROPOSAL,
    key: 'p.id, v.cast_at',
  },
  {
    name: 'recusals.csv',
    columns: columnsOf('r', 'proposal_id member reason recused_at'),
    from: 'recusals r JOIN proposals p ON p.id = r.proposal_id',
    ...OF_PROPOSAL,
    key: 'p.id, r.recused_at',
  },
  {
    name: 'restatements.csv',
    columns: {
      id: 'r.id',
      index: 'r.index_id',
      ...columnsOf(
        'r',
        `status first_date last_date day_count impact_bps later_impact_bps threshold_bps decision
         opened_at published_at`,
      ),
      causes: `(SELECT json_agg(json_build_object('summary', summary, 'reason', reason, 'by', actors)
        ORDER BY id) FROM restatement_causes WHERE restatement_id = r.id)`,
    },
    from: 'restatements r',
    ...OF_RESTATEMENT,
    key: 'r.id',
  },
  {
    name: 'restatement-steps.csv',
    columns: columnsOf('e', 'restatement_id status note actor at'),
    from: 'restatement_events e JOIN restatements r ON r.id = e.restatement_id',
    ...OF_RESTATEMENT,
    key: 'r.id, e.id',
  },
  {
    name: 'expert-prices.csv',
    columns: { ...columnsOf('r', 'index date symbol price is_withdrawn'), ...BY_BATCH },
    from: "rulings r JOIN batches b ON b.id = r.batch AND r.type = 'expert-price'",
    began: 'b.recorded_at',
    key: 'r.key',
  },
  {
    name: 'carries.csv',
    columns: { index: 'c.index_id', ...columnsOf('c', 'date gaps actor reason decided_at') },
    from: 'carries c',
    began: 'c.decided_at',
    key: 'c.id',
  },
  {
    name: 'price-releases.csv',
    columns: { ...columnsOf('h', 'symbol date value cause'), outcome: 'o.status', ...BY_BATCH },
    from: `hold_outcomes o JOIN held_values h ON h.id = o.held_id
      JOIN batches b ON b.id = o.batch`,
    began: 'b.recorded_at',
    key: 'h.id',
  },
  {
    name: 'level-releases.csv',
    columns: {
      index: 'h.index_id',
      ...columnsOf('h', 'date previous_level level max_move held_at'),
      ...columnsOf('r', 'actor reason released_at'),
    },
    from: 'level_releases r JOIN level_holds h ON h.id = r.hold_id',
    began: 'r.released_at',
    key: 'h.id',
  },
  {
    name: 'sign-offs.csv',
    columns: {
      ...columnsOf('s', 'id status role maker summary'),
      changes: "coalesce(s.preview -> 'entries', s.preview -> 'changes')::text",
      // All staff may export, and only admins may read what an admin asks, such as a webhook's address.
      request: "CASE WHEN s.role <> 'admin' THEN s.request END",
      ...columnsOf('s', 'bears_on opened_at closed_by closed_at comment credential'),
    },
    from: 'sign_offs s',
    began: 's.opened_at',
    ended: 's.closed_at',
    key: 's.id',
  },
  {
    name: 'dual-control.csv',
    columns: columnsOf('s', 'enabled actor changed_at'),
    from: 'dual_control_settings s',
    began: 's.changed_at',
    ended: '(SELECT min(changed_at) FROM dual_control_settings WHERE id > s.id)',
    key: 's.id',
  },
  {
    name: 'reviews.csv',
    columns: {
      index: 'r.index_id',
      ...columnsOf('r', 'held_on findings proposal_id actor recorded_at'),
    },
    from: 'methodology_reviews r',
    began: 'r.held_on',
    ended: 'r.recorded_at',
    key: 'r.id',
  },
  {
    name: 'conflicts.csv',
    columns: columnsOf('c', 'id member description indices declared_at ended_at end_reason'),
    from: 'conflicts c',
    began: 'c.declared_at',
    ended: 'c.ended_at',
    key: 'c.id',
  },
  {
    name: 'complaints.csv',
    columns: {
      ...columnsOf('c', 'id status complainant subject text received_on'),
      index: 'c.index_id',
      ...columnsOf(
        'c',
        `date proposal_id involved recorded_by recorded_at assignee assigned_at outcome answer
         answered_at`,
      ),
    },
    from: 'complaints c',
    began: 'least(c.received_on, c.recorded_at)',
    ended: 'c.answered_at',
    key: 'c.id',
  },
  {
    name: 'reconciliations.csv',
    columns: columnsOf(
      'r',
      `id name sha256 indices tolerance_bps as_of agrees compared break_count missing_count actor
       reconciled_at`,
    ),
    from: 'reconciliations r',
    began: 'r.reconciled_at',
    key: 'r.id',
  },
  {
    name: 'signed-heads.csv',
    columns: columnsOf('h', 'hash signed_at public_key signature'),
    from: 'signed_heads h',
    began: 'h.signed_at',
    key: 'h.id',
  },
];

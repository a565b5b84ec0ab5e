import { Muted, Moment, TextLink } from '../../ui/index.js';

interface Batch {
  readonly id: number;
  readonly kind: string;
  readonly name: string;
  readonly actor: string;
  readonly reason?: string | null;
  readonly recordedAt: string;
}

/** Where a fact came from, and who recorded it. */
export function Source({
  source: { id, kind, name, actor, reason, recordedAt },
}: {
  source: Batch;
}) {
  return (
    <>
      {kind === 'import' ? <TextLink to={`/data/imports/${id}`}>{name}</TextLink> : name}
      <Muted>
        <span className="name">
          {actor}, <Moment at={recordedAt} />
        </span>
        {reason && ` · ${reason}`}
      </Muted>
    </>
  );
}

import { Injectable } from '@nestjs/common';
import { Alerts, type SubjectAlert } from '#cycle';
import { Database } from '#platform';
import type { RecipientKind } from './channel.js';

const FAILING = `
  SELECT r.id, r.kind, coalesce(d.name, w.url, u.email) AS name, failure.error
  FROM recipients r
  CROSS JOIN LATERAL (
    SELECT a.error FROM deliveries p JOIN delivery_attempts a
      ON (a.recipient_id, a.seq, a.number) = (p.recipient_id, p.seq, p.attempt_count)
    WHERE p.recipient_id = r.id AND p.due_at IS NOT NULL AND a.error IS NOT NULL LIMIT 1) failure
  LEFT JOIN destinations d ON d.id = r.id
  LEFT JOIN webhooks w ON w.id = r.id
  LEFT JOIN users u ON u.id = r.id
  WHERE NOT r.paused`;

interface Failing {
  readonly id: string;
  readonly kind: RecipientKind;
  readonly name: string;
  readonly error: string;
}

/** Keeps an alert open for each recipient that has a failed delivery waiting for its next attempt. */
@Injectable()
export class DeliveryAlerts {
  constructor(
    private readonly database: Database,
    private readonly alerts: Alerts,
  ) {}

  refresh(): Promise<void> {
    return this.database.transaction(async (tx) => {
      const alerts = (await tx.query<Failing>(FAILING, [])).map(alertOf);
      const bySubject = new Map(alerts.map((alert) => [alert.subject, alert]));
      await this.alerts.replace(tx, 'delivery', [...bySubject.values()]);
    });
  }
}

function alertOf({ id, kind, name, error }: Failing): SubjectAlert {
  const cause = error.replace(/\.$/, '');
  const alert = (subject: string, what: string): SubjectAlert => ({
    subject,
    kind: 'delivery',
    message: `${what}: ${cause}. It will be tried again.`,
  });
  // Mailboxes share one alert, since they share one server.
  if (kind === 'mailbox') return alert('mail:notices', `A notice did not reach ${name}`);
  if (kind === 'destination') return alert(`${kind}:${id}`, `A delivery did not reach ${name}`);
  // The rest of a URL may hold a token.
  return alert(`${kind}:${id}`, `A delivery did not reach the webhook at ${new URL(name).origin}`);
}

import { Injectable } from '@nestjs/common';
import { type Mail, Mailer, MailError, oneLine } from '#mail';
import { type Rows, sha256 } from '#platform';
import { slicesOf } from '#values';
import type { DueDelivery } from '../channel.js';
import { type Parcel, type ParcelDay, Parcels } from './parcels.js';

/** A long restatement is split, to keep each message within what mail servers take. */
const DAYS_PER_MESSAGE = 5;

/** Sends a parcel's files as attachments, to each address by itself. */
@Injectable()
export class ParcelMailer {
  constructor(
    private readonly parcels: Parcels,
    private readonly mailer: Mailer,
  ) {}

  /** Finds out once that the server is away, and not again for each message. */
  connect(): Promise<void> {
    return this.mailer.verify();
  }

  /** An address that is refused keeps no other from its mail, and is the only one tried again. */
  async send(
    destination: Rows.Destination,
    addresses: readonly string[],
    parcel: Parcel,
    { seq, attemptCount, sentParts }: DueDelivery,
  ): Promise<void> {
    const refusals = new Map<string, MailError>();
    for (const days of slicesOf(parcel.days, DAYS_PER_MESSAGE)) {
      const partOf = (to: string) => `${days[0]?.date ?? ''} ${to}`;
      const waiting = addresses.filter((to) => !sentParts.has(partOf(to)) && !refusals.has(to));
      if (waiting.length === 0) continue;
      const message = await this.messageOf(destination, parcel, days);
      for (const to of waiting) {
        // A message that is resent needs a new id, or the mail program would drop it as a repeat.
        const id = sha256(`${destination.id} ${seq} ${attemptCount} ${partOf(to)}`);
        try {
          await this.mailer.send({ ...message, to, id });
          sentParts.add(partOf(to));
        } catch (error) {
          if (!(error instanceof MailError)) throw error;
          refusals.set(to, new MailError(`${to}: ${error.message}`));
        }
      }
    }
    const [refusal] = refusals.values();
    if (refusal) throw refusal;
  }

  private async messageOf(
    destination: Rows.Destination,
    { index, change }: Parcel,
    days: readonly ParcelDay[],
  ): Promise<Omit<Mail, 'to'>> {
    const attachments = [];
    for (const day of days) {
      for (const { path, content } of await this.parcels.filesOf(destination, index, day)) {
        attachments.push({ filename: path.replaceAll('/', '_'), content });
      }
    }
    const dates = [...new Set([days[0]?.date, days.at(-1)?.date])].join(' to ');
    const heading = `${oneLine(index.definition.name)} (${index.id}) is ${change}.`;
    return {
      subject: `${index.id} is ${change} for ${dates}`,
      text: [heading, '', ...days.map(lineOf), '', 'The files are attached.'].join('\n'),
      attachments,
    };
  }
}

function lineOf({ date, level, version = 0 }: ParcelDay): string {
  return level === undefined ? `${date}: withdrawn` : `${date}: ${level} (version ${version})`;
}

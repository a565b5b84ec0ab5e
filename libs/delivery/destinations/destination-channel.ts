import { Injectable } from '@nestjs/common';
import { Database, type Rows } from '#platform';
import { type RemoteStore, RemoteStores } from '#remote';
import { required, slicesOf } from '#values';
import type { AttemptResult, Channel, DueDelivery } from '../channel.js';
import { Failures } from '../failures.js';
import { ParcelMailer } from './parcel-mailer.js';
import { type Parcel, Parcels } from './parcels.js';
import { targetOf, Targets } from './target.js';

/** How many deliveries are under way at once, to a store and to the mail server. */
const STORE_CONCURRENCY = 8;
const MAIL_CONCURRENCY = 1;

type SendParcel = (parcel: Parcel, delivery: DueDelivery) => Promise<void>;

/** Sends the files of publications and restatements. */
@Injectable()
export class DestinationChannel implements Channel {
  /** They share one connection. */
  readonly batchSize = 32;
  readonly givesUp = false;

  constructor(
    private readonly database: Database,
    private readonly parcels: Parcels,
    private readonly targets: Targets,
    private readonly stores: RemoteStores,
    private readonly parcelMailer: ParcelMailer,
    private readonly failures: Failures,
  ) {}

  async send(id: string, due: readonly DueDelivery[]): Promise<AttemptResult[]> {
    const destination = await this.database.prisma.destination.findUnique({ where: { id } });
    if (!destination) return due.map(() => ({ error: 'it was removed', isSkipped: true }));
    const target = targetOf(destination);
    if (target.type === 'email') {
      await this.parcelMailer.connect();
      return this.sendAll(id, due, MAIL_CONCURRENCY, (parcel, delivery) =>
        this.parcelMailer.send(destination, target.addresses, parcel, delivery),
      );
    }
    const remote = { connection: target, credentials: this.targets.credentialsOf(destination) };
    return this.stores.using(remote, (store) =>
      this.sendAll(id, due, STORE_CONCURRENCY, (parcel, delivery) =>
        this.write(store, destination, parcel, delivery),
      ),
    );
  }

  private async sendAll(
    id: string,
    due: readonly DueDelivery[],
    concurrency: number,
    send: SendParcel,
  ): Promise<AttemptResult[]> {
    const numbers = due.map(({ seq }) => seq);
    const parcels = await this.parcels.of(id, numbers);
    const sendOne = async (delivery: DueDelivery): Promise<AttemptResult> => {
      const parcel = required(parcels.get(delivery.seq), `feed event ${delivery.seq}`);
      if (!parcel.isEntitled) {
        return { error: `the subscriber may no longer read ${parcel.index.id}`, isSkipped: true };
      }
      await send(parcel, delivery);
      return { error: null };
    };
    const results: AttemptResult[] = [];
    for (const some of slicesOf(due, concurrency)) {
      for (const sent of await Promise.allSettled(some.map(sendOne))) {
        const isSent = sent.status === 'fulfilled';
        results.push(isSent ? sent.value : this.failures.resultOf(sent.reason));
      }
    }
    return results;
  }

  /** One file at a time, so the manifest appears only when the others are whole. */
  private async write(
    store: RemoteStore,
    destination: Rows.Destination,
    { index, days }: Parcel,
    { sentParts }: DueDelivery,
  ): Promise<void> {
    for (const day of days.filter(({ date }) => !sentParts.has(date))) {
      for (const { path, content } of await this.parcels.filesOf(destination, index, day)) {
        await store.write(path, content);
      }
      sentParts.add(day.date);
    }
  }
}

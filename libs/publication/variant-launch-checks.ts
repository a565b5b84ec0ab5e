import { Injectable } from '@nestjs/common';
import { Levels, Replayer, type StoredLevel } from '#calculation';
import { memberNotInBoth } from '#engines';
import { type Index, Indices } from '#indices';
import { ConflictError, type Reader } from '#platform';
import { required } from '#values';

/** Checks that a variant goes live in step with its parent, which has been launched by then. */
@Injectable()
export class VariantLaunchChecks {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly replayer: Replayer,
  ) {}

  async check(reader: Reader, variant: Index, last: StoredLevel): Promise<void> {
    const { id, definition } = variant;
    const parent = await this.indices.get(reader, definition.family);
    if (parent.finalDay) {
      throw new ConflictError(
        `${id} cannot join ${parent.id}, whose final day is ${parent.finalDay}`,
      );
    }
    const published = required(await this.levels.latest(reader, parent), 'a published level');
    // A back-test waits for no file or approval, so it must not run ahead of the index that does.
    if (last.date > published.date) {
      throw new ConflictError(
        `${id} is calculated through ${last.date}, and ${parent.id} only through ` +
          `${published.date}. Run the family again, through that day.`,
      );
    }
    if (!definition.engine.memberRules) return;
    const own = await this.replayer.replay(reader, last);
    const parents = await this.replayer.replay(
      reader,
      await this.levels.get(reader, parent, last.date),
    );
    const odd = memberNotInBoth(own.day, parents.day);
    if (odd === undefined) return;
    throw new ConflictError(
      `on ${last.date} only one of ${id} and ${parent.id} holds ${odd}. If a correction since ` +
        `was not restated, propose a restatement of ${parent.id}. Otherwise weight them alike.`,
    );
  }
}

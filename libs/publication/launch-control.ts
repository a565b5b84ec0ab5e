import { Injectable } from '@nestjs/common';
import { Inputs, Levels } from '#calculation';
import type { Index } from '#indices';
import { actionsAfter, describeFile, filesAfter } from '#market-data';
import type { Transaction } from '#platform';
import { DualControl, effectOf, listedChanges } from '#sign-offs';
import { type CalendarDate, plural, required } from '#values';

/** Shows a second operator all that a launch makes official, which one person may have prepared. */
@Injectable()
export class LaunchControl {
  constructor(
    private readonly dualControl: DualControl,
    private readonly levels: Levels,
    private readonly inputs: Inputs,
  ) {}

  async check(tx: Transaction, drafts: readonly Index[], batch: number): Promise<void> {
    if (!(await this.dualControl.applies(tx))) return;
    const changes: string[] = [];
    const coming: string[] = [];
    const histories: string[][] = [];
    for (const draft of drafts) {
      const levels = await this.levels.between(tx, draft);
      const { date, level } = required(levels.at(-1), 'the levels of a draft that can be launched');
      const count = plural(levels.length, 'level');
      changes.push(`${draft.id} goes live with ${count}, the last being ${level} on ${date}`);
      histories.push(levels.map((each) => `${each.date} ${each.level}`));
      coming.push(...(await this.comingFacts(tx, draft, batch, date)));
    }
    for (const fact of new Set(coming)) changes.push(`already stored: ${fact}`);
    const definitions = drafts.map(({ definition }) => definition.document);
    await this.dualControl.require(tx, {
      role: 'operator',
      summary: `Launch: ${drafts.map(({ id }) => id).join(', ')}`,
      preview: { changes: listedChanges(changes), definitions },
      effect: effectOf([changes, definitions, histories]),
      bearsOn: Object.fromEntries(drafts.map(({ id }) => [id, null])),
    });
  }

  private async comingFacts(tx: Transaction, draft: Index, batch: number, after: CalendarDate) {
    const files = await filesAfter(tx, batch, [draft.definition.family], after);
    const actions = await actionsAfter(tx, batch, after);
    const readers = await this.inputs.readersOf(
      tx,
      actions.map(({ symbol }) => symbol),
    );
    const read = new Set([
      ...(readers.find(({ index }) => index === draft.id)?.symbols ?? []),
      ...files.flatMap(({ members }) => members.map(({ symbol }) => symbol)),
    ]);
    return [
      ...files.map(describeFile),
      ...actions.filter(({ symbol }) => read.has(symbol)).map(({ description }) => description),
    ];
  }
}

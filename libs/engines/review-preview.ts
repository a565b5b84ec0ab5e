import type { FactRequest, Facts } from '#facts';
import type { CalendarDate } from '#values';
import type { Checkpoint } from './checkpoint.js';
import { Day } from './day/day.js';
import type { IndexContext } from './day/index-context.js';
import { type Definition, parametersOn } from './definition/definition.js';
import { explaining, runContextOf } from './fold.js';
import { factsNeeded } from './needs.js';
import { asText } from './report.js';

/** A coming review, made early: by the rules of its own day, at the close of a checkpoint. */
export class ReviewPreview {
  private readonly definition: Definition;

  constructor(
    definition: Definition,
    private readonly at: Checkpoint,
    determination: CalendarDate,
  ) {
    const parameters = parametersOn(definition, determination);
    this.definition = {
      ...definition,
      parameterSets: [{ from: definition.startDate, parameters }],
    };
  }

  /** A review reads what it would on an index's first day. */
  factsNeeded(index: IndexContext): FactRequest {
    const { date } = this.at;
    const base = { ...this.definition.base, date };
    return factsNeeded({ ...this.definition, startDate: date, base }, index, undefined, date);
  }

  /** Nothing if the rules select no members. */
  calculate(facts: Facts) {
    const { definition, at } = this;
    const { engine } = definition;
    const run = runContextOf(definition, facts, { after: at, to: at.date });
    const day = new Day(at.date, { ...run, request: this.factsNeeded(run.index) });
    const state = engine.state.parse(at.state);
    const list = explaining(definition, at.date, () => engine.previewReview?.(state, day));
    return list && { ...asText(list), warnings: day.journal.warnings };
  }
}

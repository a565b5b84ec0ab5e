import { type CalculatedDay, type Definition, RunChecks } from '#engines';
import type { Facts } from '#facts';
import type { CalendarDate } from '#values';
import type { Terminal } from '../terminal.js';

/** Prints what the checks of a run find, each kind under a topic of its own. */
export class RunWarnings {
  private readonly checks: RunChecks;

  constructor(
    facts: Facts,
    private readonly log: Terminal,
  ) {
    this.checks = new RunChecks(facts);
  }

  add(definition: Definition, day: CalculatedDay): void {
    const { id } = definition;
    for (const warning of this.checks.add(definition, day)) {
      this.log.warn(id, `${id} on ${day.date}: ${warning}`);
    }
  }

  /** Also worth calling after a failure, which a doubtful price may explain. */
  summarise(to: CalendarDate | undefined): void {
    const { checks, log } = this;
    for (const { index, message } of checks.summaries()) {
      log.warn(`summary of ${index}`, `${index}: ${message}`);
    }
    for (const { index, kind, message } of checks.carriedValues()) {
      log.warn(kind === 'price' ? 'carried prices' : 'carried rates', `${index}: ${message}`);
    }
    for (const message of checks.doubtfulCloses(to)) log.warn('prices', message);
    for (const message of checks.doubtfulActions(to)) log.warn('corporate actions', message);
  }
}

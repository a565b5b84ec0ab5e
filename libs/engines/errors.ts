import { type CalendarDate, InputError } from '#values';

/** An input that is absent or too old. Loading data mends it, so a live index waits. */
export class MissingDataError extends InputError {
  override readonly name = 'MissingDataError';
}

/** Why an index could not be calculated for a day. */
export class CalculationError extends InputError {
  override readonly name = 'CalculationError';
  readonly isMissingData: boolean;

  constructor(
    readonly index: string,
    readonly date: CalendarDate,
    cause: InputError,
  ) {
    super(`${index} on ${date}: ${cause.message}`, { cause });
    this.isMissingData = cause instanceof MissingDataError;
  }
}

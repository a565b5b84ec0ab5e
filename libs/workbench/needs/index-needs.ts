import { type Definition, findRoute, interestRatesOf, optionalInputsOf, seriesOf } from '#engines';
import { currencyPairs, type FactRequest, type Field, indexIdOf, majorUnitOf } from '#facts';
import type { Coverage, Extent } from '#market-data';
import { type CalendarDate, laterOf } from '#values';
import {
  listed,
  type Need,
  needOfAny,
  needOfEach,
  reaches,
  seriesNeed,
  storedOrNot,
} from './need.js';

export interface Subject {
  readonly definition: Definition;
  /** What the engine declares that it reads over its whole history. */
  readonly request: FactRequest;
  /** The business day before the first. A request reaches back to it even if nothing is read then. */
  readonly eve: CalendarDate;
  /** Those of its first day. Absent unless rebalance files give them. */
  readonly members: readonly string[] | undefined;
  /** By id, the first days of the indices that it reads, as far as they are defined. */
  readonly upstreamStarts: ReadonlyMap<string, CalendarDate>;
}

/** Values that stand in for a day's ticks. */
const TICK_FIELDS: readonly Field[] = ['twap', 'highSnap', 'lowSnap'];

const FIELD_NAMES: Partial<Record<Field, string>> = {
  close: 'Closes',
  high: 'Highs',
  low: 'Lows',
  volume: 'Volumes',
  shares: 'Shares outstanding',
};

/**
 * Compares what one index reads with what is stored. It looks at where each series begins and ends,
 * and leaves the gaps between to the back-test.
 */
export class IndexNeeds {
  private readonly start: CalendarDate;
  private readonly optional: ReturnType<typeof optionalInputsOf>;
  private readonly symbols: readonly string[];

  constructor(
    private readonly coverage: Coverage,
    private readonly subject: Subject,
  ) {
    const { definition } = subject;
    this.start = definition.startDate;
    this.optional = optionalInputsOf(definition);
    this.symbols = seriesOf(definition).filter((series) => indexIdOf(series) === undefined);
  }

  async list(): Promise<Need[]> {
    return [
      ...this.upstream(),
      ...(await this.namedSeries()),
      ...(await this.fields()),
      ...(await this.contracts()),
      ...(await this.earlierHistory()),
      ...(await this.attributes()),
      ...(await this.exchangeRates()),
      ...(await this.timedPrices()),
    ];
  }

  private upstream(): Need[] {
    const { request, upstreamStarts } = this.subject;
    return request.indices.map((id) => {
      const what = `Levels of ${id}`;
      const first = upstreamStarts.get(id);
      if (!first) return { what, status: 'missing', detail: 'There is no such index.' };
      const from = this.firstDayOf((series) => indexIdOf(series) === id);
      return first <= from
        ? { what, status: 'present', detail: `Calculated here, from ${first}.` }
        : {
            what,
            status: 'incomplete',
            detail: `It begins on ${first}, but is read from ${from}.`,
          };
    });
  }

  private async namedSeries(): Promise<Need[]> {
    const extents = await this.coverage.extents('close', this.symbols);
    const rates = interestRatesOf(this.subject.definition);
    const choices = this.symbols.filter((symbol) => this.optional.series.includes(symbol));
    const needs = this.symbols
      .filter((symbol) => !choices.includes(symbol))
      .map((symbol) => {
        const what = rates.includes(symbol) ? `${symbol}, in percent` : `Closes of ${symbol}`;
        const from = this.firstDayOf((series) => series === symbol);
        return seriesNeed(what, extents.get(symbol), from);
      });
    if (choices.length === 0) return needs;
    const found = choices.flatMap((symbol) => extents.get(symbol) ?? []);
    const from = this.firstDayOf((series) => choices.includes(series));
    return [...needs, anyOn(`Some of ${listed(choices)}`, found, from)];
  }

  private async fields(): Promise<Need[]> {
    const { request, members, definition } = this.subject;
    const { start } = this;
    const needs: Need[] = [];
    for (const field of request.fields) {
      if (TICK_FIELDS.includes(field) || this.optional.fields.includes(field)) continue;
      const name = FIELD_NAMES[field] ?? field;
      // A count of shares stays in force until the next.
      const covers = (extent: Extent | undefined) =>
        field === 'shares' ? !!extent && extent.first <= start : reaches(extent, start);
      const extents = await this.coverage.extents(field, this.securities());
      if (members) {
        const what = `${name} of the members of ${definition.family}`;
        needs.push(needOfEach(what, members, (symbol) => covers(extents.get(symbol)), start));
      } else if (request.universe || field !== 'close') {
        const what = `${name} of ${request.universe ? 'the candidates' : 'the prices it holds'}`;
        const count = [...extents.values()].filter(covers).length;
        needs.push(needOfAny(what, extents.size, count, start));
      }
    }
    return needs;
  }

  private async contracts(): Promise<Need[]> {
    const needs: Need[] = [];
    for (const root of this.subject.request.futuresRoots ?? []) {
      const symbols = await this.coverage.contractsOf(root);
      const extents = await this.coverage.extents('close', symbols);
      needs.push(
        storedOrNot(`Instruments rows with the root ${root}`, symbols.length > 0),
        anyOn(`Closes of the ${root} contracts`, [...extents.values()], this.start),
      );
    }
    return needs;
  }

  /** An engine declares one look-back for all its series, so one that reaches so far must do. */
  private async earlierHistory(): Promise<Need[]> {
    const { request, eve, upstreamStarts } = this.subject;
    if (request.from >= eve) return [];
    const extents = await this.coverage.extents('close', this.securities());
    const firsts = [
      ...[...extents.values()].map(({ first }) => first),
      ...request.indices.flatMap((id) => upstreamStarts.get(id) ?? []),
    ];
    const what = `History from ${request.from}, before the first day`;
    const [earliest] = firsts.sort();
    if (!earliest) return [storedOrNot(what, false)];
    const status = earliest <= request.from ? 'present' : 'incomplete';
    return [{ what, status, detail: `The longest series begins on ${earliest}.` }];
  }

  private async attributes(): Promise<Need[]> {
    const needs: Need[] = [];
    for (const name of this.subject.request.attributes?.names ?? []) {
      if (this.optional.attributes.includes(name)) continue;
      needs.push(
        storedOrNot(`The ${name} of each security`, await this.coverage.hasAttribute(name)),
      );
    }
    return needs;
  }

  private async exchangeRates(): Promise<Need[]> {
    const { definition, request, members = [] } = this.subject;
    const held = definition.engine.convertsCurrency
      ? await this.coverage.currenciesOf(members)
      : [];
    const currencies = [...request.currencies, ...held].map((each) => majorUnitOf(each).currency);
    const extents = await this.coverage.extents('close', currencyPairs(currencies));
    const into = majorUnitOf(definition.currency).currency;
    const foreign = [...new Set(currencies)].filter((currency) => currency !== into);
    return foreign.map((currency) => {
      const what = `The exchange rate from ${currency} to ${into}`;
      const route = findRoute(currency, into, (pair) => reaches(extents.get(pair), this.start));
      if (route) {
        const pairs = route.map(({ pair }) => pair).join(' and ');
        return { what, status: 'present', detail: `Stored as ${pairs}.` };
      }
      const isKnown = findRoute(currency, into, (pair) => extents.has(pair)) !== undefined;
      return needOfAny(what, Number(isKnown), 0, this.start);
    });
  }

  private async timedPrices(): Promise<Need[]> {
    const { tickSymbols, optionRoots, fields } = this.subject.request;
    const needs: Need[] = [];
    const standIns = fields.filter((field) => TICK_FIELDS.includes(field));
    for (const symbol of tickSymbols) {
      let isStored = await this.coverage.hasTicks(symbol);
      for (const field of standIns) {
        isStored ||= (await this.coverage.extents(field, [symbol])).size > 0;
      }
      needs.push(storedOrNot(`${['Ticks', ...standIns].join(' or ')} of ${symbol}`, isStored));
    }
    for (const root of optionRoots) {
      const isStored = await this.coverage.hasOptionQuotes(root);
      needs.push(storedOrNot(`Quotes of the ${root} options`, isStored));
    }
    return needs;
  }

  /** The symbols whose prices it may read, or none for all that there are. */
  private securities(): readonly string[] | undefined {
    const { request, members } = this.subject;
    return request.universe ? undefined : (members ?? this.symbols);
  }

  /** A series that a later change of parameters brings in is read only from that change. */
  private firstDayOf(isWanted: (series: string) => boolean): CalendarDate {
    const { engine, parameterSets } = this.subject.definition;
    const at = parameterSets.findIndex(({ parameters }) =>
      engine.series(parameters).some(isWanted),
    );
    return at > 0 ? laterOf(parameterSets[at]?.from ?? this.start, this.start) : this.start;
  }
}

function anyOn(what: string, extents: readonly Extent[], date: CalendarDate): Need {
  const count = extents.filter((extent) => reaches(extent, date)).length;
  return needOfAny(what, extents.length, count, date);
}

import type { CalendarDay } from '#calendars';
import { instantToText } from '#values';
import type { OptionQuote, Ruling, Tick } from './records.js';

// A key names what a record is about. Two records with one key are versions of each other.

export function tickKey({ symbol, time }: Tick): string {
  return `tick of ${symbol} at ${instantToText(time)}`;
}

export function optionQuoteKey({ root, expiry, strike, right, time }: OptionQuote): string {
  return `quote of ${root} ${expiry} ${Number(strike)} ${right} at ${instantToText(time)}`;
}

export function calendarDayKey({ calendar, date }: CalendarDay): string {
  return `${date} in calendar ${calendar}`;
}

export function rulingKey(ruling: Ruling): string {
  const about = 'symbol' in ruling ? ruling.symbol : 'subject' in ruling ? ruling.subject : '';
  return `${ruling.type} ${about && `of ${about} `}for ${ruling.index} on ${ruling.date}`;
}

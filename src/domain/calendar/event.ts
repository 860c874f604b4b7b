import type { ListRow } from '../columns/model';
import type { Row } from '../connections';
import { DAY_MS, utcDay } from '../days';
import { instantBy, toIso, type Offsets } from '../timeZones';

/** From `start` up to `end`. They are instants, or for whole days the midnights in UTC, which no zone moves. */
export interface Span {
  start: number;
  end: number;
  isAllDay: boolean;
}

export interface CalendarEvent extends Span {
  /** Within its source. */
  key: string;
  title: string;
  location?: string;
  category?: string;
  url?: string;
  /** Of an event from a list. */
  row?: ListRow;
  /** The ID of the series that it belongs to. */
  seriesId?: number;
}

/** Gives at least the events that touch a stretch of days, in any zone. */
export type EventsAround = (from: number, to: number) => CalendarEvent[];

export const overlaps = ({ start, end }: Span, from: number, to: number): boolean =>
  start < to && (end > from || start >= from);

export const isAround = (span: Span, from: number, to: number): boolean => overlaps(span, from - DAY_MS, to + DAY_MS);

export const isSameSpan = (a: Span, b: Span): boolean =>
  a.start === b.start && a.end === b.end && a.isAllDay === b.isAllDay;

export const movedBy = ({ start, end, isAllDay }: Span, time: number): Span => ({
  start: start + time,
  end: end + time,
  isAllDay,
});

/** As some clocks show it, given as if those were UTC. */
export const onClock = ({ start, end, isAllDay }: Span, offsets: Offsets): Span =>
  isAllDay ? { start, end, isAllDay } : { start: start + offsets(start), end: end + offsets(end), isAllDay };

export const fromClock = ({ start, end, isAllDay }: Span, offsets: Offsets): Span =>
  isAllDay ? { start, end, isAllDay } : { start: instantBy(offsets, start), end: instantBy(offsets, end), isAllDay };

/** The instants of an event that is put at `to` by the clock. Where that skips or repeats an hour, it keeps its length. */
export function instantsAfterMove(event: Span, to: Span, offsets: Offsets): Span {
  if (to.isAllDay) return to;
  const lengthOf = ({ start, end }: Span): number => end - start;
  const from = onClock(event, offsets);
  const byClock = fromClock(to, offsets);
  const start = !from.isAllDay && to.start === from.start ? event.start : byClock.start;
  if (byClock.end > start && isSameSpan(onClock(byClock, offsets), to)) return { ...byClock, start };
  return { start, end: start + Math.max(0, lengthOf(event) + lengthOf(to) - lengthOf(from)), isAllDay: false };
}

/** Its first and last day, or its two instants. */
export const endsOf = ({ start, end, isAllDay }: Span): [string, string] =>
  isAllDay ? [utcDay(start), utcDay(end - DAY_MS)] : [toIso(start), toIso(end)];

/** An event as connected parts get it. The keys are a promise to them. */
export function eventToRow(event: CalendarEvent, source: string): Row {
  const [Start, End] = endsOf(event);
  return {
    ID: event.row?.[0] ?? null,
    Title: event.title,
    Start,
    End,
    AllDay: event.isAllDay,
    Location: event.location ?? null,
    Category: event.category ?? null,
    Source: source,
    Url: event.url ?? null,
  };
}

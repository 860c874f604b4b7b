// Where a grid shows each event. It has room for only so many at once, and the rest are counted, day by day.
import { DAY_MS, MINUTE } from '../days';
import { overlaps, type Span } from './event';
import type { Period } from './period';

export const SLOT_MS = 30 * MINUTE;

const BARS_IN_A_DAY = 3;
const SIDE_BY_SIDE = { day: 8, week: 3 };

interface Clocked {
  clock: Span;
}

/** An event, or as much of it as is in one row of days or in one day's hours. */
interface Piece<T> {
  event: T;
  from: number;
  to: number;
}

interface InLane<T> extends Piece<T> {
  lane: number;
}

/** Runs along a row of days. `from` and `to` count the row's columns, of which days off have none. */
export interface Bar<T> extends InLane<T> {
  /** Whether the event ends on its last day. */
  hasEnd: boolean;
}

/** Stands in a day's hours. `from` and `to` are times of that day, and `offset` and `width` are shares of its width. */
export interface Block<T> extends Piece<T> {
  offset: number;
  width: number;
}

export interface DayLayout<T> {
  day: number;
  /** Those that begin on this day. */
  bars: Bar<T>[];
  blocks: Block<T>[];
  /** The number of events that there is no room for, and the lane below the bars in which to say so. */
  more: { count: number; lane: number };
}

/** Gives each piece the first lane that is free, or leaves it out. Of those that begin together, the longest goes first. */
function intoLanes<T>(pieces: Piece<T>[], room: number): InLane<T>[] {
  const freeFrom = new Array<number>(room).fill(-Infinity);
  const placed: InLane<T>[] = [];
  for (const piece of [...pieces].sort((a, b) => a.from - b.from || b.to - a.to)) {
    const lane = freeFrom.findIndex((time) => time <= piece.from);
    if (lane < 0) continue;
    freeFrom[lane] = piece.to;
    placed.push({ ...piece, lane });
  }
  return placed;
}

const lanesOf = (placed: InLane<unknown>[]): number => Math.max(0, ...placed.map(({ lane }) => lane + 1));

/** Pieces that overlap, also by way of others, share the width. Each takes the free lanes beside it too. */
function sideBySide<T>(placed: InLane<T>[]): Block<T>[] {
  const groups: InLane<T>[][] = [];
  let end = -Infinity;
  for (const piece of placed) {
    if (piece.from >= end) groups.push([]);
    groups[groups.length - 1].push(piece);
    end = Math.max(end, piece.to);
  }
  return groups.flatMap((group) => {
    const lanes = lanesOf(group);
    return group.map(({ lane, ...piece }) => {
      const beside = group.filter((other) => other.lane > lane && other.from < piece.to && other.to > piece.from);
      const nextTaken = Math.min(lanes, ...beside.map((other) => other.lane));
      return { ...piece, offset: lane / lanes, width: (nextTaken - lane) / lanes };
    });
  });
}

/** It is at least a slot long, so that its title can be read. */
function inHours<T extends Clocked>(event: T, day: number): Piece<T> {
  const from = Math.min(Math.max(0, event.clock.start - day), DAY_MS - SLOT_MS);
  return { event, from, to: Math.min(DAY_MS, Math.max(event.clock.end - day, from + SLOT_MS)) };
}

function layOutRow<T extends Clocked>(events: T[], days: number[], view: Period['view']): DayLayout<T>[] {
  const isBar = ({ clock }: T): boolean => view === 'month' || clock.isAllDay;
  const byDay = days.map((day) => events.filter(({ clock }) => overlaps(clock, day, day + DAY_MS)));

  const pieces = new Map<T, Piece<T>>();
  byDay.forEach((own, column) => {
    for (const event of own.filter(isBar))
      pieces.set(event, { event, from: pieces.get(event)?.from ?? column, to: column + 1 });
  });
  const bars = intoLanes([...pieces.values()], BARS_IN_A_DAY);

  return days.map((day, column) => {
    const timed = byDay[column].filter((event) => !isBar(event)).map((event) => inHours(event, day));
    const blocks = sideBySide(intoLanes(timed, SIDE_BY_SIDE[view === 'day' ? 'day' : 'week']));
    const crossing = bars.filter(({ from, to }) => from <= column && column < to);
    return {
      day,
      bars: bars
        .filter(({ from }) => from === column)
        .map((bar) => ({ ...bar, hasEnd: bar.event.clock.end <= days[bar.to - 1] + DAY_MS })),
      blocks,
      more: { count: byDay[column].length - blocks.length - crossing.length, lane: lanesOf(crossing) },
    };
  });
}

/** `events` are by the clock on show, in order. Gives the period's days. */
export function layOut<T extends Clocked>(events: T[], { view, days }: Period): DayLayout<T>[] {
  const rows = Array.from({ length: Math.ceil(days.length / 7) }, (_, row) => days.slice(7 * row, 7 * row + 7));
  return rows.flatMap((row) => layOutRow(events, row, view));
}

import * as React from 'react';
import { onClock, overlaps } from '../../../domain/calendar/event';
import { periodOf, stepped, type Period } from '../../../domain/calendar/period';
import type { Offsets } from '../../../domain/timeZones';
import { useCalendarPart } from '../labels';
import type { Feed, ShownEvent } from '../sources/feed';
import type { Navigation } from './useNavigation';
import type { Clock } from './useSite';
import { changeTo, type Pending } from './useWrites';

/** After the period on show is painted, and before anyone has read it. */
const LOOK_AHEAD_MS = 100;
const MOST_KEPT = 12;

interface Inputs {
  feeds: Feed[];
  offsets: Offsets;
  pending: Pending;
  untitled: string;
}

const inOrder = ({ clock: a }: ShownEvent, { clock: b }: ShownEvent): number =>
  a.start - b.start || +b.isAllDay - +a.isAllDay || b.end - a.end;

function eventsIn({ from, to }: Period, { feeds, offsets, pending, untitled }: Inputs): ShownEvent[] {
  const ofFeed = (feed: Feed): ShownEvent[] =>
    (feed.around?.(from, to) ?? []).flatMap((stored) => {
      const id = `${feed.key} ${stored.key}`;
      const change = changeTo(pending, id, stored.row);
      const span = change ? change.span : stored;
      if (!span) return [];
      const clock = onClock(span, offsets);
      if (!overlaps(clock, from, to)) return [];
      return {
        ...stored,
        start: span.start,
        end: span.end,
        isAllDay: span.isAllDay,
        id,
        feed,
        clock,
        title: stored.title.trim() || untitled,
        colour: feed.categories?.get(stored.category ?? '') ?? feed.colour,
      };
    });
  return feeds.flatMap(ofFeed).sort(inOrder);
}

/** The events of all sources in a period, in order. Those of the periods one click away are made ready meanwhile. */
export function usePeriodEvents(
  feeds: Feed[],
  { period, today }: Navigation,
  { week, offsets }: Clock,
  pending: Pending,
): ShownEvent[] {
  const untitled = useCalendarPart().t('untitled');
  const ready = React.useMemo(() => {
    const known = new Map<string, ShownEvent[]>();
    return (each: Period): ShownEvent[] => {
      const key = `${each.from} ${each.to}`;
      const events = known.get(key) ?? eventsIn(each, { feeds, offsets, pending, untitled });
      // The one that was least recently wanted goes first.
      known.delete(key);
      known.set(key, events);
      if (known.size > MOST_KEPT) known.delete([...known.keys()][0]);
      return events;
    };
  }, [feeds, offsets, pending, untitled]);

  const isLoading = feeds.some((feed) => feed.isLoading);
  React.useEffect(() => {
    if (isLoading) return undefined;
    const dates = [stepped(period, 1), stepped(period, -1), today];
    const timer = setTimeout(() => dates.forEach((date) => ready(periodOf(period.view, date, week))), LOOK_AHEAD_MS);
    return () => clearTimeout(timer);
  }, [ready, period, today, week, isLoading]);

  return React.useMemo(() => ready(period), [ready, period]);
}

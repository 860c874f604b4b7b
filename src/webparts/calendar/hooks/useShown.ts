import * as React from 'react';
import { eventToRow, overlaps } from '../../../domain/calendar/event';
import type { Period } from '../../../domain/calendar/period';
import { DAY_MS } from '../../../domain/days';
import { fold, wordMatcher } from '../../../domain/text';
import { usePublish } from '../../../frame/hooks/usePublish';
import type { Feed, ShownEvent } from '../sources/feed';

export const entryOf = ({ key }: Feed, category?: string): string => (category ? `${key} › ${category}` : key);

interface Showing {
  inPeriod: ShownEvent[];
  period: Period;
  hidden: string[];
  find: string;
  selectedId?: string;
}

/** The period's events that pass the filters, which connected parts get too. `onDaysOff` counts those that a work week leaves out. */
export function useShown({ inPeriod, period, hidden, find, selectedId }: Showing): {
  events: ShownEvent[];
  selected?: ShownEvent;
  onDaysOff: number;
} {
  const { events, onDaysOff } = React.useMemo(() => {
    const matches = wordMatcher(find);
    const passing = inPeriod.filter(
      ({ feed, title, location = '', category }) =>
        !hidden.includes(entryOf(feed)) &&
        !hidden.includes(entryOf(feed, category)) &&
        (!find || matches(fold(`${title} ${location} ${category ?? ''}`))),
    );
    const shown = passing.filter(({ clock }) => period.days.some((day) => overlaps(clock, day, day + DAY_MS)));
    return { events: shown, onDaysOff: passing.length - shown.length };
  }, [inPeriod, period, hidden, find]);

  const selected = events.find(({ id }) => id === selectedId);
  usePublish(
    'list',
    React.useMemo(() => () => events.map((event) => eventToRow(event, event.feed.label)), [events]),
  );
  usePublish(
    'row',
    React.useMemo(() => selected && eventToRow(selected, selected.feed.label), [selected]),
  );
  return { events, selected, onDaysOff };
}

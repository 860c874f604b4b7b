import * as React from 'react';
import type { EventList } from '../../../data/calendar/changes';
import type { CalendarEvent, EventsAround, Span } from '../../../domain/calendar/event';
import type { Period } from '../../../domain/calendar/period';
import type { ListRow } from '../../../domain/columns/model';
import type { Activity } from '../../../frame/hooks/useCachedQuery';
import type { Source } from '../properties';

/** A list as a place where events are changed. */
export interface FeedList extends EventList {
  mayAdd: boolean;
  mayEdit: boolean;
  mayDelete: boolean;
  versionOf(row: ListRow): number;
  rowOf(id: number): ListRow | undefined;
}

/** What one source has for the calendar. */
export interface Feed extends Activity {
  key: string;
  label: string;
  colour: string;
  around?: EventsAround;
  /** The colour of each value of its colour column. */
  categories?: Map<string, string>;
  list?: FeedList;
}

export interface ShownEvent extends CalendarEvent {
  /** Among all sources. */
  id: string;
  feed: Feed;
  colour: string;
  /** By the clock on show. */
  clock: Span;
}

/** In the agenda, an event is listed on each of its days. */
export interface Entry {
  day: number;
  event: ShownEvent;
}

export interface SourceProps {
  feedKey: string;
  source: Source;
  colour: string;
  period: Period;
  report(key: string, feed: Feed | undefined): void;
}

/** Each source is a component, since each needs hooks of its own. This hands its feed to the calendar. Memoise `content`. */
export function useFeed(
  { feedKey: key, colour, report }: Omit<SourceProps, 'source' | 'period'>,
  content: Pick<Feed, 'label' | 'around' | 'categories' | 'list'>,
  activity?: Activity,
): void {
  const latest = React.useRef(activity);
  latest.current = activity;
  const { isLoading = false, isStopped = false, audienceProblem } = activity ?? {};
  React.useLayoutEffect(() => {
    const controls = { refresh: () => latest.current?.refresh(), stop: () => latest.current?.stop() };
    report(key, { ...content, ...controls, key, colour, isLoading, isStopped, audienceProblem });
  }, [report, key, colour, content, isLoading, isStopped, audienceProblem]);
  React.useLayoutEffect(() => () => report(key, undefined), [report, key]);
}

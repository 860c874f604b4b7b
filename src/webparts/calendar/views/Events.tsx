import type { Point } from '@fluentui/react/lib/Utilities';
import * as React from 'react';
import type { Span } from '../../../domain/calendar/event';
import { dayToDate, MINUTE, type Day } from '../../../domain/days';
import { Lazy } from '../../../frame/components/Lazy';
import { EmptyState, LoadingState } from '../../../frame/components/states';
import type { Editing } from '../hooks/useEditing';
import type { Navigation } from '../hooks/useNavigation';
import type { Clock } from '../hooks/useSite';
import { useCalendarPart } from '../labels';
import type { Feed, ShownEvent } from '../sources/feed';
import type { FormRequest } from './EventPanel';
import { Legend } from './Legend';
import { Toolbar } from './Toolbar';

export const loadGrid = (): Promise<typeof import('../grid/Grid')> =>
  import(/* webpackChunkName: "calendar-grid" */ '../grid/Grid');
const Grid = React.lazy(loadGrid);
const Agenda = React.lazy(() => import(/* webpackChunkName: "calendar-agenda" */ './Agenda'));
const Details = React.lazy(() => import(/* webpackChunkName: "calendar-details" */ './Details'));
const EventPanel = React.lazy(() => import(/* webpackChunkName: "calendar-form" */ './EventPanel'));

interface Props {
  feeds: Feed[];
  events: ShownEvent[];
  selected?: ShownEvent;
  navigation: Navigation;
  clock: Clock;
  editing: Editing;
  onSelect(id: string): void;
}

/** Below an event's first line, or the first that is in sight where the hours are scrolled. */
function pointFor(button: HTMLElement): Point {
  const { left, top, bottom } = button.getBoundingClientRect();
  const edge = button.closest('.fc-scroller')?.getBoundingClientRect().top ?? top;
  return { left, top: Math.min(bottom, Math.max(top, edge) + 40) };
}

/** The period in its view, with an event's card and its form. */
export function Events({ feeds, events, selected, navigation, clock, editing, onSelect }: Props): React.ReactElement {
  const { t } = useCalendarPart();
  const root = React.useRef<HTMLDivElement>(null);
  const [cardAt, setCardAt] = React.useState<Point>();
  const opener = React.useRef<HTMLElement>();
  const [request, setRequest] = React.useState<FormRequest>();
  const { period, today } = navigation;
  const { labels, week } = clock;

  const open = React.useCallback(
    (id: string, element: HTMLElement) => {
      onSelect(id);
      opener.current = element;
      setCardAt(pointFor(element));
    },
    [onSelect],
  );
  const closeCard = (): void => {
    const isWithin = document.activeElement?.closest('[role=dialog]');
    setCardAt(undefined);
    if (!isWithin) return;
    const buttons = [...(root.current?.querySelectorAll<HTMLElement>('[data-event]') ?? [])];
    const own = buttons.filter(({ dataset }) => dataset.event === selected?.id);
    (own.find((button) => button === opener.current) ?? own[0])?.focus({ preventScroll: true });
  };
  const listFrom = (day: Day): void => {
    // The button that asks for it goes away with the grid.
    root.current?.querySelector('h3')?.focus();
    navigation.listFrom(day);
  };
  const edit = ({ feed, row }: ShownEvent): void => {
    closeCard();
    setRequest({ feeds: [feed], itemId: row?.[0] });
  };
  const takers = editing.isAllowed ? feeds.filter(({ list }) => list?.mayAdd && !list.columns.start.readOnly) : [];
  const add = takers.length > 0 ? (slot: Span): void => setRequest({ feeds: takers, slot }) : undefined;
  const start = +dayToDate(period.date) + week.workStart * MINUTE;
  const isLoading = feeds.some((feed) => feed.isLoading);

  return (
    <div ref={root}>
      <Toolbar
        navigation={navigation}
        title={labels.period(period)}
        onAdd={add && (() => add({ start, end: start + 60 * MINUTE, isAllDay: false }))}
      />
      <Legend {...{ feeds, navigation }} />
      {period.view !== 'agenda' ? (
        <Lazy>
          <React.Suspense fallback={<LoadingState />}>
            <Grid {...{ period, today, events, clock, editing }} onOpen={open} onAdd={add} onMore={listFrom} />
          </React.Suspense>
        </Lazy>
      ) : events.length > 0 ? (
        <Lazy key="agenda">
          <React.Suspense fallback={<LoadingState />}>
            <Agenda {...{ period, events, labels }} onOpen={open} />
          </React.Suspense>
        </Lazy>
      ) : isLoading ? (
        <LoadingState />
      ) : (
        <EmptyState iconName="search" title={t('noEvents')} />
      )}
      <Lazy>
        {cardAt && selected && (
          <Details
            event={selected}
            when={labels.when(selected.clock)}
            at={cardAt}
            editing={editing}
            onEdit={() => edit(selected)}
            onClose={closeCard}
          />
        )}
        {request && <EventPanel {...{ request, clock, editing }} onClose={() => setRequest(undefined)} />}
      </Lazy>
    </div>
  );
}

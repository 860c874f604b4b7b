import * as React from 'react';
import type { Span } from '../../../domain/calendar/event';
import { dayToDate, MINUTE } from '../../../domain/days';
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

/** The period in its view, with an event's card and its form. */
export function Events({ feeds, events, selected, navigation, clock, editing, onSelect }: Props): React.ReactElement {
  const { t } = useCalendarPart();
  const root = React.useRef<HTMLDivElement>(null);
  const [cardAt, setCardAt] = React.useState<DOMRect>();
  const [request, setRequest] = React.useState<FormRequest>();
  const { period, today } = navigation;
  const { labels, week } = clock;

  const open = React.useCallback(
    (id: string, element: HTMLElement) => {
      onSelect(id);
      setCardAt(element.getBoundingClientRect());
    },
    [onSelect],
  );
  const closeCard = (): void => {
    const isWithin = document.activeElement?.closest('[role=dialog]');
    setCardAt(undefined);
    if (isWithin) root.current?.querySelector<HTMLElement>(`[data-event="${CSS.escape(selected?.id ?? '')}"]`)?.focus();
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
            <Grid
              {...{ period, today, events, clock, editing }}
              onOpen={open}
              onAdd={add}
              onMore={navigation.listFrom}
            />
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

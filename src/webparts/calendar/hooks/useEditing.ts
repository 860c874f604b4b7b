import * as React from 'react';
import type { Undo } from '../../../data/calendar/changes';
import { instantsAfterMove, isSameSpan, onClock, type Span } from '../../../domain/calendar/event';
import type { ListRow } from '../../../domain/columns/model';
import { useCalendarPart } from '../labels';
import type { Feed, FeedList, ShownEvent } from '../sources/feed';
import type { Clock } from './useSite';
import { useWrites, type Outcome, type Pending } from './useWrites';

export interface Editing {
  pending: Pending;
  outcome?: Outcome;
  isAllowed: boolean;
  mayChange(event: ShownEvent, right: 'mayEdit' | 'mayDelete'): boolean;
  /** Whether its list can store the event at that time. */
  mayMove(event: ShownEvent, clock?: Span): boolean;
  move(event: ShownEvent, clock: Span): void;
  remove(event: ShownEvent): void;
  /** For what the form has done. */
  announce(list: FeedList, text: string, undo: Undo): void;
  dismiss(): void;
}

const loadChanges = (): Promise<typeof import('../../../data/calendar/changes')> =>
  import(/* webpackChunkName: "calendar-changes" */ '../../../data/calendar/changes');

/** The last change can be undone. */
export function useEditing(feeds: Feed[], { offsets, labels }: Clock): Editing {
  const { t, properties, environment } = useCalendarPart();
  const { pending, outcome, show, forget, enqueue, dismiss } = useWrites(feeds);
  /** Moves of one event, each from where the last one put it, which are undone as one. */
  const run = React.useRef<{ id: string; first: Span; last: Span }>();
  /** The versions of events that the viewer's own moves have replaced, and which so are no conflict. */
  const [replaced] = React.useState(() => new Set<string>());
  const isAllowed = properties.allowEditing && !environment.isDisabled('calendar.edit');

  function write(list: FeedList, failed: string, work: () => Promise<Outcome>, event?: ShownEvent): void {
    enqueue(list.listId, () =>
      work().catch((problem: unknown) => {
        if (event) forget(event);
        run.current = undefined;
        return { text: failed, problem };
      }),
    );
  }

  const endRun = (): void => {
    run.current = undefined;
    dismiss();
  };
  const undoable = (list: FeedList, text: string, undo: Undo): Outcome => ({
    text,
    undo() {
      endRun();
      write(list, t('notUndone'), () => undo().then(() => ({ text: t('undone') })));
    },
  });

  async function moveBetween({ id, feed, row }: ShownEvent, from: Span, to: Span): Promise<void> {
    const version = await (await loadChanges()).moveEvent(feed.list as FeedList, (row as ListRow)[0], from, to);
    replaced.add(`${id} ${version}`);
  }

  const mayChange: Editing['mayChange'] = ({ feed, seriesId }, right) => isAllowed && !seriesId && !!feed.list?.[right];

  return {
    ...{ pending, outcome, isAllowed, mayChange },
    mayMove(event, clock = event.clock) {
      const { start, end, allDay } = event.feed.list?.columns ?? {};
      const keepsLength = clock.end - clock.start === event.clock.end - event.clock.start;
      return (
        mayChange(event, 'mayEdit') &&
        !start?.readOnly &&
        !end?.readOnly &&
        (!!end || keepsLength) &&
        (!!allDay || clock.isAllDay === event.isAllDay)
      );
    },
    move(event, clock) {
      const [list, to] = [event.feed.list as FeedList, instantsAfterMove(event, clock, offsets)];
      if (isSameSpan(event, to)) return;
      const before = run.current;
      const first = before?.id === event.id && isSameSpan(before.last, event) ? before.first : event;
      run.current = { id: event.id, first, last: to };

      const { title } = event;
      const undo = (): Promise<void> => moveBetween(event, to, first).then(() => show(event, first));
      const work = async (): Promise<Outcome> => {
        await moveBetween(event, event, to);
        return undoable(list, t('moved', { title, when: labels.when(onClock(to, offsets)) }), undo);
      };
      show(event, to);
      write(list, t('notMoved', { title }), work, event);
    },
    remove(event) {
      const [list, row] = [event.feed.list as FeedList, event.row as ListRow];
      const work = async (): Promise<Outcome> => {
        let version = list.versionOf(row);
        while (replaced.has(`${event.id} ${version}`)) version++;
        const restore = await (await loadChanges()).recycleEvent(list, { id: row[0], version });
        return undoable(list, t('deleted', { title: event.title }), () => restore().then(() => forget(event)));
      };
      run.current = undefined;
      show(event, undefined);
      write(list, t('notDeleted', { title: event.title }), work, event);
    },
    announce(list, text, undo) {
      run.current = undefined;
      enqueue(list.listId, () => Promise.resolve(undoable(list, text, undo)));
    },
    dismiss: endRun,
  };
}

import * as React from 'react';
import type { Span } from '../../../domain/calendar/event';
import type { ListRow } from '../../../domain/columns/model';
import { useCalendarPart } from '../labels';
import type { Feed, ShownEvent } from '../sources/feed';

/** What is shown ahead of an event's list. */
interface Change {
  event: ShownEvent;
  /** None for an event that is deleted. */
  span?: Span;
  /** Once all is written, the change holds only until this row is read anew. Till then, a read may be older than it. */
  written?: { row?: ListRow };
}

/** By the id of the event. */
export type Pending = Record<string, Change | undefined>;

export interface Outcome {
  text: string;
  problem?: unknown;
  undo?(): void;
}

interface Writes {
  pending: Pending;
  /** Of the last write, or of one that failed. */
  outcome?: Outcome;
  show(event: ShownEvent, span: Span | undefined): void;
  forget(event: ShownEvent): void;
  /** `work` must not fail, but tell of its failure. */
  enqueue(listId: string, work: () => Promise<Outcome>): void;
  dismiss(): void;
}

export function changeTo(pending: Pending, id: string, row?: ListRow): Change | undefined {
  const change = pending[id];
  return change?.written && change.written.row !== row ? undefined : change;
}

function asWritten(change: Change | undefined, feeds: Feed[]): Change | undefined {
  if (!change || change.written) return change;
  const { feed, row } = change.event;
  return { ...change, written: { row: feeds.find(({ key }) => key === feed.key)?.list?.rowOf((row as ListRow)[0]) } };
}

/** Changes show at once, and are written one after another. After the last, their lists are read again. */
export function useWrites(feeds: Feed[]): Writes {
  const { writes } = useCalendarPart().instance.services;
  const [pending, setPending] = React.useState<Pending>({});
  const [outcome, setOutcome] = React.useState<Outcome>();
  const queue = React.useRef<Promise<unknown>>(Promise.resolve());
  const [changedLists] = React.useState(() => new Set<string>());
  const latestFeeds = React.useRef(feeds);
  latestFeeds.current = feeds;

  function finish(): void {
    const now = latestFeeds.current;
    setPending((all) => Object.fromEntries(Object.entries(all).map(([id, change]) => [id, asWritten(change, now)])));
    changedLists.forEach((listId) => writes.dispatchEvent(new Event(listId)));
    changedLists.clear();
  }

  return {
    pending,
    outcome,
    show: (event, span) => setPending((all) => ({ ...all, [event.id]: { event, span } })),
    forget: ({ id }) => setPending((all) => ({ ...all, [id]: undefined })),
    enqueue(listId, work) {
      changedLists.add(listId);
      const turn = queue.current.then(work).then((result) => {
        const isLast = queue.current === turn;
        if (isLast || result.problem) setOutcome(result);
        if (isLast) finish();
      });
      queue.current = turn;
    },
    dismiss: () => setOutcome(undefined),
  };
}

import { css } from '@fluentui/react/lib/Utilities';
import * as React from 'react';
import { DAY_MS, MINUTE } from '../../../domain/days';
import type { Editing } from '../hooks/useEditing';
import type { TimeLabels } from '../labels';
import type { ShownEvent } from '../sources/feed';
import { tintOf } from './styles';
import type { Dragging } from './useGrid';

const LONG_MS = 120 * MINUTE;

/** What is the same for all of a grid's events. */
export interface Shared {
  labels: TimeLabels;
  editing: Editing;
  dragging: Dragging;
  background: string;
  /** Of the text that tells the keys. */
  hintId: string;
  onOpen(id: string, element: HTMLElement): void;
}

interface Props {
  event: ShownEvent;
  shape: 'bar' | 'block';
  place: React.CSSProperties;
  showsTime?: boolean;
  /** Whether its far edge stands for the event's end. */
  showsEnd: boolean;
  shared: Shared;
}

/** The `fc-` classes tell the grid what can be dragged. */
export function EventButton({ event, shape, place, showsTime, showsEnd, shared }: Props): React.ReactElement {
  const { labels, editing, dragging, background, hintId, onOpen } = shared;
  const { id, title, colour, clock } = event;
  const name = `${title}, ${labels.when(clock)}`;
  const isLong = clock.end - clock.start > LONG_MS;
  const mayMove = editing.mayMove(event);
  const mayResize = showsEnd && editing.mayMove(event, { ...clock, end: clock.end + DAY_MS });
  return (
    <button
      type="button"
      className={css('fc-event', `wayfinder-${shape}`, isLong && 'wayfinder-long', mayMove && 'fc-event-draggable')}
      // Not through a custom property, for which the browser would work out each event's style anew.
      style={{ ...place, borderColor: colour, backgroundColor: tintOf(colour, background) }}
      title={name}
      aria-label={name}
      aria-describedby={mayMove ? hintId : undefined}
      data-event={id}
      data-dragged={id === dragging.dragged || undefined}
      data-chosen={id === dragging.chosen || undefined}
      // Drawn by the stylesheet, so that the text which a voice can ask for is the title, with which its name begins.
      data-time={showsTime ? labels.time(clock.start) : undefined}
      onPointerDown={mayMove ? ({ currentTarget }) => dragging.lend(event, currentTarget) : undefined}
      onClick={({ currentTarget }) => onOpen(id, currentTarget)}
    >
      <span dir="auto">{title}</span>
      {mayResize && <span className="fc-event-resizer" />}
    </button>
  );
}

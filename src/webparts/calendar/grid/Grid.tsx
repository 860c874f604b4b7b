import { useTheme } from '@fluentui/react/lib/Theme';
import { css } from '@fluentui/react/lib/Utilities';
import * as React from 'react';
import { layOut } from '../../../domain/calendar/layout';
import { utcDay, type Day } from '../../../domain/days';
import { useCalendarPart } from '../labels';
import type { ShownEvent } from '../sources/feed';
import { DayEvents } from './DayEvents';
import { useEventStyles } from './eventStyles';
import { spanAfterKey } from './keys';
import { useGridStyles } from './styles';
import { useGrid, type GridState } from './useGrid';

interface Props extends GridState {
  events: ShownEvent[];
  today: Day;
  onOpen(id: string, element: HTMLElement): void;
  onMore(day: Day): void;
}

/** The focus follows an event to its new place. Where that is not on show, it must not stay on another event. */
function useKeptFocus(root: React.RefObject<HTMLElement>): void {
  // Read while rendering, since afterwards its button may be gone or be another's.
  const id = root.current?.querySelector<HTMLElement>('[data-event]:focus')?.dataset.event;
  React.useLayoutEffect(() => {
    if (!id || (document.activeElement as HTMLElement).dataset.event === id) return;
    (root.current?.querySelector<HTMLElement>(`[data-event="${CSS.escape(id)}"]`) ?? root.current)?.focus();
  });
}

export default function Grid({ events, today, onOpen, onMore, ...state }: Props): React.ReactElement {
  const { t, instance } = useCalendarPart();
  const { period, clock, editing } = state;
  const className = css(useGridStyles().grid, useEventStyles().events);
  const root = React.useRef<HTMLDivElement>(null);
  const { holders, dragging } = useGrid(root, state);
  useKeptFocus(root);
  const days = React.useMemo(() => layOut(events, period), [events, period]);
  const hintId = `wayfinder-${instance.id}-keys`;
  const background = useTheme().semanticColors.bodyBackground;
  const shared = { labels: clock.labels, editing, dragging, background, hintId, onOpen };

  const onKeyDown = (key: React.KeyboardEvent): void => {
    const event = events.find(({ id }) => id === (key.target as HTMLElement).dataset.event);
    const span = event && spanAfterKey(key, event.clock, period, instance.page.isRightToLeft);
    if (!event || !span) return;
    key.preventDefault();
    if (editing.mayMove(event, span)) editing.move(event, span);
    requestAnimationFrame(() =>
      root.current?.querySelector('[data-event]:focus')?.scrollIntoView({ block: 'nearest' }),
    );
  };
  const dayNumber = (day: number): React.ReactElement => (
    <div className="wayfinder-number" aria-current={utcDay(day) === today ? 'date' : undefined}>
      {clock.labels.dayOfMonth(day)}
    </div>
  );
  return (
    <div className={className} onKeyDown={onKeyDown}>
      {/* FullCalendar would track the pointer over our buttons, and fail on those that it was not lent. */}
      <div ref={root} tabIndex={-1} onMouseOverCapture={(over) => over.stopPropagation()} />
      {days.map((layout, i) => (
        <DayEvents
          key={i}
          {...{ layout, shared, onMore }}
          holders={holders[i]}
          heading={period.view === 'month' && dayNumber(layout.day)}
        />
      ))}
      <p id={hintId} hidden>
        {t('keysHint')}
      </p>
    </div>
  );
}

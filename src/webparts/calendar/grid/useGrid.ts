import { Calendar } from '@fullcalendar/core';
import * as React from 'react';
import { movedBy, type Span } from '../../../domain/calendar/event';
import type { Period } from '../../../domain/calendar/period';
import { WidthContext } from '../../../frame/hooks/useWidth';
import type { Editing } from '../hooks/useEditing';
import type { Clock } from '../hooks/useSite';
import { useCalendarPart } from '../labels';
import { fillCells, makeHolders, type Holders } from './cells';
import { enableDragging, type Lend } from './dragging';
import { gridOptions } from './options';

export interface GridState {
  period: Period;
  clock: Clock;
  editing: Editing;
  onAdd?(slot: Span): void;
}

export interface Dragging {
  lend: Lend;
  /** The ids of the event that is being dragged, and of the one that a long press has chosen. */
  dragged?: string;
  chosen?: string;
}

/** Keeps FullCalendar in `root` on the period. Gives the holders of its days, in their order. */
export function useGrid(
  root: React.RefObject<HTMLElement>,
  state: GridState,
): { holders: Holders[]; dragging: Dragging } {
  const part = useCalendarPart();
  const width = React.useContext(WidthContext);
  const { period, clock, onAdd } = state;
  const latest = React.useRef({ ...state, part });
  latest.current = { ...state, part };
  const grid = React.useRef<{ calendar: Calendar; lend: Lend }>();
  const [dragged, setDragged] = React.useState<string>();
  const [chosen, setChosen] = React.useState<string>();
  const [holders] = React.useState(makeHolders);

  React.useLayoutEffect(() => {
    const calendar = new Calendar(root.current as HTMLElement, {
      ...gridOptions(latest.current.period, clock, latest.current.part),
      selectable: !!latest.current.onAdd,
      select({ start, end, allDay }) {
        calendar.unselect();
        latest.current.onAdd?.(movedBy({ start: +start, end: +end, isAllDay: allDay }, lead()));
      },
    });
    // How far the period's days are ahead of those that the grid takes them for.
    const lead = (): number => latest.current.period.days[0] - +calendar.view.activeStart;
    const editing = (): Editing => latest.current.editing;
    grid.current = { calendar, lend: enableDragging(calendar, { editing, lead, setDragged, setChosen }) };
    calendar.render();
    return () => calendar.destroy();
  }, [root, period.view, clock]);

  React.useLayoutEffect(() => {
    // It would build each month's cells anew, which takes as long as all the rest. So those stay, and are relabelled.
    if (period.view !== 'month') grid.current?.calendar.gotoDate(period.days[0]);
    fillCells(root.current as HTMLElement, period, holders);
  }, [root, period, clock, holders]);

  const mayAdd = !!onAdd;
  React.useEffect(() => grid.current?.calendar.setOption('selectable', mayAdd), [mayAdd]);
  React.useEffect(() => grid.current?.calendar.updateSize(), [width]);

  return { holders, dragging: { dragged, chosen, lend: (event, button) => grid.current?.lend(event, button) } };
}

// FullCalendar does the dragging, but takes too long to draw a full period's events. So it is lent just the one
// that is pressed. It draws that one unseen, and takes our button for it.
import type { Calendar, EventApi, EventInput } from '@fullcalendar/core';
import { movedBy, type Span } from '../../../domain/calendar/event';
import { DAY_MS, MINUTE } from '../../../domain/days';
import type { Editing } from '../hooks/useEditing';
import type { ShownEvent } from '../sources/feed';

/** FullCalendar's own, undocumented link from an element to its event. */
type Linked = HTMLElement & { fcSeg?: unknown };

export type Lend = (event: ShownEvent, button: Linked) => void;

interface Lender {
  editing(): Editing;
  /** How far the days on show are ahead of the grid's own. */
  lead(): number;
  setDragged(id?: string): void;
  /** By touch, a long press chooses an event, and a second press resizes it. */
  setChosen(id?: string): void;
}

/** FullCalendar would make an hour of an event with no length. So that is lent with a minute, which is taken off again. */
const paddingOf = ({ start, end }: Span): number => (end > start ? 0 : start + MINUTE - end);

function toInput({ title, clock }: ShownEvent, { style }: HTMLElement, lead: number): EventInput {
  const { start, end, isAllDay } = movedBy(clock, -lead);
  return {
    title,
    start,
    end: end + paddingOf(clock),
    allDay: isAllDay,
    editable: true,
    backgroundColor: style.backgroundColor,
    borderColor: style.borderColor,
  };
}

function spanAfterDrag({ clock }: ShownEvent, dragged: EventApi): Span {
  const [start, isAllDay] = [Number(dragged.start), dragged.allDay];
  // It has lost its end if it went to or from the all-day row.
  if (!dragged.end) return { start, end: start + (isAllDay ? DAY_MS : 60 * MINUTE), isAllDay };
  return { start, end: +dragged.end - paddingOf(clock), isAllDay };
}

/** For a grid that is not drawn yet. Call what it gives before a press reaches the grid. */
export function enableDragging(calendar: Calendar, { editing, lead, setDragged, setChosen }: Lender): Lend {
  let loan: { event: ShownEvent; link?: unknown } | undefined;

  const takeBack = (): void => {
    loan = undefined;
    setChosen(undefined);
    calendar.removeAllEvents();
  };
  const drop = ({ event: dragged }: { event: EventApi }): void => {
    const event = loan?.event as ShownEvent;
    const span = movedBy(spanAfterDrag(event, dragged), lead());
    takeBack();
    editing().move(event, span);
  };

  calendar.setOption('eventContent', ({ event }) => event.title);
  calendar.setOption('eventDidMount', ({ el, isMirror }) => {
    if (loan && !isMirror) loan.link = (el as Linked).fcSeg;
  });
  calendar.setOption('eventClassNames', ({ isSelected, isMirror }) => {
    if (!isMirror) setChosen(isSelected ? loan?.event.id : undefined);
    return [];
  });
  calendar.setOption(
    'eventAllow',
    ({ allDay }) => !!loan && editing().mayMove(loan.event, { ...loan.event.clock, isAllDay: allDay }),
  );
  for (const gesture of ['eventDrag', 'eventResize'] as const) {
    calendar.on(`${gesture}Start`, () => setDragged(loan?.event.id));
    calendar.on(`${gesture}Stop`, () => setDragged(undefined));
  }
  calendar.on('eventDrop', drop);
  calendar.on('eventResize', drop);

  return (event, button) => {
    if (loan?.event !== event) {
      takeBack();
      loan = { event };
      calendar.addEvent(toInput(event, button, lead()));
    }
    button.fcSeg = loan.link;
  };
}

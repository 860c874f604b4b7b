// FullCalendar does the dragging, but takes too long to draw a full period's events. So it is lent just the one
// that is pressed. It draws that one unseen, and takes our button for it.
import type { Calendar, EventApi, EventInput } from '@fullcalendar/core';
import { movedBy, type Span } from '../../../domain/calendar/event';
import { SLOT_MS } from '../../../domain/calendar/layout';
import { DAY_MS, MINUTE } from '../../../domain/days';
import type { Editing } from '../hooks/useEditing';
import type { ShownEvent } from '../sources/feed';

/** FullCalendar's own, undocumented link from an element to its event. */
type Linked = HTMLElement & { fcSeg?: unknown };

export type Lend = (event: ShownEvent, button: HTMLElement) => void;

/** An event with no length is lent with one, and does not gain it by being moved. */
function spanAfterDrag({ clock }: ShownEvent, { start, end, allDay }: EventApi): Span {
  const length = end ? +end - Number(start) : allDay ? DAY_MS : 2 * SLOT_MS;
  return {
    start: Number(start),
    end: Number(start) + (length === MINUTE && clock.start === clock.end ? 0 : length),
    isAllDay: allDay,
  };
}

interface Loan {
  event: ShownEvent;
  button: Linked;
}

function toInput({ event: { title, clock }, button }: Loan, lead: number): EventInput {
  const { start, end, isAllDay } = movedBy(clock, -lead);
  const { backgroundColor, borderColor } = button.style;
  return {
    ...{ title, start, backgroundColor, borderColor },
    end: end > start ? end : start + MINUTE,
    allDay: isAllDay,
    editable: true,
  };
}

/**
 * Call what it gives before a press reaches the grid. `editing` gives the latest, and `lead` how far the days on show
 * are ahead of the grid's own.
 */
export function enableDragging(calendar: Calendar, editing: () => Editing, lead: () => number): Lend {
  let loan: Loan | undefined;
  const mark = (state: 'dragged' | 'chosen', isOn: boolean): void =>
    void loan?.button.toggleAttribute(`data-${state}`, isOn);

  const takeBack = (): void => {
    mark('chosen', false);
    loan = undefined;
    calendar.removeAllEvents();
  };
  const drop = ({ event: dragged }: { event: EventApi }): void => {
    const { event } = loan as Loan;
    const span = movedBy(spanAfterDrag(event, dragged), lead());
    takeBack();
    editing().move(event, span);
  };

  calendar.batchRendering(() => {
    calendar.setOption('eventContent', ({ event }) => event.title);
    calendar.setOption('eventDidMount', ({ el, isMirror }) => {
      if (loan && !isMirror) loan.button.fcSeg = (el as Linked).fcSeg;
    });
    // By touch, a long press chooses the event, and a second press resizes it.
    calendar.setOption('eventClassNames', ({ isSelected, isMirror }) => {
      if (!isMirror) mark('chosen', isSelected);
      return [];
    });
    calendar.setOption(
      'eventAllow',
      ({ allDay }) => !!loan && editing().mayMove(loan.event, { ...loan.event.clock, isAllDay: allDay }),
    );
  });
  for (const gesture of ['eventDrag', 'eventResize'] as const) {
    calendar.on(`${gesture}Start`, () => mark('dragged', true));
    calendar.on(`${gesture}Stop`, () => mark('dragged', false));
  }
  calendar.on('eventDrop', drop);
  calendar.on('eventResize', drop);

  return (event, button) => {
    if (loan?.event === event && loan.button === button) return;
    calendar.batchRendering(() => {
      takeBack();
      loan = { event, button };
      calendar.addEvent(toInput(loan, lead()));
    });
  };
}

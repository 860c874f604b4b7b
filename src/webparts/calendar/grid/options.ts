// The grid knows only UTC. It is given each time as the clock on show has it.
import type { CalendarOptions } from '@fullcalendar/core';
import dayGrid from '@fullcalendar/daygrid';
import interaction from '@fullcalendar/interaction';
import timeGrid from '@fullcalendar/timegrid';
import { SLOT_MS } from '../../../domain/calendar/layout';
import type { Period } from '../../../domain/calendar/period';
import { MINUTE } from '../../../domain/days';
import type { Clock } from '../hooks/useSite';
import type { CalendarPart } from '../labels';
import { SLOT_HEIGHT } from './styles';

/** How the days and hours of a view are drawn. */
export function gridOptions(
  { view, from, days }: Period,
  { week, offsets, labels }: Clock,
  { t, instance }: CalendarPart,
): CalendarOptions {
  return {
    plugins: [dayGrid, timeGrid, interaction],
    initialView: view === 'month' ? 'sixWeeks' : view === 'day' ? 'timeGridDay' : 'timeGridWeek',
    views: { sixWeeks: { type: 'dayGrid', duration: { weeks: 6 } } },
    initialDate: days[0],
    timeZone: 'UTC',
    now: () => new Date(Date.now() + offsets(Date.now())),
    locale: { code: labels.locale, allDayText: t('allDay') },
    direction: instance.page.isRightToLeft ? 'rtl' : 'ltr',
    headerToolbar: false,
    height: view === 'month' ? 'auto' : 600,
    firstDay: new Date(from).getUTCDay(),
    hiddenDays: view === 'workWeek' ? [0, 1, 2, 3, 4, 5, 6].filter((day) => !week.workDays.includes(day)) : [],
    businessHours: view !== 'month' && {
      daysOfWeek: week.workDays,
      startTime: week.workStart * MINUTE,
      endTime: week.workEnd * MINUTE,
    },
    scrollTime: Math.max(0, week.workStart * MINUTE - SLOT_MS),
    scrollTimeReset: false,
    nowIndicator: true,
    dayHeaderFormat: view === 'month' ? { weekday: 'short' } : { weekday: 'short', day: 'numeric' },
    slotLabelFormat: week.is24Hour ? { hour: '2-digit', minute: '2-digit' } : { hour: 'numeric' },
    eventMinHeight: SLOT_HEIGHT,
  };
}

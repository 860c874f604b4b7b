import { endsOf, type Span } from '../../domain/calendar/event';
import type { Period } from '../../domain/calendar/period';
import { DAY_MS, dayToDate, utcDay } from '../../domain/days';
import { usePart, type Part } from '../../frame/context';
import type { CommonProperties } from '../../frame/properties';
import type english from './loc/en-us';
import type { CalendarProperties } from './properties';

export type CalendarPart = Part<typeof english> & { properties: CalendarProperties & CommonProperties };

export const useCalendarPart = (): CalendarPart => usePart<typeof english>() as CalendarPart;

/** Writes times that are given by the clock on show. */
export interface TimeLabels {
  /** With its calendar and its clock. */
  locale: string;
  period(period: Period): string;
  time(clock: number): string;
  dayOfMonth(day: number): string;
  /** Its day and its time, in full. */
  when(clock: Span): string;
  /** The part of it that is on a day. */
  hours(clock: Span, day: number): string;
}

type Ranges = Intl.DateTimeFormat & { formatRange(start: number, end: number): string };

export function timeLabels(
  { t, formats, instance }: Pick<CalendarPart, 't' | 'formats' | 'instance'>,
  is24Hour: boolean,
): TimeLabels {
  const locale = `${instance.page.locale}-u-ca-gregory-hc-${is24Hour ? 'h23' : 'h12'}`;
  const format = (options: Intl.DateTimeFormatOptions): Ranges =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }) as Ranges;
  const times = format({ hour: 'numeric', minute: '2-digit' });
  const [days, months] = [
    format({ day: 'numeric', month: 'long', year: 'numeric' }),
    format({ month: 'long', year: 'numeric' }),
  ];
  const between = (start: string, end: string): string => (start === end ? start : `${start} – ${end}`);
  const moment = (time: number): string => `${formats.fullDay(utcDay(time))}, ${times.format(time)}`;
  return {
    locale,
    time: times.format,
    dayOfMonth: format({ day: 'numeric' }).format,
    period: ({ view, date, days: shown }) =>
      view === 'month' ? months.format(dayToDate(date)) : days.formatRange(shown[0], shown[shown.length - 1]),
    when(clock) {
      const { start, end, isAllDay } = clock;
      if (isAllDay) return `${between(...(endsOf(clock).map(formats.fullDay) as [string, string]))}, ${t('allDay')}`;
      return start === end
        ? moment(start)
        : between(moment(start), utcDay(start) === utcDay(end) ? times.format(end) : moment(end));
    },
    hours({ start, end, isAllDay }, day) {
      const [begins, ends] = [start >= day, end <= day + DAY_MS];
      if (isAllDay || (!begins && !ends)) return t('allDay');
      if (begins && ends) return between(times.format(start), times.format(end));
      return t(begins ? 'fromTime' : 'untilTime', { time: times.format(begins ? start : end) });
    },
  };
}

import { SLOT_MS } from '../../../domain/calendar/layout';
import { movedBy, type Span } from '../../../domain/calendar/event';
import type { Period } from '../../../domain/calendar/period';
import { DAY_MS } from '../../../domain/days';

/** As in Outlook: Alt and an arrow moves an event, and with Shift only its end. It stays within the days on show. */
export function spanAfterKey(
  { key, altKey, shiftKey }: Pick<KeyboardEvent, 'key' | 'altKey' | 'shiftKey'>,
  clock: Span,
  { view, days, from, to }: Period,
  isRightToLeft: boolean,
): Span | undefined {
  const across = { ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0;
  const down = { ArrowUp: -1, ArrowDown: 1 }[key] ?? 0;
  if (!altKey || !(across || down)) return undefined;

  const isByDay = clock.isAllDay || (view === 'month' && !shiftKey);
  let step = across ? across * (isRightToLeft ? -DAY_MS : DAY_MS) : down * (isByDay ? 7 * DAY_MS : SLOT_MS);
  if (shiftKey) return clock.end + step > clock.start ? { ...clock, end: clock.end + step } : clock;

  const isOnShow = (): boolean =>
    days.some((day) => clock.start + step < day + DAY_MS && Math.max(clock.end, clock.start + 1) + step > day);
  // Past the days off within a work week.
  while (across && !isOnShow() && Math.abs(step) < to - from) step += Math.sign(step) * DAY_MS;
  return isOnShow() ? movedBy(clock, step) : clock;
}

import type { Period } from '../../../domain/calendar/period';
import { utcDay } from '../../../domain/days';

/** Where a day's events go. They move from one period's cells to the next's, since React is slow to adopt an element. */
export interface Holders {
  row: HTMLElement;
  hours: HTMLElement;
}

const MOST_DAYS = 42;

export const makeHolders = (): Holders[] =>
  Array.from({ length: MOST_DAYS }, () => ({
    row: document.createElement('div'),
    hours: Object.assign(document.createElement('div'), { className: 'wayfinder-hours' }),
  }));

function put(element: HTMLElement, cell: Element): void {
  // Moving it would take the focus away.
  if (!cell.contains(element)) cell.firstElementChild?.append(element);
}

/** Makes the cells that the grid has drawn those of the period's days. */
export function fillCells(root: HTMLElement, { view, date, days }: Period, holders: Holders[]): void {
  root.querySelectorAll<HTMLElement>('.fc-daygrid-day').forEach((cell, i) => {
    const day = i < days.length ? utcDay(days[i]) : '';
    (cell.parentElement as HTMLElement).hidden = !day;
    cell.dataset.date = day;
    cell.toggleAttribute('data-outside', view === 'month' && day.slice(0, 7) !== date.slice(0, 7));
    // Its name would leave out its events.
    cell.removeAttribute('aria-labelledby');
    put(holders[i].row, cell);
  });
  root.querySelectorAll<HTMLElement>('.fc-timegrid-col[data-date]').forEach((cell, i) => {
    // The hours must be scrollable by keyboard also in a period with no events.
    if (i === 0) cell.tabIndex = 0;
    put(holders[i].hours, cell);
  });
}

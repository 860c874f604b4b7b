// What a calendar changes in a list. Each change gives back the way to undo it.
import type { IItem } from '@pnp/sp/items';
import type { EventColumns } from '../../domain/calendar/columns';
import { isSameSpan, type Span } from '../../domain/calendar/event';
import { spanReader, toStored, type StoredSpan } from '../../domain/calendar/storedSpan';
import type { CellValue, Column } from '../../domain/columns/model';
import type { SiteTimeZone } from '../../domain/timeZones';
import { placeOf, type Outcome, type Target } from '../duplicates/model';
import { recycleRows, type Seen } from '../duplicates/recycle';
import { restoreRows } from '../duplicates/restore';
import { DataError } from '../errors';
import { guardedWrite } from '../http/guardedWrite';
import { listAt } from '../largeList/place';
import { odata } from '../query';
import { WITH_ETAG } from '../sharepoint/items';

export interface EventList extends Target {
  columns: EventColumns;
  timeZone: SiteTimeZone;
}

export type Undo = () => Promise<unknown>;

const keyOf = ({ name }: Column): string => odata.itemProperty(name);

interface Stored extends StoredSpan {
  /** Its ETag. */
  version: string;
  rowVersion: number;
}

/**
 * Throws a conflict if the event is no longer at `from`. Whatever else has changed in it is kept.
 * Gives the version of the row that it replaced.
 */
export async function moveEvent(list: EventList, id: number, from: Span, to: Span): Promise<number> {
  const { columns, timeZone } = list;
  const item = (): IItem => listAt(placeOf(list)).items.getById(id);
  const read = async (): Promise<Stored> => {
    const own = [columns.start, columns.end, columns.allDay];
    const keys = own.flatMap((column) => (column ? keyOf(column) : []));
    const raw = await item().select('owshiddenversion', ...keys)<Record<string, CellValue>>(WITH_ETAG);
    const [start, end, allDay] = own.map((column) => (column && raw[keyOf(column)]) ?? null);
    return { start, end, allDay, version: raw['odata.etag'] as string, rowVersion: raw.owshiddenversion as number };
  };
  const isAt =
    (span: Span) =>
    (stored: StoredSpan): boolean => {
      const current = spanReader(columns, timeZone)(stored);
      return !!current && isSameSpan(current, span);
    };
  let replaced = 0;
  const write = (stored: Stored): Promise<unknown> => {
    replaced = stored.rowVersion;
    const values = toStored(to, stored, columns, timeZone).map(([column, value]) => [keyOf(column), value] as const);
    return item().update(Object.fromEntries(values), stored.version);
  };
  await guardedWrite<Stored>({ read, write, isAsSeen: isAt(from), isApplied: isAt(to) }, list.client.backoff);
  return replaced;
}

function expectResult(wanted: Outcome['result'], { result, failure }: Outcome): void {
  if (result !== wanted)
    throw new DataError(failure ?? { kind: result === 'gone' ? 'notFound' : 'conflict', message: '' });
}

export async function recycleEvent(list: Target, seen: Seen): Promise<Undo> {
  let outcomes: Outcome[] = [];
  await recycleRows(list, [{ removed: [seen] }], new AbortController().signal, (round) => (outcomes = round));
  expectResult('recycled', outcomes[0]);
  return async () => expectResult('restored', (await restoreRows(list, outcomes))[0]);
}

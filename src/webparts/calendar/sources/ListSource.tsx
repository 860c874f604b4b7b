import * as React from 'react';
import { isFailure } from '../../../data/errors';
import { itemUrl } from '../../../data/sharepoint/lists';
import { chooseEventColumns, EVENT_ROLES, type EventMapping } from '../../../domain/calendar/columns';
import { listEvents } from '../../../domain/calendar/listEvents';
import type { ListRow } from '../../../domain/columns/model';
import { Problem } from '../../../domain/problem';
import { findView } from '../../../domain/views/listView';
import { useAppliedView } from '../../../frame/columns/useAppliedView';
import { useFields } from '../../../frame/columns/useFields';
import { ProblemNotice } from '../../../frame/components/FrameNotices';
import { Notice } from '../../../frame/components/Notice';
import { UnreadColumns } from '../../../frame/components/UnreadColumns';
import { useListReference } from '../../../frame/hooks/useListReference';
import { useStable } from '../../../frame/hooks/useStable';
import { colourAt } from '../../../frame/theme/palette';
import { useCalendarPart } from '../labels';
import { useFeed, type FeedList, type SourceProps } from './feed';
import { useEventRows } from './useEventRows';

const MAX_NAMED = 5;

export function ListSource({ source, period, ...props }: SourceProps): React.ReactElement {
  const { t, formats, resolve, client } = useCalendarPart();
  const reference = useListReference(source.list as string);
  const { webUrl } = reference;
  const mapping: EventMapping = useStable(
    Object.fromEntries(EVENT_ROLES.map((role) => [role, resolve(source[`${role}Column`] ?? '')])),
  );
  const listView = resolve(source.listView ?? '').trim();
  const result = useEventRows(reference, mapping, listView, period);
  const { data, error } = result;
  const fields = useFields(data);
  const { applied, viewNotice } = useAppliedView(
    listView ? findView(listView, data?.list.views) : undefined,
    data,
    fields,
  );

  const name = resolve(source.list as string);
  const label = source.title || data?.list.title || (reference.by === 'id' ? t('events') : name);
  const { rows, timeZone } = data ?? {};
  const { id, all, ...rights } = useStable({
    id: data?.list.id,
    all: data?.list.columns,
    mayAdd: !!data?.list.mayAdd && !data.list.isLibrary,
    mayEdit: !!data?.list.mayEdit,
    mayDelete: !!data?.list.mayDelete,
  });
  const [zone, may] = [useStable(timeZone), useStable(rights)];
  const content = React.useMemo(() => {
    if (!id || !all || !rows || !zone || !applied) return { label, unreadable: [] };
    const columns = chooseEventColumns(all, mapping);
    const urlOf = (itemId: number): string => itemUrl(webUrl, id, itemId);
    const { around, categories, unreadable } = listEvents({
      rows,
      fields,
      columns,
      urlOf,
      timeZone: zone,
      isShown: applied.test,
    });
    // A choice keeps its colour whichever others are in use.
    const order = [...new Set([...(columns.colour?.choices ?? []), ...categories])];
    const version = fields.find((field) => field.name === 'owshiddenversion');
    const list: FeedList = {
      ...may,
      client,
      webUrl,
      columns,
      listId: id,
      timeZone: zone,
      versionOf: (row: ListRow) => version?.valueOf(row) as number,
      rowOf: (itemId) => rows.find((row) => row[0] === itemId),
    };
    return {
      label,
      around,
      list,
      unreadable,
      categories: new Map(categories.map((each) => [each, colourAt(order.indexOf(each) + 1)])),
    };
  }, [label, id, all, rows, zone, may, applied, mapping, fields, client, webUrl]);
  useFeed(props, content, { ...result, isLoading: result.isLoading || (!!data && !applied) });

  const { unreadable } = content;
  const problem = isFailure(error, 'notFound') ? new Problem('noSuchList', { text: name }) : error;
  const lead = !data
    ? t('sourceFailed', { name: label })
    : `${label}: ${t(data.readAt ? 'showingEarlier' : 'showingSome')}`;
  return (
    <>
      {!!problem && <ProblemNotice lead={lead} error={problem} onRetry={result.refresh} />}
      <UnreadColumns columns={data?.unread} />
      {viewNotice}
      {unreadable.length > 0 && (
        <Notice tone="warning">
          {t('rulesUnread', { count: unreadable.length, names: formats.list(unreadable.slice(0, MAX_NAMED)) })}
        </Notice>
      )}
    </>
  );
}

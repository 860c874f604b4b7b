import * as React from 'react';
import { FindBox, useFind } from '../../../frame/components/FindBox';
import { ProblemNotice } from '../../../frame/components/FrameNotices';
import { Notice } from '../../../frame/components/Notice';
import { Shell } from '../../../frame/components/Shell';
import { ErrorState, LoadingState, Placeholder } from '../../../frame/components/states';
import type { Activity } from '../../../frame/hooks/useCachedQuery';
import { useExport } from '../../../frame/hooks/useExport';
import { useEditing } from '../hooks/useEditing';
import { useNavigation } from '../hooks/useNavigation';
import { usePeriodEvents } from '../hooks/usePeriodEvents';
import { useShown } from '../hooks/useShown';
import { useSite } from '../hooks/useSite';
import { useCalendarPart } from '../labels';
import { useSources } from '../sources/Sources';
import { Events, loadGrid } from './Events';
import { OutcomeNotice } from './OutcomeNotice';

const loadExport = (): Promise<typeof import('../exportEvents')> =>
  import(/* webpackChunkName: "calendar-export" */ '../exportEvents');

const together = (all: Activity[]): Activity => ({
  isLoading: all.some(({ isLoading }) => isLoading),
  isStopped: all.some(({ isStopped }) => isStopped),
  audienceProblem: all.find(({ audienceProblem }) => audienceProblem)?.audienceProblem,
  refresh: () => all.forEach(({ refresh }) => refresh()),
  stop: () => all.forEach(({ stop }) => stop()),
});

export function Calendar(): React.ReactElement {
  const part = useCalendarPart();
  const { t, properties, incoming } = part;
  const { site, clock } = useSite();
  const navigation = useNavigation(clock);
  const { period, hidden, badDate } = navigation;
  const eventsList = site.data?.eventsList;
  const isConnected = !!incoming.rows.reference;
  const sources = eventsList && !isConnected ? [{ list: eventsList }] : properties.sources;
  const { feeds, elements } = useSources(sources, period);
  const [find, setFind] = useFind();
  const [selectedId, select] = React.useState<string>();
  const editing = useEditing(feeds, clock);
  const inPeriod = usePeriodEvents(feeds, navigation, clock, editing.pending);
  const { events, selected, onDaysOff } = useShown({ inPeriod, period, hidden, find, selectedId });

  const hasSources = sources.length > 0 || isConnected;
  const needsGrid = hasSources && period.view !== 'agenda' && properties.view !== 'agenda';
  // Beside the first requests. If it fails, the grid says so.
  React.useEffect(() => void (needsGrid && loadGrid().catch(() => undefined)), [needsGrid]);

  const { exportItems, exportItem, exportNotice } = useExport();
  const [name, hasEvents] = [clock.labels.period(period), events.length > 0];
  const menu = [
    exportItem(t('downloadPeriod'), hasEvents && (async () => (await loadExport()).saveICalendar(name, events))),
    ...exportItems(hasEvents && (async () => (await loadExport()).eventTable(part, name, events))),
  ];
  const summary = [
    hasEvents ? t('eventCount', { count: events.length }) : t('noEvents'),
    onDaysOff > 0 && t('onDaysOff', { count: onDaysOff }),
  ];

  const body = (): React.ReactNode => {
    if (!site.data && site.isLoading) return <LoadingState />;
    if (hasSources) return <Events {...{ feeds, events, selected, navigation, clock, editing }} onSelect={select} />;
    return site.error ? (
      <ErrorState error={site.error} onRetry={site.refresh} />
    ) : (
      site.data && <Placeholder text={t('needsSource')} />
    );
  };
  return (
    <Shell
      activity={together([site, ...feeds])}
      summary={feeds.some(({ around }) => around) ? summary.filter(Boolean).join(' · ') : undefined}
      tools={hasSources && <FindBox label={t('findEvents')} value={find} onChange={setFind} />}
      menu={menu}
    >
      {!!site.error && !site.data && hasSources && (
        <ProblemNotice lead={t('weekUnknown')} error={site.error} onRetry={site.refresh} />
      )}
      {badDate && <Notice tone="warning">{t('badDate', { text: badDate })}</Notice>}
      {elements}
      {navigation.choicesNotice}
      {exportNotice}
      {body()}
      <OutcomeNotice editing={editing} />
    </Shell>
  );
}

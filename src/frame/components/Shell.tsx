import { IconButton } from '@fluentui/react/lib/Button';
import type { IContextualMenuItem } from '@fluentui/react/lib/ContextualMenu';
import * as React from 'react';
import { userPrefix } from '../../data/storage/cache';
import { hasEnvironment, useFrame } from '../context';
import { OWNERS_FILE } from '../hooks/queryClient';
import type { Activity } from '../hooks/useCachedQuery';
import { profileChoices } from '../hooks/useChoices';
import { useStylesheet } from '../hooks/useStylesheet';
import { icon } from '../theme/icons';
import { makeStyles } from '../theme/styles';
import { FrameNotices, ProblemNotice } from './FrameNotices';
import { Heading, useHeading } from './Heading';
import { Lazy } from './Lazy';
import { Notice, NoticeAction } from './Notice';
import { Progress } from './Progress';

const CheckPanel = React.lazy(() => import(/* webpackChunkName: "site-check" */ '../check/CheckPanel'));

const useStyles = makeStyles(() => ({
  header: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '8px 16px' },
  tools: { display: 'flex', alignItems: 'center', justifyContent: 'flex-end', gap: 4, flex: '1 1 auto', minWidth: 0 },
}));

interface Props {
  activity?: Activity;
  progress?: string;
  summary?: string;
  /** The part's own controls, beside the heading. */
  tools?: React.ReactNode;
  /** The part's own entries in the "More options" menu. */
  menu?: IContextualMenuItem[];
  children: React.ReactNode;
}

/** What surrounds every part's content: heading, refresh, menu, progress and the frame's notices. */
export function Shell({ activity, progress, summary, tools, menu = [], children }: Props): React.ReactElement {
  const frame = useFrame<{ partTitle: string }>();
  const { t, instance, configure } = frame;
  const styles = useStyles();
  const name = useHeading() || t('partTitle');
  const id = `wayfinder-${instance.id}`;
  const stylesheetProblem = useStylesheet(id);
  const [cleared, setCleared] = React.useState<{ problem?: unknown }>();
  const [isChecking, setChecking] = React.useState(false);
  React.useEffect(() => instance.connections.setTitle(name), [instance, name]);

  const refresh = (): void => {
    activity?.refresh();
    void instance.queries.invalidateQueries([OWNERS_FILE]);
  };
  const clearMyData = async (): Promise<void> => {
    // A load that went on would write its result back.
    activity?.stop();
    frame.client.sharePoint.routes.restore();
    await instance.services.store.remove(userPrefix(instance.page.account));
    if (frame.properties.remember === 'profile' && hasEnvironment(frame) && !frame.environment.isRestricted)
      await profileChoices(frame).clear();
  };
  const items: IContextualMenuItem[] = [
    ...menu,
    { key: 'check', text: t('checkSite'), iconProps: icon('completed'), onClick: () => setChecking(true) },
    {
      key: 'clear',
      text: t('clearMyData'),
      iconProps: icon('delete'),
      onClick: () =>
        void clearMyData().then(
          () => setCleared({}),
          (problem: unknown) => setCleared({ problem }),
        ),
    },
  ];

  return (
    <div id={id} role="group" aria-label={name} data-wayfinder={instance.alias} aria-busy={activity?.isLoading}>
      <div className={styles.header}>
        <Heading />
        <div className={styles.tools}>
          {tools}
          {activity && (
            <IconButton iconProps={icon('refresh')} title={t('refresh')} ariaLabel={t('refresh')} onClick={refresh} />
          )}
          {instance.host === 'teamsPersonal' && (
            <IconButton
              iconProps={icon('settings')}
              title={t('settings')}
              ariaLabel={t('settings')}
              onClick={configure}
            />
          )}
          <IconButton
            menuIconProps={{ ...icon('more'), style: { fontSize: 16 } }}
            title={t('moreOptions')}
            ariaLabel={t('moreOptions')}
            menuProps={{ items }}
          />
        </div>
      </div>
      {(activity || summary) && <Progress {...{ activity, progress, summary }} />}
      <FrameNotices stylesheetProblem={stylesheetProblem} />
      {!!activity?.audienceProblem && (
        <ProblemNotice lead={t('audiencesUnknown')} error={activity.audienceProblem} onRetry={activity.refresh} />
      )}
      {cleared?.problem ? (
        <ProblemNotice lead={t('profileNotCleared')} error={cleared.problem} />
      ) : (
        cleared && (
          <Notice tone="success" onDismiss={() => setCleared(undefined)}>
            {t('dataCleared')}
          </Notice>
        )
      )}
      {activity?.isStopped && (
        <Notice tone="info">
          {t('stopped')}
          <NoticeAction onClick={activity.refresh}>{t('resume')}</NoticeAction>
        </Notice>
      )}
      {children}
      {isChecking && (
        <Lazy>
          <CheckPanel onClose={() => setChecking(false)} />
        </Lazy>
      )}
    </div>
  );
}

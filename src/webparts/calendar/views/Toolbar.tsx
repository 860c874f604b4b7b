import { DefaultButton, IconButton, PrimaryButton } from '@fluentui/react/lib/Button';
import * as React from 'react';
import { stepped } from '../../../domain/calendar/period';
import { Chip, Chips } from '../../../frame/components/Chip';
import { icon } from '../../../frame/theme/icons';
import type { Navigation } from '../hooks/useNavigation';
import { useCalendarPart } from '../labels';
import { useCalendarStyles } from './styles';

interface Props {
  navigation: Navigation;
  title: string;
  onAdd?(): void;
}

export function Toolbar({
  navigation: { period, today, offered, goTo, chooseView },
  title,
  onAdd,
}: Props): React.ReactElement {
  const { t } = useCalendarPart();
  const styles = useCalendarStyles();
  const arrow = (name: 'previous' | 'next', step: 1 | -1): React.ReactElement => (
    <IconButton
      iconProps={{ ...icon('chevron'), className: styles[name] }}
      title={t(name)}
      ariaLabel={t(name)}
      onClick={() => goTo(stepped(period, step))}
    />
  );
  return (
    <div className={styles.bar}>
      <DefaultButton text={t('today')} onClick={() => goTo(today)} />
      {arrow('previous', -1)}
      {arrow('next', 1)}
      <h3 className={styles.period} aria-live="polite" tabIndex={-1}>
        {title}
      </h3>
      {offered.some((view) => view !== period.view) && (
        <Chips label={t('views')}>
          {offered.map((view) => (
            <Chip key={view} aria-pressed={view === period.view} onClick={() => chooseView(view)}>
              {t(`view_${view}`)}
            </Chip>
          ))}
        </Chips>
      )}
      {onAdd && <PrimaryButton text={t('newEvent')} style={{ marginInlineStart: 8 }} onClick={onAdd} />}
    </div>
  );
}

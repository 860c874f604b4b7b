import { DeleteIcon, DownloadIcon, EditIcon, OpenInNewWindowIcon } from '@fluentui/react-icons-mdl2';
import { Callout, DirectionalHint } from '@fluentui/react/lib/Callout';
import type { Point } from '@fluentui/react/lib/Utilities';
import * as React from 'react';
import { IconAction } from '../../../frame/components/IconAction';
import { saveICalendar } from '../exportEvents';
import type { Editing } from '../hooks/useEditing';
import { useCalendarPart } from '../labels';
import type { ShownEvent } from '../sources/feed';
import { Swatch } from './Legend';
import { useCalendarStyles } from './styles';

interface Props {
  event: ShownEvent;
  when: string;
  /** The grid reuses an event's button for others, so the card does not hold on to that. */
  at: Point;
  editing: Editing;
  onEdit(): void;
  onClose(): void;
}

export default function Details({ event, when, at, editing, onEdit, onClose }: Props): React.ReactElement {
  const { t, formats } = useCalendarPart();
  const styles = useCalendarStyles();
  const { title, location, category, url, seriesId, feed } = event;
  const { list } = feed;
  const seriesForm =
    seriesId &&
    editing.isAllowed &&
    list?.mayEdit &&
    `${list.webUrl}/_layouts/15/listform.aspx?PageType=6&ListId=${list.listId}&ID=${seriesId}`;
  const remove = (): void => {
    onClose();
    editing.remove(event);
  };
  const action = (
    name: 'editItem' | 'delete' | 'download' | 'open' | 'editSeries',
  ): { label: string; text: string } => ({ label: t(name), text: t(name) });
  return (
    <Callout
      setInitialFocus
      role="dialog"
      ariaLabel={title}
      isBeakVisible={false}
      directionalHint={DirectionalHint.bottomLeftEdge}
      target={at}
      onDismiss={onClose}
    >
      <div className={styles.details}>
        <h3 dir="auto">{title}</h3>
        <p>{when}</p>
        {location && <p dir="auto">{location}</p>}
        <p>
          <Swatch colour={event.colour} />
          {formats.list([feed.label, category ?? '', seriesId ? t('repeats') : ''].filter(Boolean))}
        </p>
        <div className={styles.bar} style={{ marginInline: -8 }}>
          {editing.mayChange(event, 'mayEdit') && (
            <IconAction {...action('editItem')} onClick={onEdit}>
              <EditIcon />
            </IconAction>
          )}
          {seriesForm && (
            <IconAction {...action('editSeries')} href={seriesForm}>
              <EditIcon />
            </IconAction>
          )}
          {editing.mayChange(event, 'mayDelete') && (
            <IconAction {...action('delete')} onClick={remove}>
              <DeleteIcon />
            </IconAction>
          )}
          <IconAction {...action('download')} onClick={() => saveICalendar(title, [event])}>
            <DownloadIcon />
          </IconAction>
          {url && (
            <IconAction {...action('open')} href={url}>
              <OpenInNewWindowIcon />
            </IconAction>
          )}
        </div>
      </div>
    </Callout>
  );
}

import { focusRing, FORCED_COLOURS, makeStyles } from '../../../frame/theme/styles';
import { SLOT_HEIGHT } from './styles';

/** `.fc-event` is also the image that the grid draws of an event while it is dragged. */
export const useEventStyles = makeStyles((theme) => ({
  events: {
    '.wayfinder-lanes': {
      display: 'grid',
      gridTemplateColumns: '100%',
      gridAutoRows: SLOT_HEIGHT - 1,
      minHeight: SLOT_HEIGHT + 2,
      padding: '1px 0 2px',
    },
    // The strip at the side is left free, so that a taken slot can be chosen too.
    '.wayfinder-hours': { position: 'absolute', insetBlock: 0, insetInline: '2px 2.5%' },
    '.fc-event': {
      display: 'flex',
      alignItems: 'flex-start',
      zIndex: 3,
      contain: 'size layout',
      padding: '3px 4px',
      borderStyle: 'solid',
      borderWidth: 0,
      borderInlineStartWidth: 4,
      borderRadius: 3,
      overflow: 'clip',
      color: theme.semanticColors.bodyText,
      font: 'inherit',
      fontWeight: 600,
      textAlign: 'start',
      cursor: 'pointer',
      [FORCED_COLOURS]: { outline: '1px solid', outlineOffset: -1 },
      ...focusRing(theme),
    },
    '.wayfinder-bar, .wayfinder-more': {
      position: 'relative',
      height: SLOT_HEIGHT - 2,
      marginInlineStart: 2,
      whiteSpace: 'nowrap',
    },
    '.wayfinder-block': { position: 'absolute' },
    '.fc-event > [dir]': { overflow: 'hidden', textOverflow: 'ellipsis' },
    // The title stays in sight when the start is scrolled away. Doing so for all would slow a full week.
    '.wayfinder-block.wayfinder-long > [dir]': { position: 'sticky', top: 3 },
    '.wayfinder-more': { width: 'calc(100% - 4px)', border: 0, background: 'none', textDecoration: 'underline' },
    '.fc-event:focus::before, .fc-event:focus::after': { content: 'none' },
    '.fc-event[data-time]::before': {
      content: 'attr(data-time)',
      position: 'static',
      marginInlineEnd: 4,
      fontWeight: 400,
    },
    // Letting go of it is then no click.
    '[data-dragged]': { opacity: 0.5, pointerEvents: 'none' },

    '.wayfinder-bar .fc-event-resizer': { insetBlock: 0, insetInlineEnd: 0, width: 8, cursor: 'ew-resize' },
    '.wayfinder-block .fc-event-resizer': { insetInline: 0, bottom: 0, height: 8, cursor: 'ns-resize' },
    '[data-chosen] > .fc-event-resizer': {
      display: 'block',
      minWidth: 14,
      minHeight: 14,
      background: theme.semanticColors.link,
    },
  },
}));

import { focusRing, FORCED_COLOURS, makeStyles } from '../../../frame/theme/styles';

/** Of half an hour, and of a lane of bars. */
export const SLOT_HEIGHT = 26;

export const tintOf = (colour: string, background: string, percent = 20): string =>
  `color-mix(in srgb, ${colour} ${percent}%, ${background})`;

export const useGridStyles = makeStyles((theme) => {
  const { fonts, semanticColors: colours } = theme;
  const grey = (percent: number): string => tintOf(colours.bodyText, colours.bodyBackground, percent);
  return {
    grid: {
      ...fonts.small,
      position: 'relative',
      zIndex: 0,
      '--fc-border-color': grey(14),
      '--fc-page-bg-color': colours.bodyBackground,
      '--fc-neutral-bg-color': grey(6),
      '--fc-non-business-color': `color-mix(in srgb, ${colours.bodyText} 4%, transparent)`,
      '--fc-today-bg-color': 'transparent',
      '--fc-highlight-color': `color-mix(in srgb, ${colours.link} 25%, transparent)`,
      '--fc-now-indicator-color': colours.link,
      '--fc-event-text-color': colours.bodyText,
      '--fc-small-font-size': '1em',
      a: { color: 'inherit', textDecoration: 'none' },
      '.fc-col-header-cell': { padding: '4px 0', ...fonts.medium },
      '.fc-col-header-cell.fc-day-today': { boxShadow: `inset 0 3px ${colours.link}`, fontWeight: 600 },
      '.wayfinder-number': { width: 'fit-content', margin: 2, marginInlineStart: 'auto', padding: '2px 8px' },
      '.fc .fc-daygrid-day[data-outside]': { background: 'var(--fc-non-business-color)', color: colours.bodySubtext },
      '.wayfinder-number[aria-current]': {
        borderRadius: 12,
        background: colours.link,
        color: colours.bodyBackground,
        [FORCED_COLOURS]: { outline: '1px solid' },
      },
      '.fc .fc-timegrid-slot': { height: SLOT_HEIGHT },
      '.fc .fc-timegrid-axis-cushion': { maxWidth: 'none' },
      '.fc .fc-timegrid-divider': { padding: 0 },
      '.fc-sixWeeks-view .fc-daygrid-day-frame': { display: 'flow-root', minHeight: 96 },
      // It sets their widths in pixels, for the screen.
      'table, .fc-daygrid-body, .fc-timegrid-body': { '@media print': { width: '100% !important' } },
      '.fc-timegrid-col': focusRing(theme),

      // Of the grid's own events, only the image of the one that is being dragged is seen.
      '.fc-daygrid-day-events, .fc-daygrid-day-bg:empty, a.fc-event:not(.fc-event-mirror)': { display: 'none' },
      '.fc .fc-daygrid-day-top': { display: 'none' },
      '.fc-daygrid-day-frame::before, .fc-daygrid-day-frame::after': { content: 'none' },
    },
  };
});

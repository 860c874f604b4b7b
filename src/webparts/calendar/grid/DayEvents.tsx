import * as React from 'react';
import { createPortal } from 'react-dom';
import type { DayLayout } from '../../../domain/calendar/layout';
import { DAY_MS, utcDay, type Day } from '../../../domain/days';
import { WidthContext } from '../../../frame/hooks/useWidth';
import { useCalendarPart } from '../labels';
import type { ShownEvent } from '../sources/feed';
import type { Holders } from './cells';
import { EventButton, type Shared } from './EventButton';

interface Props {
  layout: DayLayout<ShownEvent>;
  holders: Holders;
  shared: Shared;
  /** Above its events. */
  heading: React.ReactNode;
  onMore(day: Day): void;
}

/** In a narrower part, an event's time would leave no room for its title. */
const WIDTH_FOR_TIMES = 840;

const percent = (share: number): string => `${100 * share}%`;

/** A day's events, in its cells of the grid. They are keyed by place, so that the next period reuses the buttons. */
export function DayEvents({
  layout: { day, bars, blocks, more },
  holders,
  shared,
  heading,
  onMore,
}: Props): React.ReactElement {
  const { t, formats } = useCalendarPart();
  const showsTimes = React.useContext(WidthContext) >= WIDTH_FOR_TIMES;

  const inRow = bars.map(({ event, from, to, lane, hasEnd }) => (
    <EventButton
      key={lane}
      {...{ event, shared }}
      shape="bar"
      place={{
        gridRow: lane + 1,
        width: `calc(${to - from} * (100% + 1px) - 5px)`,
        // With no stripe, it goes on from an earlier day.
        borderInlineStartWidth: event.clock.start < day ? 0 : undefined,
      }}
      showsTime={showsTimes && !event.clock.isAllDay && event.clock.start >= day}
      showsEnd={event.clock.isAllDay && hasEnd}
    />
  ));
  const moreText = more.count > 0 && t('moreEvents', { count: more.count });
  const moreButton = moreText && (
    <button
      type="button"
      className="fc-event wayfinder-more"
      style={{ gridRow: more.lane + 1 }}
      aria-label={`${moreText}, ${formats.fullDay(utcDay(day))}`}
      onClick={() => onMore(utcDay(day))}
    >
      {moreText}
    </button>
  );
  const inHours = blocks.map(({ event, from, to, offset, width }, i) => (
    <EventButton
      key={i}
      {...{ event, shared }}
      shape="block"
      place={{
        top: percent(from / DAY_MS),
        height: `calc(${percent((to - from) / DAY_MS)} - 1px)`,
        insetInlineStart: percent(offset),
        width: `calc(${percent(width)} - 1px)`,
      }}
      showsEnd={event.clock.end <= day + DAY_MS}
    />
  ));
  return (
    <>
      {createPortal(
        <>
          {heading}
          <div className="wayfinder-lanes">
            {inRow}
            {moreButton}
          </div>
        </>,
        holders.row,
      )}
      {blocks.length > 0 && createPortal(inHours, holders.hours)}
    </>
  );
}

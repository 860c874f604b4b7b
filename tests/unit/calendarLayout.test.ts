import fc from 'fast-check';
import { overlaps } from '../../src/domain/calendar/event';
import { layOut } from '../../src/domain/calendar/layout';
import { periodOf } from '../../src/domain/calendar/period';
import { DAY_MS, MINUTE } from '../../src/domain/days';

const WEEK = { firstDay: 1, workDays: [1, 2, 4, 5] };
const MONDAY = Date.parse('2027-03-01');
const HOUR = 60 * MINUTE;

/** Both count from Monday's midnight. */
const hours = (from, to) => ({ clock: { start: MONDAY + from * HOUR, end: MONDAY + to * HOUR, isAllDay: false } });
const days = (from, to) => ({ clock: { ...hours(24 * from, 24 * to).clock, isAllDay: true } });

const layoutOf = (view, events) => layOut(events, periodOf(view, '2027-03-01', WEEK));
const shares = ({ blocks }) => blocks.map(({ offset, width }) => [offset, width]);

test('events that overlap share the width, and one that follows has it all', () => {
  const [monday] = layoutOf('week', [hours(9, 10.75), hours(9.5, 10), hours(10.75, 12)]);
  expect(shares(monday)).toEqual([
    [0, 1 / 2],
    [1 / 2, 1 / 2],
    [0, 1],
  ]);
});

test('an event takes the free lanes beside it', () => {
  const [monday] = layoutOf('week', [hours(9, 13), hours(9, 10), hours(9, 10), hours(11, 12)]);
  expect(shares(monday)[3]).toEqual([1 / 3, 2 / 3]);
});

test('a night is split at midnight, and a moment has the room of a slot within its day', () => {
  const layout = layoutOf('week', [hours(22, 26), hours(47.9, 47.9)]).slice(0, 2);
  expect(layout.map(({ blocks }) => blocks.map(({ from, to }) => [from / HOUR, to / HOUR]))).toEqual([
    [[22, 24]],
    [
      [0, 2],
      [23.5, 24],
    ],
  ]);
});

test("a bar skips the days off, and in a month goes on in the next week's row", () => {
  const barsOf = (view, event) => layoutOf(view, [event]).flatMap(({ bars }) => bars.map(({ from, to }) => [from, to]));
  expect(barsOf('workWeek', days(1, 4))).toEqual([[1, 3]]);
  expect(barsOf('month', days(5, 9))).toEqual([
    [5, 7],
    [0, 2],
  ]);
});

test('a bar has its end where the event ends, also across a day off', () => {
  const hasEnd = (event) => layoutOf('workWeek', [event])[1].bars[0].hasEnd;
  expect([days(1, 4), days(1, 3), days(1, 7)].map(hasEnd)).toEqual([true, false, false]);
});

test('a full day of a month keeps the event that lasts longest, and counts the rest', () => {
  const trip = hours(15, 60);
  const [monday, tuesday] = layoutOf('month', [hours(8, 9), hours(9, 10), hours(10, 11), hours(11, 12), trip]);
  expect([monday.bars[0].event, monday.more, tuesday.more.count]).toEqual([trip, { count: 2, lane: 3 }, 0]);
});

test('in any view, no event covers another, and each is either shown or counted', () => {
  const anyEvent = fc.oneof(
    fc.tuple(fc.integer({ min: -40, max: 400 }), fc.nat(120)).map(([at, length]) => hours(at / 4, (at + length) / 4)),
    fc.tuple(fc.integer({ min: -3, max: 12 }), fc.nat(9)).map(([at, length]) => days(at, at + length + 1)),
  );
  const expectApart = (boxes) =>
    boxes.forEach((a, i) => {
      const covers = (b) => a.from < b.to && b.from < a.to && a.side < b.end - 1e-9 && b.side < a.end - 1e-9;
      expect(boxes.slice(i + 1).filter(covers)).toEqual([]);
    });
  const holds = (view, events) => {
    const layout = layoutOf(view, events);
    layout.forEach(({ day, blocks, more }, i) => {
      const column = i % 7;
      const bars = layout.slice(i - column, i + 1).flatMap((each) => each.bars.filter(({ to }) => to > column));
      const own = events.filter(({ clock }) => overlaps(clock, day, day + DAY_MS));
      const shown = [...bars, ...blocks].map(({ event }) => event);
      expect([own.filter((event) => shown.includes(event)).length, more.count]).toEqual([
        shown.length,
        own.length - shown.length,
      ]);
      expectApart(
        [...bars, { ...more, from: column, to: column + 1 }].map((bar) => ({
          ...bar,
          side: bar.lane,
          end: bar.lane + 1,
        })),
      );
      expectApart(blocks.map((block) => ({ ...block, side: block.offset, end: block.offset + block.width })));
    });
  };
  const anyView = fc.constantFrom('day', 'workWeek', 'week', 'month');
  fc.assert(fc.property(anyView, fc.array(anyEvent, { maxLength: 40, size: 'max' }), holds), { seed: 2027 });
});

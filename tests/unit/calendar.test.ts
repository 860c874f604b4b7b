import { startAndEnd } from '../../src/domain/calendar/columns';
import { connectedEvents } from '../../src/domain/calendar/connected';
import { endsOf, instantsAfterMove } from '../../src/domain/calendar/event';
import { periodOf, stepped } from '../../src/domain/calendar/period';
import { spanAfterKey } from '../../src/webparts/calendar/grid/keys';

const WEEK = { firstDay: 1, workDays: [1, 2, 3, 4, 5] };
const dayText = (time) => new Date(time).toISOString().slice(0, 10);
const edges = ({ days }) => [dayText(days[0]), dayText(days.at(-1)), days.length];
const spanOf = (start, end) => ({ start: Date.parse(`${start}Z`), end: Date.parse(`${end}Z`), isAllDay: false });

test.each([
  ['workWeek', WEEK, ['2027-03-01', '2027-03-05', 5]],
  ['workWeek', { firstDay: 0, workDays: [0, 1, 2, 3, 4] }, ['2027-02-28', '2027-03-04', 5]],
  ['workWeek', { firstDay: 1, workDays: [0, 1, 2, 3, 4] }, ['2027-02-28', '2027-03-04', 5]],
  ['workWeek', { firstDay: 0, workDays: [6, 0, 1, 2, 3] }, ['2027-02-27', '2027-03-03', 5]],
  ['week', { ...WEEK, firstDay: 0 }, ['2027-02-28', '2027-03-06', 7]],
  ['month', WEEK, ['2027-03-01', '2027-04-04', 35]],
  ['agenda', WEEK, ['2027-03-03', '2027-04-01', 30]],
])('the %s of Wednesday 3 March 2027 with %j', (view, week, expected) => {
  expect(edges(periodOf(view, '2027-03-03', week))).toEqual(expected);
});

test('the month after 31 January is February', () => {
  expect([1, -1].map((step) => stepped(periodOf('month', '2027-01-31', WEEK), step))).toEqual([
    '2027-02-01',
    '2026-12-01',
  ]);
});

test.each([
  [
    ['Created', 'DueDate', 'StartDate'],
    ['StartDate', 'DueDate'],
  ],
  [['Ordered', 'DueDate'], ['DueDate']],
  [
    ['Urlaub_x0020_von', 'Urlaub_x0020_bis'],
    ['Urlaub_x0020_von', 'Urlaub_x0020_bis'],
  ],
  [['Modified', 'Attended', 'Paid'], ['Attended']],
  [['Created'], []],
])('among the dates %j, an event is at %j', (names, expected) => {
  expect(startAndEnd(names.map((name) => ({ name, title: name }))).flatMap((column) => column?.name ?? [])).toEqual(
    expected,
  );
});

test('connected rows are events by their values, and keep only a safe link', () => {
  const rows = [
    { Title: 'Undated', DueDate: null, Created: '2020-01-01T00:00:00Z' },
    { Title: 'Due', DueDate: '2027-03-01', Url: 'javascript:alert(1)' },
  ];
  expect(connectedEvents(rows).map((each) => [each.title, ...endsOf(each), each.url])).toEqual([
    ['Due', '2027-03-01', '2027-03-01', undefined],
  ]);
});

test.each([
  [
    'into the skipped hour',
    ['03-27T01:00', '03-27T02:00'],
    ['03-28T02:00', '03-28T03:00'],
    ['03-28T01:00', '03-28T02:00'],
  ],
  [
    'to end just after it',
    ['03-27T01:30', '03-27T02:00'],
    ['03-28T02:30', '03-28T03:00'],
    ['03-28T01:30', '03-28T02:00'],
  ],
  [
    'out of the repeated hour',
    ['10-31T00:30', '10-31T01:30'],
    ['11-01T02:30', '11-01T02:30'],
    ['11-01T01:30', '11-01T02:30'],
  ],
  [
    'stretched in its second turn',
    ['10-31T01:00', '10-31T01:15'],
    ['10-31T02:00', '10-31T02:45'],
    ['10-31T01:00', '10-31T01:45'],
  ],
  [
    'onto a short night',
    ['03-26T21:00', '03-27T05:00'],
    ['03-27T22:00', '03-28T06:00'],
    ['03-27T21:00', '03-28T04:00'],
  ],
])('an event in Berlin, moved %s', (_, ...spans) => {
  const [event, clock, expected] = spans.map(([start, end]) => spanOf(`2027-${start}`, `2027-${end}`));
  const isSummer = (time) => time >= Date.parse('2027-03-28T01:00Z') && time < Date.parse('2027-10-31T01:00Z');
  expect(instantsAfterMove(event, clock, (time) => (isSummer(time) ? 2 : 1) * 3_600_000)).toEqual(expected);
});

test('keys move an event past days off, but not out of the period or behind its start', () => {
  const period = periodOf('workWeek', '2027-03-01', { ...WEEK, workDays: [1, 3] });
  const monday = spanOf('2027-03-01T09:00', '2027-03-01T09:30');
  const after = (key, shiftKey = false, isRightToLeft = false) =>
    spanAfterKey({ key, shiftKey, altKey: true }, monday, period, isRightToLeft);
  const wednesday = spanOf('2027-03-03T09:00', '2027-03-03T09:30');
  expect([after('ArrowRight'), after('ArrowLeft', false, true), after('ArrowLeft'), after('ArrowUp', true)]).toEqual([
    wednesday,
    wednesday,
    monday,
    monday,
  ]);
});

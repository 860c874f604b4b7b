import { accessibilityFaults, expectPage, settled, useBrowser } from '../support/browser';
import { allDay, calendarTenant, event, repeating } from '../support/calendar';
import { COLLEAGUE, ME, times } from '../support/tenants';

const { show } = useBrowser();

const ITEMS = [
  event('Lease', '2019-11-12T10:00', '2019-11-12T11:00'),
  event('Daily', '2019-11-15T14:00', '2170-01-01', repeating('<daily dayFrequency="1" />')),
];

async function open({ settings = {}, events = ITEMS, hasTouch = false, ...address } = {}) {
  const tenant = calendarTenant(events, { timeZone: 'America/Los_Angeles', ...settings });
  const { page, sandbox } = await show(
    tenant,
    { part: 'Calendar', date: '2019-11-12', ...address },
    { timezoneId: 'America/Los_Angeles', hasTouch },
  );
  await settled(page);
  const { items } = sandbox.list('team', 'Events');
  const middleOf = async (selector) => {
    const { x, y, width, height } = await page.locator(selector).last().boundingBox();
    return [x + width / 2, y + height / 2];
  };
  return {
    ...{ page, sandbox, items },
    lease: page.getByRole('button', { name: /^Lease/ }),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    slot: async (day, time) => [
      (await middleOf(`th[data-date="${day}"]`))[0],
      (await middleOf(`[data-time="${time}:00"]`))[1],
    ],
    middleOf,
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 8 });
      await page.mouse.up();
    },
    expectDates: (dates, at = 0) =>
      expectPage
        .poll(() => [items[at]?.values.EventDate, items[at]?.values.EndDate])
        .toEqual(dates.map((date) => `2019-11-${date}:00Z`)),
  };
}

test('a chosen slot opens the form with its times, and the new event can be taken back', async () => {
  const { page, items, press, slot, drag, expectDates } = await open();
  await drag(await slot('2019-11-13', '09:00'), await slot('2019-11-13', '10:00'));
  await page.getByRole('textbox', { name: 'Title' }).fill('Survey');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press('Save');
  await page.getByRole('button', { name: /^Survey, Wednesday.*9:00.*10:30/ }).waitFor();
  await expectDates(['13T17:00', '13T18:30'], 2);
  await press('Undo');
  await expectPage(page.getByRole('button', { name: /^Survey/ })).toHaveCount(0);
  expect(items).toHaveLength(2);
});

test('a day in the month makes an all-day event on that day', async () => {
  const { page, press, middleOf, expectDates } = await open({ props: { view: 'month' }, date: '2019-10-01' });
  await press('Next');
  await page.mouse.click(...(await middleOf('td[data-date="2019-11-11"]')));
  await expectPage(page.getByRole('textbox', { name: 'End Time' })).toHaveValue('11/11/2019');
  await page.getByRole('textbox', { name: 'Title' }).fill('Holiday');
  await press('Save');
  await expectDates(['11T00:00', '11T23:59'], 2);
  await page.getByRole('button', { name: 'Holiday, Monday, November 11, 2019, All day' }).waitFor();
});

test('an edit in the form shows, and is undone', async () => {
  const { page, lease, press, items } = await open();
  await lease.click();
  await press('Edit');
  await page.getByRole('textbox', { name: 'Title' }).fill('Renamed');
  await press('Save');
  await page.getByRole('button', { name: /^Renamed/ }).waitFor();
  await press('Undo');
  await lease.waitFor();
  expect(items[0]).toMatchObject({ version: 3, values: { Title: 'Lease' } });
});

test('an event is dragged and resized, and the run is undone as one', async () => {
  const { page, lease, press, slot, middleOf, drag, expectDates } = await open();
  await drag(await slot('2019-11-12', '10:00'), await slot('2019-11-14', '13:00'));
  await expectDates(['14T21:00', '14T22:00']);
  await lease.hover();
  await page.mouse.move(0, 0);
  await page.getByText(/is now on Thursday/).waitFor();
  await page.waitForLoadState('networkidle');
  await settled(page);
  await lease.hover();
  await drag(await middleOf('[aria-label^=Lease] .fc-event-resizer'), await slot('2019-11-14', '14:30'));
  await expectDates(['14T21:00', '14T23:00']);
  await page.getByText(/is now on .*3:00/).waitFor();
  await press('Undo');
  await expectDates(['12T18:00', '12T19:00']);
  await expectPage(lease).toHaveAccessibleName(/Tuesday/);
});

test('a shortened event does not open its card', async () => {
  const { page, lease, slot, middleOf, drag, expectDates } = await open();
  await lease.hover();
  await drag(await middleOf('.fc-event-resizer'), await slot('2019-11-12', '10:00'));
  await expectDates(['12T18:00', '12T18:30']);
  await expectPage(page.getByRole('dialog')).toHaveCount(0);
});

test('an event that is dragged to the all-day row lasts that day', async () => {
  const { slot, middleOf, drag, expectDates } = await open();
  await drag(await slot('2019-11-12', '10:00'), await middleOf('.fc-daygrid-day[data-date="2019-11-13"]'));
  await expectDates(['13T00:00', '13T23:59']);
});

test('in a month that was paged to, an event keeps its time when dragged, and whole days are stretched', async () => {
  const { page, press, middleOf, drag, expectDates } = await open({
    events: [ITEMS[0], allDay('Fair', '2019-11-07')],
    props: { view: 'month' },
    date: '2019-12-24',
  });
  await press('Previous');
  await drag(await middleOf('[aria-label^=Lease]'), await middleOf('td[data-date="2019-11-21"]'));
  await expectDates(['21T18:00', '21T19:00']);
  await page.getByRole('button', { name: /^Fair/ }).hover();
  await drag(await middleOf('[aria-label^=Fair] .fc-event-resizer'), await middleOf('td[data-date="2019-11-11"]'));
  await expectDates(['07T00:00', '11T23:59'], 1);
});

test('by touch, a long press moves an event, or shows the edge that resizes it', async () => {
  const { page, slot, middleOf, expectDates } = await open({ hasTouch: true });
  const browser = await page.context().newCDPSession(page);
  const touch = (type, point) =>
    browser.send('Input.dispatchTouchEvent', { type, touchPoints: point ? [{ x: point[0], y: point[1] }] : [] });
  const dragged = page.locator('[data-dragged]');
  const hold = async (point) => {
    await touch('touchStart', point);
    await dragged.waitFor();
  };
  const letGoAt = async (point) => {
    await touch('touchMove', point);
    await touch('touchEnd');
    await expectPage(dragged).toHaveCount(0);
  };
  const start = await slot('2019-11-12', '10:00');
  await hold(start);
  await letGoAt(start);
  await touch('touchStart', await middleOf('[data-chosen] > .fc-event-resizer'));
  await letGoAt(await slot('2019-11-12', '12:30'));
  await expectDates(['12T18:00', '12T21:00']);
  await page.waitForLoadState('networkidle');
  await settled(page);
  await hold(start);
  await letGoAt(await slot('2019-11-13', '10:00'));
  await expectDates(['13T18:00', '13T21:00']);
});

test('once an event is moved out of sight, the keys do not go on to move another', async () => {
  const { page, lease, items, expectDates } = await open({
    events: [
      ITEMS[0],
      event('Lunch', '2019-11-12T12:00', '2019-11-12T13:00'),
      ...times(3, (i) => allDay(`Fair ${i}`, '2019-11-13')),
    ],
    props: { view: 'month' },
  });
  await lease.press('Alt+ArrowRight');
  await page.keyboard.press('Alt+ArrowDown');
  await expectDates(['13T18:00', '13T19:00']);
  await page.getByText(/“Lease” is now on Wednesday/).waitFor();
  expect(items[1].version).toBe(1);
});

test('quick keys move and resize it, and it keeps the focus', async () => {
  const { page, lease, expectDates } = await open();
  await lease.focus();
  for (const key of ['Alt+ArrowRight', 'Alt+ArrowDown', 'Alt+ArrowDown', 'Alt+Shift+ArrowDown'])
    await page.keyboard.press(key);
  await expectDates(['13T19:00', '13T20:30']);
  await page.getByText(/is now on Wednesday.*12:30/).waitFor();
  await settled(page);
  await expectPage(lease).toBeFocused();
});

test('a read that is older than the last move neither undoes it nor makes the next a conflict', async () => {
  const { page, sandbox, lease, press, items, expectDates } = await open();
  await lease.press('Alt+ArrowDown');
  await page.getByText(/is now on/).waitFor();
  await settled(page);
  sandbox.change('Lease', { Title: 'Lease talks' });
  const release = sandbox.hold(/items\(1\)/i);
  await lease.press('Alt+ArrowDown');
  await press('Refresh');
  await expectPage(lease).toHaveAccessibleName(/^Lease talks.*11:00\sAM – 12:00/);
  await lease.press('Alt+ArrowDown');
  release();
  await expectDates(['12T19:30', '12T20:30']);
  await page.getByText(/is now on.*11:30/).waitFor();
  expect(items[0].values.Title).toBe('Lease talks');
});

test('an event is deleted straight after its own move', async () => {
  const { page, sandbox, lease, press } = await open();
  const release = sandbox.hold(/items\(1\)/i);
  await lease.press('Alt+ArrowDown');
  await lease.click();
  await press('Delete');
  release();
  await page.getByText('“Lease” is in the recycle bin.').waitFor();
  expect(sandbox.web('team').recycleBin).toHaveLength(1);
});

test("Undo does not reach back past someone else's move, and keeps the focus in the part", async () => {
  const { page, sandbox, lease, press, expectDates } = await open();
  await lease.press('Alt+ArrowDown');
  await page.getByText(/is now on Tuesday/).waitFor();
  await settled(page);
  sandbox.change('Lease', { EventDate: '2019-11-14T10:00', EndDate: '2019-11-14T11:00' });
  await press('Refresh');
  await expectPage(lease).toHaveAccessibleName(/Thursday/);
  await lease.press('Alt+ArrowDown');
  await page.getByText(/is now on Thursday/).waitFor();
  await press('Undo');
  await expectDates(['14T18:00', '14T19:00']);
  await expectPage(page.locator('[data-wayfinder] :focus')).toHaveCount(1);
});

test('an event with no length is stretched by whole slots', async () => {
  const { lease, slot, middleOf, drag, expectDates } = await open({
    events: [event('Lease', '2019-11-12T10:00', '2019-11-12T10:00')],
  });
  await lease.hover();
  await drag(await middleOf('.fc-event-resizer'), await slot('2019-11-12', '11:00'));
  await expectDates(['12T18:00', '12T19:00']);
});

test('an event that is moved by key stays in sight', async () => {
  const { page, lease, expectDates } = await open();
  await lease.focus();
  for (let i = 0; i < 20; i++) await page.keyboard.press('Alt+ArrowDown');
  await expectPage(lease).toBeInViewport({ ratio: 0.9 });
  await expectDates(['13T04:00', '13T05:00']);
});

test('a move of what someone else has moved is refused, and their time shows', async () => {
  const { page, sandbox, lease, expectDates } = await open();
  sandbox.change('Lease', { EventDate: '2019-11-13T10:00', EndDate: '2019-11-13T11:00' });
  await lease.press('Alt+ArrowDown');
  await expectPage(page.getByText(/was not moved. Someone else changed it/)).toBeVisible();
  await expectPage(lease).toHaveAccessibleName(/Wednesday.*10:00/);
  await expectDates(['13T18:00', '13T19:00']);
});

test('a deleted event is in the recycle bin, from which Undo brings it back', async () => {
  const { page, sandbox, lease, press } = await open();
  await lease.click();
  await press('Delete');
  await page.getByText('“Lease” is in the recycle bin.').waitFor();
  expect([await lease.count(), sandbox.web('team').recycleBin.length]).toEqual([0, 1]);
  await press('Undo');
  await lease.waitFor();
  expect(sandbox.item('Lease')).toBeDefined();
});

test("a series links to SharePoint's own form, and is not moved or deleted here", async () => {
  const { page, items } = await open();
  const daily = page.getByRole('button', { name: /^Daily/ });
  await daily.press('Alt+ArrowDown');
  await daily.click();
  await expectPage(page.getByRole('link', { name: 'Edit the series' })).toHaveAttribute('href', /PageType=6.*&ID=2$/);
  await expectPage(page.getByRole('dialog').getByRole('button')).toHaveText(['Download']);
  expect(items[1].version).toBe(1);
});

const SWITCHED_OFF = { version: 1, environments: { PROD: { default: true } }, disabled: ['calendar.edit'] };

test.each([
  ['a reader', { user: COLLEAGUE, settings: { editors: [ME] } }],
  ['the kill switch', { settings: { tenant: { tenantProperties: { 'wayfinder.settings': SWITCHED_OFF } } } }],
  ['the owner', { props: { allowEditing: false } }],
])('%s leaves nothing to change', async (_, options) => {
  const { page, lease, items } = await open(options);
  await lease.press('Alt+ArrowDown');
  await lease.click();
  await expectPage(page.getByRole('dialog').getByRole('button')).toHaveText(['Download']);
  expect([await page.getByRole('button', { name: 'New event' }).count(), items[0].version]).toEqual([0, 1]);
});

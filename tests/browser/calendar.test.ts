import { allDay, calendarTenant, crowdedCalendar, event, exceptionTo, repeating } from '../support/calendar';
import {
  accessibilityFaults,
  downloaded,
  expectPage,
  faultsInEveryTheme,
  partsOn,
  pick,
  settled,
  useBrowser,
} from '../support/browser';
import { gzippedScriptBytes } from '../support/scriptSize';
import { site, task, taskList, tenantOf, times, USERS } from '../support/tenants';

const { show, start, newPage } = useBrowser();

async function open(tenant, { browser = {}, ...address } = {}) {
  const shown = await show(tenant, { part: 'Calendar', date: '2019-11-12', ...address }, browser);
  await settled(shown.page);
  return { ...shown, press: (name) => shown.page.getByRole('button', { name, exact: true }).click() };
}

/** Waits until the events' accessible names are these, with their spaces made plain and the year left out. */
const expectEvents = (page, names) =>
  expectPage
    .poll(async () =>
      (await page.locator('[data-event]').evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel)))
        .map((name) => name.replace(/\s/g, ' ').replace(/, 20\d\d/g, ''))
        .sort(),
    )
    .toEqual(names.toSorted());

const TUESDAYS = event(
  'Tuesdays',
  '2019-11-12T10:00',
  '2019-11-26T11:00',
  repeating('<weekly tu="TRUE" weekFrequency="1" />', '<windowEnd>2019-11-28T10:00:00Z</windowEnd>'),
);

test("with no source it shows the site's events list, where a series is its occurrences and not one long bar", async () => {
  const { page } = await open(calendarTenant([TUESDAYS]), { props: { view: 'month' } });
  await expectEvents(
    page,
    [12, 19, 26].map((day) => `Tuesdays, Tuesday, November ${day}, 10:00 AM – 11:00 AM`),
  );
  expect(await faultsInEveryTheme(page)).toEqual([]);
  expect(await gzippedScriptBytes(page)).toBeLessThanOrEqual(230_000);
});

test('with no events list either, it asks its owner for a source', async () => {
  const { page, press } = await open(tenantOf([site('team')]), { mode: 'edit' });
  await press('Configure');
  await press('Add the viewer’s calendar');
  await expectPage(page.getByText('No events in this period')).toBeVisible();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test.each(['America/Los_Angeles', 'Pacific/Auckland'])(
  'seen from %s, all-day events and date-only values stay on their day',
  async (timezoneId) => {
    const tenant = calendarTenant([allDay('Holiday', '2019-11-11')], {
      timeZone: 'Europe/Berlin',
      lists: [taskList([task('Sign', { DueDate: '2019-11-13' })])],
    });
    const { page } = await open(tenant, {
      props: { sources: [{ list: 'Events' }, { list: 'Tasks' }] },
      browser: { timezoneId },
    });
    await expectEvents(page, ['Holiday, Monday, November 11, All day', 'Sign, Wednesday, November 13, All day']);
    await expectPage(page.locator('[data-date="2019-11-11"] [data-event]')).toHaveText('Holiday');
  },
);

test.each([
  ['viewer', ['8:00 AM – 9:00 AM', '9:00 AM – 10:00 AM']],
  ['site', ['10:00 AM – 11:00 AM', '10:00 AM – 11:00 AM']],
])(
  "a series keeps its site's clock time through the end of summer time, shown in the %s's zone",
  async (timeZone, [before, after]) => {
    const weekly = event(
      'Call',
      '2019-10-22T10:00',
      '2170-01-01',
      repeating('<weekly tu="TRUE" weekFrequency="1" />', '<repeatInstances>2</repeatInstances>'),
    );
    const { page } = await open(calendarTenant([weekly], { timeZone: 'Europe/Berlin' }), {
      date: '2019-10-20',
      props: { view: 'agenda', timeZone },
    });
    await expectEvents(page, [`Call, Tuesday, October 22, ${before}`, `Call, Tuesday, October 29, ${after}`]);
  },
);

test('exceptions: edited, deleted, moved out of the period and into it; and a rule that cannot be read', async () => {
  const items = [
    event('Daily', '2019-11-04T10:00', '2170-01-01', repeating('<daily weekday="TRUE" />')),
    event('Edited', '2019-11-11T14:00', '2019-11-11T15:00', exceptionTo(1, '2019-11-11T10:00')),
    event('Deleted', '2019-11-12T10:00', '2019-11-12T11:00', exceptionTo(1, '2019-11-12T10:00', 3)),
    event('Moved out', '2019-12-24T10:00', '2019-12-24T11:00', exceptionTo(1, '2019-11-13T10:00')),
    event('Moved in', '2019-11-15T08:00', '2019-11-15T09:00', exceptionTo(1, '2019-12-02T10:00')),
    event('Broken', '2019-11-14T12:00', '2170-01-01', repeating('<hourly />')),
    event('Long', '2019-09-01T10:00', '2019-11-11T09:00'),
  ];
  const { page } = await open(calendarTenant(items));
  await expectEvents(page, [
    'Edited, Monday, November 11, 2:00 PM – 3:00 PM',
    'Daily, Thursday, November 14, 10:00 AM – 11:00 AM',
    'Daily, Friday, November 15, 10:00 AM – 11:00 AM',
    'Moved in, Friday, November 15, 8:00 AM – 9:00 AM',
    'Broken, Thursday, November 14, 12:00 PM – 1:00 PM',
    'Long, Sunday, September 1, 10:00 AM – Monday, November 11, 9:00 AM',
  ]);
  await expectPage(page.getByText(/rule that cannot be read.*Broken/)).toBeVisible();
});

test.each([
  [{ workDays: ['su', 'mo', 'tu', 'we', 'th'], firstDayOfWeek: 'su' }, {}, [10, 11, 12, 13, 14]],
  [{ locale: 'nl-BE', firstDayOfWeek: 'mo' }, { view: 'week' }, [11, 12, 13, 14, 15, 16, 17]],
  [{}, { workDays: ['tu', 'sa'] }, [12, 16]],
])('a site with %j and a part with %j show the days %j', async (settings, props, days) => {
  const { page } = await open(calendarTenant([], settings), { props });
  expect(
    await page.locator('th[data-date]').evaluateAll((all) => all.map(({ dataset }) => Number(dataset.date.slice(8)))),
  ).toEqual(days);
});

test('the legend and the search box filter, a view is remembered, and a narrow column shows the agenda', async () => {
  const items = [
    allDay('Fair', '2019-11-12', '2019-11-12', { Category: 'Business' }),
    allDay('Party', '2019-11-13', '2019-11-13', { Category: 'Holiday', Location: 'Oslo' }),
  ];
  const [fair, party] = ['Fair, Tuesday, November 12, All day', 'Party, Wednesday, November 13, All day'];
  const props = { sources: [{ list: 'Events', colourColumn: 'Category' }], views: ['month'] };
  const { page, press, visit } = await open(calendarTenant(items), { props, find: 'oslo' });
  await expectEvents(page, [party]);
  await expectPage(page.getByRole('group', { name: 'Views' }).getByRole('button')).toHaveText(['Work week', 'Month']);
  await page.getByRole('searchbox').clear();
  await press('Holiday');
  await press('Month');
  await expectEvents(page, [fair]);
  await visit({ find: '' });
  await expectPage(page.getByRole('heading', { name: 'November 2019' })).toBeVisible();
  await expectEvents(page, [fair]);
  await page.setViewportSize({ width: 340, height: 700 });
  await expectPage(
    page.getByRole('grid', { name: 'Agenda' }).or(page.getByRole('treegrid', { name: 'Agenda' })),
  ).toContainText('Fair');
});

test('a source follows its view and its mapping, and one that fails costs only itself', async () => {
  const fields = ['Ordered', 'Shipped'].map((name) => ({ name, type: 'DateTime' }));
  const views = [
    {
      title: 'Big',
      query: '<Where><BeginsWith><FieldRef Name="Title"/><Value Type="Text">Big</Value></BeginsWith></Where>',
    },
  ];
  const lists = [
    {
      title: 'Orders',
      fields,
      views,
      items: ['Big order', 'Small order'].map((Title) => ({ Title, Ordered: '2019-01-01', Shipped: '2019-11-14' })),
    },
    { title: 'Plain' },
  ];
  const sources = [
    { list: 'Gone' },
    { list: '{NO_TOKEN}' },
    { list: 'Plain' },
    { list: 'Orders', listView: 'Big', startColumn: 'Shipped' },
  ];
  const { page } = await open(calendarTenant([], { lists }), { props: { sources }, date: '2019-11-12' });
  await expectEvents(page, ['Big order, Thursday, November 14, All day']);
  for (const text of ['There is no list “Gone”', 'The token {NO_TOKEN}', 'The list has no date column'])
    await expectPage(partsOn(page)).toContainText(text);
});

test("Outlook's calendars show, and the one that lacks consent names its scope", async () => {
  const calendar = (title) => [{ title, start: '2019-11-12T09:00', end: '2019-11-12T10:00' }];
  const tenant = calendarTenant([], {
    private: true,
    calendar: calendar('Ours'),
    tenant: { users: [{ ...USERS[0], calendar: calendar('Mine') }] },
  });
  const { page, sandbox, press } = await open(tenant, {
    props: { sources: [{ calendar: 'outlook' }, { calendar: 'group' }] },
  });
  await expectPage(page.locator('[data-event]')).toHaveText([/Mine/]);
  await expectPage(partsOn(page)).toContainText('Group.Read.All');
  sandbox.tenant.graphScopes.push('Group.Read.All');
  await press('Refresh');
  await expectPage(page.locator('[data-event]')).toHaveCount(2);
});

test("it shows My tasks' due dates, and gives the chosen event to a form", async () => {
  const parts = [
    { part: 'Calendar', props: { sources: [{ list: 'Events' }] }, connections: { rows: 'TaskRollup:list' } },
    { part: 'TaskRollup', props: { planner: false, todo: false } },
    { part: 'ListForm', props: { list: 'Events', mode: 'display' }, connections: { row: 'Calendar:row' } },
  ];
  const pages = [{ name: 'All', title: 'All', sections: [{ columns: [parts] }] }];
  const tenant = calendarTenant([allDay('Fair', '2019-11-12')], {
    pages,
    lists: [taskList([task('Sign', { DueDate: '2019-11-13' })])],
  });
  const [sandbox, page] = await Promise.all([start(tenant), newPage({ timezoneId: 'America/Los_Angeles' })]);
  await page.goto(`${sandbox.url}/sites/team/SitePages/All.aspx?date=2019-11-12`);
  await expectEvents(page, ['Fair, Tuesday, November 12, All day', 'Sign, Wednesday, November 13, All day']);
  await page.getByRole('button', { name: /^Fair/ }).click();
  await expectPage(page.getByRole('group', { name: 'End Time' })).toContainText('Tuesday, November 12, 2019');
});

test.each(['en-US', 'ar-SA'])('events cover their days and hours (%s)', async (locale) => {
  const items = [event('Call', '2019-11-12T10:00', '2019-11-12T11:30'), allDay('Fair', '2019-11-13', '2019-11-14')];
  const { page } = await open(calendarTenant(items), { locale });
  const edgesOf = (selector) =>
    page.locator(selector).evaluateAll((all) => {
      const boxes = all.map((each) => each.getBoundingClientRect());
      const each = (side) => boxes.map((box) => box[side]);
      return {
        across: [Math.min(...each('left')), Math.max(...each('right'))],
        down: [Math.min(...each('top')), Math.max(...each('bottom'))],
      };
    });
  const expectOver = async (selector, cells, direction) => {
    const [own, wanted] = [(await edgesOf(selector))[direction], (await edgesOf(cells))[direction]];
    own.forEach((edge, i) => expect(Math.abs(edge - wanted[i])).toBeLessThan(9));
  };
  await expectOver('[aria-label^=Call]', 'th[data-date$="12"]', 'across');
  await expectOver('[aria-label^=Call]', '[data-time="10:00:00"], [data-time="11:00:00"]', 'down');
  await expectOver('[aria-label^=Fair]', 'th[data-date$="13"], th[data-date$="14"]', 'across');
});

test('months of four, five and six weeks each show their own days', async () => {
  const { page, press } = await open(calendarTenant([allDay('Fair', '2026-05-31')], { firstDayOfWeek: 'su' }), {
    date: '2026-02-01',
    props: { view: 'month' },
  });
  const cells = page.getByRole('gridcell');
  for (const [count, first, last] of [
    [28, '1', '28'],
    [35, '1', '4'],
    [35, '29', '2'],
    [42, '26', '6'],
  ]) {
    await expectPage(cells).toHaveCount(count);
    expect([await cells.first().innerText(), await cells.last().innerText()]).toEqual([first, last]);
    await press('Next');
  }
  await expectPage(cells.first()).toHaveText(/31\s*Fair/, { useInnerText: true });
});

test('events that do not fit are counted, and the count leads to them all', async () => {
  const { page } = await open(
    calendarTenant(times(9, (i) => event(`Call ${i}`, '2019-11-13T10:00', '2019-11-13T11:00'))),
  );
  await expectPage(page.locator('[data-event]')).toHaveCount(3);
  await page.getByRole('button', { name: /^\+6 more, Wednesday/ }).click();
  await expectPage(page.locator('[data-event]')).toHaveCount(9);
  await expectPage(page.getByRole('heading', { name: /^November 13/ })).toBeFocused();
});

test("a long event's card opens within the hours in sight, and gives the focus back to its day", async () => {
  const { page } = await open(calendarTenant([event('Trip', '2019-11-11T15:00', '2019-11-13T17:00')]));
  const wednesday = page.locator('[data-date="2019-11-13"] [data-event]');
  await wednesday.getByText('Trip').click();
  await expectPage(page.getByRole('dialog').locator(':focus')).toHaveCount(1);
  const [card, header] = await Promise.all(
    [page.getByRole('dialog'), page.getByRole('columnheader').first()].map((each) => each.boundingBox()),
  );
  expect(card.y).toBeGreaterThan(header.y);
  await page.keyboard.press('Escape');
  await expectPage(wednesday).toBeFocused();
});

test('the period and one event download as iCalendar, with text as text', async () => {
  const { page, press } = await open(calendarTenant([TUESDAYS, allDay('A, b; c\\d', '2019-11-13')]), {
    browser: { timezoneId: 'America/Los_Angeles' },
  });
  const period = await downloaded(page, () => pick(page, 'More options', 'Download as iCalendar'));
  expect(period.split('\r\n').filter((line) => /^(DTSTART|DTEND|SUMMARY)/.test(line))).toEqual([
    ...['DTSTART:20191112T100000Z', 'DTEND:20191112T110000Z', 'SUMMARY:Tuesdays'],
    ...['DTSTART;VALUE=DATE:20191113', 'DTEND;VALUE=DATE:20191114', 'SUMMARY:A\\, b\\; c\\\\d'],
  ]);
  await page.getByRole('button', { name: /^Tuesdays/ }).click();
  expect((await downloaded(page, () => press('Download'))).match(/BEGIN:VEVENT/g)).toHaveLength(1);
});

test.each([[[]], [['date-filters']], [['id-ranges']]])(
  'of 20,000 events the period comes first, or with the rest; then no period needs a request (quirks: %j)',
  async (quirks) => {
    let release;
    const prepare = (sandbox) => (release = sandbox.hold(/skiptoken/));
    const { sandbox, page, visit } = await show(
      crowdedCalendar(),
      { part: 'Calendar', date: '2026-03-10', props: { view: 'day' } },
      { prepare, quirks },
    );
    const names = () => page.locator('[data-event]').evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel).sort());
    if (quirks.length === 0) await page.locator('[data-event]').first().waitFor();
    const early = await names();
    release();
    await page.getByText(/^[\d,]+ events?/).waitFor();
    await expectPage.poll(async () => (await names()).length).toBeGreaterThan(10);
    expect(early).toEqual(quirks.length === 0 ? await names() : []);

    sandbox.service.log = [];
    for (const name of ['Next', 'Month', 'Previous', 'Agenda'])
      await page.getByRole('button', { name, exact: true }).click();
    await page.waitForTimeout(1500);
    expect(sandbox.requests()).toEqual([]);
    await visit();
    await page.getByText(/^[\d,]+ events?/).waitFor();
    expect(sandbox.requests(/^(?!.*getStorageEntity)/).length).toBeLessThanOrEqual(3);
  },
  90_000,
);

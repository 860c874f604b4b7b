import { crowdedCalendar } from '../support/calendar';
import { workbenchUrl } from '../support/launch';
import { openSandbox } from '../support/sandbox';
import { gzippedScriptBytes } from '../support/scriptSize';
import { times } from '../support/tenants';
import { costText, loadTimes, median, ms, report, timeBaseline, watchTimes } from './harness';

const COLUMNS = [
  'Title',
  'EventDate',
  'EndDate',
  'fAllDayEvent',
  'fRecurrence',
  'RecurrenceData',
  'EventType',
  'Duration',
  'Location',
];

const STEPS = [...times(5, () => 'Next'), ...times(5, () => 'Previous'), 'Today'];

/** From the click to the frame after it. */
const timeClick = (page, name) =>
  page.evaluate(`new Promise((resolve) => {
    const started = performance.now();
    [...document.querySelectorAll('button')].find((each) => (each.ariaLabel ?? each.textContent) === '${name}').click();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
  })`);

export async function benchCalendar(browser) {
  const sandbox = await openSandbox(crowdedCalendar(), { latency: true });
  const paged = await timeBaseline(browser, sandbox, 'pageThrough', `${sandbox.url}/sites/team`, 'Events', COLUMNS);
  const baseline = `${ms(paged.time)}, ${costText(sandbox.cost())} (paging)`;
  sandbox.service.log = [];

  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  await watchTimes(page);
  const visit = async (view) => {
    const props = { sources: [{ list: 'Events' }], remember: 'off', view };
    await page.goto(workbenchUrl(sandbox.url, { part: 'Calendar', date: '2026-03-10', props }));
    return loadTimes(page);
  };
  const { firstRow, complete } = await visit('workWeek');
  report('Calendar: first period', ms(firstRow), baseline, 'before the rest is read', firstRow < complete);
  report('Calendar: all events', `${ms(complete)}, ${costText(sandbox.cost())}`, baseline);
  const bytes = await gzippedScriptBytes(page);

  // For the copy to be stored.
  await page.waitForTimeout(2000);
  for (const view of ['workWeek', 'week', 'month', 'agenda']) {
    await visit(view);
    await page.waitForTimeout(2000);
    sandbox.service.log = [];
    const changes = [];
    for (const name of STEPS) {
      await page.waitForTimeout(300);
      changes.push(await timeClick(page, name));
    }
    const [slowest, requests] = [Math.max(...changes), sandbox.requests().length];
    report(
      `Calendar: next period, ${view}`,
      `${ms(median(changes))}, at worst ${ms(slowest)}, ${requests} requests`,
      '',
      'under 100 ms, no request',
      slowest < 100 && requests === 0,
    );
  }

  const revisit = await visit('workWeek');
  const cost = sandbox.cost(/^(?!.*getStorageEntity)/);
  report(
    'Calendar: revisit',
    `${ms(revisit.complete)}, ${costText(cost)}`,
    baseline,
    'at most 3 requests',
    cost.requests <= 3,
  );
  report('Calendar: script, gzipped', `${(bytes / 1000).toFixed(1)} KB`, '', 'at most 230 KB', bytes <= 230_000);
  await Promise.all([page.close(), sandbox.close()]);
}

import { accessibilityFaults, expectPage, faultsInEveryTheme, partsOn, settled, useBrowser } from '../support/browser';
import { addressOf, workplace } from '../support/jobs';
import { site, tenantOf } from '../support/tenants';

const { show, start, newPage } = useBrowser();

const TRAP = '<img src=x> {{Title}} ';
const word = (text) => TRAP + text;

describe.each([
  ['TaskRollup', ['cards', 'compact'], '{{Title}}', {}],
  ['ListExplorer', ['cards', 'compact'], '{{Title}}', {}],
  ['DocumentLookup', ['cards', 'compact'], '{{Title}}', { docid: 'TEAM-1-1,TEAM-1-2,TEAM-9-9' }],
  ['Calendar', ['cards', 'compact'], '{{Title}}', {}],
  ['PeopleInspector', ['compact'], '{{Groups}}', {}],
])('%s', (part, layouts, placeholder, query) => {
  test('shows its rows as text in every layout, accessibly, and within a narrow column', async () => {
    const address = { ...addressOf(part, word), ...query };
    const template = `<h3 class="own" onclick="x()">${placeholder}</h3><script>x()</script><a href="javascript:x()">Link</a>`;
    const propsFor = (layout) => ({ ...address.props, layout, template, view: 'agenda' });
    const { page, visit } = await show(workplace({ word }), { ...address, props: propsFor('template') });
    await expectPage(page.locator('h3.own').filter({ hasText: word('Lease') })).toHaveCount(1);
    await expectPage(partsOn(page).locator('script, [onclick], [href^=javascript]')).toHaveCount(0);

    for (const layout of ['template', ...layouts]) {
      await page.setViewportSize({ width: 1280, height: 900 });
      if (layout !== 'template') await visit({ props: propsFor(layout) });
      await expectPage(partsOn(page)).toContainText(word(part === 'PeopleInspector' ? '' : 'Lease'));
      await settled(page);
      expect([layout, await faultsInEveryTheme(page), await page.locator('img[src=x]').count()]).toEqual([
        layout,
        [],
        0,
      ]);
      await page.setViewportSize({ width: 320, height: 900 });
      await expectPage.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    }
  });
});

const FIELDS = [
  { name: 'Tags', type: 'MultiChoice', choices: ['Red', 'Blue'] },
  { name: 'Secret', type: 'Text' },
];

function things(count, more = {}) {
  const items = Array.from({ length: count }, (_, i) => ({
    Title: `Thing ${i}`,
    Tags: ['Red', 'Blue'],
    Secret: `S${i}`,
  }));
  return tenantOf([site('team', [{ title: 'Things', fields: FIELDS, items }], more)]);
}

const explorer = (props) => ({ part: 'ListExplorer', props: { list: 'Things', columns: ['Title'], ...props } });

test('a template comes from a file, reads the columns that it names, and cannot cover the page', async () => {
  const html = `<p style="position:fixed;inset:0">{{Secret}}: {{#Tags}}<u style="background:url(/x)">{{.}}</u>{{/Tags}}</p>`;
  const files = { 'SiteAssets/row.html': html, 'SiteAssets/bad.html': '<p>\n{{#Tags}}' };
  const { page, sandbox, visit } = await show(
    things(1, { files }),
    explorer({ layout: 'template', template: 'SiteAssets/row.html' }),
  );
  await expectPage(page.getByRole('gridcell')).toHaveText('S0: RedBlue');
  await expectPage(page.locator('u[style]')).toHaveCount(0);
  sandbox.web('team').files['SiteAssets/row.html'] = '<p>Now {{Secret}}</p>';
  await page.getByRole('button', { name: 'Refresh' }).click();
  await expectPage(page.getByRole('gridcell')).toHaveText('Now S0');

  for (const [template, text] of [
    ['[current site]/SiteAssets/bad.html', 'What begins in line 2 needs {{/Tags}}'],
    ['SiteAssets/gone.html', 'deleted or moved'],
    ['https://other.example/row.html', 'must be in this tenant'],
  ]) {
    await visit(explorer({ layout: 'template', template }));
    await expectPage(partsOn(page)).toContainText(text);
  }
});

test.each([
  ['cards', 3000],
  ['template', 12_000],
])('long results in %s stay virtualised, uncut and within reach', async (layout, count) => {
  const template = '<h3>{{Title}}</h3><p>One</p><p>Two</p>';
  const { page } = await show(things(count), explorer({ layout, template }));
  await page.getByText('Thing 0', { exact: true }).waitFor();
  await settled(page);
  expect(await page.getByText(/^Thing \d/).count()).toBeLessThan(100);
  await page.locator('[role=gridcell] > [tabindex="0"]').first().press('End');
  await expectPage(page.getByText(`Thing ${count - 1}`)).toBeVisible();
  const isCut = (row) => row.offsetHeight > row.parentElement.offsetHeight + 1;
  await expectPage.poll(() => page.locator('[data-line]').last().evaluate(isCut)).toBe(false);
});

test('the pane offers pictures, lists the placeholders, previews a row, and saves no faulty template', async () => {
  const pages = [{ name: 'Page', title: 'Page', sections: [{ columns: [[explorer({})]] }] }];
  const [sandbox, page] = await Promise.all([start(things(2, { pages })), newPage()]);
  await page.goto(`${sandbox.url}/sites/team/SitePages/Page.aspx?mode=edit`);
  await page.getByRole('button', { name: 'Edit web part' }).click();
  await expectPage(page.getByRole('group', { name: 'Layout' }).locator('svg')).toHaveCount(5);
  await page.getByRole('radio', { name: 'Template' }).click();
  await expectPage(page.getByRole('group', { name: 'Placeholders' })).toContainText('{{Secret}}');
  await page.getByLabel('Template for one row').fill('{{Title}} is {{Secret}}');
  await expectPage(page.getByRole('group', { name: 'Preview' })).toContainText('Thing 0 is S0');
  await page.getByLabel('Template for one row').fill('{{Title}}\n{{Secrets}}');
  await expectPage(page.getByText('In line 2, “Secrets” is not one of the placeholders.')).toBeVisible();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('button', { name: 'Save page' }).click();
  await page.getByRole('button', { name: 'Edit page' }).waitFor();
  expect(sandbox.web('team').pages[0].saved[0].columns[0][0].properties).toMatchObject({
    layout: 'template',
    template: '{{Title}} is {{Secret}}',
  });
});

test('a language with no files gets English, under its plural rules', async () => {
  const { page } = await show(things(21), { ...explorer({}), locale: 'ru-RU' });
  await expectPage(partsOn(page)).toContainText('21 rows');
});

import { sampleCompany } from '../../sandbox/sample/company';
import { accessibilityFaults, downloaded, expectPage, pick, settled, storedKeys, useBrowser } from '../support/browser';
import { infoBox, markerOf, pinsListed, pushpin, serveMaps } from '../support/map';
import { gzippedScriptBytes } from '../support/scriptSize';
import { COLLEAGUE, place, placeList, scattered, site, tenantOf, times, TWO_ENVIRONMENTS } from '../support/tenants';

const { show, start, newPage } = useBrowser();

const withList = (list, settings = {}) => tenantOf([site('team', [list])], settings);
const showMap = (props, { tenant = tenantOf([site('team')]), prepare = undefined, ...options } = {}) =>
  show(tenant, { part: 'PinMap', props: { baseMap: 'outline', ...props }, ...options }, { prepare });

const TWO = [pushpin('Oslo', 59.9, 10.75, { InfoBoxHtml: '<b>Cold</b>' }), pushpin('Rome', 41.9, 12.5)];

describe('the view', () => {
  test('fits pins on both sides of the 180th meridian closely', async () => {
    const { page } = await showMap({ pushpins: [pushpin('Suva', -18.1, 178.4), pushpin('Apia', -13.8, -171.8)] });
    await expectPage(markerOf(page, 'Apia')).toBeInViewport();
    const [suva, apia] = await Promise.all(['Suva', 'Apia'].map((title) => markerOf(page, title).boundingBox()));
    expect(apia.x - suva.x).toBeGreaterThan(150);
  });

  test('in a narrow column the world fills the map once, and the note on rows with no place is below it', async () => {
    const places = [place('Lima', -12, -77), place('Oslo', 60, 11), place('Tokyo', 36, 140), { Title: 'Nowhere' }];
    const { page } = await showMap({ list: 'Places' }, { tenant: withList(placeList(places)) });
    await page.setViewportSize({ width: 360, height: 900 });
    const boxOf = (selector) => page.locator(selector).first().boundingBox();
    // The tile is replaced when the map is fitted anew, and then has no box for a moment.
    await expectPage(async () => {
      const [map, world] = [await boxOf('.leaflet-container'), await boxOf('.leaflet-tile')];
      for (const side of ['y', 'height', 'width']) expect(Math.abs(world[side] - map[side])).toBeLessThanOrEqual(2);
    }).toPass({ timeout: 5000 });
    await expectPage(pinsListed(page)).toHaveCount(3);
    const [map, note] = [await boxOf('.leaflet-container'), await boxOf('text=1 row has no usable coordinates')];
    expect(note.y).toBeGreaterThan(map.y + map.height);
  });

  test("an open pin leaves its cluster's count in sight", async () => {
    const { page } = await showMap({ pushpins: [pushpin('First', 50, 8), pushpin('Second', 50, 8)], openPin: 'First' });
    await expectPage(infoBox(page)).toBeVisible();
    const [pin, cluster] = [await markerOf(page, 'First').boundingBox(), await page.locator('.cluster').boundingBox()];
    expect(cluster.y).toBeGreaterThanOrEqual(pin.y + pin.height);
  });

  test('fits its pins once its container has a size', async () => {
    const prepare = (_, page) =>
      page.addInitScript(() =>
        document.adoptedStyleSheets.push(
          ((sheet) => (sheet.replaceSync('.zone { display: none }'), sheet))(new CSSStyleSheet()),
        ),
      );
    const { page } = await showMap({ pushpins: TWO }, { prepare });
    await page.locator('.leaflet-container').waitFor({ state: 'attached' });
    await page.evaluate(() => void (document.adoptedStyleSheets = []));
    for (const title of ['Oslo', 'Rome']) await expectPage(markerOf(page, title)).toBeInViewport();
  });

  test('keeps a saved view, and can list only what is in it', async () => {
    const { page } = await showMap({ pushpins: TWO, view: { latitude: 41.9, longitude: 12.5, zoom: 7 } });
    await page.getByLabel('List only the pins in view').check();
    await expectPage(pinsListed(page)).toHaveText(['Rome']);
    await page.getByRole('button', { name: 'Fit all pins' }).click();
    await expectPage(pinsListed(page)).toHaveText(['Oslo', 'Rome']);
  });

  test('zooms into a cluster, and fans out the pins of one spot', async () => {
    const { page } = await showMap({
      pushpins: [...times(3, (i) => pushpin(`Desk ${i}`, 50, 8)), pushpin('Near', 50.01, 8), pushpin('Far', 10, 60)],
    });
    await page.locator('.cluster[data-count="4"]').click();
    await page.locator('.cluster[data-count="3"]').click();
    await markerOf(page, 'Desk 2').click();
    await expectPage(infoBox(page)).toContainText('Desk 2');
    await expectPage(page.getByRole('row', { selected: true })).toContainText('Desk 2');
  });

  test('lets the wheel scroll the page, and zooms with Ctrl', async () => {
    const { page } = await showMap({ pushpins: TWO, height: 1200 });
    await markerOf(page, 'Oslo').waitFor();
    const distance = async () =>
      (await markerOf(page, 'Rome').boundingBox())?.y - (await markerOf(page, 'Oslo').boundingBox()).y;
    const before = await distance();
    await page.mouse.move(300, 500);
    await page.mouse.wheel(0, 200);
    await expectPage.poll(() => page.evaluate(() => scrollY)).toBe(200);
    expect(await distance()).toBe(before);
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, 60);
    await expectPage.poll(distance).toBeLessThan(before);
  });
});

describe('info boxes', () => {
  test.each([
    [{ openPin: 'oslo' }, {}],
    [
      { openPin: 'Rome', infoTemplate: '{{InfoBoxHtml}}' },
      { pin: '1', locale: 'ar-SA' },
    ],
  ])('open at load by %j or %j, within the budget', async (props, options) => {
    const { page } = await showMap({ pushpins: TWO, ...props }, options);
    await expectPage(infoBox(page).locator('b')).toHaveText('Cold');
    await expectPage(infoBox(page)).toBeInViewport({ ratio: 1 });
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await gzippedScriptBytes(page)).toBeLessThanOrEqual(200_000);
  });

  test('are reached and left by keyboard alone', async () => {
    const { page } = await showMap({ pushpins: TWO });
    await markerOf(page, 'Oslo').waitFor();
    await page.getByLabel('List only the pins in view').focus();
    for (const key of ['Tab', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await expectPage(page.getByRole('dialog', { name: 'Rome' })).toBeFocused();
    await page.keyboard.press('Escape');
    await expectPage(page.getByRole('button', { name: 'Rome' })).toBeFocused();
    await expectPage(infoBox(page)).toHaveCount(0);
  });

  test("hold no script, and a template's values stay text", async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const fields = [
      { name: 'Note', type: 'Text', title: 'A note' },
      { name: 'Opened', type: 'DateTime' },
    ];
    const tenant = tenantOf([
      site('team', [placeList([place(markup, 1, 2, { Note: markup, Opened: '2027-03-01' })], { fields })], {
        timeZone: 'Pacific/Auckland',
      }),
    ]);
    const infoTemplate =
      '<i onclick="alert(1)">{{A note}}</i> {{Opened}}<a href="javascript:{{Note}}">x</a><script>alert(1)</script>';
    const { page } = await showMap({ list: 'Places', infoTemplate, openPin: 1 }, { tenant });
    await expectPage(infoBox(page)).toContainText(`${markup}${markup} Monday, March 1, 2027`);
    await expectPage(infoBox(page).locator('img, script, [onclick], [href^=javascript]')).toHaveCount(0);
  });
});

describe('base maps', () => {
  test('OpenStreetMap is the default, gets a Referer, and is credited', async () => {
    let requests;
    const prepare = async (_, page) => (requests = await serveMaps(page, 'tile.openstreetmap.org'));
    const { page, sandbox } = await showMap({ baseMap: undefined }, { prepare });
    await expectPage(page.getByRole('link', { name: '© OpenStreetMap contributors' })).toBeVisible();
    await expectPage(page.locator('img.leaflet-tile-loaded').first()).toHaveAttribute(
      'referrerpolicy',
      'strict-origin-when-cross-origin',
    );
    expect(requests[0].headers.referer).toBe(`${sandbox.url}/`);
    await expectPage(pinsListed(page)).toHaveCount(2);
  });

  test('when tiles fail, the outline takes over and says so, and the pins still work', async () => {
    const { page } = await showMap({ baseMap: 'osm', pushpins: TWO });
    await expectPage(page.getByText('The map tiles did not load. A world outline is shown instead.')).toBeVisible();
    await expectPage(page.locator('canvas.leaflet-tile').first()).toBeAttached();
    await expectPage(page.getByRole('link', { name: 'Natural Earth' })).toBeVisible();
    await markerOf(page, 'Oslo').click();
    await expectPage(infoBox(page)).toContainText('Cold');
  });

  test.each([
    [['*.tiles.example'], true],
    [['other.example'], false],
  ])('with tileHosts %j, tiles and icons are fetched: %s', async (tileHosts, isAllowed) => {
    let requests;
    const prepare = async (_, page) => (requests = await serveMaps(page, '*.tiles.example'));
    const tenant = tenantOf([site('team')], {
      tenantProperties: { 'wayfinder.settings': { ...TWO_ENVIRONMENTS, tileHosts } },
    });
    const pushpins = [pushpin('A', 1, 2, { Image: 'https://a.tiles.example/icon.png' })];
    const { page } = await showMap(
      {
        baseMap: 'xyz',
        tileUrl: 'https://{s}.tiles.example/{ACTIONS}/{z}/{x}/{y}.png',
        tileAttribution: '<b>Ours</b>',
        pushpins,
      },
      { tenant, prepare },
    );
    await expectPage(
      page.getByText(isAllowed ? '<b>Ours</b>' : 'An admin has not allowed maps to call a.tiles.example.'),
    ).toBeVisible();
    await expectPage(markerOf(page, 'A').locator(isAllowed ? 'img' : '.pin')).toBeVisible();
    await expectPage
      .poll(() => requests.some(({ url }) => url.pathname.startsWith(isAllowed ? '/Actions/' : '/')))
      .toBe(isAllowed);
  });
});

describe('a list', () => {
  test.each([
    [
      'two text columns',
      [
        { name: 'lat', type: 'Text' },
        { name: 'LNG', type: 'Text' },
      ],
      { lat: '51,5', LNG: "4°30'E" },
      {},
    ],
    ['a Geolocation column', [{ name: 'Spot', type: 'Geolocation' }], { Spot: { Latitude: 51.5, Longitude: 4.5 } }, {}],
    [
      'a Location column',
      [{ name: 'Where', type: 'Location' }],
      { Where: { DisplayName: 'Quay', Coordinates: { Latitude: 51.5, Longitude: 4.5 } } },
      {},
    ],
    [
      'columns that the owner names',
      [
        { name: 'N', type: 'Number' },
        { name: 'E', type: 'Number' },
      ],
      { N: 51.5, E: 4.5 },
      { latitudeColumn: 'N', longitudeColumn: 'E' },
    ],
  ])('gives coordinates in %s, and an empty row is listed, not put at 0, 0', async (_, fields, values, props) => {
    const tenant = tenantOf([
      site('team'),
      site('far', [{ title: 'Places', fields, items: [{ Title: 'Placed', ...values }, { Title: 'Blank' }] }]),
    ]);
    const { page } = await showMap(
      { list: '[server]/sites/far/Lists/Places', openPin: 'Placed', ...props },
      { tenant },
    );
    await expectPage(infoBox(page)).toContainText('51.5° 4.5°');
    await expectPage(pinsListed(page)).toHaveText(['Placed']);
    await page.getByRole('button', { name: 'Show them' }).click();
    await expectPage(
      page.getByRole('dialog', { name: 'Rows that are not on the map' }).getByRole('gridcell'),
    ).toHaveText(['BlankNo coordinates']);
  });

  test.each([
    [{ list: 'Nowhere' }, 'There is no list “Nowhere”'],
    [{ list: 'Plain' }, 'No column looks like coordinates.'],
    [{ list: 'Plain', latitudeColumn: 'North' }, 'no suitable column “North”'],
    [{ list: '/sites/dev/Lists/Plain' }, 'not in the environment PROD'],
    [{ pushpins: [pushpin('Pole', 91, 0)] }, 'Pin 1, “Pole”: Latitude must be a number from -90 to 90, not 91.'],
  ])('%j is explained', async (props, message) => {
    const { page } = await showMap(props, {
      tenant: withList({ title: 'Plain' }, { tenantProperties: { 'wayfinder.settings': TWO_ENVIRONMENTS } }),
    });
    await expectPage(page.getByRole('alert')).toContainText(message);
  });

  test('of 20,000 rows is cached, revisited in few requests, and dropped when access is lost', async () => {
    const { sandbox, page, visit } = await showMap(
      { list: 'Places' },
      { tenant: withList(placeList(scattered(20_000))) },
    );
    await expectPage(page.getByText('20,000 pins')).toBeVisible({ timeout: 30_000 });
    expect(await page.locator('.wayfinder-marker').count()).toBeLessThan(1000);
    const cachedEntries = async () => (await storedKeys(page)).filter((key) => key.includes('pinRows')).length;
    await expectPage.poll(cachedEntries).toBe(5);

    sandbox.remove('Place 0');
    const release = sandbox.hold();
    sandbox.service.log = [];
    await visit();
    await expectPage(pinsListed(page).first()).toHaveText('Place 0');
    release();
    await expectPage(page.getByText('19,999 pins')).toBeVisible();
    expect(sandbox.requests()).toHaveLength(3);
    await page.getByRole('searchbox').fill('place 19999');
    await expectPage(markerOf(page, 'Place 19999')).toBeInViewport();

    sandbox.list('team', 'Places').readers = [COLLEAGUE];
    await visit();
    await expectPage(page.getByRole('alert')).toContainText('You do not have permission.');
    await expectPage(pinsListed(page)).toHaveCount(0);
    expect(await cachedEntries()).toBe(0);

    const answer = sandbox.hold(/batch|lists/);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expectPage(page.locator('[data-wayfinder]')).toHaveAttribute('aria-busy', 'true');
    await page.waitForTimeout(500);
    await expectPage(pinsListed(page)).toHaveCount(0);
    answer();
  });

  test('is coloured and filtered by a term set named by a token, where a parent selects its children', async () => {
    const [sandbox, page] = await Promise.all([start(sampleCompany()), newPage()]);
    await page.goto(`${sandbox.url}/sites/intranet/SitePages/Places.aspx`);
    const map = page.getByRole('group', { name: 'Offices' });
    await map.getByRole('button', { name: 'Americas 3' }).click();
    await expectPage(pinsListed(map)).toHaveText(['New York', 'Chicago', 'São Paulo']);
    await map.getByRole('button', { name: 'South America 1' }).click();
    await map.getByRole('button', { name: 'Asia Pacific 3' }).click();
    await expectPage(pinsListed(map)).toHaveText(['São Paulo', 'Mumbai', 'Shanghai', 'Sydney']);
    const colourOf = (title) =>
      markerOf(map, title)
        .locator('.pin')
        .evaluate(({ style }) => style.background);
    expect(await colourOf('Mumbai')).toBe(await colourOf('Sydney'));
    expect(await colourOf('Mumbai')).not.toBe(await colourOf('São Paulo'));
    await settled(page);
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});

test('exports the pins on show as CSV and GeoJSON', async () => {
  const { page } = await showMap(
    { pushpins: [pushpin('=Sum', -1.5, 2, { Category: 'A' }), pushpin('Other', 3, 4)] },
    { find: 'sum' },
  );
  const exported = (item) => downloaded(page, () => pick(page, 'More options', item));
  await expectPage(pinsListed(page)).toHaveCount(1);
  expect(await exported('Export to CSV')).toBe(
    "\uFEFFTitle,Latitude,Longitude,Category,InfoBoxHtml,Image\r\n'=Sum,-1.5,2,A,,\r\n",
  );
  expect(JSON.parse(await exported('Export to GeoJSON')).features).toEqual([
    {
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [2, -1.5] },
      properties: { Title: '=Sum', Category: 'A' },
    },
  ]);
});

test('a filter compares stored values, and a template gets coordinates unrounded', async () => {
  const rows = [place('A', 51.92251, 1, { Year: 2024 }), place('B', 2, 2, { Year: 2025 })];
  const props = { rows, filter: { Year: 2024 }, openPin: 'A', infoTemplate: '{{Year}} at {{Latitude}};' };
  const { page } = await showMap(props, { locale: 'de-DE' });
  await expectPage(infoBox(page)).toContainText('at 51.92251;');
  await expectPage(page.locator('.wayfinder-marker')).toHaveCount(1);
});

test("tokens work in an owner's icons, but not in those of rows", async () => {
  const pins = [pushpin('A', 1, 1, { Image: 'https://icons.tiles.example/_LogonUser_.png' })];
  const asked = async (props) => {
    let requests;
    await showMap(props, { prepare: async (_, page) => (requests = await serveMaps(page, 'icons.tiles.example')) });
    await expectPage.poll(() => requests.length).toBeGreaterThan(0);
    return requests[0].url.pathname;
  };
  expect(await asked({ pushpins: pins })).not.toContain('_LogonUser_');
  expect(await asked({ rows: pins })).toBe('/_LogonUser_.png');
});

test('takes a list, a row and a filter from outside', async () => {
  const rows = [
    place('A', 1, 1, { ID: 7, Kind: 'Shop' }),
    place('B', 20, 20, { ID: 8, Kind: 'Shop' }),
    place('C', 40, 40, { ID: 9, Kind: 'Depot' }),
  ];
  const { page } = await showMap({ rows, row: { ID: 8 }, filter: { kind: 'shop', Unknown: 1 } });
  await expectPage(pinsListed(page)).toHaveText(['A', 'B']);
  await expectPage(page.getByRole('dialog', { name: 'B' })).toBeVisible();
});

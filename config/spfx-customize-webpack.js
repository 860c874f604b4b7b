const { readdirSync } = require('node:fs');
const { join } = require('node:path');

/** What three of these share joins the entry. The other parts must not add to it, or every page would grow. */
const CORE_PARTS = ['task-rollup', 'pin-map', 'document-lookup', 'people-inspector', 'list-explorer'];
/** A part's chunk is named after its folder. */
const PARTS = readdirSync(join(__dirname, '../src/webparts')).map((folder) =>
  folder.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
);

// The people inspector has no use for the model of columns, and little room in its budget.
const COLUMNS = /[\\/]lib[\\/](\w+[\\/]columns[\\/]|domain[\\/](timeZone|exports))/;

const isCommon = (module, { chunkGraph }) =>
  !COLUMNS.test(module.resource ?? '') &&
  chunkGraph.getModuleChunks(module).filter(({ name }) => CORE_PARTS.includes(name)).length >= 3;

module.exports = (config) => {
  // The package is deployed as a whole, so nothing is gained by ids that stay the same between builds.
  Object.assign(config.optimization, { moduleIds: 'size', chunkIds: 'size', mangleExports: 'size' });
  // The entry names every chunk with its hash, which does not compress.
  config.output.hashDigestLength = 6;
  config.module.rules.push({
    test: /[\\/]lib[\\/].*[\\/]loc[\\/][\w-]+\.js$/,
    exclude: /node_modules/,
    resourceQuery: { not: /asWritten/ },
    loader: join(__dirname, 'stringsLoader.js'),
  });
  // These do nothing on import, but do not say so, and would be bundled whole.
  config.module.rules.push({ test: /(@pnp[\\/](core|queryable)|rrule[\\/]dist)[\\/]/, sideEffects: false });
  // Ours replaces its batching, which the items import for a method that nothing calls.
  config.module.rules.push({ test: /@pnp[\\/]sp[\\/]batching\.js$/, sideEffects: false });
  config.module.rules.push({ test: /leaflet\.css$/, enforce: 'pre', loader: join(__dirname, 'leafletCssLoader.js') });
  config.module.rules.push({
    test: /@fullcalendar[\\/]core[\\/]internal-common\.js$/,
    loader: join(__dirname, 'fullCalendarCssLoader.js'),
  });
  // Nothing here puts a rule into English words, or reads one from them.
  config.module.rules.push({
    test: /rrule[\\/]dist[\\/]esm[\\/]rrule\.js$/,
    resolve: { alias: { './nlp/index$': false } },
  });
  const lazy = join(__dirname, '../lib/frame/components/lazyPopups.js');
  const popups = ['ContextualMenu', 'Callout', 'Panel', 'Checkbox', 'FocusZone'];
  config.module.rules.push({
    test: /[\\/](BaseButton|BasePicker|Dropdown\.base)\.js$/,
    resolve: { alias: Object.fromEntries(popups.map((name) => [`../../${name}$`, lazy])) },
  });
  // Split off only what several chunks share: a library compresses better beside the code that uses it.
  // What most parts share joins the entry, which saves a request.
  const parts = {
    name: 'wayfinder-parts',
    chunks: ({ name }) => PARTS.includes(name),
    test: isCommon,
    priority: 1,
    enforce: true,
  };
  // What two share gets a chunk of its own, however small, so that a page with both downloads it once.
  const pairs = {
    chunks: ({ name }) => [...PARTS, 'leaflet'].includes(name),
    minChunks: 2,
    minSize: 0,
    priority: 0,
  };
  config.optimization.splitChunks = { cacheGroups: { defaultVendors: false, parts, pairs } };
  return config;
};

// Drops the icon font and the toolbar's rules from the stylesheet that FullCalendar carries as a string.
const STYLESHEET = /(?<=var css_\w+ = ").*(?=";)/;
const UNUSED = /@font-face|\.fc-(icon|button|toolbar|popover)\b/;

module.exports = (source) =>
  source.replace(STYLESHEET, (css) =>
    css.replace(/([^{}]*)\{[^{}]*\}/g, (rule, selectors) => (UNUSED.test(selectors) ? '' : rule)),
  );

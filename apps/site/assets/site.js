// TypeDoc loads this on every page, as a plain script.

// An example takes the focus as it starts, so one in a guide waits until it is asked for.
for (const details of document.querySelectorAll('details.run')) {
  const frame = details.querySelector('iframe');
  details.addEventListener('toggle', () => (frame.src = frame.dataset.src), { once: true });
}

// The index reads these as operators, and would throw at an id such as `editor:keymap`.
const query = document.querySelector('#tsd-search-input');
query.addEventListener('input', () => {
  for (const { index } of query.value.matchAll(/[:^~]/g))
    query.setRangeText(' ', index, index + 1, 'preserve');
});

const diagrams = new Map(
  [...document.querySelectorAll('pre.mermaid')].map((block) => [block, block.textContent]),
);
let drawings = 0;

async function drawDiagrams() {
  const { theme } = document.documentElement.dataset;
  const isDark = theme === 'os' ? prefersDark.matches : theme === 'dark';
  const style = getComputedStyle(document.body);
  const color = (name) => style.getPropertyValue(`--color-${name}`);
  window.mermaid.initialize({
    startOnLoad: false,
    theme: 'base',
    fontFamily: style.fontFamily,
    themeVariables: {
      darkMode: isDark,
      primaryColor: color('background-active'),
      primaryBorderColor: color('link'),
      primaryTextColor: color('text'),
      lineColor: color('text-aside'),
      clusterBkg: color('background-secondary'),
      clusterBorder: color('accent'),
      titleColor: color('text'),
      edgeLabelBackground: color('background'),
    },
  });
  for (const [block, text] of diagrams)
    block.innerHTML = (await window.mermaid.render(`diagram-${drawings++}`, text)).svg;
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

// Mermaid is larger than the rest of a page, so only a page with a diagram fetches it.
if (diagrams.size > 0) {
  const script = document.createElement('script');
  script.src = new URL('mermaid.js', document.currentScript.src);
  script.addEventListener('load', () => {
    // TypeDoc hides the page at first, and Mermaid cannot measure hidden text.
    document.body.style.removeProperty('display');
    drawDiagrams();
    prefersDark.addEventListener('change', drawDiagrams);
    new MutationObserver(drawDiagrams).observe(document.documentElement, {
      attributeFilter: ['data-theme'],
    });
  });
  document.head.append(script);
}

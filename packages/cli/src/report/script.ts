/** Searches and sorts the list of runs. The rest of the page needs no script. */
export const SCRIPT = `
const [search, failed, slowest, shown, list] = ['search', 'failed', 'slowest', 'shown', 'runs'].map((id) =>
  document.getElementById(id),
);
const runs = [...list.children].map((element) => ({
  element,
  text: element.textContent.toLowerCase(),
  failed: element.dataset.failed === 'true',
  duration: Number(element.dataset.duration),
}));

function filter() {
  const words = search.value.toLowerCase().split(/\\s+/);
  for (const run of runs) {
    run.element.hidden = (failed.checked && !run.failed) || !words.every((word) => run.text.includes(word));
  }
  const matches = runs.filter((run) => !run.element.hidden);
  shown.textContent = matches.length + ' of ' + runs.length;
  if (matches.length === 1) matches[0].element.open = true;
}

function sort() {
  const ordered = slowest.checked ? [...runs].sort((a, b) => b.duration - a.duration) : runs;
  list.replaceChildren(...ordered.map((run) => run.element));
}

search.addEventListener('input', filter);
failed.addEventListener('change', filter);
slowest.addEventListener('change', sort);
filter();
`;

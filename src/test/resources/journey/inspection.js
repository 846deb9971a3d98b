// Runs in the page for Inspection.java, beside axe-core.
window.inspection = (() => {
  const ALL_RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
  const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const all = (selector) => [...document.querySelectorAll(selector)];
  const isBusy = () =>
    Object.values(window.Vaadin?.Flow?.clients ?? {}).some((client) => client.isActive?.()) ||
    document.querySelector('.exercise.loading');

  async function settled() {
    do await frame();
    while (isBusy());
  }

  function leftovers() {
    const text = document.querySelector('main').cloneNode(true);
    for (const verbatim of text.querySelectorAll('akt-formula, code, textarea')) verbatim.remove();
    return [
      ...(text.textContent.match(/.{0,30}(\[\[|\$|\\[a-z]{2,}|\*\*|\bNaN\b|Infinity|\bundefined\b|Optional\[).{0,30}/g) ?? []).map(
        (found) => `unrendered: ${found}`,
      ),
      ...all('akt-formula')
        .filter((formula) => !formula.querySelector('math') || formula.querySelector('[mathcolor="#cc0000"]'))
        .map((formula) => `unrendered formula: ${formula.getAttribute('tex')}`),
    ];
  }

  function overflow() {
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth > clientWidth ? [`scrolls sideways by ${scrollWidth - clientWidth} px`] : [];
  }

  /** A line may end at a space or a hyphen, but not between a number and its unit. */
  function brokenWords(selector = '.button, .chip, .segments .option') {
    const faults = [];
    for (const control of all(selector)) {
      const texts = document.createTreeWalker(control, NodeFilter.SHOW_TEXT);
      for (let text = texts.nextNode(); text; text = texts.nextNode()) {
        if (text.parentElement.closest('akt-formula')) continue;
        for (const { 0: word, index } of text.data.matchAll(/[\p{L}\d.,]+(?:\s[€%‰])?/gu)) {
          const range = new Range();
          range.setStart(text, index);
          range.setEnd(text, index + word.length);
          const pieces = [...range.getClientRects()].filter(({ width }) => width > 0);
          if (pieces.some(({ top, right }) => top > pieces[0].top + 4 || right > control.getBoundingClientRect().right + 1))
            faults.push(`broken word: ${word} in ${control.textContent}`);
        }
      }
    }
    return faults;
  }

  function untitledAxes() {
    return all('akt-chart')
      .filter(({ chart }) => chart && Object.values(chart.options.scales).some((scale) => !scale.title.text))
      .map((chart) => `an axis has no title: ${chart.description}`);
  }

  /** The insides of formulas and the later rows of tables are most of a page, and most of axe's time. */
  function thinOut() {
    const pieces = all('.katex-html > *').map((piece) => [piece, piece.getBoundingClientRect()]);
    for (const [piece, { width, height }] of pieces) {
      piece.replaceChildren();
      Object.assign(piece.style, { display: 'inline-block', width: `${width}px`, height: `${height}px` });
    }
    for (const math of all('math')) math.replaceChildren(math.textContent);
    for (const row of all('tbody tr:nth-child(n+13)')) row.remove();
  }

  async function violations(runOnly) {
    const { violations } = await window.axe.run(document, { runOnly, resultTypes: ['violations'], preload: false });
    return violations.map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
  }

  /** A poll may replace what axe is measuring, so faults on a page that has changed meanwhile are looked for again. */
  async function steadyViolations(runOnly, triesLeft = 2) {
    thinOut();
    let hasChanged = false;
    const changes = new MutationObserver(() => (hasChanged = true));
    changes.observe(document.body, { subtree: true, childList: true, attributes: true });
    const faults = await violations(runOnly);
    changes.disconnect();
    if (faults.length === 0 || !hasChanged || triesLeft === 0) return faults;
    await frame();
    return steadyViolations(runOnly, triesLeft - 1);
  }

  /** The site's script takes the device's theme with the next frame. A plain page has no such script. */
  async function shownIn(theme) {
    while ((document.documentElement.dataset.theme ?? theme) !== theme) await frame();
  }

  /** Opens what is folded away; of several like things, the first. */
  async function unfold() {
    const kinds = Map.groupBy(all('main details'), (box) => `${box.parentElement.className} > ${box.className}`);
    for (const [box] of kinds.values()) box.open = true;
    await frame();
    await settled();
    // What a sticky bar covers must not depend on where the last tap has scrolled to.
    window.scrollTo(0, 0);
  }

  /** As a tap on a link would, without loading the page anew. */
  async function follow(address) {
    const link = Object.assign(document.createElement('a'), { href: address });
    document.querySelector('footer').append(link);
    link.click();
    link.remove();
    await frame();
    await settled();
    await frame();
  }

  async function inspect(theme) {
    await shownIn(theme);
    return {
      faults: [...leftovers(), ...overflow(), ...brokenWords(), ...untitledAxes(), ...(await steadyViolations(ALL_RULES))],
      isErrorPage: /gibt es nicht|schiefgegangen|nicht geklappt/.test(document.querySelector('h1').textContent),
      // A model's download lives only as long as its page.
      links: all('a[href]:not([href^="VAADIN/"])').map((link) => link.href),
      ids: all('[id]').map(({ id }) => id),
    };
  }

  async function inspectColours(theme) {
    await shownIn(theme);
    return steadyViolations(COLOUR_RULES);
  }

  async function type(field, text) {
    field.value = text;
    field.dispatchEvent(new Event('input', { bubbles: true }));
    await settled();
  }

  function outcome() {
    const shown = (selector) => all(selector).some((element) => element.textContent.trim());
    if (shown('.notice')) return [document.querySelector('.notice').textContent];
    if (document.querySelector('.calculator.stale'))
      return shown('.invalid .field-note, .calculator .refusal, .calculator p.field-note, .model-refusal') ? [] : ['refused without a message'];
    return shown('.lead-value .value') ? [...leftovers(), ...overflow()] : ['no result'];
  }

  /** Types each bound into the field with its label: one at a time, then all lower and all upper ones. */
  async function tryExtremes(bounds) {
    const faults = [];
    const fieldOf = (name) => all('.calculator label').find((label) => label.textContent === name)?.control;
    const fields = bounds.map(({ label, texts }) => ({ label, texts, field: fieldOf(label) })).filter(({ field }) => field);
    for (const { label, texts, field } of fields) {
      const before = field.value;
      for (const text of texts) {
        await type(field, text);
        faults.push(...outcome().map((fault) => `${label} = ${text}: ${fault}`));
      }
      await type(field, before);
    }
    for (const end of [0, 1]) {
      await Promise.all(fields.map(({ texts, field }) => type(field, texts[end])));
      faults.push(...outcome().map((fault) => `all at bound ${end}: ${fault}`));
    }
    return fields.length > 0 || bounds.length === 0 ? faults : ['found no field'];
  }

  return { brokenWords, follow, inspect, inspectColours, tryExtremes, unfold };
})();

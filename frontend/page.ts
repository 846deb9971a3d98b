// What the server asks of the page, and the buttons that need no server.
// The small elements come with it, since a request for each would cost more than their bytes.

import { replaceQuery } from './address';
import { switchTheme } from './colour-scheme';
import './elements/countdown';
import './elements/crowd';
import './double-tap';
import './drafts/after-saving';
import { reloadWhenPossible } from './drafts/connection';
import { merge, read, write } from './drafts/entries';
import { modelDraftId } from './drafts/model';
import { start } from './drafts/outbox';
import { standIn } from './drafts/place';
import { resume } from './drafts/resume';
import './elements/file-button';
import { copyCode } from './embed';
import './elements/live-signal';
import { closeExample, leaveExample, openExample } from './example';
import './figures/figure-element';
import './last-answer-field';
import './live-grid';
import { markLookedUp } from './looked-up';
import { givePoints, useComment } from './marking/answers';
import './marking/field-markup';
import './marking/paper-grid';
import { notice } from './notice';
import { reveal } from './on-screen-keyboard';
import './elements/options';
import './elements/ordering';
import { showNamedExercise, turnPager } from './elements/pager';
import './pasted-cells';
import { changePerson, reloadOtherTabs } from './person';
import { switchEnlarged } from './present/enlarge';
import { pairing } from './present/pairing';
import { switchFullScreen } from './present/screen';
import './present/stage';
import './print';
import './elements/progress-file';
import './elements/setting-links';
import './elements/settled';
import './elements/test-watch';
import { hold, returnToPosition } from './scroll';
import './steps';
import './typing';
import { step, togglePlaying } from './year-player';

let arrivals = 0;

/** Moves to the new page's heading, to what its address names, or to where it was left. */
function arrive(page: HTMLElement): void {
  const isFirst = arrivals++ === 0;
  // The router shows the page, and sets the address, after the server's answer is applied.
  setTimeout(() => {
    closeExample();
    const exercise = showNamedExercise(page);
    const anchor = document.getElementById(location.hash.slice(1)) ?? exercise;
    const passage = markLookedUp(page);
    const returned = returnToPosition();
    const heading = isFirst ? null : page.querySelector('h1');
    const target = returned
      ? (returned.link ?? heading)
      : (anchor ?? passage ?? page.querySelector<HTMLElement>('[autofocus]') ?? heading);
    if (target && target.tabIndex < 0) target.tabIndex = -1;
    if (!standIn?.isConnected) target?.focus({ preventScroll: true });
    if (!returned) {
      if (anchor) hold(() => anchor.scrollIntoView());
      else if (passage) hold(() => passage.scrollIntoView({ block: 'center' }));
      else if (!isFirst) window.scrollTo(0, 0);
    }
    if (isFirst) void resume();
  }, 0);
}

function scrollToAge(owner: Element, age: number): void {
  for (const box of owner.querySelectorAll('.numbers')) {
    const row = [...box.querySelectorAll<HTMLElement>('tbody th')].find((cell) => cell.textContent === String(age));
    // Two rows earlier, which leaves the row itself clear of the sticky heading.
    if (row) box.scrollTop = row.offsetTop - 2 * row.offsetHeight;
  }
}

function skipToContent(): void {
  const heading = document.querySelector('h1');
  if (!heading) return;
  heading.tabIndex = -1;
  heading.focus();
}

const actions: Record<string, (button: HTMLElement) => void> = {
  skip: skipToContent,
  'switch-theme': switchTheme,
  step,
  play: togglePlaying,
  back: () => (arrivals > 1 ? history.back() : location.assign(document.baseURI)),
  'choose-exercise': turnPager,
  'previous-exercise': turnPager,
  'next-exercise': turnPager,
  'close-example': leaveExample,
  'close-dialog': (button) => button.closest('dialog')?.close(),
  'copy-code': copyCode,
  enlarge: switchEnlarged,
  'full-screen': switchFullScreen,
  'give-points': givePoints,
  'use-comment': useComment,
  print: () => window.print(),
  unfold: (button) => button.setAttribute('aria-expanded', String(button.ariaExpanded !== 'true')),
};

document.addEventListener('click', ({ target }) => {
  const button = target instanceof Element ? target.closest<HTMLElement>('[data-action]') : null;
  if (button) actions[button.dataset.action ?? '']?.(button);
});

Object.assign(window, {
  aktuarium: {
    arrive,
    changePerson,
    entries: { merge, modelDraftId, read, start, write },
    loadChart: () => import('./chart/chart-element'),
    loadModelDiagram: () => import('./workbench/model-diagram'),
    notice,
    openExample,
    pairing,
    reloadOtherTabs,
    reloadWhenPossible,
    replaceQuery,
    reveal,
    scrollToAge,
  },
});

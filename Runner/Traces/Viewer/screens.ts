// The page and the TV, before and after a step.
import { byId, make } from '../../../Web/dom';
import { Screen } from '../../../Web/screen';
import type { State } from '../../../Web/state';
import type { Page, Step, Trace, TraceEvent } from './data';

export function showScreens({ pictures }: Trace, { number, before, after }: Step): void {
  // A press is marked before it was made, unless what it pressed was not there yet.
  const pressesOn = (page: Page) => page.presses.filter(({ step }) => step === number);
  const marked = before?.pages?.some((page) => pressesOn(page).length > 0) ? before : after;

  function rowOf(name: string, moment: TraceEvent | undefined): HTMLElement {
    const pages = moment?.pages ?? [];
    const photographed = (page: Page) => figure(page.label, () => photo(page, pictures[page.picture ?? -1], moment === marked ? pressesOn(page) : []));
    const senders = pages.filter(({ isTv }) => !isTv).map(photographed);
    const drawnTvs = (moment?.tvs ?? []).filter((tv) => !pages.some(({ isTv, label }) => isTv && label.includes(`"${tv.name}"`)));
    const screens = [
      ...(senders.length > 0 || !moment ? senders : [figure('page', () => blank('No page is open.'))]),
      ...pages.filter(({ isTv }) => isTv).map(photographed),
      ...drawnTvs.map((tv) => figure(`${tv.name}, drawn from its state`, () => drawn(tv.name, tv.state))),
    ];
    return make('section', { ariaLabel: name },
      make('h2', {}, name, make('small', {}, moment ? ` ${moment.time.toFixed(2)} s` : ' No picture')),
      make('div', { className: 'row' }, ...screens));
  }

  byId('screens').replaceChildren(...(before || !after ? [rowOf('Before', before)] : []), rowOf('After', after));
}

function figure(label: string, draw: () => HTMLElement): HTMLElement {
  const enlarge = () => {
    byId('large').replaceChildren(draw(), make('button', { autofocus: true }, 'Close'));
    byId<HTMLDialogElement>('large').showModal();
  };
  return make('figure', {}, make('button', { title: 'Enlarge', onclick: enlarge }, draw()), make('figcaption', {}, label));
}

function photo({ label }: Page, picture: string | undefined, presses: Page['presses']): HTMLElement {
  if (!picture) return blank('This picture is left out, since it could not be cleared of secrets.');
  const marks = presses.map(({ text, x, y }, index) => {
    const mark = make('span', { className: 'press', role: 'img', title: text, ariaLabel: text }, presses.length > 1 ? String(index + 1) : '');
    Object.assign(mark.style, { left: `${x * 100}%`, top: `${y * 100}%` });
    return mark;
  });
  return make('div', { className: 'photo' }, make('img', { alt: `The ${label}`, src: `data:image/jpeg;base64,${picture}` }), ...marks);
}

function drawn(name: string, state: State): HTMLElement {
  const root = make('div');
  new Screen(root).show(name, state);
  return root;
}

const blank = (why: string) => make('div', { className: 'blank' }, why);

// A list of events, of which one opens. Only the rows near those in sight are in the document, so that a long one is as quick as a short one.
import { make } from './dom';
import { indented } from './json';
import { LANES, routeOf, rowOf, type Line } from './lines';

const BLOCK = 200;

export class EventList<T extends Line> {
  /** The lines that the filter has left. */
  shown: T[] = [];
  isAtEnd = true;

  private readonly rows = make('div', { className: 'rows' });
  private readonly scroller = make('div', { className: 'scroller', role: 'listbox', ariaLabel: 'Events', tabIndex: 0 }, this.rows);
  private readonly heading = make('b');
  private readonly body = make('pre', { tabIndex: 0 });
  private readonly opened = make('section', { className: 'opened', hidden: true, ariaLabel: 'The chosen event' },
    make('div', {}, this.heading, make('button', { onclick: () => this.open(undefined) }, 'Close')), this.body);
  private readonly wholeTexts = new WeakMap<T, string>();
  private drawn = new Map<T, HTMLElement>();
  private chosen: T | undefined;
  private top = 0;
  private size = '';

  private isMarked: (line: T) => boolean = () => false;

  constructor(root: HTMLElement) {
    const lanes = make('div', { className: 'lanes', ariaHidden: 'true' }, ...LANES.map((name) => make('span', {}, name)));
    root.classList.add('events');
    root.append(make('div', { className: 'list' }, lanes, this.scroller), this.opened);
    this.scroller.addEventListener('scroll', () => this.hasItsSize && this.notePlace());
    this.scroller.addEventListener('keydown', (event) => this.move(event));
    new ResizeObserver(() => this.restorePlace()).observe(this.scroller);
  }

  // A change of size moves the list too, and that is none of the reader's doing.
  private get hasItsSize(): boolean {
    return this.size === `${this.scroller.clientHeight} ${this.rowHeight}`;
  }

  private get rowHeight(): number {
    return parseFloat(getComputedStyle(this.rows).getPropertyValue('--row'));
  }

  /** Keeps the lines that hold every word of the filter, anywhere in their text. */
  show(lines: T[], filter: string): void {
    const words = filter.toLowerCase().split(' ').filter(Boolean);
    this.shown = lines.filter((line) => words.every((word) => this.wholeTextOf(line).includes(word)));
    this.rows.dataset.empty = lines.length > 0 ? 'Nothing matches the filter.' : 'Nothing to show.';
    this.draw();
  }

  mark(isMarked: (line: T) => boolean): void {
    this.isMarked = isMarked;
    this.draw();
  }

  /** `place` runs from 0 at the top of the list to 1 at its bottom. */
  scrollTo(index: number, place: number): void {
    this.scroller.scrollTop = index * this.rowHeight - place * (this.scroller.clientHeight - this.rowHeight);
    this.notePlace();
  }

  private notePlace(): void {
    const { scrollTop, clientHeight, scrollHeight } = this.scroller;
    this.top = scrollTop / this.rowHeight;
    this.isAtEnd = scrollTop + clientHeight >= scrollHeight - this.rowHeight;
    this.size = `${clientHeight} ${this.rowHeight}`;
    this.draw();
  }

  private restorePlace(): void {
    if (this.hasItsSize) return;
    if (this.chosen) this.scrollTo(this.shown.indexOf(this.chosen), 0.5);
    else this.scrollTo(this.isAtEnd ? this.shown.length : this.top, 0);
  }

  private wholeTextOf(line: T): string {
    if (!this.wholeTexts.has(line)) this.wholeTexts.set(line, [routeOf(line), line.text, line.namespace, line.detail].join(' ').toLowerCase());
    return this.wholeTexts.get(line)!;
  }

  private draw(): void {
    this.rows.style.height = `calc(var(--row) * ${this.shown.length})`;
    const first = Math.max(0, Math.floor(this.scroller.scrollTop / this.rowHeight / BLOCK) - 1) * BLOCK;
    const near = this.shown.slice(first, first + 3 * BLOCK);
    this.rows.style.paddingTop = `calc(var(--row) * ${first})`;

    // A row that stays is left in place, so that a press on it is not lost to new messages.
    const before = this.drawn;
    this.drawn = new Map(near.map((line) => [line, before.get(line) ?? Object.assign(rowOf(line), { onclick: () => this.open(line) })]));
    for (const [line, row] of before) if (!this.drawn.has(line)) row.remove();
    let next = this.rows.firstElementChild;
    for (const [line, row] of this.drawn) {
      if (row === next) next = row.nextElementSibling;
      else this.rows.insertBefore(row, next);
      row.ariaSelected = String(line === this.chosen);
      row.classList.toggle('marked', this.isMarked(line));
    }
  }

  private open(line: T | undefined): void {
    this.chosen = line;
    this.opened.hidden = !line;
    if (line) {
      this.heading.textContent = [line.clock, routeOf(line), line.namespace].filter(Boolean).join(' · ');
      this.body.textContent = [line.text, line.detail && indented(line.detail)].filter(Boolean).join('\n\n');
      this.body.scrollTop = 0;
    }
    this.draw();
  }

  private move(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    event.stopPropagation();
    const from = this.chosen ? this.shown.indexOf(this.chosen) : -1;
    const index = from < 0 ? Math.ceil(this.scroller.scrollTop / this.rowHeight) : from + by;
    if (!this.shown[index]) return;
    this.open(this.shown[index]);
    this.scrollTo(index, 0.5);
  }
}

import { addressOf } from '../address';
import type { Listing } from '../api/programme';
import type { Library } from '../library';
import type { Player } from '../player';
import { button, element, fromTemplate, showText, whenChanged } from './dom';

export function catalogue(player: Player, library: Library): () => void {
  const list = element('#catalogue');
  const playAll = button('#play-all', () => player.playAll());
  const showListings = whenChanged((listings: Listing[]) => list.replaceChildren(...listings.map(listing => row(player, listing))));

  return () => {
    showListings(library.down ? [] : library.catalogue);
    list.classList.toggle('can-queue', player.tv !== null);
    playAll.hidden = player.tv === null;
    for (const item of list.querySelectorAll('li')) {
      const onAir = item.dataset.id === library.status?.liveProgrammeId;
      item.classList.toggle('on-air', onAir);
      if (item.classList.contains('live')) showText(element('.length', item), onAir ? 'Live now' : 'Live channel');
      element('a', item).ariaCurrent = item.dataset.id === player.local.programme?.id ? 'page' : null;
    }
  };
}

function row(player: Player, { id, title, artwork, duration, live }: Listing): HTMLElement {
  const item = fromTemplate('#programme-template');
  Object.assign(item.dataset, { id, title });
  item.classList.toggle('live', live);
  element('.name', item).textContent = title;
  if (duration !== null) element('.length', item).textContent = `${Math.ceil(duration / 60)} min`;
  if (artwork) element<HTMLImageElement>('img', item).src = artwork;

  const link = element<HTMLAnchorElement>('a', item);
  link.href = addressOf(id);
  link.addEventListener('click', event => {
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (opensElsewhere) return;
    event.preventDefault();
    void player.choose(id);
  });
  button('.play-next', () => player.enqueue(id, 'next'), item).ariaLabel = `Play ${title} next`;
  button('.add-to-queue', () => player.enqueue(id, 'last'), item).ariaLabel = `Add ${title} to the queue`;
  return item;
}

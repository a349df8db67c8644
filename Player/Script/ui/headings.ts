import type { Library } from '../library';
import type { Player } from '../player';
import { element, showText, whenChanged } from './dom';

/** The programme's title, and whatever the viewer should know has gone wrong. */
export function headings(player: Player, library: Library): () => void {
  const showTitle = whenChanged((title: string | null) => {
    document.title = title ? `${title} · Lantern` : 'Lantern';
    element('#title').textContent = title ?? 'Choose a programme';
    element('#welcome').hidden = title !== null;
  });

  return () => {
    const { programme } = player.local;
    showTitle(programme?.title ?? null);
    showText(element('#description'), programme?.description);
    element('#loading').hidden = !library.loading;
    showText(element('#alert'), [...new Set([...library.problems, ...player.problems])].join(' '));
  };
}

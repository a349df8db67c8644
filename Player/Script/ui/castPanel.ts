import type { PlaybackState } from '../playback/playback';
import type { Player } from '../player';
import { button, element, showText, whenChanged } from './dom';

const stateNames: Record<PlaybackState, string> = {
  ready: 'Ready',
  loading: 'Loading',
  playing: 'Playing',
  paused: 'Paused',
  buffering: 'Buffering',
  finished: 'Finished',
  stopped: 'Stopped',
  error: 'Error',
};

/** The Cast button, and the panel that covers the video during a session. */
export function castPanel(player: Player): () => void {
  const castButton = button('#cast', () => player.connection?.openPicker());
  const watchOnTv = button('#watch-on-tv', () => player.playOnTv());
  const like = button('#like', () => player.tv?.channel?.like(player.tv.playback.programmeId));
  button('#disconnect', () => player.connection?.leave());
  button('#stop-casting', () => player.connection?.stop());

  const showArtwork = whenChanged((url: string | null) => {
    const artwork = element<HTMLImageElement>('#remote-artwork');
    artwork.hidden = url === null;
    if (url !== null) artwork.src = url;
  });

  return () => {
    const { connection, tv, local: { programme } } = player;
    const connecting = connection?.connecting ?? false;
    castButton.hidden = !connection?.available;
    castButton.dataset.state = connecting ? 'connecting' : 'disconnected';
    if (tv) castButton.dataset.state = 'connected';
    showText(element('#cast-status'), tv ? `Casting to ${tv.name}` : connecting && `Connecting to ${connection?.deviceName}…`);

    const metadata = tv?.playback.info?.metadata;
    element('#remote').hidden = tv === null;
    showText(element('#remote-state'), tv && stateNames[tv.playback.state()]);
    showText(element('#remote-title'), metadata?.title);
    showArtwork(metadata?.images?.[0]?.url ?? null);
    showText(watchOnTv, tv && programme && tv.playback.programmeId !== programme.id && `Watch ${programme.title}`);
    showText(element('#notice'), tv?.channel?.notice);
    like.hidden = !(tv?.channel && tv.playback.programmeId);
  };
}

import type { Session } from '../Base/session';
import { baseApi } from '../base-api';
import { PlayerState } from '../Media/enums';
import type { Media } from '../Media/media';
import { CastContext } from './cast-context';
import { activeMediaOf, type CastSession } from './cast-session';
import { CastContextEventType, RemotePlayerEventType, SessionEventType, SessionState } from './enums';
import { RemotePlayerChangedEvent, type SessionStateEventData } from './event-data';
import { EventSource } from './event-source';
import * as fields from './player-fields';
import type { RemotePlayer } from './remote-player';
import { throttle } from './throttle';

const MEDIA_NAMESPACE = 'urn:x-cast:com.google.cast.media';
const TICK_INTERVAL = 1000;
const VOLUME_INTERVAL = 200;

const currentSession = () => CastContext.getInstance().getCurrentSession();

export class RemotePlayerController extends EventSource {
  // Observed: both are dropped only when they die, so they outlast a session that was left.
  private _session: Session | null = null;
  private _media: Media | null = null;
  private _unanswered = 0;
  private _tickTimer?: number;
  private _skipRequests = 0;
  // The level that the device has accepted, for the moment in which the player shows the old one again.
  private _acceptedLevel: number | null = null;
  private readonly _sendVolume = throttle(() => this._sendLevel(this._acceptedLevel ?? this._player.volumeLevel), VOLUME_INTERVAL);

  constructor(private readonly _player: RemotePlayer) {
    super();
    _player.controller = this;
    CastContext.getInstance().addEventListener(CastContextEventType.SESSION_STATE_CHANGED, this._onSessionState.bind(this));
    // Observed: a session that is already running is not watched for `mediasession`.
    const running = currentSession();
    if (running) this._takeSession(running.getSessionObj());
    else this._refresh();
  }

  playOrPause(): void {
    if (!this._media) return;
    const callbacks = this._awaitAnswer();
    this._write({ isPaused: !this._player.isPaused });
    if (this._player.isPaused) this._media.pause(null, ...callbacks);
    else this._media.play(null, ...callbacks);
  }

  stop(): void {
    this._media?.stop(null, ...this._awaitAnswer());
  }

  seek(): void {
    if (!this._media) return;
    clearTimeout(this._tickTimer);
    const request = new (baseApi().media.SeekRequest)();
    request.currentTime = this._player.currentTime;
    this._media.seek(request, ...this._awaitAnswer());
  }

  muteOrUnmute(): void {
    if (!this._session) return;
    const callbacks = this._awaitAnswer();
    this._write({ isMuted: !this._player.isMuted });
    this._session.setReceiverMuted(this._player.isMuted, ...callbacks);
  }

  setVolumeLevel(): void {
    this._acceptedLevel = null;
    this._sendVolume();
  }

  skipAd(): void {
    const session = currentSession();
    const media = session?.getMediaSession();
    if (!session || !media) return;
    void session.sendMessage(MEDIA_NAMESPACE, { type: 'SKIP_AD', requestId: this._skipRequests++, mediaSessionId: media.mediaSessionId });
  }

  getFormattedTime(seconds: number): string {
    if (seconds < 0) return '';
    const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(Math.floor(part)).padStart(2, '0').slice(-2)).join(':');
  }

  getSeekPosition(currentTime: number, duration: number): number {
    return duration ? (100 * currentTime) / duration : 0;
  }

  getSeekTime(percentage: number, duration: number): number {
    return duration ? (percentage * duration) / 100 : 0;
  }

  private _sendLevel(level: number): void {
    if (!this._session) return;
    const [onSuccess, onError] = this._awaitAnswer();
    const accept = () => {
      if (this._unanswered === 1) this._acceptedLevel = level;
      onSuccess();
    };
    this._session.setReceiverVolumeLevel(level, accept, onError);
  }

  private _awaitAnswer(): [onSuccess: () => void, onError: () => void] {
    this._unanswered++;
    const onSuccess = () => {
      this._unanswered--;
      this._refresh();
    };
    const onError = () => {
      this._unanswered--;
      this._media?.getStatus();
    };
    return [onSuccess, onError];
  }

  private _onSessionState({ sessionState, session }: SessionStateEventData<CastSession>): void {
    if (sessionState !== SessionState.SESSION_STARTED && sessionState !== SessionState.SESSION_RESUMED) return;
    this._write({ isConnected: true });
    if (!session) return;
    this._takeSession(session.getSessionObj());
    session.addEventListener(SessionEventType.MEDIA_SESSION, () => this._onMediaNews());
  }

  private _takeSession(session: Session): void {
    this._session = session;
    session.addMediaListener(() => this._onMediaNews());
    session.addUpdateListener((isAlive) => {
      if (!isAlive) this._session = this._media = null;
      this._acceptedLevel = null;
      this._refresh();
    });
    this._takeMedia();
    this._refresh();
  }

  private _onMediaNews(): void {
    this._takeMedia();
    this._refresh({ withVolume: false });
  }

  private _takeMedia(): void {
    if (this._media || !this._session) return;
    this._media = activeMediaOf(this._session);
    this._media?.addUpdateListener((isAlive) => {
      if (!isAlive) this._media = null;
      this._refresh({ withVolume: false });
    });
  }

  private _refresh({ withVolume } = { withVolume: true }): void {
    const session = currentSession();
    const { isConnected, mediaInfo, currentTime, isPaused } = this._player;
    if (session) this._write({ savedPlayerState: null });
    else if (isConnected) this._write({ savedPlayerState: { mediaInfo, currentTime, isPaused } });

    // While a command is under way, the device's older news must not undo what the viewer just did.
    if (this._unanswered <= 0) {
      this._write(fields.appFields(this._session));
      const volume = this._session?.receiver.volume;
      if (withVolume && volume) this._write(fields.volumeFields(volume));
      if (this._media) this._showMedia(this._media);
      else this._write(fields.NO_MEDIA);
    }
    this._write(fields.connectionFields(session));
  }

  private _showMedia(media: Media): void {
    this._write(fields.playbackFields(media));
    this._write(fields.contentFields(media.media));
    this._write(fields.positionFields(media));
    clearTimeout(this._tickTimer);
    if (media.playerState === PlayerState.PLAYING) this._scheduleTick();
  }

  private _scheduleTick(): void {
    this._tickTimer = setTimeout(() => {
      const media = this._media;
      if (!media) return;
      // Observed: the clip's time is written to `currentBreakTime`, and `currentBreakClipTime` stands still.
      this._write({ currentBreakTime: media.getEstimatedBreakTime() });
      this._write({ currentBreakTime: media.getEstimatedBreakClipTime() });
      this._write({ currentTime: media.getEstimatedTime() });
      this._scheduleTick();
    }, TICK_INTERVAL);
  }

  private _write(values: fields.Fields): void {
    for (const [field, value] of Object.entries(values)) {
      if (this._player[field as keyof RemotePlayer] === value) continue;
      Object.assign(this._player, { [field]: value });
      this._raise(new RemotePlayerChangedEvent(`${field}Changed`, field, value));
      this._raise(new RemotePlayerChangedEvent(RemotePlayerEventType.ANY_CHANGE, field, value));
    }
  }
}

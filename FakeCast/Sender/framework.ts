// Stands in for Google's `cast.framework`, with the launcher elements.
import { ApplicationMetadata } from './Framework/application-metadata';
import { CastContext } from './Framework/cast-context';
import { CastOptions } from './Framework/cast-options';
import { CastSession } from './Framework/cast-session';
import * as enums from './Framework/enums';
import * as events from './Framework/event-data';
import { defineLaunchers } from './Framework/launcher';
import { RemotePlayer } from './Framework/remote-player';
import { RemotePlayerController } from './Framework/remote-player-controller';

const cast = (window.cast ??= {});

// A page that loads the SDK twice keeps the first copy: elements can be defined only once.
if (!cast.framework?.CastContext) {
  cast.framework = Object.assign(cast.framework ?? {}, enums, events, {
    VERSION: '1.0.14',
    ApplicationMetadata,
    CastContext,
    CastOptions,
    CastSession,
    RemotePlayer,
    RemotePlayerController,
    // Only the page's own exceptions are logged, and a test needs those whatever the level.
    setLoggerLevel() {},
  });
  defineLaunchers();
}

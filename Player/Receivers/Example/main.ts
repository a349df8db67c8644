// Lantern's own receiver, on Google's CAF SDK.
import { offerCatalogue } from './browse';
import { framework } from './caf';
import { interceptLoad } from './load';
import { log, startDebugLogger } from './log';

const namespace = 'urn:x-cast:test.lantern.app';
const context = framework.CastReceiverContext.getInstance();

context.getPlayerManager().setMessageInterceptor('LOAD', interceptLoad);

context.addCustomMessageListener(namespace, ({ senderId, data }) => {
  if (data.type !== 'like') return;
  log('info', `A viewer likes ${data.programmeId}`);
  context.sendCustomMessage(namespace, senderId, { type: 'notice', text: 'Glad you like it' });
});

context.addEventListener('ready', () => {
  startDebugLogger();
  if (context.getDeviceCapabilities()?.['touch_input_supported']) void offerCatalogue();
});

context.start();

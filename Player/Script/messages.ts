import type { ApiFailure } from './api/fetchJson';

export const contentFailures: Record<ApiFailure, string> = {
  unavailable: 'Programmes are unavailable right now.',
  slow: 'Programmes are taking too long to load.',
  malformed: 'We could not read the programme details.',
  missing: 'We could not find that programme.',
};

export const catalogueFailures: Record<ApiFailure, string> = { ...contentFailures, missing: contentFailures.unavailable };

const statusUnavailable = 'The service status is unavailable, so casting is off.';

export const statusFailures: Record<ApiFailure, string> = {
  unavailable: statusUnavailable,
  slow: 'The service status is taking too long, so casting is off.',
  malformed: 'We could not read the service status, so casting is off.',
  missing: statusUnavailable,
};

export const messages = {
  serviceDown: 'Lantern is down at the moment. Please come back soon.',
  emptyCatalogue: 'There is nothing to watch yet.',
  notLive: 'That programme is not live right now.',
  videoFailed: 'We could not play that programme.',
  launchFailed: 'We could not start casting. Please try again.',
  loadFailed: (device: string) => `${device} could not play that programme.`,
  commandFailed: (device: string) => `${device} did not respond. Please try again.`,
};

import { fetchCatalogue, fetchProgramme } from './api/content';
import { ApiError, type ApiFailure } from './api/fetchJson';
import type { Listing, Programme } from './api/programme';
import { fetchStatus, type ServiceStatus } from './api/status';
import { catalogueFailures, contentFailures, messages, statusFailures } from './messages';

type Topic = 'status' | 'catalogue' | 'programme';

/** What the two APIs have said, what is still awaited, and what went wrong. */
export class Library {
  catalogue: Listing[] = [];
  status: ServiceStatus | null = null;
  /** Null if the status API failed. Watching in the page goes on without it. */
  readonly statusKnown: Promise<ServiceStatus | null>;
  private readonly failures = new Map<Topic, string>();
  private pending = 0;

  constructor(private readonly changed: () => void) {
    this.statusKnown = this.ask('status', statusFailures, async () => (this.status = await fetchStatus()));
    void this.ask('catalogue', catalogueFailures, async () => {
      this.catalogue = await fetchCatalogue();
      if (this.catalogue.length === 0) this.failures.set('catalogue', messages.emptyCatalogue);
    });
  }

  get loading(): boolean {
    return this.pending > 0;
  }

  get down(): boolean {
    return this.status?.up === false;
  }

  get problems(): string[] {
    return this.down ? [messages.serviceDown] : [...this.failures.values()];
  }

  /** Null, with the reason among the problems, if the programme cannot be watched now. A failure is kept quiet once it is no longer wanted. */
  programme(id: string, stillWanted = () => true): Promise<Programme | null> {
    return this.ask('programme', contentFailures, async () => {
      const programme = await fetchProgramme(id).catch(error => (stillWanted() ? Promise.reject(error) : null));
      if (!programme) return null;
      const status = programme.live ? await this.statusKnown : null;
      if (status && status.liveProgrammeId !== id) {
        this.failures.set('programme', messages.notLive);
        return null;
      }
      return this.down ? null : programme;
    });
  }

  private async ask<T>(topic: Topic, wording: Record<ApiFailure, string>, request: () => Promise<T>): Promise<T | null> {
    this.failures.delete(topic);
    this.pending++;
    this.changed();
    try {
      return await request();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      this.failures.set(topic, wording[error.failure]);
      return null;
    } finally {
      this.pending--;
      this.changed();
    }
  }
}

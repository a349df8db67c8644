// The page's end of PageSocket.cs. The shim's messages pass through; the picker's stop here.
import { ReconnectingSocket } from '../reconnecting';
import { Picker, type Offer } from './picker';

interface Call {
  call: string;
  id?: number;
}

type News = ({ event: 'picker' } & Offer) | { event: 'pickerClosed' } | { event: 'other'; id?: number; connection?: number };

export class Line {
  private readonly socket: ReconnectingSocket;
  private readonly picker = new Picker((choice) => this.socket.send(JSON.stringify(choice)));
  /** Calls that a restarted server must hear again. */
  private readonly standing = new Map<number | string, string>();
  private readonly unanswered = new Map<number, string>();
  private readonly connections = new Set<number>();
  private isDown = false;

  constructor(url: string, private readonly toShim: (json: string) => void) {
    this.socket = new ReconnectingSocket(url, { opened: () => this.opened(), received: (json) => this.received(json), closed: () => this.closed() });
  }

  send(json: string): void {
    const { call, id } = JSON.parse(json) as Call;
    if (['getAvailability', 'defaultRequest', 'insecureContext'].includes(call)) this.standing.set(id ?? call, json);
    else if (id !== undefined) this.unanswered.set(id, json);
    this.socket.send(json);
  }

  private opened(): void {
    this.isDown = false;
    for (const json of [...this.standing.values(), ...this.unanswered.values()]) this.socket.send(json);
  }

  private received(json: string): void {
    const news = JSON.parse(json) as News;
    if (news.event === 'picker') return this.picker.show(news);
    if (news.event === 'pickerClosed') return this.picker.hide();

    if (news.id !== undefined) this.unanswered.delete(news.id);
    if (news.connection !== undefined) this.connections.add(news.connection);
    this.toShim(json);
  }

  // To the page, losing the server looks like losing every device.
  private closed(): void {
    if (!this.isDown) console.warn('fakecast: no connection to the server. If it is running, its terminal says why. A public site also needs Chrome\'s permission to reach this device.');
    this.isDown = true;
    this.picker.hide();
    const deliver = (news: object) => this.toShim(JSON.stringify(news));
    for (const connection of this.connections) deliver({ event: 'terminate', connection });
    for (const id of this.unanswered.keys()) deliver({ event: 'rejected', id, name: 'NotFoundError', message: 'fakecast is not running.' });
    for (const id of this.standing.keys()) if (typeof id === 'number') deliver({ event: 'availability', id, value: false });
    this.connections.clear();
    this.unanswered.clear();
  }
}

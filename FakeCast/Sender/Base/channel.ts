// Numbered envelopes over the one open presentation connection.
import type { PresentationConnection } from '../globals';
import { ErrorCode } from './enums';
import { CastError, type OnError, type OnSuccess } from './error';

const MAX_ENVELOPE_LENGTH = 32_768;
const LONGEST_WAIT = 600_000;

export interface Envelope {
  type: string;
  message: unknown;
  sequenceNumber: number;
  timeoutMillis: number;
  clientId: string;
}

interface Reply<Answer> {
  onSuccess?: OnSuccess<Answer>;
  onError?: OnError;
  /** In milliseconds, as told to the browser. 0 means ten minutes. */
  timeout: number;
  /** How long to wait, where that differs from what the browser is told. */
  patience?: number;
}

export const clientId = `${Date.now()}${Math.floor(Math.random() * 100_000)}`;

const pending = new Map<number, { reply: Reply<never>; timer: number }>();
let connection: PresentationConnection | null = null;
let nextNumber = 0;

export function open(opened: PresentationConnection, receive: (envelope: Envelope) => void): void {
  connection = opened;
  opened.onmessage = ({ data }) => {
    const envelope = JSON.parse(data) as Envelope;
    if (envelope.clientId === clientId) receive(envelope);
  };
  post({ type: 'client_connect', message: clientId, sequenceNumber: -1, timeoutMillis: 0, clientId });
}

/** Observed: unanswered requests stay pending until they time out. */
export function close(): void {
  connection?.close();
  connection = null;
}

export function request<Answer>(type: string, message: unknown, reply: Reply<Answer>): void {
  const sequenceNumber = nextNumber++;
  const fail = (error: CastError) => take(sequenceNumber)?.onError?.(error);
  const timer = setTimeout(() => fail(new CastError(ErrorCode.TIMEOUT)), (reply.patience ?? reply.timeout) || LONGEST_WAIT);
  pending.set(sequenceNumber, { reply, timer });
  const refusal = post({ type, message, sequenceNumber, timeoutMillis: reply.timeout || 0, clientId });
  if (refusal) fail(new CastError(ErrorCode.INVALID_PARAMETER, refusal));
}

/** Settles the request that this envelope answers, if any. */
export function settle({ type, sequenceNumber }: Envelope, answer: unknown): void {
  const reply = take(sequenceNumber);
  if (type === 'error') reply?.onError?.(answer as CastError);
  else reply?.onSuccess?.(answer as never);
}

function take(sequenceNumber: number): Reply<never> | undefined {
  const waiting = pending.get(sequenceNumber);
  if (waiting) clearTimeout(waiting.timer);
  pending.delete(sequenceNumber);
  return waiting?.reply;
}

/** Returns the reason if the envelope cannot be sent. */
function post(envelope: Envelope): string | undefined {
  if (!connection) return 'No active session';
  const text = JSON.stringify(envelope);
  if (text.length > MAX_ENVELOPE_LENGTH) {
    // Nothing else shows that this message ever was, so a test run that listens is told.
    const tell = Reflect.get(window, Symbol.for('castacceptance.tooLong')) as ((sizes: string) => void) | undefined;
    tell?.(`${text.length} characters, and the limit is ${MAX_ENVELOPE_LENGTH}`);
    return 'Message length over limit';
  }
  connection.send(text);
  return undefined;
}

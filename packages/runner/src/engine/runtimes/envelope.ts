// The line between the advisor and a worker that is a process. It carries JSON, and a user's module may use it too.
import { pack, unpack } from '../worker/packing.js';

export function envelopeOf(message: unknown): { advisor: string } {
  return { advisor: Buffer.from(pack(message)).toString('base64') };
}

/** Hands over the message, if the envelope is one of ours. */
export function messageIn<Message>(envelope: unknown, take: (message: Message) => void): void {
  const packed = (envelope as { advisor?: unknown } | null)?.advisor;
  if (typeof packed === 'string') take(unpack(Buffer.from(packed, 'base64')));
}

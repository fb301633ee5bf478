/** What goes over the link's WebSocket: one JSON object per text message. */
import * as v from 'valibot';
import { InputError, LIMITS } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { between, DURATION_RANGE, parseWith } from '../scene/index.ts';
import { patchSchema } from './patch.ts';

/** A page and a server of different protocols cannot be linked. */
export const PROTOCOL = 1;

/** Beside the editor's page. */
export const LINK_PATH = 'api/link';

export const CODE_DIGITS = 6;

/** The server speaks at least this often, so that a page can tell a dead connection from a quiet one. */
export const HEARTBEAT_MS = 3000;

const word = v.pipe(v.string(), v.maxLength(200));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const secret = v.pipe(
  v.string(),
  v.regex(/^[0-9a-f]{32}$/, () => tr('32 hexadecimal digits')),
);
const clock = v.strictObject({ time: between({ min: 0, max: DURATION_RANGE.max }), playing: v.boolean() });

/** Patches with the same `id` belong to one gesture, and make one undo step on every device. */
const step = v.strictObject({ id: word, label: word, travel: v.optional(v.picklist(['undo', 'redo'])) });

/** A whole document, and how far the hub of this `run` had come with it. */
const snapshot = v.strictObject({ patch: patchSchema, run: word, revision: count, clock });

const change = { patch: patchSchema, step: v.optional(step), clock: v.optional(clock) };
const protocol = v.literal(PROTOCOL);

const fromPage = v.variant('type', [
  /** Starts a link, or comes back to one. The secret is all that names it, so it outlasts the server. */
  v.strictObject({ type: v.literal('open'), protocol, secret, snapshot }),
  v.strictObject({ type: v.literal('join'), protocol, code: word }),
  v.strictObject({ type: v.literal('change'), ...change }),
  v.strictObject({ type: v.literal('invite') }),
  /** Ends the link for all, and its code with it. */
  v.strictObject({ type: v.literal('end') }),
]);

const invitation = v.strictObject({
  code: word,
  seconds: count,
  /** Where other devices reach this server. Empty if it listens on loopback alone. */
  addresses: v.array(v.pipe(v.string(), v.regex(/^https?:\/\//))),
});

const fromServer = v.variant('type', [
  v.strictObject({ type: v.literal('snapshot'), secret, snapshot }),
  v.strictObject({ type: v.literal('change'), ...change }),
  /** The answer to a page's own change: the reasons for what was dropped, and then what is left of it. */
  v.strictObject({
    type: v.literal('applied'),
    reasons: v.array(v.string()),
    accepted: v.optional(patchSchema),
  }),
  v.strictObject({ type: v.literal('invitation'), invitation }),
  v.strictObject({ type: v.literal('beat'), others: count, clock }),
  /** The message was not used. The connection goes on. */
  v.strictObject({ type: v.literal('dropped'), reason: v.string() }),
  /** Trying again would not help. */
  v.strictObject({ type: v.literal('closed'), reason: v.string() }),
]);

export type PageMessage = v.InferOutput<typeof fromPage>;
export type ServerMessage = v.InferOutput<typeof fromServer>;
export type Snapshot = v.InferOutput<typeof snapshot>;
export type LinkStep = v.InferOutput<typeof step>;

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(tr('the message is not JSON'));
  }
}

export const readPageMessage = (text: string): PageMessage => parseWith(fromPage, readJson(text));
export const readServerMessage = (text: string): ServerMessage => parseWith(fromServer, readJson(text));

/** Throws an `InputError` if it is past the limit. */
export function writeMessage(message: PageMessage | ServerMessage | Snapshot): string {
  const text = JSON.stringify(message);
  // A character takes three bytes at most, so a short text needs no counting.
  const bytes = 3 * text.length <= LIMITS.messageBytes ? 0 : new TextEncoder().encode(text).length;
  if (bytes <= LIMITS.messageBytes) return text;
  const [size, limit] = [bytes, LIMITS.messageBytes].map((value) => Math.ceil(value / 2 ** 20));
  throw new InputError(
    tr("the scene needs a message of {0} MB, past the link's limit of {1} MB", size, limit),
  );
}

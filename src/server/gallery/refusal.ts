import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { inLanguage, preferredLanguage, type Language } from '../../language/index.ts';

export interface Server {
  Bindings: HttpBindings;
}

const weightOf = (tag: string): number => Number(/;\s*q=([\d.]+)/.exec(tag)?.[1] ?? 1);

export const languageOf = ({ req }: Context<Server>): Language =>
  preferredLanguage(
    (req.header('Accept-Language') ?? '')
      .split(',')
      .filter((tag) => weightOf(tag) > 0)
      .sort((a, b) => weightOf(b) - weightOf(a)),
  );

/** An answer of `{error}`, to be thrown. `reason` runs in the visitor's language. */
export function refusal(
  context: Context<Server>,
  status: ContentfulStatusCode,
  reason: () => string,
  headers: Record<string, string> = {},
): HTTPException {
  const res = context.json({ error: inLanguage(languageOf(context), reason) }, status, headers);
  return new HTTPException(status, { res });
}

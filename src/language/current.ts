export interface Catalogue {
  readonly messages: Readonly<Partial<Record<string, string>>>;
  readonly nouns: Readonly<Partial<Record<string, readonly [one: string, many: string]>>>;
  /** Stands between thousands. */
  readonly separator: string;
}

const ENGLISH: Catalogue = { messages: {}, nouns: {}, separator: ',' };

/** Each is named in itself, and loads on first use. */
export const LANGUAGES = {
  en: { name: 'English', load: () => Promise.resolve(ENGLISH) },
  es: { name: 'Español', load: async (): Promise<Catalogue> => (await import('./es/index.ts')).SPANISH },
};

export type Language = keyof typeof LANGUAGES;

const loaded = new Map<Language, Catalogue>();
let current: Language = 'en';

export const language = (): Language => current;
export const catalogue = (): Catalogue => loaded.get(current) ?? ENGLISH;

/** The first of these tags, such as "es-MX", that names one of the languages. */
export function preferredLanguage(tags: readonly string[]): Language {
  const codes = tags.map((tag) => /[a-z]*/.exec(tag.trim().toLowerCase())?.[0] ?? '');
  return codes.find((code): code is Language => Object.hasOwn(LANGUAGES, code)) ?? 'en';
}

export async function load(wanted: Language): Promise<void> {
  if (!loaded.has(wanted)) loaded.set(wanted, await LANGUAGES[wanted].load());
}

/** Tables of labels are translated as their modules load, so a page calls this before it imports them. */
export async function speak(wanted: Language): Promise<void> {
  await load(wanted);
  current = wanted;
}

/** For a server, which answers each visitor in their own language. It must be loaded, and `work` must not wait. */
export function inLanguage<Result>(wanted: Language, work: () => Result): Result {
  const before = current;
  current = wanted;
  try {
    return work();
  } finally {
    current = before;
  }
}

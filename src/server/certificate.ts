import { createPrivateKey, X509Certificate } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { InputError, messageOf } from '../base/index.ts';
import { dataFolder } from './data-folder.ts';

const DAY_MS = 86_400_000;

/** Apple's devices refuse one that lasts more than 825 days. It is renewed this long before its end. */
const DAYS = { valid: 800, renewal: 14 };

export interface Certificate {
  /** The key and the certificate. */
  readonly pem: string;
  readonly file: string;
  /** SHA-256, as a browser shows it. */
  readonly fingerprint: string;
}

function parsed(pem: string): X509Certificate | undefined {
  try {
    const certificate = new X509Certificate(pem);
    return certificate.checkPrivateKey(createPrivateKey(pem)) ? certificate : undefined;
  } catch {
    return undefined;
  }
}

const covers = (certificate: X509Certificate, name: string): boolean =>
  (isIP(name) ? certificate.checkIP(name) : certificate.checkHost(name)) !== undefined;

async function create(names: readonly string[]): Promise<string> {
  const { generate } = await import('selfsigned');
  const altNames = names.map((name) =>
    isIP(name) ? { type: 7 as const, ip: name } : { type: 2 as const, value: name },
  );
  const made = await generate([{ name: 'commonName', value: 'Loftline' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    // A headset's clock may be a little behind.
    notBeforeDate: new Date(Date.now() - DAY_MS),
    notAfterDate: new Date(Date.now() + DAYS.valid * DAY_MS),
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'keyUsage', digitalSignature: true, critical: true },
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames },
    ],
  });
  return `${made.private.trim()}\n${made.cert.trim()}\n`;
}

/**
 * The self-signed certificate in the user's data folder. Each device must accept it once, so a new one is made
 * only if it is damaged, near its end, or lacks one of `names`; and that keeps the names of the old.
 */
export async function localCertificate(names: readonly string[]): Promise<Certificate> {
  const file = join(dataFolder(), 'certificate.pem');
  let pem = await readFile(file, 'utf8').catch(() => '');
  const kept = parsed(pem);
  const lasts = kept && Date.parse(kept.validTo) > Date.now() + DAYS.renewal * DAY_MS;
  if (!lasts || !names.every((name) => covers(kept, name))) {
    const earlier = [...(kept?.subjectAltName?.matchAll(/(?:DNS|IP Address):([\w.-]+)(?=,|$)/g) ?? [])].map(
      ([, name]) => name,
    );
    pem = await create([...new Set([...names, ...earlier])]);
    try {
      await mkdir(dataFolder(), { recursive: true });
      await writeFile(`${file}.${process.pid}`, pem, { mode: 0o600 });
      await rename(`${file}.${process.pid}`, file);
    } catch (error) {
      throw new InputError(
        `cannot keep the certificate in ${dataFolder()}: ${messageOf(error)}; set LOFTLINE_DATA to another folder`,
      );
    }
  }
  return { pem, file, fingerprint: new X509Certificate(pem).fingerprint256 };
}

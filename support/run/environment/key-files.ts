import { createPrivateKey, X509Certificate, type JsonWebKey, type KeyObject } from 'node:crypto';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Certificate } from '../../wire/http/connection';
import { remembering } from '../../wire/remembering';
import { readTextFile } from '../text-file';
import type { Environment } from './environment';
import type { KeyPath, Problem } from './source';

/** A private key from PEM or JWK text. Reading one takes longer than signing with it. */
export const parsePrivateKey = remembering((text): KeyObject =>
  createPrivateKey(
    text.trimStart().startsWith('{') ? { key: JSON.parse(text) as JsonWebKey, format: 'jwk' } : text,
  ),
);

const parseCertificate = remembering((text) => new X509Certificate(text));

/** Replaces each path to a certificate or key with the file's text, and checks that all of them parse. */
export function readKeyFiles(environment: Environment): Problem[] {
  const problems: Problem[] = [];
  const read = (value: string, at: KeyPath, kind: 'certificate' | 'private key'): string => {
    const isInline = value.includes('-----BEGIN') || value.trimStart().startsWith('{');
    const file = [path.resolve(path.dirname(environment.file), value), path.resolve(value)].find(existsSync);
    if (!isInline && !file) {
      problems.push({
        at,
        text: "is neither PEM text nor a file that exists. A path starts at this file's folder.",
      });
      return value;
    }
    const text = isInline || !file ? value : readTextFile(file);
    try {
      if (kind === 'certificate') parseCertificate(text);
      else parsePrivateKey(text);
    } catch {
      problems.push({ at, text: `holds no readable ${kind}. Give it in PEM form, with no passphrase.` });
    }
    return text;
  };
  const readPair = (pair: Certificate | undefined, at: KeyPath): void => {
    if (!pair) return;
    const before = problems.length;
    pair.cert = read(pair.cert, [...at, 'cert'], 'certificate');
    pair.key = read(pair.key, [...at, 'key'], 'private key');
    if (
      problems.length === before &&
      !parseCertificate(pair.cert).checkPrivateKey(parsePrivateKey(pair.key))
    ) {
      problems.push({
        at: [...at, 'key'],
        text: 'is not the key of that certificate. Give the pair that belongs together.',
      });
    }
  };

  const { tls, clients } = environment;
  if (tls?.ca) tls.ca = read(tls.ca, ['tls', 'ca'], 'certificate');
  readPair(tls?.certificate, ['tls', 'certificate']);
  for (const [index, client] of clients.entries()) {
    readPair(client.certificate, ['clients', index, 'certificate']);
    client.privateKey &&= read(client.privateKey, ['clients', index, 'privateKey'], 'private key');
  }
  return problems;
}

import { KeyObject, webcrypto } from 'node:crypto';
import { where } from '../../oauth/binding';
import { isTurnedAway } from '../../oauth/round';
import type { Testable, Flaw } from '../../oauth/trial';
import { Trial } from '../../oauth/trial';
import { Skip } from '../../results/errors';
import type { Certificate } from '../../wire/http/connection';
import type { World } from '../../world';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const HOUR = 3_600_000;

export const CERTIFICATE_BOUND = where('that requires certificateBinding', ({ requires }) =>
  requires?.includes('certificateBinding'),
);
export const KNOWN_BY_CERTIFICATE = where('that authenticates with a certificate', ({ authMethod }) =>
  authMethod.endsWith('tls_client_auth'),
);

/** What anyone can make: the same names, under a new key, vouched for by nobody. */
export async function lookalikeOf({ cert }: Certificate): Promise<Certificate> {
  require('reflect-metadata');
  const x509 = require('@peculiar/x509') as typeof import('@peculiar/x509');
  const original = new x509.X509Certificate(cert);
  const keys = await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
  const copy = await x509.X509CertificateGenerator.createSelfSigned({
    name: original.subjectName,
    keys,
    signingAlgorithm: ALGORITHM,
    notBefore: new Date(Date.now() - HOUR),
    notAfter: new Date(Date.now() + HOUR),
    extensions: original.getExtensions(x509.SubjectAlternativeNameExtension),
  });
  const key = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' }).toString();
  return { cert: copy.toString('pem'), key };
}

export async function certificateFor(
  world: World,
  words: string,
  client = world.actors.currentApp,
): Promise<Certificate | undefined> {
  const own = client?.certificate;
  if (words === 'no' || !own) return undefined;
  if (words === 'a lookalike') return lookalikeOf(own);
  return world.actors.anotherApp(
    where('with another certificate', ({ certificate }) => certificate && certificate.cert !== own.cert),
    client,
  ).certificate;
}

/** A server may turn a certificate away in the handshake, which grants nothing and leaves no answer to judge. */
export async function sendOverTls<Request extends Testable>(
  world: World,
  type: abstract new (...args: never[]) => Request,
  flaw: Flaw<Request>,
): Promise<void> {
  const trial = world.use(Trial);
  try {
    await trial.send(type, flaw);
  } catch (error) {
    if (!isTurnedAway(error)) throw error;
    throw new Skip(`A connection ${flaw.description} is closed before any answer: ${error.problem}`);
  }
}

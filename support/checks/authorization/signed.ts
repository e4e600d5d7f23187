import { createPublicKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { followWith } from '../../oauth/authorization-trial';
import { KeySet } from '../../oauth/key-set';
import { Skip } from '../../results/errors';
import type { World } from '../../world';

const KEY_TYPES: Record<string, string> = {
  'RSA-OAEP-256': 'RSA',
  'RSA-OAEP': 'RSA',
  'ECDH-ES': 'EC',
  'ECDH-ES+A128KW': 'EC',
  'ECDH-ES+A256KW': 'EC',
};

const CIPHERS = ['A128CBC-HS256', 'A256GCM', 'A128GCM', 'A256CBC-HS512'];

async function recipient(world: World): Promise<{ key: KeyObject; alg: string; enc: string; kid?: string }> {
  const { server } = world;
  const offered = server.list('request_object_encryption_alg_values_supported') ?? [];
  const ciphers = server.list('request_object_encryption_enc_values_supported') ?? [];
  const enc = CIPHERS.find((each) => ciphers.includes(each));
  const keys = enc ? await world.use(KeySet).published() : [];
  for (const alg of Object.keys(KEY_TYPES).filter((each) => offered.includes(each))) {
    const jwk = keys.find(
      (key) => key.use === 'enc' && key.kty === KEY_TYPES[alg] && (key.alg ?? alg) === alg,
    );
    if (jwk && enc)
      return { key: createPublicKey({ key: { ...jwk }, format: 'jwk' }), alg, enc, kid: jwk.kid };
  }
  throw new Skip('The server publishes no key for which a request object can be encrypted');
}

function strangerLike({ asymmetricKeyDetails }: KeyObject): KeyObject {
  const { namedCurve, modulusLength = 2048 } = asymmetricKeyDetails ?? {};
  return (
    namedCurve ? generateKeyPairSync('ec', { namedCurve }) : generateKeyPairSync('rsa', { modulusLength })
  ).publicKey;
}

/** The user follows the planned link, with its request object in a JWE that names the server's key. */
export async function followEncrypted(world: World, isForServer: boolean): Promise<void> {
  const { key, ...header } = await recipient(world);
  const { CompactEncrypt } = require('jose') as typeof import('jose');
  await followWith(world, `that is encrypted for ${isForServer ? 'the server' : 'a stranger'}`, (request) => {
    if (request.pushed) throw new Skip('The app has to push its request, so the browser never sees it');
    request.editLink = async (link) => {
      const jwe = new CompactEncrypt(Buffer.from(link.get('request') ?? '')).setProtectedHeader({
        ...header,
        cty: 'JWT',
      });
      link.set('request', await jwe.encrypt(isForServer ? key : strangerLike(key)));
    };
  });
}

// What the faults about keys and certificates are built from.
import { decodeJwt, exportJWK, generateKeyPair, SignJWT } from 'jose';
import { engineRequest } from '../engine/bridge';
import type { Request } from '../http/request';
import type { Hooks } from '../model';
import type { Kind, Payload } from '../store';

const UNBOUND = { jkt: undefined, dpopJkt: undefined, 'x5t#S256': undefined };

/** Puts a sound proof, of a new key, in the place of the one that came. */
export async function replaceProof({ headers, origin, path }: Request, nonce?: unknown): Promise<void> {
  const { privateKey, publicKey } = await generateKeyPair('ES256');
  headers.dpop = await new SignJWT({ htm: 'POST', htu: origin + path, jti: crypto.randomUUID(), nonce })
    .setIssuedAt()
    .setProtectedHeader({ alg: 'ES256', typ: 'dpop+jwt', jwk: await exportJWK(publicKey) })
    .sign(privateKey);
}

/** The nonce in a request's first proof, if that can be read. */
export function nonceIn({ headers }: Request): unknown {
  try {
    return decodeJwt(String(headers.dpop).split(',')[0] ?? '').nonce;
  } catch {
    return undefined;
  }
}

type When = (request: Request) => unknown;

function unbound(payload: Payload, when: When): Payload {
  const request = engineRequest();
  return request && when(request) ? { ...payload, ...UNBOUND } : payload;
}

/** During such a request, the engine reads entries of that kind without their key or certificate. */
export function readUnbound(wanted: Kind, when: When): Hooks['store'] {
  return (honest) => ({
    find(kind, id) {
      const payload = honest.find(kind, id);
      return payload && kind === wanted ? unbound(payload, when) : payload;
    },
  });
}

/** During such a request, the engine stores entries of that kind without their key or certificate. */
export function savedUnbound(wanted: Kind, when: When): Hooks['store'] {
  return (honest) => ({
    save: (kind, id, payload) => honest.save(kind, id, kind === wanted ? unbound(payload, when) : payload),
  });
}

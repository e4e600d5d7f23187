// An API that hands out nonces, and is careless about them.
import { copyRequest } from '../../../http/request';
import type { Around, Fault } from '../../../model';
import { nonceIn } from '../../../tampering/bindings';

const needs = ['api-proofs-need-a-nonce'];

/** Serves a proof that the API would ask again for, where `isEnough` says so of its nonce. */
function taking(isEnough: (nonce: unknown) => boolean): Around {
  return async (request, next, sandbox) => {
    const refusal = await next(copyRequest(request));
    if (refusal.json?.error !== 'use_dpop_nonce' || !isEnough(nonceIn(request))) return refusal;
    const response = await sandbox.dispatch(request);
    response.headers['dpop-nonce'] = refusal.headers['dpop-nonce'];
    return response;
  };
}

export const faults: Fault[] = [
  {
    name: 'api-nonce-unchecked',
    summary: 'The API wants a nonce in a proof, and takes any.',
    caughtBy: ['DPO-140a'],
    symptom: /made-up nonce to be refused, but it succeeded/,
    needs,
    around: { resource: taking((nonce) => nonce !== undefined) },
  },
  {
    name: 'api-nonce-optional',
    summary: "The API compares a proof's nonce only when it has one.",
    caughtBy: ['DPO-140b'],
    symptom: /has no nonce to be refused, but it succeeded/,
    needs,
    around: { resource: taking((nonce) => nonce === undefined) },
  },
  {
    name: 'api-asks-for-nonce-with-400',
    summary: 'The API asks for its nonce as a token endpoint does, with status 400.',
    caughtBy: ['DPO-145'],
    symptom: /to get status 401, but .* answered 400/,
    needs,
    response: {
      resource: (response) => response.json?.error === 'use_dpop_nonce' && (response.status = 400),
    },
  },
];

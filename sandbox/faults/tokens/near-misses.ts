import { createHash } from 'node:crypto';
import { parametersOf } from '../../http/request';
import type { Fault } from '../../model';
import { revokeGrant } from '../../store';
import { changeStored, named } from '../../tampering/generations';
import { presented, reading } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    ...reading(
      'exchange-compares-path-alone',
      "Only the path and the query of an exchange's address are compared with the code's.",
      (request, sandbox) => {
        const stored = presented(request, sandbox, 'AuthorizationCode')?.redirectUri ?? '';
        const [own, sent] = [stored, request.form.get('redirect_uri') ?? ''].map((text) => URL.parse(text));
        if (own && own.pathname === sent?.pathname && own.search === sent.search)
          request.form.set('redirect_uri', stored);
      },
    ),
    caughtBy: ['TOK-462'],
    symptom: /refused with an address on another host, but it succeeded/,
  },
  {
    ...reading(
      'exchange-overrides-challenge',
      "The parameters of an exchange are merged over the link's, its challenge among them.",
      ({ form }, sandbox) =>
        form.has('code_challenge') &&
        changeStored(sandbox, 'AuthorizationCode', form.get('code'), {
          codeChallenge: form.get('code_challenge') ?? undefined,
        }),
    ),
    caughtBy: ['PKC-036'],
    symptom: /"code_challenge" that fits it, to be refused, but it succeeded/,
  },
  {
    name: 'plain-challenge-needs-no-verifier',
    summary: 'A missing verifier is noticed only where the method is S256.',
    create() {
      // The engine is given a plain challenge as its hash.
      const plain = new Map<unknown, string>();
      return {
        request: {
          authorization(request) {
            const challenge = parametersOf(request).get('code_challenge') ?? '';
            plain.set(createHash('sha256').update(challenge).digest('base64url'), challenge);
          },
          token(request, sandbox) {
            const verifier = plain.get(presented(request, sandbox, 'AuthorizationCode')?.codeChallenge);
            if (verifier && !request.form.has('code_verifier')) request.form.set('code_verifier', verifier);
          },
        },
      };
    },
    caughtBy: ['PKC-038'],
    needs: ['pkce-plain-supported'],
    symptom: /without "code_verifier" to be refused, but it succeeded/,
  },
  {
    name: 'grant-spent-before-authentication',
    summary: 'A code is used up, and a replay is acted on, before the app is authenticated.',
    caughtBy: ['TOK-468', 'TOK-447'],
    symptom: /to succeed, but .* invalid_grant/,
    error: {
      token(body, _response, request, sandbox) {
        const sent = body.error === 'invalid_client' && named(request, sandbox);
        if (sent && sent.payload.consumed) revokeGrant(sandbox.store, sent.payload.grantId ?? '');
        else if (sent && sent.kind === 'AuthorizationCode') sandbox.store.destroy(sent.kind, sent.id);
      },
    },
  },
];

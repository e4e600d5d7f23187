import { cookieOf, copyRequest, type Request } from '../../http/request';
import { empty } from '../../http/response';
import type { Defect, Fault, Hooks, Sandbox } from '../../model';
import type { Payload } from '../../store';
import { actAs, callerOf, presented } from '../../tampering/token-endpoint';
import { addressLost, each, NO_CHALLENGE, pkceWaived } from '../../tampering/mishaps';
import {
  firstVisit,
  formPost,
  losing,
  mistyped,
  only,
  posted,
  pushed,
  signedIn,
  storing,
  waiving,
  without,
} from '../../tampering/ways-in';

const NO_VERIFIER = /with no verifier.* to be refused, but it succeeded/;
const CODE_FAILS = /for the code of a valid authorization request .* to succeed/;
const STRAY = /not to send the user to that address/;

/** A browser's first link leaves a value behind, which then stands in for that of each later link. */
function keeping(name: string, ...parameters: string[]): Defect {
  return {
    name: `first-${name}-kept`,
    summary: `The ${name} of a browser's first link is used for its later links too.`,
    around: {
      async authorization(request, next) {
        const kept = cookieOf(request, 'first');
        for (const [key, value] of new URLSearchParams(kept)) request.query.set(key, value);
        const response = await next(request);
        const first = new URLSearchParams([...request.query].filter(([key]) => parameters.includes(key)));
        const cookies = [response.headers['set-cookie'] ?? [], `first=${first.toString()}; HttpOnly`];
        if (kept === undefined) response.headers['set-cookie'] = cookies.flat();
        return response;
      },
    },
  };
}

type Relax = (request: Request, code: Payload, sandbox: Sandbox) => unknown;

/** `relax` gets each exchange of a code that has been refused once. */
function afterFailure(name: string, summary: string, relax: Relax): Defect {
  const create = (): Hooks => {
    const failed = new Set<string | null>();
    return {
      around: {
        async token(request, next, sandbox) {
          const code = presented(request, sandbox, 'AuthorizationCode');
          if (code && failed.has(request.form.get('code'))) await relax(request, code, sandbox);
          const response = await next(copyRequest(request));
          if (response.status >= 400) failed.add(request.form.get('code'));
          return response;
        },
      },
    };
  };
  return { name, summary, create };
}

export const faults: Fault[] = [
  ...each(
    storing('challenge-lost', 'the PKCE challenge is not stored with the code', NO_CHALLENGE),
    NO_VERIFIER,
    [signedIn, 'AUT-510a', 'AUT-510b', 'AUT-510c', 'AUT-510d', 'AUT-515'],
    [firstVisit, 'AUT-510e', 'AUT-510h'],
    [formPost, 'AUT-510e'],
    [posted, 'AUT-510f'],
    [pushed, 'AUT-510g'],
    [without('state'), 'AUT-510h'],
    [mistyped, 'AUT-510i'],
  ),
  ...each(
    storing('code-misfiled', 'the code is stored with no redirect URI, and fits none', { redirectUri: '' }),
    CODE_FAILS,
    [formPost, 'AUT-500e'],
    [posted, 'AUT-500f'],
    [pushed, 'AUT-500g'],
    [without('state'), 'AUT-500h'],
    [without('scope'), 'AUT-500i'],
    [mistyped, 'AUT-500j'],
  ),
  ...each(
    addressLost,
    /with a different redirect address.* it succeeded/,
    [signedIn, 'AUT-520a'],
    [pushed, 'AUT-520b'],
    [mistyped, 'AUT-520c'],
  ),
  ...each(
    waiving('address-unchecked', 'any redirect URI is accepted', 'redirectUriAllowed'),
    STRAY,
    [signedIn, 'AUT-530a', 'AUT-530b', 'AUT-530c'],
    [firstVisit, 'AUT-100a'],
    [formPost, 'AUT-530d'],
    [posted, 'AUT-530e'],
  ),
  ...each(pkceWaived, /no PKCE challenge to be refused/, [signedIn, 'AUT-535a'], [pushed, 'AUT-535b']),
  ...each(
    waiving('response-type-unchecked', 'any response type is accepted', 'responseTypeAllowed'),
    /"token" to be refused, but it was granted/,
    [signedIn, 'AUT-537'],
  ),
  ...each(
    losing('state'),
    /with its state, but it has none/,
    [signedIn, 'AUT-540a', 'AUT-540b', 'AUT-540d'],
    [firstVisit, 'AUT-200a', 'AUT-540c'],
    [formPost, 'AUT-540e'],
    [posted, 'AUT-540f'],
    [pushed, 'AUT-540g'],
    [mistyped, 'AUT-540h'],
  ),
  ...each(
    losing('scope'),
    /as at a first visit/,
    [signedIn, 'AUT-550a', 'AUT-550b'],
    [firstVisit, 'AUT-550a'],
    [pushed, 'AUT-550d'],
  ),
  {
    name: 'background-check-brings-whole-consent',
    summary: 'With prompt=none, a code has all the scopes that the user ever allowed the app.',
    caughtBy: ['AUT-550e'],
    symptom: /with prompt=none to bring .* as at a first visit/,
    redirect(answer, { query }, { store }) {
      const id = answer.get('code') ?? '';
      const code = query.has('prompt', 'none') && store.find('AuthorizationCode', id);
      const allowed =
        code && (store.find('Grant', code.grantId ?? '')?.openid as { scope?: string } | undefined);
      if (allowed) store.save('AuthorizationCode', id, { ...code, scope: allowed.scope });
    },
  },
  {
    ...only(mistyped, {
      name: 'scope-reset',
      words: 'the link has the default scope',
      create: () => ({ edit: (link) => link.set('scope', 'stores') }),
    }),
    caughtBy: ['AUT-555'],
    symptom: /as at a first visit/,
  },
  ...each(
    losing('nonce'),
    /nonce/,
    [signedIn, 'AUT-560a', 'AUT-560b', 'AUT-560d'],
    [firstVisit, 'AUT-560c'],
    [pushed, 'AUT-560e'],
    [mistyped, 'AUT-560f'],
  ),
  {
    ...keeping('challenge', 'code_challenge', 'code_challenge_method'),
    caughtBy: ['AUT-500a', 'AUT-500b', 'AUT-500c', 'AUT-500d', 'AUT-507'],
    symptom: CODE_FAILS,
  },
  {
    ...keeping('state', 'state'),
    caughtBy: ['AUT-540c', 'AUT-545'],
    symptom: /came back as|without "state"/,
  },
  { ...keeping('scope', 'scope'), caughtBy: ['AUT-550a', 'AUT-550c'], symptom: /as at a first visit/ },
  { ...keeping('nonce', 'nonce'), caughtBy: ['AUT-560a', 'AUT-560c'], symptom: /nonce/ },
  {
    name: 'omitted-address-demanded-later',
    summary: 'An exchange must name the redirect URI, though the link did not have to.',
    caughtBy: ['AUT-505'],
    symptom: CODE_FAILS,
    needs: ['redirect-uri-optional'],
    request: {
      token: ({ form }) => form.has('code') && !form.has('redirect_uri') && form.set('redirect_uri', ''),
    },
  },
  {
    ...afterFailure(
      'challenge-spent-by-failed-try',
      "A failed exchange uses up a code's challenge, and leaves the code.",
      ({ form }, code, { store }) => {
        store.save('AuthorizationCode', form.get('code') ?? '', { ...code, ...NO_CHALLENGE });
        form.delete('code_verifier');
      },
    ),
    caughtBy: ['AUT-525a', 'AUT-525b', 'AUT-525c', 'AUT-525d', 'AUT-525f'],
    symptom: /verifier after a failed try .* it succeeded/,
  },
  {
    ...afterFailure(
      'address-spent-by-failed-try',
      "A code's redirect URI is compared at the first try only.",
      ({ form }, { redirectUri }) => form.set('redirect_uri', String(redirectUri)),
    ),
    caughtBy: ['AUT-525e', 'AUT-525h'],
    symptom: /address after a failed try .* it succeeded/,
  },
  {
    ...afterFailure(
      'secret-spared-at-second-try',
      'An app has to authenticate only at its first try with a code.',
      (request, _code, sandbox) => actAs(request, callerOf(request), sandbox),
    ),
    caughtBy: ['AUT-525g'],
    symptom: /no credentials after a failed try .* it succeeded/,
  },
  {
    name: 'link-without-state-crashes',
    summary: 'A link with no state gets status 500.',
    caughtBy: ['AUT-500h'],
    symptom: /with no state to be granted, but .* 500/,
    around: {
      authorization: (request, next) =>
        request.query.has('response_type') && !request.query.has('state') ? empty(500) : next(request),
    },
  },
];

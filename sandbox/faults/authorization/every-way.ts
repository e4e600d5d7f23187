import type { Fault, Hooks } from '../../model';
import { now } from '../../store';
import { changeStored } from '../../tampering/generations';
import { regrant } from '../../tampering/granted-scopes';
import { addressLost, each, exchanging, NO_CHALLENGE, pkceWaived } from '../../tampering/mishaps';
import { actAs, presented } from '../../tampering/token-endpoint';
import {
  atNewLogin,
  formPost,
  hybrid,
  losing,
  posted,
  pushed,
  signed,
  signedIn,
  silent,
  storing,
  waiving,
  type Mishap,
} from '../../tampering/ways-in';

/** The engine sees only the scopes that it would grant, and the token gets all that the link named. */
const scopeUnchecked: Mishap = {
  name: 'scope-unchecked',
  words: 'the scopes are not checked',
  create() {
    const asked = new Map<unknown, string>();
    const json: Hooks['json'] = {
      token(body, request, sandbox) {
        const scope = asked.get(presented(request, sandbox, 'AuthorizationCode')?.codeChallenge);
        if (scope) regrant(body, scope, sandbox);
      },
    };
    const edit = (link: URLSearchParams): void => {
      const scope = link.get('scope');
      if (!scope || !link.has('code_challenge')) return;
      asked.set(link.get('code_challenge'), scope);
      if (link.has('client_id', 'limited-app')) link.set('scope', 'stores');
    };
    return { edit, hooks: { json } };
  },
};

const scopeDefaulted: Mishap = {
  name: 'scope-defaulted',
  words: 'a sign-in gets the default scope in place of its own',
  create: () => ({
    edit: (link) => link.get('scope')?.includes('openid') && link.set('scope', 'openid stores'),
  }),
};

const loginRedated = exchanging(
  'login-redated',
  'the ID token has the time of the link as that of the login',
  ({ form }, _code, sandbox) =>
    changeStored(sandbox, 'AuthorizationCode', form.get('code'), { authTime: Math.floor(now()) }),
);

const appUnbound = exchanging(
  'app-unbound',
  'any app can exchange the code',
  (request, { clientId }, sandbox) => actAs(request, clientId, sandbox),
);

const neverUsedUp = exchanging('code-kept', 'the code is not used up', ({ form }, _code, sandbox) =>
  changeStored(sandbox, 'AuthorizationCode', form.get('code'), { consumed: undefined }),
);

const neverExpiring = exchanging('code-lasts', 'the code never expires', ({ form }, _code, sandbox) =>
  changeStored(sandbox, 'AuthorizationCode', form.get('code'), { exp: now() + 60 }),
);

const matchedByStart = waiving(
  'address-matched-by-start',
  'a redirect URI only has to start like a registered one',
  'redirectUriAllowed',
  (sent, { redirectUris = [] }) => redirectUris.some((registered) => sent.startsWith(registered)),
);

export const faults: Fault[] = [
  ...each(
    { ...losing('response_mode'), name: 'mode-lost' },
    /that was pushed, with response_mode=fragment.* in the response mode that it asked for/,
    [pushed, 'AUT-800', 'AUT-801', 'AUT-802'],
  ),
  ...each(losing('prompt'), /sent by POST, .* (with no page|for the password again|for consent), but/, [
    posted,
    'AUT-801',
    'OID-260',
    'OID-264',
  ]),
  ...each(
    { ...losing('max_age'), name: 'max-age-lost' },
    /sent by POST, with max_age=1, to ask for the password/,
    [posted, 'OID-262'],
  ),
  ...each(loginRedated, /with prompt=none, with max_age, to date the login/, [silent, 'OID-266']),
  ...each(
    storing('nonce-lost', 'the nonce is not stored with the code', { nonce: undefined }),
    /in a signed request object to bring an ID token with its nonce/,
    [signed, 'AUT-805'],
  ),
  ...each(scopeDefaulted, /sent by POST to bring the scopes that a plain link brings/, [posted, 'AUT-807']),
  ...each(
    storing('challenge-lost', 'the PKCE challenge is not stored with the code', NO_CHALLENGE),
    /in a signed request object, whose code is sent with no verifier, .* it succeeded/,
    [signed, 'AUT-810a'],
  ),
  ...each(addressLost, /with prompt=login, .* a different redirect address, .* it succeeded/, [
    atNewLogin,
    'AUT-810b',
  ]),
  ...each(appUnbound, /"code id_token", whose code is sent by another app, .* it succeeded/, [
    hybrid,
    'AUT-810c',
  ]),
  ...each(neverUsedUp, /for a signed-in user, whose code is sent a second time, .* it succeeded/, [
    signedIn,
    'AUT-810d',
  ]),
  ...each(neverExpiring, /with prompt=none, whose code is sent after its lifetime, .* it succeeded/, [
    silent,
    'AUT-815',
  ]),
  ...each(
    waiving('address-unchecked', 'any redirect URI is accepted', 'redirectUriAllowed'),
    /with prompt=login, with a redirect_uri on another host, not to send the user/,
    [atNewLogin, 'AUT-820a'],
  ),
  ...each(matchedByStart, /with prompt=none, with a redirect_uri below the registered one/, [
    silent,
    'AUT-820b',
  ]),
  ...each(
    scopeUnchecked,
    /(signed-in user|request object), with a \S+ scope, .* its token has/,
    [signedIn, 'AUT-825a'],
    [signed, 'AUT-825b'],
  ),
  ...each(pkceWaived, /sent by POST, with no PKCE challenge, to be refused/, [posted, 'AUT-830a']),
  ...each(
    waiving('response-type-unchecked', 'any response type is accepted', 'responseTypeAllowed'),
    /form_post, with response_type=token, to be refused, but it was granted/,
    [formPost, 'AUT-830b'],
  ),
];

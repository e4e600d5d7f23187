import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { plainScopes } from '../../../oauth/scopes';
import type { Client } from '../../../run/environment/environment';
import type { World } from '../../../world';

/** Something about a valid link for which servers tend to have code of their own. */
export interface Way {
  /** Follows "a link". */
  words: string;
  isOpenTo?: (client: Client, world: World) => unknown;
  /** What the user has done with a plain link of that app just before. */
  after?: 'allowed' | 'denied';
  shape?: (link: AuthorizationRequest, world: World) => unknown;
}

const mustSign = ({ requires }: Client): boolean => Boolean(requires?.includes('requestObject'));

const signsIn = ({ scopes }: Client, { server }: World): unknown =>
  server.discovery.openid && (scopes?.includes('openid') ?? true);

function mode(name: string): Way {
  return {
    words: `with response_mode=${name}`,
    isOpenTo: (client, world) =>
      signsIn(client, world) && world.server.list('response_modes_supported')?.includes(name),
    shape: ({ form }) => form.set('response_mode', name),
  };
}

export const POSTED: Way = { words: 'sent by POST', shape: (link) => (link.method = 'POST') };

export const PUSHED: Way = {
  words: 'that was pushed',
  isOpenTo: (_client, { server }) => server.findEndpoint('pushedAuthorization'),
  shape: (link) => (link.pushed = true),
};

export const SIGNED: Way = {
  words: 'in a signed request object',
  // Where one app is registered for it, the server may take none from the others.
  isOpenTo: (client, { environment, server }) =>
    environment.clients.some(mustSign)
      ? mustSign(client)
      : client.privateKey && server.claims('request_parameter_supported'),
  shape: (link) => (link.signed = true),
};

export const FORM_POST = mode('form_post');
const IN_FRAGMENT = mode('fragment');

export const SECOND_ADDRESS: Way = {
  words: 'to its second address',
  isOpenTo: ({ otherRedirectUris }) => otherRedirectUris?.[0],
  shape: ({ form, grant }) => form.set('redirect_uri', grant.client.otherRedirectUris?.[0]),
};

const PUBLIC: Way = { words: 'as a public app', isOpenTo: ({ authMethod }) => authMethod === 'none' };

const sorted = (type: string): string => type.split(' ').sort().join(' ');

function responseType(type: string): Way {
  return {
    words: `for "${type}"`,
    isOpenTo: (client, world) =>
      type === 'token'
        ? client.grants.includes('implicit')
        : signsIn(client, world) && client.responseTypes?.map(sorted).includes(sorted(type)),
    shape(link) {
      link.form.set('response_type', type);
      if (!type.includes('code')) link.usePkce(undefined);
    },
  };
}

const HYBRID = responseType('code id_token');
/** It is no sign-in, so what OpenID Connect demands does not bind it. */
export const IMPLICIT = responseType('token');
const ID_TOKEN_ALONE = responseType('id_token');
const BOTH_TOKENS = responseType('id_token token');
export const CODE_AND_TOKEN = responseType('code token');

export const BACKGROUND: Way = {
  words: 'with prompt=none',
  isOpenTo: signsIn,
  after: 'allowed',
  shape: ({ form }) => form.set('prompt', 'none'),
};

export const NEW_LOGIN: Way = {
  words: 'with prompt=login',
  isOpenTo: signsIn,
  shape: ({ form }) => form.set('prompt', 'login'),
};

export const NEW_CONSENT: Way = {
  words: 'with prompt=consent',
  isOpenTo: signsIn,
  shape: ({ form }) => form.set('prompt', 'consent'),
};

const AFTER_DENIAL: Way = { words: 'after a denial', after: 'denied' };

const WIDER: Way = {
  words: 'for more scopes than were allowed before',
  isOpenTo: (client, { environment }) => plainScopes(environment, client).length > 1,
  after: 'allowed',
  shape({ form, grant: { client, scope } }, { environment }) {
    scope.push(
      ...plainScopes(environment, client)
        .filter((name) => !scope.includes(name))
        .slice(0, 1),
    );
    form.set('scope', scope.join(' '));
  },
};

/** They choose another app than the usual one. */
export const OTHER_APPS = [SECOND_ADDRESS, SIGNED, PUBLIC, HYBRID];

/** Their apps cannot ask in another way. */
export const INHERENT = [SIGNED, PUBLIC];

export const PASTS = [AFTER_DENIAL, WIDER];

/**
 * Ways that one link can take together. The first of each chooses the app. A POST, a push and a signature move the
 * parameters, and a posted answer replaces the redirect, so each would hide a defect of a way that only it met.
 */
export const BUNDLES: Way[][] = [
  [SECOND_ADDRESS, BACKGROUND],
  [FORM_POST],
  [POSTED, IN_FRAGMENT],
  [PUSHED, IN_FRAGMENT, AFTER_DENIAL],
  [SIGNED, IN_FRAGMENT],
  [PUBLIC, NEW_LOGIN, IN_FRAGMENT],
  [HYBRID, NEW_CONSENT],
  [WIDER],
];

/** An access token comes through the browser. */
export const ACCESS_TOKEN_BUNDLES: Way[][] = [[IMPLICIT], [BOTH_TOKENS, BACKGROUND], [CODE_AND_TOKEN]];

/** An ID token does. */
export const ID_TOKEN_BUNDLES: Way[][] = [
  [ID_TOKEN_ALONE, FORM_POST],
  [BOTH_TOKENS, BACKGROUND],
  [HYBRID, PUSHED],
  [HYBRID, BACKGROUND],
];

/** The response types with which those bundles begin. */
export const typesOf = (bundles: Way[][]): Way[] => [
  ...new Set(bundles.flatMap((bundle) => bundle.slice(0, 1))),
];

/** For a rule that holds with no code too. */
export const ALL_BUNDLES: Way[][] = [...BUNDLES, ...ACCESS_TOKEN_BUNDLES, [ID_TOKEN_ALONE, FORM_POST]];

/** Ways that meet in no usual bundle, and each of which changes how the server reads or answers the link. */
export const PAIRS: Way[][] = [
  [SECOND_ADDRESS, PUSHED, FORM_POST, BACKGROUND],
  [SECOND_ADDRESS, POSTED, FORM_POST, NEW_CONSENT],
  [SIGNED, FORM_POST, BACKGROUND],
  [PUBLIC, PUSHED, BACKGROUND],
  [HYBRID, PUSHED, FORM_POST, BACKGROUND],
];

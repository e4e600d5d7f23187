import { authorizationsIn, callbacksIn, type Callback } from '../../oauth/answers/callbacks';
import { addressOf, answersIn, membersOf } from '../../oauth/answers/received';
import type { AnswerRule } from '../../oauth/answers/tally';
import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { Grants } from '../../oauth/grants';
import { decodeJwt, type Jwt } from '../../oauth/jwt';
import type { Journey } from '../../oauth/login/journey';
import { scopeList } from '../../oauth/tokens';
import type { Client } from '../../run/environment/environment';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import type { Sample } from '../every-answer';
import { flawInClaims } from '../identity/id-tokens';
import { SignIn } from '../identity/sign-in';
import { outcomeOf } from './redirects';

const PARTS: Record<string, string[]> = {
  code: ['code'],
  id_token: ['id_token'],
  token: ['access_token', 'token_type'],
};

/** What the app asked for. None where that is signed, repeated or in two places, or the walk began at a consent form. */
function linkOf(world: World, { start, plan }: Journey): URLSearchParams | undefined {
  if (start.method === 'POST' && plan.stopAt === 'consent') return undefined;
  let link = new URLSearchParams(start.body?.toString() ?? URL.parse(start.url)?.search);
  const [reference, id] = [link.get('request_uri'), link.get('client_id')];
  if (reference && link.size === 2) {
    const push = answersIn(world, 'pushedAuthorization').find(
      ({ response }) => membersOf(response).request_uri === reference,
    );
    link = new URLSearchParams(push?.response.request.body?.toString());
  }
  const isPlain = !link.has('request') && !link.has('request_uri') && new Set(link.keys()).size === link.size;
  return isPlain && id && link.get('client_id') === id ? link : undefined;
}

const appOf = ({ environment }: World, link: URLSearchParams): Client | undefined =>
  environment.clients.find(({ id }) => id === link.get('client_id'));

/** Any other link cannot be answered to its app, and has scenarios of its own. */
function namesOwnAddress(world: World, link: URLSearchParams): boolean {
  const { redirectUri, otherRedirectUris = [] } = appOf(world, link) ?? {};
  return [redirectUri, ...otherRedirectUris].includes(link.get('redirect_uri') ?? '');
}

const isSignIn = (link: URLSearchParams): boolean => scopeList(link.get('scope')).includes('openid');

interface Reply extends Callback {
  link: URLSearchParams;
  /** The words of its response type. */
  types: string[];
}

function repliesIn(world: World): Reply[] {
  return callbacksIn(world).flatMap((callback) => {
    const link = linkOf(world, callback.journey);
    const types = scopeList(link?.get('response_type'));
    const isKnown = types.length > 0 && types.every((type) => Object.hasOwn(PARTS, type));
    return link && isKnown ? { ...callback, link, types } : [];
  });
}

/** A server may answer with less where the app may not have the type that it named. */
function isRegistered(world: World, { link, types }: Reply): boolean {
  const client = appOf(world, link);
  const [type, own] = [types.toSorted().join(' '), client?.responseTypes ?? []];
  if (type === 'token') return Boolean(client?.grants.includes('implicit'));
  return own.some((each) => scopeList(each).sort().join(' ') === type);
}

function misfitOf(reply: Reply, world: World): string | undefined {
  const { parameters, types, link, journey } = reply;
  const has = (name: string): unknown => parameters.get(name);
  const repeated = ['code', 'access_token', 'id_token', 'error'].find(
    (name) => parameters.getAll(name).length > 1,
  );
  if (repeated) return `${repeated} twice`;
  // An ID token beside another type is an extension, which apps have to ignore.
  const barred = has('error')
    ? ['code', 'access_token', 'id_token', 'refresh_token']
    : ['refresh_token', ...(types.includes('token') ? [] : ['access_token'])];
  const extra = barred.find(has);
  if (extra) return has('error') ? `${extra} beside an error` : `${extra}, which that type does not name`;
  const query = URL.parse(journey.departure?.url ?? '')?.searchParams;
  const exposed = ['access_token', 'id_token'].find((name) => query?.get(name));
  if (exposed && !link.has('response_mode', 'query')) return `${exposed} in the query`;
  if (has('error') || !isRegistered(world, reply)) return undefined;
  // Only a sign-in with a nonce is owed an ID token.
  const owed = types.filter((type) => type !== 'id_token' || (isSignIn(link) && link.get('nonce')));
  const missing = owed.flatMap((type) => PARTS[type] ?? []).find((name) => !has(name));
  return missing && `no ${missing}`;
}

export const FITS_RESPONSE_TYPE: AnswerRule<Reply> = {
  expected: 'each answer to an app to fit its response type, with no token in its query',
  unseen: 'No app was sent an answer through the browser',
  select: repliesIn,
  flawOf(reply, world) {
    const misfit = misfitOf(reply, world);
    return misfit && `answered a link for "${reply.types.join(' ')}" with ${misfit}`;
  },
};

export const AT_NAMED_ADDRESS: AnswerRule<Reply> = {
  expected: 'each answer to go to the registered address that its link named, with its query',
  unseen: 'No app was sent an answer through the browser',
  select: (world) => repliesIn(world).filter(({ link }) => namesOwnAddress(world, link)),
  flawOf(reply, world) {
    const [named, target] = [reply.link.get('redirect_uri'), reply.journey.departure?.url].map((url) =>
      URL.parse(url ?? ''),
    );
    if (!named || !target) return false;
    if (addressOf(named.href) !== addressOf(target.href))
      return `${outcomeOf(reply, world)} at another of its addresses`;
    const isWhole = [...named.searchParams].every(([name, value]) => target.searchParams.has(name, value));
    return !isWhole && `${outcomeOf(reply, world)} without the query of its address`;
  },
};

const idTokenOf = ({ parameters }: Reply): Jwt | undefined => decodeJwt(parameters.get('id_token') ?? '');

function flawIn(world: World, { link, parameters, response }: Reply, token: Jwt): string | undefined {
  const [nonce, accessToken, code] = [
    link.get('nonce'),
    parameters.get('access_token'),
    parameters.get('code'),
  ].map((value) => value || undefined);
  const issue = { token, client: { id: link.get('client_id') } as Client, nonce, accessToken, code };
  const at = world.trace.exchanges.find((each) => each.response?.request === response.request)?.startedAt;
  return flawInClaims(world, issue, (at ?? Date.now()) / 1000, (holds) => ({
    nonce: !nonce || holds('nonce'),
    at_hash: !accessToken || holds('at_hash'),
    c_hash: !code || holds('c_hash'),
    auth_time: !/^\d+$/.test(link.get('max_age') ?? '') || holds('auth_time'),
  }));
}

export const BROWSER_ID_TOKEN_SOUND: AnswerRule<Reply> = {
  expected: 'each ID token that comes through the browser to have the claims of its own link',
  unseen: 'No ID token that can be read came through the browser',
  select: (world) => repliesIn(world).filter((reply) => reply.types.includes('id_token') && idTokenOf(reply)),
  flawOf(reply, world) {
    const flaw = flawIn(world, reply, idTokenOf(reply) as Jwt);
    return flaw && `answered a link for "${reply.types.join(' ')}" with an ID token that has ${flaw}`;
  },
};

export const BACKGROUND_SHOWS_NOTHING: AnswerRule<{ response: HttpResponse; kind?: string }> = {
  expected: 'each sign-in with prompt=none to show no login or consent page',
  unseen: 'No app checked in the background',
  select: (world) =>
    authorizationsIn(world).flatMap((journey) => {
      const link = world.server.discovery.openid && linkOf(world, journey);
      if (!link || !link.has('prompt', 'none') || !isSignIn(link) || !namesOwnAddress(world, link)) return [];
      const visit = journey.visits.find(({ kind }) => kind !== 'other');
      // A walk that could not send its first request has no answer.
      const response: HttpResponse | undefined = visit?.page ?? journey.last;
      return response ? { response, kind: visit?.kind } : [];
    }),
  flawOf: ({ kind }) => kind && `showed a ${kind === 'consent' ? kind : 'login'} page`,
};

function signingIn(type: string, parameters: Record<string, string> = {}, scopes: string[] = []): Sample {
  return (world) => {
    world.use(SignIn).plan({}, type, scopes);
    const { request } = world.use(AuthorizationTrial);
    request.form.assign(parameters);
    return request.follow({
      mayStick: true,
      ...(parameters.prompt && { anonymous: true, stopAt: 'consent' }),
    });
  };
}

const IN_BACKGROUND = { prompt: 'none' };

export const RESPONSE_TYPES: Sample[] = [
  (world: World): Promise<unknown> => world.use(Grants).authorize(),
  (world: World): Promise<unknown> => world.use(Grants).authorize({ grant: 'implicit' }),
  ...['id_token', 'id_token token', 'code id_token', 'code token', 'code id_token token'].map((type) =>
    signingIn(type, { max_age: '10000' }),
  ),
  signingIn('code id_token token', IN_BACKGROUND),
];

/** As a visitor, as a user who has agreed, and for more than they agreed to. */
export const BACKGROUND_CHECKS: Sample[] = [
  signingIn('code', IN_BACKGROUND),
  (world: World): Promise<unknown> => world.use(SignIn).complete(),
  signingIn('code', IN_BACKGROUND),
  signingIn('code', IN_BACKGROUND, ['email']),
];

function atOtherAddress(test: (client: Client) => unknown, scope?: string): Sample {
  return (world) => {
    const where = {
      description: 'with a second address, or a query in its address',
      test: (app: Client) => Boolean(test(app)),
    };
    const link = world.use(Grants).authorizationRequest({ role: { where } });
    link.form.set('redirect_uri', link.grant.client.otherRedirectUris?.[0] ?? link.grant.client.redirectUri);
    if (scope) link.form.set('scope', scope);
    return link.follow({ mayStick: true });
  };
}

export const OTHER_ADDRESSES: Sample[] = [
  (world: World): Promise<unknown> => world.use(Grants).authorize(),
  ...[undefined, 'grantcheck_unknown'].flatMap((scope) => [
    atOtherAddress(({ otherRedirectUris }) => otherRedirectUris?.[0], scope),
    atOtherAddress(({ redirectUri }) => redirectUri?.includes('?'), scope),
  ]),
];

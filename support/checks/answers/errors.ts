import { callbacksIn, type Callback } from '../../oauth/answers/callbacks';
import { answersIn, membersOf, type Answer } from '../../oauth/answers/received';
import type { AnswerRule } from '../../oauth/answers/tally';
import { AppRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { randomValue } from '../../oauth/random';
import { textIn } from '../../oauth/tokens';
import type { Client, EndpointName } from '../../run/environment/environment';
import { FORM_TYPE } from '../../wire/http/form';
import { headerList, type HttpRequest } from '../../wire/http/request';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { Device } from '../devices/device-grant';
import type { Sample } from '../every-answer';
import { misfit } from '../tokens/responses/response-schemas';
import { AWKWARD_TEXT } from '../tokens/responses/token-survey';
import { outcomeOf } from './redirects';

/** Each of these refuses as the token endpoint does. Introspection may refuse as an API does instead. */
export const ENDPOINTS = ['token', 'revocation', 'deviceAuthorization', 'pushedAuthorization'] as const;

/** Any other request may be turned away by the web server, before it reaches OAuth's rules. */
function isFormPost({ method, headers }: HttpRequest): boolean {
  return (
    method === 'POST' &&
    headerList(headers).some(([name, value]) => /^content-type$/i.test(name) && value === FORM_TYPE)
  );
}

/** A 403 that is a page may be a firewall's. */
const isOwnRefusal = ({ status, mediaType }: HttpResponse): boolean =>
  [400, 401, 409, 410, 422].includes(status) || (status === 403 && !mediaType.includes('html'));

export const ERROR_BODY: AnswerRule<Answer> = {
  expected: 'each refusal to be a JSON object that names an error',
  unseen: 'No request of an app was refused',
  select: (world) =>
    answersIn(world, ...ENDPOINTS).filter(
      ({ response }) => isOwnRefusal(response) && isFormPost(response.request),
    ),
  flawOf({ response }, { secrets }) {
    const { status, mediaType, text, hazard } = response;
    if (hazard) return `answered ${status} with ${hazard}`;
    if (!textIn(response.members(), 'error'))
      return `answered ${status} with no error code, and ${text.trim() ? `the body ${secrets.excerpt(text, 80)}` : 'no body'}`;
    return mediaType !== 'application/json' && `answered ${status} with the content type "${mediaType}"`;
  },
};

export const ERROR_TEXT: AnswerRule<Answer> = {
  expected: 'each error to keep to the permitted characters',
  unseen: 'No request of an app was refused with an error code',
  select: (world) =>
    answersIn(world, ...ENDPOINTS).filter(
      ({ response }) =>
        [400, 401].includes(response.status) && textIn(membersOf(response), 'error') !== undefined,
    ),
  flawOf({ response }, world) {
    const flaw = misfit(world, 'error-response', membersOf(response));
    return flaw && `answered ${response.status}, where ${flaw}`;
  },
};

/** An error that is about the app may come with 401. Which error that is has scenarios of its own. */
const ABOUT_THE_APP = ['invalid_client', 'unauthorized_client', 'invalid_request'];

export const errorOf = ({ response }: Answer): string | undefined => textIn(membersOf(response), 'error');

/** Neither a crash, nor a limit on rate or size (RFC 9126 §2.3). */
export const isRefusal = ({ response: { status, request } }: Answer): boolean =>
  status < 500 && status !== 413 && status !== 429 && isFormPost(request);

export const formOf = ({ body }: HttpRequest): URLSearchParams => new URLSearchParams(body?.toString());

/** The id and the secret of a request's HTTP Basic credentials, as they were sent. */
export function basicIn({ headers }: HttpRequest): [id: string, secret: string] | undefined {
  const [, header] =
    headerList(headers).find(
      ([name, value]) => /^authorization$/i.test(name) && value.startsWith('Basic '),
    ) ?? [];
  if (header === undefined) return undefined;
  const [id = '', ...rest] = Buffer.from(header.slice('Basic '.length), 'base64').toString().split(':');
  return [id, rest.join(':')];
}

export const ERROR_STATUS: AnswerRule<Answer> = {
  expected: 'each error that an app is told to have status 400, or 401 where it is about the app',
  unseen: 'No request of an app was refused with an error code',
  // The body of a revocation's 200 means nothing (RFC 7009 §2.2).
  select: (world) =>
    answersIn(world, ...ENDPOINTS).filter(
      (answer) =>
        isRefusal(answer) && errorOf(answer) && !(answer.place === 'revocation' && answer.response.ok),
    ),
  flawOf(answer, { secrets }) {
    const [{ status }, error = ''] = [answer.response, errorOf(answer)];
    const isRight = status === 400 || (status === 401 && ABOUT_THE_APP.includes(error));
    return !isRight && `sent the error ${secrets.excerpt(error, 40)} with status ${status}`;
  },
};

/** A request with a second id or secret may be refused for that one. A push repeats its own id as a matter of course. */
function isBasicAlone(request: HttpRequest): boolean {
  const [id] = basicIn(request) ?? [];
  const second = [...formOf(request)].filter(
    ([name, value]) => name.startsWith('client_') && !(name === 'client_id' && value === id),
  );
  return id !== undefined && second.length === 0;
}

export const BASIC_CHALLENGED: AnswerRule<Answer> = {
  expected: 'each invalid_client for HTTP Basic credentials to have status 401 and a Basic challenge',
  unseen: 'No HTTP Basic credentials were refused as invalid_client',
  select: (world) =>
    answersIn(world, ...ENDPOINTS, 'introspection').filter(
      (answer) =>
        isRefusal(answer) && errorOf(answer) === 'invalid_client' && isBasicAlone(answer.response.request),
    ),
  flawOf: ({ response: { status, challenges } }) =>
    status === 401
      ? !challenges.some(({ scheme }) => scheme === 'basic') && 'answered 401 with no Basic challenge'
      : `answered ${status}`,
};

export const REDIRECTED_ERROR_TEXT: AnswerRule<Callback> = {
  expected: 'each error that an app is sent through the browser to keep to the permitted characters',
  unseen: 'No app was sent an error through the browser',
  select: (world) => callbacksIn(world).filter(({ parameters }) => parameters.has('error')),
  flawOf(callback, world) {
    const flaw = misfit(world, 'error-response', Object.fromEntries(callback.parameters));
    return flaw && `${outcomeOf(callback, world)}, where ${flaw}`;
  },
};

function unknownApp(): Client {
  const id = `grantcheck-unknown-${randomValue(6)}`;
  return { id, secret: randomValue(), grants: [], authMethod: 'client_secret_basic' };
}

function fromUnknownApp(endpoint: EndpointName, parameters: Record<string, string>): Sample {
  const stranger = unknownApp();
  return (world) => new AppRequest(world, endpoint, stranger, parameters).send();
}

function spoiling(name: string, build: (world: World) => AppRequest | Promise<AppRequest>): Sample {
  return async (world) => {
    const request = await build(world);
    request.form.set(name, AWKWARD_TEXT);
    return request.send();
  };
}

export const MISTAKES: Sample[] = [
  (world: World): Promise<unknown> => world.use(Grants).obtainAny(),
  spoiling('grant_type', (world) => world.use(Grants).tokenRequest()),
  spoiling('code', (world) => world.use(Grants).tokenRequest({ grant: 'authorization_code' })),
  spoiling('response_type', (world) => world.use(Grants).authorizationRequest().push()),
  spoiling('scope', (world) => world.use(Device).codeRequest(world.use(Device).appFor({}))),
  async (world: World): Promise<unknown> =>
    (await world.use(Device).reach(world.use(Device).appFor({}), 'waiting')).send(),
  fromUnknownApp('token', { grant_type: 'client_credentials' }),
  async (world: World): Promise<unknown> => {
    const push = await world.use(Grants).authorizationRequest().push();
    push.client = unknownApp();
    push.form.set('client_id', push.client.id);
    return push.send();
  },
  fromUnknownApp('revocation', { token: 'grantcheck-unknown' }),
  fromUnknownApp('introspection', { token: 'grantcheck-unknown' }),
];

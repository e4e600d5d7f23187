import { Access } from '../../oauth/access';
import { answersIn, type Answer } from '../../oauth/answers/received';
import type { AnswerRule } from '../../oauth/answers/tally';
import { Grants } from '../../oauth/grants';
import { randomValue } from '../../oauth/random';
import { errorCodeOf } from '../../oauth/refusal';
import { ResourceRequest } from '../../oauth/resource-request';
import { challengeParameter, parseChallenges, type Challenge } from '../../wire/http/challenges';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import type { Sample } from '../every-answer';

// RFC 9110 §11.6.1, as a list whose members each start a challenge or carry one on. Empty members are allowed.
const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const QUOTED = '"(?:[^"\\\\]|\\\\.)*"';
const PARAMETER = `${TOKEN}[ \\t]*=[ \\t]*(?:${TOKEN}|${QUOTED})`;
const MEMBERS = new RegExp(`(?:${QUOTED}|[^,])+`, 'g');
const OPENING = new RegExp(`^${TOKEN}(?: +(?:${PARAMETER}|[\\w.~+/-]+=*))?$`);
const SEQUEL = new RegExp(`^${PARAMETER}$`);

/** RFC 6750 §3, which RFC 9449 §7.1 takes over. */
const CHARACTERS: Record<string, RegExp> = {
  error: /^[ !#-[\]-~]*$/,
  error_description: /^[ !#-[\]-~]*$/,
  error_uri: /^[!#-[\]-~]*$/,
  scope: /^[ !#-[\]-~]*$/,
};

/** What is wrong with the value of a WWW-Authenticate header, to follow "which". */
export function challengeFlaw(header: string): string | undefined {
  const members = (header.match(MEMBERS) ?? []).map((member) => member.trim()).filter(Boolean);
  if (!members.every((member, at) => OPENING.test(member) || (at > 0 && SEQUEL.test(member))))
    return 'is not a scheme followed by parameters with commas between them';
  for (const { scheme, parameters } of parseChallenges([header])) {
    const names = parameters.map(([name]) => name);
    const repeated = names.find((name, at) => names.indexOf(name) < at);
    if (repeated) return `has "${repeated}" twice`;
    const barred = parameters.find(
      ([name, value]) => Object.hasOwn(CHARACTERS, name) && !CHARACTERS[name]?.test(value),
    );
    if (barred && (scheme === 'bearer' || scheme === 'dpop'))
      return `has a character in "${barred[0]}" that is not allowed there`;
  }
  return undefined;
}

export const CHALLENGE_FORM: AnswerRule<Answer> = {
  expected: 'each WWW-Authenticate header to be well formed',
  unseen: 'No answer had a WWW-Authenticate header',
  select: (world) => answersIn(world).filter(({ response }) => response.header('www-authenticate')),
  flawOf({ response }, { secrets }) {
    const header = response.header('www-authenticate') ?? '';
    const flaw = challengeFlaw(header);
    return flaw && `sent the challenge ${secrets.excerpt(header)}, which ${flaw}`;
  },
};

/** A refusal where a key is needed may be about the key, and come from a gateway that knows nothing of tokens. */
function callsIn(world: World): Answer[] {
  const keyed = world.environment.resources.filter(({ apiKeyHeader }) => apiKeyHeader);
  return answersIn(world, 'resource', 'userinfo').filter(
    ({ response }) => !keyed.some(({ url }) => response.request.url.startsWith(url)),
  );
}

const hasBearer = ({ request }: HttpResponse): boolean =>
  /^Bearer \S+$/.test(String(request.headers?.Authorization));

const tokenChallengesOf = ({ challenges }: HttpResponse): Challenge[] =>
  challenges.filter(({ scheme }) => scheme === 'bearer' || scheme === 'dpop');

/** Parameters with no scheme before them, which the rule about a challenge's form reports. */
const lacksScheme = (response: HttpResponse): boolean =>
  new RegExp(`^${TOKEN}[ \\t]*=`).test(response.header('www-authenticate') ?? '');

export const CHALLENGED: AnswerRule<Answer> = {
  expected: 'each 401 from a resource to have a WWW-Authenticate header that asks for a token',
  unseen: 'No resource answered 401, or none with a challenge that can be read',
  select: (world) =>
    callsIn(world).filter(({ response }) => response.status === 401 && !lacksScheme(response)),
  flawOf({ response }) {
    if (!response.header('www-authenticate')) return 'answered 401 with no challenge';
    return (
      hasBearer(response) &&
      tokenChallengesOf(response).length === 0 &&
      'answered a bearer token with no Bearer challenge'
    );
  },
};

const STATUS_OF: Record<string, number> = {
  invalid_request: 400,
  invalid_token: 401,
  insufficient_scope: 403,
};

const challengedErrorOf = (response: HttpResponse): string | undefined =>
  tokenChallengesOf(response)
    .map((each) => challengeParameter(each, 'error'))
    .find(Boolean);

export const CHALLENGE_TELLS: AnswerRule<Answer> = {
  expected: 'each challenge to a bearer token to name an error, and to come with the status of that error',
  unseen: 'No bearer token was refused with a challenge',
  select: (world) =>
    callsIn(world).filter(
      ({ response }) =>
        !response.ok &&
        hasBearer(response) &&
        // A challenge may come with any answer (RFC 6750 §3), so only a 401 has to blame the token.
        (response.status === 401 ? tokenChallengesOf(response)[0] : challengedErrorOf(response)),
    ),
  flawOf({ response }) {
    const error = challengedErrorOf(response);
    if (!error) return 'answered 401 with a challenge that names no error';
    return (
      Object.hasOwn(STATUS_OF, error) &&
      STATUS_OF[error] !== response.status &&
      `sent the error ${error} with status ${response.status}`
    );
  },
};

const callOf = ({ request: { method, url, headers, body, certificate } }: HttpResponse): string =>
  JSON.stringify([method, url, headers, body, certificate?.cert]);

/** A write that is repeated, or a call in an MCP session that has ended, may get 400 with a good token. */
function mayBeAboutToken({ status, request: { method, headers = {} } }: HttpResponse): boolean {
  const isPlainRead = method === 'GET' && !Object.keys(headers).some((name) => /^mcp-/i.test(name));
  return status === 401 || status === 403 || (status === 400 && isPlainRead);
}

export const ENDED_UNAUTHORIZED: AnswerRule<Answer> = {
  expected: 'each token that has stopped working to be refused with status 401',
  unseen: 'No resource refused a token that it had taken before',
  select(world) {
    // An API may forbid a user or an app that an administrator has shut out, and a grant may lose a scope.
    if (world.scenario.tags.includes('@management')) return [];
    const calls = callsIn(world).filter(({ response }) => hasBearer(response));
    return calls.filter(({ response }, at) => {
      if (!mayBeAboutToken(response) || errorCodeOf(response) === 'insufficient_scope') return false;
      // A token that works again afterwards had not ended.
      const lastServed = calls.findLastIndex(
        (other) => other.response.ok && callOf(other.response) === callOf(response),
      );
      return lastServed >= 0 && lastServed < at;
    });
  },
  flawOf: ({ response: { status } }) =>
    status !== 401 && `answered ${status} to a token that it had taken before`,
};

export const BAD_CALLS: Sample[] = [
  async (world: World): Promise<void> => {
    const tokens = await world.use(Grants).obtainAny();
    const userinfo = world.server.findEndpoint('userinfo');
    const resources = [
      ...world.use(Access).resourcesOpenTo(tokens).slice(0, 2),
      ...(userinfo ? [{ url: userinfo }] : []),
    ];
    for (const resource of resources) {
      const request = new ResourceRequest(world, resource, { ...tokens, accessToken: randomValue() });
      await request.send();
      request.placements = [];
      await request.send();
    }
  },
];

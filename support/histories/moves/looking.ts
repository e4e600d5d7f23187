import { Access } from '../../oauth/access';
import { outlive, waitForExpiry } from '../../oauth/expiry';
import { isSelfContained } from '../../oauth/lifetimes';
import { randomValue } from '../../oauth/random';
import { ResourceRequest } from '../../oauth/resource-request';
import { resourcesFor } from '../../oauth/scopes';
import { scopeList, type Tokens } from '../../oauth/tokens';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Resource } from '../../run/environment/environment';
import type { HttpResponse } from '../../wire/http/response';
import { NetworkFailure } from '../../wire/http/network-failure';
import type { HeldTokens, History } from '../history';
import { obtainAnew } from '../issuing';
import type { Expectation } from '../model';
import { PAUSE_SECONDS, POSITIONS, TOKEN_KINDS, type Move, type Position, type TokenKind } from '../move';
import { RULES } from '../rules';
import { flawIf, leftOpen, type Check, type Turn } from '../turn';
import { requireRevocableAccess } from './revoking';

function checkOf(
  history: History,
  { tokens }: HeldTokens,
  expectation: Expectation,
  subject: string,
  actual?: string,
): Check[] {
  const { verdict, rule, why } = expectation;
  if (!rule) return [];
  const expected = `${subject} to ${verdict === 'must work' ? 'work' : 'stop working'} ${why}`;
  const flaw = flawIf(actual !== undefined, expected, actual ?? '');
  const control =
    flaw && rule === RULES.revocationCascade
      ? () => requireRevocableAccess(history, tokens.accessToken)
      : undefined;
  return [{ claim: verdict === 'must work' ? 'accepts' : 'refuses', rule, flaw, control }];
}

/** `Access` knows which APIs check a JWT offline or allow it leeway, and says where nothing can show its fate. */
async function call(history: History, held: HeldTokens, subject: string): Promise<Turn> {
  const access = history.world.use(Access);
  let neverWorked = false;
  const look = async ({ verdict, why }: Expectation): Promise<void> => {
    if (verdict === 'must not work') await access.expectDead(held.tokens, why);
    if (verdict !== 'must work') return;
    await access.expectUsable(held.tokens).catch((error: unknown) => {
      neverWorked = true;
      throw error;
    });
    await access.expectAlive(held.tokens, why);
  };
  const [expectation, ending] = await history.trying(held.access, undefined, (expected) =>
    look(expected).catch((error: unknown) => {
      const isVerdict = error instanceof Violation || error instanceof Skip || error instanceof Untestable;
      if (isVerdict && !(error instanceof NetworkFailure)) return error;
      throw error;
    }),
  );
  if (ending && !(ending instanceof Violation)) return { checks: [], open: ending };
  // If it never worked, what happened to it since is not the cause.
  const judged: Expectation =
    neverWorked && expectation.rule
      ? { verdict: 'must work', rule: RULES.validAccess, why: 'when it was new' }
      : expectation;
  const checks = checkOf(history, held, judged, subject, ending?.actual);
  return { about: 'access token', checks, open: leftOpen(subject, expectation) };
}

async function introspect(history: History, position: Position, kind: TokenKind): Promise<Turn> {
  const { world } = history;
  const { held, credential, value } = history.token(position, kind);
  const access = world.use(Access);
  const subject = history.subject(position, kind);
  const request = access.introspection(held.tokens, value);
  const isActive = (response: HttpResponse): boolean =>
    response.ok && String(response.members().active) === 'true';
  const [expectation, response] = await history.trying(credential, held.usedAt, () => request.send());
  if (credential.isReplaced) history.model.upset(held.family, 'after an old refresh token was shown');
  // Whoever reads a JWT may allow for clock skew, which a call to an API waits out.
  const isExpired = expectation.rule === RULES.accessExpiry || expectation.rule === RULES.refreshExpiry;
  if (isExpired && isActive(response) && isSelfContained(value))
    return { checks: [], open: new Skip('An expired JWT is active, which may be leeway for clock skew') };
  const isWrong = isActive(response) !== (expectation.verdict === 'must work');
  const actual = `it is ${isActive(response) ? 'active' : 'not active'}: ${response.describe()}`;
  const checks = checkOf(history, held, expectation, subject, isWrong ? actual : undefined);
  // A server may keep some tokens from this caller (RFC 7662 §2.2).
  const control = async (): Promise<void> => {
    const fresh = await obtainAnew(history, held.line, { refreshable: kind === 'refresh token' });
    const token = kind === 'access token' ? fresh.accessToken : fresh.refreshToken;
    if (!isActive(await access.introspection(fresh, token).send('control')))
      throw new Skip(`Introspection shows no new ${kind} as active either`);
  };
  return {
    about: kind,
    checks: isActive(response) ? checks : checks.map((check) => ({ ...check, control })),
    open: leftOpen(subject, expectation),
  };
}

/** An API that the scopes of these tokens would open, had they been asked for it. */
export function anotherApi({ world, client }: History, { indicator, scope }: Tokens): Resource {
  if (!indicator) throw new Skip('The token is not for one API');
  const resource = resourcesFor(world.environment, client, true).find(
    (each) =>
      each.indicator &&
      each.indicator !== indicator &&
      scopeList(each.scope).every((name) => scope.includes(name)),
  );
  if (!resource)
    throw new Skip(
      'No other API takes those scopes',
      'add two resources that have an indicator and share a scope',
    );
  return resource;
}

/** The API's answer, if it takes this token and not just any. */
export async function opens(
  { world }: History,
  resource: Resource,
  tokens: Tokens,
): Promise<HttpResponse | undefined> {
  const request = new ResourceRequest(world, resource, tokens);
  const response = await request.send();
  if (!request.succeeded(response)) return undefined;
  request.token = randomValue();
  return request.succeeded(await request.send('control')) ? undefined : response;
}

async function callAnotherApi(history: History): Promise<Turn> {
  const { held } = history.token('latest', 'access token');
  const resource = anotherApi(history, held.tokens);
  const answer = await opens(history, resource, held.tokens);
  const expected = `${history.subject('latest', 'access token')} to be refused at an API that it is not for`;
  const control = async (): Promise<void> => {
    const own = await obtainAnew(history, held.line, { indicator: resource.indicator });
    if (!(await opens(history, resource, own)))
      throw new Untestable(`${resource.url} refuses its own token too, so the refusal proves nothing.`);
  };
  const flaw = flawIf(Boolean(answer), expected, answer?.describe() ?? '');
  return {
    about: 'access token',
    checks: [{ claim: 'refuses', rule: RULES.accessAudience, flaw, ...(!flaw && { control }) }],
  };
}

async function callAsOtherApp(history: History): Promise<Turn> {
  const { otherAppTokens: held, world } = history;
  if (!held) throw new Skip('The user has given no other app tokens');
  // To learn whether an API notices a revocation, `Access` may have revoked a token of that user and app.
  const url = world.server.findEndpoint('revocation');
  if (world.trace.exchanges.some(({ request }) => request.purpose === 'control' && request.url === url))
    throw new Skip('A control may have ended what the other app holds');
  return call(history, held, `the access token of "${held.tokens.client.id}"`);
}

const look = { safety: 'production', isLook: true } as const;

export const looks: Move[] = [
  ...POSITIONS.flatMap((position): Move[] => [
    {
      ...look,
      sentence: `the app calls an API with the ${position} access token`,
      weight: 5,
      play: (history) =>
        call(
          history,
          history.token(position, 'access token').held,
          history.subject(position, 'access token'),
        ),
    },
    ...TOKEN_KINDS.map((kind): Move => ({
      ...look,
      isLook: kind === 'access token' || position === 'latest',
      sentence: `an API introspects the ${position} ${kind}`,
      weight: 3,
      part: position === 'latest' ? 'growth' : undefined,
      play: (history) => introspect(history, position, kind),
    })),
  ]),
  {
    ...look,
    sentence: "the app calls an API with the second user's access token",
    weight: 2,
    play(history: History): Promise<Turn> {
      if (!history.neighbourTokens) throw new Skip('No second user has given the app tokens');
      return call(history, history.neighbourTokens, history.subject("second user's", 'access token'));
    },
  },
  { ...look, sentence: 'the other app calls an API with its access token', weight: 2, play: callAsOtherApp },
  {
    ...look,
    sentence: 'the app calls another API with the latest access token',
    weight: 10,
    play: callAnotherApi,
  },
  {
    sentence: 'the latest access token expires',
    weight: 10,
    part: 'growth',
    safety: 'production',
    tag: '@expiryWait',
    async play(history: History): Promise<Turn> {
      const { tokens, access } = history.token('latest', 'access token').held;
      if (Date.now() > access.expiredFrom) throw new Skip('It has expired already');
      const { longestWaitSeconds } = history.world.environment.limits;
      if (!history.client.shortLived && access.worksUntil - Date.now() > longestWaitSeconds * 1000)
        throw new Skip(`The access tokens of "${history.client.id}" last too long to wait`);
      await outlive(history.world, tokens);
      // A timer may fire a moment early, and a server that rounds may have given the first token a second more.
      const { expiredFrom } = history.held[0]?.access ?? access;
      await history.world.wait(Math.min(Math.max(expiredFrom, access.expiredFrom) - Date.now() + 5, 1100));
      return { checks: [] };
    },
  },
  {
    sentence: 'the latest refresh token expires',
    weight: 24,
    part: 'ending',
    safety: 'production',
    tag: '@expiryWait',
    async play(history: History): Promise<Turn> {
      const { held, credential } = history.token('latest', 'refresh token');
      const { verdict } = history.model.expect(credential, held.usedAt);
      if (verdict === 'must not work') throw new Skip('It has ended already');
      const lifetime = history.client.lifetimes?.refreshToken;
      if (!lifetime && !history.client.shortLived) throw new Skip('Its lifetime is not known');
      // A timer may fire a moment early.
      await waitForExpiry(history.world, 'refreshToken', held.tokens.receivedAt + 5, lifetime);
      return { checks: [] };
    },
  },
  {
    sentence: `${PAUSE_SECONDS} seconds go by`,
    weight: 1,
    safety: 'production',
    tag: '@expiryWait',
    async play({ world }: History): Promise<Turn> {
      await world.wait(PAUSE_SECONDS * 1000);
      return { checks: [] };
    },
  },
];

import { Access } from '../../oauth/access';
import { TokenRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { decodeJwt } from '../../oauth/jwt';
import { plainScopes } from '../../oauth/scopes';
import type { Tokens } from '../../oauth/tokens';
import { Trial } from '../../oauth/trial';
import { nothingShows } from '../../oauth/witnesses';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { JsonObject } from '../../wire/http/response';
import type { World } from '../../world';
import { Routes, type Route } from './grants/routes';
import { grantedScopes, listScopes } from './scopes/scope-evidence';
import { ScopeTrial, someScopes } from './scopes/scope-trial';

export const STRANGERS_RESOURCE = 'https://grantcheck.invalid/api';
/** Each of two answers may be rounded to a second. */
const ROUNDING_SECONDS = 2;

/** What the token says of itself, or else what introspection says of it. */
export async function claimsOf(world: World, tokens: Tokens): Promise<JsonObject | undefined> {
  const own = decodeJwt(tokens.accessToken)?.claims;
  if (own || !world.server.findEndpoint('introspection')) return own;
  const members = (await world.use(Access).introspection(tokens).send()).members();
  return String(members.active) === 'true' ? members : undefined;
}

/** That app, if it can follow a link, or else another that can. */
function appWithCodes(world: World, client: Client, test: (app: Client) => boolean = () => true): Client {
  if (client.grants.includes('authorization_code')) return client;
  const where = { description: 'that may ask for the same', test };
  return world.actors.anotherApp({ grants: ['authorization_code'], where }, client);
}

/** The first scope is likely to be the server's default too, which a lost scope would fall back to. */
export function rareScope(world: World): string {
  return someScopes(world, world.use(ScopeTrial).client, 2)[1] ?? '';
}

export async function expectNoFallback(world: World): Promise<void> {
  const trial = world.use(ScopeTrial);
  const rare = rareScope(world);
  await trial.tokensOrSkip();
  const granted = await trial.granted();
  if (granted.includes(rare)) return;
  const instead = plainScopes(world.environment, trial.client).filter((name) => granted.includes(name));
  if (instead.length === 0) throw new Skip(`The server leaves "${rare}" out, and puts nothing in its place`);
  const client = appWithCodes(world, trial.client, (app) =>
    plainScopes(world.environment, app).includes(rare),
  );
  const control = await world.use(Grants).obtain({ client, grant: 'authorization_code', scope: [rare] });
  if (!(await grantedScopes(world, control, [rare])).includes(rare))
    throw new Skip(`A code does not bring "${rare}" either`, 'list two scopes in scopes');
  throw new Violation(
    `${trial.outcome.answer.subject} to bring that scope, as a code does`,
    `it brought ${listScopes(world, instead)} in its place. If "${trial.client.id}" may not have it, list that client's scopes`,
  );
}

export async function expectNoStrangersToken(world: World): Promise<void> {
  const { attempt } = world.use(Trial);
  const request = world.use(Trial).request(TokenRequest);
  const tokens = request.tokensIn(attempt.response);
  if (!tokens) return attempt.expectRefusal();
  const claims = await claimsOf(world, tokens);
  if (!claims) throw nothingShows(world, "a token's audience");
  if (![claims.aud].flat().includes(STRANGERS_RESOURCE)) return;
  const client = appWithCodes(world, tokens.client);
  const link = world.use(Grants).authorizationRequest({ client, indicator: STRANGERS_RESOURCE });
  if ((await link.follow({ mayStick: true })).parameter('error') !== 'invalid_target')
    throw new Skip('The server does not call that resource invalid in a link either');
  throw new Violation(
    `${attempt.subject} by ${request.form.get('grant_type')} to bring no token for it, since a link gets invalid_target`,
    'its token has that audience',
  );
}

interface Issue {
  tokens: Tokens;
  /** By the server's clock. */
  endsAt: number;
  /** By ours, and no earlier than the answer means. */
  promisedUntil: number;
}

/** Two like requests. Their ends are compared with each other, so that the server's clock need not agree with ours. */
export class Reissue {
  private obtain?: () => Promise<Tokens>;
  private readonly issues: Issue[] = [];

  constructor(private readonly world: World) {}

  start(route: Route): Promise<void> {
    const routes = this.world.use(Routes);
    const wish = routes.choose(route);
    this.obtain = () => routes.obtain(route, wish);
    return this.ask();
  }

  async ask(): Promise<void> {
    if (!this.obtain)
      throw new Untestable('Start with "an app has been told when its token from a code ends".');
    const tokens = await this.obtain();
    if (tokens.expiresIn === undefined) throw new Skip('The token response has no "expires_in"');
    const endsAt = (await claimsOf(this.world, tokens))?.exp;
    if (typeof endsAt !== 'number') throw nothingShows(this.world, 'when a token ends');
    this.issues.push({ tokens, endsAt, promisedUntil: tokens.receivedAt / 1000 + tokens.expiresIn });
  }

  expectAsLongAsTold(): void {
    const [first, second] = this.issues;
    if (!first || !second)
      throw new Untestable('Put "the app asks for such a token again" before this step.');
    const promised = second.promisedUntil - second.tokens.response.durationMs / 1000 - first.promisedUntil;
    const gained = second.endsAt - first.endsAt;
    if (promised - gained <= ROUNDING_SECONDS) return;
    throw new Violation(
      `the second token to end ${Math.round(promised)} s after the first, as its "expires_in" of ${second.tokens.expiresIn} says`,
      second.tokens.accessToken === first.tokens.accessToken && gained === 0
        ? 'it is the same token, with the same exp'
        : `its exp is ${gained} s later`,
    );
  }
}

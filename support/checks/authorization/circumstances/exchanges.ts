import type { TokenRequest } from '../../../oauth/app-request';
import type { Authorization } from '../../../oauth/authorization';
import { AuthorizationTrial } from '../../../oauth/authorization-trial';
import { Grants } from '../../../oauth/grants';
import { randomValue } from '../../../oauth/random';
import { SharedWork } from '../../../oauth/shared-work';
import { Attempt, Trial } from '../../../oauth/trial';
import { Skip, Untestable, Violation } from '../../../results/errors';
import type { World } from '../../../world';
import { comparable, grantedScopes, listScopes } from '../../tokens/scopes/scope-evidence';
import { skipIfAddressIsOptional } from '../../tokens/codes/optional-address';
import { withAnotherPath } from '../redirects';

/** The ways to spoil the exchange of a code, each in words that follow "a request". */
export const MISTAKES: Record<string, (request: TokenRequest) => unknown> = {
  'with no verifier': ({ form }) => form.set('code_verifier', undefined),
  'with a wrong verifier': ({ form }) => form.set('code_verifier', randomValue(48)),
  'with a different redirect address': ({ form, grant }) =>
    form.set('redirect_uri', withAnotherPath(grant.client.redirectUri ?? '')),
  'with no redirect address': ({ form }) => form.set('redirect_uri', undefined),
  'with the address that it registered': ({ form, grant }) =>
    form.set('redirect_uri', grant.client.redirectUri),
  'with a wrong secret': (request) => (request.client = { ...request.grant.client, secret: randomValue() }),
  'with no credentials': (request) =>
    (request.client = { ...request.grant.client, authMethod: 'none', certificate: undefined }),
};

function grantedIn({ authorization, subject }: AuthorizationTrial): Authorization {
  if (authorization.granted) return authorization;
  throw new Untestable(`No code came of ${subject}: ${authorization.describe()}.`);
}

/** Follows the planned link, and exchanges its code as the app would. */
export async function exchangeCode(world: World, leftOut?: string): Promise<void> {
  const [link, grants] = [world.use(AuthorizationTrial), world.use(Grants)];
  await link.follow().catch((error: unknown) => {
    // A server may decline a way of asking, but a crash declines nothing.
    if (!(error instanceof Skip && link.hasCrashed)) throw error;
  });
  await link.expectGrant();
  const request = grants.codeExchange(link.authorization);
  if (leftOut) request.form.set(leftOut, undefined);
  const fresh = async (): Promise<TokenRequest> => grants.codeExchange(await link.firstVisit());
  world
    .use(Trial)
    .record(new Attempt(request, await request.send(), fresh, `for the code of ${link.subject}`));
}

/** Follows the planned link, and tries its code once with each mistake, until a try brings a token. */
export async function exchangeWrongly(world: World, mistakes: string[]): Promise<void> {
  const [link, grants] = [world.use(AuthorizationTrial), world.use(Grants)];
  await link.follow();
  const fresh = async (): Promise<TokenRequest> => grants.codeExchange(await link.control());
  let before = '';
  for (const mistake of mistakes) {
    const request = grants.codeExchange(grantedIn(link));
    const { kind } = request;
    MISTAKES[mistake]?.(request);
    const flaw = `${mistake}${before}, for the code of ${link.subject},`;
    const attempt = new Attempt(request, await request.send(), fresh, flaw).like(world, kind);
    if (mistake === 'with no redirect address') await skipIfAddressIsOptional(world, attempt);
    if (world.use(Trial).record(attempt).succeeded) return;
    before = ` after a failed try ${mistake}`;
  }
}

/** A server may grant other scopes than were asked for, so it is compared with itself. */
export async function expectScopesOfFirstVisit(world: World): Promise<void> {
  const [link, grants] = [world.use(AuthorizationTrial), world.use(Grants)];
  const scopesOf = async (authorization: Authorization): Promise<string> => {
    const tokens = await grants.redeem(grants.codeExchange(authorization));
    return listScopes(world, await grantedScopes(world, tokens, authorization.request.grant.scope));
  };
  const got = await scopesOf(grantedIn(link));
  const { client, user, scope } = link.request.grant;
  // Where a session may stand in for a first visit, that has been seen to bring the scopes that a session brings.
  if (got === listScopes(world, comparable(scope)) && (await link.request.mayUseSession?.(false))) return;
  const usual = await world
    .use(SharedWork)
    .once(
      ['scopes of a first visit', client.id, user.username, scope],
      async () => scopesOf(await link.firstVisit(true)),
      {
        isLasting: true,
        stillHolds: (earlier) => earlier === got,
      },
    );
  if (got !== usual)
    throw new Violation(`${link.subject} to bring ${usual}, as at a first visit`, `its token has ${got}`);
}

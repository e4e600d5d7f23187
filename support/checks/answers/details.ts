import { Issuances, wayOf, type Description } from '../../oauth/answers/issuances';
import type { AnswerRule } from '../../oauth/answers/tally';
import { Grants } from '../../oauth/grants';
import { decodeJwt } from '../../oauth/jwt';
import { Skip } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { JsonObject } from '../../wire/http/response';
import type { World } from '../../world';
import { SignIn } from '../identity/sign-in';

const NAMING = ['preferred_username', 'email'];

type Details = Pick<Description, 'response' | 'issuance' | 'members'> & { source: string };

function detailsIn(world: World): Details[] {
  const issuances = world.use(Issuances);
  const idTokens = issuances.all.map((issuance) => ({
    response: issuance.response,
    issuance,
    members: decodeJwt(String(issuance.members.id_token))?.claims ?? {},
    source: 'an ID token',
  }));
  return [...idTokens, ...issuances.userinfo.map((each) => ({ ...each, source: 'userinfo' }))].filter(
    ({ issuance, members }) =>
      issuance.username && NAMING.some((claim) => namedBy(world, members, claim).length > 0),
  );
}

/** The users whose very name that claim is, with or without a domain. */
function namedBy({ environment }: World, members: JsonObject, claim: string): string[] {
  const value = typeof members[claim] === 'string' ? members[claim].toLowerCase() : '';
  const names = [value, value.replace(/@.*/s, '')];
  return environment.users.flatMap(({ username }) =>
    names.includes(username.toLowerCase()) ? username : [],
  );
}

/** Nothing says what a user's details are, but a detail that is another user's very name is that user's. */
export const DETAILS_OWN: AnswerRule<Details> = {
  expected: "each user's details to name no other user",
  unseen: 'No name or email address in an answer was that of a user in the environment',
  select: detailsIn,
  flawOf({ issuance, members, source }, world) {
    const own = issuance.username ?? '';
    // Test accounts may share a mailbox, so one detail that names its own user clears the others.
    if (NAMING.some((claim) => namedBy(world, members, claim).includes(own))) return false;
    for (const claim of NAMING) {
      const [other] = namedBy(world, members, claim);
      if (other) return `put the ${claim} of "${other}" in ${source} for "${own}", from ${wayOf(issuance)}`;
    }
    return false;
  },
};

/**
 * In a whole run too, where only one user is asked for details. A scenario that runs last runs alone, so it may act
 * as any user.
 */
export async function askForTwoUsersDetails(world: World): Promise<void> {
  const [signIn, grants] = [world.use(SignIn), world.use(Grants)];
  signIn.requireOpenId();
  const users = world.environment.users.slice(0, 2);
  if (users.length < 2) throw new Skip('The environment has only one user', 'add a second user');
  const detailsOf = ({ scopes }: Client): string[] =>
    ['profile', 'email'].filter((name) => (scopes ?? world.server.list('scopes_supported'))?.includes(name));
  const where = {
    description: 'that may ask for openid, and for profile or email',
    test: (app: Client) => (app.scopes?.includes('openid') ?? true) && detailsOf(app).length > 0,
  };
  const client = world.actors.app({ grants: ['authorization_code'], where });
  for (const user of users) {
    const link = grants.authorizationRequest({ client, user, scope: ['openid', ...detailsOf(client)] });
    const authorization = await link.follow({ browser: await grants.browserFor(link), mayStick: true });
    const tokens = authorization.granted && (await grants.redeem(grants.codeExchange(authorization)));
    if (tokens && world.server.findEndpoint('userinfo')) await signIn.userinfo(tokens).send();
  }
}

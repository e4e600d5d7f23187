import { Issuances, wayOf, type Description } from '../../oauth/answers/issuances';
import type { AnswerRule } from '../../oauth/answers/tally';
import { Grants } from '../../oauth/grants';
import { decodeJwt } from '../../oauth/jwt';
import type { JsonObject } from '../../wire/http/response';
import type { World } from '../../world';
import type { Sample } from '../every-answer';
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
    ({ issuance, members }) => issuance.username && NAMING.some((claim) => members[claim]),
  );
}

function namesIn(members: JsonObject, claim: string): string[] {
  const value = typeof members[claim] === 'string' ? members[claim].toLowerCase() : '';
  return [value, value.replace(/@.*/s, '')];
}

/** Nothing says what a user's details are, but a detail that is another user's very name is that user's. */
export const DETAILS_OWN: AnswerRule<Details> = {
  expected: "each user's details to name no other user",
  unseen: "No answer had a user's name or email address",
  select: detailsIn,
  flawOf({ issuance, members, source }, { environment }) {
    const own = issuance.username?.toLowerCase() ?? '';
    // Test accounts may share a mailbox, so one detail that names its own user clears the others.
    if (NAMING.some((claim) => namesIn(members, claim).includes(own))) return false;
    for (const claim of NAMING) {
      const other = environment.users.find(({ username }) =>
        namesIn(members, claim).includes(username.toLowerCase()),
      );
      if (other)
        return `put the ${claim} of "${other.username}" in ${source} for "${issuance.username}", from ${wayOf(issuance)}`;
    }
    return false;
  },
};

/** A scenario that runs last runs alone, so it may act as any user. */
export const TWO_USERS_DETAILS: Sample[] = [
  async (world: World): Promise<void> => {
    const [signIn, grants] = [world.use(SignIn), world.use(Grants)];
    signIn.requireOpenId();
    const { client } = grants.choose(['authorization_code']);
    const offered = client.scopes ?? world.server.list('scopes_supported') ?? [];
    const scope = ['openid', 'profile', 'email'].filter((name) => offered.includes(name));
    for (const user of world.environment.users.slice(0, 2)) {
      const link = grants.authorizationRequest({ client, user, scope });
      const authorization = await link.follow({ mayStick: true });
      const tokens = authorization.granted && (await grants.redeem(grants.codeExchange(authorization)));
      if (tokens && world.server.findEndpoint('userinfo')) await signIn.userinfo(tokens).send();
    }
  },
];

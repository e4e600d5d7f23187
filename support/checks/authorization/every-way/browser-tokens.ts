import { Access } from '../../../oauth/access';
import { Grants } from '../../../oauth/grants';
import { decodeJwt } from '../../../oauth/jwt';
import { KeySet } from '../../../oauth/key-set';
import { Violation } from '../../../results/errors';
import type { World } from '../../../world';
import { quote } from '../../answers/descriptions';
import { exchange, flawed, follow } from './errands';
import { that } from './facts';
import { Tour, type Errand, type Fact, type Flaw, type Outcome } from './tour';
import { ACCESS_TOKEN_BUNDLES, BUNDLES, ID_TOKEN_BUNDLES, typesOf } from './ways';

export const askingForAccessToken = (world: World): Errand => ({
  bundles: ACCESS_TOKEN_BUNDLES,
  needs: typesOf(ACCESS_TOKEN_BUNDLES),
  needsSession: true,
  async run(link, browser, ways) {
    const { authorization } = await follow(link, browser);
    const { tokens } = authorization;
    try {
      // At once, since the next link may end this one's token.
      if (tokens) await world.use(Access).expectUsable(tokens);
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
      return { authorization, counts: true, failure: error.actual };
    }
    return { authorization, counts: Boolean(tokens) || ways.length === 0 };
  },
});

export const ACCESS_TOKEN_WORKS: Fact = {
  expected: 'to bring an access token that works',
  flawIn: ({ failure }: Outcome & { failure?: string }) => failure,
};

export const WITHOUT_NONCE: Errand = {
  ...flawed('with no nonce', ({ form }) => form.set('nonce', undefined), undefined, ID_TOKEN_BUNDLES),
  needs: typesOf(ID_TOKEN_BUNDLES),
  needsSession: true,
};

export const NO_ID_TOKEN = that(
  'to bring no ID token through the browser',
  ({ authorization }) => !authorization.parameter('id_token'),
);

export const askingForIdToken = (world: World): Errand => ({
  bundles: [...BUNDLES, ...ID_TOKEN_BUNDLES],
  async run(link, browser) {
    const outcome = await exchange(world, await follow(link, browser));
    return {
      ...outcome,
      counts: Boolean(outcome.tokens?.idToken ?? outcome.authorization.parameter('id_token')),
    };
  },
});

export const ID_TOKENS_TRUSTWORTHY: Fact[] = [
  {
    expected: "to bring only ID tokens that are signed with one of the server's keys",
    async flawIn({ authorization, tokens }: Outcome, world: World): Promise<Flaw> {
      for (const token of [authorization.parameter('id_token'), tokens?.idToken].map(decodeJwt)) {
        const flaw = token && (await world.use(KeySet).flawIn(token, authorization.request.grant.client));
        if (flaw) return flaw;
      }
      return false;
    },
  },
  {
    expected: 'to name the user as the ID token of a code does',
    cause: 'user-misnamed-on-some-path',
    async flawIn({ authorization, tokens }: Outcome, world: World): Promise<Flaw> {
      const got = decodeJwt(authorization.parameter('id_token'))?.claims.sub;
      if (got === undefined) return false;
      const [tour, grants] = [world.use(Tour), world.use(Grants)];
      const link = tour.link(authorization.request.grant.client);
      const { idToken } =
        tokens ??
        (await grants.redeem(grants.codeExchange(await grants.authorize({ browser: tour.browser }, link))));
      const usual = decodeJwt(idToken)?.claims.sub ?? got;
      return got !== usual && `its sub is ${quote(world, got)} in place of ${quote(world, usual)}`;
    },
  },
];

import type { AppRequest, TokenRequest } from '../../oauth/app-request';
import { Binding } from '../../oauth/binding';
import { DpopKey } from '../../oauth/dpop';
import { Grants } from '../../oauth/grants';
import { Round } from '../../oauth/round';
import { textIn, type Tokens } from '../../oauth/tokens';
import type { Flaw } from '../../oauth/trial';
import { Skip } from '../../results/errors';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { door, grantDoors, type Door } from '../clients/everywhere/doors';
import { boundToDevice } from '../resources/bound-tokens';
import { keyBound, refreshBound, spoiledProof } from './dpop';

const PUBLIC = { kind: 'public' } as const;

const isBound = (response: HttpResponse): boolean =>
  textIn(response.members(), 'token_type')?.toLowerCase() === 'dpop';

/** A server may ignore the proof of any grant, as long as it does not call the token bound (RFC 9449 §5). */
export function spoilEachGrantsProof(world: World): Promise<void> {
  const doors = [
    ...grantDoors(world, { kind: 'confidential' }, ['code', 'refresh', 'password', 'exchange', 'assertion']),
    ...grantDoors(world, PUBLIC, ['code', 'refresh']).map((each) => ({
      ...each,
      name: `of a public app ${each.name}`,
    })),
    ...grantDoors(world, {}, ['device']),
  ].map((each) => ({
    ...each,
    async build() {
      const request = await each.build();
      // An app that has to prove its key has bound its code or refresh token to one already.
      request.dpopKey ??= new DpopKey();
      return request;
    },
    isServed: isBound,
  }));
  const flaws = [
    'is signed with a foreign key',
    'is for another method',
    'is for another address',
    'is a day old',
  ];
  return world.use(Round).spoil<AppRequest>(doors, flaws.map(spoiledProof));
}

async function boundCode(world: World): Promise<TokenRequest> {
  const grants = world.use(Grants);
  const { client } = await keyBound(world, { role: PUBLIC, grant: 'authorization_code' });
  const dpopKey = new DpopKey();
  const link = grants.authorizationRequest({ client, dpopKey });
  link.form.set('dpop_jkt', await dpopKey.thumbprint());
  return grants.codeExchange(await grants.authorize({}, link));
}

/** Each try meets what the one before it has left. */
const TRIES: Flaw<AppRequest>[] = [
  spoiledProof('comes from another key'),
  {
    description: 'with no proof, after a try with another key,',
    apply: (request) => (request.dpopKey = undefined),
  },
  { ...spoiledProof('comes from another key'), description: 'with another key, after two such tries,' },
];

export function keepTryingWithoutKey(world: World): Promise<void> {
  const refreshing = (which: string, obtain: (world: World) => Promise<Tokens>): Door =>
    door(world, `with ${which}`, async () => world.use(Grants).refresh(await obtain(world)));
  const doors = [
    door(world, "with a public app's bound code", () => boundCode(world)),
    refreshing("a public app's bound refresh token", refreshBound),
    refreshing("a device's bound refresh token", boundToDevice),
  ];
  return world.use(Round).spoil(doors, TRIES);
}

/** Holds the token that a second request brings, whose proof has a new key. */
export async function changeKey(world: World, byRefresh: boolean): Promise<void> {
  const grants = world.use(Grants);
  const first = await keyBound(
    world,
    byRefresh ? { role: { kind: 'confidential' }, refreshable: true } : { grant: 'client_credentials' },
  );
  const dpopKey = new DpopKey();
  const request = byRefresh
    ? grants.refresh({ ...first, dpopKey })
    : await grants.tokenRequest({ client: first.client, grant: 'client_credentials', dpopKey });
  const response = await request.send();
  const tokens = request.tokensIn(response);
  if (tokens?.type !== 'dpop') throw new Skip(`A new key brings no bound token: ${response.describe()}`);
  world.use(Binding).tokens = tokens;
}

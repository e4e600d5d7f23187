import { TokenRequest, type AppRequest } from '../../oauth/app-request';
import { where } from '../../oauth/binding';
import { quickestRole, retryIfTooLate } from '../../oauth/expiry';
import { Grants } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { randomValue } from '../../oauth/random';
import { isProperRefusal } from '../../oauth/refusal';
import { Round } from '../../oauth/round';
import type { Tokens } from '../../oauth/tokens';
import { Attempt, Trial, type Flaw } from '../../oauth/trial';
import { nothingShows } from '../../oauth/witnesses';
import { Skip, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { holderOf } from '../authorization/neighbours/holders';
import { grantAssertion, JWT_GRANT, tradeOfJwt } from '../clients/assertions';
import { CERTIFICATE_BOUND } from '../clients/certificates';
import { door } from '../clients/everywhere/doors';
import { ACCESS_TOKEN, exchangeOf, EXCHANGING, subjectFor } from './exchange';
import { lacking, skipIfUnlisted } from './grants/withheld-grant';
import { ScopeTrial, someScopes } from './scopes/scope-trial';

function beside(request: TokenRequest, actor: Tokens): TokenRequest {
  request.form.assign({ actor_token: actor.accessToken, actor_token_type: ACCESS_TOKEN });
  return request;
}

/** Which tokens may be exchanged, and who may act for whom, is the server's choice. */
async function exchangeIfAllowed(world: World, request: TokenRequest, what: string): Promise<Tokens> {
  const { response } = world
    .use(Trial)
    .record(new Attempt(request, await request.send('control'), () => request));
  const tokens = request.tokensIn(response);
  if (!tokens) throw new Skip(`The server does not exchange ${what}: ${response.describe()}`);
  return tokens;
}

export async function exchangeBesideShortLived(world: World): Promise<void> {
  const client = world.actors.app(EXCHANGING);
  const subject = await subjectFor(world, client);
  const madeUp = beside(exchangeOf(world, client, subject), { ...subject, accessToken: randomValue() });
  if (madeUp.succeeded(await madeUp.send('probe'))) throw new Skip('The server takes any actor_token');
  const actor = await world.use(Grants).obtainAny({ role: quickestRole(world, 'accessToken') });
  world.use(Held).current = actor;
  try {
    await exchangeIfAllowed(
      world,
      beside(exchangeOf(world, client, subject), actor),
      'a token beside that one',
    );
  } catch (error) {
    retryIfTooLate(actor);
    throw error;
  }
}

export async function exchangeAnothersToken(world: World): Promise<void> {
  world.actors.app(CERTIFICATE_BOUND);
  const client = world.actors.app({
    ...EXCHANGING,
    ...where('with no certificate', (app) => !app.certificate),
  });
  const owner = world.actors.anotherApp({ grants: ['authorization_code'] }, client);
  const subject = await world.use(Grants).obtain({ client: owner });
  await exchangeIfAllowed(world, exchangeOf(world, client, subject), "another app's token");
}

export async function exchangeCertificateBound(world: World): Promise<void> {
  const trial = world.use(Trial);
  const { request: earlier, response: control } = trial.attempt as Attempt<TokenRequest>;
  const { client } = earlier.grant;
  const request = exchangeOf(world, client, await world.use(Grants).obtain({ role: CERTIFICATE_BOUND }));
  const flaw = 'to exchange a token that is bound to a certificate, without it,';
  trial.record(new Attempt(request, await request.send(), () => request, flaw, control));
}

/** Plans the exchange of a token for one scope, with one for two nearby: as the actor_token, or as its own source. */
export async function planBesideWider(world: World, isActor: boolean): Promise<void> {
  const client = world.actors.app(EXCHANGING);
  const both = someScopes(world, client, 2);
  const one = [...world.environment.requiredScopes, ...both.slice(0, 1)];
  const plain = await subjectFor(world, client, { scope: one });
  const widening = exchangeOf(world, client, { ...plain, scope: [...one, ...both.slice(1)] });
  const widened = widening.tokensIn(await widening.send('probe'));
  if (widened && both.every((name) => widened.scope.includes(name)))
    throw new Skip('An exchange brings a further scope with no wider token too');
  const wide = await subjectFor(world, client, {
    scope: both,
    user: isActor ? world.actors.anotherUser() : undefined,
  });
  const narrow = isActor
    ? plain
    : await exchangeIfAllowed(
        world,
        exchangeOf(world, client, { ...wide, scope: one }),
        'a token for fewer scopes',
      );
  if (both.every((name) => narrow.scope.includes(name)))
    throw new Skip('The server grants both scopes unasked');
  const build = (): TokenRequest => {
    const request = exchangeOf(world, client, narrow);
    return isActor ? beside(request, wide) : request;
  };
  await exchangeIfAllowed(world, build(), 'such a token');
  world.use(Trial).plan(build(), build);
}

export function askForWiderScope(world: World): Promise<void> {
  const { grant, form } = world.use(Trial).request(TokenRequest);
  const [, further = ''] = someScopes(world, grant.client, 2);
  const source = form.get('actor_token') ? 'the actor_token' : 'the token that the subject_token came from';
  world.use(ScopeTrial).further = further;
  return world
    .use(ScopeTrial)
    .send([...grant.scope, further], ` in an exchange, where only ${source} has both,`);
}

export class SecondTrade {
  private names: Record<string, unknown>[] = [];

  constructor(private readonly world: World) {}

  /** The first is looked up first, since the second may end it. */
  async make(): Promise<void> {
    const { world } = this;
    const { tokens } = world.use(Held);
    const first = await holderOf(world, tokens);
    const request = await tradeOfJwt(world, { client: tokens.client, user: world.actors.anotherUser() });
    const second = request.tokensIn(await request.send());
    if (!second) throw new Skip('The app may not trade a JWT about the second user');
    this.names = [first.names, (await holderOf(world, second)).names];
  }

  expectDifferentUsers(): void {
    const [first = {}, second = {}] = this.names;
    const places = Object.keys(first).filter((place) => place in second);
    const [place] = places;
    if (!place) throw nothingShows(this.world, 'whom a token stands for');
    if (places.some((each) => first[each] !== second[each])) return;
    throw new Violation(
      'the tokens for JWTs about two users to stand for two users',
      `${place} is ${this.world.secrets.excerpt(JSON.stringify(first[place]))} for both`,
    );
  }
}

export async function tradeWithoutGrant(world: World): Promise<void> {
  const { client } = world.use(Trial).request(TokenRequest).grant;
  const others = world.actors.candidates(lacking(JWT_GRANT));
  const [other, signer] = [
    world.actors.anotherApp(lacking(JWT_GRANT)),
    others.find(({ privateKey }) => privateKey),
  ];
  const flaws: Flaw<AppRequest>[] = [
    {
      description: `by "${other.id}", which lacks that grant,`,
      apply: (request) => (request.client = other),
    },
  ];
  if (signer)
    flaws.push({
      description: `of its own by "${signer.id}", which lacks that grant,`,
      async apply(request) {
        request.client = signer;
        request.form.set('assertion', await grantAssertion(world, signer));
      },
    });
  const round = world.use(Round);
  await round.spoil([door(world, 'to trade a JWT', () => tradeOfJwt(world, { client }))], flaws);
  if (!round.isBrokenEverywhere) return;
  const sentBy = async (app: Client): Promise<HttpResponse> =>
    Object.assign(await tradeOfJwt(world, { client }), { client: app }).send('probe');
  if ((await sentBy(other)).ok)
    await skipIfUnlisted(world, JWT_GRANT, other, lacking(JWT_GRANT), async (app) =>
      isProperRefusal(await sentBy(app)),
    );
}

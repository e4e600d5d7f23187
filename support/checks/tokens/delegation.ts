import { Access } from '../../oauth/access';
import type { TokenRequest } from '../../oauth/app-request';
import { Binding } from '../../oauth/binding';
import { decodeJwt } from '../../oauth/jwt';
import { isProperRefusal } from '../../oauth/refusal';
import type { Tokens } from '../../oauth/tokens';
import { Attempt, Trial } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import { isObject, type HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { holderOf, type Holder } from '../authorization/neighbours/holders';
import { Revocations, type TokenKind } from '../revocation/tokens';
import { ACCESS_TOKEN, exchangeOf, EXCHANGING, subjectFor } from './exchange';
import { forged } from './jwt';
import { idTokenOf, obtainStandIn } from './mix-ups';

export type Offer = 'plain' | 'id_token' | 'refresh_token' | 'actor';

const WORDS: Record<Offer, string> = {
  plain: 'an access token',
  id_token: 'an ID token',
  refresh_token: 'a refresh token',
  actor: "a token with another user's as the actor_token",
};

interface Done {
  request: TokenRequest;
  response: HttpResponse;
  subject: Tokens;
  actor?: Tokens;
}

/** An exchange that has worked, which is the control for the same one with a worthless token in it. */
export class Delegation {
  private done?: Done;
  private holders?: { before: Holder; after: Holder };

  constructor(private readonly world: World) {}

  /** Which types it takes, and who may act for whom, is the server's choice. */
  async exchange(offer: Offer): Promise<void> {
    const { world } = this;
    const client = world.actors.app(EXCHANGING);
    const subject = await subjectFor(world, client, { refreshable: offer === 'refresh_token' });
    const actor =
      offer === 'actor' ? await subjectFor(world, client, { user: world.actors.anotherUser() }) : undefined;
    const request = exchangeOf(world, client, subject);
    if (actor) request.form.assign({ actor_token: actor.accessToken, actor_token_type: ACCESS_TOKEN });
    if (offer === 'id_token' || offer === 'refresh_token')
      request.form.assign({
        subject_token:
          offer === 'id_token' ? await obtainStandIn(world, idTokenOf, subject) : subject.refreshToken,
        subject_token_type: `urn:ietf:params:oauth:token-type:${offer}`,
      });
    const response = await request.send('control');
    this.done = { request, response, subject, actor };
    if (request.succeeded(response)) return;
    if (offer === 'plain' || !isProperRefusal(response))
      throw new Untestable(`The exchange of ${WORDS[offer]} failed: ${response.describe()}.`);
    throw new Skip(`The server does not exchange ${WORDS[offer]}`);
  }

  async repeatForged(forgery: string): Promise<void> {
    const { form } = this.exchanged.request;
    form.set('subject_token', await forged(form.get('subject_token'), forgery));
    await this.repeat(`to exchange an ID token ${forgery}`);
  }

  async repeatRevoked(kind: TokenKind): Promise<void> {
    const { world } = this;
    const { subject, actor } = this.exchanged;
    await world.use(Revocations).end(actor ?? subject, kind);
    await this.repeat(actor ? 'with a revoked actor_token' : 'to exchange a revoked refresh token');
    if (!world.use(Trial).attempt.succeeded) return;
    // A revocation that does nothing is the finding of the scenarios about that.
    const access = world.use(Access);
    if (actor ? await access.works(actor) : (await access.tryRefresh(subject, '')).succeeded)
      throw new Skip('The revoked token works elsewhere too');
  }

  async repeatMislabelled(parameter: string, type: string): Promise<void> {
    const { request, subject, actor } = this.exchanged;
    const tokens = parameter === 'actor_token' ? actor : subject;
    if (!tokens) throw new Untestable('That exchange had no acting party.');
    await this.world.use(Revocations).end(tokens, 'access_token');
    if (request.succeeded(await request.send('probe')))
      throw new Skip('The revoked token is taken as an access token too');
    request.form.set(`${parameter}_type`, `urn:ietf:params:oauth:token-type:${type}`);
    await this.repeat(`to exchange a revoked access token, with "${type}" as its ${parameter}_type,`);
  }

  async lookUp(): Promise<void> {
    const { request, response, subject } = this.exchanged;
    this.holders = {
      before: await holderOf(this.world, subject),
      after: await holderOf(this.world, request.tokensIn(response) as Tokens),
    };
  }

  expectSameUser(): void {
    if (!this.holders) throw new Untestable('Put "an API looks up whom the new token stands for" first.');
    const { before, after } = this.holders;
    const places = Object.keys(after.names).filter((place) => place in before.names);
    const [first] = places;
    if (!first)
      throw new Skip(
        'Nothing can show whom a token stands for',
        'set endpoints.introspection, if the server has one',
      );
    // A sub may be another for each audience, so one name that has stayed is enough.
    if (places.some((place) => after.names[place] === before.names[place])) return;
    const [was, is] = [before, after].map(({ names }) =>
      this.world.secrets.excerpt(JSON.stringify(names[first])),
    );
    throw new Violation(`${first} to be ${was} after an exchange too`, `it is ${is}`);
  }

  async expectActorWellFormed(): Promise<void> {
    const { request, response } = this.exchanged;
    const binding = Object.assign(this.world.use(Binding), { tokens: request.tokensIn(response) });
    await binding.lookUp();
    const places = [decodeJwt(binding.held.accessToken)?.claims, binding.introspection];
    const actors = places.flatMap((place) => (place?.act === undefined ? [] : [place.act]));
    if (actors.length === 0) throw new Skip('Neither the token nor its introspection has an act claim');
    for (const act of actors) {
      if (isObject(act) && Object.keys(act).length > 0) continue;
      throw new Violation(
        'act to be an object with claims about the acting party',
        `it is ${this.world.secrets.excerpt(JSON.stringify(act))}`,
      );
    }
  }

  private async repeat(flaw: string): Promise<void> {
    const { request, response } = this.exchanged;
    this.world.use(Trial).record(new Attempt(request, await request.send(), () => request, flaw, response));
  }

  private get exchanged(): Done {
    if (this.done) return this.done;
    throw new Untestable(`Start with a step such as "an app has exchanged a user's ID token".`);
  }
}

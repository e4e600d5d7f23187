import { Access } from '../../oauth/access';
import { AppRequest } from '../../oauth/app-request';
import { Grants, type Wish } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { randomValue } from '../../oauth/random';
import { errorCodeOf, shutsOut } from '../../oauth/refusal';
import { waitForRevocation } from '../../oauth/revocation-lag';
import { excuseFor, unheardWay } from '../../oauth/revocation-methods';
import { offlineScopes } from '../../oauth/scopes';
import { SharedWork } from '../../oauth/shared-work';
import type { Tokens } from '../../oauth/tokens';
import { Attempt, Trial } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';

export type TokenKind = 'access_token' | 'refresh_token';

const CANNOT_REVOKE = 'The server says that it cannot revoke access tokens';

export const valueOf = (tokens: Tokens, kind: TokenKind): string | undefined =>
  kind === 'access_token' ? tokens.accessToken : tokens.refreshToken;
export const isUnsupported = (response: HttpResponse): boolean =>
  errorCodeOf(response) === 'unsupported_token_type';

/** For a rule about any revocation, where the app holds only an access token. */
function skipWhereUnsupported(request: AppRequest, applies = (): boolean => true): void {
  const send = request.send.bind(request);
  request.send = async (purpose) => {
    const response = await send(purpose);
    if (isUnsupported(response) && applies()) throw new Skip(CANNOT_REVOKE);
    return response;
  };
}

function skipWhereUnheard(control: AppRequest): void {
  const send = control.send.bind(control);
  control.send = async (purpose) => {
    const response = await send(purpose);
    const skip = unheardWay(control.client, response);
    if (skip) throw skip;
    return response;
  };
}

/** Ways of asking that send a server down another path than its usual check of the owner. */
export const MANNERS: Record<string, (request: AppRequest, tokens: Tokens) => unknown> = {
  ' with no hint': ({ form }) => form.set('token_type_hint', undefined),
  ' with the wrong hint': ({ form }) =>
    form.set(
      'token_type_hint',
      form.get('token_type_hint') === 'access_token' ? 'refresh_token' : 'access_token',
    ),
  ' in the name of its holder': (request, { client }) =>
    request.edit(({ form }) => form.set('client_id', client.id)),
};

/** Requests to the revocation endpoint about the held tokens. */
export class Revocations {
  constructor(private readonly world: World) {}

  request(tokens: Tokens, kind: TokenKind, hint: string = kind, by = tokens.client): AppRequest {
    return new AppRequest(this.world, 'revocation', by, {
      token: valueOf(tokens, kind),
      token_type_hint: hint || undefined,
    });
  }

  /** Plans a revocation for a When step to spoil. With no kind, it takes the one that every server must support. */
  async plan(wish: Wish, kind?: TokenKind): Promise<void> {
    this.world.server.endpoint('revocation');
    const refreshable = kind === 'refresh_token';
    const grants = this.world.use(Grants);
    const obtain = async (): Promise<Tokens> => {
      const plain = await grants.obtainAny({ ...wish, refreshable });
      const { client, user, refreshToken } = plain;
      if (kind ?? refreshToken ?? !user) return plain;
      const isOffline =
        client.grants.includes('refresh_token') && offlineScopes(this.world, client).length > 0;
      return isOffline ? grants.obtainAny({ ...wish, client, refreshable: true }) : plain;
    };
    const tokens = await this.world.use(Held).hold(await obtain());
    const request = this.request(tokens, kind ?? (tokens.refreshToken ? 'refresh_token' : 'access_token'));
    if (!kind && !tokens.refreshToken) skipWhereUnsupported(request);
    // That answer to a stranger refuses the token's type, and says nothing of the credentials.
    if (kind === 'access_token') skipWhereUnsupported(request, () => request.client !== tokens.client);
    const fresh = async (): Promise<AppRequest> => {
      const next = await obtain();
      const control = this.request(next, next.refreshToken ? 'refresh_token' : 'access_token');
      skipWhereUnheard(control);
      if (!kind && !next.refreshToken) skipWhereUnsupported(control);
      if (kind !== 'access_token') return control;
      // That answer too shows that the app's credentials were accepted.
      const isDone = control.succeeded.bind(control);
      return Object.assign(control, {
        succeeded: (response: HttpResponse) => isDone(response) || isUnsupported(response),
      });
    };
    this.world.use(Trial).plan(request, fresh);
  }

  /** The token's own app revokes it. The effect is for a later step to judge. */
  async revoke(kind: TokenKind, hint: string = kind, flaw?: string): Promise<void> {
    const held = this.world.use(Held);
    const { tokens } = held;
    const request = this.request(tokens, kind, hint);
    const response = await request.send();
    const excuse = response.ok ? undefined : excuseFor(this.world, tokens.client, response);
    if (excuse) throw excuse;
    if (shutsOut(tokens.client, response))
      throw new Violation(
        `the public app "${tokens.client.id}" to be able to revoke its ${kind.replace('_', ' ')}`,
        `${response.describe()}. If only confidential apps may, say so in revocation_endpoint_auth_methods_supported`,
        'public-app-cannot-revoke',
      );
    const fresh = async (): Promise<AppRequest> =>
      this.request(await this.world.use(Grants).obtainAny({ client: tokens.client }), 'access_token');
    this.world.use(Trial).record(new Attempt(request, response, fresh, flaw));
    const how = hint === kind ? '' : ` with ${hint ? `the hint "${hint}"` : 'no hint'}`;
    held.after = `after "${tokens.client.id}" revoked its ${kind.replace('_', ' ')}${how} (${response.describe()})`;
    if (kind !== 'access_token' || !isUnsupported(response)) return;
    if (hint === kind) throw new Skip(CANNOT_REVOKE);
    await this.expectDeadIfRevocable();
  }

  /** A revocation as set-up: it has had its time when this returns. */
  async end(tokens: Tokens, kind: TokenKind): Promise<void> {
    const { world } = this;
    world.use(Held).current = tokens;
    await this.revoke(kind);
    if (!world.response.ok)
      throw new Skip(`The server did not revoke the token: ${world.response.describe()}`);
    await waitForRevocation(world);
  }

  /** RFC 7009 §2 lets a server revoke refresh tokens alone, if it says so. It is asked once the token is judged. */
  async expectDeadIfRevocable(): Promise<void> {
    const { tokens, after } = this.world.use(Held);
    try {
      await this.world.use(Access).expectDead(tokens, after);
    } catch (error) {
      if (
        error instanceof Violation &&
        isUnsupported(await this.request(tokens, 'access_token').send('control'))
      )
        throw new Skip(CANNOT_REVOKE);
      throw error;
    }
  }

  /** Any answer will do, as long as the caller is heard at all: only the token's fate is judged. */
  async askAs(other: Client, kind: TokenKind, manner = ''): Promise<void> {
    const held = this.world.use(Held);
    const request = this.request(held.tokens, kind, kind, other);
    MANNERS[manner]?.(request, held.tokens);
    const response = await request.send();
    this.world.response = response;
    held.after = `after "${other.id}" asked to revoke it${manner}`;
    if (request.succeeded(response)) return;
    const control = this.request(
      held.tokens,
      kind,
      kind,
      other.authMethod === 'none' ? held.tokens.client : other,
    );
    control.form.set('token', randomValue());
    const isHeard = (answer: HttpResponse): boolean =>
      control.succeeded(answer) || (answer.status === 400 && errorCodeOf(answer) !== 'invalid_client');
    const answer = await this.world
      .use(SharedWork)
      .once(['may revoke', control.client?.id, kind], () => control.send('control'), {
        isLasting: true,
        isWorthKeeping: isHeard,
      });
    if (isHeard(answer)) return;
    const skip = excuseFor(this.world, control.client, answer) ?? unheardWay(control.client, answer);
    if (skip) throw skip;
    throw new Untestable(
      `"${control.client?.id}" cannot revoke anything, so the token's survival proves nothing: ${answer.describe()}.`,
    );
  }
}

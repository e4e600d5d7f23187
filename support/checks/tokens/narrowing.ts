import { TokenRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { isProperRefusal } from '../../oauth/refusal';
import type { Tokens } from '../../oauth/tokens';
import { Attempt, Trial } from '../../oauth/trial';
import { nothingShows } from '../../oauth/witnesses';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { World } from '../../world';
import { exchangeOf, EXCHANGING, subjectFor } from './exchange';
import { grantedScopes, listScopes, scopeEvidence, statedScopes } from './scopes/scope-evidence';
import { someScopes } from './scopes/scope-trial';

const REFRESH_TOKEN = 'urn:ietf:params:oauth:token-type:refresh_token';

interface Before {
  tokens: Tokens;
  scopes: string[];
  /** The scope that the exchange leaves out. */
  dropped: string;
  again: () => Promise<Tokens>;
}

/** What a grant is good for, before and after its access token was exchanged for a narrower one. */
export class Narrowing {
  private seen?: Before;

  constructor(private readonly world: World) {}

  /** A refresh may give fewer scopes of itself (RFC 6749 §3.3), so a refresh is compared with a refresh. */
  async obtain(refreshable: boolean): Promise<void> {
    const { world } = this;
    const client = world.actors.app(EXCHANGING);
    const scope = someScopes(world, client, 2);
    const again = async (): Promise<Tokens> => {
      const first = await subjectFor(world, client, { scope, refreshable });
      if (!refreshable) return first;
      const grants = world.use(Grants);
      const second = await grants.redeem(grants.refresh(first));
      return { ...second, refreshToken: second.refreshToken ?? first.refreshToken };
    };
    if (refreshable && !client.grants.includes('refresh_token'))
      throw new Skip(`"${client.id}" may not refresh`, `add refresh_token to the grants of "${client.id}"`);
    const tokens = await again();
    const scopes = refreshable ? await grantedScopes(world, tokens, tokens.scope) : await this.shown(tokens);
    if (!scopes) throw nothingShows(world, 'which scopes a token has');
    const dropped = scope[1] as string;
    if (!scopes.includes(dropped)) throw new Skip(`The token is not seen to have the scope "${dropped}"`);
    this.seen = { tokens, scopes, dropped, again };
  }

  async exchange(type?: string): Promise<Tokens | undefined> {
    const { world } = this;
    const { tokens, dropped } = this.before;
    const scope = tokens.scope.filter((name) => name !== dropped);
    const request = exchangeOf(world, world.actors.app(EXCHANGING), { ...tokens, scope });
    request.form.set('requested_token_type', type);
    const response = (world.response = await request.send());
    if (request.succeeded(response)) {
      if (!statedScopes({ response })?.includes(dropped)) return request.tokensIn(response);
      throw new Skip('The server gives no fewer scopes in an exchange');
    }
    if (!isProperRefusal(response)) throw new Untestable(`The exchange failed: ${response.describe()}.`);
    throw new Skip(
      `The server refuses an exchange for ${type ? 'a refresh token' : 'fewer scopes'}: ${response.describe()}`,
    );
  }

  /** Some servers add a refresh token unasked. One that was asked for may come as the `access_token` (RFC 8693 §2.2.1). */
  async exchangeForRefreshToken(): Promise<void> {
    const { world } = this;
    const build = async (): Promise<TokenRequest> => {
      let tokens = await this.exchange();
      if (tokens && (await grantedScopes(world, tokens, tokens.scope)).includes(this.before.dropped))
        throw new Skip('The server gives no fewer scopes in an exchange');
      if (!tokens?.refreshToken) tokens = await this.exchange(REFRESH_TOKEN);
      const isIssued = tokens?.response.members().issued_token_type === REFRESH_TOKEN;
      const refreshToken = tokens?.refreshToken ?? (isIssued ? tokens?.accessToken : undefined);
      if (!tokens || !refreshToken) throw new Skip('An exchange brings no refresh token');
      return world.use(Grants).refresh({ ...tokens, refreshToken });
    };
    world.use(Trial).plan(await build(), build);
  }

  async refreshNarrower(namesBoth: boolean): Promise<void> {
    const scope = namesBoth ? this.before.tokens.scope.join(' ') : undefined;
    await this.world.use(Trial).send(TokenRequest, {
      description: `that names ${namesBoth ? 'both scopes' : 'no scope'}, with the refresh token from an exchange`,
      apply: ({ form }) => form.set('scope', scope),
    });
  }

  async expectStillNarrow(): Promise<void> {
    const { world } = this;
    const { dropped } = this.before;
    const { attempt } = world.use(Trial);
    const tokens = world.use(Trial).request(TokenRequest).tokensIn(attempt.response);
    if (!tokens) return attempt.expectRefusal();
    const scopes = await grantedScopes(world, tokens, tokens.scope, dropped);
    if (scopes.includes(dropped))
      throw new Violation(
        `${attempt.subject} without "${dropped}" not to bring that scope`,
        `its token has ${listScopes(world, scopes)}`,
      );
  }

  async expectTokenUnchanged(): Promise<void> {
    this.expectSame('the token that was exchanged', (await this.shown(this.before.tokens)) ?? []);
  }

  async expectRefreshUnchanged(): Promise<void> {
    const { world } = this;
    const { tokens, again } = this.before;
    const grants = world.use(Grants);
    const request = grants.refresh(tokens);
    const response = await request.send();
    const fresh = async () => grants.refresh(await again());
    await new Attempt(request, response, fresh, 'to refresh after an exchange').expectSuccess();
    const refreshed = request.tokensIn(response) as Tokens;
    this.expectSame('the token from a refresh', await grantedScopes(world, refreshed, tokens.scope));
  }

  private async shown(tokens: Tokens): Promise<string[] | undefined> {
    return (await scopeEvidence(this.world, tokens, []))?.held;
  }

  private expectSame(what: string, scopes: string[]): void {
    const { before, world } = this;
    if (scopes.join(' ') === before.scopes.join(' ')) return;
    throw new Violation(
      `${what} to have ${listScopes(world, before.scopes)} after an exchange without "${before.dropped}" too`,
      `it has ${listScopes(world, scopes)}`,
    );
  }

  private get before(): Before {
    if (this.seen) return this.seen;
    throw new Untestable(
      'Start with "an app that may exchange tokens holds an access token for two scopes".',
    );
  }
}

import { Access } from '../../oauth/access';
import { TokenRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { waitForRevocation } from '../../oauth/revocation-lag';
import { Trial } from '../../oauth/trial';
import { atResource, byIntrospection } from '../../oauth/witnesses';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { Revocations, type TokenKind } from '../revocation/tokens';

const BASE64URL = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** The same bytes, where the last character of base64 has bits that count for nothing. */
function withSpareBit(value: string): string {
  const tail = /[\w-]*$/.exec(value)?.[0] ?? '';
  if (tail.length % 4 < 2) return value;
  return value.slice(0, -1) + BASE64URL.charAt(BASE64URL.indexOf(value.slice(-1)) ^ 1);
}

/** Texts that a lenient reader takes for the same value, by words that follow it. */
export function spellingsOf(value: string): [how: string, text: string][] {
  const spellings = {
    'with "=" after it': `${value}=`,
    'with a space after it': `${value} `,
    'with a spare bit of its last character changed': withSpareBit(value),
    'in another case': value === value.toUpperCase() ? value.toLowerCase() : value.toUpperCase(),
  };
  return Object.entries(spellings).filter(([, text]) => text !== value);
}

/** Gives the answer where that text works. */
type Use = (text: string) => Promise<HttpResponse | undefined>;

function inParameter(request: TokenRequest, name: string): Use {
  return async (text) => {
    request.form.set(name, text);
    const response = await request.send();
    return request.succeeded(response) ? response : undefined;
  };
}

/** A dead credential, tried in other spellings. How each is refused is for other scenarios to judge. */
export class Respelling {
  private outcome?: { what: string; flaw?: string };

  constructor(private readonly world: World) {}

  async afterRevocation(kind: TokenKind): Promise<void> {
    const { world } = this;
    const held = world.use(Held);
    if (kind === 'refresh_token') {
      // A refresh is the control, so the token that it leaves is the one to revoke.
      const renewed = await world.use(Grants).redeem(world.use(Grants).refresh(held.tokens));
      held.current = { ...renewed, refreshToken: renewed.refreshToken ?? held.tokens.refreshToken };
    } else await world.use(Access).expectUsable(held.tokens).catch(asUntestable);
    const { tokens } = held;
    await world.use(Revocations).revoke(kind);
    await waitForRevocation(world);
    const [value = '', uses] =
      kind === 'access_token'
        ? [tokens.accessToken, this.usesOfAccessToken()]
        : [tokens.refreshToken, [inParameter(world.use(Grants).refresh(tokens), 'refresh_token')]];
    const refusing = [];
    for (const use of uses) if (!(await use(value))) refusing.push(use);
    if (refusing.length === 0) throw new Skip('The revoked token works in its own spelling too');
    this.outcome = {
      what: `a revoked ${kind.replace('_', ' ')}`,
      flaw: await firstToWork(value, refusing),
    };
  }

  /** Its own spelling comes last, since a server may end the code for good when it sees that again. */
  async afterExchange(): Promise<void> {
    const request = this.world.use(Trial).request(TokenRequest);
    const code = request.form.get('code') ?? '';
    await this.world.use(Grants).redeem(request);
    const use = inParameter(request, 'code');
    const flaw = await firstToWork(code, [use]);
    if (flaw && (await use(code))) throw new Skip('The used code works in its own spelling too');
    this.outcome = { what: 'a used code', flaw };
  }

  expectNoneToWork(): void {
    if (!this.outcome) throw new Untestable('Nothing was spelled in other ways yet.');
    const { what, flaw } = this.outcome;
    if (flaw) throw new Violation(`${what} to be refused in every spelling`, flaw);
  }

  private usesOfAccessToken(): Use[] {
    const { world } = this;
    const { tokens } = world.use(Held);
    const [resource] = world.use(Access).resourcesOpenTo(tokens);
    const places = [
      resource && ((accessToken: string) => atResource(world, resource, { ...tokens, accessToken })),
      world.server.findEndpoint('introspection') &&
        ((accessToken: string) => byIntrospection(world, { ...tokens, accessToken })),
    ];
    return places.flatMap((place): Use[] => {
      if (!place) return [];
      return [
        async (text) => {
          const { state, response } = await place(text).look();
          return state === 'works' ? response : undefined;
        },
      ];
    });
  }
}

function asUntestable(error: unknown): never {
  throw error instanceof Violation ? new Untestable(`The new token works nowhere: ${error.actual}.`) : error;
}

async function firstToWork(value: string, uses: Use[]): Promise<string | undefined> {
  for (const [how, text] of spellingsOf(value)) {
    for (const use of uses) {
      const response = await use(text);
      if (response) return `it works ${how}: ${response.describe()}`;
    }
  }
  return undefined;
}

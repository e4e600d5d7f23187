import { createHash } from 'node:crypto';
import type { Jwt } from '../../oauth/jwt';
import { KeySet } from '../../oauth/key-set';
import { Grants } from '../../oauth/grants';
import { nowInSeconds } from '../../oauth/signing';
import type { Tokens } from '../../oauth/tokens';
import { Skip, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { World } from '../../world';
import { templateHint } from '../metadata/server/issuer-template';
import { EARLIEST, readIdToken, SignIn } from './sign-in';

/** An ID token, with what it came beside and in answer to. */
export interface Issue {
  token: Jwt;
  client: Client;
  nonce?: string;
  accessToken?: string;
  code?: string;
}

/** A clock that is a little off is no defect of the token, and some servers date theirs back by five minutes. */
const SKEW_SECONDS = 360;

const HASHED = /^[HREP]S(256|384|512)/;

type Rule = (value: unknown, issue: Issue, world: World) => [expected: string, holds: boolean];

const equal = (wanted: string | undefined, value: unknown): ReturnType<Rule> => [
  JSON.stringify(wanted),
  value === wanted,
];

function hashOf(member: 'accessToken' | 'code'): Rule {
  return (value, issue, { secrets }) => {
    const alg = String(issue.token.header.alg);
    const bits = HASHED.exec(alg)?.[1];
    if (!bits) throw new Skip(`OpenID Connect names no hash for the algorithm ${secrets.excerpt(alg)}`);
    const digest = createHash(`sha${bits}`)
      .update(issue[member] ?? '')
      .digest();
    return equal(digest.subarray(0, digest.length / 2).toString('base64url'), value);
  };
}

export const CLAIMS = {
  iss: (value, _issue, { server }) => equal(server.issuer, value),
  sub: (value) => [
    'a text of at most 255 ASCII characters',
    typeof value === 'string' && /^\p{ASCII}{1,255}$/u.test(value),
  ],
  aud: (value, { client: { id } }) => [`or include "${id}"`, [value].flat().includes(id)],
  azp(value, { client }) {
    if (value === undefined) throw new Skip('The ID token names no authorized party');
    return equal(client.id, value);
  },
  exp: (value) => [
    'a time to come, in seconds',
    typeof value === 'number' && value > nowInSeconds() - SKEW_SECONDS && value < 1e11,
  ],
  iat: (value) => [
    'the present time, in seconds',
    typeof value === 'number' && Math.abs(value - nowInSeconds()) < SKEW_SECONDS,
  ],
  auth_time: (value) => [
    'a past time, in seconds',
    typeof value === 'number' && value > EARLIEST && value < nowInSeconds() + SKEW_SECONDS,
  ],
  nonce: (value, { nonce }) => equal(nonce, value),
  at_hash: hashOf('accessToken'),
  c_hash: hashOf('code'),
} satisfies Record<string, Rule>;

export type ClaimName = keyof typeof CLAIMS;

/**
 * The first claim that is wrong, of those that every ID token has and then of the caller's own.
 * @param at When it was asked for, in seconds.
 */
export function flawInClaims(
  world: World,
  issue: Issue,
  at: number,
  more: (holds: (name: ClaimName) => boolean) => Partial<Record<ClaimName, boolean>>,
): string | undefined {
  const { claims, header } = issue.token;
  const hasHash = HASHED.test(String(header.alg));
  const holds = (name: ClaimName): boolean =>
    (name.endsWith('_hash') && !hasHash) || CLAIMS[name](claims[name], issue, world)[1];
  const [name] =
    Object.entries({
      iss: !world.server.issuer || holds('iss'),
      sub: holds('sub'),
      aud: holds('aud'),
      azp: claims.azp === undefined || holds('azp'),
      iat: typeof claims.iat === 'number' && Math.abs(claims.iat - at) < SKEW_SECONDS,
      exp: typeof claims.exp === 'number' && claims.exp > Number(claims.iat) && claims.exp < 1e11,
      ...more(holds),
    }).find(([, isRight]) => !isRight) ?? [];
  return name && (claims[name] === undefined ? `no ${name}` : `a wrong ${name}`);
}

export function expectClaim(world: World, issue: Issue, name: ClaimName): void {
  const value = issue.token.claims[name];
  const [expected, holds] = CLAIMS[name](value, issue, world);
  if (!holds)
    throw new Violation(
      `the ID token's ${name} to be ${expected}`,
      `it is ${JSON.stringify(value) ?? 'missing'}${name === 'iss' ? templateHint(world.server.issuer) : ''}`,
    );
}

export async function expectSignature(world: World, { token, client }: Issue): Promise<void> {
  const flaw = await world.use(KeySet).flawIn(token, client);
  if (flaw) throw new Violation("the ID token to be signed with one of the server's keys", flaw);
}

/** The latest sign-in's: the one that came through the browser, where it asked for that. */
export async function latestIssue(world: World): Promise<Issue> {
  const signIn = world.use(SignIn);
  const { granted } = signIn;
  return {
    token: await signIn.idToken(),
    client: granted.request.grant.client,
    nonce: granted.request.form.get('nonce'),
    accessToken: granted.parameter('access_token'),
    code: granted.parameter('code'),
  };
}

export function issueIn({ idToken, client, accessToken }: Tokens): Issue {
  return { token: readIdToken(idToken), client, accessToken };
}

export function expectSame(names: string[], first: Jwt, second: Jwt): void {
  const spelled = ({ claims }: Jwt, name: string): string => JSON.stringify([claims[name]].flat().sort());
  const name = names.find((each) => spelled(first, each) !== spelled(second, each));
  if (name)
    throw new Violation(
      `both ID tokens to have the same ${name}`,
      `they have ${spelled(first, name)} and ${spelled(second, name)}`,
    );
}

/** Tokens that came after a sign-in, or by another grant than the code. An ID token among them is optional. */
export class LaterTokens {
  readonly all: Tokens[] = [];

  constructor(private readonly world: World) {}

  async refresh(): Promise<void> {
    const held = this.all.at(-1) ?? this.world.use(SignIn).first.tokens;
    if (!held.refreshToken) throw new Skip('The sign-in brought no refresh token');
    const grants = this.world.use(Grants);
    const tokens = await grants.redeem(grants.refresh(held));
    this.all.push({ ...tokens, refreshToken: tokens.refreshToken ?? held.refreshToken });
  }

  get issue(): Issue {
    const tokens = this.all.at(-1);
    if (!tokens?.idToken) throw new Skip('The tokens came with no ID token');
    return issueIn(tokens);
  }

  expectSameSignIn(): void {
    const [first, { token }] = [this.world.use(SignIn).first.idToken, this.issue];
    const isDated = 'auth_time' in token.claims;
    expectSame(
      ['iss', 'sub', 'aud', ...(isDated && 'auth_time' in first.claims ? ['auth_time'] : [])],
      first,
      token,
    );
    if (isDated) this.world.use(SignIn).expectOldLogin(token);
  }

  expectNewDate(): void {
    const { issue } = this;
    const { iat } = this.world.use(SignIn).first.idToken.claims;
    expectClaim(this.world, issue, 'iat');
    if (Number(issue.token.claims.iat) <= Number(iat))
      throw new Violation(
        "the new ID token's iat to be the time of the refresh",
        `it is ${String(issue.token.claims.iat)}, no later than that of the first ID token`,
      );
  }
}

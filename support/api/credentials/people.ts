import type { Wish } from '../../oauth/grants';
import type { Placement } from '../../oauth/resource-request';
import type { Tokens } from '../../oauth/tokens';
import { Skip, Untestable } from '../../results/errors';
import type { Client, User } from '../../run/environment/environment';
import { child } from '../../wire/json-path';
import type { World } from '../../world';
import { ApiClient } from '../api-client';
import { bearer } from './bearer';

type OauthParts = typeof import('./oauth-parts');

export const oauth = (): OauthParts => require('./oauth-parts') as OauthParts;

/** The users that a team's scenario names, and the token that its requests carry. */
export class People {
  private readonly cast = new Map<string, User>();
  private placement: Placement = 'header';
  private given?: string;

  constructor(private readonly world: World) {}

  /** A name that the environment lacks is played by one of its users, so a feature can run anywhere. */
  introduce(name: string, password?: string): void {
    const { environment, ownUser, scenario } = this.world;
    const taken = [...this.cast.values()];
    const isFree = (user: User): boolean =>
      !taken.includes(user) && !scenario.steps.some(({ text }) => text.includes(`"${user.username}"`));
    const user =
      password === undefined
        ? (this.find(name) ?? [ownUser ?? [], environment.users].flat().find(isFree))
        : { username: name, password };
    if (!user) throw new Skip(`The environment has no user left to be "${name}"`, 'add a user');
    this.world.secrets.add(user.password, 'password');
    this.cast.set(name, user);
    this.world.variables.set(name, { username: user.username, password: user.password });
  }

  user(name: string): User {
    const user = this.find(name);
    if (user) return user;
    throw new Untestable(
      `"${name}" is not a user of the environment. Add it under users, or start with: there is a user "${name}".`,
    );
  }

  /** With no scope given, it asks for all that the app may have. */
  obtain(wish: Wish): Promise<Tokens> {
    const grants = this.world.use(oauth().Grants);
    const chosen = grants.choose(oauth().USER_GRANTS, { ...wish, role: this.roleFor(wish) });
    const all = (chosen.client.scopes ?? this.world.environment.scopes).filter(
      (scope) => wish.user ?? !/^(openid|offline_access)$/.test(scope),
    );
    return grants.obtain({ ...chosen, scope: wish.scope ?? (all.length > 0 ? all : undefined) });
  }

  async logIn(wish: Wish): Promise<void> {
    await this.carry(await this.obtain(wish));
  }

  /** The user who plays a part: "a user", "another user", a name, or one of the roles in the environment. */
  playing(part: string): User {
    const { actors, environment } = this.world;
    if (part === 'a user') return actors.user();
    if (part === 'another user') return actors.anotherUser();
    const hasRole = (user: User): boolean => [child(user, 'roles')].flat().includes(part);
    return this.find(part) ?? environment.users.find(hasRole) ?? this.user(part);
  }

  async carry(tokens: Tokens): Promise<void> {
    this.given = undefined;
    // Only a scenario that asks whether the token still works pays for seeing it work first.
    const held = this.world.use(oauth().Held);
    held.current = tokens;
    if (this.world.scenario.steps.some(({ text }) => /^the token (still|no longer) works/.test(text)))
      await held.hold(tokens);
    this.world.variables.set('accessToken', tokens.accessToken);
    this.place(this.placement);
  }

  carryGiven(token: string): void {
    this.world.secrets.add(token, 'token');
    this.given = token;
    this.place(this.placement);
  }

  place(placement: Placement): void {
    this.placement = placement;
    const api = this.world.use(ApiClient);
    const credentials = bearer(
      () => (this.given === undefined ? this.world.use(oauth().Held).tokens : { accessToken: this.given }),
      placement,
    );
    if (placement === 'header') api.authorize(credentials);
    else api.identity = credentials;
  }

  /** An app that may ask for the scopes, where there is one. Otherwise the server has the last word. */
  private roleFor({ role, scope = [], grant }: Wish): Wish['role'] {
    const { actors, environment } = this.world;
    const test = ({ scopes = environment.scopes }: Client): boolean =>
      scope.every((name) => scopes.includes(name));
    const able = { where: { description: `that may ask for ${scope.join(' ')}`, test }, ...role };
    const grants = grant ? [grant] : oauth().USER_GRANTS;
    return grants.some((each) => actors.candidates({ ...able, grants: [each] }).length > 0) ? able : role;
  }

  private find(name: string): User | undefined {
    return this.cast.get(name) ?? this.world.environment.users.find(({ username }) => username === name);
  }
}

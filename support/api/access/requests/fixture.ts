import { decodeJwt } from '../../../oauth/jwt';
import type { Tokens } from '../../../oauth/tokens';
import { Skip, Untestable } from '../../../results/errors';
import type { User } from '../../../run/environment/environment';
import type { HttpResponse, JsonObject } from '../../../wire/http/response';
import { stringifyJson } from '../../../wire/json-text';
import type { World } from '../../../world';
import { isRead, type Operation } from '../document/operations';
import type { Collection } from '../plan/collections';
import type { Surface } from '../plan/surface';
import { bodyOf, createdIn, itemsIn, itemWith, leavesOf, shownIn, succeeded, unwrap } from './answers';
import { Callers } from './callers';
import { Drafter } from './drafter';
import { send, valuesFix, type Bearer, type Draft, type Objects, type Order } from './drafts';
import { Experience, NoControl, type Recipe } from './experience';
import { confirmId } from './guessed-id';
import { hasMarker, markersIn } from './markers';
import { readPages, type Pages } from './pages';
import { Removals } from './removals';
import { STYLES } from './sampler';
import { hasGuessedId, statedIdIn, type Thing } from './things';

const PASSES = 3;

export interface Call {
  draft: Draft;
  response: HttpResponse;
  /** What it created. */
  thing?: Thing;
}

/** One user's objects for one scenario, each made when a request first names it, and removed afterwards. */
export class Fixture implements Objects {
  readonly things = new Map<Collection, Thing>();
  /** The names of the write-only fields that it has filled, by the marker in each. */
  readonly writeOnly = new Map<string, string>();
  readonly callers: Callers;
  readonly removals: Removals;
  private readonly experience: Experience;
  private readonly making = new Set<Collection>();

  constructor(
    readonly world: World,
    readonly surface: Surface,
    readonly user: User | undefined,
  ) {
    this.callers = new Callers(world, surface);
    this.experience = world.run.use(Experience);
    this.removals = new Removals(world, this);
  }

  /** As the run has seen the operation work. */
  draft(operation: Operation, order: Partial<Order> = {}): Promise<Draft> {
    const { style } = this.experience.recipeFor(operation, this.surface);
    return new Drafter(this.world, this.surface, operation, { style, objects: this, ...order }).draft();
  }

  /** The tokens of this user, or of one with the role where the operation needs a role that this user lacks. */
  async tokensFor(
    operation: Operation,
    token = this.experience.recipeFor(operation, this.surface).token,
  ): Promise<Tokens | undefined> {
    const { rules } = this.surface;
    const user = rules.mayCall(this.user, operation) ? this.user : rules.pair(operation)[0];
    return token === 'none'
      ? undefined
      : this.callers.obtain(this.callers.wishFor(operation, user, token === 'wide'));
  }

  /** As the rightful caller. A token that has worked or was followed by another, and is unknown to the API, is replaced once. */
  async send(draft: Draft, purpose: string | undefined, token?: Recipe['token']): Promise<HttpResponse> {
    const { proven, followed, lapsed } = this.callers.shared;
    const tokens = await this.tokensFor(draft.operation, token);
    const response = await send(this.world, this.surface, draft, tokens, purpose);
    if (tokens && succeeded(draft.operation, response)) proven.add(tokens);
    if (
      !tokens ||
      response.status !== 401 ||
      !(proven.has(tokens) || followed.has(tokens)) ||
      this.experience.refusesGoodTokens.has(draft.operation)
    )
      return response;
    lapsed.add(tokens);
    const again = await send(
      this.world,
      this.surface,
      draft,
      await this.tokensFor(draft.operation, token),
      purpose,
    );
    if (again.status === 401) this.experience.refusesGoodTokens.add(draft.operation);
    return again;
  }

  /** Calls the operation in each way that could work, until one does. Throws NoControl where none does. */
  async perform(operation: Operation, purpose?: string, isNew = false): Promise<Call> {
    const { experience, surface } = this;
    const known = experience.recipes.get(operation);
    const adds = surface.collections.madeBy(operation);
    if (adds && experience.stuck.has(adds) && this.world.environment.safety === 'shared')
      throw new Skip(
        `What ${operation.name} creates could not be removed, so no more is made`,
        `mend ${adds.remove?.name}`,
      );
    let { token } = experience.recipeFor(operation, surface);
    const failures: HttpResponse[] = [];
    for (const style of known ? [known.style] : operation.body ? STYLES : (['usual'] as const)) {
      const draft = await this.draft(operation, { style, isNew });
      let response = await this.send(draft, purpose, token);
      // A document may name too few scopes, or call a guarded operation public.
      while (
        !known &&
        token !== 'wide' &&
        (response.status === 403 || (response.status === 401 && token === 'none')) &&
        this.world.environment.clients.length > 0
      ) {
        token = token === 'none' ? 'exact' : 'wide';
        const tokens = await this.tokensFor(operation, token).catch(() => undefined);
        if (tokens) response = await this.send(draft, purpose, token);
      }
      if (succeeded(operation, response)) {
        if (!experience.recipes.has(operation)) experience.recipes.set(operation, { style, token });
        for (const [mark, field] of draft.writeOnly) this.writeOnly.set(mark, field);
        return { draft, response, thing: await this.adopt(draft, response) };
      }
      failures.push(response);
      if (response.status >= 500) await this.adoptIfListed(draft);
      if ([401, 403, 405].includes(response.status)) break;
    }
    const failure = new NoControl(operation, failures);
    // An API may allow one such object at a time. The runner gives an error a second attempt, alone.
    if ((known ?? failures.some(({ status }) => status === 409 || status >= 500)) && experience.active > 1)
      throw new Untestable(failure.message);
    throw failure;
  }

  async of(collection: Collection, forOperation: Operation): Promise<Thing> {
    const known = this.things.get(collection);
    if (known) return known;
    if (this.making.has(collection))
      throw new Skip(`A ${collection.noun} cannot be made without another`, valuesFix(forOperation));
    this.making.add(collection);
    try {
      this.things.set(collection, await this.obtain(collection, forOperation));
    } finally {
      this.making.delete(collection);
    }
    return this.things.get(collection) as Thing;
  }

  /** The user, as the API knows them. */
  async self(): Promise<Thing> {
    const { user, surface, experience } = this;
    if (!user) throw new Skip('The environment has no user', 'add a user');
    const collection = { noun: 'user' };
    if (!experience.selves.has(user)) {
      const { identity } = surface;
      const list = surface.collections.named('user', '')?.list;
      const isUsers = (item: JsonObject): boolean => Object.values(item).includes(user.username);
      const told = identity && unwrap(bodyOf(await this.send(await this.draft(identity), 'set-up')), 'user');
      const listed = !told && list && !list.key.includes('{') ? await this.pages(list, 'set-up') : undefined;
      const fields = told ?? listed?.responses.flatMap((page) => itemsIn(bodyOf(page)) ?? []).find(isUsers);
      const tokens = await this.tokensFor(identity ?? (surface.operations[0] as Operation), 'exact');
      const subject =
        fields?.sub ?? decodeJwt(tokens?.accessToken)?.claims.sub ?? decodeJwt(tokens?.idToken)?.claims.sub;
      experience.selves.set(user, {
        username: user.username,
        ...fields,
        uid: fields?.uid ?? (tokens?.user === user ? subject : undefined),
      });
    }
    return { collection, isMade: false, fields: experience.selves.get(user) ?? {}, marks: [] };
  }

  /** Reads a list as its rightful caller, until one of the markers shows. */
  async pages(operation: Operation, purpose: string, marks: string[] = [], most?: number): Promise<Pages> {
    const draft = await this.draft(operation);
    const isEnough = (page: HttpResponse): boolean => shownIn(page, marks).length > 0;
    const read = (): Promise<Pages> =>
      readPages(operation, draft.url, (url) => this.send({ ...draft, url }, purpose), { most, isEnough });
    let pages = await read();
    // An object slips between two pages when another scenario removes one before it.
    for (
      let pass = 1;
      pass < PASSES &&
      !most &&
      marks.length > 0 &&
      pages.responses.length > 1 &&
      pages.isWhole &&
      !pages.responses.some(isEnough);
      pass++
    )
      pages = await read();
    return pages;
  }

  /** Takes charge of what a request created, whoever sent it. */
  async adopt(draft: Draft, response: HttpResponse, creator?: Bearer): Promise<Thing | undefined> {
    const { operation, marks, newId, value } = draft;
    const collection = this.surface.collections.madeBy(operation);
    if (!collection || (operation.method === 'PUT' && newId === undefined)) return undefined;
    const [told, sent] = [
      createdIn(bodyOf(response), collection.noun, marks),
      unwrap(value, collection.noun),
    ];
    // A POST that finds an object where it was to make one: that object is not ours to change.
    const marked = Object.keys(sent).filter(
      (key) => typeof told[key] === 'string' && markersIn(stringifyJson(sent[key]), marks).length > 0,
    );
    if (response.status !== 201 && marked.length > 0 && markersIn(response.text, marks).length === 0)
      return undefined;
    const thing = {
      collection,
      isMade: true,
      fields: told,
      statedId: newId ?? statedIdIn(response, collection),
      marks,
    };
    if (
      thing.statedId === undefined &&
      markersIn(response.text, marks).length === 0 &&
      !Object.keys(told).some((key) => /id$/i.test(key)) &&
      collection.list &&
      marks.length > 0
    )
      thing.fields = itemWith((await this.pages(collection.list, 'set-up', marks)).responses, marks) ?? told;
    const known = thing.fields;
    thing.fields = { ...sent, ...known };
    if (hasGuessedId(thing, known)) await confirmId(this, thing, draft);
    this.removals.add(thing, draft, creator);
    return thing;
  }

  /** For a creation that was refused or that crashed, and may have happened all the same. */
  async adoptIfListed(draft: Draft): Promise<Thing | undefined> {
    const { operation, marks } = draft;
    const collection = operation.method === 'POST' ? this.surface.collections.madeBy(operation) : undefined;
    if (!collection?.list || marks.length === 0) return undefined;
    const fields = itemWith((await this.pages(collection.list, 'read-back', marks, 5)).responses, marks);
    const thing = fields && { collection, isMade: true, fields, marks };
    if (thing) this.removals.add(thing, draft);
    return thing;
  }

  private async obtain(collection: Collection, forOperation: Operation): Promise<Thing> {
    const { create, list, noun } = collection;
    const { surface, experience } = this;
    const isTarget =
      !isRead(forOperation) &&
      surface
        .objectsOf(forOperation)
        .some((source) => source.kind === 'made' && source.collection === collection);
    let problem = create && (surface.barTo(create) ?? experience.unmakeable.get(collection));
    if (create && !problem) {
      try {
        const { thing, response } = await this.perform(create, 'set-up', true);
        if (thing) return thing;
        problem = new Skip(`${response.describe()}, which is no new ${noun}`, valuesFix(create));
      } catch (error) {
        if (!(error instanceof Skip)) throw error;
        problem = error;
        if (!experience.recipes.has(create)) experience.unmakeable.set(collection, error);
      }
    }
    // What was planned for an object of the run's own must not happen to another.
    if (!list || isTarget)
      throw problem ?? new Skip(`The document has no way to make or list a ${noun}`, valuesFix(forOperation));
    const { response } = await this.perform(list, 'set-up');
    const names = this.world.environment.users.map(({ username }) => username);
    const isSpared = (item: JsonObject): boolean =>
      !isRead(forOperation) &&
      /^(user|member|account|person|customer|profile)$/.test(noun) &&
      leavesOf(item).some(([, value]) =>
        names.some((name) => String(value).split('@')[0] === name || value === name),
      );
    // Another scenario's object may go at any moment.
    const items = (itemsIn(bodyOf(response)) ?? []).filter(
      (item) => !(create && hasMarker(stringifyJson(item))) && !isSpared(item),
    );
    const fields = forOperation.method === 'DELETE' ? items.at(-1) : items[0];
    if (fields) return { collection, isMade: false, fields: unwrap(fields, noun), marks: [] };
    throw problem instanceof NoControl
      ? problem
      : new Skip(
          `No ${noun} can be made here, and ${list.name} lists none${this.user ? ` for ${this.user.username}` : ''}`,
          valuesFix(forOperation),
        );
  }
}

import { randomUUID } from 'node:crypto';
import type { AdapterPayload } from 'oidc-provider';
import type { Database } from './database';

export const tokenKinds = ['AccessToken', 'ClientCredentials', 'RefreshToken'] as const;
const grantedKinds = ['AccessToken', 'RefreshToken', 'AuthorizationCode', 'DeviceCode'] as const;

/** The engine's models. `ClientCredentials` is an access token with no user. */
export type Kind =
  | (typeof tokenKinds | typeof grantedKinds)[number]
  | 'Grant'
  | 'Session'
  | 'Interaction'
  | 'Client'
  | 'RegistrationAccessToken'
  | 'PushedAuthorizationRequest'
  | 'ReplayDetection';

/** `exp` is in seconds, with a fraction. */
export type Payload = AdapterPayload;

export interface Entry {
  kind: Kind;
  /** For a token, its value. */
  id: string;
  /** Safe to show in lists. */
  publicId: string;
  payload: Payload;
}

export type Filter = Partial<Record<'kind' | 'clientId' | 'accountId' | 'publicId', string>>;

/** Everything that the engine remembers. Expired entries stay until they are purged. */
export interface Store {
  find: (kind: Kind, id: string) => Payload | undefined;
  /** By a session's uid or a device's user code. */
  findByAlias: (kind: Kind, alias: string) => Payload | undefined;
  list: (filter: Filter) => Entry[];
  save: (kind: Kind, id: string, payload: Payload) => void;
  /** Marks it as used, and says whether this call was the first to. */
  consume: (kind: Kind, id: string) => boolean | Promise<boolean>;
  destroy: (kind: Kind, id: string) => void;
  /** Destroys all of one kind that came from one grant. */
  revoke: (kind: Kind, grantId: string) => void;
}

const SCHEMA = `
  CREATE TABLE records (
    kind TEXT, id TEXT, public_id TEXT, client_id TEXT, user_id TEXT, grant_id TEXT, alias TEXT, payload TEXT,
    PRIMARY KEY (kind, id));
  CREATE INDEX by_grant ON records (kind, grant_id) WHERE grant_id IS NOT NULL;
  CREATE INDEX by_alias ON records (kind, alias) WHERE alias IS NOT NULL;
  CREATE VIEW tokens AS
    SELECT public_id AS id, iif(kind = 'RefreshToken', 'refresh_token', 'access_token') AS type, client_id,
      user_id, payload ->> 'scope' AS scope, payload ->> 'exp' AS expires_at
    FROM records WHERE kind IN ('${tokenKinds.join("', '")}')`;

export function now(): number {
  return Date.now() / 1000;
}

export function openStore(database: Database): Store {
  database.define(SCHEMA);
  const select = (where: string, ...values: (string | null)[]): Entry[] =>
    database
      .query<Omit<Entry, 'payload'> & { payload: string }>(
        `SELECT kind, id, public_id AS publicId, payload FROM records WHERE ${where}`,
        ...values,
      )
      .map((row) => ({ ...row, payload: JSON.parse(row.payload) as Payload }));

  return {
    // SQLite would read a value only up to its first NUL.
    find: (kind, id) => select('kind = ? AND id = ?', kind, id).find((entry) => entry.id === id)?.payload,
    findByAlias: (kind, alias) => select('kind = ? AND alias = ?', kind, alias)[0]?.payload,
    list: ({ kind, clientId, accountId, publicId }) =>
      select(
        `${kind ? 'kind = ?1' : '?1 IS NULL'} AND (?2 IS NULL OR client_id = ?2) AND (?3 IS NULL OR user_id = ?3)
         AND (?4 IS NULL OR public_id = ?4) ORDER BY rowid`,
        ...[kind, clientId, accountId, publicId].map((value) => value ?? null),
      ),
    save(kind, id, payload) {
      const { clientId, accountId, grantId, userCode, uid } = payload;
      database.query(
        `INSERT INTO records VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)
         ON CONFLICT DO UPDATE SET client_id = ?4, user_id = ?5, grant_id = ?6, alias = ?7, payload = ?8`,
        kind,
        id,
        randomUUID(),
        ...[clientId, accountId, grantId, userCode ?? uid].map((value) => value ?? null),
        JSON.stringify(payload),
      );
    },
    consume: (kind, id) =>
      database.query(
        `UPDATE records SET payload = json_set(payload, '$.consumed', unixepoch())
         WHERE kind = ? AND id = ? AND payload ->> 'consumed' IS NULL RETURNING id`,
        kind,
        id,
      ).length > 0,
    destroy: (kind, id) => void database.query('DELETE FROM records WHERE kind = ? AND id = ?', kind, id),
    revoke: (kind, grantId) =>
      void database.query('DELETE FROM records WHERE kind = ? AND grant_id = ?', kind, grantId),
  };
}

export function revokeGrant(store: Store, grantId: string): void {
  for (const kind of grantedKinds) store.revoke(kind, grantId);
  store.destroy('Grant', grantId);
}

export function hasExpired({ exp }: Payload): boolean {
  return exp !== undefined && exp <= now();
}

import { Database as Connection, type Statement } from 'node-sqlite3-wasm';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

type Value = string | number | null;

/** A SQLite file that lives as long as its sandbox. The lock is taken once, since taking it is slow; readers copy the file. */
export class Database {
  readonly file: string;
  readonly #connection: Connection;
  readonly #statements = new Map<string, Statement>();

  constructor(private readonly inMemory = false) {
    this.file = inMemory
      ? ':memory:'
      : path.join(mkdtempSync(path.join(tmpdir(), 'grantcheck-sandbox-')), 'sandbox.sqlite');
    this.#connection = new Connection(this.file);
    this.define('PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE');
    // A whole run's tokens fit, so that no list of them reads the file.
    this.define('PRAGMA cache_size = -32000');
  }

  define(script: string): void {
    this.#connection.exec(script);
  }

  query<Row>(sql: string, ...values: Value[]): Row[] {
    const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement.all(values) as Row[];
  }

  close(): void {
    for (const statement of this.#statements.values()) statement.finalize();
    this.#connection.close();
    if (!this.inMemory) rmSync(path.dirname(this.file), { recursive: true, force: true });
  }
}

import { setTimeout as delay } from 'node:timers/promises';
import type { TlsOptions } from 'node:tls';
import { defectHooks, parts } from './catalogue';
import { Database } from './database';
import { askEngine } from './engine/bridge';
import { createEngine } from './engine/create';
import { listen } from './http/listener';
import { pipeline } from './http/pipeline';
import { copyRequest } from './http/request';
import { processKeys } from './keys';
import type { Hooks, Next, Sandbox } from './model';
import { openStore } from './store';
import { createUsers } from './users';
import { variablesOf } from './variables';

export interface SandboxOptions {
  /** Default: a free one. */
  port?: number;
  tls?: boolean;
  faults?: string[];
  oddities?: string[];
  /** The OAuth 2.1 configuration. */
  strict?: boolean;
  /** Quicker, but no scenario can read the token table. */
  inMemory?: boolean;
  /** Added to every response. */
  latencyMs?: number;
}

export interface RunningSandbox {
  url: string;
  /** The values of the placeholders in environments/sandbox.yaml. */
  variables: Record<string, string>;
  /** Answers a request that has come by no socket. */
  answer: Next;
  close(): Promise<void>;
}

/** Completes the sandbox, and returns what answers its requests. */
async function assemble(sandbox: Sandbox, honest: Hooks[], defects: Hooks[]): Promise<Next> {
  const all = [...honest, ...defects];
  for (const { store, rules } of all) {
    Object.assign(sandbox.store, store?.({ ...sandbox.store }, sandbox));
    Object.assign(sandbox.rules, rules?.({ ...sandbox.rules }, sandbox));
  }
  sandbox.engine = createEngine(all, sandbox);
  const answer = pipeline(honest, (request) => askEngine(sandbox.engine, request), sandbox);
  sandbox.dispatch = (request) => answer(copyRequest(request));
  for (const { start } of all) await start?.(sandbox);
  return pipeline(defects, sandbox.dispatch, sandbox);
}

export async function startSandbox(options: SandboxOptions = {}): Promise<RunningSandbox> {
  const { port = 0, strict = false, latencyMs } = options;
  const defects = [...defectHooks('faults', options.faults), ...defectHooks('oddities', options.oddities)];
  const honest = parts();
  const keys = await processKeys();
  const tls: TlsOptions = {};
  for (const hooks of [...honest, ...defects]) await hooks.tls?.(tls, keys);

  const opened: { close(): unknown }[] = [];
  const close = async (): Promise<void> => {
    for (const each of opened.splice(0)) await each.close();
  };
  try {
    const main = await listen(port, options.tls ? tls : undefined);
    opened.push(main);
    const mtls = await listen(0, {
      ...tls,
      ca: keys.authority.cert,
      requestCert: true,
      rejectUnauthorized: false,
    });
    opened.push(mtls);
    const database = new Database(options.inMemory);
    opened.push(database);

    const basis = { url: main.url, mtlsUrl: mtls.url, strict, keys, database, users: createUsers(keys) };
    const servers = { main: main.server, mtls: mtls.server };
    const issuer = main.url + (defects.find(({ issuerPath }) => issuerPath)?.issuerPath ?? '');
    const sandbox = { ...basis, issuer, servers, store: openStore(database), rules: {} } as Sandbox;
    const answer = await assemble(sandbox, honest, defects);
    const answerLate: Next = (request) => delay(latencyMs).then(() => answer(request));
    for (const listener of [main, mtls]) listener.serve(latencyMs ? answerLate : answer);
    return { url: main.url, variables: variablesOf(sandbox), answer, close };
  } catch (error) {
    await close();
    throw error;
  }
}

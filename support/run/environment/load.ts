import { resolveUrl } from '../../wire/http/resolve-url';
import { ExactNumber, JSON_NUMBER } from '../../wire/json-numbers';
import type { Secrets } from '../../wire/secrets/secrets';
import { readTextFile } from '../text-file';
import { configuredSecrets } from './configured-secrets';
import { consistencyProblems } from './consistency';
import type { Environment } from './environment';
import { readKeyFiles } from './key-files';
import { environmentName } from './locate';
import { Source, type Problem } from './source';
import { schemaProblems } from './validate';
import { fillVariables, variablesFor, type Variables } from './variables';

const PRODUCTION_REQUESTS_PER_SECOND = 5;

export interface LoadedEnvironment {
  environment: Environment;
  secrets: Secrets;
  /** The process's variables and those of the .env files. */
  variables: Variables;
}

function applyDefaults(environment: Environment): void {
  for (const client of environment.clients) {
    (client as Partial<typeof client>).authMethod ??= client.secret ? 'client_secret_basic' : 'none';
  }
  for (const resource of environment.resources) resource.url = resolveUrl(resource.url, environment.baseUrl);
  if (environment.safety === 'production')
    environment.limits.requestsPerSecond ??= PRODUCTION_REQUESTS_PER_SECOND;
}

/** YAML would make 1234 of the postcode 01234, 1.1 of the version 1.10, and round a long id. */
function keepDigits({ variables }: Environment, source: Source): void {
  for (const [name, value] of Object.entries(variables)) {
    const typed = typeof value === 'number' ? source.typed(['variables', name]) : undefined;
    if (typed !== undefined && typed !== String(value))
      variables[name] = JSON_NUMBER.test(typed) ? (new ExactNumber(typed) as unknown as number) : typed;
  }
}

/** Reads an environment file, or throws one UsageError that lists what is wrong with it. */
export function loadEnvironment(file: string, overrides: Variables = {}): LoadedEnvironment {
  return parseEnvironment(file, readTextFile(file), overrides);
}

/** The same for a text that is yet to be written to that file. */
export function parseEnvironment(file: string, text: string, overrides: Variables = {}): LoadedEnvironment {
  return environmentIn(new Source(file, text), overrides);
}

/** The source is left as it was, so it can be filled with other variables. */
export function environmentIn(source: Source, overrides: Variables): LoadedEnvironment {
  const { file } = source;
  const check = (problems: Problem[]): void => (problems.length > 0 ? source.reject(problems) : undefined);
  const name = environmentName(file);
  const variables = { ...variablesFor(file), ...overrides };

  const { value, problems, used } = fillVariables(source.data, variables, name);
  check(problems);
  check(schemaProblems(value, source));
  const environment: Environment = { ...(value as Environment), name, file };
  applyDefaults(environment);
  keepDigits(environment, source);
  check([...consistencyProblems(environment), ...readKeyFiles(environment)]);
  return { environment, secrets: configuredSecrets(environment, used), variables };
}

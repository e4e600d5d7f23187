import { MIMEType } from 'node:util';
import { deflateRaw, inflateRawSync } from 'node:zlib';
import { Untestable } from '../../results/errors';
import type { Secrets } from '../secrets/secrets';
import { challengeParameter, parseChallenges, type Challenge } from './challenges';
import { requestLine, type HeaderList, type HttpRequest } from './request';

export interface Answer {
  status: number;
  headers: HeaderList;
  bytes: Buffer;
  durationMs: number;
  /** Another request of the run was in flight at some time during this one. */
  overlapped?: boolean;
}

const LARGE_BYTES = 512 * 1024;

/** Spares every page and empty body the cost of a SyntaxError. */
const JSON_START = /^\s*[[{"\dtfn-]/;

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Where the string that opens at `start` closes. */
function closingQuote(json: string, start: number): number {
  for (let at = json.indexOf('"', start + 1); at >= 0; at = json.indexOf('"', at + 1)) {
    let before = at - 1;
    while (json[before] === '\\') before--;
    if ((at - before) % 2) return at;
  }
  return json.length;
}

function nestsDeeperThan(json: string, limit: number): boolean {
  if (json.length <= limit) return false;
  let depth = 0;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') at = closingQuote(json, at);
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > limit) return true;
  }
  return false;
}

function parseContentType(value = ''): MIMEType | undefined {
  try {
    // A proxy may have joined a repeated header into one line.
    return value ? new MIMEType(value.replace(/^([^;,]*),.*/s, '$1')) : undefined;
  } catch {
    return undefined;
  }
}

function decoder(charset: string, fatal: boolean): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(charset, { fatal });
  } catch {
    return new TextDecoder('utf-8', { fatal });
  }
}

export class HttpResponse implements Answer {
  readonly status: number;
  readonly headers: HeaderList;
  readonly durationMs: number;
  readonly overlapped?: boolean;
  /** As a browser reads it; absent where the header is, or is malformed. */
  readonly contentType?: MIMEType;
  /** What is read from such a body is let go whenever the scenario waits, and read again on demand. */
  readonly isLarge: boolean;
  private stored: { bytes: Buffer; isPacked?: true };
  private decoded?: string;
  private examined?: { hazard?: string };
  private parsed?: { value: unknown };

  constructor(
    /** As it was sent, cookies included. */
    readonly request: HttpRequest,
    answer: Answer,
    private readonly secrets: Secrets,
    private readonly jsonDepth: number,
  ) {
    this.status = answer.status;
    this.headers = answer.headers;
    this.stored = { bytes: answer.bytes };
    this.isLarge = answer.bytes.length > LARGE_BYTES;
    this.durationMs = answer.durationMs;
    this.overlapped = answer.overlapped;
    this.contentType = parseContentType(this.headerValues('content-type')[0]);
  }

  get bytes(): Buffer {
    const { bytes, isPacked } = this.stored;
    return isPacked ? inflateRawSync(bytes, { chunkSize: LARGE_BYTES }) : bytes;
  }

  /** The body, with U+FFFD for bytes that its charset does not allow. */
  get text(): string {
    if (this.decoded === undefined && this.isLarge) process.nextTick(() => (this.decoded = undefined));
    return (this.decoded ??= decoder(this.charset, false).decode(this.bytes));
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  /** Compresses the body on another thread, and from then on holds that alone. It reads as before. */
  pack(): void {
    const { bytes } = this;
    deflateRaw(bytes, { level: 1, chunkSize: LARGE_BYTES }, (error, packed) => {
      if (!error && packed.length < bytes.length / 2) this.stored = { bytes: packed, isPacked: true };
    });
  }

  headerValues(name: string): string[] {
    const wanted = name.toLowerCase();
    const values: string[] = [];
    for (const header of this.headers)
      if (header[0].length === wanted.length && header[0].toLowerCase() === wanted) values.push(header[1]);
    return values;
  }

  /** Repeated headers are joined with commas. */
  header(name: string): string | undefined {
    const values = this.headerValues(name);
    return values.length > 0 ? values.join(', ') : undefined;
  }

  /** In lower case and without parameters; empty where there is none. */
  get mediaType(): string {
    return this.contentType?.essence ?? '';
  }

  get challenges(): Challenge[] {
    return parseChallenges(this.headerValues('www-authenticate'));
  }

  /** Where a redirect leads, as an absolute URL. */
  get location(): string | undefined {
    const [location] = this.headerValues('location');
    if (location === undefined || this.status < 300 || this.status >= 400) return undefined;
    return URL.canParse(location, this.request.url) ? new URL(location, this.request.url).href : undefined;
  }

  /** Why the body cannot safely be read as JSON, whatever its syntax. */
  get hazard(): string | undefined {
    return (this.examined ??= { hazard: this.findHazard() }).hazard;
  }

  private findHazard(): string | undefined {
    if (this.text.includes('\uFFFD')) {
      try {
        decoder(this.charset, true).decode(this.bytes);
      } catch {
        return `a body that is not valid ${this.charset.toUpperCase()}`;
      }
    }
    return nestsDeeperThan(this.text, this.jsonDepth)
      ? `JSON nested deeper than ${this.jsonDepth} levels (limits.jsonDepth)`
      : undefined;
  }

  /** The body as JSON, whatever its content type, or `undefined` where it is none. */
  json(): unknown {
    const hazard = !this.parsed && /^\s*[[{"]/.test(this.text) && this.hazard;
    if (hazard) throw new Untestable(`${requestLine(this.request)} answered ${this.status} with ${hazard}.`);
    try {
      this.parsed ??= { value: JSON_START.test(this.text) ? JSON.parse(this.text) : undefined };
    } catch {
      this.parsed = { value: undefined };
    }
    return this.parsed.value;
  }

  /** The members of a JSON object body; none for any other body. */
  members(): JsonObject {
    const body = this.json();
    return isObject(body) ? body : {};
  }

  /** "GET /stores answered 401 invalid_token", for the second half of a failure message. */
  describe(): string {
    return `${requestLine(this.request)} answered ${this.status} ${this.gist()}`;
  }

  private get charset(): string {
    return this.contentType?.params.get('charset') ?? 'utf-8';
  }

  private gist(): string {
    const quote = (text: string): string => this.secrets.excerpt(text);
    if (this.location) return `with a redirect to ${quote(this.location)}`;
    const { error, error_description: detail } = this.hazard ? ({} as JsonObject) : this.members();
    if (typeof error === 'string')
      return quote(error) + (typeof detail === 'string' ? ` ("${quote(detail)}")` : '');
    const challenged = this.challenges
      .map((challenge) => challengeParameter(challenge, 'error'))
      .find(Boolean);
    if (challenged) return quote(challenged);
    if (this.text.trim() === '') return 'with no body';
    if (!this.mediaType.includes('html')) return `with ${quote(this.text)}`;
    const title = /<title[^<>]*>([^<]+)/i.exec(this.text)?.[1]?.trim();
    return title ? `with the HTML page "${quote(title)}"` : 'with an HTML page';
  }
}

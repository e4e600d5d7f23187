import { remembering } from '../remembering';

/** A value is a secret under one of these, however short it is. */
const CREDENTIAL =
  /(?:pass(?:word|wd|phrase|code)?|pwd|secret)(?:[_-]?\d|[_-]?(?:confirm(?:ation)?|repeat|again|hash))?$|(?:password|secret)s$|^(?:access|refresh|id)[_-]?token$|(?:^|[_.-])(?:[ht]?otp|pin|cv[cv]2?)s?$|(?:otp|pin|[2m]fa|sms|one[_-]?time|two[_-]?factor|verif(?:y|ication)|recovery|backup|reset|activation|login|security)[_-]?codes?$/i;
const CAMEL_CASE_CREDENTIAL = /[a-z](?:[HT]?[Oo]tp|OTP|Pin|PIN)s?$/;
const SENSITIVE =
  /(?:token|assertion|verifier|credential|authorization|signature|jwt|(?:api|app|auth|client|private|secret|access|session|subscription|functions|licen[cs]e|master|signing|encryption|shared)[_-]?key|session[_-]?(?:id|code)?|(?:device|user|auth|authorization)[_-]?code|^id_token_hint|^dpop|^sid|^x-auth)s?$|token[_-]?(?:value|string)$/i;
/** These name secrets and plain things alike, so the value's look decides. */
const DOUBTFUL = /(?:^|[_.-])(?:key|access|refresh|auth|bearer|ticket|sig)$/i;
const PLAIN_KEY =
  /(?:idempotency|websocket|cache|partition|row|public|sort|object|primary|foreign)[_-]?key$/i;
/** Beside a secret, these describe it. */
const DESCRIPTIVE =
  /^(?:(?:client|user|app|account|tenant|org|request|trace|correlation|key)[_-]?id|kid|sub|aud|azp|iss|alg|kty|use|acr|state|nonce|code|error\w*|.*(?:type|name|scopes?|email|url|uri|status|message|description|title|label|format|method|version|role|locale|issuer|audience|subject)s?|(?:expire|create|update|issue|last)\w*)$/i;

const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The further names that an environment lists, in any case and with or without dashes. */
export class ListedNames {
  private readonly names: Set<string>;

  constructor(names: string[] = []) {
    this.names = new Set(names.map(plain));
  }

  /** A path such as `data.ssn` counts by its last name. */
  has(name: string): boolean {
    return (
      this.names.size > 0 && [name, name.replace(/.*[.[]/, '')].some((each) => this.names.has(plain(each)))
    );
  }
}

export function isCredentialName(name: string, listed?: ListedNames): boolean {
  const isKnown = CREDENTIAL.test(name) || CAMEL_CASE_CREDENTIAL.test(name);
  return (isKnown && !/bypass$|compass$/i.test(name)) || listed?.has(name) === true;
}

export const isSecretName = (name: string, listed?: ListedNames): boolean =>
  isCredentialName(name, listed) || SENSITIVE.test(name);

const isTelling = remembering((name) => isSecretName(name) || DOUBTFUL.test(name), 2000);

/** Outside a login, no value is a secret unless such a name stands on its path. */
export const mayNameSecret = (name: string, listed?: ListedNames): boolean =>
  isTelling(name) || listed?.has(name) === true;

export const isDescriptiveName = (name: string): boolean => DESCRIPTIVE.test(name);

/** Long, in the alphabet of tokens, and neither words nor a date. */
export function looksRandom(value: string): boolean {
  if (
    value.length < 12 ||
    !/^[\w+~|.$-][\w+/=~|.:$-]*$/.test(value) ||
    /^\d{4}-\d\d-\d\d\b|:\/\/|^urn:/.test(value)
  )
    return false;
  if (/\d/.test(value) && /[a-z]/i.test(value))
    return /[a-z\d]{8}/i.test(value) || /[a-z]\d+[a-z]|\d[a-z]+\d/i.test(value);
  return /^\d{20}|[a-z]{24}/i.test(value) || (value.match(/[a-z][A-Z]/g)?.length ?? 0) * 6 >= value.length;
}

/**
 * Whether a field, header or variable holds a secret, judged by its name. A short value counts only under a
 * name that leaves no doubt: `"token": "none"` is no reason to mask that word.
 */
export function holdsSecret(name: string, value: string, listed?: ListedNames): boolean {
  if (isCredentialName(name, listed)) return true;
  if (value.length < 8) return false;
  return SENSITIVE.test(name) || (DOUBTFUL.test(name) && !PLAIN_KEY.test(name) && looksRandom(value));
}

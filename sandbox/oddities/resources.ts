import { resign } from '../jwt';
import { json } from '../http/response';
import type { Oddity } from '../model';
import { now } from '../store';

const LEEWAY_SECONDS = 5;
const CACHE_SECONDS = 2;

export const oddities: Oddity[] = [
  {
    name: 'api-allows-clock-leeway',
    summary: `Resources take a JWT for ${LEEWAY_SECONDS} seconds after it has expired (RFC 7519 §4.1.4).`,
    rules: (honest, sandbox) => ({
      async readJwtAccessToken(jwt) {
        const claims = await sandbox.rules.verifyJwtAccessToken(jwt, LEEWAY_SECONDS).catch(() => undefined);
        const isLate = claims && Number(claims.exp) <= now();
        const token = await honest.readJwtAccessToken(
          isLate ? await resign(jwt, sandbox, (late) => (late.exp = Math.ceil(now()) + 1)) : jwt,
        );
        return token && { ...token, exp: Number(token.exp) + LEEWAY_SECONDS };
      },
    }),
  },
  {
    name: 'api-keeps-answers',
    summary: `Resources keep what the server said of an opaque token for ${CACHE_SECONDS} seconds (RFC 7662 §4).`,
    apart: ['REV-030a', 'REV-050', 'REV-105', 'HIS-030a', 'BEA-020a'],
    create() {
      const keptUntil = new Map<string, number>();
      return {
        response: {
          resource(response, { origin, path, headers }, { rules }) {
            const [, value] = /^Bearer (\S+)$/.exec(headers.authorization ?? '') ?? [];
            const [key, token] = [`${origin}${path} ${value}`, value && rules.findAccessToken(value)];
            if (token && rules.isLive(token)) {
              const isKept = response.status === 200 && !token['x5t#S256'];
              if (isKept) keptUntil.set(key, Math.min(now() + CACHE_SECONDS, Number(token.exp)));
            } else if (now() < (keptUntil.get(key) ?? 0)) Object.assign(response, json({ data: {} }));
          },
        },
      };
    },
  },
];

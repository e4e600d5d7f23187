dpop-token-not-issued:
  title: A good DPoP proof brings no bound token
  severity: medium
  harm: Apps that prove their key get no token, or one that anyone could use.
  fix: Accept a valid proof, and answer with token_type DPoP.
  promise: works
  scenarios: [DPO-010]
  explainedBy:
    DPO-010: [DPO-020a]

dpop-address-not-normalised:
  title: A DPoP proof is refused for how it spells the address
  severity: low
  harm: An app that writes the same address another way gets no token.
  fix: Normalise htu before comparing it.
  scenarios: [DPO-015]
  symptomOf: [dpop-token-not-issued]

dpop-proof-not-checked:
  title: The token endpoint accepts a bad DPoP proof
  severity: medium
  harm: A captured or forged proof passes for possession of the key.
  fix: Require exactly one proof, and check its signature, typ, public jwk, jti, htm, htu and iat.
  cwe: 347
  promise: theft
  scenarios: [DPO-020, DPO-023, DPO-025]
  ifAccepted: [DPO-030]

dpop-nonce-not-checked:
  title: A DPoP proof is accepted without the server's nonce
  severity: medium
  harm: Proofs can be made in advance and used later.
  fix: Require a nonce in the proof, and compare it with one that the server issued recently.
  cwe: 294
  promise: theft
  scenarios: [DPO-026, DPO-027, DPO-140]
  ifAccepted: [DPO-028, DPO-145]

dpop-proof-misreported:
  title: A bad DPoP proof gets the wrong error
  severity: low
  harm: The app cannot tell that it should send a new proof.
  fix: Answer invalid_dpop_proof, or use_dpop_nonce with one DPoP-Nonce header for a wrong nonce. An API does so in a DPoP challenge, with status 401.
  scenarios: [DPO-028, DPO-030, DPO-029, DPO-145]

dpop-optional:
  title: An app that has to prove its key can leave that out
  severity: medium
  harm: Whoever has the app's code or secret gets a token that is bound to nothing.
  fix: Refuse token requests with no proof from apps that are set up for DPoP.
  cwe: 757
  promise: theft
  scenarios: [DPO-040, DPO-045]

refresh-token-not-bound:
  title: A public app's refresh token works without its key
  severity: high
  harm: A stolen refresh token works for the thief, which binding was meant to prevent.
  fix: Bind the refresh token to the key or certificate of the first request, and check it at each refresh.
  cwe: 287
  promise: theft
  scenarios: [DPO-050, DPO-052, DPO-054]

code-not-bound-to-key:
  title: A code that was bound to a key works with another
  severity: high
  harm: A stolen code works for the thief.
  fix: Store dpop_jkt, or the key of a push's proof, with the code. Refuse a push where the two differ, and an exchange with no proof of that key.
  cwe: 287
  promise: codes
  scenarios: [DPO-060, DPO-062, DPO-065, DPO-067a]

api-ignores-dpop:
  title: A key-bound token works without a good proof
  severity: high
  harm: A stolen token works for the thief, which binding was meant to prevent.
  fix: At the API, require a valid proof for this request and this token, from the key that cnf.jkt names.
  cwe: 287
  promise: theft
  scenarios: [DPO-100, DPO-110, DPO-105, DPO-112, DPO-115]
  ifAccepted: [DPO-130]
  explainedBy:
    DPO-115: [userinfo-not-protected, MTL-200]

dpop-proof-reusable:
  title: A DPoP proof works twice
  severity: medium
  harm: A captured call can be replayed.
  fix: Remember each proof's jti for as long as the proof is acceptable.
  cwe: 294
  promise: theft
  scenarios: [DPO-120, DPO-125]
  symptomOf: [DPO-100]
  explainedBy:
    DPO-125: [DPO-020a]

dpop-challenge-unhelpful:
  title: An API's DPoP refusal does not say how to do better
  severity: low
  harm: The app cannot tell what was wrong with its proof.
  fix: 'Send WWW-Authenticate: DPoP with error and algs.'
  scenarios: [DPO-130]
  symptomOf: [api-ignores-dpop, BEA-060]
  explainedBy:
    DPO-130: [BEA-030a]

binding-not-described:
  title: A bound token is described as if it were not bound
  severity: medium
  harm: APIs that go by the description accept the token from anyone.
  fix: Put cnf, with the key's or certificate's thumbprint, in the token and its introspection, with the right token_type.
  cwe: 345
  promise: theft
  scenarios: [DPO-200, DPO-210]
  explainedBy:
    DPO-200: [overlap-mixes-users]
    DPO-210: [overlap-mixes-users]

good-proof-refused:
  title: An API refuses a good proof when the address has a query
  severity: medium
  harm: Apps with bound tokens cannot filter or page through results.
  fix: Leave the query and the fragment out when comparing htu.
  promise: works
  scenarios: [DPO-118]

refresh-drops-binding:
  title: A refresh brings an access token that is bound to nothing
  severity: medium
  harm: After its first refresh, an app's token works for a thief.
  fix: Bind the access token to the key or certificate of the request, at every grant.
  cwe: 287
  promise: theft
  scenarios: [DPO-205]
  symptomOf: [DPO-200, MTL-130]
  explainedBy:
    DPO-205: [DPO-020a, DPO-025, overlap-mixes-users]

confidential-refresh-token-bound:
  title: A confidential app loses its refresh tokens when it changes its proof key
  severity: low
  harm: An app cannot replace its key, or run with one key for each instance, without signing its users out.
  fix: Bind a refresh token to the proof key only for a public app.
  scenarios: [DPO-056]

userinfo-refuses-bound-token:
  title: Userinfo refuses a bound token that comes with its proof
  severity: medium
  harm: An app that uses DPoP cannot read the user's details.
  fix: Accept the DPoP scheme at userinfo, and check the proof as a resource does.
  scenarios: [DPO-116]
  symptomOf: [UIN-010]
  explainedBy:
    DPO-116: [DPO-025]

pushed-proof-not-checked:
  title: A push is accepted with a bad DPoP proof
  severity: medium
  harm: A code is tied to a key that nobody has shown to hold.
  fix: Check the proof of a pushed request as the token endpoint checks its own.
  cwe: 347
  promise: theft
  scenarios: [DPO-067b]
  symptomOf: [dpop-proof-not-checked, DPO-065b]

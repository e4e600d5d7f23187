title: Demonstrating Proof of Possession (DPoP)
requirements:
  - section: '4.3'
    level: must
    rule: A request has no more than one proof.
    scenarios: [DPO-023, DPO-112]
  - section: '4.3'
    level: must
    rule: A proof is a single well-formed JWT.
    scenarios: [DPO-020m, DPO-110o]
  - section: '4.3'
    level: must
    rule: A proof has its id, its date, its method and its address.
    scenarios: [DPO-020d, DPO-020j, DPO-020n, DPO-020o, DPO-110d, DPO-110m, DPO-110p, DPO-110q]
  - section: '4.3'
    level: must
    rule: A proof has the type dpop+jwt.
    scenarios: [DPO-020e, DPO-110e]
  - section: '4.3'
    level: must
    rule: A proof's algorithm is asymmetric, and is not none.
    scenarios: [DPO-020f, DPO-020l, DPO-110f]
  - section: '4.3'
    level: must
    rule: A proof's signature verifies with the key that it carries, at every grant.
    scenarios: [DPO-020g, DPO-025, DPO-110g, DPO-410]
  - section: '4.3'
    level: must
    rule: A proof carries no private key.
    scenarios: [DPO-020h, DPO-110n]
  - section: '4.3'
    level: must
    rule: A proof names the method of its request.
    scenarios: [DPO-020a, DPO-110a]
  - section: '4.3'
    level: must
    rule: A proof names the address of its request, whatever the query.
    scenarios: [DPO-020b, DPO-020k, DPO-110b, DPO-110l, DPO-118]
  - section: '4.3'
    level: must
    rule: A proof is recent, and is not dated far ahead.
    scenarios: [DPO-020c, DPO-020i, DPO-110c, DPO-110k]
  - section: '4.3'
    level: must
    rule: At an API, a proof has the hash of the token beside it.
    scenarios: [DPO-110i, DPO-110j]
  - section: '4.3'
    level: should
    rule: A proof's address is normalized before it is compared.
    scenarios: [DPO-015]
  - section: '5'
    level: must
    rule: A token has the type DPoP when it is bound, and only then.
    scenarios: [DPO-010]
  - section: '5'
    level: must
    rule: A bad proof gets invalid_dpop_proof.
    scenarios: [DPO-030]
  - section: '5'
    level: must
    rule: A public app's refresh token is bound to its key, and that is checked at each refresh.
    scenarios: [DPO-050, DPO-052, DPO-054, DPO-320, DPO-420]
  - section: '5'
    level: should
    rule: A confidential app's refresh token is not bound to the key. The section has no key word for it.
    scenarios: [DPO-056]
  - section: '5.2'
    level: must
    rule: An app that is registered for DPoP is refused without a proof, at every grant.
    scenarios: [DPO-040, DPO-045]
  - section: '6.1'
    level: must
    rule: A jkt is the SHA-256 thumbprint of the token's key.
    scenarios: [DPO-200]
  - section: '6.2'
    level: must
    rule: The token or its introspection has that thumbprint in cnf.
    scenarios: [DPO-200, DPO-207, DPO-430]
  - section: '6.2'
    level: must
    rule: A token_type in an introspection is DPoP.
    scenarios: [DPO-210]
  - section: '7.1'
    level: must
    rule: An API demands a proof beside a bound token.
    scenarios: [DPO-105, DPO-115b]
  - section: '7.1'
    level: must
    rule: An API checks that the proof is from the token's key.
    scenarios: [DPO-110h, DPO-115c, DPO-400]
  - section: '7.1'
    level: must
    rule: The DPoP scheme is not used for a proxy's authentication.
    notCovered: No scenario looks at Proxy-Authenticate.
  - section: '7.1'
    level: should
    rule: A DPoP challenge has error and algs.
    scenarios: [DPO-130]
  - section: '7.1'
    level: should
    rule: A bound token is taken under the DPoP scheme, with its proof. The section has no key word for it.
    scenarios: [DPO-116]
  - section: '7.2'
    level: must
    rule: An API refuses a bound token that comes as a bearer token.
    scenarios: [DPO-100, DPO-115a, DPO-310, DPO-312]
  - section: '7.2'
    level: should
    rule: Of several challenges, the one for the scheme that was tried has the error, and none has one where no token was sent.
    notCovered: Only the DPoP challenge after a bad proof is read.
  - section: '8'
    level: must
    rule: A proof with a wrong nonce is refused.
    scenarios: [DPO-026]
  - section: '8'
    level: must
    rule: A refusal that brings a new nonce has the error use_dpop_nonce.
    scenarios: [DPO-028]
  - section: '8'
    level: must
    rule: An answer has no more than one nonce, in the characters of section 8.1.
    scenarios: [DPO-029]
  - section: '8'
    level: must
    rule: Nonces are unpredictable.
    unobservable: A server may give every app one nonce for minutes, so a run sees too few.
  - section: '9'
    level: must
    rule: An API that has given a nonce checks it.
    scenarios: [DPO-140a]
  - section: '9'
    level: must
    rule: An API asks for a nonce with status 401 and a DPoP challenge.
    scenarios: [DPO-145]
  - section: '10'
    level: must
    rule: A code that is bound by dpop_jkt needs a proof of that key.
    scenarios: [DPO-060, DPO-062, DPO-420]
  - section: '10.1'
    level: must
    rule: A push binds the code, by dpop_jkt and by a proof.
    scenarios: [DPO-065]
  - section: '10.1'
    level: must
    rule: The proof of a push is checked, and has to agree with dpop_jkt.
    scenarios: [DPO-067]
  - section: '11.1'
    level: should
    rule: A proof is not accepted twice. The section describes this without a key word, so it only warns.
    scenarios: [DPO-120, DPO-125, DPO-405, OVL-085]
  - section: '11.2'
    level: should
    rule: Without nonces, bound access tokens are short-lived.
    notCovered: The text names no limit. BEA-110 holds an ordinary token to an hour.
  - section: '11.3'
    level: must
    rule: Once a nonce was given, a proof without one is refused.
    scenarios: [DPO-027, DPO-140b]

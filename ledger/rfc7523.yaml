title: JWT Client Authentication and Grants
requirements:
  - section: '2.1'
    level: must
    rule: A JWT can be traded for a token.
    scenarios: [JWT-100]
  - section: '2.2'
    level: must
    rule: A client can authenticate with a JWT.
    scenarios: [JWT-010]
  - section: '2.2'
    level: should
    rule: A JWT needs no client_id beside it. RFC 7521 section 4.2 calls that unnecessary, with no key word for the server.
    scenarios: [CLI-407]
  - section: '3'
    level: must
    rule: A JWT has a known issuer and the right subject.
    scenarios: [JWT-020f, JWT-020g, JWT-110f, JWT-110j]
  - section: '3'
    level: must
    rule: A JWT that does not name the server as its audience is refused.
    scenarios: [JWT-020d, JWT-020e, JWT-110d, JWT-110e, JWT-050, JWT-055]
  - section: '3'
    level: must
    rule: A JWT with no expiry, or outside its time, is refused.
    scenarios: [JWT-020a, JWT-020b, JWT-020c, JWT-110a, JWT-110b, JWT-110c]
  - section: '3'
    level: must
    rule: A JWT with no valid signature is refused.
    scenarios: [JWT-020h, JWT-020i, JWT-110h, JWT-110i, JWT-020j, CLI-220, REG-105]
  - section: '3'
    level: should
    rule: The subject of a grant's JWT is the user whom its token stands for. The text says that it typically is.
    scenarios: [JWT-140]
  - section: '3.1'
    level: must
    rule: Client credentials that come with a grant are checked.
    scenarios: [JWT-130]
  - section: '3.1'
    level: must
    rule: A bad grant gets invalid_grant.
    scenarios: [JWT-120]
  - section: '3.2'
    level: must
    rule: A bad client JWT gets invalid_client.
    scenarios: [JWT-030]
